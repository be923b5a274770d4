//! A spreadsheet keeps doubles. These are the numbers that its user meant by them.

use calamine::ExcelDateTime;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

/// The digits of a number that a spreadsheet shows; those after them are noise from sums.
const SHOWN_DIGITS: usize = 15;
/// No one types so many digits: they come from a division.
const COMPUTED_DIGITS: usize = 13;
/// Past this, some fraction would fit by chance.
const LARGEST_DENOMINATOR: u32 = 1_000_000;

/// 0.3 for the 0.30000000000000004 that 0.1 + 0.2 makes.
pub(crate) fn shown(number: f64) -> String {
    if number.fract() == 0.0 {
        return number.to_string();
    }
    let rounded = format!("{number:.*e}", SHOWN_DIGITS - 1);
    rounded.parse::<f64>().unwrap_or(number).to_string()
}

/// 1/3 for the 0.333333333333333 that `=1/3` makes. Otherwise rounding would decide its ties.
pub(crate) fn as_fraction(number: f64) -> Option<String> {
    let rounded = format!("{number:.*e}", SHOWN_DIGITS - 1);
    let (mantissa, exponent) = rounded.split_once('e')?;
    let digits = mantissa.replace('.', "");
    if digits.trim_end_matches('0').len() < COMPUTED_DIGITS {
        return None;
    }
    let places = SHOWN_DIGITS as i64 - 1 - exponent.parse::<i64>().ok()?;
    let unit = UBig::from(10u8).pow(usize::try_from(places).ok()?);
    let units: u64 = digits.parse().ok()?;
    let bound = |units: u64| RBig::from_parts(IBig::from(units), unit.clone());
    let fraction = RBig::simplest_in(bound(units - 1), bound(units + 1));
    let is_plain = *fraction.denominator() <= UBig::from(LARGEST_DENOMINATOR);
    (is_plain && number.fract() != 0.0).then(|| fraction.to_string())
}

/// Spelt as a date, so that a fraction which was made one is refused as such.
pub(crate) fn date(time: &ExcelDateTime) -> String {
    let (year, month, day, ..) = time.to_ymd_hms_milli();
    format!("{year}-{month:02}-{day:02}")
}
