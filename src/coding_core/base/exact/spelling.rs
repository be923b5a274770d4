//! How a number is written for people. A rounded one always starts with `≈`.

use std::f64::consts::LOG10_2;
use std::fmt;

use dashu_int::ops::{BitTest, DivRem, UnsignedAbs};
use dashu_int::{Sign, UBig};

use super::number::Number;

/// Decimal places of a rounded number, unless its context needs more.
pub(crate) const PLACES: usize = 4;
/// A longer fraction is harder to read than its decimal.
const FRACTION_CHARACTERS: usize = 15;
/// Such as 1/7 or 12/35: plainer than its rounded decimal, even among decimals.
const PLAIN_FRACTION_CHARACTERS: usize = 5;
/// An exact decimal may run this much past the usual places before it is rounded.
const SPARE_PLACES: usize = 4;
/// Places that a double can vouch for.
const DOUBLE_PLACES: usize = 14;
/// The parts of a fraction of `FRACTION_CHARACTERS` have fewer bits together.
const FRACTION_BITS: usize = 64;
/// From this power of ten on, a number is written with an exponent.
const LARGE_MAGNITUDE: f64 = 15.0;
/// About as many bits as ten to the `LARGE_MAGNITUDE` has.
const LARGE_BITS: usize = 50;
/// No decimal digit takes more.
const BITS_PER_PLACE: usize = 4;
/// Added to a magnitude, it sends 9.9996 to 1.000 of the next power.
const CARRY_NUDGE: f64 = 2.2e-5;
/// With a larger exponent, a number is not tested for being exact.
const TESTED_EXPONENT: f64 = 2000.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Notation {
    #[default]
    Fractions,
    /// Decimals, but a short fraction in place of one that does not end.
    Plainest,
    Decimals,
}

impl Notation {
    pub(crate) fn other(self) -> Self {
        match self {
            Self::Fractions => Self::Decimals,
            Self::Plainest | Self::Decimals => Self::Fractions,
        }
    }

    /// In characters.
    pub(super) fn longest_fraction(self) -> usize {
        match self {
            Self::Fractions => FRACTION_CHARACTERS,
            Self::Plainest => PLAIN_FRACTION_CHARACTERS,
            Self::Decimals => 0,
        }
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let text = match f.precision() {
            Some(places) => self.rounded_to(places),
            None => self.exact().unwrap_or_else(|| self.decimal(PLACES)),
        };
        // `pad` would take the precision for a length, and cut the text.
        let width = f.width().unwrap_or_default();
        match f.align() {
            Some(fmt::Alignment::Left) => write!(f, "{text:<width$}"),
            Some(fmt::Alignment::Center) => write!(f, "{text:^width$}"),
            Some(fmt::Alignment::Right) | None => write!(f, "{text:>width$}"),
        }
    }
}

impl Number {
    pub(crate) fn spell(&self, notation: Notation, places: usize) -> String {
        let decimal = self.decimal(places);
        if notation == Notation::Plainest && !decimal.starts_with('≈') {
            return decimal;
        }
        self.fraction_within(notation.longest_fraction())
            .unwrap_or(decimal)
    }

    /// The fraction with its decimal beside it, as in `23/11 ≈ 2.0909`; or the decimal alone.
    pub(crate) fn spell_fully(&self, notation: Notation) -> String {
        let decimal = self.decimal(PLACES);
        let first = self.spell(self.notation_to_explain(notation), PLACES);
        if first == decimal {
            return first;
        }
        match decimal.strip_prefix('≈') {
            Some(digits) => format!("{first} ≈ {digits}"),
            None => format!("{first} = {decimal}"),
        }
    }

    /// Where a number is explained, even a long fraction stands before a rounded decimal.
    pub(crate) fn notation_to_explain(&self, notation: Notation) -> Notation {
        if notation == Notation::Plainest && self.exact_decimal(PLACES + SPARE_PLACES).is_none() {
            Notation::Fractions
        } else {
            notation
        }
    }

    pub(super) fn fraction_within(&self, characters: usize) -> Option<String> {
        let fraction = self.reduced()?;
        if fraction.numerator().bit_len() + fraction.denominator().bit_len() >= FRACTION_BITS {
            return None;
        }
        Some(fraction.to_string()).filter(|text| text.len() <= characters)
    }

    pub(crate) fn decimal(&self, places: usize) -> String {
        self.exact_decimal(places + SPARE_PLACES)
            .unwrap_or_else(|| self.rounded_to(places))
    }

    /// In no more than `places` places, for a column that is read down.
    pub(crate) fn rounded_to(&self, places: usize) -> String {
        if let Some(text) = self.exact_decimal(places) {
            return text;
        }
        let wide = self.wide();
        let magnitude = wide.log2() * LOG10_2;
        let is_tiny = magnitude < 1.0 - places.max(PLACES) as f64;
        if wide.sign() != 0 && (is_tiny || Self::is_large(magnitude)) {
            return self.scientific(magnitude);
        }
        format!("≈{}", self.in_places(places))
    }

