//! The table as a workbook. Symbols and codewords are text, so nothing has to guard them.

use std::io::{self, Write};

use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

use super::report::Report;
use super::sheet::{Sheet, SheetCell};
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{Error, ErrorKind, Result};
use crate::design::table::workbook::OWN_SHEET;

/// Those of a sheet, less the heading.
const MOST_ROWS: usize = (1 << 20) - 1;
const LONGEST_CELL: usize = 32_767;
/// A weight this short comes back from a double as it was typed.
const SAFE_CHARACTERS: usize = 12;
const COLUMN_WIDTH: u8 = 14;

/// Refuses a table that no sheet can hold.
pub(crate) fn validate(report: &Report) -> Result<()> {
    let analysis = report.analysis;
    let rows = report.rows_kept(analysis.inputs().row_count());
    let is_too_long = |row: usize| {
        let digits = analysis.codeword_length(row).unwrap_or_default();
        digits.max(analysis.inputs().input_length(row)) > LONGEST_CELL
    };
    let cause = if rows > MOST_ROWS {
        format!(
            "a sheet holds {} rows under its heading",
            grouped(MOST_ROWS)
        )
    } else if (0..rows).any(is_too_long) {
        format!("a sheet's cell holds {} characters", grouped(LONGEST_CELL))
    } else {
        return Ok(());
    };
    Err(Error::new(ErrorKind::Limit, cause).with_mend("export this table as csv"))
}

pub(crate) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let sheet = Sheet::of(report);
    let mut book = Workbook::new();
    let page = book.add_worksheet();
    head(page, &sheet.titles()).map_err(io::Error::other)?;
    // With this format a cell stays text when it is typed over.
    let as_text = Format::new().set_num_format("@");
    for (line, row) in (1..).zip(report.rows_of(report.analysis.inputs().row_count())) {
        for (column, cell) in (0..).zip(sheet.cells(row?)) {
            let written = match cell.map(content) {
                Some(Content::Text(text)) => page.write_with_format(line, column, text, &as_text),
                Some(Content::Number(value)) => page.write(line, column, value),
                None => continue,
            };
            written.map_err(io::Error::other)?;
        }
    }
    out.write_all(&book.save_to_buffer().map_err(io::Error::other)?)
}

fn head(page: &mut Worksheet, titles: &[&str]) -> Result<(), XlsxError> {
    page.set_name(OWN_SHEET)?.set_freeze_panes(1, 0)?;
    let bold = Format::new().set_bold();
    for (column, title) in (0..).zip(titles) {
        page.write_with_format(0, column, *title, &bold)?;
        page.set_column_width(column, COLUMN_WIDTH)?;
    }
    Ok(())
}

enum Content {
    Text(String),
    Number(f64),
}

fn content(cell: SheetCell) -> Content {
    match cell {
        SheetCell::Codeword(digits) if digits.is_empty() => Content::Text("ε".to_owned()),
        SheetCell::Symbols(text) | SheetCell::Codeword(text) => Content::Text(text),
        SheetCell::Figure(value) => Content::Number(value),
        SheetCell::Weight(typed) => match typed.parse() {
            Ok(value) if typed.len() <= SAFE_CHARACTERS && !typed.contains(['e', 'E']) => {
                Content::Number(value)
            }
            _ => Content::Text(typed),
        },
    }
}
