//! The state of rANS, a number of any size.
//!
//! A run of k symbols turns q·Πf + r into q·Tᵏ + (what it turns r into). So a long state is divided
//! once for each half of a run, and so on down, until only a short r goes symbol by symbol.

use dashu_int::UBig;
use dashu_int::ops::{BitTest, DivRem};

use crate::coding_core::base::{Progress, Result, Symbol};
use crate::coding_core::families::message::{Frequencies, Share};

/// The state is kept for the trace while it has at most this many bits.
const KEPT_BITS: usize = 4096;
/// A run of up to this many symbols is not halved.
const SHORT_RUN: usize = 64;

/// What a symbol did to the state.
#[derive(Clone)]
pub(super) struct Stage {
    /// The new state modulo T, which tells the symbol.
    pub slot: u64,
    /// `None` past `KEPT_BITS`.
    pub state: Option<UBig>,
}

/// Returns the slot.
fn push(state: &mut UBig, share: Share) -> u64 {
    let (quotient, remainder) = std::mem::take(state).div_rem(share.size);
    let slot = share.start + remainder;
    *state = quotient * share.total + slot;
    slot
}

fn pop(state: &mut UBig, frequencies: &Frequencies) -> Symbol {
    let (quotient, slot) = std::mem::take(state).div_rem(frequencies.total());
    let symbol = frequencies.owner(slot);
    let share = frequencies.share(symbol);
    *state = quotient * share.size + (slot - share.start);
    symbol
}

/// Like the two below, it halves its run, and so goes no more than 17 calls deep.
fn product(symbols: &[Symbol], frequencies: &Frequencies) -> UBig {
    if symbols.len() > SHORT_RUN {
        let (first, second) = symbols.split_at(symbols.len() / 2);
        return product(first, frequencies) * product(second, frequencies);
    }
    let times = |product, &symbol| product * frequencies.share(symbol).size;
    symbols.iter().fold(UBig::ONE, times)
}

/// The last state, and each stage on the way.
pub(super) fn encode(
    message: &[Symbol],
    frequencies: &Frequencies,
    progress: &Progress,
) -> Result<(UBig, Vec<Stage>)> {
    let mut state = UBig::ZERO;
    let mut stages = Vec::with_capacity(message.len());
    while state.bit_len() <= KEPT_BITS
        && let Some(&symbol) = message.get(stages.len())
    {
        progress.tick(stages.len(), message.len())?;
        let slot = push(&mut state, frequencies.share(symbol));
        let is_kept = state.bit_len() <= KEPT_BITS;
        stages.push(Stage {
            slot,
            state: is_kept.then(|| state.clone()),
        });
    }
    let rest = &message[stages.len()..];
    let state = push_run(state, rest, frequencies, &mut |slot| {
        stages.push(Stage { slot, state: None });
        progress.tick(stages.len(), message.len())
    })?;
    Ok((state, stages))
}

/// `note` is given each slot.
fn push_run(
    mut state: UBig,
    run: &[Symbol],
    frequencies: &Frequencies,
    note: &mut impl FnMut(u64) -> Result<()>,
) -> Result<UBig> {
    if run.len() <= SHORT_RUN {
        for &symbol in run {
            note(push(&mut state, frequencies.share(symbol)))?;
        }
        return Ok(state);
    }
    for half in run.chunks(run.len().div_ceil(2)) {
        let (high, low) = state.div_rem(product(half, frequencies));
        let low = push_run(low, half, frequencies, note)?;
        state = high * UBig::from(frequencies.total()).pow(half.len()) + low;
    }
    Ok(state)
}

/// The last `length` symbols of a state, in the order of the message, and the state before them.
pub(super) fn decode(
    state: UBig,
    length: usize,
    frequencies: &Frequencies,
    progress: &Progress,
) -> Result<(Vec<Symbol>, UBig)> {
    let mut message = Vec::with_capacity(length);
    let state = pop_run(state, length, frequencies, &mut message, progress)?;
    message.reverse();
    Ok((message, state))
}

/// Adds `count` symbols to `popped`.
fn pop_run(
    mut state: UBig,
    count: usize,
    frequencies: &Frequencies,
    popped: &mut Vec<Symbol>,
    progress: &Progress,
) -> Result<UBig> {
    if count <= SHORT_RUN {
        progress.report(popped.len(), popped.capacity())?;
        popped.extend((0..count).map(|_| pop(&mut state, frequencies)));
        return Ok(state);
    }
    for half in [count / 2, count - count / 2] {
        let start = popped.len();
        let (high, low) = state.div_rem(UBig::from(frequencies.total()).pow(half));
        let low = pop_run(low, half, frequencies, popped, progress)?;
        state = high * product(&popped[start..], frequencies) + low;
    }
    Ok(state)
}
