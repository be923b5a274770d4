//! `--format` and `--output`: a result in the format asked for, on standard output or in a file.

use std::io::{self, IsTerminal, Write};
use std::marker::PhantomData;
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use super::console::print;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Error, ErrorKind, Result};
use crate::design::path_label;
use crate::export::Format;
use crate::render::ascii;
use crate::storage::folders::Folders;
use crate::storage::{Home, never_written_over, store};

/// The formats that a command offers. It is a type, since clap builds the flags from types alone.
pub(crate) trait Offer {
    const FORMATS: &[Format];

    /// How the help lists a format.
    fn choice(format: Format) -> PossibleValue {
        PossibleValue::new(format.name())
    }
}

#[derive(Default)]
pub(crate) struct Plain;

impl Offer for Plain {
    const FORMATS: &[Format] = &[Format::Text, Format::Json];
}

pub(crate) struct Prose;

impl Offer for Prose {
    const FORMATS: &[Format] = &[Format::Text, Format::Json, Format::Markdown];
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct AnyFormat;

impl Offer for AnyFormat {
    const FORMATS: &[Format] = Format::OF_REPORT;

    fn choice(format: Format) -> PossibleValue {
        PossibleValue::new(format.name()).help(format.purpose())
    }
}

#[derive(Clone, Debug, Default, PartialEq, clap::Args)]
#[command(next_help_heading = "Output", about = None, long_about = None)]
pub(crate) struct Output<O: Offer + 'static> {
    /// [default: text, or what the ending of -o says]
    #[arg(long, value_parser = Self::format_parser())]
    format: Option<Format>,
    /// Write to a file, whole or not at all
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[arg(skip)]
    offer: PhantomData<O>,
}

impl<O: Offer> Output<O> {
    fn format_parser() -> impl TypedValueParser<Value = Format> {
        let choices = O::FORMATS.iter().copied().map(O::choice);
        PossibleValuesParser::new(choices).try_map(|name| Format::from_str(&name, true))
    }

    pub(crate) fn format(&self) -> Format {
        self.format
            .or_else(|| self.implied_format())
            .unwrap_or(Format::Text)
    }

    /// What the ending of the file says, if the command offers that.
    fn implied_format(&self) -> Option<Format> {
        Format::among(O::FORMATS, self.output.as_ref()?)
    }

    /// Without `--format`, the ending must not promise another kind of file.
    fn validate_ending(&self, path: &Path) -> Result<()> {
        if self.format.is_some() {
            return Ok(());
        }
        if let Some(promised) = Format::of_path(path)
            && promised != self.format()
        {
            let cause = format!("this command writes no {}", promised.name());
            let error = Error::new(ErrorKind::Request, cause);
            return Err(error.with_mend("use another ending, or --format"));
        }
        Format::validate_ending(path).map_err(|error| {
            if O::FORMATS.contains(&Format::Html) {
                error.with_mend("use .tex or .html, which give a PDF when typeset or printed")
            } else {
                error
            }
        })
    }

    /// Whether a person reads it, and no program or file.
    pub(crate) fn is_for_terminal(&self) -> bool {
        self.file().is_none() && io::stdout().is_terminal()
    }

    /// `None` for standard output.
    fn file(&self) -> Option<&Path> {
        self.output
            .as_deref()
            .filter(|path| *path != Path::new("-"))
    }

    /// Refuses to write over an input. `write` does so for the one that it is given; a command
    /// with a second calls this.
    pub(crate) fn protect(&self, home: &Home) -> Result<()> {
        let Some(path) = self.file() else {
            return Ok(());
        };
        let is_design = self.format() == Format::Toml;
        home.protect(path, is_design)?;
        if feeds_standard_input(path) {
            return Err(never_written_over(path, "the input"));
        }
        if !is_design && is_users_preset(path) {
            return Err(never_written_over(path, "a preset"));
        }
        Ok(())
    }

    /// `home` is where the input came from, which is not written over.
    pub(crate) fn write(
        &self,
        home: &Home,
        content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<()> {
        let Some(path) = self.file() else {
            if !self.format().is_text() && self.is_for_terminal() {
                let error = Error::new(ErrorKind::Request, "a terminal cannot show a workbook");
                return Err(error.with_mend("name a file with -o"));
            }
            return print(content);
        };
        self.validate_ending(path)
            .map_err(|error| error.at(path_label(path)))?;
        self.protect(home)?;
        #[cfg(unix)]
        super::signals::clean_up_on_signal();
        store::write(path, content)
    }

    /// `write` for what may hold the program's own glyphs.
    pub(crate) fn draw(
        &self,
        home: &Home,
        ascii: bool,
        analysis: Option<&Analysis>,
        content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<()> {
        if !ascii || self.format() != Format::Text {
            return self.write(home, content);
        }
        let alphabet = analysis.map(|analysis| &*analysis.source.alphabet);
        self.write(home, |out| {
            let mut drawn = Vec::new();
            content(&mut drawn)?;
            let plain = ascii::text(&String::from_utf8_lossy(&drawn), alphabet);
            out.write_all(plain.as_bytes())
        })
    }
}

fn is_users_preset(path: &Path) -> bool {
    Format::of_path(path) == Some(Format::Toml) && Folders::of_user().holds_preset(path)
}

/// Whether the shell redirected the file to the program, as in `measure - < path`.
#[cfg(unix)]
fn feeds_standard_input(path: &Path) -> bool {
    use std::os::fd::AsFd;
    use std::os::unix::fs::MetadataExt;

    let descriptor = io::stdin().as_fd().try_clone_to_owned();
    let input = descriptor.and_then(|descriptor| std::fs::File::from(descriptor).metadata());
    let (Ok(input), Ok(target)) = (input, path.metadata()) else {
        return false;
    };
    target.is_file() && input.dev() == target.dev() && input.ino() == target.ino()
}

/// Elsewhere, std cannot tell which file a handle is.
#[cfg(not(unix))]
fn feeds_standard_input(_: &Path) -> bool {
    false
}
