//! The entropy, and the information whose mean it is.

use std::sync::Arc;

use super::metric::{Figure, Metric};
use super::sums::{all_rows, block, digits_per, long_run_mean, possible_rows};
use crate::coding_core::analysis::model::Analysis;
use crate::coding_core::base::{Number, PLACES, Symbol};
use crate::coding_core::explain::{Formula, Sentence, Step, TERMS, Term, bits_per_digit, sentence};
use crate::coding_core::source::{Chain, Weights};

pub(crate) static ENTROPY: Metric = Metric {
    term: Term::new(
        "entropy",
        &[
            "H",
            "entropy rate",
            "Shannon entropy",
            "uncertainty",
            "average information",
            "conditional entropy",
        ],
        "The entropy is the information in one symbol, on average. It belongs to the source, and \
         is the fewest bits per symbol that any code can reach in the long run.",
    )
    .stating(
        "H = Σ p·log₂(1/p)",
        "Here p is a symbol's probability. For a Markov source, take the entropy of each row, and \
         weight it by the long-run share π of the symbol before.",
    ),
    figures,
    working,
};

pub(crate) static INFORMATION: Metric = Metric {
    term: Term::new(
        "information",
        &["info", "self-information", "surprisal", "ideal length"],
        "The rarer a symbol, the more it tells. Its information, in bits, is also the length that \
         its codeword would ideally have.",
    )
    .stating("info = log₂(1/p)", "Here p is the symbol's probability."),
    figures: |_| Vec::new(),
    working: information_working,
};

fn in_digits(analysis: &Analysis, bits: &Number) -> Option<Number> {
    bits.over(&bits_per_digit(analysis.options.radix))
        .filter(|_| analysis.options.radix != 2)
}

fn figures(analysis: &Analysis) -> Vec<Figure> {
    let Some(entropy) = &analysis.metrics().entropy else {
        return Vec::new();
    };
    let label = if analysis.source.chain().is_some() {
        "entropy rate H"
    } else {
        "entropy H"
    };
    let mut figures = vec![Figure::new(label, entropy, "bits/symbol")];
    let own_digits = in_digits(analysis, entropy);
    figures.extend(
        own_digits
            .iter()
            .map(|digits| Figure::new("H in digits", digits, digits_per(analysis, "symbol"))),
    );
    if block(analysis) > 1 {
        let of_block = own_digits
            .as_ref()
            .unwrap_or(entropy)
            .times(&Number::int(block(analysis)));
        figures.push(Figure::new(
            "H per block",
            &of_block,
            digits_per(analysis, "block"),
        ));
    }
    figures
}

fn working(analysis: &Analysis) -> Vec<Step> {
    let source = &analysis.source;
    let Some(entropy) = &analysis.metrics().entropy else {
        let text = "The chain has no single long run, so it has no entropy rate and its code no \
             efficiency.";
        return Vec::from_iter(source.is_weighted().then(|| text.into()));
    };
    let mut steps = match source.chain() {
        Some(chain) => by_context(analysis, chain, entropy),
        None => {
            let formula = of_weights(Formula::of("H").is("Σ p·log₂(1/p)"), source.weights(None));
            let text = "The entropy H is the mean information of a symbol.";
            vec![Step::reckoning(text, [formula.counted_in("bits/symbol")])]
        }
    };
    if block(analysis) > 1 {
        steps.push(of_blocks(analysis, entropy));
    }
    if let Some(digits) = in_digits(analysis, entropy) {
        let radix = analysis.options.radix;
        let formula = Formula::of(format!("H ÷ log₂ {radix}"))
            .is(sentence!(
                "{entropy} ÷ {bits}",
                entropy,
                bits = bits_per_digit(radix)
            ))
            .gives(&digits)
            .counted_in(digits_per(analysis, "symbol"));
        steps.push(Step::reckoning(
            "To set the entropy beside the lengths, count it in code digits.",
            [formula],
        ));
    }
    steps
}

