//! The reading as a code: whether a column of digits holds weights or codewords.

use compact_str::CompactString;
use hashbrown::HashSet;

use super::hints::{Hints, ReadAs, Refusal};
use super::numbers::unguarded;
use super::reader::Reader;
use super::record::{Record, Table};
use super::roles::Role;
use crate::coding_core::base::text::{counted, listed};

const DOTS: [char; 3] = ['.', '·', '•'];
const DASHES: [char; 4] = ['-', '–', '—', '−'];
/// The rows that a preview names.
const PREVIEWED: usize = 3;

fn is_bits(cell: &str) -> bool {
    let word = unguarded(cell);
    word == "ε" || (!word.is_empty() && word.bytes().all(|digit| b"01".contains(&digit)))
}

pub(crate) fn is_morse(cell: &str) -> bool {
    !cell.is_empty()
        && cell
            .chars()
            .all(|sign| DOTS.contains(&sign) || DASHES.contains(&sign))
}

pub(crate) fn is_bits_or_morse(cell: &str) -> bool {
    is_bits(cell) || is_morse(cell)
}

/// No one writes a weight with a leading zero, or in dots and dashes.
pub(crate) fn can_only_be_code<'a>(mut cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    let has_leading_zero =
        |cell: &str| unguarded(cell).len() > 1 && unguarded(cell).starts_with('0');
    if cells.clone().all(is_bits) {
        return cells.any(has_leading_zero);
    }
    // A column of dashes alone says that it is empty.
    cells.clone().all(is_morse)
        && cells.clone().any(|cell| cell.contains(DOTS))
        && cells.any(|cell| cell.contains(DASHES))
}

/// Without leading zeros, a code that wastes little has the word 0; plain counts seldom do. Nor
/// do three counts keep to 0 and 1, unless they are powers of ten.
fn may_be_code<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    if !cells.clone().all(is_bits) {
        return false;
    }
    let words: HashSet<&str> = cells.clone().map(unguarded).collect();
    let has_two_ones = |word: &&str| word.matches('1').count() > 1;
    let is_unlike_counts = words.contains("0") || words.iter().any(has_two_ones);
    words.len() > 2 && words.len() == cells.count() && is_unlike_counts
}

/// A cell as the digits of a codeword.
pub(crate) fn codeword(cell: &str) -> CompactString {
    if is_morse(cell) {
        return cell
            .chars()
            .map(|sign| if DOTS.contains(&sign) { '0' } else { '1' })
            .collect();
    }
    match unguarded(cell) {
        "ε" => CompactString::default(),
        word => word.into(),
    }
}

/// Moves the column that was taken for weights to the codewords or lengths, if that is what it
/// holds, and says what was understood.
pub(crate) fn settle(reader: &mut Reader, table: &mut Table) -> Result<(), Refusal> {
    match (reader.hints.read_as, table.weight) {
        (Some(ReadAs::Code), _) if table.codeword.is_none() => table.codeword = table.weight.take(),
        (Some(ReadAs::Lengths), _) if table.length.is_none() => table.length = table.weight.take(),
        (None, Some(column)) if table.codeword.is_none() && !is_headed(table, column) => {
            if can_only_be_code(table.column(column)) {
                table.codeword = table.weight.take();
            } else if may_be_code(table.column(column)) {
                doubt(reader, table, column)?;
            }
        }
        _ => {}
    }
    if let Some(column) = table.codeword {
        reader
            .notes
            .extend(what_was_understood(reader.hints, table, column));
    }
    Ok(())
}

fn is_headed(table: &Table, column: usize) -> bool {
    Role::of(table.heading.cell(column)).is_some_and(Role::is_content)
}

fn doubt(reader: &mut Reader, table: &Table, column: usize) -> Result<(), Refusal> {
    let cells = table
        .records
        .iter()
        .map(|record| record.cell(column).to_owned());
    let values = listed(cells, ", ", PREVIEWED);
    let ways = [
        reader.way("weights, to build a code for", |hints| {
            hints.read_as = Some(ReadAs::Weights)
        }),
        reader.way("codewords, to be judged", |hints| {
            hints.read_as = Some(ReadAs::Code)
        }),
    ];
    let mend = "they are taken as weights, and --as code reads a code";
    reader.doubt(format!("{values} may be weights or codewords"), mend, ways)
}

/// A spreadsheet that drops a codeword's zeros leaves its length as it was.
fn wrong_length(table: &Table, column: usize) -> Option<String> {
    let lengths = table.length?;
    let disagrees = |record: &&Record| {
        let length = record.cell(lengths).parse::<usize>();
        let word = record.cell(column);
        !word.is_empty() && length.is_ok_and(|length| length != codeword(word).chars().count())
    };
    let cited = table.records.iter().find(disagrees)?.citation();
    Some(format!(
        "{cited}, gives a length that its codeword does not have; were zeros lost?"
    ))
}

fn what_was_understood(hints: &Hints, table: &Table, column: usize) -> Vec<String> {
    let mut notes = Vec::new();
    if table.column(column).any(is_morse) {
        notes.push("a dot is read as 0, and a dash as 1".to_owned());
    }
    notes.extend(wrong_length(table, column));
    if hints.read_as.is_some() || table.is_own {
        return notes;
    }
    let words = counted(table.records.len(), "codeword");
    if table.weight.is_some() && !hints.has_method {
        notes.push(format!(
            "the table also has {words}, which the method custom judges"
        ));
    } else if table.weight.is_none() && !is_headed(table, column) {
        notes.push(format!("read as {words}; for weights, use --as weights"));
    }
    notes
}
