//! The solution as one HTML file with no script, which also prints well.

use std::io::{self, Write};

use super::outline::write_flowing;
use crate::coding_core::base::Notation;
use crate::coding_core::explain::{Block, Steps, TablePicture};
use crate::export::maths::Maths;
use crate::export::report::Report;
use crate::export::svg::{self, escaped};
use crate::render::grid::Align;
use crate::render::step_table::StepTable;
use crate::render::vector::{self, Space};

const STYLE: &str = "\
body { font: 16px/1.5 Georgia, serif; color: #1f2937;  background: #fff }
body { max-width: 48em; margin: 2em auto; padding: 0 1em }
h1 { font-size: 1.5em } h2 { font-size: 1.2em; margin-top: 1.5em; break-after: avoid }
p, td { overflow-wrap: anywhere } p { margin: 0.4em 0 }
.formula { margin-left: 2em; line-height: 2 } math { font-size: 1.1em }
table { border-collapse: collapse; margin: 1em auto;  border-block: 1px solid }
td { font-variant-numeric: lining-nums tabular-nums }
th { border-bottom: 1px solid } th, td { padding: 0.1em 0.7em; text-align: left }
.number { text-align: right }
figure { margin: 1em 0; text-align: center } svg { max-width: 100%; height: auto }
figure, tr { break-inside: avoid }
@media print { body { font-size: 11pt; margin: 0; max-width: none } svg { max-height: 23cm } }";
/// A drawing of this size is still large enough once the page has scaled it.
const SPACE: Space = Space {
    width: 1000.0,
    height: 1400.0,
};

pub(in crate::export) fn begin(title: &str, out: &mut dyn Write) -> io::Result<()> {
    let title = escaped(title);
    writeln!(
        out,
        "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">"
    )?;
    writeln!(
        out,
        r#"<meta name="viewport" content="width=device-width, initial-scale=1">"#
    )?;
    writeln!(out, "<title>{title}</title>\n<style>\n{STYLE}\n</style>")
}

pub(super) fn write(report: &Report, working: &Steps, out: &mut dyn Write) -> io::Result<()> {
    begin(&report.heading(), out)?;
    writeln!(out, "<h1>{}</h1>", escaped(&report.heading()))?;
    let paragraph = |number, text: &str| format!("<p><b>{number}.</b> {}</p>", escaped(text));
    write_flowing(report, working, out, paragraph, write_block)?;
    writeln!(out, "</html>")
}

pub(in crate::export) fn write_block(
    block: &Block,
    notation: Notation,
    out: &mut dyn Write,
) -> io::Result<()> {
    match block {
        Block::Heading(part) => writeln!(out, "<h2>{part}</h2>"),
        Block::Sentence(sentence) => writeln!(out, "<p>{}</p>", escaped(&sentence.spell(notation))),
        Block::Formula(formula) => {
            let maths = Maths::of(formula, notation);
            writeln!(
                out,
                r#"<p class="formula">{} {}</p>"#,
                maths.mathml(),
                escaped(&maths.unit)
            )
        }
        Block::Table(table) => write_table(table, notation, out),
        Block::Picture(picture) => {
            writeln!(out, "<figure>")?;
            svg::write(vector::picture(picture, notation, SPACE), "", true, out)?;
            writeln!(out, "</figure>")
        }
    }
}

fn write_table(table: &TablePicture, notation: Notation, out: &mut dyn Write) -> io::Result<()> {
    let spelt = StepTable::of(table, notation);
    let (titles, aligns): (Vec<String>, Vec<Align>) = spelt.headings().into_iter().unzip();
    let row = |tag: &str, cells: Vec<String>| {
        let cell = |(text, align): (&String, &Align)| {
            let class = if matches!(align, Align::Right) {
                r#" class="number""#
            } else {
                ""
            };
            format!("<{tag}{class}>{}</{tag}>", escaped(text))
        };
        format!(
            "<tr>{}</tr>",
            cells.iter().zip(&aligns).map(cell).collect::<String>()
        )
    };
    writeln!(out, "<table>\n<thead>{}</thead>", row("th", titles))?;
    for cells in &table.rows {
        writeln!(out, "{}", row("td", spelt.cells(cells)))?;
    }
    writeln!(out, "</table>")
}
