//! A sentence whose numbers stay numbers until it is shown, so that it can switch between fractions
//! and decimals.

use crate::coding_core::base::{Notation, Number, PLACES};

/// A sum of up to this many terms is written out.
pub(crate) const TERMS: usize = 32;
/// Of a longer one, these are.
const FIRST_TERMS: usize = 6;
const PERCENT_PLACES: usize = 2;

#[derive(Clone, Debug, Default)]
pub(crate) struct Sentence(Vec<Part>);

#[derive(Clone, Debug)]
enum Part {
    Text(String),
    Number {
        number: Number,
        places: usize,
    },
    /// One over this probability: `11/5`, or `1/0.35`.
    Inverse(Number),
    /// In brackets if it is a fraction, as it is divided by or raised.
    Operand(Number),
    /// Never a fraction.
    Decimal {
        number: Number,
        places: usize,
    },
}

/// What can stand in a sentence.
pub(crate) trait Insert {
    fn add_to(&self, sentence: &mut Sentence);
}

/// `format!` for a `Sentence`. Each `{name}` is listed after the template, as `name = value` or,
/// for a variable of that name, as `name`.
macro_rules! sentence {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    ($template:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        // The compiler checks the names against the template; `concat!` rules out captures.
        _ = format_args!(concat!($template) $(, $name = "")*);
        $crate::coding_core::explain::Sentence::fill(
            $template,
            &[$((
                stringify!($name),
                &$crate::coding_core::explain::sentence!(@value $name $($value)?),
            )),*],
        )
    }};
}
pub(crate) use sentence;

impl Sentence {
    /// The work of `sentence!`.
    pub(crate) fn fill(template: &str, values: &[(&str, &dyn Insert)]) -> Self {
        let mut sentence = Self::default();
        let mut rest = template;
        while let Some((text, after)) = rest.split_once('{')
            && let Some((name, after)) = after.split_once('}')
        {
            text.add_to(&mut sentence);
            let value = values.iter().find(|(known, _)| *known == name);
            debug_assert!(value.is_some(), "{template:?} has a brace that is no name");
            if let Some((_, value)) = value {
                value.add_to(&mut sentence);
            }
            rest = after;
        }
        sentence.and(rest)
    }

    pub(crate) fn and(mut self, more: impl Insert) -> Self {
        more.add_to(&mut self);
        self
    }

    /// A number that needs more places than usual, or fewer.
    pub(crate) fn precise(number: Number, places: usize) -> Self {
        Self(vec![Part::Number { number, places }])
    }

    pub(crate) fn decimal(number: Number, places: usize) -> Self {
        Self(vec![Part::Decimal { number, places }])
    }

    pub(crate) fn operand(number: &Number) -> Self {
        Self(vec![Part::Operand(number.clone())])
    }

    pub(crate) fn inverse(probability: &Number) -> Self {
        Self(vec![Part::Inverse(probability.clone())])
    }

    /// A share, in hundredths and without their sign.
    pub(crate) fn hundredths(share: &Number) -> Self {
        Self::decimal(share.times(&Number::int(100)), PERCENT_PLACES)
    }

    pub(crate) fn join(items: impl IntoIterator<Item = impl Insert>, separator: &str) -> Self {
        let mut joined = Self::default();
        for (index, item) in items.into_iter().enumerate() {
            if index > 0 {
                separator.add_to(&mut joined);
            }
            item.add_to(&mut joined);
        }
        joined
    }

    /// The first terms of a sum, and dots for the rest.
    pub(crate) fn sum(terms: impl Iterator<Item = Self>) -> Self {
        let mut terms: Vec<Self> = terms.take(TERMS + 1).collect();
        if terms.is_empty() {
            return "0".into();
        }
        if terms.len() > TERMS {
            terms.truncate(FIRST_TERMS);
            terms.push("…".into());
        }
        Self::join(terms, " + ")
    }

    /// The number and its places, if that is all there is.
    pub(crate) fn as_number(&self) -> Option<(&Number, usize)> {
        match self.0.as_slice() {
            [Part::Number { number, places }] => Some((number, *places)),
            _ => None,
        }
    }

