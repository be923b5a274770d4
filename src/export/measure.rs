//! The results of really coding a file.

use std::io::{self, Write};
use std::time::Duration;

use serde_json::{Value, json};

use super::advice::advice;
use super::format::Format;
use super::json::{self, Object};
use super::text;
use crate::coding_core::base::PLACES;
use crate::coding_core::base::text::{counted, grouped};
use crate::coding_core::families::files::{FileCoderSpec, TrialResult};
use crate::design::count::Unit;
use crate::render::grid::{Align, Grid};
use crate::render::{Ink, Line};
use crate::storage::measure::Measurement;

const COLUMNS: [(&str, Align); 9] = [
    ("  coder", Align::Left),
    ("payload", Align::Right),
    ("table", Align::Right),
    ("bytes", Align::Right),
    ("bits/sym", Align::Right),
    ("over H", Align::Right),
    ("ratio", Align::Right),
    ("enc MB/s", Align::Right),
    ("dec MB/s", Align::Right),
];
/// The ratio and the payload follow from the bytes, so they go where room is short.
const DISPENSABLE: [usize; 2] = [6, 1];
const KEY: &str = "bits/sym (rounded) counts payload and table. ✓ means that decoding gave the \
    symbols back. H takes the symbols as independent, so a coder with context can beat it.";
const OF_WORDS: &str = "These code the words, and drop the white space between them:";
const OF_ALL: &str = "These code every byte, white space too:";
/// Printed text may be wider than the terminal, rather than lose figures.
const NARROWEST_PRINT: usize = 90;
const RATE_PLACES: usize = 3;
const RATIO_PLACES: usize = 2;
const MEGABYTE: f64 = 1e6;

pub(crate) fn write(
    measurement: &Measurement,
    format: Format,
    columns: usize,
    out: &mut dyn Write,
) -> io::Result<()> {
    if format == Format::Json {
        return write_json(measurement, out);
    }
    text::indented(&lines(measurement, columns.max(NARROWEST_PRINT)), 0, out)
}

/// The report in at most `columns` cells, the smallest result first.
pub(crate) fn lines(measurement: &Measurement, columns: usize) -> Vec<Line> {
    let mut ranked: Vec<&TrialResult> = measurement.results.iter().collect();
    ranked.sort_by_key(|result| total_bits(result));

    let (whole, of_words): (Vec<_>, Vec<_>) = ranked
        .iter()
        .partition(|result| keeps_all(measurement, result));

    let mut lines = Line::wrapped(&opening(measurement), Ink::Plain, columns);
    for (title, results) in [(OF_WORDS, &of_words), (OF_ALL, &whole)] {
        if results.is_empty() {
            continue;
        }
        lines.push(Line::default());
        if measurement.unit == Unit::Words {
            lines.extend(Line::wrapped(title, Ink::Plain, columns));
        }
        lines.extend(table(measurement, results, columns));
        lines.push(Line::default());
        if measurement.is_finished {
            lines.extend(Line::wrapped(&smallest(results), Ink::Strong, columns));
        }
    }
    if !measurement.is_finished {
        lines.push(Line::of("More coders are still at work…", Ink::Faint));
        return lines;
    }
    for note in measurement
        .mismatch_bits
        .map(mismatch)
        .into_iter()
        .chain(estimates(&ranked))
    {
        lines.extend(Line::wrapped(&note, Ink::Strong, columns));
    }
    lines.extend(Line::wrapped(KEY, Ink::Faint, columns));
    for result in ranked {
        let note = format!("{}: {}", result.name, result.note);
        lines.extend(Line::wrapped(&note, Ink::Faint, columns));
    }
    if let Some(advice) = advice_on(measurement) {
        lines.push(Line::default());
        lines.extend(Line::wrapped(&advice, Ink::Strong, columns));
    }
    lines
}

/// By words, a coder of words drops the white space between them.
fn keeps_all(measurement: &Measurement, result: &TrialResult) -> bool {
    measurement.unit != Unit::Words || result.spec.is_some_and(FileCoderSpec::codes_bytes)
}

fn is_reference(result: &TrialResult) -> bool {
    result.spec.is_some_and(|spec| spec.is_reference)
}

fn advice_on(measurement: &Measurement) -> Option<String> {
    if measurement.bytes == 0 {
        None
    } else if measurement.unit == Unit::Words {
        Some(
            "To learn whether the gain is in frequencies, context or repeats, measure by bytes \
             or characters."
                .to_owned(),
        )
    } else {
        advice(&measurement.results, measurement.bytes)
    }
}

fn opening(measurement: &Measurement) -> String {
    let name = &measurement.name;
    let noun = measurement.unit.noun();
    let length = counted(measurement.length as usize, noun);
    let distinct = grouped(measurement.distinct);
    let entropy = measurement.entropy.decimal(PLACES);
    format!(
        "{name}: {length}, {distinct} distinct; entropy {entropy} bits/{noun}. \
         Payload and table are in bits."
    )
}

fn table(measurement: &Measurement, ranked: &[&TrialResult], columns: usize) -> Vec<Line> {
    let mut grid = Grid::new(COLUMNS);
    for result in ranked {
        grid.push(cells(measurement, result));
    }
    for column in DISPENSABLE {
        if !grid.squeeze(columns) {
            grid.remove_column(column);
        }
    }
    grid.squeeze(columns);
    grid.lines(columns)
}

