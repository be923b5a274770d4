//! Each method that codes a whole message gives the bits of its slow version, and reads them back.

use proptest::prelude::*;

use super::helpers::{assert_round_trip, built, detail, name, seeded, source, using};
use super::message_oracles as slow;
use crate::coding_core::analysis::exchange::Exchange;
use crate::coding_core::base::limits::TRACED_SYMBOLS;
use crate::coding_core::base::{ErrorKind, Progress};
use crate::coding_core::explain::Value;
use crate::coding_core::{Analysis, Method, Options, Update};

/// The size of an alphabet, and a message in it. Small letters are likelier, so that repeats and
/// ties are common.
fn messages(longest: usize) -> impl Strategy<Value = (usize, Vec<usize>)> {
    let letter = prop_oneof![0..2usize, 0..2usize, 0..99usize];
    (1..10usize, prop::collection::vec(letter, 1..longest)).prop_map(|(size, letters)| {
        (
            size,
            letters.into_iter().map(|letter| letter % size).collect(),
        )
    })
}

fn spelt(message: &[usize]) -> String {
    message.iter().copied().map(name).collect()
}

#[track_caller]
fn assert_coded(weights: &[usize], options: &Options, message: &[usize], bits: &str) {
    let analysis = built(weights, options);
    assert_eq!(
        analysis.encode(&spelt(message)).unwrap(),
        bits,
        "{options:?}"
    );
    assert_round_trip(&analysis, &spelt(message));
}

/// An item is a symbol, or the number of a rule.
fn rules(analysis: &Analysis) -> Vec<Vec<Result<u32, usize>>> {
    let list = |value: Value| match value {
        Value::List(items) => items,
        other => panic!("{other:?} is no list"),
    };
    let item = |value: Value| match value {
        Value::Symbol(symbol) => Ok(symbol),
        Value::Count(rule) => Err(rule),
        other => panic!("{other:?} is no item"),
    };
    let bodies = list(detail(analysis, &["rules"])).into_iter();
    bodies
        .map(|body| list(body).into_iter().map(item).collect())
        .collect()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn lz77_and_lzss_take_the_nearest_longest_match(
        (size, text) in messages(60),
        window in 1..20usize,
        least in 1..4usize,
        more in 0..9usize,
        preloaded in 0..5usize,
    ) {
        let start = preloaded.min(text.len() - 1);
        let most = least + more;
        let options = Options::default()
            .with_window(window)
            .with_min_match(least)
            .with_max_match(most)
            .with_preload(spelt(&text[..start]));
        let bits = slow::lz77(&text, start, size, window, most);
        assert_coded(&vec![1; size], &options.clone().with_method(Method::Lz77), &text[start..], &bits);
        let bits = slow::lzss(&text, start, size, window, [least, most]);
        assert_coded(&vec![1; size], &options.with_method(Method::Lzss), &text[start..], &bits);
    }

    #[test]
    fn lz78_and_lzw_take_the_longest_phrase(
        (size, message) in messages(90),
        index_bits in prop::option::of(4..6usize),
        first in 0..2usize,
    ) {
        let options = Options { index_bits, ..Options::default().with_first_index(first) };
        let bits = slow::lz78(&message, size, index_bits);
        assert_coded(&vec![1; size], &options.clone().with_method(Method::Lz78), &message, &bits);
        let bits = slow::lzw(&message, size, first, index_bits);
        assert_coded(&vec![1; size], &options.with_method(Method::Lzw), &message, &bits);
    }

    #[test]
    fn adaptive_trees_move_as_linked_nodes_do((size, message) in messages(90)) {
        for update in [Update::Fgk, Update::Vitter] {
            let bits = slow::adaptive_huffman(&message, size, update == Update::Vitter);
            assert_coded(&vec![1; size], &using(Method::AdaptiveHuffman).with_update(update), &message, &bits);
        }
    }

    #[test]
    fn mtf_and_bwt_match_a_plain_list_and_a_plain_sort((size, part) in messages(30), copies in 1..4usize) {
        let message = part.repeat(copies);
        assert_coded(&vec![1; size], &using(Method::Mtf), &message, &slow::mtf(&message, size));
        assert_coded(&vec![1; size], &using(Method::Bwt), &message, &slow::bwt(&message, size));
    }

    #[test]
    fn the_coders_by_weights_follow_their_formulas(
        (size, message) in messages(60),
        weights in prop::collection::vec(1..40usize, 9),
        learns: bool,
    ) {
        let weights = &weights[..size];
        assert_coded(weights, &using(Method::Rans), &message, &slow::rans(&message, weights));
        assert_coded(weights, &using(Method::Tans), &message, &slow::tans(&message, weights));
        let options = using(Method::IntegerArithmetic).with_adaptive(learns);
        assert_coded(weights, &options, &message, &slow::integer_arithmetic(&message, weights, learns));
    }

    #[test]
    fn sequitur_keeps_both_its_properties((size, message) in messages(200)) {
        let options = using(Method::Sequitur);
        let analysis = Analysis::with_message(&source(&vec![1; size]), &options, &spelt(&message)).unwrap();
        assert_round_trip(&analysis, &spelt(&message));
        let rules = rules(&analysis);
        for rule in 1..rules.len() {
            prop_assert!(rules.concat().iter().filter(|&&item| item == Err(rule)).count() >= 2);
            prop_assert!(rules[rule].len() >= 2);
        }
        let mut seen = std::collections::HashMap::new();
        for (rule, body) in rules.iter().enumerate() {
            for (place, pair) in body.windows(2).enumerate() {
                let (first_rule, first_place) = *seen.entry(pair).or_insert((rule, place));
                prop_assert!(first_rule == rule && place - first_place <= 1, "{pair:?} in {rules:?}");
            }
        }
    }
}

