//! `prefixlab compare`.

use super::failure::Outcome;
use super::input::{InputArgs, analyze};
use super::numbers::Numbers;
use super::output::{Offer, Output};
use super::progress_bar;
use crate::coding_core::analysis::compare::Comparison;
use crate::coding_core::base::Progress;
use crate::export::{Format, compare};

struct Rankings;

impl Offer for Rankings {
    const FORMATS: &[Format] = &[
        Format::Text,
        Format::Json,
        Format::Markdown,
        Format::Latex,
        Format::Csv,
    ];
}

/// Rank every method that applies
#[derive(clap::Args)]
#[command(after_help = "Examples:
  prefixlab compare fano-five
  prefixlab compare --source \"0.9 0.1\" --block 4 --bits 4 --format markdown")]
pub(crate) struct Args {
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: Output<Rankings>,
}

pub(crate) fn run(args: &Args, ascii: bool) -> Outcome {
    // Here every flag is used by some method.
    let opened = args.input.open_for_any_method()?;
    let analysis = analyze(&opened)?;
    let comparison = progress_bar::shown("comparing", |progress| {
        Comparison::of(&analysis, opened.design.options(), progress, &|_| ())
    })?;
    let progress = Progress::default();
    let report = Numbers::default().report(&opened, &analysis, &progress);
    let output = &args.output;
    output.draw(&opened.home, ascii, Some(&analysis), |out| {
        compare::write(&report, &comparison, output.format(), out)
    })?;
    Ok(())
}
