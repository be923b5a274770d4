//! What the tests of the core share.

use std::ops::RangeInclusive;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::Number;
use crate::coding_core::explain::{Room, Value};
use crate::coding_core::methods::{Method, Options};
use crate::coding_core::source::Source;

/// The same cases on every run.
pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    // For a long run, as in fuzzing the readers.
    let factor = std::env::var("PREFIXLAB_CASES").map_or(1, |factor| factor.parse().unwrap());
    ProptestConfig {
        cases: cases * factor,
        rng_seed: RngSeed::Fixed(1952),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Small weights, so that ties are common; some may be zero, but not all.
pub(crate) fn weights(count: RangeInclusive<usize>) -> impl Strategy<Value = Vec<u64>> {
    prop::collection::vec(prop_oneof![0..6u64, 1..200u64], count)
        .prop_filter("all zero", |list| list.iter().any(|&weight| weight > 0))
}

/// They choose the symbols of a `message`.
pub(crate) fn picks() -> impl Strategy<Value = Vec<usize>> {
    prop::collection::vec(0..99usize, 0..30)
}

pub(crate) fn name(symbol: usize) -> String {
    char::from(b'a' + symbol as u8).to_string()
}

/// Its symbols are a, b, c, …
pub(crate) fn source(weights: &[impl ToString]) -> Source {
    let rows: Vec<_> = (0..)
        .map(name)
        .zip(weights.iter().map(ToString::to_string))
        .collect();
    Source::new(&rows).unwrap()
}

pub(crate) fn using(method: Method) -> Options {
    Options::default().with_method(method)
}

pub(crate) fn built(weights: &[impl ToString], options: &Options) -> Analysis {
    Analysis::new(&source(weights), options).unwrap()
}

/// Of each row.
pub(crate) fn codewords(analysis: &Analysis) -> Vec<Option<String>> {
    analysis.rows().map(|row| row.codeword).collect()
}

/// Of the rows that have one.
pub(crate) fn words(analysis: &Analysis) -> Vec<String> {
    analysis.codewords().map(|(_, word)| word).collect()
}

pub(crate) fn rate(analysis: &Analysis) -> Number {
    analysis.metrics().rate.clone().unwrap()
}

/// One of the answers that JSON has under `details`, by its path.
pub(crate) fn detail(analysis: &Analysis, path: &[&str]) -> Value {
    let mut value = Value::Record(analysis.details());
    for name in path {
        let Value::Record(fields) = value else {
            panic!("{name} is in no record")
        };
        value = fields.into_iter().find(|(own, _)| own == name).unwrap().1;
    }
    value
}

pub(crate) fn fraction(above: u64, below: u64) -> Number {
    Number::share(above as usize, below as usize)
}

#[track_caller]
pub(crate) fn assert_exactly(number: &Number, expected: &Number) {
    assert_eq!(number.exact().unwrap(), expected.exact().unwrap());
}

pub(crate) fn possible(weights: &[u64]) -> Vec<usize> {
    (0..weights.len())
        .filter(|&symbol| weights[symbol] > 0)
        .collect()
}

/// A message of possible symbols, chosen by `picks`.
pub(crate) fn message(weights: &[u64], picks: &[usize]) -> String {
    let possible = possible(weights);
    picks
        .iter()
        .map(|pick| name(possible[pick % possible.len()]))
        .collect()
}

/// Also of the empty message and of one symbol.
pub(crate) fn assert_round_trip(analysis: &Analysis, message: &str) {
    for message in [message, "", &message[..message.len().min(1)]] {
        let digits = analysis.encode(message).unwrap();
        let decoded = analysis.decode(&digits, Some(message.len())).unwrap();
        assert_eq!(decoded.concat(), message, "{analysis:?}");
    }
}

pub(crate) fn assert_theorems(analysis: &Analysis) {
    assert!(!analysis.checks().is_empty());
    for check in analysis.checks() {
        assert!(check.holds(), "{} in {analysis:?}", check.statement());
    }
}

/// As on a screen.
pub(crate) const STEP_ROOM: Room = Room {
    rows: 40,
    columns: 10,
    nodes: 90,
    depth: 10,
    abreast: 12,
    bands: 8,
    width: 72,
    is_interactive: true,
};
