//! An exact interval, and the bits that name it.

use std::ops::Range;

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use super::terms::{MIDPOINT, PREFIX, SHORTEST};
use crate::coding_core::base::{Number, Word, ceil_log, leading_digits};
use crate::coding_core::explain::Term;

/// [low, low + size) / whole.
#[derive(Clone)]
pub(crate) struct Interval {
    pub low: UBig,
    pub size: UBig,
    pub whole: UBig,
}

/// A word that some courses accept as the codeword of an interval.
pub(crate) struct Answer {
    pub name: &'static str,
    pub word: Word,
    pub term: &'static Term,
}

impl Interval {
    pub(crate) const UNIT: Self = Self {
        low: UBig::ZERO,
        size: UBig::ONE,
        whole: UBig::ONE,
    };

    /// `inner`, scaled into this interval.
    pub(crate) fn narrowed(&self, inner: &Self) -> Self {
        Self {
            low: &self.low * &inner.whole + &self.size * &inner.low,
            size: &self.size * &inner.size,
            whole: &self.whole * &inner.whole,
        }
    }

    pub(crate) fn low(&self) -> Number {
        Number::ratio(&self.low, &self.whole)
    }

    pub(crate) fn high(&self) -> Number {
        Number::ratio(&(&self.low + &self.size), &self.whole)
    }

    pub(crate) fn width(&self) -> Number {
        Number::ratio(&self.size, &self.whole)
    }

    /// ⌈log2 1/size⌉ + 1.
    pub(crate) fn codeword_length(&self) -> usize {
        ceil_log(&self.size, &self.whole, 2) + 1
    }

    /// The first bits of the midpoint.
    pub(crate) fn codeword(&self) -> Vec<u8> {
        let twice_middle = &self.low * 2u8 + &self.size;
        let mut digits = Vec::new();
        leading_digits(
            &twice_middle,
            &(&self.whole * 2u8),
            2,
            self.codeword_length(),
            &mut digits,
        );
        digits.into_iter().map(|digit| digit as u8).collect()
    }

    /// The first is the one that is sent.
    pub(crate) fn answers(&self) -> [Answer; 3] {
        // In units of the codeword's last bit, the interval is between two and four wide.
        let length = self.codeword_length();
        let high = (&self.low + &self.size) << length;
        let first = ((&self.low << length) + &self.whole - 1u8) / &self.whole;
        let last = (&high - 1u8) / &self.whole;
        let end = high / &self.whole;
        [
            Answer {
                name: "midpoint",
                word: Word::of_digits(&self.codeword()),
                term: &MIDPOINT,
            },
            Answer {
                name: "shortest",
                word: shortest_fraction(&first, &last, length),
                term: &SHORTEST,
            },
            Answer {
                name: "prefix",
                word: shortest_prefix(&first, &end, length),
                term: &PREFIX,
            },
        ]
    }
}

/// The number in `first..=last` that ends in the most zeros, without them.
fn shortest_fraction(first: &UBig, last: &UBig, length: usize) -> Word {
    if first.is_zero() {
        return Word::default();
    }
    let zeros = ((first - 1u8) ^ last).bit_len() - 1;
    bits_of(last, zeros..length)
}

/// The word for a pair of units in `first..end` that share all but their last bit, or else for one.
fn shortest_prefix(first: &UBig, end: &UBig, length: usize) -> Word {
    let even = first + u8::from(first.bit(0));
    if &even + 2u8 <= *end {
        bits_of(&even, 1..length)
    } else {
        bits_of(first, 0..length)
    }
}

fn bits_of(number: &UBig, places: Range<usize>) -> Word {
    places
        .rev()
        .map(|place| u32::from(number.bit(place)))
        .collect()
}
