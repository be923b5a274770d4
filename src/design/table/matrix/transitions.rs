//! A matrix given as a list of its transitions.

use std::mem;

use hashbrown::HashMap;

use crate::coding_core::base::Alphabet;
use crate::coding_core::base::limits::MARKOV_SYMBOLS;
use crate::coding_core::base::text::quoted;
use crate::coding_core::source::too_many_contexts;
use crate::design::row::SourceRow;
use crate::design::table::hints::{Decimal, Refusal};
use crate::design::table::numbers::{any_rough_value, is_about_one, plain};
use crate::design::table::reader::Reader;
use crate::design::table::record::{Record, Table, TableCell};
use crate::design::table::rows::{self, Lined};

/// The symbol and the context of `b|a`.
fn condition(pair: &Record) -> Option<(&str, &str)> {
    let parts = pair.name(0).split_once('|');
    parts.filter(|(symbol, context)| !symbol.is_empty() && !context.is_empty())
}

/// Whether the pairs are such as P(b|a) = 0.1, and sum to 1 for each of several contexts.
pub(crate) fn are_conditional(pairs: &[Record]) -> bool {
    let mut sums: HashMap<&str, f64> = HashMap::new();
    for pair in pairs {
        let Some(((_, context), value)) = condition(pair).zip(any_rough_value(pair.cell(1))) else {
            return false;
        };
        *sums.entry(context).or_default() += value;
    }
    sums.len() > 1 && sums.into_values().all(is_about_one)
}

pub(crate) fn of_conditionals(mut pairs: Vec<Record>) -> Table {
    for pair in &mut pairs {
        let (symbol, context) = condition(pair).unwrap_or_default();
        let weight = TableCell::bare(pair.cell(1));
        pair.cells = vec![
            TableCell::quoted(symbol),
            weight,
            TableCell::quoted(context),
        ];
    }
    Table {
        records: pairs,
        symbol: Some(0),
        weight: Some(1),
        context: Some(2),
        ..Table::default()
    }
}

/// A row for each context and symbol, in any order, as prefixlab's own CSV has them. The rows
/// without a context are those of a message's first symbol.
pub(crate) fn read_transitions(
    reader: &Reader,
    table: &Table,
    decimal: Decimal,
) -> Result<Lined, Refusal> {
    let name = |record: &Record, column: Option<usize>| {
        column
            .map(|column| rows::symbol(table, record, column))
            .unwrap_or_default()
    };
    let mut states = Alphabet::with_capacity(0);
    let mut lines = Vec::new();
    for record in &table.records {
        let context = name(record, table.context);
        if !context.is_empty() && states.intern(&context) as usize == lines.len() {
            lines.push(record.line);
        }
    }
    if states.len() > MARKOV_SYMBOLS {
        return Err(reader.locate(0, too_many_contexts()));
    }
    let mut matrix = vec![vec![None; states.len()]; states.len()];
    for record in &table.records {
        let Some(from) = states.find(&name(record, table.context)) else {
            continue;
        };
        let symbol = name(record, table.symbol);
        let Some(to) = states.find(&symbol) else {
            let cause = format!("{} is never the context", quoted(&symbol));
            return Err(reader.refuse(record.line, cause, "add the rows of what follows it"));
        };
        let weight = table
            .weight
            .map(|column| plain(record.cell(column), decimal));
        if mem::replace(&mut matrix[from as usize][to as usize], weight).is_some() {
            let cause = format!("{} is given twice in this context", quoted(&symbol));
            return Err(reader.refuse(record.line, cause, "keep one of the rows"));
        }
    }
    let mut lined = Lined::default();
    for ((state, next), line) in states.names().zip(matrix).zip(lines) {
        let next = next.into_iter().map(|weight| weight.unwrap_or("0".into()));
        lined.push(SourceRow::markov(state, next.collect()), line);
    }
    Ok(lined)
}
