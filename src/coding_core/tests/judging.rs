//! The verdicts on a user's own codewords and lengths.

use std::collections::BTreeMap;

use proptest::collection::vec;
use proptest::prelude::*;

use super::helpers::*;
use super::oracles;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::families::{Class, Witness};
use crate::coding_core::methods::{Method, Options};

/// The longest string that the search for two parses tries.
const SEARCHED: usize = 11;

fn judged(words: &[impl AsRef<str>], weights: &[u64]) -> Analysis {
    let source = source(weights).with_codewords(words).unwrap();
    Analysis::new(&source, &using(Method::Custom)).unwrap()
}

fn class_by_search(words: &[String]) -> Class {
    let some_pair = |test: fn(&str, &str) -> bool| {
        let has_partner = |i: usize| (0..words.len()).any(|j| i != j && test(&words[i], &words[j]));
        (0..words.len()).any(has_partner)
    };
    if some_pair(|a, b| a == b) {
        Class::Singular
    } else if oracles::shortest_ambiguity(words, SEARCHED).is_some() {
        Class::Ambiguous
    } else if some_pair(|a, b| a.starts_with(b)) {
        Class::UniquelyDecodable
    } else {
        Class::Prefix
    }
}

fn assert_two_parses(analysis: &Analysis, witness: &Witness) {
    let word_of: BTreeMap<String, String> = analysis.codewords().collect();
    assert_ne!(witness.parses[0], witness.parses[1]);
    for parse in &witness.parses {
        let spelt: String = parse
            .iter()
            .map(|symbol| word_of[symbol].as_str())
            .collect();
        assert_eq!(spelt, witness.digits);
    }
    let refusal = analysis.decode(&witness.digits, None).unwrap_err();
    assert!(refusal.to_string().contains("several parses"));
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn the_class_and_the_witness_agree_with_a_search(
        words in vec("[01]{1,4}", 2..=5),
        picks in picks(),
    ) {
        let weights = vec![1; words.len()];
        let analysis = judged(&words, &weights);
        let verdict = analysis.verdict().unwrap();
        let found = oracles::shortest_ambiguity(&words, SEARCHED);
        let length = verdict.witness.as_ref().map(|witness| witness.digits.len());
        prop_assume!(length.is_none_or(|length| length <= SEARCHED) || found.is_some());
        prop_assert_eq!(verdict.class, class_by_search(&words));
        prop_assert_eq!(length, found);
        match &verdict.witness {
            Some(witness) => assert_two_parses(&analysis, witness),
            None => assert_round_trip(&analysis, &message(&weights, &picks)),
        }
    }

    #[test]
    fn a_code_is_optimal_when_no_other_is_shorter(
        built_for in vec(1..9u64, 2..=6),
        weights in vec(1..5u64, 6),
    ) {
        let weights = &weights[..built_for.len()];
        let huffman = |weights: &[u64]| words(&built(weights, &Options::default()));
        let words = huffman(&built_for);
        let costs = words.iter().zip(weights).map(|(word, weight)| word.len() as u64 * weight);
        let is_optimal = costs.sum::<u64>() == oracles::least_cost(weights, 2, 5);
        let other = judged(&words, weights).verdict().cloned().unwrap();
        prop_assert!(other.complete);
        prop_assert_eq!(other.optimal, Some(is_optimal));
        prop_assert!(other.huffman <= other.optimal);
        let own = judged(&huffman(weights), weights).verdict().cloned().unwrap();
        prop_assert_eq!(own.huffman, Some(true));
    }

    #[test]
    fn lengths_have_a_code_when_krafts_sum_allows(lengths in vec(1..6usize, 1..=7)) {
        let weights = vec![1; lengths.len()];
        let source = source(&weights).with_lengths(&lengths).unwrap();
        let analysis = Analysis::new(&source, &using(Method::Lengths)).unwrap();
        let spent: u64 = lengths.iter().map(|length| 32 >> length).sum();
        assert_exactly(analysis.metrics().kraft_sum.as_ref().unwrap(), &fraction(spent, 32));
        let built: Vec<usize> = words(&analysis).iter().map(String::len).collect();
        if spent <= 32 {
            prop_assert_eq!(built, lengths);
            assert_round_trip(&analysis, &message(&weights, &[3, 1, 4, 1, 5, 9, 2, 6]));
        } else {
            prop_assert!(built.is_empty());
        }
    }
}

#[test]
fn a_code_can_be_optimal_and_not_huffman() {
    let analysis = judged(&["00", "10", "01", "11"], &[3, 3, 2, 2]);
    assert_eq!(analysis.verdict().unwrap().optimal, Some(true));
    assert_eq!(analysis.verdict().unwrap().huffman, Some(false));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_mend_of_a_code_is_what_its_lengths_would_build(lengths in vec(1..6usize, 2..8)) {
        let weights = vec![1; lengths.len()];
        let zeros: Vec<String> = lengths.iter().map(|&length| "0".repeat(length)).collect();
        let own = judged(&zeros, &weights);
        let mend = own.findings().iter().find(|finding| finding.label == "mend").unwrap();
        let source = source(&weights).with_lengths(&lengths).unwrap();
        let built = words(&Analysis::new(&source, &using(Method::Lengths)).unwrap());
        let ending = if lengths.iter().map(|length| 32 >> length).sum::<u32>() > 32 {
            "must get longer".to_owned()
        } else {
            format!("your lengths is {}", built.join(" "))
        };
        prop_assert!(mend.text.spell(Default::default()).ends_with(&ending));
    }
}
