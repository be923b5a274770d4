//! `--integers`: Golomb codes of whole numbers, which need no source.

use super::console::{columns, warn};
use super::failure::{Outcome, bad_usage};
use super::input::InputArgs;
use crate::coding_core::base::text::quoted;
use crate::coding_core::base::{Error, ErrorKind, Notation, Result};
use crate::coding_core::families::OptionValue;
use crate::coding_core::methods::golomb::{DIVISION, ORDER, Order};
use crate::coding_core::methods::{METHOD, Method};
use crate::render::{PAGE_ROOM, document};

/// Listed this way round, so that a new flag of a source gets its warning.
const USED_FLAGS: [&str; 6] = ["integers", "order", "digits", "format", "output", "ascii"];

/// `flags` are the long names of all that were given.
pub(crate) fn warn_of_unused(input: &InputArgs, flags: &[&str]) {
    let names_golomb = matches!(
        input.code.get(&METHOD.spec),
        Some(OptionValue::Name(name)) if name.eq_ignore_ascii_case(Method::Golomb.name())
    );
    for flag in flags {
        let is_used = USED_FLAGS.contains(flag) || (*flag == METHOD.spec.name && names_golomb);
        if !is_used {
            warn(&[format!(
                "--{flag} has no effect, as --integers does not use it"
            )]);
        }
    }
}

/// The order that `--order` gives to whole numbers.
pub(crate) fn order(input: &InputArgs) -> Outcome<Order> {
    match input.code.get(&ORDER.spec) {
        Some(&OptionValue::Count(order)) => Ok(Order::new(order)?),
        _ => Err(bad_usage("--integers needs --order")),
    }
}

/// Each number's quotient and remainder, and the two parts of its word.
pub(crate) fn working(order: Order, numbers: &[u64]) -> String {
    let table = PAGE_ROOM.table(&DIVISION, numbers.len(), 0..0, |row| {
        order.division(numbers[row])
    });
    let lines = document::block(&table.into(), Notation::Fractions, columns());
    let lines: Vec<String> = lines.iter().map(ToString::to_string).collect();
    lines.join("\n")
}

pub(crate) fn parse(list: &str) -> Result<Vec<u64>> {
    let parts = list.split(|c: char| c.is_whitespace() || c == ',');
    let mut numbers = Vec::new();
    for (index, text) in parts.filter(|text| !text.is_empty()).enumerate() {
        numbers.push(text.parse().map_err(|_| not_whole(index, text))?);
    }
    Ok(numbers)
}

fn not_whole(index: usize, text: &str) -> Error {
    let cause = format!("--integers: number {} is {}", index + 1, quoted(text));
    let mend = format!("write a whole number from 0 to {}", u64::MAX);
    Error::new(ErrorKind::Message, cause).with_mend(mend)
}
