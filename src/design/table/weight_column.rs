//! Chooses the column of weights.

use super::heading::{SAMPLE, is_index, sample};
use super::hints::{ReadAs, Refusal};
use super::matrix;
use super::numbers::any_rough_value;
use super::reader::{Reader, Way};
use super::record::{Record, Table};
use super::roles::Role;
use super::survey::Survey;
use crate::coding_core::base::text::{listed, quoted};

/// `None` for a table that has a code and no weights.
pub(crate) fn find(
    reader: &Reader,
    table: &Table,
    survey: &Survey,
    is_sideways: bool,
) -> Result<Option<usize>, Refusal> {
    let mut candidates = best_named(survey);
    if candidates.is_empty() {
        candidates = unnamed_candidates(reader, table, survey, is_sideways)?;
    }
    if let [first, others @ ..] = candidates.as_slice()
        && !others
            .iter()
            .all(|&other| are_proportional(sample(table), *first, other))
    {
        return Err(which_column(reader, table, &candidates));
    }
    let has_fractions = |&column: &usize| {
        table
            .column(column)
            .take(SAMPLE)
            .any(|cell| cell.contains(['.', ',', '%']))
    };
    let most_exact = candidates.into_iter().min_by_key(has_fractions);
    // With no column of numbers, the last is read, so that its first slip is reported.
    Ok(most_exact.or(survey.free.last().copied().filter(|_| !has_code(table))))
}

fn has_code(table: &Table) -> bool {
    table.codeword.or(table.length).is_some()
}

/// The columns of numbers that may be the weights, where no heading tells.
fn unnamed_candidates(
    reader: &Reader,
    table: &Table,
    survey: &Survey,
    is_sideways: bool,
) -> Result<Vec<usize>, Refusal> {
    let mut candidates = numeric(survey);
    let has_words = survey
        .free
        .iter()
        .any(|&column| !survey.columns[column].is_numeric);
    let has_symbols = table.symbol.is_some() || has_words;
    if let [first, _, ..] = candidates[..] {
        let numbers_the_symbols = has_symbols && is_index(sample(table), first);
        if is_sideways || numbers_the_symbols || survey.columns[first].is_unnamed_index {
            candidates.remove(0);
        }
    }
    if has_symbols {
        return Ok(candidates);
    }
    // Without a column of symbols, a column of numbers or of bits may be the symbols.
    if matches!(candidates[..], [only] if has_code(table) && is_index(sample(table), only)) {
        return Ok(Vec::new());
    }
    let is_unheaded = |&column: &usize| table.heading.cell(column).is_empty();
    if !candidates.is_empty() && !reader.hints.wants_words() {
        candidates.extend(table.codeword.filter(is_unheaded));
    }
    if candidates.len() > 1 {
        return Err(which_column(reader, table, &candidates));
    }
    Ok(candidates)
}

/// Those with the most exact kind of heading; numbers go before text.
fn best_named(survey: &Survey) -> Vec<usize> {
    let rank = |column: usize| {
        let kind = &survey.columns[column];
        Some((!kind.is_numeric, kind.role.filter(|role| role.is_weight())?))
    };
    let best = survey.free.iter().filter_map(|&column| rank(column)).min();
    let is_best = |&column: &usize| best.is_some() && rank(column) == best;
    survey.free.iter().copied().filter(is_best).collect()
}

fn numeric(survey: &Survey) -> Vec<usize> {
    let fits = |&column: &usize| {
        let kind = &survey.columns[column];
        kind.is_numeric && kind.role != Some(Role::Other)
    };
    survey.free.iter().copied().filter(fits).collect()
}

fn which_column(reader: &Reader, table: &Table, candidates: &[usize]) -> Refusal {
    let describe = |&column: &usize| {
        let title = table.heading.cell(column);
        let example = if title.is_empty() {
            table.records[0].cell(column)
        } else {
            title
        };
        format!("column {} ({})", column + 1, quoted(example))
    };
    let way = |column: &usize| {
        let name = format!("the weights are in {}", describe(column));
        reader.way(name, |hints| {
            hints.weight_column = Some((column + 1).to_string())
        })
    };
    let names = listed(candidates.iter().map(describe), " or ", 4);
    let cause = format!("the table is ambiguous: the weights may be in {names}");
    let mut ways: Vec<Way> = candidates.iter().take(8).map(way).collect();
    let mut mend = "settle it with --weight-column".to_owned();
    if candidates.len() == table.records.len() {
        mend += ", or read a transition matrix with --as matrix";
        ways.push(reader.way("it is a transition matrix", |hints| {
            hints.read_as = Some(ReadAs::Matrix)
        }));
    }
    let Some((line, flaw)) = matrix::flaw(table, candidates) else {
        return reader.ask(0, cause, &mend, ways);
    };
    let cause = format!("this looks like a transition matrix, but {flaw}");
    let mend = "mend that, or take one column as the weights with --weight-column";
    reader.ask(line, cause, mend, ways)
}

/// Whether two columns give the same shares, to the rounding of a printed table.
fn are_proportional(records: &[Record], first: usize, second: usize) -> bool {
    let both = |record: &Record| {
        any_rough_value(record.cell(first)).zip(any_rough_value(record.cell(second)))
    };
    let pairs: Vec<(f64, f64)> = records.iter().filter_map(both).collect();
    let first_total: f64 = pairs.iter().map(|(own, _)| own).sum();
    let second_total: f64 = pairs.iter().map(|(_, other)| other).sum();
    let tolerance = 0.05 / pairs.len().max(8) as f64;
    let agrees =
        |(own, other): &(f64, f64)| (own / first_total - other / second_total).abs() <= tolerance;
    pairs.len() > 1 && pairs.iter().all(agrees)
}
