//! A formula as mathematics, for LaTeX and MathML.

mod reading;
mod writing;

use crate::coding_core::base::Notation;
use crate::coding_core::explain::Formula;
use reading::Atom;

pub(super) struct Maths {
    atoms: Vec<Atom>,
    /// It stands after the mathematics, as text.
    pub unit: String,
}

impl Maths {
    pub(super) fn of(formula: &Formula, notation: Notation) -> Self {
        let (bare, unit) = formula.split_unit();
        Self {
            atoms: reading::atoms(&bare.spell(notation)),
            unit,
        }
    }

    /// Whether its words are only letters, digits, spaces and full stops.
    pub(super) fn has_plain_words(&self) -> bool {
        let is_plain = |c: char| c.is_ascii_alphanumeric() || " .".contains(c);
        self.atoms
            .iter()
            .all(|atom| !matches!(atom, Atom::Text(text) if !text.chars().all(is_plain)))
    }

    pub(super) fn latex(&self) -> String {
        writing::latex(&self.atoms)
    }

    pub(super) fn mathml(&self) -> String {
        writing::mathml(&self.atoms)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn maths(text: &str) -> Maths {
        Maths::of(&Formula::of(text), Notation::Fractions)
    }

    #[test]
    fn fractions_logarithms_and_powers_are_set_as_such() {
        assert_eq!(
            maths("H = Σ p·log₂(1/p) = 5/11·2^−3 + 2²").latex(),
            r"H = \sum p \cdot \log_2 ( 1 / p ) = \frac{5}{11} \cdot 2 ^{- 3} + 2 ^{2}"
        );
        assert!(
            maths("L = 5/11")
                .mathml()
                .contains("<mfrac><mn>5</mn><mn>11</mn></mfrac>")
        );
    }

    #[test]
    fn a_symbol_stays_text() {
        assert_eq!(maths("π(1/2)").latex(), r"\pi ( \text{1/2} )");
        assert_eq!(
            maths("L(after $x^2)").latex(),
            r"L ( \text{after \$x\textasciicircum{}2} )"
        );
        assert!(
            maths("π(<b>)")
                .mathml()
                .contains("<mtext>&lt;b&gt;</mtext>")
        );
        assert!(!maths("π(<b>)").has_plain_words());
    }
}