#[test]
fn a_long_rans_state_is_the_same_in_runs_as_symbol_by_symbol() {
    let message: Vec<usize> = (0..5000).map(|place| place * place % 7 % 3).collect();
    assert_coded(
        &[5, 1, 3],
        &using(Method::Rans),
        &message,
        &slow::rans(&message, &[5, 1, 3]),
    );
}

#[test]
fn a_large_window_finds_the_same_matches() {
    let text: Vec<usize> = (0..900).map(|place| place * place / 7 % 3).collect();
    let options = using(Method::Lz77).with_window(400).with_max_match(30);
    assert_coded(&[1; 3], &options, &text, &slow::lz77(&text, 0, 3, 400, 30));
}

#[test]
fn a_design_without_a_message_draws_one() {
    let analysis = built(&[3, 1], &using(Method::Lzw));
    assert!(analysis.is_drawn && analysis.metrics().rate.is_some());
    assert!(
        built(&[3, 1], &using(Method::Arithmetic))
            .metrics()
            .rate
            .is_none()
    );
}

#[test]
fn a_trace_stops_at_its_limit() {
    let analysis = built(&[1, 1], &using(Method::Lz78));
    assert!(analysis.encode(&"a".repeat(TRACED_SYMBOLS)).is_ok());
    let refusal = analysis
        .encode(&"a".repeat(TRACED_SYMBOLS + 1))
        .unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::Limit);
}

#[test]
fn a_few_rules_cannot_ask_for_a_huge_message() {
    // Rule i is rule i + 1 twice, and the last is a a: 2⁶² symbols in all.
    let item = |number: usize| format!("{number:06b}");
    let bodies: Vec<String> = (3..64)
        .chain([0])
        .map(|number| item(number).repeat(2))
        .collect();
    let digits = slow::gamma(62) + &bodies.join(&item(2));
    let refusal = built(&[1, 1], &using(Method::Sequitur))
        .decode(&digits, None)
        .unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::Limit);
}

#[test]
fn a_flipped_literal_spreads_to_its_copies_and_no_further() {
    let options = using(Method::Lzss).with_window(4);
    let analysis = Analysis::with_message(&source(&[1; 4]), &options, "abababcdcd").unwrap();
    let mut digits = analysis
        .coder()
        .unwrap()
        .digits(&analysis.message, &Progress::default())
        .unwrap();
    digits[1] ^= 1;
    let exchange =
        Exchange::of(analysis.into(), Some(&digits), None, &Progress::default()).unwrap();
    assert_eq!(
        exchange.damage.unwrap().intact,
        [false, true, false, true, true, true]
    );
}
