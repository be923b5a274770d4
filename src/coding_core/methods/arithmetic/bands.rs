//! The interval after each symbol of a message, for tables and pictures.

use std::f64::consts::LOG10_2;
use std::ops::Range;

use super::coder::{Arithmetic, Rounded};
use super::interval::Interval;
use crate::coding_core::base::{Number, PLACES, Symbol, Wide};
use crate::coding_core::explain::{Band, InContext, NestedIntervals, Picture, Slice, window};
use crate::coding_core::families::message::Run;

const MOST_PLACES: usize = 14;
/// The most slices of one band that are named.
const SLICES: usize = 32;

/// Whether its ends look the same in as many places as are ever shown.
pub(super) fn is_too_narrow_to_print(band: &Band) -> bool {
    band.low.rounded_to(band.places) == band.high.rounded_to(band.places)
}

impl Run<Arithmetic> {
    /// The interval after `count` symbols, without its slices.
    pub(super) fn band(&self, count: usize) -> Band {
        let (
            Rounded {
                low,
                size,
                starts_at_zero,
            },
            exact,
        ) = match count.checked_sub(1) {
            None => (Rounded::unit(), Some(Interval::UNIT)),
            Some(row) => (self.trace[row].token, self.exact_after(row)),
        };
        let mut band = Band {
            low: Number::rounded(low),
            high: Number::rounded(low + size.value()),
            size: Number::near(size),
            places: ((-size.log2() * LOG10_2) as usize + 2).clamp(PLACES, MOST_PLACES),
            slices: Vec::new(),
            next_size: None,
            lit: false,
        };
        if starts_at_zero {
            band.low = Number::int(0);
        }
        if let Some(exact) = exact {
            band.low = exact.low();
            band.high = exact.high();
            band.size = exact.width();
        }
        band
    }

    /// The midpoint of the last interval.
    pub(super) fn tag(&self) -> Number {
        let last = self.band(self.message.len());
        last.low.plus(&last.size.times(&Number::share(1, 2)))
    }

    fn exact_after(&self, row: usize) -> Option<Interval> {
        let slices = (0..=row).map(|row| self.method.slices.of(self.first_symbol(row)));
        let narrowed = || slices.fold(Interval::UNIT, |interval, slice| interval.narrowed(&slice));
        (row < self.method.exact_symbols).then(narrowed)
    }

    /// The intervals after each number of symbols in `counts`, each cut for the symbol that comes
    /// next.
    pub(super) fn bands(&self, counts: Range<usize>, lit: Option<usize>) -> Picture {
        let symbols = self.message.len();
        let band = |count: usize| Band {
            slices: self.slices_after(count),
            next_size: (count < symbols).then(|| self.band(count + 1).size),
            lit: lit == Some(count),
            ..self.band(count)
        };
        Picture::Intervals(NestedIntervals {
            bands: counts.map(band).collect(),
            symbols,
        })
    }

    /// The last interval of a message is not cut.
    fn slices_after(&self, count: usize) -> Vec<Slice> {
        let next = self.message.get(count).copied();
        let context = self.message[..count].last().copied();
        if next.is_none() && context.is_some() {
            return Vec::new();
        }
        let mut slices = Vec::new();
        for symbol in window(next.unwrap_or(0) as usize, self.source.len(), SLICES) {
            let symbol = symbol as Symbol;
            let part = self.method.slices.of(InContext { symbol, context });
            if !part.size.is_zero() {
                slices.push(Slice {
                    label: self.source.alphabet.label(symbol),
                    from: Wide::ratio(&part.low, &part.whole).value(),
                    to: Wide::ratio(&(&part.low + &part.size), &part.whole).value(),
                    lit: next == Some(symbol),
                });
            }
        }
        slices
    }
}
