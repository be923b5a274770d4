//! A theorem, and its test on one code.

use super::sentences::{Insert, Sentence};
use super::term::Term;
use crate::coding_core::base::{Notation, Number};

/// A statement with a rounded number in it fails only when it is off by more than this (as a share,
/// above 1).
const TOLERANCE: f64 = 1e-9;

#[derive(Debug, PartialEq)]
pub(crate) struct Theorem {
    /// As in JSON. Two forms of one theorem share it.
    pub name: &'static str,
    /// What it claims, in a line of a narrow pane.
    pub claim: &'static str,
    /// What its numbers are called, such as `H`, `L` and `H + 1`.
    pub sides: &'static [&'static str],
    pub term: &'static Term,
    /// Whether it is the bound on the rate with which a solution ends.
    pub is_bound: bool,
}

/// A theorem, worked out for one code.
#[derive(Clone, Debug)]
pub struct Check {
    pub(crate) theorem: &'static Theorem,
    /// The formula with its numbers.
    pub(crate) numbers: Sentence,
    holds: bool,
}

/// The relation between two neighbours in a chain such as `a ≤ b < c`.
#[derive(Clone, Copy)]
pub(crate) enum Is {
    AtMost,
    Below,
    Equal,
}

impl Is {
    fn sign(self) -> &'static str {
        match self {
            Self::AtMost => " ≤ ",
            Self::Below => " < ",
            Self::Equal => " = ",
        }
    }

    /// Exactly, where both sides are exact.
    fn holds(self, left: &Number, right: &Number) -> bool {
        let order = left.compare(right);
        let holds = match self {
            Self::AtMost => order.is_le(),
            Self::Below => order.is_lt(),
            Self::Equal => order.is_eq(),
        };
        holds || is_within_rounding(left, right)
    }
}

fn named(name: &str, number: &Number) -> Sentence {
    Sentence::from(name).and(" = ").and(number)
}

fn is_within_rounding(left: &Number, right: &Number) -> bool {
    let is_rounded = left.is_rounded() || right.is_rounded();
    is_rounded && left.minus(right).value().abs() <= TOLERANCE * left.value().abs().max(1.0)
}

impl Theorem {
    pub(crate) const fn new(
        name: &'static str,
        claim: &'static str,
        sides: &'static [&'static str],
        term: &'static Term,
    ) -> Self {
        Self {
            name,
            claim,
            sides,
            term,
            is_bound: false,
        }
    }

    pub(crate) const fn bound(mut self) -> Self {
        self.is_bound = true;
        self
    }
    /// Tests `left`, the relation, `right`.
    pub(crate) fn test(&'static self, left: &Number, relation: Is, right: &Number) -> Check {
        self.test_chain(left, &[(relation, right)])
    }

    pub(crate) fn test_chain(&'static self, first: &Number, rest: &[(Is, &Number)]) -> Check {
        debug_assert_eq!(self.sides.len(), rest.len() + 1, "each side has its name");
        let mut numbers = named(self.sides[0], first);
        let mut holds = true;
        let mut left = first;
        for (&(relation, right), name) in rest.iter().zip(&self.sides[1..]) {
            holds &= relation.holds(left, right);
            numbers = numbers.and(relation.sign()).and(named(name, right));
            left = right;
        }
        if let ([(Is::Equal, _)], [one, other], true) = (rest, self.sides, holds) {
            numbers = named(&format!("{one} = {other}"), first);
        }
        Check {
            theorem: self,
            numbers,
            holds,
        }
    }

    /// Tests `low ≤ middle < low + width`, the shape of most coding theorems.
    pub(crate) fn test_within(&'static self, low: &Number, middle: &Number, width: usize) -> Check {
        let high = low.plus(&Number::int(width));
        self.test_chain(low, &[(Is::AtMost, middle), (Is::Below, &high)])
    }
}

impl Check {
    /// A short name, such as `Kraft`.
    pub fn name(&self) -> &str {
        self.theorem.name
    }

    /// What it claims, then its numbers.
    pub fn statement(&self) -> String {
        format!(
            "{}: {}",
            self.theorem.claim,
            self.numbers.spell(Notation::Fractions)
        )
    }

    /// Whether it is true of this code.
    pub fn holds(&self) -> bool {
        self.holds
    }

    pub(crate) fn noting(self, note: impl Insert) -> Self {
        Self {
            numbers: self.numbers.and(note),
            ..self
        }
    }

    /// With its numbers told in other words than the bare chain.
    pub(crate) fn told_as(self, numbers: Sentence) -> Self {
        Self { numbers, ..self }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_check_can_fail() {
        let one = Number::int(1);
        let a_hair_more = Number::share(10usize.pow(12) + 1, 10usize.pow(12));
        assert!(!Is::Below.holds(&one, &one));
        assert!(!Is::AtMost.holds(&a_hair_more, &one));
        assert!(!Is::AtMost.holds(&Number::rounded(1.0 + 1e-8), &one));
        assert!(Is::AtMost.holds(&Number::rounded(1.0 + 1e-10), &one));
    }
}
