//! The loop of arithmetic coding: low += size·F(x) and size ·= p(x) for each symbol x.

use super::interval::Interval;
use super::slices::Slices;
use crate::coding_core::base::Wide;
use crate::coding_core::families::message::{Event, Transcript, symbol_at};
use crate::coding_core::source::Source;

/// An interval is shown as fractions while their denominator has at most this many bits; past that,
/// no one could read them.
const EXACT_BITS: usize = 512;

pub(crate) struct Arithmetic {
    pub source: Source,
    pub slices: Slices,
    /// The most symbols after which the interval is shown exactly.
    pub exact_symbols: usize,
}

/// An interval as it is shown past `EXACT_BITS`. It decides nothing.
#[derive(Clone, Copy)]
pub(crate) struct Rounded {
    pub low: f64,
    pub size: Wide,
}

impl Rounded {
    pub(crate) fn unit() -> Self {
        Self {
            low: 0.0,
            size: Wide::new(1.0, 0),
        }
    }

    fn narrowed(self, slice: &Interval) -> Self {
        let start = Wide::ratio(&slice.low, &slice.whole);
        let p = Wide::ratio(&slice.size, &slice.whole);
        Self {
            low: self.low + self.size.times(start).value(),
            size: self.size.times(p),
        }
    }
}

impl Arithmetic {
    pub(crate) fn new(source: &Source) -> Self {
        let slices = Slices::new(source);
        Self {
            source: source.clone(),
            exact_symbols: EXACT_BITS / slices.bits_per_symbol(),
            slices,
        }
    }

    /// Narrows symbol by symbol, for the trace. `Slices::interval` reaches the same end faster.
    pub(crate) fn narrow(&self, transcript: &mut Transcript<Rounded>) {
        let Transcript {
            message,
            digits,
            trace,
            ..
        } = transcript;
        let mut rounded = Rounded::unit();
        let mut paid = 0.0;
        let mut start = 0;
        for (position, information) in self.source.information_in(message).enumerate() {
            rounded = rounded.narrowed(&self.slices.of(symbol_at(message, position)));
            // The codeword has no borders, so a symbol stands over the bits that it pays for.
            paid += information;
            let is_last = position + 1 == message.len();
            let end = if is_last {
                digits.len()
            } else {
                digits.len().min((paid + 1e-9) as usize)
            };
            trace.push(Event {
                token: rounded,
                symbols: position..position + 1,
                digits: start..end,
            });
            start = end;
        }
    }
}
