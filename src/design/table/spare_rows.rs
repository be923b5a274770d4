//! Rows that are no symbols: footnotes, a total, a count of the rows. Each is dropped with a note.

use super::code::{can_only_be_code, is_bits_or_morse};
use super::hints::Decimal;
use super::numbers::{is_about_one, is_number, rough_value};
use super::reader::Reader;
use super::record::{Record, Table};

const TOTALS: [&str; 11] = [
    "total",
    "totals",
    "grand total",
    "sum",
    "∑",
    "summe",
    "gesamt",
    "totale",
    "somme",
    "suma",
    "итого",
];
const FIGURES: [&str; 12] = [
    "entropy",
    "average",
    "avg",
    "mean",
    "median",
    "max",
    "maximum",
    "min",
    "minimum",
    "variance",
    "efficiency",
    "redundancy",
];
/// Rounded shares miss their total by up to this share of it; so do whole percentages.
const ROUNDING: f64 = 0.025;

fn bare_word(symbol: &str) -> &str {
    symbol.trim_matches(|c: char| c.is_whitespace() || matches!(c, ':' | '*' | '_'))
}

pub(crate) fn is_total(symbol: &str) -> bool {
    let word = bare_word(symbol);
    word == "Σ" || (word.len() < 16 && TOTALS.contains(&word.to_lowercase().as_str()))
}

/// Drops sentences under the table. A lone word is left, to be refused as a symbol with no weight.
pub(crate) fn drop_footnotes(reader: &mut Reader, table: &mut Table) {
    while let [.., before, last] = table.records.as_slice()
        && is_footnote(last, before)
    {
        reader
            .notes
            .push(format!("{}, is taken as a footnote", last.citation()));
        table.records.pop();
    }
}

fn is_footnote(record: &Record, before: &Record) -> bool {
    let Some(text) = record.filled().next().filter(|_| record.width() == 1) else {
        return false;
    };
    let is_set_apart =
        record.line > before.line + 1 || text.contains(':') || before.filled().any(is_total);
    text.contains(' ') && !is_number(text) && is_set_apart
}

/// A row right under the heading that only gives the units: `(count)`, `[%]`.
pub(crate) fn drop_units(reader: &mut Reader, table: &mut Table) {
    let (Some(weight), [first, _, ..], 1..) =
        (table.weight, &table.records[..], table.heading.line)
    else {
        return;
    };
    let is_bracketed = |cell: &str| cell.starts_with(['(', '[']) && cell.ends_with([')', ']']);
    let unit = first.cell(weight);
    let lacks_symbol = table
        .symbol
        .is_some_and(|symbol| first.name(symbol).is_empty());
    let is_unit = lacks_symbol || is_bracketed(unit) || unit == "%";
    if is_unit && !unit.is_empty() && !unit.contains(char::is_numeric) {
        reader
            .notes
            .push(format!("{}, is taken as the units", first.citation()));
        table.records.remove(0);
    }
}

/// Under a code with no weights, a last row that is called a total and has no codeword.
pub(crate) fn drop_total_of_code(reader: &mut Reader, table: &mut Table) {
    let (Some(symbol), Some(column), [others @ .., last]) = (
        table.symbol,
        table.weight.or(table.codeword),
        &table.records[..],
    ) else {
        return;
    };
    let words = others.iter().map(|record| record.cell(column));
    let is_code = table.weight.is_none() || can_only_be_code(words);
    if is_code && is_total(last.name(symbol)) && !is_bits_or_morse(last.cell(column)) {
        reader.notes.push(format!(
            "{}, is taken as a total, and is dropped",
            last.citation()
        ));
        table.records.pop();
    }
}

