//! A symbol's turn in words and in a table.

use super::registers::{Doubling, Registers, Rescaling, Turn};
use crate::coding_core::base::Word;
use crate::coding_core::base::text::{counted, listed};
use crate::coding_core::explain::{Picture, Room, Sentence};
use crate::coding_core::families::message::Share;

/// The rescalings that a sentence names.
const NAMED: usize = 8;

pub(super) const NARROWING: &str = "With R = high − low + 1, a symbol makes high = low + \
    ⌊R·(c + f)/T⌋ − 1 and low = low + ⌊R·c/T⌋.";

pub(super) const RESCALING: &str = "Then rescale while one of these applies. E1: high is below \
    half, so send 0. E2: low is at least half, so send 1 and subtract half. E3: both are in the \
    middle two quarters, so count a pending bit and subtract a quarter. Each doubles low, and \
    doubles high and adds 1.";

pub(super) const ENDING: &str = "Pending bits follow the next bit that is sent, inverted. At the \
    end, all the bits of low are sent.";

fn rescalings(turn: Turn) -> Option<(String, Registers)> {
    let doublings = turn.doublings();
    let names = doublings
        .iter()
        .map(|doubling| doubling.rescaling.name().to_owned());
    Some((listed(names, ", ", NAMED), doublings.last()?.after))
}

pub(super) fn encoding(turn: Turn, symbol: &str, sent: &Word) -> String {
    let Share { start, size, total } = turn.share;
    let (from, range) = (turn.before.low, turn.before.range());
    let Registers { low, high, .. } = turn.narrowed();
    let sending = if sent.len() == 0 {
        String::new()
    } else {
        format!(", and send {}", sent.digit_label())
    };
    let rescaling = match rescalings(turn) {
        Some((names, after)) => format!(
            "Rescale by {names} to {}–{}{sending}.",
            after.low, after.high
        ),
        None => "No rescaling applies.".to_owned(),
    };
    let pending = match turn.after().pending {
        0 => String::new(),
        count => format!(" Pending bits: {count}."),
    };
    format!(
        "{symbol} makes low = {from} + ⌊{range}·{start}/{total}⌋ = {low} and high = {from} + \
         ⌊{range}·{}/{total}⌋ − 1 = {high}. {rescaling}{pending}",
        start + size
    )
}

pub(super) fn closing(last: Turn) -> String {
    let registers = last.after();
    let low = Word::of_number(registers.low, 2, registers.precision).digits();
    match registers.pending {
        0 => format!("Close with low, {low}."),
        count => format!(
            "Close with low, {low}. Its first bit is followed by {}, inverted: {}.",
            counted(count, "pending bit"),
            Word::of_digits(&registers.last_bits()).digit_label()
        ),
    }
}

pub(super) fn decoding(turn: Turn, tag: u64, symbol: &str) -> String {
    let Share { start, size, total } = turn.share;
    let rescaling = match rescalings(turn) {
        Some((names, _)) => {
            format!("Narrow, and rescale the tag too by {names}, with a new bit each time.")
        }
        None => "Narrow; no rescaling applies.".to_owned(),
    };
    format!(
        "The tag is {tag}, and ⌊(({tag} − {} + 1)·{total} − 1)/{}⌋ = {}. That is at least \
         {start} and below {}, so the symbol is {symbol}. {rescaling}",
        turn.before.low,
        turn.before.range(),
        turn.before.slot(tag, total),
        start + size
    )
}

/// Low and high in binary: before the symbol, after it, and after each rescaling.
pub(super) fn picture(turn: Turn, symbol: &str, room: Room) -> Picture {
    let doublings = turn.doublings();
    let cells = |row: usize| {
        let (name, registers, sent) = match row.checked_sub(2).map(|index| &doublings[index]) {
            Some(Doubling {
                rescaling: Rescaling::E3,
                after,
                ..
            }) => ("E3", *after, "wait".to_owned()),
            Some(Doubling {
                rescaling,
                after,
                sent,
            }) => (
                rescaling.name(),
                *after,
                Word::of_digits(sent).digit_label(),
            ),
            None if row == 0 => ("", turn.before, String::new()),
            None => (symbol, turn.narrowed(), String::new()),
        };
        let binary = |number| Word::of_number(number, 2, registers.precision).digits();
        [
            name.to_owned(),
            binary(registers.low),
            binary(registers.high),
            sent,
        ]
        .map(Sentence::from)
        .into()
    };
    room.table(
        &["", "low", "high", "sends"],
        doublings.len() + 2,
        1..2,
        cells,
    )
}
