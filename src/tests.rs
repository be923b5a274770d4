//! What every method must do. A method joins this suite by being in the list, and none is skipped.

use std::io::{self, Write};

use proptest::prelude::*;

use crate::coding_core::analysis::Analysis;
use crate::coding_core::analysis::compare::Comparison;
use crate::coding_core::base::{ErrorKind, Notation, Progress};
use crate::coding_core::explain::{Check, Picture};
use crate::coding_core::families::{Coded, Family};
use crate::coding_core::methods::{Method, OPTIONS};
use crate::coding_core::tests::seeded;
use crate::design::Design;
use crate::export::{self, Format, Report};
use crate::render::{self, STEP_ROOM};

/// Every method takes it: two possible symbols, a codeword and a length for each, and a message.
const DESIGN: &str = r#"
message = "aabaaabbaaaab"
source = [
  { symbol = "a", weight = 7, codeword = "0", length = 1 },
  { symbol = "b", weight = 3, codeword = "10", length = 2 },
]
"#;

fn design(method: Method) -> Design {
    let mut design = Design::from_toml(DESIGN).unwrap();
    design.options_mut().method = method;
    design
}

fn analyses() -> impl Iterator<Item = Analysis> {
    Method::ALL
        .iter()
        .map(|&method| design(method).analyze().unwrap())
}

/// Each method with the message, and without one.
fn designs() -> impl Iterator<Item = Design> {
    let with_message = Method::ALL.iter().map(|&method| design(method));
    with_message.flat_map(|design| {
        let mut silent = design.clone();
        silent.message = "".into();
        [design, silent]
    })
}

fn assert_round_trip(analysis: &Analysis, message: &str) {
    let digits = match analysis.encode(message) {
        Ok(digits) => digits,
        Err(refusal) => {
            assert_eq!(analysis.spec().family, Family::Sampling, "{refusal}");
            return assert_eq!(refusal.kind(), ErrorKind::Request);
        }
    };
    let decoded = analysis.decode(&digits, Some(message.len())).unwrap();
    assert_eq!(decoded.concat(), message, "{analysis:?}");
}

/// The pieces take the digits in order, and leave out no digit and no symbol.
fn assert_lined_up(coded: &Coded) {
    let mut is_covered = vec![false; coded.symbols.len()];
    let mut digits = 0;
    for piece in &coded.pieces {
        assert_eq!(piece.digits.start, digits);
        is_covered[piece.symbols.clone()].fill(true);
        digits = piece.digits.end;
    }
    assert!(!is_covered.contains(&false));
    assert!(digits == coded.digits.len() || coded.pieces.is_empty());
}

fn written(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> String {
    let mut bytes = Vec::new();
    write(&mut bytes).unwrap();
    String::from_utf8_lossy(&bytes).into_owned()
}

#[test]
fn each_is_described_and_its_options_are_in_the_list() {
    for &method in Method::ALL {
        let spec = method.spec();
        assert!(
            [spec.name, spec.title, spec.summary]
                .iter()
                .all(|text| !text.is_empty())
        );
        assert_eq!(spec.name.parse(), Ok(method));
        for option in spec.options {
            assert!(OPTIONS.contains(option), "{} of {method}", option.name);
        }
    }
}

#[test]
fn each_takes_the_empty_message() {
    for analysis in analyses() {
        assert_round_trip(&analysis, "");
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn each_round_trips(message in "[ab]{1,40}") {
        for analysis in analyses() {
            assert_round_trip(&analysis, &message);
        }
    }

    #[test]
    fn each_reads_any_digits_or_refuses_them(
        digits in prop::collection::vec(0..2u8, 0..60),
        length in 0..40usize,
    ) {
        for analysis in analyses() {
            let decoder = analysis.decoder().unwrap();
            let length = decoder.needs_length().then_some(length);
            match decoder.decode(&digits, length, &Progress::default()) {
                Ok(coded) => {
                    prop_assert_eq!(&coded.digits, &digits);
                                        assert_lined_up(&coded);
                    assert_replay_is_drawn(&analysis, &digits, length.unwrap_or(0));
                }
                Err(refusal) => prop_assert_eq!(refusal.kind(), ErrorKind::Digits),
            }
        }
    }
}

#[test]
fn each_has_theorems_that_hold_and_a_picture_for_each_row() {
    for design in designs() {
        let analysis = design.analyze().unwrap();
        assert!(!analysis.checks().is_empty(), "{analysis:?}");
        assert!(analysis.checks().iter().all(Check::holds), "{analysis:?}");
        for row in 0..analysis.code.table().len() {
            assert_drawn(&analysis.code.picture(Some(row), STEP_ROOM));
        }
    }
}

fn assert_replay_is_drawn(analysis: &Analysis, digits: &[u8], length: usize) {
    if let Some(trace) = analysis.code.trace() {
        let replayed = trace.replay(digits, length, &Progress::default()).unwrap();
        let last = replayed.table().len() - 1;
        assert_drawn(&replayed.picture(Some(last), STEP_ROOM));
    }
}

fn assert_drawn(picture: &Picture) {
    assert!(render::picture(picture, Notation::Fractions, 80, 24).width() > 0);
}

#[test]
fn each_has_steps_whose_pictures_can_be_drawn() {
    for design in designs() {
        let steps = design
            .analyze()
            .unwrap()
            .working(&Progress::default())
            .unwrap();
        assert!(steps.len() > 1);
        for step in 0..steps.len() {
            assert!(steps.step(step).spell(Notation::Fractions).ends_with('.'));
            let pictures = steps.pictures(step, STEP_ROOM);
            pictures.iter().for_each(assert_drawn);
        }
    }
}

/// What shows that an export has its content.
fn mark_of_content(format: Format) -> &'static str {
    match format {
        Format::Svg => "rx=",
        Format::Tikz => "rectangle",
        Format::Dot => "->",
        Format::Csv | Format::Json => "probability",
        Format::Xlsx => "xl/sharedStrings.xml",
        Format::Markdown => "| a",
        Format::Latex => "a &",
        Format::Text => "entropy",
        Format::Toml => "weight",
        Format::Html | Format::Beamer | Format::Moodle => "The figures",
    }
}

#[test]
fn each_is_written_in_every_format() {
    let progress = Progress::default();
    for design in designs() {
        let analysis = design.analyze().unwrap();
        let report = Report::new(&design, &analysis, &progress);
        for &format in Format::OF_REPORT {
            report.validate(format).unwrap();
            let text = written(|out| report.write(format, out));
            assert!(text.contains(mark_of_content(format)), "{text}");
        }
        let json = written(|out| report.write(Format::Json, out));
        let json: serde_json::Value = serde_json::from_str(&json).unwrap();
        assert_eq!(json["method"], design.options.method.name());
        assert_eq!(Design::from_toml(&design.to_toml()).unwrap(), design);
    }
}

#[test]
fn each_is_written_as_steps_and_ranked_with_the_others() {
    let progress = Progress::default();
    for design in designs() {
        let analysis = design.analyze().unwrap();
        let report = Report::new(&design, &analysis, &progress);
        let steps = analysis.working(&progress).unwrap();
        let comparison = Comparison::of(&analysis, design.options(), &progress, &|_| ()).unwrap();
        assert_eq!(comparison.entries.len(), Method::ALL.len());
        for format in [Format::Text, Format::Markdown, Format::Json] {
            let working = written(|out| export::solution::write(&report, &steps, format, out));
            assert!(working.lines().count() > steps.len());
            let ranking = written(|out| export::compare::write(&report, &comparison, format, out));
            assert!(ranking.contains(design.options.method.name()));
        }
    }
}
