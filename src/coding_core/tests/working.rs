//! The steps agree with the result, and with the lectures' own working.

use proptest::prelude::*;

use super::helpers::*;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Notation, PLACES, Progress};
use crate::coding_core::explain::{Picture, Steps, TablePicture};

use crate::coding_core::methods::{Method, Options};
use crate::coding_core::source::Source;
use crate::design::{Design, preset_names};

/// So many rows are sure to be in `STEP_ROOM`.
const COMPARED_ROWS: usize = 30;

fn steps_of(preset: &str) -> Steps {
    let analysis = Design::preset(preset).unwrap().analyze().unwrap();
    analysis.working(&Progress::default()).unwrap()
}

fn table_of(steps: &Steps, step: usize) -> Option<TablePicture> {
    steps
        .pictures(step, STEP_ROOM)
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

fn told(steps: &Steps) -> Vec<String> {
    let spelt = |step| steps.step(step).spell(Notation::Fractions);
    (0..steps.len()).map(spelt).collect()
}

fn step_with(steps: &Steps, words: &str) -> usize {
    let told = told(steps);
    let found = told.iter().position(|text| text.contains(words));
    found.unwrap_or_else(|| panic!("no {words:?} in {told:#?}"))
}

/// Each step is a sentence. The figures are the code's, and so are the codewords that end the
/// construction.
fn assert_worked_to_its_result(analysis: &Analysis) {
    let steps = analysis.working(&Progress::default()).unwrap();
    let told = told(&steps);
    assert!(told.iter().all(|text| text.ends_with('.')));
    let in_part = |part| {
        (0..steps.len())
            .filter(|&step| steps.part(step) == part)
            .collect::<Vec<_>>()
    };
    let figures: String = in_part("The figures")
        .iter()
        .map(|&step| told[step].as_str())
        .collect();
    let metrics = analysis.metrics();
    for number in [&metrics.entropy, &metrics.rate].into_iter().flatten() {
        let expected = number.spell(Notation::Fractions, PLACES);
        assert!(
            figures.contains(expected.trim_start_matches('≈')),
            "{expected} {figures}"
        );
    }
    assert_eq!(
        figures.contains("efficiency"),
        analysis.source.is_weighted()
    );
    let last = *in_part("The construction").last().unwrap();
    if analysis.code.codewords().is_some()
        && analysis.source.chain().is_none()
        && analysis.inputs().row_count() <= COMPARED_ROWS
        && let Some(listed) = table_of(&steps, last).and_then(|table| column(&table, "codeword"))
    {
        for (row, listed) in listed
            .iter()
            .enumerate()
            .take(analysis.inputs().row_count())
        {
            let own = analysis
                .codeword(row)
                .map(|word| analysis.signs().label(&word));
            assert_eq!(listed, own.as_deref().unwrap_or("none"));
        }
    }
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
fn the_intervals_are_the_lectures() {
    let steps = steps_of("arithmetic-badcab");
    let table = table_of(&steps, step_with(&steps, "Symbol 4 of")).unwrap();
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
fn each_method_tells_what_an_exam_answer_needs() {
    for (preset, words) in [
        ("reduction-five", "goes above its equals (ties high)"),
        ("ternary-six", "(1 − 6) mod 2 = 1"),
        ("fano-five", "One higher would set 15 against 24"),
        ("fano-five", "(2·15 + 2·7 + 2·6 + 3·6 + 3·5)/39 = 89/39"),
        ("code-prefix", "Huffman's algorithm can give this very code"),
        ("coin-thirds", "(1/1 + 1/2) ÷ (1 − 1/4) = 2"),
        ("golomb-five", "2^3 − 5 = 3"),
        ("morse", "has no efficiency"),
        ("abracadabra", "That gives back abracadabra"),
    ] {
        step_with(&steps_of(preset), words);
    }
}

#[test]
fn the_elimination_arrives_at_the_stationary_distribution() {
    let rows: [(&str, &[&str]); 3] = [
        ("a", &["8", "1", "1"]),
        ("b", &["2", "6", "2"]),
        ("c", &["3", "3", "4"]),
    ];
    let analysis = Analysis::new(&Source::markov(&rows).unwrap(), &Options::default()).unwrap();
    let steps = analysis.working(&Progress::default()).unwrap();
    let table = table_of(&steps, step_with(&steps, "Scale row 3")).unwrap();
    let right_sides = table
        .rows
        .iter()
        .map(|row| row[4].text.spell(Notation::Fractions));
    assert_eq!(right_sides.collect::<Vec<_>>(), ["6/11", "3/11", "2/11"]);
}

#[test]
fn a_mirrored_code_is_worked_in_its_own_digits() {
    let design = Design::preset("reduction-five").unwrap();
    let source = design.analyze().unwrap().source;
    for method in [
        Method::Huffman,
        Method::Fano,
        Method::Fixed,
        Method::Shannon,
    ] {
        let options = Options::default().with_method(method).with_mirror(true);
        let analysis = Analysis::new(&source, &options).unwrap();
        let told = told(&analysis.working(&Progress::default()).unwrap());
        for (symbol, word) in analysis.codewords() {
            let is_given = |text: &String| {
                text.contains(&symbol) && text.split([' ', ',', '.']).any(|own| own == word)
            };
            assert!(told.iter().any(is_given), "{method:?} {symbol} {word}");
        }
    }
}
