//! Tables in LaTeX. One that fits a page is a `tabular`, which needs no package.

use std::io::{self, Write};

use super::latex_text::escaped;
use super::printed_table::{PrintedCell, PrintedTable};
use super::report::Report;
use crate::coding_core::explain::Column;
use crate::design::table::source_comment::IN_LATEX;
use crate::render::grid::Align;

/// A table of more rows is a `longtable`, which breaks across pages.
const ROWS_ON_PAGE: usize = 38;

pub(crate) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let mut printed = PrintedTable::of(report);
    let headings = printed.headings();
    let is_long = printed.len() > ROWS_ON_PAGE;
    let kind = if is_long { "longtable" } else { "tabular" };
    writeln!(out, "% {}", escaped(&report.heading()))?;
    if is_long {
        writeln!(out, r"% Needs \usepackage{{longtable}}, and two runs.")?;
    }
    writeln!(out, "\\begin{{{kind}}}{{{}}}\n\\hline", aligns(&headings))?;
    printed.write_row(&title_line(&headings), out)?;
    writeln!(out, r"\hline{}", if is_long { r"\endhead" } else { "" })?;
    for index in 0..printed.len() {
        let cells = printed.cells(index)?;
        printed.write_row(&row_line(cells.iter().map(cell)), out)?;
    }
    let across = |align, text: &str| {
        format!(
            r"\multicolumn{{{}}}{{{align}}}{{{}}} \\",
            headings.len(),
            escaped(text)
        )
    };
    if let Some(note) = printed.left_out() {
        writeln!(out, "{}", across('l', &note))?;
    }
    writeln!(out, r"\hline")?;
    for figure in printed.figures() {
        printed.write_row(&across('r', &figure), out)?;
    }
    writeln!(out, r"\end{{{kind}}}")?;
    if printed.needs_comment() {
        printed.write_comment(&IN_LATEX, out)?;
    }
    Ok(())
}

/// A table of plain text.
pub(super) fn write_tabular(
    headings: &[(String, Align)],
    rows: &[Vec<String>],
    footnote: Option<&str>,
    out: &mut dyn Write,
) -> io::Result<()> {
    writeln!(out, "\\begin{{tabular}}{{{}}}\n\\hline", aligns(headings))?;
    writeln!(out, "{}\n\\hline", title_line(headings))?;
    for row in rows {
        writeln!(out, "{}", row_line(row.iter().map(|text| escaped(text))))?;
    }
    writeln!(out, r"\hline")?;
    if let Some(text) = footnote {
        writeln!(
            out,
            r"\multicolumn{{{}}}{{l}}{{\footnotesize {}}}",
            headings.len(),
            escaped(text)
        )?;
    }
    writeln!(out, r"\end{{tabular}}")
}

pub(super) fn row_line(cells: impl Iterator<Item = String>) -> String {
    let cells: Vec<String> = cells.collect();
    format!(r"{} \\", cells.join(" & "))
}

pub(super) fn title_line(headings: &[(String, Align)]) -> String {
    row_line(headings.iter().map(|(text, _)| title(text)))
}

pub(super) fn align_letter(align: Align) -> char {
    match align {
        Align::Left => 'l',
        Align::Right => 'r',
    }
}

fn aligns(headings: &[(String, Align)]) -> String {
    headings
        .iter()
        .map(|&(_, align)| align_letter(align))
        .collect()
}

fn title(text: &str) -> String {
    match text.strip_prefix(Column::PROBABILITY.title) {
        Some(sign @ ("" | " ≈")) => format!("$p${}", escaped(sign)),
        _ => escaped(text),
    }
}

fn cell(cell: &PrintedCell) -> String {
    if cell.is_codeword {
        format!(r"\texttt{{{}}}", escaped(&cell.text))
    } else {
        escaped(&cell.text)
    }
}