/// Figures worked out under a table: its entropy, a mean. They go if the rows above are whole
/// without them, and are otherwise kept with a note, as they may be words.
pub(crate) fn drop_summary(reader: &mut Reader, table: &mut Table, decimal: Decimal) {
    let (Some(symbol), Some(weight)) = (table.symbol, table.weight) else {
        return;
    };
    let names_figure = |record: &&Record| is_figure(record.name(symbol));
    let count = table
        .records
        .iter()
        .rev()
        .take(FIGURES.len())
        .take_while(names_figure)
        .count();
    for start in (table.records.len() - count..table.records.len()).filter(|&start| start > 1) {
        let (rows, figures) = table.records.split_at(start);
        let value = |record: &Record| rough_value(record.cell(weight), decimal).unwrap_or_default();
        let sum: f64 = rows.iter().map(value).sum();
        let is_word = |record: &Record| record.name(symbol).chars().count() > 2;
        let are_whole =
            (sum - 1.0).abs() < 1e-6 && value(&figures[0]) > 0.0 && value(&rows[0]) < 1.0;
        let follows_total = is_total(rows[start - 1].name(symbol));
        let stand_out = is_word(&figures[0]) && !rows.iter().any(is_word);
        if are_whole || follows_total || stand_out {
            for figure in table.records.split_off(start) {
                let cited = figure.citation();
                reader.notes.push(format!(
                    "{cited}, is a figure and no symbol, and is dropped; --keep-rows keeps it"
                ));
            }
            return;
        }
        if is_word(&figures[0]) {
            let cited = figures[0].citation();
            reader.notes.push(format!(
                "{cited}, is taken as a symbol; if it only sums up the rows, delete it"
            ));
            return;
        }
    }
}

fn is_figure(name: &str) -> bool {
    let lower = bare_word(name).to_lowercase();
    let first_word = lower.split([' ', '(', '.']).next().unwrap_or_default();
    FIGURES.contains(&first_word) || ["H", "L", "H(X)", "η"].contains(&name)
}

/// The last row or the first, if it is called a total or has no name, and is the sum of the others.
pub(crate) fn drop_total(reader: &mut Reader, table: &mut Table, decimal: Decimal) {
    let (Some(symbol), Some(weight), 2..) = (table.symbol, table.weight, table.records.len())
    else {
        return;
    };
    let is_greek = |name: &str| {
        name != "Σ" && name.chars().count() == 1 && name.starts_with(|c| ('Α'..='ω').contains(&c))
    };
    for at in [table.records.len() - 1, 0] {
        let record = &table.records[at];
        let name = record.name(symbol);
        let is_named = is_total(name) && !(name == "Σ" && table.column(symbol).any(is_greek));
        if !is_named && !name.is_empty() {
            continue;
        }
        let is_sum = match rough_value(record.cell(weight), decimal) {
            Some(total) => sums_to(total, &other_values(table, at, weight, decimal)),
            None => is_named && at > 0,
        };
        let cited = record.citation();
        if is_sum {
            let note = format!(
                "{cited}, is the total of the others, and is dropped; --keep-rows keeps it"
            );
            reader.notes.push(note);
            table.records.remove(at);
            return;
        }
        if is_named {
            reader.notes.push(format!(
                "{cited}, is not the sum of the others, so it is kept as a symbol"
            ));
        }
    }
}

fn other_values(table: &Table, at: usize, column: usize, decimal: Decimal) -> Vec<f64> {
    let others = table.records[..at].iter().chain(&table.records[at + 1..]);
    others
        .filter_map(|record| rough_value(record.cell(column), decimal))
        .collect()
}

fn sums_to(total: f64, values: &[f64]) -> bool {
    let are_counts = total != 100.0 && values.iter().all(|value| value.fract() == 0.0);
    let tolerance = if are_counts { 1e-12 } else { ROUNDING };
    (total - values.iter().sum::<f64>()).abs() <= total * tolerance
}

/// A first row that tells of the others: `Total letters: 8400`, or their number.
pub(crate) fn drop_preamble(reader: &mut Reader, table: &mut Table, decimal: Decimal) {
    let (Some(weight), [first, _, _, ..]) = (table.weight, table.records.as_slice()) else {
        return;
    };
    let tells_a_total = table.symbol.is_some_and(|symbol| {
        let name = first.cell(symbol);
        name.contains(' ') && name.split(' ').any(is_total)
    });
    let rest = table.records.len() - 1;
    let counts_the_rows = table.symbol.is_none() && first.cell(weight).parse() == Ok(rest);
    if !tells_a_total && !counts_the_rows {
        return;
    }
    let Some(own) = rough_value(first.cell(weight), decimal) else {
        return;
    };
    let others = other_values(table, 0, weight, decimal);
    let are_shares = own > 1.0 && is_about_one(others.iter().sum());
    let cited = first.citation();
    if are_shares || (tells_a_total && sums_to(own, &others)) {
        reader.notes.push(format!(
            "{cited}, is taken as a title; --keep-rows keeps it"
        ));
        table.records.remove(0);
    } else if tells_a_total || (rest > 2 && others.iter().all(|&other| other > 2.0 * own)) {
        reader.notes.push(format!(
            "{cited}, is taken as a weight; if it only tells of the rows, delete it"
        ));
    }
}
