//! The table and the metrics in GitHub's Markdown.

use std::io::{self, Write};

use super::printed_table::PrintedTable;
use super::report::Report;
use crate::design::table::source_comment::IN_MARKDOWN;

use crate::render::grid::Align;
use crate::render::{Line, summary};

const SHORTEST_FENCE: usize = 3;

pub(crate) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    title(&report.heading(), out)?;
    if report.shows_rows() {
        write_table(report, out)?;
    }
    for section in summary::sections(report.analysis, report.notation) {
        writeln!(out, "\n### {}\n", section.title)?;
        for fact in &section.facts {
            writeln!(
                out,
                "- **{}**: {}",
                escaped(&fact.heading()),
                escaped(&fact.text_with_unit())
            )?;
        }
    }
    Ok(())
}

fn write_table(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let table = report.table();
    let columns = table.columns();
    let mut printed = PrintedTable::of(report);
    let headings = columns.iter().map(|&column| table.heading(column));
    let (titles, aligns): (Vec<String>, Vec<Align>) = headings.unzip();
    writeln!(out)?;
    printed.write_row(&row_line(titles), out)?;
    row(aligns.into_iter().map(rule), out)?;
    for index in report.rows_of(table.len()) {
        let index = index?;
        let cells = columns
            .iter()
            .map(|column| table.cell(index, column.role, report.notation));
        printed.write_row(&row_line(cells), out)?;
    }
    if printed.needs_comment(&table) {
        writeln!(out)?;
        printed.write_comment(&IN_MARKDOWN, out)?;
    }
    if let Some(note) = report.rows_left_out(table.len()) {
        writeln!(out, "\n{note}")?;
    }
    Ok(())
}

/// Text that no renderer takes for markup, a link or mathematics.
pub(crate) fn escaped(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for (at, c) in text.char_indices() {
        let before = &text[..at];
        let after = &text[at + c.len_utf8()..];
        match c {
            ':' if after.starts_with("//") => out += "\\:",
            '.' if ends_in_www(before) => out += "\\.",
            // GitHub finds e-mail addresses after it has undone the escapes, but not across a tag.
            '@' if is_address(before, after) => out += "<!-- -->\\@",
            '<' => out += "&lt;",
            '>' => out += "&gt;",
            '&' => out += "&amp;",
            '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '$' | '#' | '@' | '^' => {
                out.extend(['\\', c])
            }
            _ => out.push(c),
        }
    }
    out
}

fn ends_in_www(text: &str) -> bool {
    let ending = text.as_bytes().last_chunk::<3>();
    ending.is_some_and(|ending| ending.eq_ignore_ascii_case(b"www"))
}

/// Whether an `@` between these would make an e-mail address.
fn is_address(before: &str, after: &str) -> bool {
    let is_part = |c: char| c.is_alphanumeric() || matches!(c, '.' | '-' | '_' | '+');
    let mut domain = after.chars().take_while(|&c| is_part(c));
    before.ends_with(is_part) && domain.any(|c| c == '.')
}

pub(crate) fn title(text: &str, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "## {}", escaped(text))
}

pub(crate) fn row(
    cells: impl IntoIterator<Item = impl AsRef<str>>,
    out: &mut dyn Write,
) -> io::Result<()> {
    writeln!(out, "{}", row_line(cells))
}

fn row_line(cells: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut line = String::new();
    for cell in cells {
        line = line + "| " + &escaped(cell.as_ref()) + " ";
    }
    line + "|"
}

pub(crate) fn header<T: AsRef<str>>(
    columns: impl IntoIterator<Item = (T, Align)>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let (titles, aligns): (Vec<T>, Vec<Align>) = columns.into_iter().unzip();
    writeln!(out)?;
    row(titles, out)?;
    row(aligns.into_iter().map(rule), out)
}

fn rule(align: Align) -> &'static str {
    match align {
        Align::Left => ":--",
        Align::Right => "--:",
    }
}

/// A code block whose fence is longer than any run of backticks in it.
pub(crate) fn fenced(lines: &[Line], out: &mut dyn Write) -> io::Result<()> {
    let text: String = lines.iter().map(|line| format!("{line}\n")).collect();
    let mut length = SHORTEST_FENCE;
    for backticks in text.split(|c| c != '`') {
        length = length.max(backticks.len() + 1);
    }
    let fence = "`".repeat(length);
    writeln!(out, "\n{fence}text\n{text}{fence}")
}
