//! Whether a grid is a matrix, and whether its rows or its columns are the states before.

use super::labelled;
use super::square::Square;
use crate::coding_core::base::text::counted;
use crate::design::row::SourceRow;
use crate::design::table::heading::from_and_to;
use crate::design::table::hints::{ReadAs, Refusal};
use crate::design::table::numbers::{any_rough_value, is_about_one, plain};
use crate::design::table::reader::Reader;
use crate::design::table::record::Record;
use crate::design::table::rows::Lined;

pub(crate) fn not_square(reader: &Reader) -> Refusal {
    let mend = "give as many rows of numbers as there are numbers in a row";
    reader.refuse(0, "this is no transition matrix", mend)
}

/// `None` for a table that is no matrix.
pub(crate) fn read(reader: &mut Reader, records: &[Record]) -> Result<Option<Lined>, Refusal> {
    let is_asked_for = reader.hints.read_as == Some(ReadAs::Matrix);
    if !is_asked_for && (reader.hints.read_as.is_some() || reader.hints.names_a_column()) {
        return Ok(None);
    }
    let tidied = labelled::tidied(reader, records)?;
    let records = tidied.as_deref().unwrap_or(records);
    let square = Square::find(records);
    let order = square.as_ref().and_then(Square::column_order);
    match (square, order) {
        (Some(square), Some(order)) => read_square(reader, &square, &order, is_asked_for),
        _ if !is_asked_for => Ok(None),
        // A list of transitions is read by its columns.
        _ if records.iter().any(|record| from_and_to(record).is_some()) => Ok(None),
        (Some(_), _) => {
            let cause = "the rows and the columns of this matrix name different states";
            Err(reader.refuse(0, cause, "give the columns the names of the rows"))
        }
        (None, _) => Err(not_square(reader)),
    }
}

/// `order` has the column of each row's state.
fn read_square(
    reader: &mut Reader,
    square: &Square,
    order: &[usize],
    is_asked_for: bool,
) -> Result<Option<Lined>, Refusal> {
    let sums = Sums::of(square);
    let is_certain = square.is_labelled_twice() || is_asked_for;
    // Beside names alone, columns that sum to 1 are rather several distributions. The symbols 0
    // and 1 beside their probabilities also make two columns that sum to 1.
    let is_bare = square.first_column == 0 && !sums.may_be_bits;
    let sums_by_columns = !sums.by_rows && sums.by_columns && (is_certain || is_bare);
    let is_turned = sums_by_columns || square.says_columns_are_before;
    if !(sums.by_rows || is_turned || is_certain) {
        return Ok(None);
    }
    for title in square.titles {
        reader
            .notes
            .push(format!("{}, is taken as a title", title.citation()));
    }
    let size = square.rows.len();
    if is_turned {
        let why = if sums_by_columns {
            "only its columns sum to 1"
        } else {
            "its corner says so"
        };
        reader.notes.push(format!(
            "each column of this matrix is read as the state before, as {why}"
        ));
    } else if !is_certain {
        let states = counted(size, "state");
        reader
            .notes
            .push(format!("read as the transition matrix of {states}"));
    }
    let decimal = square.decimal_mark(reader)?;
    let cell = |from: usize, to: usize| {
        if is_turned {
            square.cell(to, order[from])
        } else {
            square.cell(from, order[to])
        }
    };
    let mut lined = Lined::default();
    for (from, name) in square.states().into_iter().enumerate() {
        let next = (0..size).map(|to| plain(cell(from, to), decimal)).collect();
        lined.push(SourceRow::markov(name, next), square.rows[from].line);
    }
    Ok(Some(lined))
}

/// Which way a square sums to 1.
struct Sums {
    by_rows: bool,
    by_columns: bool,
    may_be_bits: bool,
}

impl Sums {
    fn of(square: &Square) -> Self {
        let size = square.rows.len();
        let mut rows = vec![0.0; size];
        let mut columns = vec![0.0; size];
        let mut has_zero = false;
        for (row, row_sum) in rows.iter_mut().enumerate() {
            for (column, column_sum) in columns.iter_mut().enumerate() {
                let value = any_rough_value(square.cell(row, column)).unwrap_or(f64::NAN);
                *row_sum += value;
                *column_sum += value;
                has_zero |= value == 0.0;
            }
        }
        Self {
            by_rows: rows.into_iter().all(is_about_one),
            by_columns: columns.into_iter().all(is_about_one),
            may_be_bits: size == 2 && has_zero,
        }
    }
}
