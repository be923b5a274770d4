//! Every line has its explanation, and the explanations work on every preset.

use std::collections::HashSet;

use proptest::prelude::*;

use super::helpers::*;
use crate::coding_core::analysis::{Analysis, glossary};
use crate::coding_core::base::{Notation, Number, Progress};
use crate::coding_core::explain::{Block, Room};
use crate::coding_core::methods::{Method, Options};
use crate::coding_core::source::Source;
use crate::design::{Design, preset_names};

const ROOM: Room = Room {
    is_interactive: false,
    ..STEP_ROOM
};

#[test]
fn each_name_leads_to_its_own_term() {
    let mut names = HashSet::new();
    for term in glossary::terms() {
        for name in term.names() {
            assert_eq!(
                glossary::find(&name.to_uppercase()).unwrap(),
                term,
                "{name}"
            );
        }
        assert!(names.insert(term.name));
    }
    let refusal = glossary::find("varience").unwrap_err().to_string();
    assert!(
        refusal.contains("the nearest are \"variance\""),
        "{refusal}"
    );
}

#[test]
fn every_finding_and_theorem_is_in_the_glossary_and_every_theorem_has_its_reason() {
    let terms = glossary::terms();
    for name in preset_names() {
        let analysis = Design::preset(name).unwrap().analyze().unwrap();
        assert!(
            analysis
                .findings()
                .iter()
                .all(|finding| terms.contains(&finding.term)),
            "{name}"
        );
        for check in analysis.checks() {
            let term = check.theorem.term;
            assert!(terms.contains(&term) && term.why.is_some(), "{}", term.name);
            assert!(
                check.theorem.claim.chars().count() <= 36,
                "{}",
                check.theorem.claim
            );
            assert!(glossary::find(check.name()).is_ok(), "{}", check.name());
            assert!(glossary::explanation(term, Some(&analysis), ROOM).len() > 4);
        }
    }
}

fn formulas(preset: &str, term: &str) -> String {
    let analysis = Design::preset(preset).unwrap().analyze().unwrap();
    let blocks = glossary::explanation(glossary::find(term).unwrap(), Some(&analysis), ROOM);
    let spelt = |block: Block| match block {
        Block::Formula(formula) => formula.spell(Notation::Plainest) + "\n",
        _ => String::new(),
    };
    blocks.into_iter().map(spelt).collect()
}

#[test]
fn a_theorem_is_shown_on_the_code() {
    for (preset, term, expected) in [
        ("abracadabra", "Kraft", "4 + 1 + 1 + 1 + 1 = 8 of 2^3"),
        ("reduction-five", "Huffman", "0.3 + 0.4 + 0.6 + 1 = 2.3"),
        (
            "reduction-five",
            "mean depth",
            "Σ P(deeper than d) = 1 + 1 + 0.3 = 2.3",
        ),
        (
            "tunstall-three",
            "leaf entropy",
            "E[length]·H ≈ 2.19·1.1568",
        ),
    ] {
        let worked = formulas(preset, term);
        assert!(worked.contains(expected), "{worked}");
    }
}

#[test]
fn a_tag_on_a_border_belongs_to_the_slice_that_starts_there() {
    let source = Source::new(&[("A", ".5"), ("B", ".3"), ("C", ".2")]).unwrap();
    let analysis =
        Analysis::new(&source, &Options::default().with_method(Method::Arithmetic)).unwrap();
    let decoded = |tag| {
        analysis
            .decode_tag(tag, 4, &Progress::default())
            .map(|read| read.symbols)
    };
    assert_eq!(decoded("0.6321").unwrap(), [1, 0, 2, 0]);
    assert_eq!(decoded("0.8").unwrap(), [2, 0, 0, 0]);
    assert!(decoded("1").is_err());
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_swap_changes_the_mean_length_by_what_it_says(
        weights in prop::collection::vec(1..30u64, 2..8),
        picks: [prop::sample::Index; 2],
    ) {
        let source = source(&weights);
        let code = Analysis::new(&source, &Options::default()).unwrap();
        let tree = code.swappable_tree().unwrap().tree;
        let Ok(swap) = code.swapped(picks.map(|pick| pick.index(tree.len()))) else {
            return Ok(());
        };
        let typed = source.with_codewords(&swap.codewords).unwrap();
        let swapped = Analysis::new(&typed, &Options::default().with_method(Method::Custom)).unwrap();
        prop_assert!(swapped.verdict().unwrap().complete);
        let [before, after] = [&code, &swapped].map(|own| own.metrics().rate.clone().unwrap());
        let change = after.minus(&before);
        prop_assert!(change >= Number::int(0));
        let said = swap.outcome.spell(Notation::Fractions);
        prop_assert!(said.ends_with(&format!("= {change}")), "{}", said);
    }
}
