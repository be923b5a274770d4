//! The ways to name a design on the command line.

use std::io::stdin;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::code_flags::CodeFlags;
use super::console::warn;
use super::failure::{Outcome, bad_usage};
use super::progress_bar;
use super::table_flags::TableFlags;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Error, Progress, Result};
use crate::coding_core::methods::METHOD;
use crate::design::count::{self, Stream, Unit};
use crate::design::read_content;
use crate::design::table::{Hints, read_typed};
use crate::storage::folders::Folders;
use crate::storage::{Opened, count_file, open, store};
use crate::tui::ReadDesign;

pub(crate) const STANDARD_INPUT: &str = "standard input";

#[derive(Clone, Debug, Default, PartialEq, clap::Args)]
pub(crate) struct InputArgs {
    /// A design file, a table, - for standard input, or a preset's name
    #[arg(value_name = "INPUT", group = "origin")]
    pub name: Option<PathBuf>,
    /// Weights on one line: "a=0.4 b=0.6", or bare as in "1/2 1/4 1/4"
    #[arg(
        long,
        value_name = "LIST",
        group = "origin",
        allow_hyphen_values = true
    )]
    source: Option<String>,
    /// Count the characters of a text, which is also the message
    #[arg(long, group = "origin", allow_hyphen_values = true)]
    text: Option<String>,
    /// Count the symbols of a file of any size, or of standard input (-)
    #[arg(long, value_name = "FILE", group = "origin")]
    count: Option<PathBuf>,
    /// What to count [default: bytes for --count, chars for --text]
    #[arg(long, value_name = "UNIT")]
    by: Option<Unit>,
    /// Count each symbol after each other one, for a Markov source
    #[arg(long)]
    context: bool,
    /// The message, in place of the design's own
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    pub message: Option<String>,
    #[command(flatten)]
    pub code: CodeFlags,
    #[command(flatten)]
    table: TableFlags,
}

impl InputArgs {
    /// For a command that takes a design under flags of its own.
    pub(crate) fn of(name: Option<PathBuf>, source: Option<String>) -> Self {
        Self {
            name,
            source,
            ..Self::default()
        }
    }

    pub(crate) fn is_given(&self) -> bool {
        self.name.is_some() || self.source.is_some() || self.text.is_some() || self.count.is_some()
    }

    /// The design with the flags applied. Its notes hold the warnings so far.
    pub(crate) fn open(&self) -> Outcome<Opened> {
        Ok(self.warning_of_unused(self.open_for_any_method()?))
    }

    fn warning_of_unused(&self, mut opened: Opened) -> Opened {
        let method = opened.design.options.method;
        opened.notes.extend(self.code.unused_by(method));
        opened
    }

    /// The same, with no warnings about flags that the design's own method does not use.
    pub(crate) fn open_for_any_method(&self) -> Outcome<Opened> {
        Ok(self.with_flags(self.read()?)?)
    }

    fn with_flags(&self, mut opened: Opened) -> Result<Opened> {
        if let Some(message) = &self.message {
            opened.design.message = message.as_str().into();
        }
        self.code.apply(opened.design.options_mut())?;
        Ok(opened)
    }

    pub(crate) fn hints(&self) -> Hints {
        Hints {
            has_method: self.code.get(&METHOD.spec).is_some(),
            ..self.table.hints()
        }
    }

    /// `open`, to be done again with each answer to a question. `None` for an input that is
    /// counted.
    pub(crate) fn table_reader(&self) -> Outcome<Option<ReadDesign>> {
        self.refuse_idle_counting_flags()?;
        let read: ReadDesign = match (self.name.clone(), self.source.clone()) {
            (Some(name), _) if is_standard_input(&name) => {
                let content = read_standard_input()?;
                let label = Path::new(STANDARD_INPUT);
                Arc::new(move |hints| Ok(read_content(content.clone(), label, hints)?.into()))
            }
            (Some(name), _) => {
                Arc::new(move |hints| open::named(&name, hints, &Folders::of_user()))
            }
            (_, Some(list)) => {
                Arc::new(move |hints| Ok(read_typed(&list, "--source", hints)?.into()))
            }
            (None, None) => return Ok(None),
        };
        let flags = self.clone();
        Ok(Some(Arc::new(move |hints| {
            Ok(flags.warning_of_unused(flags.with_flags(read(hints)?)?))
        })))
    }

    fn refuse_idle_counting_flags(&self) -> Outcome {
        let says_how_to_count = self.by.is_some() || self.context;
        if says_how_to_count && self.count.is_none() && self.text.is_none() {
            return Err(bad_usage(
                "--by and --context say how to count, so they need --count FILE or --text",
            ));
        }
        Ok(())
    }

    /// The design, before the flags apply.
    fn read(&self) -> Outcome<Opened> {
        self.refuse_idle_counting_flags()?;
        let hints = self.hints();
        Ok(if let Some(name) = &self.name {
            open_named(name, &hints)?
        } else if let Some(list) = &self.source {
            read_typed(list, "--source", &hints)
                .map_err(Error::from)?
                .into()
        } else if let Some(text) = &self.text {
            let unit = self.by.unwrap_or(Unit::Chars);
            count::count_text(text, unit, self.context)?.into()
        } else if let Some(path) = &self.count {
            progress_bar::shown("counting", |progress| self.counted(path, &hints, progress))?
        } else {
            return Err(bad_usage(
                "name an input: a design file, a table, a preset, --source, --text or --count",
            ));
        })
    }

    fn counted(&self, path: &Path, hints: &Hints, progress: &Progress) -> Result<Opened> {
        let unit = self.by.unwrap_or_default();
        let encoding = hints.encoding.as_deref();
        if !is_standard_input(path) {
            return count_file(path, unit, self.context, encoding, progress);
        }
        let mut stream = Stream {
            input: &mut stdin().lock(),
            path: Path::new(STANDARD_INPUT),
            encoding,
            report: &|_| progress.check(),
        };
        count::count(&mut stream, unit, self.context).map(Opened::from)
    }
}

pub(crate) fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

pub(crate) fn read_standard_input() -> Result<Vec<u8>> {
    store::read_all(stdin().lock(), 0, Path::new(STANDARD_INPUT))
}

pub(crate) fn open_named(name: &Path, hints: &Hints) -> Result<Opened> {
    let opened = if is_standard_input(name) {
        let content = read_standard_input()?;
        read_content(content, Path::new(STANDARD_INPUT), hints).map(Opened::from)
    } else {
        open::named(name, hints, &Folders::of_user())
    };
    opened.map_err(|refusal| refusal.error)
}

/// Builds the code, and prints every warning.
pub(crate) fn analyze(opened: &Opened) -> Result<Analysis> {
    warn(&opened.notes);
    let analysis = progress_bar::shown("building the code", |progress: &Progress| {
        opened.design.analyze_with_progress(progress)
    })?;
    warn(analysis.warnings());
    Ok(analysis)
}
