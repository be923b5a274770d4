//! What is measured on the lengths of the codewords.

use std::ops::Range;

use super::metric::{Figure, Metric};
use super::sums::{all_rows, block, digits_per, long_run_mean, mean_of, rows_after};
use crate::coding_core::analysis::model::Analysis;
use crate::coding_core::base::{Number, Symbol};
use crate::coding_core::explain::{Formula, Sentence, Step, TERMS, Term, digit_name, sentence};

pub(crate) static MEAN_LENGTH: Metric = Metric {
    term: Term::new(
        "mean length",
        &[
            "L",
            "average length",
            "expected length",
            "average codeword length",
        ],
        "The mean length is what one codeword costs, on average. Likely symbols count for more, so \
         a good code gives them the short words.",
    )
    .stating(
        "L = Σ p·length",
        "Here p is the probability of a codeword, and length its number of digits.",
    ),
    figures: mean_length_figures,
    working: mean_length_working,
};

pub(crate) static RATE: Metric = Metric {
    term: Term::new(
        "rate",
        &[
            "bits per symbol",
            "L per symbol",
            "mean word length",
            "mean flips",
        ],
        "The rate is what one symbol of the source costs, on average. It puts codes of every \
         kind on one scale, beside the entropy.",
    )
    .stating(
        "rate = digits sent ÷ symbols coded",
        "Both are taken for one codeword on average, or for a whole message.",
    ),
    figures: rate_figures,
    working: rate_working,
};

pub(crate) static VARIANCE: Metric = Metric {
    term: Term::new(
        "variance",
        &["length variance", "minimum variance", "σ²"],
        "The variance tells how far the lengths of the codewords stray from their mean. Of two \
         codes with the same mean, the one with less sends at a steadier pace and needs a \
         smaller buffer.",
    )
    .stating(
        "variance = Σ p·(length − L)² = Σ p·length² − L²",
        "Here p is the probability of a codeword, and L the mean length.",
    ),
    figures: |analysis| figure("variance", &analysis.metrics().variance),
    working: variance_working,
};

pub(crate) static KRAFT_SUM: Metric = Metric {
    term: Term::new(
        "Kraft sum",
        &["Kraft–McMillan number"],
        "The Kraft sum is the share of the code tree that the codewords use. Below 1 some of it is \
         left over, and above 1 the code cannot be decoded. For the proof, see Kraft's inequality.",
    )
    .stating(
        "Kraft sum = Σ r^−length",
        "Here r is the number of code digits.",
    ),
    figures: |analysis| figure("Kraft sum", &analysis.metrics().kraft_sum),
    working: kraft_working,
};

pub(crate) static LONGEST: Metric = Metric {
    term: Term::new(
        "longest word",
        &["longest", "maximum length", "depth"],
        "The longest codeword is the depth of the tree. It sets the size of a decoder's table, so \
         real formats limit it.",
    ),
    figures: |analysis| figure("longest word", &analysis.metrics().longest),
    working: |analysis| {
        let longest = analysis.metrics().longest.iter();
        longest
            .map(|length| sentence!("The longest has the length {length}.", length).into())
            .collect()
    },
};

fn figure(label: &'static str, value: &Option<Number>) -> Vec<Figure> {
    value
        .iter()
        .map(|value| Figure::new(label, value, ""))
        .collect()
}

/// The mean length, its label and what one codeword stands for.
fn mean_length(analysis: &Analysis) -> Option<(&Number, &'static str, &'static str)> {
    let mean = analysis.metrics().mean_codeword_length.as_ref()?;
    Some(match block(analysis) {
        _ if !analysis.spec().is_symbol_code() => (mean, "L per word", "word"),
        1 => (mean, "mean length L", "symbol"),
        _ => (mean, "L per block", "block"),
    })
}

fn mean_length_figures(analysis: &Analysis) -> Vec<Figure> {
    let figure = |(mean, label, per)| Figure::new(label, mean, digits_per(analysis, per));
    Vec::from_iter(mean_length(analysis).map(figure))
}

fn length(analysis: &Analysis, row: usize) -> usize {
    analysis.codeword_length(row).unwrap_or_default()
}

/// Σ p·length^power.
fn moment(analysis: &Analysis, rows: Range<usize>, power: usize) -> Number {
    let term = |row| {
        analysis
            .inputs()
            .probability(row)
            .times(&Number::int(length(analysis, row)).pow(power))
    };
    Number::sum(rows.map(term))
}

fn has_one_length(analysis: &Analysis) -> bool {
    analysis
        .metrics()
        .variance
        .as_ref()
        .is_some_and(Number::is_zero)
        && !analysis.spec().is_symbol_code()
}

fn stationary(analysis: &Analysis) -> Option<&[Number]> {
    analysis.source.chain()?.stationary.as_deref()
}

