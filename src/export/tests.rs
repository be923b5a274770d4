//! Exports read back.

use std::path::Path;

use proptest::prelude::*;

use super::format::Format;
use super::report::Report;
use crate::coding_core::analysis::compare::Comparison;
use crate::coding_core::base::Progress;
use crate::coding_core::tests::seeded;
use crate::design::table::Hints;
use crate::design::tests::awkward_design;
use crate::design::{Design, Reading, SourceRow, preset_names, read_content};

/// What makes a spreadsheet run a cell that starts with it.
const FORMULA_STARTS: [char; 6] = ['=', '+', '-', '@', '\t', '\r'];
const TABLES: [Format; 5] = [
    Format::Csv,
    Format::Xlsx,
    Format::Markdown,
    Format::Latex,
    Format::Json,
];
const FOR_PEOPLE: [Format; 6] = [
    Format::Text,
    Format::Markdown,
    Format::Latex,
    Format::Tikz,
    Format::Dot,
    Format::Svg,
];

fn written(design: &Design, format: Format) -> String {
    String::from_utf8(bytes_of(design, format)).unwrap()
}

fn bytes_of(design: &Design, format: Format) -> Vec<u8> {
    let analysis = design.analyze().unwrap();
    let progress = Progress::default();
    let report = Report::new(design, &analysis, &progress);
    let mut bytes = Vec::new();
    report.write(format, &mut bytes).unwrap();
    bytes
}

/// Each input with its exact probability.
fn distribution(design: &Design) -> Vec<(String, Option<String>)> {
    let analysis = design.analyze().unwrap();
    let rows = analysis.rows();
    rows.map(|row| (row.input.concat(), row.probability.and_then(|p| p.exact())))
        .collect()
}

fn read_back(design: &Design, format: Format) -> Design {
    let content = bytes_of(design, format);
    let read = read_content(content, Path::new("a"), &Hints::default());
    read.unwrap().design
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn every_table_reads_back(design in awkward_design()) {
        for format in TABLES {
            let read = read_back(&design, format);
            prop_assert_eq!(distribution(&read), distribution(&design), "{:?}", format);
        }
    }

    #[test]
    fn csv_holds_no_formula(design in awkward_design()) {
        let text = written(&design, Format::Csv);
        for record in csv::Reader::from_reader(text.as_bytes()).records() {
            for cell in &record.unwrap() {
                prop_assert!(!cell.starts_with(FORMULA_STARTS));
            }
        }
    }

    #[test]
    fn json_holds_the_very_symbols_and_no_export_a_control(design in awkward_design()) {
        let text = written(&design, Format::Json);
        let shown: serde_json::Value = serde_json::from_str(&text).unwrap();
        for (index, row) in design.rows.iter().enumerate() {
            prop_assert_eq!(&shown["rows"][index]["input"][0], row.symbol.as_str());
        }
        for format in FOR_PEOPLE {
            let text = written(&design, format);
            prop_assert!(!text.contains(|c: char| c.is_control() && c != '\n'));
        }
    }
}

#[test]
fn a_markov_table_reads_back() {
    let design = Design::preset("markov-context").unwrap();
    for format in TABLES {
        let read = read_back(&design, format);
        assert_eq!(distribution(&read), distribution(&design), "{format:?}");
    }
}

/// Each symbol with its exact probability, or each transition with its own.
fn source_of(design: &Design) -> Vec<(String, Option<String>)> {
    distribution(&Design::of_rows(design.rows.iter().cloned()))
}

#[test]
fn a_table_for_people_opens_as_the_source_of_any_preset() {
    for name in preset_names() {
        let design = Design::preset(name).unwrap();
        for format in [Format::Markdown, Format::Latex] {
            let read = read_back(&design, format);
            assert_eq!(source_of(&read), source_of(&design), "{name} {format:?}");
        }
    }
}

fn reading_of(text: &str) -> Result<Reading, String> {
    let read = read_content(text.into(), Path::new("a"), &Hints::default());
    read.map_err(|refusal| refusal.error.to_string())
}

#[test]
fn an_edited_table_is_read_as_it_stands_and_an_aligned_one_is_not_edited() {
    let design = Design::of_rows([SourceRow::new("a", "150"), SourceRow::new("b", "19")]);
    for format in [Format::Markdown, Format::Latex] {
        let text = written(&design, format);
        let aligned = text.replace("| a", "|   a").replace("--:", "----:");
        assert_eq!(reading_of(&aligned).unwrap().design.rows, design.rows);
        let edited = reading_of(&text.replace("0.8876", "0.5")).unwrap();
        assert_eq!(edited.design.rows[0].weight.as_deref(), Some("0.5"));
        assert!(edited.notes[0].contains("has changed"));
    }
}

#[test]
fn a_text_report_opens_and_says_what_it_lost() {
    for name in ["huffman-five", "abracadabra", "markov-context"] {
        let design = Design::preset(name).unwrap();
        assert_eq!(
            source_of(&read_back(&design, Format::Text)),
            source_of(&design)
        );
    }
    let report = |name| written(&Design::preset(name).unwrap(), Format::Text);
    assert!(reading_of(&report("morse")).unwrap().notes[0].contains("rounded"));
    assert!(reading_of(&report("block-ninety")).unwrap().notes[0].contains("blocks"));
    let refusal = reading_of(&report("arithmetic-badcab")).unwrap_err();
    assert!(refusal.contains("follows a message"));
}

#[test]
fn a_table_that_was_cut_short_is_refused() {
    let design = Design::preset("morse").unwrap();
    let analysis = design.analyze().unwrap();
    let progress = Progress::default();
    let report = Report {
        rows: Some(3),
        ..Report::new(&design, &analysis, &progress)
    };
    for format in [Format::Text, Format::Markdown, Format::Latex, Format::Json] {
        let mut bytes = Vec::new();
        report.write(format, &mut bytes).unwrap();
        let refusal = reading_of(&String::from_utf8(bytes).unwrap()).unwrap_err();
        assert!(refusal.contains("cut short"), "{format:?}");
    }
}

/// Stops the work at the first bytes, as Esc would.
struct Stopper<'a> {
    progress: &'a Progress,
    writes: usize,
}

impl std::io::Write for Stopper<'_> {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.progress.stop();
        self.writes += 1;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

#[test]
fn a_stopped_export_writes_no_more_and_fails() {
    type Writing<'a> = &'a dyn Fn(&Report, &mut dyn std::io::Write) -> std::io::Result<()>;
    let design = Design::preset("huffman-five").unwrap();
    let analysis = design.analyze().unwrap();
    let unstopped = Progress::default();
    let working = analysis.working(&unstopped).unwrap();
    let comparison = Comparison::of(&analysis, design.options(), &unstopped, &|_| ()).unwrap();
    let assert_stops = |write: Writing| {
        let progress = &Progress::default();
        let mut out = Stopper {
            progress,
            writes: 0,
        };
        assert!(write(&Report::new(&design, &analysis, progress), &mut out).is_err());
        assert_eq!(out.writes, 1);
    };
    for format in [Format::Markdown, Format::Text, Format::Json] {
        assert_stops(&|report, out| super::solution::write(report, &working, format, out));
        assert_stops(&|report, out| super::compare::write(report, &comparison, format, out));
    }
    for &format in Format::OF_REPORT {
        assert_stops(&|report, out| report.write(format, out));
    }
}
