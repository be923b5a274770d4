//! Codes of whole numbers, which need no source.

use super::options::{Choice, Key, OptionKind, OptionSpec};
use crate::coding_core::base::limits::PRINTED_SYMBOLS;
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{Error, ErrorKind, Result, Word};
use crate::coding_core::explain::{Record, Sentence};

pub(crate) static UNARY: Key<Option<Unary>> = Key {
    spec: OptionSpec {
        name: "unary",
        help: "What a unary part is made of; by default zeros for gamma and delta, else ones",
        kind: OptionKind::Choice(|| vec!["ones", "zeros"]),
    },
    default: None,
};

/// What the unary part of a codeword is made of. The other digit ends it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unary {
    /// Three is 1110.
    Ones,
    /// Three is 0001.
    Zeros,
}

impl Choice for Unary {
    const CHOICES: &[Self] = &[Self::Ones, Self::Zeros];

    fn choice_name(self) -> &'static str {
        match self {
            Self::Ones => "ones",
            Self::Zeros => "zeros",
        }
    }
}

impl Unary {
    pub(crate) fn digit(self) -> u32 {
        u32::from(self == Self::Ones)
    }

    pub(crate) fn word(self, count: usize) -> Word {
        Word::of_runs([(self.digit(), count), (1 - self.digit(), 1)])
    }

    /// Takes a unary part off the digits; `None` where they end first.
    pub(crate) fn read(self, digits: &mut &[u8]) -> Option<usize> {
        let is_counted = |&&digit: &&u8| u32::from(digit) == self.digit();
        let count = digits.iter().take_while(is_counted).count();
        digits.split_off(..=count).map(|_| count)
    }

    /// As in "that many ones and a zero".
    pub(crate) fn in_words(self) -> &'static str {
        match self {
            Self::Ones => "ones and a zero",
            Self::Zeros => "zeros and a one",
        }
    }
}

pub(crate) trait IntegerCode {
    /// Refuses a number that has no word, or too long a one.
    fn word(&self, number: u64) -> Result<Word>;

    /// Takes a word off the digits. `None` where they end first, and `Some(None)` for a number
    /// that is too large.
    fn read(&self, digits: &mut &[u8]) -> Option<Option<u64>>;

    /// The titles of `working`.
    fn columns(&self) -> &'static [&'static str];

    /// How a number gets its word.
    fn working(&self, number: u64) -> Vec<Sentence>;

    /// What a program is told besides the words.
    fn details(&self, _numbers: &[u64]) -> Record {
        Record::new()
    }

    fn encode(&self, numbers: &[u64]) -> Result<Vec<Word>> {
        let words = numbers.iter().map(|&number| self.word(number));
        let words: Vec<Word> = words.collect::<Result<_>>()?;
        if words.iter().map(Word::len).sum::<usize>() > PRINTED_SYMBOLS {
            let limit = grouped(PRINTED_SYMBOLS);
            let cause = format!("the words are past the limit of {limit} digits in all");
            let mend = "raise the order, or code fewer numbers";
            return Err(Error::new(ErrorKind::Limit, cause).with_mend(mend));
        }
        Ok(words)
    }

    fn decode(&self, digits: &[u8]) -> Result<Vec<u64>> {
        let mut numbers = Vec::new();
        let mut rest = digits;
        while !rest.is_empty() {
            let at = digits.len() - rest.len() + 1;
            let number = self.read(&mut rest).ok_or_else(|| cut_off(at))?;
            numbers.push(number.ok_or_else(|| too_large(at))?);
        }
        Ok(numbers)
    }
}

fn cut_off(at: usize) -> Error {
    let at = grouped(at);
    let cause = format!("the digits stop inside the codeword that starts at digit {at}");
    Error::new(ErrorKind::Digits, cause).with_mend("complete or drop it")
}

fn too_large(at: usize) -> Error {
    let cause = format!("the number at digit {} is above {}", grouped(at), u64::MAX);
    Error::new(ErrorKind::Digits, cause).with_mend("check the order or the family")
}
