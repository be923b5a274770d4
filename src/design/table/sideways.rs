//! A table as on a slide: the symbols in one row, and their weights in another.

use super::numbers::is_number;
use super::record::Record;
use super::roles::{Role, heading_score};

/// A table of more rows stands upright.
const MOST_ROWS: usize = 4;

/// The records of the table turned upright, if it lies sideways.
pub(crate) fn turned(records: &[Record]) -> Option<Vec<Record>> {
    let wide = records
        .iter()
        .filter(|record| record.filled().nth(1).is_some());
    let rows: Vec<&Record> = wide.take(MOST_ROWS + 1).collect();
    let (first, others) = rows.split_first()?;
    lies_sideways(first, others).then(|| transposed(&rows))
}

fn lies_sideways(first: &Record, others: &[&Record]) -> bool {
    if others.len() >= MOST_ROWS || is_row_of_headings(first) {
        return false;
    }
    let count = first.width();
    let names_symbols =
        label(first).and_then(Role::of) == Some(Role::Symbol) || first.cell(0) == "i";
    // One letter, such as p, may as well be a symbol.
    let least_letters = if names_symbols && others.len() == 1 {
        1
    } else {
        2
    };
    if count > 2 && others.iter().any(|row| names_weights(row, least_letters)) {
        return true;
    }
    let [second] = others else { return false };
    let is_all_numbers = second.filled().all(is_number);
    let numbers_in_first = first.filled().filter(|cell| is_number(cell)).count();
    if 2 * numbers_in_first >= count || !is_mostly_numbers(second) {
        return count > 3
            && (is_all_numbers || numbers_the_symbols(first) && is_mostly_numbers(second));
    }
    let is_data = first.filled().skip(1).all(is_number);
    heading_score(first) != count && !is_data && (count > 2 || is_all_numbers)
}

/// As in `Face, 1, 2, 3`.
fn numbers_the_symbols(row: &Record) -> bool {
    let counts_from = |first: usize| {
        (first..)
            .zip(row.filled().skip(1))
            .all(|(number, cell)| cell.parse() == Ok(number))
    };
    label(row).is_some_and(|label| !is_number(label)) && (counts_from(0) || counts_from(1))
}

fn label(row: &Record) -> Option<&str> {
    row.filled().next()
}

/// Whether half of the cells after the label fit.
fn mostly(row: &Record, fits: impl Fn(&str) -> bool) -> bool {
    2 * row.filled().skip(1).filter(|cell| fits(cell)).count() + 1 >= row.width().max(2)
}

fn is_mostly_numbers(row: &Record) -> bool {
    mostly(row, is_number)
}

fn is_row_of_headings(row: &Record) -> bool {
    heading_score(row) > 0
        && mostly(row, |cell| {
            cell.chars().count() > 1 && Role::of(cell).is_some()
        })
}

fn names_weights(row: &Record, least_letters: usize) -> bool {
    let is_weight = |name: &str| {
        name.chars().count() >= least_letters && Role::of(name).is_some_and(Role::is_weight)
    };
    label(row).is_some_and(is_weight) && is_mostly_numbers(row)
}

fn transposed(rows: &[&Record]) -> Vec<Record> {
    let columns = rows.iter().map(|row| row.cells.len()).fold(0, usize::max);
    let line = rows[rows.len() - 1].line;
    let record = |column: usize| {
        let cells = rows
            .iter()
            .map(|row| row.cells.get(column).cloned().unwrap_or_default());
        Record {
            line,
            cells: cells.collect(),
        }
    };
    (0..columns)
        .map(record)
        .filter(|record| record.width() > 0)
        .collect()
}