fn mean_length_working(analysis: &Analysis) -> Vec<Step> {
    let Some((mean, _, per)) = mean_length(analysis) else {
        return Vec::new();
    };
    let unit = digits_per(analysis, per);
    let lengths = |rows| mean_of(analysis, rows, |row| length(analysis, row).to_string());
    if has_one_length(analysis) {
        let formula = Formula::of("L").gives(mean).counted_in(unit);
        return vec![Step::reckoning(
            "All the codewords have the same length, L.",
            [formula],
        )];
    }
    let Some(shares) = stationary(analysis) else {
        let name = if per == "block" { "L per block" } else { "L" };
        let formula = Formula::of(name)
            .is("Σ p·length")
            .is(lengths(all_rows(analysis)))
            .gives(mean)
            .counted_in(unit);
        return vec![Step::reckoning(
            "The mean length L weights each codeword's length by its probability.",
            [formula],
        )];
    };
    let own_mean = |context| moment(analysis, rows_after(analysis, context), 1);
    let of_context = |context: usize| {
        let name = format!(
            "L(after {})",
            analysis.source.alphabet.label(context as Symbol)
        );
        Formula::of(name)
            .is(lengths(rows_after(analysis, context)))
            .gives(&own_mean(context))
    };
    let overall = Formula::of("L")
        .is("Σ π·L(after)")
        .is(long_run_mean(shares, own_mean))
        .gives(mean)
        .counted_in(unit);
    vec![
        Step::reckoning(
            "Each context's code has a mean length of its own, Σ p·length.",
            (0..shares.len().min(TERMS)).map(of_context),
        ),
        Step::reckoning(
            "The mean length L is their mean in the long run.",
            [overall],
        ),
    ]
}

/// The rate with its label and unit, unless it is just the mean length.
fn rate(analysis: &Analysis) -> Option<Figure> {
    let rate = analysis.metrics().rate.as_ref()?;
    let per_symbol = digits_per(analysis, "symbol");
    match block(analysis) {
        _ if analysis.code.sampler().is_some() => {
            Some(Figure::new("mean flips", rate, "flips/draw"))
        }
        _ if !analysis.spec().is_symbol_code() => Some(Figure::new("rate", rate, per_symbol)),
        1 => None,
        _ => Some(Figure::new("L per symbol", rate, per_symbol)),
    }
}

fn word_length(analysis: &Analysis) -> Option<&Number> {
    let length = analysis.metrics().mean_input_length.as_ref();
    length.filter(|_| !analysis.spec().is_symbol_code())
}

fn rate_figures(analysis: &Analysis) -> Vec<Figure> {
    let of_words =
        word_length(analysis).map(|length| Figure::new("word length", length, "symbols/word"));
    of_words.into_iter().chain(rate(analysis)).collect()
}

fn rate_working(analysis: &Analysis) -> Vec<Step> {
    let metrics = analysis.metrics();
    let Some(rate) = rate(analysis) else {
        return Vec::new();
    };
    let finished = |formula: Formula| formula.gives(&rate.value).counted_in(&rate.unit);
    if let Some(formula) = analysis.code.summary().rate_formula() {
        let text = match analysis.code.sampler() {
            Some(_) => {
                "Each inner node costs a flip when it is reached, and one at depth k is reached \
                 with the chance 1/2^k."
            }
            None => "The rate is what this message costs for each of its symbols.",
        };
        return vec![Step::reckoning(text, [finished(formula)])];
    }
    let (Some(digits), Some(symbols)) = (&metrics.mean_codeword_length, &metrics.mean_input_length)
    else {
        return Vec::new();
    };
    let quotient = sentence!(
        "{digits} ÷ {symbols}",
        digits = Sentence::operand(digits),
        symbols = Sentence::operand(symbols)
    );
    if word_length(analysis).is_none() {
        let text = format!(
            "A block holds {} symbols, which share its cost.",
            block(analysis)
        );
        return vec![Step::reckoning(
            text,
            [finished(Formula::of(rate.label).is(quotient))],
        )];
    }
    let terms = mean_of(analysis, all_rows(analysis), |row| {
        analysis.inputs().input_length(row).to_string()
    });
    let of_words = Formula::of("E[length]")
        .is("Σ P(word)·(its symbols)")
        .is(terms)
        .gives(symbols)
        .counted_in("symbols/word");
    vec![
        Step::reckoning(
            "A codeword stands for a word of several symbols. Find their mean number.",
            [of_words],
        ),
        Step::reckoning(
            "The rate shares a codeword's cost among them.",
            [finished(
                Formula::of("rate").is("L ÷ E[length]").is(quotient),
            )],
        ),
    ]
}

fn variance_working(analysis: &Analysis) -> Vec<Step> {
    let (Some(variance), Some((mean, ..))) = (&analysis.metrics().variance, mean_length(analysis))
    else {
        return Vec::new();
    };
    if has_one_length(analysis) {
        return vec!["With one length for all codewords, its variance is 0.".into()];
    }
    let squares = match stationary(analysis) {
        Some(shares) => long_run_mean(shares, |context| {
            moment(analysis, rows_after(analysis, context), 2)
        }),
        None => mean_of(analysis, all_rows(analysis), |row| {
            format!("{}²", length(analysis, row))
        }),
    };
    let in_letters = if stationary(analysis).is_some() {
        "Σ π·(Σ p·length²) − L²"
    } else {
        "Σ p·length² − L²"
    };
    let formula = Formula::of("variance")
        .is(in_letters)
        .is(sentence!(
            "{squares} − {mean}²",
            squares,
            mean = Sentence::operand(mean)
        ))
        .gives(variance);
    vec![Step::reckoning(
        "The variance tells how far the lengths stray from L.",
        [formula],
    )]
}

fn kraft_working(analysis: &Analysis) -> Vec<Step> {
    let Some(sum) = &analysis.metrics().kraft_sum else {
        return Vec::new();
    };
    let radix = analysis.options.radix;
    let lengths = all_rows(analysis).filter_map(|row| analysis.codeword_length(row));
    let terms = Sentence::sum(lengths.map(|length| format!("{radix}^−{length}").into()));
    let text = format!(
        "A word of n {}s uses {radix}^−n of the tree.",
        digit_name(radix)
    );
    vec![Step::reckoning(
        text,
        [Formula::of("Kraft sum").is(terms).gives(sum)],
    )]
}
