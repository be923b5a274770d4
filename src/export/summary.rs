//! The metrics, verdicts and theorems of an analysis, worded once for the screen and for every export.

use crate::coding_core::exact::PLACES;
use crate::coding_core::metrics::digit_name;
use crate::coding_core::{Analysis, Check, Notation, Number};

pub struct Fact {
    /// `None` for a plain figure.
    pub good: Option<bool>,
    pub label: &'static str,
    pub text: String,
    /// For a bar beside the text.
    pub share: Option<f64>,
}

impl Fact {
    fn plain(label: &'static str, text: String) -> Self {
        Self { good: None, label, text, share: None }
    }

    /// The label, after a tick or a cross if it is a verdict.
    pub fn heading(&self) -> String {
        format!("{}{}", self.good.map_or("", |good| if good { "✓ " } else { "✗ " }), self.label)
    }
}

pub fn percent(share: &Number) -> String {
    format!("{} %", share.times(&Number::int(100)).rounded_to(2))
}

/// Entropy, rate and efficiency; or the Kraft sum, where there are no weights.
pub fn headline(analysis: &Analysis, notation: Notation) -> Vec<Fact> {
    let metrics = analysis.metrics();
    let entropy_label = if analysis.source.chain().is_some() { "entropy rate" } else { "entropy H" };
    let unit = if analysis.code.is_sampler() {
        "flips/draw".to_owned()
    } else {
        format!("{}s/symbol", digit_name(analysis.options.radix))
    };
    let facts = [
        metrics
            .entropy
            .as_ref()
            .map(|entropy| Fact::plain(entropy_label, format!("{} bits/symbol", entropy.decimal(PLACES)))),
        metrics.rate.as_ref().map(|rate| Fact::plain("rate", format!("{} {unit}", rate.spell_fully(notation)))),
        metrics
            .efficiency
            .as_ref()
            .map(|share| Fact { share: Some(share.value()), ..Fact::plain("efficiency", percent(share)) }),
    ];
    facts.into_iter().flatten().collect()
}

/// The other metrics, without those that would say the same twice.
pub fn details(analysis: &Analysis, notation: Notation) -> Vec<Fact> {
    let metrics = analysis.metrics();
    let is_per_word = metrics.mean_input_length.as_ref().is_some_and(|length| length.compare(&Number::int(1)).is_ne());
    let digits = format!(" {}s/word", digit_name(analysis.options.radix));
    let facts = [
        ("variance", metrics.variance.as_ref(), ""),
        ("redundancy", metrics.redundancy.as_ref(), " bits/symbol"),
        ("mean length", metrics.mean_codeword_length.as_ref().filter(|_| is_per_word), &digits),
        ("mean input", metrics.mean_input_length.as_ref().filter(|_| is_per_word), " symbols/word"),
        ("Kraft sum", metrics.kraft_sum.as_ref(), ""),
        ("longest word", metrics.longest.as_ref(), ""),
        ("compression", metrics.compression_ratio.as_ref(), " × fixed length"),
    ];
    facts
        .into_iter()
        .filter_map(|(label, number, unit)| Some(Fact::plain(label, number?.spell_fully(notation) + unit)))
        .collect()
}

/// What only this method has to say.
pub fn findings(analysis: &Analysis, notation: Notation) -> Vec<Fact> {
    analysis
        .findings()
        .iter()
        .map(|finding| Fact { good: finding.good, ..Fact::plain(finding.label, finding.text.spell(notation)) })
        .collect()
}

/// Each theorem with its numbers, and `with_formula` also in symbols.
pub fn theorems(analysis: &Analysis, notation: Notation, with_formula: bool) -> Vec<Fact> {
    let text = |check: &Check| if with_formula { check.spell(notation) } else { check.numbers.spell(notation) };
    analysis
        .checks()
        .iter()
        .map(|check| Fact { good: Some(check.holds), ..Fact::plain(check.name, text(check)) })
        .collect()
}

/// Every fact, in the sections of a printed report. None is empty.
pub fn sections(analysis: &Analysis, notation: Notation) -> Vec<(&'static str, Vec<Fact>)> {
    let mut metrics = headline(analysis, notation);
    metrics.extend(details(analysis, notation));
    let sections = [
        ("Metrics", metrics),
        ("Findings", findings(analysis, notation)),
        ("Theorems", theorems(analysis, notation, true)),
    ];
    sections.into_iter().filter(|section| !section.1.is_empty()).collect()
}
