//! The tables of prefixlab's own reports: in text, Markdown, LaTeX and JSON.

use serde_json::Value;

use crate::coding_core::base::text::from_visible;
use crate::design::table::guarding::guard;
use crate::design::table::hints::Refusal;
use crate::design::table::lines::all_lines;
use crate::design::table::reader::Reader;
use crate::design::table::record::{Record, Table, TableCell};

/// The headings of a column of inputs.
const INPUTS: [&str; 4] = ["symbol", "block", "word", "run"];
/// A text report has its table under a title and an empty line.
const LINES_ABOVE: usize = 2;
const ROUNDED: &str = "the table's probabilities are rounded, and are read as they stand; csv and \
                       toml keep them exact";
const NO_SYMBOLS: &str = "the table lists blocks or words, and each is read as one symbol";

/// The titles of a heading, without the sign of rounding.
fn titles(heading: &Record) -> Vec<&str> {
    let bare = heading.filled().map(|title| title.trim_matches(['≈', ' ']));
    bare.collect()
}

pub(crate) fn is_heading(heading: &Record) -> bool {
    match titles(heading).as_slice() {
        ["after", input, "p", "info", ..] | [input, "p", "info", ..] => INPUTS.contains(input),
        ["#", "symbol", "p", "low", ..] => true,
        _ => false,
    }
}

/// The columns of a text report, which two spaces part. Empty for any other text.
pub(crate) fn text_records(text: &str) -> Vec<Record> {
    let record = |(line, text): (u32, &str)| {
        let cells = text
            .split("  ")
            .map(str::trim)
            .filter(|cell| !cell.is_empty());
        Record {
            line,
            cells: cells.map(TableCell::bare).collect(),
        }
    };
    let mut records = (1..).zip(all_lines(text)).map(record);
    let Some(heading) = records.by_ref().take(LINES_ABOVE + 1).find(is_heading) else {
        return Vec::new();
    };
    let rows = records.take_while(|record| record.width() > 0);
    [heading].into_iter().chain(rows).collect()
}

/// `records` start with a heading that `is_heading`.
pub(crate) fn table(reader: &mut Reader, mut records: Vec<Record>) -> Result<Table, Refusal> {
    let heading = records.remove(0);
    let titles = titles(&heading);
    if titles[0] == "#" {
        let cause = "this table follows a message, and does not list its source";
        return Err(reader.refuse(heading.line, cause, "open the design, or its csv"));
    }
    let has_contexts = titles[0] == "after";
    let symbol = usize::from(has_contexts);
    let weight = symbol + 1;
    let codeword = titles.iter().position(|&title| title == "codeword");
    if titles[symbol] != "symbol" {
        reader.notes.push(NO_SYMBOLS.to_owned());
    }
    let is_rounded = |record: &Record| record.cell(weight).contains('≈');
    if is_rounded(&heading) || records.iter().any(is_rounded) {
        reader.notes.push(ROUNDED.to_owned());
    }
    // K symbols make K rows with no context, and K² with one.
    let first_rows = if has_contexts {
        records.len().isqrt()
    } else {
        0
    };
    for (index, record) in records.iter_mut().enumerate() {
        for (column, cell) in record.cells.iter_mut().enumerate() {
            let text = cell.text.trim();
            cell.text = match text {
                "start" if column == 0 && index < first_rows => "".into(),
                "none" if Some(column) == codeword => "".into(),
                _ if column <= symbol => guard(&from_visible(text)).into(),
                _ => text.trim_start_matches('≈').into(),
            };
        }
    }
    Ok(Table {
        symbol: Some(symbol),
        weight: Some(weight),
        context: has_contexts.then_some(0),
        codeword,
        heading,
        records,
        is_own: true,
        ..Table::default()
    })
}

/// Refuses a table that `--rows` has cut, which says so in its last line.
pub(crate) fn refuse_cut(reader: &Reader, text: &str) -> Result<(), Refusal> {
    let tells_a_cut = |line: &str| line.contains(" more of ") && line.contains(" rows");
    match all_lines(text).position(tells_a_cut) {
        Some(at) => Err(is_cut(reader, at as u32 + 1)),
        None => Ok(()),
    }
}

fn is_cut(reader: &Reader, line: u32) -> Refusal {
    let mend = "export it again without --rows";
    reader.refuse(
        line,
        "this table was cut short, so it is not the whole source",
        mend,
    )
}

/// `None` for JSON that is no report.
pub(crate) fn json_table(reader: &mut Reader, text: &str) -> Result<Option<Table>, Refusal> {
    if !text.contains("\"row_count\"") {
        return Ok(None);
    }
    let report: Value = serde_json::from_str(text).unwrap_or_default();
    let Some(rows) = report["rows"].as_array() else {
        return Ok(None);
    };
    if report["row_count"] != rows.len() {
        return Err(is_cut(reader, 0));
    }
    let has = |key: &str| rows.iter().any(|row| !row[key].is_null());
    if rows.iter().any(|row| names(row).len() != 1) {
        reader.notes.push(NO_SYMBOLS.to_owned());
    }
    if has("probability") && rows.iter().any(|row| row["probability"]["exact"].is_null()) {
        reader.notes.push(ROUNDED.to_owned());
    }
    let has_long_names = rows
        .iter()
        .flat_map(names)
        .any(|name| name.chars().count() > 1);
    let separator = if has_long_names { " " } else { "" };
    Ok(Some(Table {
        records: rows.iter().map(|row| json_record(row, separator)).collect(),
        symbol: Some(0),
        weight: has("probability").then_some(1),
        codeword: has("codeword").then_some(2),
        context: has("context").then_some(3),
        is_own: true,
        ..Table::default()
    }))
}

fn names(row: &Value) -> Vec<&str> {
    let input = row["input"].as_array().into_iter().flatten();
    input.filter_map(Value::as_str).collect()
}

fn json_record(row: &Value, separator: &str) -> Record {
    let probability = &row["probability"];
    let weight = match probability["exact"].as_str() {
        Some(exact) => exact.to_owned(),
        None => probability["value"].to_string(),
    };
    let codeword = match row["codeword"].as_str() {
        Some("") => "ε",
        digits => digits.unwrap_or_default(),
    };
    let context = row["context"].as_str().map(guard).unwrap_or_default();
    let cells = [
        guard(&names(row).join(separator)),
        weight,
        codeword.to_owned(),
        context,
    ];
    Record {
        line: 0,
        cells: cells.into_iter().map(TableCell::bare).collect(),
    }
}
