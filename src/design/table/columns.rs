//! Tells which column of a table holds what.

use hashbrown::HashSet;

use super::heading::{SAMPLE, from_and_to, is_index, sample, take_heading};
use super::hints::{Delimiter, Refusal};
use super::numbers::is_number;
use super::reader::{Reader, Way};
use super::record::{Record, Table};
use super::roles::Role;
use super::survey::Survey;
use super::{sideways, weight_column};
use crate::coding_core::base::text::quoted;

/// The most columns of a block that is repeated side by side.
const WIDEST_BLOCK: usize = 8;

pub(crate) fn table(reader: &mut Reader, records: Vec<Record>) -> Result<Table, Refusal> {
    let turned = sideways::turned(&records);
    let is_sideways = turned.is_some();
    let mut records = turned.unwrap_or(records);
    let heading = take_heading(reader, &mut records)?;
    let (heading, records) = stacked(reader, heading, records);
    let is_own = is_own_heading(&heading);
    let mut table = Table {
        heading,
        records,
        is_own,
        ..Table::default()
    };
    assign(reader, &mut table, is_sideways)?;
    refuse_spilt_cell(reader, &table)?;
    Ok(table)
}

/// A long table that is printed in blocks side by side, each under the same headings, as one.
fn stacked(
    reader: &mut Reader,
    mut heading: Record,
    records: Vec<Record>,
) -> (Record, Vec<Record>) {
    let titles: Vec<&str> = (0..heading.cells.len())
        .map(|column| heading.cell(column))
        .collect();
    let repeats_after = |&width: &usize| {
        let is_repeated = titles
            .iter()
            .zip(&titles[width..])
            .all(|(one, next)| one == next);
        is_repeated && !titles[0].is_empty() && titles[0] != titles[1] && width + 1 < titles.len()
    };
    let Some(width) = (2..titles.len().min(WIDEST_BLOCK)).find(repeats_after) else {
        return (heading, records);
    };
    let mut stacked = Vec::new();
    for start in (0..titles.len()).step_by(width) {
        stacked.extend(records.iter().map(|record| {
            Record {
                line: record.line,
                cells: record
                    .cells
                    .iter()
                    .skip(start)
                    .take(width)
                    .cloned()
                    .collect(),
            }
        }));
    }
    stacked.retain(|record| record.width() > 0);
    reader
        .notes
        .push("the blocks that stand side by side are read one after the other".to_owned());
    heading.cells.truncate(width);
    (heading, stacked)
}

/// Of several columns of codewords, the first, unless the user names one.
fn codeword_column(
    reader: &mut Reader,
    table: &Table,
    survey: &Survey,
) -> Result<Option<usize>, Refusal> {
    if let Some(named) = hinted(
        reader,
        reader.hints.codeword_column.as_deref(),
        table,
        survey,
    )? {
        return Ok(Some(named));
    }
    let is_code = |&column: &usize| survey.columns[column].role == Some(Role::Codeword);
    let columns: Vec<usize> = (0..survey.columns.len()).filter(is_code).collect();
    if columns.len() > 1 {
        let way = |column: &usize| {
            let number = (column + 1).to_string();
            let name = format!(
                "the code in column {number} {}",
                table.heading.cell(*column)
            );
            reader.way(name, |hints| hints.codeword_column = Some(number))
        };
        let ways: Vec<Way> = columns.iter().map(way).collect();
        let mend = "the first is read, and --codeword-column names another";
        reader.doubt(
            format!("the table holds {} codes", columns.len()),
            mend,
            ways,
        )?;
    }
    Ok(columns.first().copied())
}

/// Whether it is the heading of prefixlab's own CSV.
fn is_own_heading(heading: &Record) -> bool {
    let titles = heading.filled().filter(|&title| title != "context");
    titles.take(3).eq(["symbol", "weight", "probability"])
}

