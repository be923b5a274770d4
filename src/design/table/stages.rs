//! The stages of a reading, in order: unwrap the notation, split into cells, and try each reading.

use super::decimal_mark::decide_decimal_mark;
use super::hints::{Hints, ReadAs, Refusal};
use super::latex;
use super::lines::LINE_ENDS;
use super::notation::{self, list, literal};
use super::reader::Reader;
use super::record::{Cells, Record, Table};
use super::{cells, code, columns, matrix, rows, source_comment, spare_rows};
use crate::coding_core::base::{Error, ErrorKind, Remedy};
use crate::design::reading::Reading;

/// `label` names the text in messages.
pub(crate) fn read(text: &str, label: &str, hints: &Hints) -> Result<Reading, Refusal> {
    let mut reader = Reader::new(label, hints);
    if let Some(lined) = source_comment::read(&mut reader, text) {
        reader
            .notes
            .push("the exact source is read from the comment under the table".to_owned());
        return Ok(reading(reader, lined.judged_if_unweighted()));
    }
    let cells = match notation::unwrap(&mut reader, text)? {
        Some(cells) => cells,
        None => Cells::Grid(cells::split(&mut reader, text)?),
    };
    interpret(reader, cells)
}

/// The same for a text that was typed, which is first of all a list. A list's values stay as they
/// are typed, for the analysis to judge.
pub(crate) fn read_typed(text: &str, label: &str, hints: &Hints) -> Result<Reading, Refusal> {
    let is_one_line = !text.trim().contains(LINE_ENDS);
    let mut reader = Reader::new(label, hints);
    let plain = latex::plain_line(text);
    if is_one_line && let Some(cells) = literal::cells(&plain) {
        return interpret(reader, cells);
    }
    if is_one_line && !latex::is_tabular(text) {
        return match list::pairs(&plain, hints.wants_words()) {
            Ok(pairs) if list::is_sound(&pairs) => as_typed(reader, pairs),
            Ok(pairs) => match notation::among_other_text(&mut reader, text) {
                Ok(Some(cells)) => interpret(reader, cells),
                _ => as_typed(reader, pairs),
            },
            Err(_) if notation::is_json(text) => read(text, label, hints),
            Err(error) => match notation::among_other_text(&mut reader, text)? {
                Some(cells) => interpret(reader, cells),
                None => Err(reader.locate(0, error)),
            },
        };
    }
    let refusal = match read(text, label, hints) {
        Ok(reading) => return Ok(reading),
        Err(refusal) => refusal,
    };
    match list::pairs(&plain, hints.wants_words()) {
        Ok(pairs) if list::is_sound(&pairs) => as_typed(reader, pairs),
        _ => Err(refusal),
    }
}

fn as_typed(mut reader: Reader, pairs: Vec<Record>) -> Result<Reading, Refusal> {
    if matrix::are_conditional(&pairs) {
        return interpret(reader, Cells::Pairs(pairs));
    }
    let mut table = table_of_pairs(pairs);
    if reader.hints.read_as == Some(ReadAs::Matrix) {
        return Err(matrix::not_square(&reader));
    }
    code::settle(&mut reader, &mut table)?;
    let design = rows::typed_design(&table);
    Ok(Reading {
        design,
        notes: reader.notes,
    })
}

fn table_of_pairs(records: Vec<Record>) -> Table {
    Table {
        records,
        symbol: Some(0),
        weight: Some(1),
        ..Table::default()
    }
}

pub(crate) fn interpret(mut reader: Reader, cells: Cells) -> Result<Reading, Refusal> {
    let (Cells::Pairs(records) | Cells::Grid(records) | Cells::Known(Table { records, .. })) =
        &cells;
    if records.is_empty() {
        return Err(no_table(&reader));
    }
    let lined = match cells {
        Cells::Grid(records) => match matrix::read(&mut reader, &records)? {
            Some(lined) => lined,
            None => {
                let table = columns::table(&mut reader, records)?;
                refuse_sentence(&reader, &table)?;
                weights_or_code(&mut reader, table, true)?
            }
        },
        Cells::Pairs(records) if matrix::are_conditional(&records) => {
            weights_or_code(&mut reader, matrix::of_conditionals(records), false)?
        }
        Cells::Pairs(_) if reader.hints.read_as == Some(ReadAs::Matrix) => {
            return Err(matrix::not_square(&reader));
        }
        Cells::Pairs(records) => weights_or_code(&mut reader, table_of_pairs(records), false)?,
        Cells::Known(table) => weights_or_code(&mut reader, table, false)?,
    };
    if lined.len() == 0 {
        return Err(no_table(&reader));
    }
    Ok(reading(reader, lined))
}

fn no_table(reader: &Reader) -> Refusal {
    let mend = "give a symbol and its weight on each line";
    reader.refuse(0, "there is no table here", mend)
}

/// A line of prose with a number in it would pass for one symbol and its weight.
fn refuse_sentence(reader: &Reader, table: &Table) -> Result<(), Refusal> {
    match table.records.as_slice() {
        [only]
            if table.heading.line == 0
                && only.filled().flat_map(str::split_whitespace).count() > 4 =>
        {
            let error = Error::new(
                ErrorKind::Format,
                "this is a sentence, and no list of weights",
            );
            Err(reader.locate(0, error.with_remedy(Remedy::CountText)))
        }
        _ => Ok(()),
    }
}

fn reading(reader: Reader, lined: rows::Lined) -> Reading {
    Reading {
        design: lined.from(reader.label),
        notes: reader.notes,
    }
}

fn weights_or_code(
    reader: &mut Reader,
    mut table: Table,
    may_have_spare_rows: bool,
) -> Result<rows::Lined, Refusal> {
    let drops_rows = may_have_spare_rows && !table.is_own && !reader.hints.keeps_rows;
    if drops_rows {
        spare_rows::drop_footnotes(reader, &mut table);
        spare_rows::drop_units(reader, &mut table);
        spare_rows::drop_total_of_code(reader, &mut table);
    }
    code::settle(reader, &mut table)?;
    let decimal = decide_decimal_mark(reader, &table)?;
    if drops_rows {
        spare_rows::drop_summary(reader, &mut table, decimal);
        spare_rows::drop_total(reader, &mut table, decimal);
        spare_rows::drop_preamble(reader, &mut table, decimal);
    }
    if table.context.is_some() {
        return matrix::read_transitions(reader, &table, decimal);
    }
    rows::design(reader, table, decimal)
}