    pub(super) fn is_large(magnitude: f64) -> bool {
        magnitude >= LARGE_MAGNITUDE
    }

    /// Rounded to exactly these places, with no sign of it.
    pub(super) fn in_places(&self, places: usize) -> String {
        let Some((above, below)) = self.parts() else {
            return format!("{:.*}", places.min(DOUBLE_PLACES), self.value());
        };
        let scaled = above.unsigned_abs() * power_of_ten(places);
        let nearest = (scaled * 2u8 + below) / (below * 2u8);
        with_point(&nearest, places, above.sign())
            .trim_end_matches('.')
            .to_owned()
    }

    /// The places after which the decimal ends, if they are at most `most`.
    pub(super) fn places_within(&self, most: usize) -> Option<usize> {
        let decimal = self.exact_decimal(most)?;
        Some(decimal.split_once('.').map_or(0, |(_, part)| part.len()))
    }

    /// To four digits, with no sign of rounding.
    pub(super) fn with_exponent(&self) -> String {
        let (mantissa, exponent) = self.mantissa_and_exponent(self.wide().log2() * LOG10_2);
        format!("{mantissa:.3}e{exponent}")
    }

    fn mantissa_and_exponent(&self, magnitude: f64) -> (f64, f64) {
        let exponent = (magnitude + CARRY_NUDGE).floor();
        (
            10f64.powf(magnitude - exponent) * f64::from(self.wide().sign()),
            exponent,
        )
    }

    /// The decimal, if it ends within `most` places.
    pub(crate) fn exact_decimal(&self, most: usize) -> Option<String> {
        let fraction = self.reduced()?;
        let numerator = fraction.numerator();
        if numerator.bit_len() > LARGE_BITS + BITS_PER_PLACE * most {
            return None;
        }
        let (scale, rest) = power_of_ten(most).div_rem(fraction.denominator());
        if !rest.is_zero() {
            return None;
        }
        let scaled = numerator.unsigned_abs() * scale;
        let text = with_point(&scaled, most, numerator.sign());
        Some(without_trailing_zeros(&text).to_owned())
    }

    /// `magnitude` is the logarithm to base ten of the number's size.
    fn scientific(&self, magnitude: f64) -> String {
        let (mantissa, exponent) = self.mantissa_and_exponent(magnitude);
        let short = format!("{mantissa:.3}");
        let thousandths = (mantissa.abs() * 1000.0).round() as u64;
        if exponent.abs() < TESTED_EXPONENT && self.has_size(thousandths, exponent as isize - 3) {
            format!("{}e{exponent}", without_trailing_zeros(&short))
        } else {
            format!("≈{short}e{exponent}")
        }
    }

    /// Whether it is exactly ± `units` · 10^`exponent`.
    fn has_size(&self, units: u64, exponent: isize) -> bool {
        let Some(fraction) = self.reduced() else {
            return false;
        };
        let above = fraction.numerator().unsigned_abs();
        let below = fraction.denominator();
        let scale = power_of_ten(exponent.unsigned_abs());
        if exponent < 0 {
            above * scale == below * units
        } else {
            above == below * units * scale
        }
    }
}

fn power_of_ten(exponent: usize) -> UBig {
    UBig::from(10u8).pow(exponent)
}

/// `scaled` with a point before its last `places` digits.
fn with_point(scaled: &UBig, places: usize, sign: Sign) -> String {
    let digits = format!("{scaled:0>width$}", width = places + 1);
    let (whole, part) = digits.split_at(digits.len() - places);
    let minus = if sign == Sign::Negative { "-" } else { "" };
    format!("{minus}{whole}.{part}")
}

fn without_trailing_zeros(decimal: &str) -> &str {
    decimal.trim_end_matches('0').trim_end_matches('.')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rounded_number_never_poses_as_exact() {
        let spelt = |above, below| Number::share(above, below).decimal(PLACES);
        assert_eq!(spelt(21, 10), "2.1");
        assert_eq!(spelt(200, 1), "200");
        assert_eq!(spelt(0, 1), "0");
        assert_eq!(spelt(32299, 62500), "0.516784");
        assert_eq!(spelt(23, 11), "≈2.0909");
        assert_eq!(spelt(1, 30_000), "≈3.333e-5");
        assert_eq!(spelt(25, 10usize.pow(12)), "2.5e-11");
        assert_eq!(spelt(999_999_999, 1_000_000_000), "≈1.0000");
        assert_eq!(Number::rounded(2.0).decimal(PLACES), "≈2.0000");
        assert_eq!(
            Number::int(1).minus(&Number::share(5, 4)).decimal(PLACES),
            "-0.25"
        );
    }

    #[test]
    fn a_fraction_stands_beside_its_decimal() {
        assert_eq!(
            Number::share(23, 11).spell_fully(Notation::Fractions),
            "23/11 ≈ 2.0909"
        );
        assert_eq!(
            Number::share(7, 4).spell_fully(Notation::Fractions),
            "7/4 = 1.75"
        );
        assert_eq!(Number::share(7, 4).spell_fully(Notation::Decimals), "1.75");
    }
}
