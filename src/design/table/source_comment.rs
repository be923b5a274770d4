//! A table for people rounds its numbers, or lists blocks in place of symbols. Then the exact
//! source goes under it in a comment, with a checksum of the table, so that an edited table is read
//! as it stands.

use std::io::{self, Write};

use compact_str::CompactString;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::lines::all_lines;
use super::reader::Reader;
use super::rows::Lined;
use crate::coding_core::base::limits::ROWS;
use crate::design::model::Design;
use crate::design::row::{SourceColumn, SourceRow};

const MARK: &str = "prefixlab source ";
/// Whatever could end a comment or part its fields.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'.').remove(b'/');
/// TeX reads lines of a limited length.
const LINE_BYTES: usize = 100;

/// What opens and closes a comment of one line.
pub(crate) struct CommentSigns {
    open: &'static str,
    close: &'static str,
}

pub(crate) const IN_MARKDOWN: CommentSigns = CommentSigns {
    open: "<!-- ",
    close: " -->",
};
pub(crate) const IN_LATEX: CommentSigns = CommentSigns {
    open: "% ",
    close: "",
};

/// Of a table's rows. Editors that align a table change only its spaces and rules.
#[derive(Default)]
pub(crate) struct Checksum(crc32fast::Hasher);

impl Checksum {
    /// A line that is no row counts for nothing.
    pub(crate) fn add(&mut self, line: &str) {
        let line = line.trim();
        let is_row = line.starts_with('|') || line.ends_with("\\\\");
        if is_row && !line.chars().all(|sign| "|-: ".contains(sign)) {
            for word in line.split_whitespace() {
                self.0.update(word.as_bytes());
            }
        }
    }

    fn spelt(self) -> String {
        format!("{:08x}", self.0.finalize())
    }
}

pub(crate) fn write(
    design: &Design,
    checksum: Checksum,
    signs: &CommentSigns,
    out: &mut dyn Write,
) -> io::Result<()> {
    let CommentSigns { open, close } = signs;
    let checksum = checksum.spelt();
    let mut entries = design.rows.iter().map(entry).peekable();
    while let Some(mut line) = entries.next() {
        while let Some(next) = entries.next_if(|next| line.len() + next.len() < LINE_BYTES) {
            line = line + " " + &next;
        }
        writeln!(out, "{open}{MARK}{checksum}: {line}{close}")?;
    }
    Ok(())
}

/// `a=0.4`, `a=0.4:01` with a typed codeword, or `a=0.9,0.1,` for a Markov row.
fn entry(row: &SourceRow) -> String {
    let escaped = |text: &str| utf8_percent_encode(text, ESCAPED).to_string();
    let typed = row.typed();
    let mut entry = escaped(typed.symbol) + "=" + &escaped(typed.weight.unwrap_or_default());
    for weight in typed.next.unwrap_or_default() {
        entry = entry + &escaped(weight) + ",";
    }
    if let Some(word) = typed.codeword {
        entry = entry + ":" + &escaped(word);
    }
    entry
}

/// `None` if there is no such comment, or the table is no longer the one that it was written for.
pub(crate) fn read(reader: &mut Reader, text: &str) -> Option<Lined> {
    let asks_for_the_table = reader.hints.read_as.is_some() || reader.hints.names_a_column();
    if asks_for_the_table || !text.contains(MARK) {
        return None;
    }
    let mut checksum = Checksum::default();
    all_lines(text).for_each(|line| checksum.add(line));
    let checksum = checksum.spelt();
    let mut lined = Lined::default();
    for (number, line) in (1..).zip(all_lines(text)) {
        let Some((written_for, entries)) = comment(line) else {
            continue;
        };
        if written_for != checksum {
            let note = format!("the table has changed, so the source in line {number} is not used");
            reader.notes.push(note);
            return None;
        }
        for entry in entries.split_whitespace() {
            lined.push(row(entry)?, number);
        }
    }
    (1..=ROWS).contains(&lined.len()).then_some(lined)
}

/// Its checksum and its entries.
pub(crate) fn comment(line: &str) -> Option<(&str, &str)> {
    let inside = |signs: CommentSigns| {
        line.trim()
            .strip_prefix(signs.open)?
            .strip_suffix(signs.close)
    };
    let content = inside(IN_MARKDOWN).or_else(|| inside(IN_LATEX))?;
    content.strip_prefix(MARK)?.split_once(": ")
}

fn row(entry: &str) -> Option<SourceRow> {
    let (symbol, cells) = entry.split_once('=')?;
    let mut cells = cells.split(':');
    let weights = cells.next()?;
    let symbol = unescaped(symbol)?;
    let mut row = match weights.strip_suffix(',') {
        Some(next) => SourceRow::markov(
            symbol,
            next.split(',').map(unescaped).collect::<Option<_>>()?,
        ),
        None if weights.is_empty() => SourceRow::unweighted(symbol),
        None => SourceRow::new(symbol, unescaped(weights)?),
    };
    if let Some(word) = cells.next() {
        row.set_cell(SourceColumn::Codeword, Some(&unescaped(word)?));
    }
    Some(row)
}

fn unescaped(text: &str) -> Option<CompactString> {
    Some(percent_decode_str(text).decode_utf8().ok()?.into())
}
