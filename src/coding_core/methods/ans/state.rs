//! The state of rANS, a number of any size.
//!
//! A run of k symbols turns q·Πf + r into q·Tᵏ + (what it turns r into). So a long state is divided
//! once for a whole run, and only the short r goes symbol by symbol.

use dashu_int::UBig;
use dashu_int::ops::{BitTest, DivRem};

use crate::coding_core::base::{Progress, Result, Symbol};
use crate::coding_core::families::message::{Frequencies, Share};

/// The state is kept for the trace while it has at most this many bits.
const KEPT_BITS: usize = 4096;
/// The symbols of one run.
const RUN: usize = 256;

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

fn product(symbols: &[Symbol], frequencies: &Frequencies) -> UBig {
    symbols.iter().fold(UBig::ONE, |product, &symbol| {
        product * frequencies.share(symbol).size
    })
}

/// The last state, and each stage on the way.
pub(super) fn encode(
    message: &[Symbol],
    frequencies: &Frequencies,
    progress: &Progress,
) -> Result<(UBig, Vec<Stage>)> {
    let mut state = UBig::ZERO;
    let mut stages = Vec::with_capacity(message.len());
    for run in message.chunks(RUN) {
        progress.report(stages.len(), message.len())?;
        let is_short = state.bit_len() <= KEPT_BITS;
        let (high, mut low) = if is_short {
            (UBig::ZERO, state)
        } else {
            state.div_rem(product(run, frequencies))
        };
        for &symbol in run {
            let slot = push(&mut low, frequencies.share(symbol));
            let is_kept = is_short && low.bit_len() <= KEPT_BITS;
            stages.push(Stage {
                slot,
                state: is_kept.then(|| low.clone()),
            });
        }
        state = high * UBig::from(frequencies.total()).pow(run.len()) + low;
    }
    Ok((state, stages))
}

/// The last `length` symbols of a state, in the order of the message, and the state before them.
pub(super) fn decode(
    mut state: UBig,
    length: usize,
    frequencies: &Frequencies,
    progress: &Progress,
) -> Result<(Vec<Symbol>, UBig)> {
    let mut message = Vec::with_capacity(length);
    while message.len() < length {
        progress.report(message.len(), length)?;
        let count = RUN.min(length - message.len());
        let (high, mut low) = state.div_rem(UBig::from(frequencies.total()).pow(count));
        let run: Vec<Symbol> = (0..count).map(|_| pop(&mut low, frequencies)).collect();
        state = high * product(&run, frequencies) + low;
        message.extend(run);
    }
    message.reverse();
    Ok((message, state))
}
