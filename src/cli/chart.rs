//! `prefixlab chart`.

use serde_json::json;

use super::console::columns;
use super::failure::Outcome;
use super::input::{InputArgs, analyze};
use super::numbers::Numbers;
use super::output::{Offer, Output};
use super::progress_bar;
use crate::coding_core::analysis::charts::Topic;
use crate::coding_core::base::text::{quoted, suggestion};
use crate::coding_core::base::{Error, ErrorKind, Progress, Result};
use crate::export::json::Object;
use crate::export::{self, Format, Report};
use crate::storage::Home;
use crate::tui::chart_in_characters;

const PICTURE_COLUMNS: usize = 78;
const PICTURE_ROWS: u16 = 18;

struct Charts;

impl Offer for Charts {
    const FORMATS: &[Format] = &[
        Format::Text,
        Format::Svg,
        Format::Tikz,
        Format::Csv,
        Format::Json,
    ];
}

/// Print or export a chart; with no name, list them
#[derive(clap::Args)]
#[command(after_help = "Examples:
  prefixlab chart blocks --source \"0.9 0.1\" --format csv
  prefixlab chart messages lzw-wabba -o rate.svg")]
pub(crate) struct Args {
    /// The chart
    #[arg(value_name = "NAME")]
    chart: Option<String>,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: Output<Charts>,
    /// Leave out a figure's title, caption and background
    #[arg(long, help_heading = "Output")]
    bare: bool,
}

pub(crate) fn run(args: &Args, ascii: bool) -> Outcome {
    let Some(name) = &args.chart else {
        return list(args);
    };
    let topic = named(name)?;
    // A chart sweeps options that the design's own method may not use.
    let opened = args.input.open_for_any_method()?;
    let analysis = analyze(&opened)?;
    let chart = progress_bar::shown("sweeping", |progress| {
        topic.chart(&analysis, progress, &|_| ())
    })?;
    let progress = Progress::default();
    let report = Report {
        is_bare: args.bare,
        ..Numbers::default().report(&opened, &analysis, &progress)
    };
    args.output
        .draw(&opened.home, ascii, Some(&analysis), |out| {
            match args.output.format() {
                Format::Text => {
                    let picture = chart_in_characters(
                        &chart,
                        columns().min(PICTURE_COLUMNS) as u16,
                        PICTURE_ROWS,
                    );
                    export::chart::write_text(&chart, &picture, out)
                }
                format => export::chart::write(&report, &chart, format, out),
            }
        })?;
    Ok(())
}

fn named(typed: &str) -> Result<Topic> {
    let topics = Topic::all();
    let names: Vec<String> = topics.iter().map(|topic| topic.typed_name()).collect();
    let place = names
        .iter()
        .position(|name| name.eq_ignore_ascii_case(typed));
    place.map(|place| topics[place]).ok_or_else(|| {
        let error = Error::new(
            ErrorKind::Request,
            format!("there is no chart {}", quoted(typed)),
        );
        error.with_mend(suggestion(typed, names.iter().map(String::as_str)))
    })
}

fn list(args: &Args) -> Outcome {
    args.output.write(&Home::Nowhere, |out| {
        let topics = Topic::all().into_iter();
        if args.output.format() == Format::Json {
            let entry =
                |topic: Topic| json!({ "name": topic.typed_name(), "shows": topic.summary() });
            return Object::new(out).list("charts", topics.map(entry))?.end();
        }
        topics
            .into_iter()
            .try_for_each(|topic| writeln!(out, "{:10}{}", topic.typed_name(), topic.summary()))
    })?;
    Ok(())
}
