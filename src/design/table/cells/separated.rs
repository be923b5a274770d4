//! CSV and its kin. The csv crate does not tell which cells were quoted, nor that a quote was never
//! closed, and both decide what a table means.

use crate::design::table::hints::Refusal;
use crate::design::table::lines::{LINE_ENDS, all_lines, first_line, is_skipped, past_line_end};
use crate::design::table::numbers::is_number;
use crate::design::table::reader::Reader;
use crate::design::table::record::{Record, TableCell};

/// A copy of a wider record would double the memory that it takes.
const MOST_COPIED_CELLS: usize = 1024;

pub(crate) fn records(reader: &mut Reader, text: &str, sign: char) -> Result<Vec<Record>, Refusal> {
    let mut cutter = Cutter {
        rest: text,
        line: 1,
        sign,
        bare_quote: None,
        cells: Vec::new(),
    };
    let mut records = Vec::new();
    while !cutter.rest.is_empty() {
        let (line, after) = first_line(cutter.rest);
        if is_skipped(line) {
            cutter.rest = after;
        } else {
            let line = cutter.line;
            let Some(cells) = cutter.cells() else {
                let mend = "close it, or write a quote inside a cell as \"\"";
                return Err(reader.refuse(
                    cutter.line,
                    "a quote is opened here and never closed",
                    mend,
                ));
            };
            records.push(Record { line, cells });
        }
        cutter.line += 1;
    }
    if let Some(line) = cutter.bare_quote {
        reader.notes.push(format!(
            "the quote in line {line} is taken as part of its symbol"
        ));
    }
    Ok(records)
}

struct Cutter<'a> {
    rest: &'a str,
    line: u32,
    sign: char,
    /// The first line with a quote that could have opened a cell of several lines.
    bare_quote: Option<u32>,
    /// Of the record in hand. Growing and shrinking each record's own would leave the heap in holes.
    cells: Vec<TableCell>,
}

impl Cutter<'_> {
    /// Up to and past the end of the record; `None` at a quote that is never closed.
    fn cells(&mut self) -> Option<Vec<TableCell>> {
        loop {
            let cell = self.cell()?;
            self.cells.push(cell);
            let Some(rest) = self.rest.strip_prefix(self.sign) else {
                break;
            };
            self.rest = rest;
        }
        self.rest = past_line_end(self.rest);
        Some(self.take_cells())
    }

    fn take_cells(&mut self) -> Vec<TableCell> {
        if self.cells.len() > MOST_COPIED_CELLS {
            self.cells.shrink_to_fit();
            return std::mem::take(&mut self.cells);
        }
        let mut cells = Vec::with_capacity(self.cells.len());
        cells.append(&mut self.cells);
        cells
    }

    fn cell(&mut self) -> Option<TableCell> {
        let Some(opened) = self.rest.trim_start_matches(' ').strip_prefix('"') else {
            return Some(self.bare_cell());
        };
        let close = closing_quote(opened);
        let inside = &opened[..close.unwrap_or(opened.len())];
        let after = close.map(|at| opened[at + 1..].trim_start_matches(' '));
        let stays_in_line = close.is_some() && !inside.contains(LINE_ENDS);
        if close.is_none() && self.ends_cell(inside) {
            return Some(self.bare_cell());
        }
        if !stays_in_line && self.swallows_a_row(inside) {
            if !inside.starts_with(self.sign) {
                self.bare_quote.get_or_insert(self.line);
            }
            return Some(self.bare_cell());
        }
        match after {
            Some(after) if self.ends_cell(after) => {
                self.line += all_lines(&opened[..=inside.len()]).count() as u32 - 1;
                self.rest = after;
                Some(TableCell::quoted(inside.replace("\"\"", "\"")))
            }
            // Tabs need no quoting, so programs leave quotes there as they come.
            _ if stays_in_line || self.sign == '\t' => Some(self.bare_cell()),
            _ => None,
        }
    }

    fn ends_cell(&self, rest: &str) -> bool {
        rest.is_empty() || rest.starts_with([self.sign, '\n', '\r'])
    }

    /// Whether the quote is a symbol, or the start of one, with a weight after it.
    fn swallows_a_row(&self, inside: &str) -> bool {
        let (line, _) = first_line(inside);
        line.starts_with(self.sign) || line.split(self.sign).nth(1).is_some_and(is_number)
    }

    fn bare_cell(&mut self) -> TableCell {
        let end = self.rest.find([self.sign, '\n', '\r']);
        let (text, rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        self.rest = rest;
        TableCell::bare(text)
    }
}

/// The first quote that is not doubled.
pub(crate) fn closing_quote(text: &str) -> Option<usize> {
    let mut from = 0;
    loop {
        let at = from + text[from..].find('"')?;
        if !text[at + 1..].starts_with('"') {
            return Some(at);
        }
        from = at + 2;
    }
}
