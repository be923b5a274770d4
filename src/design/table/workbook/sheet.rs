//! One sheet, as the records that a text would be split into.

use calamine::Data;

use super::archive::unpacks_too_large;
use super::values::{as_fraction, date, shown};
use crate::coding_core::base::Result;
use crate::coding_core::base::limits::FILE_BYTES;
use crate::design::table::code::is_morse;
use crate::design::table::guarding::guard;
use crate::design::table::numbers::{is_grouped, is_number};
use crate::design::table::record::{Record, TableCell};

/// The name of the sheet that prefixlab writes.
pub(crate) const OWN_SHEET: &str = "prefixlab";
/// What a cell counts for beside its text: the least that it takes in a file.
const CELL_BYTES: usize = 8;

#[derive(Default)]
pub(crate) struct Sheet {
    pub name: String,
    records: Vec<Record>,
    /// Some number is kept as text, so its decimal mark is still to be found.
    pub has_typed_numbers: bool,
    /// The record and the column of each real number, such as 1.125, that could pass for thousands.
    like_thousands: Vec<(usize, usize)>,
    /// Shared texts and the gaps between cells count each time.
    bytes: usize,
}

impl Sheet {
    pub(crate) fn named(name: &str) -> Self {
        Self {
            name: name.to_owned(),
            ..Self::default()
        }
    }

    /// Rows and columns count from 0. A whole number is padded with zeros to `digits`.
    pub(crate) fn put(&mut self, row: u32, column: u32, value: &Data, digits: usize) -> Result<()> {
        let text = self.text_of(value, digits);
        if text.is_empty() {
            return Ok(());
        }
        let line = row.saturating_add(1);
        let open = self.records.pop_if(|last| last.line == line);
        let mut cells = open.map(|record| record.cells).unwrap_or_default();
        let column = column as usize;
        let added = (column + 1).saturating_sub(cells.len());
        self.bytes += text.len() + added * CELL_BYTES;
        if self.bytes > FILE_BYTES {
            return Err(unpacks_too_large());
        }
        cells.resize(cells.len() + added, TableCell::default());
        if matches!(value, Data::Float(_)) && is_grouped(&text, &['.']) {
            self.like_thousands.push((self.records.len(), column));
        }
        cells[column] = TableCell::bare(text);
        self.records.push(Record { line, cells });
        Ok(())
    }

    fn text_of(&mut self, value: &Data, digits: usize) -> String {
        match value {
            Data::Float(number) => match as_fraction(*number) {
                Some(fraction) => fraction,
                None if number.fract() == 0.0 => format!("{:0>digits$}", shown(*number)),
                None => shown(*number),
            },
            Data::DateTime(time) => date(time),
            // There an apostrophe is no guard, and must not be taken for one.
            Data::String(text) if self.name == OWN_SHEET && text.trim().starts_with('\'') => {
                guard(text)
            }
            Data::String(text) => {
                self.has_typed_numbers |= text.contains(['.', ',']) && is_number(text);
                text.clone()
            }
            other => other.to_string(),
        }
    }

    /// Whether it holds more than words.
    pub(crate) fn has_values(&self) -> bool {
        let mut cells = self.records.iter().flat_map(Record::filled);
        cells.any(|cell| is_number(cell) || is_morse(cell) || cell.starts_with(char::is_numeric))
    }

    /// Without the empty columns at the left.
    pub(crate) fn into_records(mut self) -> Vec<Record> {
        // With a fourth place, a point is a decimal point whatever mark the typed numbers have.
        if self.has_typed_numbers {
            for &(record, column) in &self.like_thousands {
                self.records[record].cells[column].text.push('0');
            }
        }
        self.records.retain(|record| record.width() > 0);
        let first_filled =
            |record: &Record| record.cells.iter().position(|cell| !cell.text.is_empty());
        let margin = self.records.iter().filter_map(first_filled).min();
        for record in &mut self.records {
            record.cells.drain(..margin.unwrap_or_default());
        }
        self.records
    }
}