/// Each term with its logarithm, and then as a number.
fn with_terms(formula: Formula, probabilities: &[Number], written: Option<Sentence>) -> Formula {
    let with_log = |p: &Number| sentence!("{p}·log₂({inverse})", p, inverse = Sentence::inverse(p));
    let value = |p: &Number| {
        Sentence::decimal(
            p.information()
                .map_or(Number::int(0), |bits| p.times(&bits)),
            PLACES,
        )
    };
    formula
        .is(written.unwrap_or_else(|| Sentence::sum(probabilities.iter().map(with_log))))
        .is(Sentence::sum(probabilities.iter().map(value)))
}

fn of_weights(formula: Formula, weights: &Weights) -> Formula {
    let rows: Vec<usize> = weights
        .possible()
        .take(TERMS + 1)
        .map(|row| row as usize)
        .collect();
    let probabilities: Vec<Number> = rows.iter().map(|&row| weights.probability(row)).collect();
    let total = &weights.total;
    let with_count = |&row: &usize| format!("{0}·log₂({total}/{0})", weights.each[row]).into();
    let over_counts = weights.are_counts.then(|| {
        sentence!(
            "({sum})/{total}",
            sum = Sentence::sum(rows.iter().map(with_count)),
            total = total.to_string()
        )
    });
    with_terms(formula, &probabilities, over_counts).gives(&weights.entropy())
}

fn of_blocks(analysis: &Analysis, entropy: &Number) -> Step {
    let length = block(analysis);
    let rows = possible_rows(analysis, all_rows(analysis)).into_iter();
    let probabilities: Vec<Number> = rows.map(|row| analysis.inputs().probability(row)).collect();
    let formula = with_terms(Formula::of("H per block"), &probabilities, None)
        .gives(&entropy.times(&Number::int(length)))
        .counted_in("bits/block");
    let text = format!(
        "Do the same for the blocks. Their symbols are independent, so it comes to {length}·H."
    );
    Step::reckoning(text, [formula])
}

fn by_context(analysis: &Analysis, chain: &Chain, entropy: &Number) -> Vec<Step> {
    let of_row = |(context, weights): (Symbol, &Arc<Weights>)| {
        let name = format!("H(after {})", analysis.source.alphabet.label(context));
        of_weights(Formula::of(name), weights)
    };
    let rows = (0..).zip(&chain.rows).take(TERMS).map(of_row);
    let shares = chain.stationary.as_deref().unwrap_or_default();
    let rate = Formula::of("H")
        .is("Σ π·H(after)")
        .is(long_run_mean(shares, |context| {
            chain.rows[context].entropy()
        }))
        .gives(entropy)
        .counted_in("bits/symbol");
    vec![
        Step::reckoning(
            "Each row of the matrix has an entropy of its own, Σ p·log₂(1/p).",
            rows,
        ),
        Step::reckoning("The entropy rate H is their mean in the long run.", [rate]),
    ]
}

fn information_working(analysis: &Analysis) -> Vec<Step> {
    let formula = |row: usize| {
        let p = analysis.probability(row)?;
        let input = analysis.input_label(row);
        let name = match analysis.inputs().context(row) {
            Some(before) => format!(
                "info({input} after {})",
                analysis.source.alphabet.label(before)
            ),
            None => format!("info({input})"),
        };
        Some(
            Formula::of(name)
                .is(sentence!(
                    "log₂({inverse})",
                    inverse = Sentence::inverse(&p)
                ))
                .gives(&p.information()?)
                .counted_in("bits"),
        )
    };
    let formulas: Vec<Formula> = possible_rows(analysis, all_rows(analysis))
        .into_iter()
        .filter_map(formula)
        .collect();
    Vec::from_iter(
        (!formulas.is_empty()).then(|| Step::reckoning("Each row has its own.", formulas)),
    )
}
