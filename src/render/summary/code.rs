//! The facts about a code.

use super::fact::Fact;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::analysis::figures::{Figure, Form, METRICS};
use crate::coding_core::base::{Notation, Number};
use crate::coding_core::explain::{Check, Finding, Sentence, Term};

/// A part of a printed report.
pub(crate) struct Section {
    pub title: &'static str,
    pub facts: Vec<Fact>,
}

/// Every fact, in the sections of a printed report. None is empty.
pub(crate) fn sections(analysis: &Analysis, notation: Notation) -> Vec<Section> {
    let all = [
        ("Metrics", figures(analysis, notation)),
        ("Findings", findings(analysis, notation)),
        ("Theorems", theorems(analysis, notation)),
    ];
    let filled = all.into_iter().filter(|(_, facts)| !facts.is_empty());
    filled
        .map(|(title, facts)| Section { title, facts })
        .collect()
}

fn percent(share: &Number) -> String {
    format!(
        "{} %",
        Sentence::hundredths(share).spell(Notation::Decimals)
    )
}

pub(crate) fn figures(analysis: &Analysis, notation: Notation) -> Vec<Fact> {
    let mut facts = Vec::new();
    for metric in METRICS {
        let own = (metric.figures)(analysis).into_iter();
        facts.extend(own.map(|figure| figure_fact(figure, &metric.term, notation)));
    }
    facts
}

/// The figures up to the efficiency: what a code is first judged by.
pub(crate) fn headline(analysis: &Analysis, notation: Notation) -> Vec<Fact> {
    let mut facts = figures(analysis, notation);
    let efficiency = facts.iter().position(|fact| fact.share.is_some());
    facts.truncate(efficiency.map_or(2, |at| at + 1));
    facts
}

fn figure_fact(figure: Figure, term: &'static Term, notation: Notation) -> Fact {
    let fact = match figure.form {
        Form::Percent => {
            Fact::plain(figure.label, percent(&figure.value)).with_bar(figure.value.value())
        }
        Form::Full => Fact::plain(figure.label, figure.value.spell_fully(notation)),
    };
    Fact {
        unit: figure.unit,
        is_figure: true,
        term: Some(term),
        ..fact
    }
}

/// What only this method has to say.
pub(crate) fn findings(analysis: &Analysis, notation: Notation) -> Vec<Fact> {
    let fact = |finding: &Finding| Fact {
        good: finding.good,
        term: Some(finding.term),
        ..Fact::plain(finding.label, finding.text.spell(notation))
    };
    analysis.findings().iter().map(fact).collect()
}

/// What each theorem claims, and its numbers.
pub(crate) fn theorems(analysis: &Analysis, notation: Notation) -> Vec<Fact> {
    let fact = |check: &Check| Fact {
        term: Some(check.theorem.term),
        is_claim: true,
        ..Fact::verdict(
            check.theorem.claim,
            check.holds(),
            check.numbers.spell(notation),
        )
    };
    analysis.checks().iter().map(fact).collect()
}
