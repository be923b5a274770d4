//! `prefixlab measure`.

use std::io::stdin;
use std::path::{Path, PathBuf};

use super::console::{columns, warn};
use super::failure::Outcome;
use super::input::{InputArgs, STANDARD_INPUT, analyze, is_standard_input};
use super::output::{Output, Plain};
use super::progress_bar;
use crate::coding_core::base::{Progress, Result};
use crate::design::count::Unit;
use crate::export;
use crate::storage::Home;
use crate::storage::measure::{self, Measurement, Plan};

/// Really encode and decode a file with each coder; no compressed file is written
#[derive(clap::Args)]
#[command(after_help = "Examples:
  prefixlab measure README.md
  prefixlab measure README.md --by words --coder huffman --coder range")]
pub(crate) struct Args {
    /// A file of any size, or - for standard input
    file: PathBuf,
    /// What one symbol is
    #[arg(long, value_name = "UNIT", default_value = "bytes")]
    by: Unit,
    /// Also try the code of this design, table or preset
    #[arg(long, value_name = "INPUT")]
    design: Option<PathBuf>,
    /// Only this coder; may be repeated
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    coder: Vec<String>,
    /// Code all of a file above 16 MiB, where some coders would estimate from parts of it
    #[arg(long)]
    whole: bool,
    /// The file's encoding, for --by chars and --by words
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    #[command(flatten)]
    output: Output<Plain>,
}

pub(crate) fn run(args: &Args, ascii: bool) -> Outcome {
    let home = Home::Data(args.file.clone());
    // Before the work, which may be long.
    args.output.protect(&home)?;
    let input = InputArgs::of(args.design.clone(), None);
    let design = if input.is_given() {
        let opened = input.open()?;
        args.output.protect(&opened.home)?;
        Some(analyze(&opened)?)
    } else {
        None
    };
    let plan = Plan {
        unit: args.by,
        encoding: args.encoding.as_deref(),
        design: design.as_ref(),
        design_is_optional: false,
        coders: &args.coder,
        whole: args.whole,
        partial: None,
    };
    let measurement = progress_bar::shown("measuring", |progress| {
        measure_file(&args.file, plan, progress)
    })?;
    warn(&measurement.notes);
    args.output.draw(&home, ascii, None, |out| {
        export::measure::write(&measurement, args.output.format(), columns(), out)
    })?;
    Ok(())
}

fn measure_file(path: &Path, plan: Plan, progress: &Progress) -> Result<Measurement> {
    if !is_standard_input(path) {
        return measure::measure_path(path, plan, progress);
    }
    let label = Path::new(STANDARD_INPUT);
    let copy = measure::spool(&mut stdin().lock(), label, progress)?;
    measure::measure(&copy, label, plan, progress)
}
