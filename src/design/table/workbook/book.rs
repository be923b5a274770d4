//! The sheets of an open workbook.

use std::io::Cursor;

use calamine::{Data, Ods, Reader, SheetType, SheetVisible, Sheets, Style, Xlsx};

use super::archive::{Kind, damaged, inspect};
use super::sheet::Sheet;
use crate::coding_core::base::Result;

type Bytes<'a> = Cursor<&'a [u8]>;

pub(crate) struct Book<'a>(Sheets<Bytes<'a>>);

impl<'a> Book<'a> {
    pub(crate) fn open(bytes: &'a [u8]) -> Result<Self> {
        let content = Cursor::new(bytes);
        Ok(Self(match inspect(bytes)? {
            Kind::Xlsx => Sheets::Xlsx(Xlsx::new(content).map_err(damaged)?),
            Kind::Ods => Sheets::Ods(Ods::new(content).map_err(damaged)?),
        }))
    }

    pub(crate) fn names(&self) -> Vec<String> {
        self.0.sheet_names()
    }

    /// Without charts and hidden sheets.
    pub(crate) fn shown_names(&self) -> Vec<String> {
        let sheets = self.0.sheets_metadata().iter();
        sheets
            .filter(|sheet| sheet.typ == SheetType::WorkSheet)
            .filter(|sheet| sheet.visible == SheetVisible::Visible)
            .map(|sheet| sheet.name.clone())
            .collect()
    }

    pub(crate) fn sheet(&mut self, name: &str) -> Result<Sheet> {
        let mut sheet = Sheet::named(name);
        if let Sheets::Xlsx(book) = &mut self.0 {
            fill_cell_by_cell(book, &mut sheet)?;
            return Ok(sheet);
        }
        let range = self.0.worksheet_range(name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            sheet.put(top + row as u32, left + column as u32, value, 0)?;
        }
        Ok(sheet)
    }
}

/// A whole range would take memory for every empty cell up to the last filled one.
fn fill_cell_by_cell(book: &mut Xlsx<Bytes>, sheet: &mut Sheet) -> Result<()> {
    let mut cells = book.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
    let padded: Vec<usize> = cells.styles().iter().map(padded_digits).collect();
    while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
        let (row, column) = cell.get_position();
        let digits = padded.get(style).copied().unwrap_or_default();
        sheet.put(row, column, &Data::from(cell.get_value().clone()), digits)?;
    }
    Ok(())
}

/// The format `000` shows 1 as 001, which is how some people keep a codeword's zeros.
fn padded_digits(style: &Style) -> usize {
    match &style.number_format {
        Some(format) if format.format_code.bytes().all(|sign| sign == b'0') => {
            format.format_code.len().min(u8::MAX.into())
        }
        _ => 0,
    }
}