    /// Where numbers are reckoned with, `≈` is their relation and not a mark on each.
    pub(crate) fn spell(&self, notation: Notation) -> String {
        let mut out = String::new();
        let is_arithmetic = |one: &Part, next: &Part| one.is_arithmetic() && next.is_arithmetic();
        for run in self.0.chunk_by(is_arithmetic) {
            let (bare, is_rounded) = spell_bare(run, notation);
            if !is_rounded {
                out += &bare;
            } else if out.ends_with(" = ") {
                out.truncate(out.len() - "= ".len());
                out = out + "≈ " + &bare.replace(" = ", " ≈ ");
            } else if bare.contains(" = ") {
                out += &bare.replace(" = ", " ≈ ");
            } else {
                out.extend(run.iter().map(|part| part.spell(notation)));
            }
        }
        out
    }

    /// With no sign of rounding, and whether it needs one.
    pub(crate) fn spell_bare(&self, notation: Notation) -> (String, bool) {
        spell_bare(&self.0, notation)
    }
}

fn spell_bare(parts: &[Part], notation: Notation) -> (String, bool) {
    let mut out = String::new();
    let mut is_rounded = false;
    for part in parts {
        let text = part.spell(notation);
        match text.strip_prefix('≈') {
            Some(digits) if !matches!(part, Part::Text(_)) => {
                out += digits;
                is_rounded = true;
            }
            _ => out += &text,
        }
    }
    (out, is_rounded)
}

fn inverted(spelt: &str) -> String {
    match (spelt.split_once('/'), spelt.strip_prefix('≈')) {
        (Some(("1", below)), _) => below.to_owned(),
        (Some((above, below)), _) => format!("{below}/{above}"),
        (None, Some(digits)) => format!("≈1/{digits}"),
        (None, None) => format!("1/{spelt}"),
    }
}

impl Part {
    fn spell(&self, notation: Notation) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Number { number, places } => number.spell(notation, *places),
            Self::Decimal { number, places } => number.rounded_to(*places),
            Self::Operand(number) => match number.spell(notation, PLACES) {
                fraction if fraction.contains('/') => format!("({fraction})"),
                decimal => decimal,
            },
            Self::Inverse(number) => inverted(&number.spell(notation, PLACES)),
        }
    }

    /// A number, or the signs and whole numbers between two.
    fn is_arithmetic(&self) -> bool {
        match self {
            Self::Text(text) => text
                .chars()
                .all(|c| c.is_ascii_digit() || " +−·×÷()=".contains(c)),
            _ => true,
        }
    }
}

impl Insert for str {
    fn add_to(&self, sentence: &mut Sentence) {
        match sentence.0.last_mut() {
            Some(Part::Text(text)) => text.push_str(self),
            _ => sentence.0.push(Part::Text(self.to_owned())),
        }
    }
}

impl Insert for Number {
    fn add_to(&self, sentence: &mut Sentence) {
        sentence.0.push(Part::Number {
            number: self.clone(),
            places: PLACES,
        });
    }
}

impl Insert for Sentence {
    fn add_to(&self, sentence: &mut Sentence) {
        sentence.0.extend_from_slice(&self.0);
    }
}

impl<T: Insert + ?Sized> Insert for &T {
    fn add_to(&self, sentence: &mut Sentence) {
        T::add_to(self, sentence);
    }
}

/// These stand in a sentence as they are displayed, and each makes one by itself.
macro_rules! insert_as_text {
    ($($type:ty),*) => {$(
        impl Insert for $type {
            fn add_to(&self, sentence: &mut Sentence) {
                self.to_string().as_str().add_to(sentence);
            }
        }

        impl From<$type> for Sentence {
            fn from(value: $type) -> Self {
                Self(vec![Part::Text(value.to_string())])
            }
        }
    )*};
}
insert_as_text!(String, usize, u32, u64);

impl From<&str> for Sentence {
    fn from(text: &str) -> Self {
        Self::default().and(text)
    }
}

impl From<Number> for Sentence {
    fn from(number: Number) -> Self {
        Self::precise(number, PLACES)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sentence_keeps_its_numbers_until_it_is_spelt() {
        let name = "{p}";
        let said = sentence!("{name} has p = {p}.", name, p = Number::share(1, 3));
        assert_eq!(said.spell(Notation::Fractions), "{p} has p = 1/3.");
        assert_eq!(said.spell(Notation::Decimals), "{p} has p ≈ 0.3333.");
    }

    #[test]
    fn rounding_is_said_once() {
        let third = Number::share(1, 3);
        let said = sentence!(
            "So {third} + {third} = {sum}.",
            third,
            sum = third.plus(&third)
        );
        assert_eq!(
            said.spell(Notation::Decimals),
            "So 0.3333 + 0.3333 ≈ 0.6667."
        );
    }
}
