//! A grid whose heading repeats the names of its rows is a matrix, whatever else it holds. This
//! takes out totals and other columns, and refuses what is wrong by name.

use hashbrown::HashMap;

use super::square::MOST_ROWS_ABOVE;
use super::square::is_title;
use crate::coding_core::base::limits::MARKOV_SYMBOLS;
use crate::coding_core::base::text::quoted;
use crate::design::table::hints::Refusal;
use crate::design::table::numbers::{any_rough_value, is_about_one, is_number};
use crate::design::table::reader::Reader;
use crate::design::table::record::{Record, TableCell};
use crate::design::table::roles::Role;
use crate::design::table::spare_rows::is_total;

/// What people put for a transition that never happens.
const BLANKS: [&str; 4] = ["", "-", "–", "—"];

struct Labelled<'a> {
    titles: &'a [Record],
    heading: &'a Record,
    /// 1 if the heading has no cell over the rows' labels.
    shift: usize,
    label_column: usize,
    /// Each row, with the column of its state if there is one.
    rows: Vec<(&'a Record, Option<usize>)>,
}

/// The titles, a heading and a clean square, with the columns in the order of the rows. `None` if
/// the labels show no matrix.
pub(crate) fn tidied(
    reader: &mut Reader,
    records: &[Record],
) -> Result<Option<Vec<Record>>, Refusal> {
    let Some(grid) = Labelled::find(records) else {
        return Ok(None);
    };
    let states = grid.states(reader)?;
    let columns: Vec<usize> = states.iter().map(|&(_, column)| column).collect();
    grid.drop_other_columns(reader, &states, &columns)?;
    let label = |row: &Record| TableCell::quoted(grid.label(row));
    let labels = states.iter().map(|(row, _)| label(row));
    let mut tidied = grid.titles.to_vec();
    tidied.push(Record {
        line: grid.heading.line,
        cells: [TableCell::bare(grid.title(grid.label_column))]
            .into_iter()
            .chain(labels)
            .collect(),
    });
    for (row, _) in &states {
        let mut cells = vec![label(row)];
        for &column in &columns {
            cells.push(grid.number(reader, row, column, &columns)?);
        }
        tidied.push(Record {
            line: row.line,
            cells,
        });
    }
    let has_blank = |row: &Record| {
        columns
            .iter()
            .any(|&column| BLANKS.contains(&row.cell(column)))
    };
    if let Some((row, _)) = states.iter().find(|(row, _)| has_blank(row)) {
        reader.notes.push(format!(
            "an empty cell, as in line {}, is read as 0",
            row.line
        ));
    }
    Ok(Some(tidied))
}

/// A state's name without "from" or "to", in lower case.
fn loosely(label: &str) -> String {
    let label = label.to_lowercase();
    let prefixes = ["from ", "from_", "to ", "to_", "→"];
    let bare = prefixes
        .iter()
        .find_map(|prefix| label.strip_prefix(prefix));
    bare.unwrap_or(&label).trim().to_owned()
}

impl<'a> Labelled<'a> {
    fn find(records: &'a [Record]) -> Option<Self> {
        if records.len() > MARKOV_SYMBOLS + 2 * MOST_ROWS_ABOVE {
            return None;
        }
        let last_column = records.last()?.last_filled()?;
        let headings = 0..records.len().min(MOST_ROWS_ABOVE);
        let places = headings.flat_map(|at| [0, 1, last_column].map(|column| (at, column)));
        places
            .map(|(at, column)| Self::at(records, at, column))
            .find(Self::is_matrix)
    }

    fn at(records: &'a [Record], heading_at: usize, label_column: usize) -> Self {
        let heading = &records[heading_at];
        let rows = &records[heading_at + 1..];
        let corner = heading.name(0);
        let lacks_corner = label_column == 0
            && rows
                .iter()
                .any(|row| loosely(row.name(0)) == loosely(corner))
            && rows.iter().any(|row| row.width() > heading.width())
            && !corner.is_empty();
        let shift = usize::from(lacks_corner);
        let labels = (shift..).zip(heading.cells.iter().map(TableCell::name));
        let labels = labels.filter(|&(column, label)| column != label_column && !label.is_empty());
        let exact: HashMap<&str, usize> = labels
            .clone()
            .map(|(column, label)| (label, column))
            .collect();
        let loose: HashMap<String, usize> = labels
            .map(|(column, label)| (loosely(label), column))
            .collect();
        let column_of = |row: &Record| {
            let state = row.name(label_column);
            exact
                .get(state)
                .or_else(|| loose.get(&loosely(state)))
                .copied()
        };
        Self {
            titles: &records[..heading_at],
            heading,
            shift,
            label_column,
            rows: rows.iter().map(|row| (row, column_of(row))).collect(),
        }
    }

