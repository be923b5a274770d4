//! Why a grid that was surely meant as a matrix is none.

use crate::coding_core::base::text::{counted, quoted};
use crate::design::table::heading::sample;
use crate::design::table::numbers::{any_rough_value, is_about_one, is_number};
use crate::design::table::record::{Record, Table};

/// The line and its fault, if at least half of the rows sum to 1 over `columns`.
pub(crate) fn flaw(table: &Table, columns: &[usize]) -> Option<(u32, String)> {
    let rows = sample(table);
    let first = *columns.iter().min()?;
    let cells = |row: &'_ Record| -> Vec<String> {
        let filled = (first..row.cells.len()).map(|column| row.cell(column).to_owned());
        filled.filter(|cell| !cell.is_empty()).collect()
    };
    let sum = |row: &Record| -> f64 {
        cells(row)
            .iter()
            .filter_map(|cell| any_rough_value(cell))
            .sum()
    };
    let whole = rows.iter().filter(|row| is_about_one(sum(row))).count();
    if whole < 2 || 2 * whole < rows.len() {
        return None;
    }
    for row in rows {
        let cells = cells(row);
        let fault = if let Some(cell) = cells.iter().find(|cell| !is_number(cell)) {
            format!("{} is no number", quoted(cell))
        } else if cells.len() != rows.len() {
            let (height, width) = (counted(rows.len(), "row"), counted(cells.len(), "number"));
            format!("it has {height}, and this one has {width}")
        } else if !is_about_one(sum(row)) {
            format!("this row sums to {:.2}, and not to 1", sum(row))
        } else {
            continue;
        };
        return Some((row.line, fault));
    }
    let fault = "its heading does not repeat the names of its rows";
    (table.heading.line > 0).then(|| (table.heading.line, fault.to_owned()))
}
