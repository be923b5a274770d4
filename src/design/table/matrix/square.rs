//! A square of numbers, with or without labels.

use hashbrown::HashSet;

use crate::coding_core::base::limits::MARKOV_SYMBOLS;
use crate::design::table::decimal_mark::decimal_mark_of;
use crate::design::table::hints::{Decimal, Refusal};
use crate::design::table::numbers::is_number;
use crate::design::table::reader::Reader;
use crate::design::table::record::{Record, TableCell};
use crate::design::table::roles::Role;

/// The titles and the row of labels that may stand above a matrix.
pub(crate) const MOST_ROWS_ABOVE: usize = 3;

/// A square of numbers at the foot of a table.
pub(crate) struct Square<'a> {
    pub titles: &'a [Record],
    pub rows: &'a [Record],
    /// The column of each row's first number: 1 if the rows have labels.
    pub first_column: usize,
    /// The labels of the columns.
    top: Option<Vec<&'a str>>,
    /// Its corner reads `to\from`.
    pub says_columns_are_before: bool,
}

/// Anything wider than a title is a row of some other table.
pub(super) fn is_title(record: &Record) -> bool {
    record.width() < 2 || !record.filled().any(is_number)
}

impl<'a> Square<'a> {
    pub(crate) fn find(records: &'a [Record]) -> Option<Self> {
        let width = records.last()?.last_filled()? + 1;
        // The larger square first: the top and left of a symmetric matrix would pass for labels.
        [0, 1]
            .into_iter()
            .find_map(|first_column| Self::of_size(records, width - first_column, first_column))
    }

    fn of_size(records: &'a [Record], size: usize, first_column: usize) -> Option<Self> {
        let start = records
            .len()
            .checked_sub(size)
            .filter(|&start| start <= MOST_ROWS_ABOVE)?;
        let (above, rows) = records.split_at(start);
        let end = first_column + size;
        let is_row = |row: &Record| {
            (first_column..end).all(|column| is_number(row.cell(column)))
                && row.cell(end).is_empty()
        };
        if !(2..=MARKOV_SYMBOLS).contains(&size) || !rows.iter().all(is_row) {
            return None;
        }
        let (titles, top) = match above.split_last() {
            Some((labels, titles)) if labels.width() >= size => {
                (titles, Some(last_names(labels, size)))
            }
            _ => (above, None),
        };
        titles.iter().all(is_title).then_some(Self {
            titles,
            rows,
            first_column,
            top,
            says_columns_are_before: above
                .last()
                .is_some_and(|labels| is_to_from(labels.cell(0))),
        })
    }

    pub(crate) fn is_labelled_twice(&self) -> bool {
        self.top.is_some() && self.first_column == 1
    }

    pub(crate) fn cell(&self, row: usize, column: usize) -> &'a str {
        self.rows[row].cell(self.first_column + column)
    }

    pub(crate) fn states(&self) -> Vec<String> {
        let name = |row: usize| match (&self.top, self.first_column) {
            (_, 1) => self.rows[row].name(0).to_owned(),
            (Some(top), _) => top[row].to_owned(),
            (None, _) => format!("s{}", row + 1),
        };
        (0..self.rows.len()).map(name).collect()
    }

    /// The column of each row's state; `None` if the labels do not match.
    pub(crate) fn column_order(&self) -> Option<Vec<usize>> {
        let Some(top) = &self.top else {
            return Some((0..self.rows.len()).collect());
        };
        // Numbers above unlabelled rows are one more row, and headings are no states.
        let is_no_state =
            |label: &&str| is_number(label) || (label.len() > 1 && Role::of(label).is_some());
        if self.first_column == 0 && top.iter().any(is_no_state) {
            return None;
        }
        let column_of = |state: &String| column_labelled(top, state);
        let order: Vec<usize> = self.states().iter().map(column_of).collect::<Option<_>>()?;
        let distinct: HashSet<usize> = order.iter().copied().collect();
        (distinct.len() == order.len()).then_some(order)
    }

    pub(crate) fn decimal_mark(&self, reader: &mut Reader) -> Result<Decimal, Refusal> {
        let numbers = |row: &'a Record| {
            row.cells[self.first_column..]
                .iter()
                .map(|cell| (row.line, cell.text.trim()))
        };
        decimal_mark_of(reader, self.rows.iter().flat_map(numbers), false)
    }
}

fn is_to_from(corner: &str) -> bool {
    let corner = corner.to_lowercase();
    corner.starts_with("to") && corner.ends_with("from")
}

/// Case counts only where it tells two labels apart.
fn column_labelled(labels: &[&str], state: &str) -> Option<usize> {
    if let Some(exact) = labels.iter().position(|&label| label == state) {
        return Some(exact);
    }
    let state = state.to_lowercase();
    labels
        .iter()
        .position(|label| label.to_lowercase() == state)
}

/// The last `count` filled cells of a row.
fn last_names(row: &Record, count: usize) -> Vec<&str> {
    let filled = row.cells.iter().filter(|cell| !cell.text.trim().is_empty());
    filled
        .skip(row.width() - count)
        .map(TableCell::name)
        .collect()
}
