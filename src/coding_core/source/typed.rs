//! Reads one cell of a source as its author typed it. Each refusal points at its row.

use compact_str::CompactString;

use super::weight::Weight;
use crate::coding_core::base::limits::{CODEWORD_DIGITS, MARKOV_SYMBOLS, rows_limit};
use crate::coding_core::base::text::{grouped, quoted};
use crate::coding_core::base::{Error, ErrorKind, Result, Signs};

/// A row of a source as its author typed it.
#[derive(Clone, Copy, Default)]
pub(crate) struct TypedRow<'a> {
    pub symbol: &'a str,
    pub weight: Option<&'a str>,
    pub next: Option<&'a [CompactString]>,
    pub codeword: Option<&'a str>,
    pub length: Option<&'a str>,
}

/// Reads the weight of `whose`, or says what is wrong with it.
pub(crate) fn read_weight(text: &str, row: usize, whose: impl Fn() -> String) -> Result<Weight> {
    Weight::parse(text).map_err(|fault| {
        let subject = if text.trim().is_empty() {
            format!("the weight of {}", whose())
        } else {
            format!("the weight {} of {}", quoted(text), whose())
        };
        fault.of(&subject).in_row(row)
    })
}

pub(crate) fn read_codeword(
    text: Option<&str>,
    signs: &Signs,
    row: usize,
    symbol: &str,
) -> Result<Vec<u8>> {
    let text = text.ok_or_else(|| missing("codeword", row, symbol))?;
    let in_codeword = |error: Error, kind| {
        let whole = format!("the codeword {} of {}", quoted(text), quoted(symbol));
        error.inside(kind, whole).in_row(row)
    };
    let digits = signs
        .read(text)
        .map_err(|error| in_codeword(error, ErrorKind::Source))?;
    if digits.len() > CODEWORD_DIGITS {
        let limit = grouped(CODEWORD_DIGITS);
        let cause = format!("there are more digits than the limit of {limit}");
        let error = Error::new(ErrorKind::Limit, cause).with_mend("shorten it");
        return Err(in_codeword(error, ErrorKind::Limit));
    }
    Ok(digits)
}

pub(crate) fn read_length(text: Option<&str>, row: usize, symbol: &str) -> Result<u32> {
    let text = text.ok_or_else(|| missing("length", row, symbol))?;
    // A spreadsheet may have made 3 into 3.0.
    let digits = text.trim().strip_suffix(".0").unwrap_or(text.trim());
    match digits.parse::<u32>() {
        Ok(length) if length as usize <= CODEWORD_DIGITS => Ok(length),
        _ => {
            let cause = format!(
                "the length {} of {} must be a whole number from 0 to the limit, {}",
                quoted(text),
                quoted(symbol),
                grouped(CODEWORD_DIGITS)
            );
            Err(Error::new(ErrorKind::Source, cause).in_row(row))
        }
    }
}

fn missing(cell: &str, row: usize, symbol: &str) -> Error {
    Error::new(
        ErrorKind::Source,
        format!("{} has no {cell}", quoted(symbol)),
    )
    .with_mend("give every symbol one")
    .in_row(row)
}

pub(crate) fn repeated_symbol(symbol: &str, first: usize, second: usize) -> Error {
    let cause = format!(
        "the symbol {} is in rows {} and {}",
        quoted(symbol),
        first + 1,
        second + 1
    );
    Error::new(ErrorKind::Source, cause).with_mend("rename one, or add their weights")
}

pub(crate) fn too_many_symbols() -> Error {
    let cause = format!("there are too many symbols: {}", rows_limit());
    Error::new(ErrorKind::Limit, cause).with_mend("merge or drop the rarest")
}

pub(crate) fn too_many_contexts() -> Error {
    let cause = format!(
        "a code per context takes at most {} symbols, as {}",
        grouped(MARKOV_SYMBOLS),
        rows_limit()
    );
    Error::new(ErrorKind::Limit, cause).with_mend("use a memoryless source")
}
