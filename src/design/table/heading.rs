//! Finds a table's heading, and the titles above it.

use super::code::is_morse;
use super::hints::{Decimal, Delimiter, Refusal};
use super::numbers::{is_about_one, is_number, rough_value};
use super::reader::Reader;
use super::record::{Record, Table, TableCell};
use super::roles::{Role, heading_score};
use crate::coding_core::base::{Error, ErrorKind, Remedy};

/// The heading is looked for among this many rows.
const TOP: usize = 24;
/// A column's kind is told from this many rows.
pub(crate) const SAMPLE: usize = 2000;

/// The rows from which a column's kind is told.
pub(crate) fn sample(table: &Table) -> &[Record] {
    &table.records[..table.records.len().min(SAMPLE)]
}

/// Removes the heading row and the titles above it. The heading is empty if there is none.
pub(crate) fn take_heading(
    reader: &mut Reader,
    records: &mut Vec<Record>,
) -> Result<Record, Refusal> {
    let least_cells = records
        .iter()
        .take(SAMPLE)
        .map(Record::width)
        .fold(0, usize::max)
        .min(2);
    let named = named_heading(records, least_cells);
    let first_row = match named {
        Some(at) => Some(at + 1),
        None if reader.hints.keeps_rows => Some(0),
        None if is_headed_by_years(records) || numbers_its_columns(reader, records) => Some(1),
        None => (0..records.len()).find(|&at| is_data(records, at, least_cells)),
    };
    let Some(start) = first_row.filter(|&start| start < records.len()) else {
        let error = Error::new(ErrorKind::Format, "no weights were found");
        return Err(reader.locate(0, error.with_remedy(Remedy::CountText)));
    };
    let has_data_above: Vec<bool> = (0..start)
        .map(|at| is_data(records, at, least_cells))
        .collect();
    let mut above: Vec<Record> = records.drain(..start).collect();
    let heading = above.pop_if(|last| last.width() >= least_cells || last.cell(0).is_empty());
    let is_known = |heading: &Record| heading.filled().any(|cell| Role::of(cell).is_some());
    for (title, is_data) in above.iter().zip(has_data_above).take(TOP) {
        if named.is_none() || is_data {
            reader
                .notes
                .push(format!("{}, is taken as a title", title.citation()));
        }
    }
    let Some(mut heading) = heading else {
        return Ok(Record::default());
    };
    if !is_known(&heading) {
        reader
            .notes
            .push(format!("{}, is taken as a heading", heading.citation()));
    }
    if lacks_heading_of_index(reader, &heading, records) {
        heading.cells.insert(0, TableCell::default());
    }
    Ok(heading)
}

/// The row with the most known headings. One known word alone does not count below any data.
fn named_heading(records: &[Record], least_cells: usize) -> Option<usize> {
    let mut best = None;
    let mut best_score = 0;
    let mut is_below_data = false;
    for (at, record) in records.iter().enumerate().take(TOP) {
        let score = heading_score(record);
        if score > best_score && record.width() >= least_cells && (score > 1 || !is_below_data) {
            best = Some(at);
            best_score = score;
        }
        is_below_data |= is_data(records, at, least_cells);
    }
    best
}

/// A row with a slip in its weight is data, so that the slip is reported and the row not lost.
fn is_data(records: &[Record], at: usize, least_cells: usize) -> bool {
    let record = &records[at];
    let starts_as_number = |cell: &str| cell.starts_with(|c: char| c.is_ascii_digit());
    if least_cells < 2 {
        return record
            .filled()
            .any(|cell| is_number(cell) || starts_as_number(cell));
    }
    let mut cells = record.filled();
    let Some(first) = cells.next() else {
        return false;
    };
    if record.width() > 1 {
        let is_value = |cell: &str| {
            is_number(cell) || is_morse(cell) || starts_as_number(cell) || cell.starts_with('#')
        };
        return is_number(first) || cells.any(is_value);
    }
    let has_blank_symbol = record.cell(0).is_empty() && !record.name(0).is_empty();
    let counts_the_rows = first.parse() == Ok(records.len() - at - 1);
    let lacks_weight = first.chars().count() == 1 && Role::of(first).is_none() && !counts_the_rows;
    (has_blank_symbol && is_number(first)) || lacks_weight
}

/// As in `Grade,2023,2024`, over rows that hold no years.
fn is_headed_by_years(records: &[Record]) -> bool {
    let is_year = |cell: &str| {
        cell.parse()
            .is_ok_and(|year: u32| (1900..2100).contains(&year))
    };
    let [first, rest @ ..] = records else {
        return false;
    };
    let names_symbols = first.cell(0).len() > 2 && Role::of(first.cell(0)) == Some(Role::Symbol);
    (first.width() > 2 || names_symbols)
        && !rest.is_empty()
        && !is_number(first.cell(0))
        && first.filled().skip(1).all(is_year)
        && !rest.iter().take(TOP).flat_map(Record::filled).any(is_year)
}

/// pandas heads unnamed columns 0, 1, …, and its index with nothing.
fn numbers_its_columns(reader: &mut Reader, records: &[Record]) -> bool {
    let [first, rest @ ..] = records else {
        return false;
    };
    let counts_up = first
        .filled()
        .zip(0usize..)
        .all(|(cell, number)| cell.parse() == Ok(number));
    if !counts_up || first.cells.len() < 2 || rest.is_empty() {
        return false;
    }
    if first.name(0).is_empty() {
        return true;
    }
    if rest.iter().any(|record| is_number(record.cell(0))) {
        return false;
    }
    let shares = rest
        .iter()
        .filter_map(|record| rough_value(record.cell(1), Decimal::Point));
    if is_about_one(shares.sum()) && rest.len() > 1 {
        return true;
    }
    let cited = first.citation();
    reader.notes.push(format!(
        "{cited}, is taken as a symbol; if it is a heading, delete it"
    ));
    false
}

/// Printed data frames leave out the heading of their index.
fn lacks_heading_of_index(reader: &Reader, heading: &Record, records: &[Record]) -> bool {
    let headed = heading.cells.len();
    let has_one_more = |record: &Record| record.width() == headed + 1;
    let is_shifted =
        reader.delimiter == Delimiter::Space || records.iter().take(TOP).all(has_one_more);
    is_shifted && records[0].cells.len() > headed && is_index(records, 0)
}

/// Whether a column counts the rows from 0 or 1; a last row, which may be a total, is let off.
pub(crate) fn is_index(records: &[Record], column: usize) -> bool {
    let counts_from = |first: usize| {
        records.iter().take(SAMPLE).enumerate().all(|(at, record)| {
            let cell = record.cell(column).trim_end_matches(['.', ')']);
            cell.parse() == Ok(first + at) || (at + 1 == records.len() && !is_number(cell))
        })
    };
    counts_from(0) || counts_from(1)
}

/// A list of transitions has the columns "from" and "to".
pub(super) fn from_and_to(heading: &Record) -> Option<(usize, usize)> {
    let column = |title: &str| {
        (0..heading.cells.len()).find(|&at| heading.cell(at).eq_ignore_ascii_case(title))
    };
    column("from").zip(column("to"))
}
