//! Workbooks as spreadsheets save them, and ones that are damaged or made to swell.

use std::io::{Cursor, Read, Write};

use proptest::collection::vec;
use proptest::prelude::*;
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::choice::read;
use crate::coding_core::base::limits::FILE_BYTES;
use crate::coding_core::tests::seeded;
use crate::design::table::Hints;
use crate::design::table::tests::spelt;

type Pairs<'a> = &'a [(&'a str, f64)];

/// Each table stands away from the corner, under a heading.
fn xlsx(sheets: &[(&str, Pairs)]) -> Vec<u8> {
    let mut book = Workbook::new();
    for (name, pairs) in sheets {
        let sheet = book.add_worksheet().set_name(*name).unwrap();
        sheet.write_row(1, 2, ["letter", "count"]).unwrap();
        for (row, (symbol, weight)) in (2..).zip(*pairs) {
            sheet.write(row, 2, *symbol).unwrap();
            sheet.write(row, 3, *weight).unwrap();
        }
    }
    book.save_to_buffer().unwrap()
}

fn zipped(parts: &[(String, Vec<u8>)]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        let quick = SimpleFileOptions::default().compression_level(Some(1));
        archive.start_file(name.as_str(), quick).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn ods(rows: &str) -> Vec<u8> {
    let content = format!(
        "<office:document-content><table:table table:name=\"One\">{rows}</table:table>\
         </office:document-content>"
    );
    let kind = "application/vnd.oasis.opendocument.spreadsheet";
    zipped(&[
        ("mimetype".into(), kind.into()),
        ("META-INF/manifest.xml".into(), "<manifest/>".into()),
        ("content.xml".into(), content.into()),
    ])
}

fn ods_row(symbol: &str, weight: &str, copies: usize) -> String {
    format!(
        "<table:table-row table:number-rows-repeated=\"{copies}\">\
         <table:table-cell office:value-type=\"string\"><text:p>{symbol}</text:p>\
         </table:table-cell><table:table-cell office:value=\"{weight}\"/>\
         <table:table-cell table:number-columns-repeated=\"16382\"/></table:table-row>"
    )
}

fn rows_of(bytes: &[u8]) -> String {
    spelt(&read(bytes, "book", &Hints::default()).unwrap())
}

fn refusal(bytes: &[u8], hints: &Hints) -> String {
    read(bytes, "book", hints).unwrap_err().error.to_string()
}

#[test]
fn numbers_are_the_ones_that_were_meant() {
    let pairs = [
        ("a", 0.1 + 0.2),
        ("b", 1.0 / 6.0),
        ("c", 1.234),
        ("d", 1200.0),
    ];
    let expected = "[a|0.3][b|1/6][c|1.234][d|1200]";
    assert_eq!(rows_of(&xlsx(&[("S", &pairs)])), expected);
    let irrational = [("a", 0.5f64.sqrt()), ("b", 1.0)];
    let expected = "[a|0.707106781186548][b|1]";
    assert_eq!(rows_of(&xlsx(&[("S", &irrational)])), expected);
}

#[test]
fn the_point_of_a_real_number_is_never_a_thousands_mark() {
    let beside = |text: &str| {
        let mut book = Workbook::new();
        let sheet = book.add_worksheet();
        sheet.write_column(0, 0, ["a", "b"]).unwrap();
        sheet.write(0, 1, 1.125).unwrap();
        sheet.write(1, 1, text).unwrap();
        book.save_to_buffer().unwrap()
    };
    assert!(refusal(&beside("2,5"), &Hints::default()).contains("decimal"));
    assert_eq!(rows_of(&beside("2.5")), "[a|1.1250][b|2.5]");
}

#[test]
fn an_ods_reads_with_its_empty_tail() {
    let tail = "<table:table-row table:number-rows-repeated=\"1048574\">\
                <table:table-cell table:number-columns-repeated=\"16384\"/></table:table-row>";
    let rows = ods_row("a", "0.666666666666667", 1) + &ods_row("b", "2", 1) + tail;
    assert_eq!(rows_of(&ods(&rows)), "[a|2/3][b|2]");
}

#[test]
fn a_sheet_is_chosen_by_name_or_number_and_the_others_are_told() {
    let first = [("a", 2.0), ("b", 3.0)];
    let second = [("c", 4.0), ("d", 5.0)];
    let book = xlsx(&[("Notes", &[]), ("One", &first), ("Two", &second)]);
    let reading = read(&book, "book", &Hints::default()).unwrap();
    assert_eq!(spelt(&reading), "[a|2][b|3]");
    assert!(reading.notes[0].contains("\"One\", \"Two\" hold numbers"));
    let naming = |sheet: &str| Hints {
        sheet: Some(sheet.into()),
        ..Hints::default()
    };
    for sheet in ["two", "3"] {
        let reading = read(&book, "book", &naming(sheet)).unwrap();
        assert_eq!(spelt(&reading), "[c|4][d|5]");
    }
    assert!(refusal(&book, &naming("0")).contains("choose \"Notes\" or \"One\" or \"Two\""));
}

#[test]
fn a_format_keeps_a_codewords_zeros_and_a_date_is_no_weight() {
    let with_format = |code: &str| {
        let mut book = Workbook::new();
        let sheet = book.add_worksheet();
        let format = Format::new().set_num_format(code);
        sheet.write_column(0, 0, ["symbol", "a", "b"]).unwrap();
        sheet.write(0, 1, "value").unwrap();
        sheet.write_with_format(2, 1, 10, &format).unwrap();
        if code == "000" {
            sheet.write_with_format(1, 1, 1, &format).unwrap();
        } else {
            let day = ExcelDateTime::from_ymd(2026, 1, 3).unwrap();
            sheet.write_with_format(1, 1, &day, &format).unwrap();
        }
        book.save_to_buffer().unwrap()
    };
    assert_eq!(rows_of(&with_format("000")), "[a|#001][b|#010]");
    let refused = refusal(&with_format("d-mmm"), &Hints::default());
    assert!(
        refused.contains("line 2") && refused.contains("made a date"),
        "{refused}"
    );
}

#[test]
fn the_limit_holds_for_what_a_workbook_unpacks_to() {
    let packed = zipped(&[("xl/workbook.xml".into(), vec![b' '; FILE_BYTES + 1])]);
    let repeated = ods(&ods_row(&"a".repeat(200), "1", 1_000_000));
    let long = "a".repeat(30_000);
    let shared = xlsx(&[("S", &vec![(long.as_str(), 1.0); 5000])]);
    for book in [packed, repeated, shared] {
        assert!(book.len() < FILE_BYTES / 50);
        assert!(refusal(&book, &Hints::default()).contains("unpacks to more than"));
    }
}

fn parts_of(book: &[u8]) -> Vec<(String, Vec<u8>)> {
    let mut archive = ZipArchive::new(Cursor::new(book)).unwrap();
    let mut parts = Vec::new();
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).unwrap();
        let mut content = Vec::new();
        part.read_to_end(&mut content).unwrap();
        parts.push((part.name().unwrap().to_string(), content));
    }
    parts.retain(|(name, _)| !name.contains("theme") && !name.contains("docProps"));
    parts
}

const SLIPS: &str = "|[0-9]{1,12}|[-A-Z<>/\"&; é]|1e999|NaN| t=\"[sebd]\"| s=\"[0-9]\"";

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_damaged_workbook_is_read_or_refused(
        is_ods: bool,
        slips in vec((any::<usize>(), 0..3usize, SLIPS), 1..4),
        cut in prop::option::weighted(0.1, any::<usize>()),
    ) {
        let mut parts = parts_of(&if is_ods {
            ods(&(ods_row("a", "2", 1) + &ods_row("b", "3", 1)))
        } else {
            xlsx(&[("S", &[("a", 2.0), ("b", 3.0)])])
        });
        for (place, removed, text) in slips {
            let count = parts.len();
            let (_, content) = &mut parts[place % count];
            let at = place / count % content.len();
            content.splice(at..content.len().min(at + removed), text.into_bytes());
        }
        let mut book = zipped(&parts);
        if let Some(cut) = cut {
            book.truncate(cut % book.len());
        }
        match read(&book, "book", &Hints::default()) {
            Ok(reading) => _ = reading.design.analyze(),
            Err(refusal) => prop_assert!(refusal.error.to_string().starts_with("book")),
        }
    }
}
