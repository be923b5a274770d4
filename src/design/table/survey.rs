//! What each column of a table looks like.

use super::code::{can_only_be_code, is_bits_or_morse};
use super::heading::{SAMPLE, is_index, sample};
use super::hints::{Hints, ReadAs};
use super::numbers::{any_rough_value, is_about_one, is_number};
use super::record::{Record, Table};
use super::roles::{Role, WIDEST};

/// Only so many columns are compared with each other.
const NARROW: usize = 16;

pub(crate) struct Survey {
    pub columns: Vec<ColumnKind>,
    /// The columns that hold something, and have no part yet.
    pub free: Vec<usize>,
}

pub(crate) struct ColumnKind {
    pub role: Option<Role>,
    /// More than half of its cells are numbers.
    pub is_numeric: bool,
    /// It numbers the rows, under an empty heading.
    pub is_unnamed_index: bool,
}

impl Survey {
    pub(crate) fn of(table: &Table, hints: &Hints) -> Self {
        let sample = sample(table);
        let count = sample
            .iter()
            .chain([&table.heading])
            .map(|record| record.cells.len())
            .fold(0, usize::max)
            .min(WIDEST);
        let has_cells =
            |&column: &usize| sample.iter().any(|record| !record.name(column).is_empty());
        let mut columns: Vec<ColumnKind> = (0..count)
            .map(|column| ColumnKind::of(table, column, hints))
            .collect();
        for (column, kind) in columns.iter_mut().enumerate().take(NARROW) {
            if kind.role.is_some_and(Role::is_weight)
                && (0..count.min(NARROW)).any(|terms| is_running_sum(sample, column, terms))
            {
                kind.role = Some(Role::Other);
            }
        }
        Self {
            columns,
            free: (0..count).filter(has_cells).collect(),
        }
    }

    pub(crate) fn with_role(&self, role: Role) -> Option<usize> {
        self.columns.iter().position(|kind| kind.role == Some(role))
    }
}

/// F(x) is headed like a frequency, but adds up the column of `terms`.
fn is_running_sum(rows: &[Record], column: usize, terms: usize) -> bool {
    let mut sum = 0.0;
    let adds_up = |row: &Record| {
        sum += any_rough_value(row.cell(terms)).unwrap_or(f64::NAN);
        any_rough_value(row.cell(column)).is_some_and(|own| (own - sum).abs() < 1e-9)
    };
    let differs = |row: &Record| row.cell(column) != row.cell(terms);
    column != terms
        && rows.len() > 2
        && rows.iter().all(adds_up)
        && rows.iter().any(differs)
        && !is_index(rows, column)
}

/// Whether another column holds probabilities, so that this one need not be the weights.
fn has_shares_beside(table: &Table, column: usize) -> bool {
    let sums_to_one = |other: usize| {
        let cells = table.column(other).take(SAMPLE);
        other != column && is_about_one(cells.filter_map(any_rough_value).sum())
    };
    (0..NARROW).any(sums_to_one)
}

impl ColumnKind {
    fn of(table: &Table, column: usize, hints: &Hints) -> Self {
        let title = table.heading.cell(column);
        let cells = table.column(column).take(SAMPLE);
        let numbers = cells.clone().filter(|cell| is_number(cell)).count();
        // "code" often heads character codes, so it holds codewords only if its cells agree. A
        // first column of bits holds symbols, such as blocks.
        let are_bits = cells.clone().all(is_bits_or_morse) && cells.clone().next().is_some();
        let is_called_code = title.to_lowercase().split(' ').any(|word| word == "code") && are_bits;
        let is_guessed = column > 0 && (hints.weight_column.is_none() || hints.wants_words());
        let has_long_word = cells.clone().any(|cell| cell.len() > 1 && is_number(cell));
        let stands_beside_weights =
            are_bits && has_long_word && column > 1 && has_shares_beside(table, column);
        let is_code = is_called_code
            || stands_beside_weights
            || (is_guessed && can_only_be_code(cells.clone()));
        let may_be_code = hints.read_as != Some(ReadAs::Weights);
        Self {
            role: Role::of(title).or((is_code && may_be_code).then_some(Role::Codeword)),
            is_numeric: 2 * numbers > cells.count(),
            is_unnamed_index: table.heading.line > 0
                && title.is_empty()
                && is_index(&table.records, column),
        }
    }
}