    fn label(&self, row: &'a Record) -> &'a str {
        row.name(self.label_column)
    }

    fn title(&self, column: usize) -> &'a str {
        column
            .checked_sub(self.shift)
            .map_or("", |at| self.heading.name(at))
    }

    /// Most rows have their column. Numbers, and headings such as n and p, may match by chance.
    fn is_matrix(&self) -> bool {
        let named = self
            .rows
            .iter()
            .filter(|(row, _)| !is_total(self.label(row)) && row.width() > 1);
        let matched = named.clone().filter(|(_, column)| column.is_some());
        let labels: Vec<&str> = matched.clone().map(|(row, _)| self.label(row)).collect();
        let mut columns: Vec<usize> = matched.filter_map(|&(_, column)| column).collect();
        columns.sort_unstable();
        columns.dedup();
        let has_numbered_states = !is_number(self.title(self.label_column))
            && labels.iter().all(|label| label.parse::<u32>().is_ok())
            && labels.len() == named.clone().count();
        let is_name = |label: &&str| !is_number(label) && Role::of(label).is_none();
        columns.len() == labels.len()
            && labels.len() >= 2
            && 2 * labels.len() > named.count()
            && (labels.iter().any(is_name) || has_numbered_states)
            && self.titles.iter().all(is_title)
    }

    /// The rows of the states, each with its column.
    fn states(&self, reader: &mut Reader) -> Result<Vec<(&'a Record, usize)>, Refusal> {
        let mut states = Vec::new();
        for &(row, column) in &self.rows {
            let is_spare =
                (is_total(self.label(row)) || row.width() == 1) && !reader.hints.keeps_rows;
            match column {
                Some(column) if !is_spare || row.width() == 1 => states.push((row, column)),
                _ if is_spare => reader
                    .notes
                    .push(format!("{}, is no state, and is dropped", row.citation())),
                _ => {
                    let cause = format!(
                        "the state {} has no column in this matrix",
                        quoted(self.label(row))
                    );
                    return Err(reader.refuse(row.line, cause, "give a column the same name"));
                }
            }
        }
        Ok(states)
    }

    /// A column of numbers may go only if it is a total, or the rows sum to 1 without it.
    fn drop_other_columns(
        &self,
        reader: &mut Reader,
        states: &[(&Record, usize)],
        columns: &[usize],
    ) -> Result<(), Refusal> {
        let width = states
            .iter()
            .map(|(row, _)| row.cells.len())
            .fold(0, usize::max);
        let others =
            (0..width).filter(|column| *column != self.label_column && !columns.contains(column));
        for column in others {
            let cells = states.iter().map(|(row, _)| row.cell(column));
            if cells.clone().all(str::is_empty) {
                continue;
            }
            let name = match self.title(column) {
                "" => format!("column {}", column + 1),
                title => format!("the column {}", quoted(title)),
            };
            let is_spare = is_total(self.title(column))
                || column < self.label_column.min(columns[0])
                || !cells.clone().any(is_number)
                || states
                    .iter()
                    .all(|(row, _)| is_about_one(sum(row, columns)));
            if !is_spare {
                let cause = format!("{name} of this matrix has no row");
                return Err(reader.refuse(
                    self.heading.line,
                    cause,
                    "add the row of that state, or delete the column",
                ));
            }
            reader
                .notes
                .push(format!("{name} is no state, and is skipped"));
        }
        Ok(())
    }

    /// A blank is 0, unless the row's shares fall short of 1.
    fn number(
        &self,
        reader: &Reader,
        row: &Record,
        column: usize,
        columns: &[usize],
    ) -> Result<TableCell, Refusal> {
        let cell = row.cell(column);
        if is_number(cell) {
            return Ok(TableCell::bare(cell));
        }
        let is_blank = BLANKS.contains(&cell);
        let others = sum(row, columns);
        if is_blank && (others >= 1.0 || is_about_one(others)) {
            return Ok(TableCell::bare("0"));
        }
        let from = quoted(row.name(self.label_column));
        let to = quoted(self.title(column));
        let fault = if is_blank {
            "empty".to_owned()
        } else {
            format!("{}, which is no number", quoted(cell))
        };
        let cause =
            format!("the cell of this matrix in the row {from} and the column {to} is {fault}");
        Err(reader.refuse(row.line, cause, "write its probability, or 0"))
    }
}

fn sum(row: &Record, columns: &[usize]) -> f64 {
    columns
        .iter()
        .filter_map(|&column| any_rough_value(row.cell(column)))
        .sum()
}
