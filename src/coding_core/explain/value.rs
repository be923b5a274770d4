//! A value that keeps its type, so that a pane, an export and a marker can each read it their way.

use super::sentences::Sentence;
use crate::coding_core::base::{Alphabet, Number, Signs, Symbol, Word};

#[derive(Clone, Debug)]
pub(crate) enum Value {
    Absent,
    Count(usize),
    Number(Number),
    /// A number that needs this many decimal places.
    Precise(Number, usize),
    Symbol(Symbol),
    Symbols(Word),
    Digits(Word),
    Flag(bool),
    Sentence(Sentence),
    List(Vec<Value>),
    Record(Record),
}

/// Values under their names in JSON.
pub(crate) type Record = Vec<(&'static str, Value)>;

impl Value {
    /// As a cell of a table in a step; empty for what no cell holds.
    pub(crate) fn in_words(self, alphabet: &Alphabet, signs: &Signs) -> Sentence {
        match self {
            Self::Count(count) => count.into(),
            Self::Number(number) => number.into(),
            Self::Precise(number, places) => Sentence::precise(number, places),
            Self::Symbol(symbol) => alphabet.label(symbol).into(),
            Self::Symbols(word) => alphabet.word_label(&word).into(),
            Self::Digits(word) => signs.label(&word).into(),
            Self::Sentence(sentence) => sentence,
            Self::Absent | Self::Flag(_) | Self::List(_) | Self::Record(_) => Sentence::default(),
        }
    }
}

impl From<usize> for Value {
    fn from(count: usize) -> Self {
        Self::Count(count)
    }
}

impl From<bool> for Value {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl From<Number> for Value {
    fn from(number: Number) -> Self {
        Self::Number(number)
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Absent, Into::into)
    }
}
