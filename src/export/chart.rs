//! A chart as a figure, or as its numbers.

use std::io::{self, Write};

use serde_json::json;

use super::format::Format;
use super::json::Object;
use super::report::Report;
use super::{csv, drawing, text};
use crate::coding_core::base::PLACES;
use crate::coding_core::explain::{Chart, ChartPoint, Quantity};
use crate::design::table::guard;
use crate::render::Line;
use crate::render::grid::{Align, Grid};
use crate::render::vector::draw_chart;

pub(crate) fn write(
    report: &Report,
    chart: &Chart,
    format: Format,
    out: &mut dyn Write,
) -> io::Result<()> {
    match format {
        Format::Svg | Format::Tikz => {
            let caption = [chart.note.clone()];
            drawing::write_captioned(
                report,
                draw_chart(chart),
                (&chart.title, &caption),
                format,
                out,
            )
        }
        Format::Csv => write_csv(chart, out),
        Format::Json => write_json(chart, out),
        _ => write_text(chart, &[], out),
    }
}

/// `picture` stands between the title and the numbers.
pub(crate) fn write_text(chart: &Chart, picture: &[String], out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{}\n", chart.title)?;
    if !picture.is_empty() {
        writeln!(out, "{}\n", picture.join("\n"))?;
    }
    let titles = chart
        .series
        .iter()
        .map(|name| (format!("{name} ≈"), Align::Right));
    let mut grid = Grid::new([(String::new(), Align::Left)].into_iter().chain(titles));
    for point in &chart.points {
        let values = point
            .values
            .iter()
            .map(|value| value.map_or("–".to_owned(), |value| format!("{value:.PLACES$}")));
        grid.push(
            [point.name.clone()]
                .into_iter()
                .chain(values)
                .map(Line::from)
                .collect(),
        );
    }
    text::indented(&grid.lines(usize::MAX), text::INDENT, out)?;
    if !chart.note.is_empty() {
        writeln!(out, "\n{}", chart.note)?;
    }
    Ok(())
}

/// The heading of the first column.
fn x_name(quantity: Quantity) -> &'static str {
    match quantity {
        Quantity::BlockLength => "block",
        Quantity::Bits | Quantity::BitsPerSymbol => "bits",
        Quantity::GolombOrder => "order",
        Quantity::LogLength => "length",
        Quantity::Probability => "p",
        Quantity::Rank => "rank",
    }
}

fn x_value(chart: &Chart, point: &ChartPoint) -> f64 {
    if chart.x == Quantity::LogLength {
        point.x.exp2()
    } else {
        point.x
    }
}

fn write_csv(chart: &Chart, out: &mut dyn Write) -> io::Result<()> {
    let has_symbols = chart.x == Quantity::Rank;
    let titles = [x_name(chart.x)]
        .into_iter()
        .chain(chart.series.iter().copied())
        .chain(has_symbols.then_some("symbol"));
    let rows = chart.points.iter().map(|point| {
        let numbers = [Some(x_value(chart, point))]
            .into_iter()
            .chain(point.values.iter().copied());
        let cells = numbers.map(|number| number.map(csv::decimal).unwrap_or_default());
        cells
            .chain(has_symbols.then(|| guard(&point.name)))
            .collect()
    });
    csv::write_rows(&Vec::from_iter(titles), rows, out)
}

fn write_json(chart: &Chart, out: &mut dyn Write) -> io::Result<()> {
    let point = |point: &ChartPoint| {
        let x = x_value(chart, point);
        json!({ "x": x, "name": point.name, "values": point.values })
    };
    Object::new(out)
        .field("title", chart.title.as_str())?
        .field("x", x_name(chart.x))?
        .field("y", chart.y.title())?
        .field("series", chart.series.as_slice())?
        .list("points", chart.points.iter().map(point))?
        .field("current", chart.current)?
        .field("note", chart.note.as_str())?
        .end()
}
