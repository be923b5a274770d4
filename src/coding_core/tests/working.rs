//! The steps agree with the result, and with the lectures' own working.

use proptest::prelude::*;

use super::helpers::*;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Notation, PLACES, Progress};
use crate::coding_core::explain::{Picture, Room, Steps, TablePicture};
use crate::coding_core::families::Reads;
use crate::coding_core::methods::{Method, Options};
use crate::coding_core::source::Source;
use crate::design::{Design, preset_names};

const ROOM: Room = Room {
    rows: 40,
    columns: 10,
    nodes: 90,
    depth: 10,
    abreast: 12,
    bands: 8,
};
/// Of a long table, so many rows are sure to be in `ROOM`.
const COMPARED_ROWS: usize = 30;

fn steps_of(preset: &str) -> Steps {
    let analysis = Design::preset(preset).unwrap().analyze().unwrap();
    analysis.working(&Progress::default()).unwrap()
}

fn table_of(steps: &Steps, step: usize) -> Option<TablePicture> {
    steps
        .pictures(step, ROOM)
        .into_iter()
        .find_map(|picture| match picture {
            Picture::Table(table) => Some(table),
            _ => None,
        })
}

fn column(table: &TablePicture, title: &str) -> Option<Vec<String>> {
    let index = table.header.iter().position(|own| own == title)?;
    let cells = table.rows.iter().filter_map(|row| row.get(index));
    let texts = cells.map(|cell| cell.text.spell(Notation::Decimals));
    Some(texts.filter(|text| !text.is_empty()).collect())
}

/// Each step is a sentence with a picture. The last states the rate, and where it lists codewords
/// they are the code's.
fn assert_worked_to_its_result(analysis: &Analysis) {
    let steps = analysis.working(&Progress::default()).unwrap();
    for step in 0..steps.len() {
        assert!(steps.text(step).spell(Notation::Fractions).ends_with('.'));
        assert!(!steps.pictures(step, ROOM).is_empty());
    }
    let last = steps.len() - 1;
    assert_states_the_rate(analysis, &steps.text(last).spell(Notation::Fractions));
    if analysis.code.codewords().is_some()
        && let Some(listed) = table_of(&steps, last).and_then(|table| column(&table, "codeword"))
    {
        for (row, listed) in listed.iter().enumerate().take(COMPARED_ROWS) {
            let own = analysis.codeword(row).map(|word| analysis.signs().label(&word));
            assert_eq!(listed, own.as_deref().unwrap_or("none"));
        }
    }
}

fn assert_states_the_rate(analysis: &Analysis, text: &str) {
    let expected = match (&analysis.metrics().rate, analysis.spec().reads) {
        (Some(rate), _) => rate.spell(Notation::Fractions, PLACES),
        (None, Reads::Words) => "a rate only for".to_owned(),
        (None, Reads::Message) => "decodes to".to_owned(),
        (None, _) => return assert!(!analysis.source.is_weighted(), "{text}"),
    };
    assert!(text.contains(expected.trim_start_matches('≈')), "{text}");
}

#[test]
fn every_preset_is_worked_to_its_result() {
    for name in preset_names() {
        assert_worked_to_its_result(&Design::preset(name).unwrap().analyze().unwrap());
    }
}

/// With the words 0, 10, 110, … and their lengths, for the methods that read those.
fn with_unary_code(weights: &[u64]) -> Source {
    let words: Vec<String> = (0..weights.len())
        .map(|ones| "1".repeat(ones) + "0")
        .collect();
    let lengths: Vec<usize> = words.iter().map(String::len).collect();
    let source = source(weights).with_codewords(&words).unwrap();
    source.with_lengths(&lengths).unwrap()
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_method_is_worked_to_its_result(
        weights in weights(1..=5),
        radix in 2..4u32,
        canonical: bool,
        mirror: bool,
        max_length in prop::option::of(Just(3)),
    ) {
        let wanted = Options { radix, canonical, mirror, max_length, ..Options::default() };
        let drawn = with_unary_code(&weights);
        // Every method takes two possible symbols, so none is skipped.
        let pair = with_unary_code(&[weights[0] + 1, 7]);
        for &method in Method::ALL {
            let fits = wanted.fitted(method, &drawn).is_ok();
            let source = if fits { &drawn } else { &pair };
            let options = wanted.fitted(method, source).unwrap();
            assert_worked_to_its_result(&Analysis::new(source, &options).unwrap());
        }
    }
}

#[test]
fn the_reduced_sources_are_the_lectures() {
    let table = table_of(&steps_of("reduction-five"), 3).unwrap();
    let source = |title| column(&table, title).unwrap().join(" ");
    assert_eq!(source("source"), "0.3 0.2 0.2 0.2 0.1");
    assert_eq!(source("merge 1"), "0.3* 0.3 0.2 0.2");
    assert_eq!(source("merge 2"), "0.4* 0.3 0.3");
    assert_eq!(source("merge 3"), "0.6* 0.4");
}

#[test]
fn the_intervals_are_the_lectures() {
    let table = table_of(&steps_of("arithmetic-badcab"), 3).unwrap();
    assert_eq!(
        column(&table, "low").unwrap(),
        ["0.4", "0.4", "0.508", "0.5164"]
    );
    assert_eq!(
        column(&table, "size").unwrap(),
        ["0.3", "0.12", "0.012", "0.0024"]
    );
}

#[test]
fn a_step_names_the_rule_that_broke_a_tie() {
    let text = steps_of("reduction-five").text(1).spell(Notation::Decimals);
    assert!(text.contains("goes above its equals (ties high)"));
}