/// A row under `COLUMNS`.
fn cells(measurement: &Measurement, result: &TrialResult) -> Vec<Line> {
    let mark = if result.round_trip {
        Line::of("✓ ", Ink::Good)
    } else {
        Line::of("✗ ", Ink::Bad)
    };
    let rate = bits_per_symbol(measurement, result);
    let over_entropy = rate.map(|bits| bits - measurement.entropy.value());
    vec![
        mark.and(result.name, Ink::Strong)
            .and(remarks(result), Ink::Faint),
        grouped(result.payload_bits).into(),
        grouped(result.table_bits).into(),
        grouped(total_bytes(result)).into(),
        rounded(rate, RATE_PLACES),
        rounded(over_entropy, RATE_PLACES),
        rounded(ratio(measurement, result), RATIO_PLACES),
        rounded(speed(measurement, result.encoding), 0),
        rounded(speed(measurement, result.decoding), 0),
    ]
}

fn rounded(value: Option<f64>, places: usize) -> Line {
    let Some(value) = value else {
        return "–".into();
    };
    let is_nil = value.abs() < 0.5 / 10f64.powi(places as i32);
    format!("{:.places$}", if is_nil { 0.0 } else { value }).into()
}

fn remarks(result: &TrialResult) -> String {
    let reference = if is_reference(result) {
        " (reference)"
    } else {
        ""
    };
    let estimate = if result.is_estimate { " ≈" } else { "" };
    format!("{reference}{estimate}")
}

/// Of results that are ranked.
fn smallest(ranked: &[&TrialResult]) -> String {
    let size = |result: &TrialResult| {
        let about = if result.is_estimate { "about " } else { "" };
        format!(
            "{}, {about}{} in all",
            result.name,
            counted(total_bytes(result) as usize, "byte")
        )
    };
    let own = ranked.iter().find(|result| !is_reference(result));
    match own.filter(|_| is_reference(ranked[0])) {
        Some(own) => format!(
            "Smallest: {}. Apart from the references: {}.",
            size(ranked[0]),
            size(own)
        ),
        None => format!("Smallest: {}.", size(ranked[0])),
    }
}

fn estimates(ranked: &[&TrialResult]) -> Option<String> {
    let note = "≈ is estimated from evenly spaced blocks; measure --whole codes them all.";
    ranked
        .iter()
        .any(|result| result.is_estimate)
        .then(|| note.to_owned())
}

fn mismatch(bits: i64) -> String {
    let size = counted(bits.unsigned_abs() as usize, "bit");
    let way = if bits < 0 { "shorter" } else { "longer" };
    format!(
        "Mismatch: the design's payload is {size} {way} than that of the file's own Huffman code."
    )
}

fn write_json(measurement: &Measurement, out: &mut dyn Write) -> io::Result<()> {
    let results = measurement
        .results
        .iter()
        .map(|result| result_value(measurement, result));
    Object::new(out)
        .field("length", measurement.length)?
        .field("bytes", measurement.bytes)?
        .field("distinct", measurement.distinct)?
        .field("entropy", json::number(&measurement.entropy))?
        .list("results", results)?
        .field("mismatch_bits", measurement.mismatch_bits)?
        .field("warnings", measurement.notes.as_slice())?
        .field("advice", advice_on(measurement))?
        .end()
}

fn result_value(measurement: &Measurement, result: &TrialResult) -> Value {
    json!({
        "name": result.name,
        "payload_bits": result.payload_bits,
        "table_bits": result.table_bits,
        "round_trip": result.round_trip,
        "bits_per_symbol": bits_per_symbol(measurement, result),
        "ratio": ratio(measurement, result),
        "encode_mb_per_s": speed(measurement, result.encoding),
        "decode_mb_per_s": speed(measurement, result.decoding),
        "note": result.note,
        "reference": is_reference(result),
        "estimated": result.is_estimate,
        "keeps_white_space": keeps_all(measurement, result),
    })
}

fn total_bits(result: &TrialResult) -> u64 {
    result.payload_bits + result.table_bits
}

fn total_bytes(result: &TrialResult) -> u64 {
    total_bits(result).div_ceil(8)
}

fn bits_per_symbol(measurement: &Measurement, result: &TrialResult) -> Option<f64> {
    (measurement.length > 0).then(|| total_bits(result) as f64 / measurement.length as f64)
}

/// The file's size over its coded size.
fn ratio(measurement: &Measurement, result: &TrialResult) -> Option<f64> {
    let coded_bits = total_bits(result);
    if coded_bits == 0 || measurement.bytes == 0 {
        return None;
    }
    Some(8.0 * measurement.bytes as f64 / coded_bits as f64)
}

/// In megabytes per second.
fn speed(measurement: &Measurement, time: Duration) -> Option<f64> {
    (!time.is_zero()).then(|| measurement.bytes as f64 / MEGABYTE / time.as_secs_f64())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_rounds_to_zero_has_no_sign() {
        assert_eq!(rounded(Some(-0.0004), 3).to_string(), "0.000");
        assert_eq!(rounded(Some(-0.0006), 3).to_string(), "-0.001");
    }
}
