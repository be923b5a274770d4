//! The report for a terminal or a text file.

use std::io::{self, Write};

use super::figure::{Figure, FigureBody, TitledTree};
use super::report::Report;
use crate::render;

use crate::render::grid::Grid;
use crate::render::{Line, diagram, intervals, summary, width, wrap};

/// The columns before all that is not a heading.
pub(crate) const INDENT: usize = 2;
/// A tree keeps a column of its own at the left, for a mark.
const TREE_INDENT: usize = INDENT - 1;
/// A taller top-down tree reads better sideways.
const TREE_ROWS: usize = 40;
const WIDEST_BANDS: usize = 76;
const WIDEST_BUDGET: usize = 64;
const NARROWEST_PARAGRAPH: usize = 20;

pub(crate) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{}", report.heading())?;
    if report.shows_rows() {
        write_table(report, out)?;
        write_figure(report, out)?;
        write_budget(report, out)?;
    }
    write_sections(report, out)
}

pub(crate) fn indented(lines: &[Line], indent: usize, out: &mut dyn Write) -> io::Result<()> {
    for line in lines {
        writeln!(out, "{}", Line::default().padded(indent).then(line.clone()))?;
    }
    Ok(())
}

/// A paragraph that stands `indent` columns in, with `lead` before its first line.
pub(crate) fn hanging(
    mut lead: &str,
    text: &str,
    indent: usize,
    columns: usize,
    out: &mut dyn Write,
) -> io::Result<()> {
    let room = columns.saturating_sub(indent).max(NARROWEST_PARAGRAPH);
    for line in wrap(text, room) {
        writeln!(out, "{lead:>indent$}{line}")?;
        lead = "";
    }
    Ok(())
}

fn write_table(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let (table, rows) = report.table(false);
    let columns = table.columns();
    let mut spelt = SpeltRows::new(columns.len());
    let headings: Vec<_> = columns
        .iter()
        .map(|&column| table.heading(column))
        .collect();
    spelt.push(headings.iter().map(|(title, _)| title));
    for row in report.rows_of(table.len()) {
        let row = rows[row?];
        spelt.push(
            columns
                .iter()
                .map(|column| table.cell(row, column.role, report.notation)),
        );
    }
    let grid = Grid::new(headings);
    writeln!(out)?;
    for cells in spelt.rows() {
        writeln!(out, "  {}", grid.line(cells, &spelt.widths))?;
    }
    if let Some(note) = report.rows_left_out(table.len()) {
        writeln!(out, "  {note}")?;
    }
    Ok(())
}

/// A million rows are kept as one string while their widths are found. No cell holds a tab or a
/// line end.
struct SpeltRows {
    text: String,
    /// Of each column.
    widths: Vec<usize>,
}

impl SpeltRows {
    fn new(columns: usize) -> Self {
        Self {
            text: String::new(),
            widths: vec![0; columns],
        }
    }

    fn push(&mut self, cells: impl Iterator<Item = impl AsRef<str>>) {
        for (cell, widest) in cells.zip(&mut self.widths) {
            let cell = cell.as_ref();
            *widest = width(cell).max(*widest);
            self.text.push_str(cell);
            self.text.push('\t');
        }
        self.text.push('\n');
    }

    fn rows(&self) -> impl Iterator<Item = Vec<Line>> {
        self.text
            .lines()
            .map(|row| row.split_terminator('\t').map(Line::from).collect())
    }
}

fn write_figure(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let columns = report.width.saturating_sub(INDENT);
    let figure = Figure::of(report);
    match &figure.body {
        FigureBody::Other(picture) => {
            writeln!(out)?;
            let columns = columns.min(WIDEST_BANDS);
            let drawing = render::picture(picture, report.notation, columns, TREE_ROWS);
            indented(&drawing.lines, INDENT, out)?;
        }
        FigureBody::Trees(trees) => {
            for TitledTree { title, tree } in trees {
                writeln!(out)?;
                if let Some(title) = title {
                    writeln!(out, "  {title}")?;
                }
                let diagram = diagram::fitted(tree, report.notation, columns, TREE_ROWS);
                indented(&diagram.drawing.lines, TREE_INDENT, out)?;
                if tree.weight_style(report.notation).is_rounded() {
                    writeln!(out, "  (the weights are rounded)")?;
                }
            }
        }
    }
    for note in &figure.notes {
        writeln!(out, "  ({note})")?;
    }
    Ok(())
}

fn write_budget(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let codewords = report.analysis.code.codewords();
    let Some(slices) = codewords.and_then(|codewords| codewords.budget(None)) else {
        return Ok(());
    };
    let columns = report.width.saturating_sub(INDENT).min(WIDEST_BUDGET);
    writeln!(out)?;
    indented(&intervals::budget(&slices, columns).lines, INDENT, out)
}

fn write_sections(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let sections = summary::sections(report.analysis, report.notation);
    for section in &sections {
        let widest = section
            .facts
            .iter()
            .map(|fact| width(&fact.heading()))
            .fold(0, usize::max);
        let indent = INDENT + widest + INDENT;
        writeln!(out, "\n{}", section.title)?;
        for fact in &section.facts {
            let lead = format!("  {:widest$}  ", fact.heading());
            hanging(&lead, &fact.text_with_unit(), indent, report.width, out)?;
        }
    }
    Ok(())
}
