//! Sums over a code's rows, written out term by term.

use std::ops::Range;

use crate::coding_core::analysis::model::Analysis;
use crate::coding_core::base::{Number, Symbol};
use crate::coding_core::explain::{Sentence, TERMS, digit_name, sentence};

/// Symbols per codeword of a symbol code; 1 for any other.
pub(crate) fn block(analysis: &Analysis) -> usize {
    analysis.options.block
}

/// Such as `bits/symbol`.
pub(crate) fn digits_per(analysis: &Analysis, what: &str) -> String {
    format!("{}s/{what}", digit_name(analysis.options.radix))
}

/// Of the rows that can occur, as many as a sum writes out, and one more.
pub(crate) fn possible_rows(analysis: &Analysis, rows: Range<usize>) -> Vec<usize> {
    let can_occur = |&row: &usize| analysis.inputs().information(row).is_finite();
    rows.filter(can_occur).take(TERMS + 1).collect()
}

pub(crate) fn all_rows(analysis: &Analysis) -> Range<usize> {
    0..analysis.inputs().row_count()
}

/// Σ p·value over the rows. Over counts it keeps them: (2·15 + 2·7)/22.
pub(crate) fn mean_of(
    analysis: &Analysis,
    rows: Range<usize>,
    value: impl Fn(usize) -> String,
) -> Sentence {
    let weights = analysis.source.weights(None);
    let rows = possible_rows(analysis, rows).into_iter();
    if weights.are_counts && analysis.spec().is_symbol_code() && block(analysis) == 1 {
        let terms = rows.map(|row| format!("{}·{}", value(row), weights.each[row]).into());
        return sentence!(
            "({sum})/{total}",
            sum = Sentence::sum(terms),
            total = weights.total.to_string()
        );
    }
    let term = |row| {
        sentence!(
            "{p}·{value}",
            p = analysis.inputs().probability(row),
            value = value(row)
        )
    };
    Sentence::sum(rows.map(term))
}

/// The rows of the code that is used after a symbol of a Markov source.
pub(crate) fn rows_after(analysis: &Analysis, context: usize) -> Range<usize> {
    let first = analysis
        .first_row_after(Some(context as Symbol))
        .unwrap_or_default();
    first..first + analysis.source.len()
}

/// Σ π·value over the contexts.
pub(crate) fn long_run_mean(shares: &[Number], value: impl Fn(usize) -> Number) -> Sentence {
    let term = |(context, share)| sentence!("{share}·{value}", share, value = value(context));
    Sentence::sum(shares.iter().enumerate().map(term))
}
