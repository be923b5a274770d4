//! An OpenDocument sheet may say "this cell, a million times". calamine makes every copy, so they
//! are counted first.

use std::io::BufRead;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

/// What a cell counts for, however little it holds: about its size in the XML of an `.xlsx`.
const CELL_BYTES: usize = 24;

/// How far the filled cells of a row or a sheet reach.
#[derive(Default)]
struct Extent {
    /// With the empty ones at the end.
    seen: usize,
    filled: usize,
    bytes: usize,
}

impl Extent {
    fn add(&mut self, copies: usize, bytes: usize) {
        self.seen = self.seen.saturating_add(copies);
        if bytes > 0 {
            self.filled = self.seen;
            self.bytes = self.bytes.saturating_add(bytes.saturating_mul(copies));
        }
    }
}

#[derive(Default)]
struct Tally {
    total: usize,
    sheet: Extent,
    widest: usize,
    row: Extent,
    row_copies: usize,
    cell_bytes: usize,
    cell_copies: usize,
}

/// The bytes that the sheets would take with every repetition written out.
pub(crate) fn expanded(content: impl BufRead) -> quick_xml::Result<usize> {
    let mut reader = Reader::from_reader(content);
    reader.config_mut().expand_empty_elements = true;
    let mut tally = Tally::default();
    let mut buffer = Vec::new();
    loop {
        match reader.read_event_into(&mut buffer)? {
            Event::Start(tag) => tally.open(&tag),
            Event::End(tag) => tally.close(tag.name().as_ref()),
            Event::Text(text) => tally.hold(text.len()),
            Event::GeneralRef(name) => tally.hold(name.len()),
            Event::Eof => {
                tally.close("table:table-row");
                tally.close("table:table");
                return Ok(tally.total);
            }
            _ => {}
        }
        buffer.clear();
    }
}

impl Tally {
    fn open(&mut self, tag: &BytesStart) {
        match tag.name().as_ref() {
            "table:table-row" => self.row_copies = count(tag, "table:number-rows-repeated"),
            "table:table-cell" | "table:covered-table-cell" => {
                self.cell_copies = count(tag, "table:number-columns-repeated");
                self.cell_bytes = value_bytes(tag);
            }
            "text:s" => self.hold(count(tag, "text:c")),
            _ => self.hold(1),
        }
    }

    fn hold(&mut self, bytes: usize) {
        self.cell_bytes = self.cell_bytes.saturating_add(bytes);
    }

    fn close(&mut self, name: &str) {
        match name {
            "table:table-cell" | "table:covered-table-cell" => {
                self.row.add(self.cell_copies, self.cell_bytes)
            }
            "table:table-row" => {
                let row = std::mem::take(&mut self.row);
                self.widest = self.widest.max(row.filled);
                self.sheet.add(self.row_copies.max(1), row.bytes);
            }
            "table:table" => {
                let sheet = std::mem::take(&mut self.sheet);
                let cells = sheet
                    .filled
                    .saturating_mul(std::mem::take(&mut self.widest));
                let bytes = cells.saturating_mul(CELL_BYTES).saturating_add(sheet.bytes);
                self.total = self.total.saturating_add(bytes);
            }
            _ => {}
        }
    }
}

/// 1 if the attribute is not there.
fn count(tag: &BytesStart, name: &str) -> usize {
    let attribute = tag.try_get_attribute(name).ok().flatten();
    attribute.map_or(1, |found| found.value.parse().unwrap_or(usize::MAX))
}

/// Of the attributes that hold a cell's value or formula.
fn value_bytes(tag: &BytesStart) -> usize {
    let mut bytes = 0;
    for attribute in tag.attributes().flatten() {
        let name = attribute.key.as_ref();
        if name.starts_with("office:") || name == "table:formula" {
            bytes += attribute.value.len();
        }
    }
    bytes
}
