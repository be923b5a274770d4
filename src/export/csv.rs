//! The table for a spreadsheet. It reads back to the same symbols and exact weights.

use std::io::{self, Write};

use super::report::Report;
use super::sheet::{Sheet, SheetCell};
use crate::design::table::guard;

/// The digits of a number that a spreadsheet keeps.
const SPREADSHEET_DIGITS: usize = 15;
/// A smaller number is written with an exponent.
const SMALLEST_DECIMAL: f64 = 1e-6;

pub(crate) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let sheet = Sheet::of(report);
    let mut writer = ::csv::Writer::from_writer(out);
    writer.write_record(sheet.titles()).map_err(io_error)?;
    for row in report.rows_of(report.analysis.inputs().row_count()) {
        let cells = sheet.cells(row?).into_iter().map(spelt);
        writer.write_record(cells).map_err(io_error)?;
    }
    writer.flush()
}

/// A table whose cells are ready.
pub(super) fn write_rows(
    titles: &[&str],
    rows: impl Iterator<Item = Vec<String>>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let mut writer = ::csv::Writer::from_writer(out);
    writer.write_record(titles).map_err(io_error)?;
    for row in rows {
        writer.write_record(row).map_err(io_error)?;
    }
    writer.flush()
}

fn spelt(cell: Option<SheetCell>) -> String {
    match cell {
        None => String::new(),
        Some(SheetCell::Symbols(symbols)) => guard(&symbols),
        Some(SheetCell::Weight(weight)) => as_text(weight),
        Some(SheetCell::Figure(value)) => decimal(value),
        Some(SheetCell::Codeword(digits)) if digits.is_empty() => "ε".to_owned(),
        Some(SheetCell::Codeword(digits)) => format!("'{digits}"),
    }
}

/// A spreadsheet would make a date of `1/3`, and drop the zeros of `001` or the end of a long
/// number.
fn as_text(cell: String) -> String {
    let is_decimal = cell
        .bytes()
        .all(|byte| byte.is_ascii_digit() || byte == b'.');
    if is_decimal && cell.len() <= SPREADSHEET_DIGITS {
        cell
    } else {
        format!("'{cell}")
    }
}

pub(super) fn decimal(value: f64) -> String {
    if value != 0.0 && value < SMALLEST_DECIMAL {
        format!("{value:e}")
    } else {
        value.to_string()
    }
}

/// Keeps the kind of an I/O error, so that a closed pipe stays one.
fn io_error(error: ::csv::Error) -> io::Error {
    match error.into_kind() {
        ::csv::ErrorKind::Io(error) => error,
        _ => io::ErrorKind::InvalidData.into(),
    }
}
