//! Turns a table's records into the rows of a design. Any oddity that is left is refused.

use std::mem;
use std::sync::Arc;

use compact_str::CompactString;

use super::code::codeword;
use super::hints::{Decimal, Refusal};
use super::numbers::{plain, unguarded};
use super::reader::Reader;
use super::record::{Record, Table};
use crate::coding_core::base::limits::ROWS;
use crate::coding_core::base::text::{from_visible, quoted};
use crate::coding_core::base::{Error, ErrorKind, Result};
use crate::coding_core::families::Reads;
use crate::coding_core::methods::Method;
use crate::coding_core::source::{Spelling, read_weight, too_many_symbols};
use crate::design::model::Design;
use crate::design::origin::Origin;
use crate::design::row::{SourceColumn, SourceRow};

const MONTHS: [&str; 12] = [
    "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec",
];

/// A design, and the line of each row.
#[derive(Default)]
pub(crate) struct Lined {
    design: Design,
    lines: Vec<u32>,
}

impl Lined {
    pub(crate) fn push(&mut self, mut row: SourceRow, line: u32) {
        row.origin = Some(self.lines.len() as u32);
        self.design.rows.push_back(row);
        self.lines.push(line);
    }

    pub(crate) fn len(&self) -> usize {
        self.lines.len()
    }

    /// Codewords with no weights are there to be judged.
    pub(crate) fn judged_if_unweighted(mut self) -> Self {
        let is_unweighted = |row: &SourceRow| row.weight.is_none() && row.typed().next.is_none();
        if self.design.rows.iter().all(is_unweighted)
            && let Some(method) = Method::reading(Reads::Codewords)
        {
            self.design.options_mut().method = method;
        }
        self
    }

    /// The design, which now names `label` and the line in its errors.
    pub(crate) fn from(mut self, label: &str) -> Design {
        let origin = Origin {
            label: label.to_owned(),
            row_lines: self.lines,
            ..Origin::default()
        };
        self.design.origin = Some(Arc::new(origin));
        self.design
    }
}

pub(crate) fn symbol(table: &Table, record: &Record, column: usize) -> CompactString {
    if !table.is_own {
        return record.name(column).into();
    }
    match record.cell(column).strip_prefix('\'') {
        Some(guarded) if !guarded.is_empty() => from_visible(guarded).into(),
        _ => record
            .cells
            .get(column)
            .map(|cell| cell.text.clone())
            .unwrap_or_default(),
    }
}

/// With its codeword and length, and no weight yet.
fn unweighted_row(table: &Table, index: usize, record: &Record) -> SourceRow {
    let mut row = SourceRow::unweighted(match table.symbol {
        Some(column) => symbol(table, record, column),
        None => format!("s{}", index + 1).into(),
    });
    let filled = |column: Option<usize>| Some(record.cell(column?)).filter(|cell| !cell.is_empty());
    if let Some(cell) = filled(table.codeword) {
        row.set_cell(SourceColumn::Codeword, Some(&codeword(cell)));
    }
    if let Some(cell) = filled(table.length) {
        row.set_cell(SourceColumn::Length, Some(unguarded(cell)));
    }
    row
}

/// A table without weights is there to be judged, and so is one that is read as a code.
fn choose_method(design: &mut Design, table: &Table, wants_code: bool) {
    let reads = if table.codeword.is_some() {
        Reads::Codewords
    } else {
        Reads::Lengths
    };
    if let Some(method) = Method::reading(reads).filter(|_| table.weight.is_none() || wants_code) {
        design.options_mut().method = method;
    }
}

/// With the weights as they were typed.
pub(crate) fn typed_design(table: &Table) -> Design {
    let row = |(index, record): (usize, &Record)| SourceRow {
        weight: table.weight.map(|column| record.cell(column).into()),
        ..unweighted_row(table, index, record)
    };
    let mut design = Design::of_rows(table.records.iter().enumerate().map(row));
    choose_method(&mut design, table, false);
    design
}

pub(crate) fn design(
    reader: &Reader,
    mut table: Table,
    decimal: Decimal,
) -> Result<Lined, Refusal> {
    if table.records.len() > ROWS {
        return Err(reader.locate(0, too_many_symbols()));
    }
    let mut lined = Lined::default();
    let mut scale = Scale::default();
    // Taken out, so that each record is freed as its row is made.
    for (index, record) in mem::take(&mut table.records).into_iter().enumerate() {
        let mut row = unweighted_row(&table, index, &record);
        if row.symbol.is_empty() {
            let mend = "name it, or write \" \" in quotes for a space";
            return Err(reader.refuse(record.line, "this row has no symbol", mend));
        }
        if let Some(column) = table.weight {
            let weight = scale.read(record.cell(column), decimal, &row.symbol);
            row.weight = Some(weight.map_err(|error| reader.locate(record.line, error))?);
        }
        lined.push(row, record.line);
    }
    choose_method(&mut lined.design, &table, reader.hints.wants_words());
    Ok(lined)
}

/// The first percentage and the first plain number above 1, which cannot belong together.
#[derive(Default)]
struct Scale {
    percentage: Option<String>,
    count: Option<String>,
}

impl Scale {
    /// The cell with a decimal point and no thousands separators.
    fn read(&mut self, cell: &str, decimal: Decimal, symbol: &str) -> Result<CompactString> {
        let text = plain(cell, decimal);
        let weight = read_weight(&text, 0, || quoted(symbol))
            .map_err(|error| bad_weight(cell, symbol, error))?;
        if weight.spelling == Spelling::Percent {
            self.percentage.get_or_insert_with(|| quoted(cell));
        } else if weight.above > weight.below {
            self.count.get_or_insert_with(|| quoted(cell));
        }
        if let (Some(percentage), Some(count)) = (&self.percentage, &self.count) {
            let error = Error::new(
                ErrorKind::Format,
                format!("the weights mix {percentage} with {count}"),
            );
            return Err(error.with_mend("put % on all of them or on none"));
        }
        Ok(text)
    }
}

/// The refusal quotes the cell as it stands, if that is wrong too.
fn bad_weight(cell: &str, symbol: &str, error: Error) -> Error {
    if !looks_like_date(cell) {
        return read_weight(cell, 0, || quoted(symbol))
            .err()
            .unwrap_or(error);
    }
    let cause = format!(
        "the weight {} of {} looks like a fraction that a spreadsheet made a date",
        quoted(cell),
        quoted(symbol)
    );
    Error::new(ErrorKind::Format, cause).with_mend("format the column as text and type it again")
}

fn looks_like_date(cell: &str) -> bool {
    let lower = cell.to_lowercase();
    let has_month = MONTHS.iter().any(|month| lower.contains(month));
    let has_three_parts = ['/', '-', '.']
        .iter()
        .any(|&mark| cell.matches(mark).count() == 2);
    cell.contains(char::is_numeric) && (has_month || has_three_parts)
}
