//! How near a code comes to the entropy, and how far it beats a fixed-length code.

use super::metric::{Figure, Form, Metric};
use super::sums::block;
use crate::coding_core::analysis::model::Analysis;
use crate::coding_core::base::{Number, least_digits};
use crate::coding_core::explain::{Formula, Sentence, Step, Term, bits_per_digit, sentence};

pub(crate) static EFFICIENCY: Metric = Metric {
    term: Term::new(
        "efficiency",
        &["η", "eta", "coding efficiency"],
        "The efficiency is the share of what is sent that is really information. At 100 % the code \
         meets the entropy, and no code that can be decoded does better.",
    )
    .stating(
        "efficiency = H ÷ (L·log₂ r)",
        "Here H is the entropy in bits, L the digits sent for each symbol, and r the number of \
         code digits. For a binary code that is H ÷ L.",
    ),
    figures: |analysis| {
        let figure = |share| Figure {
            form: Form::Percent,
            ..Figure::new("efficiency", share, "")
        };
        Vec::from_iter(analysis.efficiency().map(figure))
    },
    working: efficiency_working,
};

pub(crate) static REDUNDANCY: Metric = Metric {
    term: Term::new(
        "redundancy",
        &["waste", "excess length"],
        "The redundancy is what the code spends on each symbol beyond the entropy. Some books give \
         it as a share instead, which is 1 less the efficiency.",
    )
    .stating(
        "redundancy = L·log₂ r − H",
        "Here L is the digits sent for each symbol, r the number of code digits, and H the \
         entropy in bits.",
    ),
    figures: |analysis| {
        Vec::from_iter(
            redundancy(analysis).map(|bits| Figure::new("redundancy", bits, "bits/symbol")),
        )
    },
    working: redundancy_working,
};

pub(crate) static COMPRESSION: Metric = Metric {
    term: Term::new(
        "compression ratio",
        &["compression"],
        "This is how many times shorter a message gets than under a fixed-length code for the same \
         symbols. Below 1, it gets longer.",
    )
    .stating(
        "ratio = ⌈log K⌉ ÷ L",
        "Here K is the number of symbols and L the digits sent for each; the base is the number \
         of code digits.",
    ),
    figures: |analysis| {
        Vec::from_iter(
            ratio(analysis).map(|ratio| Figure::new("compression", ratio, "× fixed length")),
        )
    },
    working: compression_working,
};

fn redundancy(analysis: &Analysis) -> Option<&Number> {
    analysis
        .efficiency()
        .and(analysis.metrics().redundancy.as_ref())
}

fn ratio(analysis: &Analysis) -> Option<&Number> {
    let is_code = analysis.code.coder().is_some() && analysis.efficiency().is_some();
    analysis
        .metrics()
        .compression_ratio
        .as_ref()
        .filter(|_| is_code)
}

/// What one symbol costs in bits: in letters, and in numbers.
fn cost(analysis: &Analysis, rate: &Number) -> (String, Sentence) {
    let name = match block(analysis) {
        _ if analysis.code.sampler().is_some() => "flips",
        _ if !analysis.spec().is_symbol_code() => "rate",
        1 => "L",
        _ => "(L per symbol)",
    };
    match analysis.options.radix {
        2 => (name.to_owned(), Sentence::operand(rate)),
        radix => (
            format!("({name}·log₂ {radix})"),
            sentence!("({rate}·{bits})", rate, bits = bits_per_digit(radix)),
        ),
    }
}

fn efficiency_working(analysis: &Analysis) -> Vec<Step> {
    let metrics = analysis.metrics();
    let Some(entropy) = &metrics.entropy else {
        return Vec::new();
    };
    let Some((share, rate)) = analysis.efficiency().zip(metrics.rate.as_ref()) else {
        let text = match metrics.rate {
            Some(_) => "A code that cannot be decoded has no efficiency, however short it is.",
            None => {
                "There is no rate, and so no efficiency: that takes a code that fits the source, \
                 or a message to code."
            }
        };
        return vec![text.into()];
    };
    if rate.is_zero() {
        return vec!["Nothing is sent and nothing need be, so efficiency = 100 %.".into()];
    }
    let in_percent = |formula: Formula| formula.is(Sentence::hundredths(share)).counted_in("%");
    let (name, cost) = cost(analysis, rate);
    let per_symbol = Formula::of("efficiency")
        .is(format!("H ÷ {name}"))
        .is(sentence!("{entropy} ÷ {cost}", entropy, cost));
    let mut formulas = vec![in_percent(per_symbol)];
    if block(analysis) > 1 {
        let length = Number::int(block(analysis));
        let digits = Sentence::operand(&analysis.in_bits(&rate.times(&length)));
        let quotient = sentence!(
            "{entropy} ÷ {digits}",
            entropy = entropy.times(&length),
            digits
        );
        formulas.push(in_percent(Formula::of("or per block").is(quotient)));
    }
    let text = if *share > Number::int(1) {
        "The efficiency is the entropy's share of what is sent.  One message of likely symbols, \
         or of repeats, can pass 100 %; the long run cannot."
    } else {
        "The efficiency is the entropy's share of what is sent."
    };
    vec![Step::reckoning(text, formulas)]
}

fn redundancy_working(analysis: &Analysis) -> Vec<Step> {
    let metrics = analysis.metrics();
    let (Some(excess), Some(rate), Some(entropy)) =
        (redundancy(analysis), &metrics.rate, &metrics.entropy)
    else {
        return Vec::new();
    };
    let (name, cost) = cost(analysis, rate);
    let formula = Formula::of("redundancy")
        .is(format!("{name} − H"))
        .is(sentence!("{cost} − {entropy}", cost, entropy))
        .gives(excess)
        .counted_in("bits/symbol");
    vec![Step::reckoning(
        "Take the entropy from what is sent.",
        [formula],
    )]
}

fn compression_working(analysis: &Analysis) -> Vec<Step> {
    let Some((ratio, rate)) = ratio(analysis).zip(analysis.metrics().rate.as_ref()) else {
        return Vec::new();
    };
    let symbols = analysis.alphabet_size();
    let fixed = least_digits(symbols, analysis.options.radix);
    let formula = Formula::of("ratio")
        .is(sentence!(
            "{fixed} ÷ {rate}",
            fixed,
            rate = Sentence::operand(rate)
        ))
        .gives(ratio);
    vec![Step::reckoning(
        format!("A fixed-length code for {symbols} symbols has the length {fixed}."),
        [formula],
    )]
}
