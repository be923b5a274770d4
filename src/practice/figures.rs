//! Questions on a code's metrics, which many topics share.

use std::collections::BTreeSet;
use std::f64::consts::{LN_2, LOG10_2};

use super::inputs::lengths;
use super::question::Question;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Number, Progress, digit_string};
use crate::coding_core::explain::{bits_per_digit, digit_name};

/// A longer encoding is a test of typing.
const MOST_DIGITS: usize = 40;

/// Adds the mistakes of any figure that is made of logarithms.
pub(super) fn in_bits(label: impl Into<String>, bits: &Number) -> Question {
    let scaled = |factor| bits.times(&Number::rounded(factor));
    Question::rounded(label, bits.clone())
        .knowing_number(scaled(LN_2), "That is in nats: use log₂, not ln.")
        .knowing_number(
            scaled(LOG10_2),
            "That is with logarithms to base 10: divide by log 2 to get bits.",
        )
        .knowing_number(
            scaled(-1.0),
            "The sign is lost: log₂ p is negative, so take log₂(1/p).",
        )
}

pub(super) fn entropy(analysis: &Analysis) -> Option<Question> {
    let entropy = analysis.metrics().entropy.as_ref()?;
    let weights = analysis.source.weights(None);
    let information = |row| weights.probability(row).information();
    let question = in_bits("H", entropy)
        .named("entropy")
        .asking("Find the entropy H in bits per symbol")
        .hinting("H = Σ p·log₂(1/p), with a term for each symbol, and log₂ x = ln x ÷ ln 2.")
        .advising("check each term p·log₂(1/p), and that the p add up to 1")
        .knowing_number(
            Number::share(1, weights.len()).information(),
            "That is the entropy of equally likely symbols, and these are not.",
        )
        .knowing_number(
            Number::sum((0..weights.len()).filter_map(information)),
            "That adds up the informations: weight each by its probability first.",
        )
        .knowing_number(
            entropy.times(&Number::int(analysis.options.block)),
            "That is per block: divide by the symbols in a block.",
        )
        .knowing_number(
            entropy.over(&bits_per_digit(analysis.options.radix)),
            "That is in the code's own digits, and bits are asked for.",
        );
    Some(question)
}

/// Of a code with a word for each symbol, or for each block.
pub(super) fn mean_length(code: &Analysis) -> Option<Question> {
    let rate = code.metrics().rate.as_ref()?;
    let block = Number::int(code.options.block);
    let lengths = lengths(code);
    let plain_mean = Number::share(lengths.iter().sum(), lengths.len());
    let weights = code.source.weights(None);
    let (label, title) = match code.options.block {
        1 => ("L", "mean length L"),
        _ => ("rate", "rate"),
    };
    let unit = digit_name(code.options.radix);
    let question = Question::rounded(label, rate.clone())
        .named("rate")
        .asking(format!("Find the {title} in {unit}s per symbol"))
        .hinting("Multiply each codeword's length by its probability, and add up.")
        .advising("check each product of a probability and a length")
        .knowing_number(
            rate.times(&block),
            "That is per block: divide by the symbols in a block.",
        )
        .knowing_number(
            plain_mean.over(&block),
            "That is the plain mean of the lengths: weight each by its probability.",
        )
        .knowing_number(
            (weights.are_counts).then(|| rate.times(&Number::whole(&weights.total))),
            "That is the total over all the counts: divide by their sum.",
        )
        .knowing_number(
            code.in_bits(rate),
            format!("That is in bits, and {unit}s are asked for."),
        )
        .knowing_number(
            code.metrics().entropy.clone(),
            "That is the entropy, the least that any code needs: use this code's own lengths.",
        );
    Some(question)
}

pub(super) fn efficiency(code: &Analysis) -> Option<Question> {
    let efficiency = code.efficiency()?;
    let one = Number::int(1);
    let question = Question::rounded("efficiency", efficiency.clone())
        .asking("Find the efficiency, the entropy's share of the bits sent")
        .hinting("Divide H by what the code sends for a symbol, with both in bits.")
        .advising("divide H by the bits sent for a symbol")
        .knowing_number(
            one.over(efficiency),
            "That is upside down: an efficiency is never above 1.",
        )
        .knowing_number(
            one.minus(efficiency),
            "That is the share that is wasted, and not the share that is used.",
        )
        .knowing_number(
            efficiency.times(&bits_per_digit(code.options.radix)),
            format!(
                "That divides bits by {}s: each holds log₂ {} bits.",
                digit_name(code.options.radix),
                code.options.radix
            ),
        )
        .knowing_number(
            efficiency.over(&Number::int(code.options.block)),
            "That sets a symbol's entropy against a whole block's length.",
        );
    Some(question)
}

/// L, H and the efficiency.
pub(super) fn of_symbol_code(code: &Analysis) -> impl Iterator<Item = Question> + use<> {
    let questions = [mean_length(code), entropy(code), efficiency(code)];
    questions.into_iter().flatten()
}

pub(super) fn kraft_sum(analysis: &Analysis, lengths: &[usize]) -> Option<Question> {
    let radix = analysis.options.radix as usize;
    let share = |radix, &length: &usize| Number::share(1, radix).pow(length);
    let distinct = BTreeSet::from_iter(lengths);
    let question = Question::rounded("Kraft sum", analysis.metrics().kraft_sum.clone()?)
        .named("kraft_sum")
        .asking("Find the Kraft sum")
        .hinting(format!(
            "A word of length n takes {radix}^−n of the code tree. Add that up over all the words."
        ))
        .advising(format!("add {radix}^−length once for each word"))
        .knowing_number(
            Number::sum(lengths.iter().map(|length| share(2, length))),
            format!("That is the sum for a binary code, and this one has {radix} digits."),
        )
        .knowing_number(
            Number::sum(distinct.into_iter().map(|length| share(radix, length))),
            "That counts each length once: words of the same length each take their share.",
        );
    Some(question)
}

/// The encoding of the design's message, if it has one of a size to type.
pub(super) fn encoding(analysis: &Analysis, code: &Analysis) -> Option<Question> {
    let message = &analysis.message;
    let digits = code.coder().ok()?.digits(message, &Progress::default());
    let digits = digit_string(&digits.ok()?);
    let text = analysis.source.alphabet.text_label(message);
    let question = Question::digits("encoding", &digits, code.signs())
        .named("digits")
        .asking(format!("Encode the message {text}"))
        .hinting("Write the codewords one after another. Spaces between them do no harm.")
        .advising("go through the message from the left, a codeword at a time");
    (!message.is_empty() && digits.len() <= MOST_DIGITS).then_some(question)
}

/// `encoding`, where the rows of the table have already given each part of it.
pub(super) fn all_bits(analysis: &Analysis) -> Option<Question> {
    let whole = encoding(analysis, analysis)?;
    Some(whole.asking("Give all the bits sent").for_paper_if(true))
}
