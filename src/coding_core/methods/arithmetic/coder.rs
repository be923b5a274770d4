//! The loop of arithmetic coding: low += size·F(x) and size ·= p(x) for each symbol x.

use super::interval::Interval;
use super::slices::Slices;
use crate::coding_core::base::Wide;
use crate::coding_core::families::message::{Transcript, symbol_at};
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
    /// Whether `low` is exactly 0, and not only too small to hold.
    pub starts_at_zero: bool,
}

impl Rounded {
    pub(crate) fn unit() -> Self {
        Self {
            low: 0.0,
            size: Wide::new(1.0, 0),
            starts_at_zero: true,
        }
    }

    fn narrowed(self, slice: &Interval) -> Self {
        let start = Wide::ratio(&slice.low, &slice.whole);
        let p = Wide::ratio(&slice.size, &slice.whole);
        Self {
            low: self.low + self.size.times(start).value(),
            size: self.size.times(p),
            starts_at_zero: self.starts_at_zero && slice.low.is_zero(),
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
        let informations = Vec::from_iter(self.source.information_in(&transcript.message));
        let mut rounded = Rounded::unit();
        let mut paid = 0.0;
        for (position, information) in informations.into_iter().enumerate() {
            let slice = self.slices.of(symbol_at(&transcript.message, position));
            rounded = rounded.narrowed(&slice);
            // The codeword has no borders, so a symbol stands over the bits that it pays for.
            paid += information;
            transcript.end_share(rounded, (paid + 1e-9) as usize);
        }
    }
}
