//! `prefixlab steps`.

use super::failure::Outcome;
use super::input::{InputArgs, analyze};
use super::numbers::Numbers;
use super::output::{Output, Prose};
use super::progress_bar;
use crate::coding_core::base::Progress;
use crate::export::{Format, Report, steps};

/// More steps than anyone reads.
const MOST_STEPS: usize = 1000;

/// Print the working, as a solution to hand in
#[derive(clap::Args)]
#[command(after_help = "Examples:
  prefixlab steps reduction-five
  prefixlab steps --source \"0.4 0.3 0.2 0.1\" --method shannon --format markdown")]
pub(crate) struct Args {
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: Output<Prose>,
    /// Print every step; text and Markdown otherwise cut long runs, to about 1,000
    #[arg(long, help_heading = "Output")]
    all: bool,
    #[command(flatten)]
    numbers: Numbers,
}

pub(crate) fn run(args: &Args, ascii: bool) -> Outcome {
    let opened = args.input.open()?;
    let analysis = analyze(&opened)?;
    let working = progress_bar::shown("working", |progress| analysis.working(progress))?;
    let format = args.output.format();
    let prints_all = args.all || format == Format::Json;
    let progress = Progress::default();
    let report = Report {
        rows: if prints_all { None } else { Some(MOST_STEPS) },
        ..args.numbers.report(&opened, &analysis, &progress)
    };
    let output = &args.output;
    output.draw(&opened.home, ascii, Some(&analysis), |out| {
        steps::write(&report, &working, format, out)
    })?;
    Ok(())
}
