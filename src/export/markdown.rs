//! The table and the metrics in GitHub's Markdown.

use std::io::{self, Write};

use super::printed_table::PrintedTable;
use super::report::Report;
use crate::design::table::source_comment::IN_MARKDOWN;

use super::maths::Maths;
use crate::coding_core::base::Notation;
use crate::coding_core::explain::Block;
use crate::render::grid::Align;
use crate::render::step_table::StepTable;
use crate::render::{Line, document, summary};

const SHORTEST_FENCE: usize = 3;
const FENCED_COLUMNS: usize = 90;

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
    let mut printed = PrintedTable::of(report);
    let (titles, aligns): (Vec<String>, Vec<Align>) = printed.headings().into_iter().unzip();
    writeln!(out)?;
    printed.write_row(&row_line(titles), out)?;
    row(aligns.into_iter().map(rule), out)?;
    for index in 0..printed.len() {
        let cells = printed.cells(index)?.into_iter().map(|cell| cell.text);
        printed.write_row(&row_line(cells), out)?;
    }
    if let Some(note) = printed.left_out() {
        writeln!(out, "\n{note}")?;
    }
    let figures = printed.figures();
    if !figures.is_empty() {
        writeln!(out, "\n{}", escaped(&figures.join("; ")))?;
    }
    if printed.needs_comment() {
        writeln!(out)?;
        printed.write_comment(&IN_MARKDOWN, out)?;
    }
    Ok(())
}

/// Its mathematics is LaTeX between dollars, unless a symbol in it could be taken for markup.
pub(crate) fn write_block(
    block: &Block,
    notation: Notation,
    out: &mut dyn Write,
) -> io::Result<()> {
    match block {
        Block::Heading(title) => writeln!(out, "\n### {title}"),
        Block::Sentence(sentence) => writeln!(out, "\n{}", escaped(&sentence.spell(notation))),
        Block::Formula(formula) => {
            let maths = Maths::of(formula, notation);
            if maths.has_plain_words() {
                writeln!(out, "\n> ${}$ {}", maths.latex(), escaped(&maths.unit))
            } else {
                writeln!(out, "\n> {}", escaped(&formula.spell(notation)))
            }
        }
        Block::Table(table) => {
            let spelt = StepTable::of(table, notation);
            header(spelt.headings(), out)?;
            table
                .rows
                .iter()
                .try_for_each(|cells| row(spelt.cells(cells), out))
        }
        Block::Picture(_) => fenced(&document::block(block, notation, FENCED_COLUMNS), out),
    }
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