fn assign(reader: &mut Reader, table: &mut Table, is_sideways: bool) -> Result<(), Refusal> {
    let mut survey = Survey::of(table, reader.hints);
    let codeword = codeword_column(reader, table, &survey)?;
    let (from, to) = from_and_to(&table.heading).unzip();
    let length = survey
        .with_role(Role::Length)
        .filter(|&column| survey.columns[column].is_numeric);
    let context = survey
        .with_role(Role::Context)
        .filter(|_| table.is_own)
        .or(from);
    let hinted_weight = hinted(
        reader,
        reader.hints.weight_column.as_deref(),
        table,
        &survey,
    )?;
    let hinted_symbol = hinted(
        reader,
        reader.hints.symbol_column.as_deref(),
        table,
        &survey,
    )?;
    let codeword =
        codeword.filter(|&column| Some(column) != hinted_weight && Some(column) != hinted_symbol);
    let symbol = hinted_symbol
        .or(to)
        .or_else(|| named_symbols(&survey, hinted_weight));
    survey.free.retain(|&column| {
        let is_other_code =
            codeword.is_some() && survey.columns[column].role == Some(Role::Codeword);
        !is_other_code && ![symbol, codeword, length, context].contains(&Some(column))
    });
    table.symbol = symbol;
    table.codeword = codeword;
    table.length = length;
    table.context = context;
    table.weight = match hinted_weight {
        Some(column) => Some(column),
        None => weight_column::find(reader, table, &survey, is_sideways)?,
    };
    if table.symbol.is_none() {
        table.symbol = likeliest_symbols(table, &survey);
    }
    Ok(())
}

/// By heading, or by number from 1.
fn hinted(
    reader: &Reader,
    name: Option<&str>,
    table: &Table,
    survey: &Survey,
) -> Result<Option<usize>, Refusal> {
    let Some(name) = name else { return Ok(None) };
    let count = survey.columns.len();
    let wanted = name.trim().to_lowercase();
    let by_heading = (0..count).find(|&column| table.heading.cell(column).to_lowercase() == wanted);
    let by_number = (0..count).find(|column| name.parse() == Ok(column + 1));
    by_heading.or(by_number).map(Some).ok_or_else(|| {
        let mend = format!("give a heading, or a number from 1 to {count}");
        reader.refuse(
            table.heading.line,
            format!("there is no column {}", quoted(name)),
            &mend,
        )
    })
}

/// R heads a vector "x" beside its row numbers, and that is no column of symbols.
fn named_symbols(survey: &Survey, weight: Option<usize>) -> Option<usize> {
    let is_lone_vector = matches!(
        survey.columns.as_slice(),
        [index, values] if index.is_unnamed_index && values.is_numeric
    );
    if is_lone_vector {
        return None;
    }
    let named = (0..survey.columns.len()).filter(|&column| {
        survey.columns[column].role == Some(Role::Symbol) && Some(column) != weight
    });
    named.min_by_key(|&column| survey.columns[column].is_numeric)
}

/// Best is a column of distinct words; worst one that is headed as something else.
fn likeliest_symbols(table: &Table, survey: &Survey) -> Option<usize> {
    let sample = sample(table);
    let is_other_weight = |column: usize| {
        let kind = &survey.columns[column];
        kind.is_numeric && kind.role.is_some_and(Role::is_weight)
    };
    let others = survey
        .free
        .iter()
        .copied()
        .filter(|&column| Some(column) != table.weight && !is_other_weight(column));
    others.min_by_key(|&column| {
        let kind = &survey.columns[column];
        let distinct: HashSet<&str> = table.column(column).take(SAMPLE).collect();
        let has_repeats = distinct.len() + 1 < sample.len();
        [
            kind.role == Some(Role::Other),
            has_repeats,
            kind.is_numeric,
            is_index(sample, column),
        ]
    })
}

/// One cell too many, as from an unquoted 1,234, would shift the row.
fn refuse_spilt_cell(reader: &Reader, table: &Table) -> Result<(), Refusal> {
    let narrowest = sample(table).iter().map(|record| record.cells.len()).min();
    let end = match table.heading.line {
        0 => narrowest.unwrap_or_default(),
        _ => table.heading.cells.len(),
    };
    if reader.delimiter != Delimiter::Comma || table.weight.is_none_or(|weight| weight + 1 != end) {
        return Ok(());
    }
    let Some(record) = table
        .records
        .iter()
        .find(|record| is_number(record.cell(end)))
    else {
        return Ok(());
    };
    let cells: Vec<&str> = record.cells.iter().map(|cell| cell.text.as_str()).collect();
    let cause = format!("{} has a cell too many", quoted(&cells.join(",")));
    Err(reader.refuse(record.line, cause, "put a number with a comma in quotes"))
}
