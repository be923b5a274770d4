//! `--integers`: codes of whole numbers, which need no source.

use super::code_flags::no_effect;
use super::console::{columns, warn};
use super::failure::{Outcome, bad_usage};
use super::input::InputArgs;
use crate::coding_core::base::text::quoted;
use crate::coding_core::base::{Error, ErrorKind, Notation, Result};
use crate::coding_core::families::symbol::BLOCK;
use crate::coding_core::families::{IntegerCode, Spec};
use crate::coding_core::methods::golomb::ORDER;
use crate::coding_core::methods::{METHOD, Method, Options};
use crate::render::{PAGE_ROOM, document};

/// Listed this way round, so that a new flag of a source gets its warning.
const USED_FLAGS: [&str; 5] = ["integers", "digits", "format", "output", "ascii"];

/// The code that the flags describe: Golomb's, unless they name another that has one. `flags` are
/// the long names of all that were given, and those without effect get a warning.
pub(crate) fn code(input: &InputArgs, flags: &[&str]) -> Outcome<Box<dyn IntegerCode>> {
    let mut options = Options::default();
    input.code.apply(&mut options)?;
    let is_named = options.method.spec().integers.is_some();
    if !is_named {
        options.method = Method::Golomb;
    }
    let spec = options.method.spec();
    for &flag in flags {
        let is_used = uses(spec, flag) || (flag == METHOD.spec.name && is_named);
        if !is_used {
            warn(&[no_effect(flag, "--integers")]);
        }
    }
    let lacks_order = spec.uses(&ORDER.spec) && options.order.is_none();
    match spec.integers.filter(|_| !lacks_order) {
        Some(build) => Ok(build(&options.settings())?),
        None => Err(bad_usage("--integers needs --order, or --method universal")),
    }
}

fn uses(spec: &Spec, flag: &str) -> bool {
    let is_option = spec.options.iter().any(|option| option.name == flag);
    USED_FLAGS.contains(&flag) || (is_option && flag != BLOCK.spec.name)
}

/// How each number gets its word.
pub(crate) fn working(code: &dyn IntegerCode, numbers: &[u64]) -> String {
    let table = PAGE_ROOM.table(code.columns(), numbers.len(), 0..0, |row| {
        code.working(numbers[row])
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
