//! A quantity worked out: its name, the sides that equal it, and its value.

use super::sentences::Sentence;
use crate::coding_core::base::{Notation, Number, PLACES};

#[derive(Clone, Debug)]
pub(crate) struct Formula {
    name: Sentence,
    sides: Vec<Sentence>,
    /// Shown as a fraction and as a decimal, as far as it is both.
    value: Option<Number>,
    unit: String,
}

impl Formula {
    pub(crate) fn of(name: impl Into<Sentence>) -> Self {
        Self {
            name: name.into(),
            sides: Vec::new(),
            value: None,
            unit: String::new(),
        }
    }

    pub(crate) fn is(mut self, side: impl Into<Sentence>) -> Self {
        self.sides.push(side.into());
        self
    }

    pub(crate) fn gives(mut self, value: &Number) -> Self {
        self.value = Some(value.clone());
        self
    }

    pub(crate) fn counted_in(mut self, unit: impl Into<String>) -> Self {
        self.unit = unit.into();
        self
    }

    /// The same without its unit, and that unit.
    pub(crate) fn split_unit(&self) -> (Self, String) {
        (self.clone().counted_in(""), self.unit.clone())
    }

    /// The name, then each side after its `=` or `≈`. A side that repeats the last is left out.
    pub(crate) fn parts(&self, notation: Notation) -> Vec<String> {
        let mut sides: Vec<(String, bool)> = self
            .sides
            .iter()
            .map(|side| side.spell_bare(notation))
            .collect();
        if let Some(value) = &self.value {
            let plain = Sentence::precise(value.clone(), PLACES);
            sides.push(plain.spell_bare(value.notation_to_explain(notation)));
            sides.push(plain.spell_bare(Notation::Decimals));
        }
        sides.dedup();
        let mut parts = vec![self.name.spell(notation)];
        let mut was_rounded = false;
        for (text, is_rounded) in sides {
            let relation = if is_rounded || was_rounded {
                '≈'
            } else {
                '='
            };
            parts.push(format!("{relation} {text}"));
            was_rounded = is_rounded;
        }
        if let Some(last) = parts.last_mut().filter(|_| !self.unit.is_empty()) {
            *last = format!("{last} {}", self.unit);
        }
        parts
    }

    pub(crate) fn spell(&self, notation: Notation) -> String {
        self.parts(notation).join(" ")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::coding_core::explain::sentences::sentence;

    #[test]
    fn the_relation_says_what_is_rounded() {
        let third = Number::share(1, 3);
        let twice = Formula::of("x")
            .is(sentence!("2·{third}", third))
            .gives(&third.plus(&third));
        assert_eq!(twice.spell(Notation::Fractions), "x = 2·1/3 = 2/3 ≈ 0.6667");
        assert_eq!(twice.spell(Notation::Decimals), "x ≈ 2·0.3333 ≈ 0.6667");
        let half = Formula::of("y")
            .gives(&Number::share(1, 2))
            .counted_in("bits");
        assert_eq!(half.spell(Notation::Plainest), "y = 0.5 bits");
    }
}
