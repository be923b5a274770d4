//! `prefixlab steps`.

use super::failure::Outcome;
use super::input::{InputArgs, analyze};
use super::numbers::Numbers;
use super::output::{Offer, Output};
use super::progress_bar;
use crate::coding_core::base::Progress;
use crate::export::{Format, Report, solution};

struct Documents;

impl Offer for Documents {
    const FORMATS: &[Format] = &[
        Format::Text,
        Format::Json,
        Format::Markdown,
        Format::Latex,
        Format::Html,
        Format::Beamer,
    ];
}

/// Print the working, as a solution to hand in
#[derive(clap::Args)]
#[command(after_help = "Examples:
  prefixlab steps reduction-five
  prefixlab steps --source \"0.4 0.3 0.2 0.1\" --method shannon --format markdown
  prefixlab steps lzw-wabba --format beamer -o slides.tex")]
pub(crate) struct Args {
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: Output<Documents>,
    /// Print every step; long runs are otherwise cut, to about 1,000 steps in text and 60 on slides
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

    let progress = Progress::default();
    let report = Report {
        rows: solution::usual_length(format).filter(|_| !args.all),
        ..args.numbers.report(&opened, &analysis, &progress)
    };
    let output = &args.output;
    output.draw(&opened.home, ascii, Some(&analysis), |out| {
        solution::write(&report, &working, format, out)
    })?;
    Ok(())
}
