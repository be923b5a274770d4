//! One way of writing for all the numbers of a column, or of a tree.

use std::f64::consts::LOG10_2;

use super::number::Number;
use super::spelling::Notation;

/// A longer fraction cannot be taken in at a glance.
const GLANCE_CHARACTERS: usize = 7;
/// Exact decimals may run this much past the usual places.
const SPARE_PLACES: usize = 2;
/// A small number keeps so many digits that are not zero.
const LEAST_DIGITS: f64 = 2.0;
/// Numbers that would need more places than this, and than usual, get exponents.
const MOST_PLACES: usize = 7;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    Fractions,
    /// Every number ends within these places.
    Exact(usize),
    Rounded(usize),
    Scientific,
}

impl Style {
    /// `places` are those of a rounded number, unless the smallest needs more.
    pub(crate) fn of(
        numbers: impl Iterator<Item = Number>,
        notation: Notation,
        places: usize,
    ) -> Self {
        let mut are_short = notation != Notation::Decimals;
        let mut exact_places = Some(0);
        let mut smallest = 0.0f64;
        let mut has_large = false;
        for number in numbers {
            are_short = are_short
                && number
                    .fraction_within(notation.longest_fraction().min(GLANCE_CHARACTERS))
                    .is_some();
            exact_places = exact_places
                .and_then(|most| Some(number.places_within(places + SPARE_PLACES)?.max(most)));
            if !number.is_zero() {
                let magnitude = number.wide().log2() * LOG10_2;
                smallest = smallest.min(magnitude);
                has_large |= Number::is_large(magnitude);
            }
        }
        let needed = (LEAST_DIGITS - 1.0 - smallest.floor()) as usize;
        match exact_places {
            Some(0) => Self::Exact(0),
            _ if are_short && notation == Notation::Fractions => Self::Fractions,
            Some(places) => Self::Exact(places),
            None if are_short => Self::Fractions,
            None if has_large || needed > MOST_PLACES.max(places) => Self::Scientific,
            None => Self::Rounded(places.max(needed)),
        }
    }

    /// Exact decimals get no spare places, where room is short.
    pub(crate) fn within(self, places: usize) -> Self {
        match self {
            Self::Exact(needed) if needed > places => Self::Rounded(places),
            other => other,
        }
    }

    /// Then whoever shows the numbers says `≈`, once.
    pub(crate) fn is_rounded(self) -> bool {
        matches!(self, Self::Rounded(_) | Self::Scientific)
    }

    /// A column's title, with the sign of rounding if it applies.
    pub(crate) fn titled(self, title: &str) -> String {
        if self.is_rounded() {
            format!("{title} ≈")
        } else {
            title.to_owned()
        }
    }

    /// Decimals are filled up with zeros, so that their points line up.
    pub(crate) fn spell(self, number: &Number) -> String {
        match self {
            Self::Fractions => number.to_string(),
            Self::Exact(places) | Self::Rounded(places) => number.in_places(places),
            Self::Scientific if number.is_zero() => "0".to_owned(),
            Self::Scientific => number.with_exponent(),
        }
    }

    /// For a number that stands alone, with nothing to line up with.
    pub(crate) fn spell_alone(self, number: &Number) -> String {
        match self {
            Self::Exact(places) => number.decimal(places),
            _ => self.spell(number),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn column(shares: &[(usize, usize)], notation: Notation) -> String {
        let numbers = shares
            .iter()
            .map(|&(above, below)| Number::share(above, below));
        let style = Style::of(numbers.clone(), notation, 4);
        let cells: Vec<String> = numbers.map(|number| style.spell(&number)).collect();
        style.titled(&cells.join(" "))
    }

    #[test]
    fn a_column_has_one_notation() {
        let long = [(1, 2), (15961, 32768)];
        assert_eq!(column(&long, Notation::Fractions), "0.5000 0.4871 ≈");
        assert_eq!(column(&[(1, 2), (1, 4)], Notation::Fractions), "1/2 1/4");
        assert_eq!(column(&[(1, 2), (1, 4)], Notation::Plainest), "0.50 0.25");
        assert_eq!(column(&[(1, 2), (1, 7)], Notation::Plainest), "1/2 1/7");
        assert_eq!(
            column(&[(1, 2), (1, 7)], Notation::Decimals),
            "0.5000 0.1429 ≈"
        );
    }

    #[test]
    fn a_small_number_keeps_its_digits() {
        let small = [(1, 42), (1, 152_089)];
        assert_eq!(column(&small, Notation::Plainest), "0.0238095 0.0000066 ≈");
        let tiny = [(1, 42), (1, 3_000_000_000)];
        assert_eq!(column(&tiny, Notation::Plainest), "2.381e-2 3.333e-10 ≈");
    }
}
