//! The ranking as text, Markdown, LaTeX, CSV or JSON.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::bars::rate_bars;
use super::ranking::{Ranking, left_out};
use crate::coding_core::analysis::compare::{Comparison, RankedCode};
use crate::coding_core::base::{Error, Number, PLACES};
use crate::coding_core::families::Caveat;
use crate::coding_core::methods::Method;
use crate::design::table::guard;
use crate::export::format::Format;
use crate::export::json::{self, Object};
use crate::export::report::Report;
use crate::export::stopping::until_stopped;
use crate::export::text::{self, INDENT};
use crate::export::{csv, latex, latex_text, markdown};
use crate::render::grid::Grid;
use crate::render::{Ink, Line, wrap};

const SUBJECT: &str = "every method that applies, best in the long run first";
const ON_MESSAGE: &str = "On this one message, shortest first, without its length or any table";
const BEFORE_BARS: &str = "  ";
/// Those that fit the width of a page.
const PRINTED_COLUMNS: usize = 4;
const SHORTEST_BARS: usize = 9;
const LONGEST_BARS: usize = 28;

pub(crate) fn write(
    report: &Report,
    comparison: &Comparison,
    format: Format,
    out: &mut dyn Write,
) -> io::Result<()> {
    until_stopped(report.progress, out, |out| match format {
        Format::Json => write_json(report, comparison, out),
        Format::Markdown => write_markdown(report, comparison, out),
        Format::Latex => write_latex(report, comparison, out),
        Format::Csv => write_csv(comparison, out),
        _ => write_text(report, comparison, out),
    })
}

fn entropy<'a>(report: &Report<'a>) -> Option<&'a Number> {
    report.analysis.metrics().entropy.as_ref()
}

fn write_text(report: &Report, comparison: &Comparison, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{}\n", report.titled(SUBJECT))?;
    text::indented(&table_with_bars(report, comparison), INDENT, out)?;
    writeln!(out)?;
    for note in notes(report, comparison) {
        for line in wrap(&note, report.width.saturating_sub(INDENT)) {
            writeln!(out, "  {line}")?;
        }
    }
    if let Some(ranking) = Ranking::on_message(comparison) {
        writeln!(out, "\n{ON_MESSAGE}\n")?;
        text::indented(&grid(ranking).lines(usize::MAX), INDENT, out)?;
    }
    Ok(())
}

fn grid(ranking: Ranking) -> Grid {
    let mut grid = Grid::new(ranking.headings);
    for row in ranking.rows {
        grid.push(row.into_iter().map(Line::from).collect());
    }
    grid
}

fn write_markdown_table(ranking: Ranking, out: &mut dyn Write) -> io::Result<()> {
    markdown::header(ranking.headings, out)?;
    ranking
        .rows
        .iter()
        .try_for_each(|row| markdown::row(row, out))
}

fn table_with_bars(report: &Report, comparison: &Comparison) -> Vec<Line> {
    let grid = grid(Ranking::in_long_run(comparison));
    let taken = INDENT + grid.width() + BEFORE_BARS.len();
    let room = report.width.saturating_sub(taken);
    let bars = rate_bars(
        comparison,
        entropy(report),
        room.clamp(SHORTEST_BARS, LONGEST_BARS),
    );
    let rows = grid.lines(usize::MAX).into_iter().zip(bars);
    rows.map(|(row, bar)| row.and(BEFORE_BARS, Ink::Plain).then(bar))
        .collect()
}

fn write_markdown(report: &Report, comparison: &Comparison, out: &mut dyn Write) -> io::Result<()> {
    markdown::title(&report.titled(SUBJECT), out)?;
    write_markdown_table(Ranking::in_long_run(comparison), out)?;
    writeln!(out)?;
    for note in notes(report, comparison) {
        writeln!(out, "- {}", markdown::escaped(&note))?;
    }
    if let Some(ranking) = Ranking::on_message(comparison) {
        writeln!(out, "\n### {ON_MESSAGE}")?;
        write_markdown_table(ranking, out)?;
    }
    Ok(())
}

/// The two rankings, each a `tabular` of its own.
fn write_latex(report: &Report, comparison: &Comparison, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "% {}", latex_text::escaped(&report.titled(SUBJECT)))?;
    for note in notes(report, comparison) {
        writeln!(out, "% {}", latex_text::escaped(&note))?;
    }
    let mut ranking = Ranking::in_long_run(comparison);
    ranking.keep_columns(PRINTED_COLUMNS);
    let has_stars = comparison
        .entries
        .iter()
        .any(|entry| entry.caveat.is_some());
    let footnote = has_stars.then_some("* a limit, an estimate, or no working code");
    latex::write_tabular(&ranking.headings, &ranking.rows, footnote, out)?;
    if let Some(ranking) = Ranking::on_message(comparison) {
        writeln!(out, "\n% {ON_MESSAGE}")?;
        latex::write_tabular(&ranking.headings, &ranking.rows, None, out)?;
    }
    Ok(())
}

fn write_csv(comparison: &Comparison, out: &mut dyn Write) -> io::Result<()> {
    let titles = [
        "method",
        "rate",
        "efficiency",
        "variance",
        "longest",
        "message_bits",
        "conventions",
        "note",
    ];
    let row = |entry: &RankedCode| {
        let metrics = &entry.metrics;
        let numbers = [
            &entry.long_run_bits,
            &entry.efficiency,
            &metrics.variance,
            &metrics.longest,
            &entry.message_bits,
        ];
        let mut cells = vec![entry.options.method.name().to_owned()];
        cells.extend(numbers.map(|number| {
            number
                .as_ref()
                .map(|number| csv::decimal(number.value()))
                .unwrap_or_default()
        }));
        cells.push(guard(&entry.conventions));
        cells.push(entry.caveat.map_or("", Caveat::long_run_note).to_owned());
        cells
    };
    csv::write_rows(&titles, comparison.entries.iter().map(row), out)
}

/// The unit, each method's conventions, and why the others are missing.
fn notes(report: &Report, comparison: &Comparison) -> Vec<String> {
    let mut unit = "Rates are in bits per symbol".to_owned();
    if let Some(entropy) = entropy(report) {
        unit = format!("{unit}; the entropy is {}", entropy.decimal(PLACES));
    }
    let mut notes = vec![format!("{unit}.")];
    for entry in &comparison.entries {
        let note = match entry.caveat {
            Some(caveat) => format!("{} (*{})", entry.description, caveat.long_run_note()),
            None => entry.description.clone(),
        };
        notes.push(note);
    }
    notes.extend(left_out(comparison));
    notes
}

fn write_json(report: &Report, comparison: &Comparison, out: &mut dyn Write) -> io::Result<()> {
    Object::new(out)
        .field("title", &*report.design.title)?
        .field("entropy", entropy(report).map(json::number))?
        .list(
            "methods",
            comparison.by_own_rate().into_iter().map(ranked_value),
        )?
        .list("left_out", comparison.left_out.iter().map(left_out_value))?
        .end()
}

fn ranked_value(entry: &RankedCode) -> Value {
    json!({
        "method": entry.options.method.name(),
        "options": json::options(&entry.options),
        "metrics": json::metrics(&entry.metrics),
        "bits_per_symbol": entry.bits.as_ref().map(json::number),
        "row_count": entry.rows,
        "message_bits": entry.message_bits.as_ref().map(json::number),
        "note": entry.note,
    })
}

fn left_out_value((method, reason): &(Method, Error)) -> Value {
    json!({ "method": method.name(), "reason": reason.to_string() })
}
