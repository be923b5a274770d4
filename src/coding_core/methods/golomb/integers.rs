//! Golomb's code for whole numbers: n = q·m + s is q ones, a zero, then s in truncated binary.

use crate::coding_core::base::limits::{CODEWORD_DIGITS, PRINTED_SYMBOLS};
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{Error, ErrorKind, Number, Result, Word, binary_value};
use crate::coding_core::explain::Sentence;

/// The order m, which is at least 1.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Order(pub u64);

pub(crate) const DIVISION: [&str; 6] =
    ["n", "quotient", "remainder", "unary", "binary", "codeword"];
const HIGHEST: u64 = 1 << 62;

impl Order {
    pub(crate) fn word(self, number: u64) -> Word {
        let quotient = (number / self.0) as usize;
        let (value, width) = self.remainder(number % self.0);
        let remainder = Word::of_number(value, 2, width as usize);
        let unary = [(1, quotient), (0, 1)];
        Word::of_runs(unary.iter().chain(remainder.runs()).copied())
    }

    /// The quotient and the remainder.
    pub(crate) fn divide(self, number: u64) -> (u64, u64) {
        (number / self.0, number % self.0)
    }

    /// How a number gets its word, under `DIVISION`.
    pub(crate) fn division(self, number: u64) -> Vec<Sentence> {
        let (quotient, remainder) = self.divide(number);
        let (value, width) = self.remainder(remainder);
        let parts = [
            Word::of_runs([(1, quotient as usize), (0, 1)]),
            Word::of_number(value, 2, width as usize),
            self.word(number),
        ];
        let numbers = [number, quotient, remainder].map(|whole| Number::from(whole).into());
        numbers
            .into_iter()
            .chain(parts.map(|part| part.digit_label().into()))
            .collect()
    }

    /// w = ⌈log2 m⌉.
    pub(crate) fn width(self) -> u32 {
        u64::BITS - (self.0 - 1).leading_zeros()
    }

    /// The first 2ʷ − m remainders take one bit fewer.
    pub(crate) fn short_remainders(self) -> u64 {
        (1 << self.width()) - self.0
    }

    /// A remainder's value and width in truncated binary.
    pub(crate) fn remainder(self, remainder: u64) -> (u64, u32) {
        let short = self.short_remainders();
        if remainder < short {
            (remainder, self.width() - 1)
        } else {
            (remainder + short, self.width())
        }
    }

    /// Reads a remainder from a supply of bits.
    pub(crate) fn read_remainder(self, mut take: impl FnMut(u32) -> Option<u64>) -> Option<u64> {
        let Some(short_width) = self.width().checked_sub(1) else {
            return Some(0);
        };
        let start = take(short_width)?;
        let short = self.short_remainders();
        if start < short {
            Some(start)
        } else {
            Some(start * 2 + take(1)? - short)
        }
    }

    pub(crate) fn new(order: i64) -> Result<Self> {
        match u64::try_from(order) {
            Ok(order @ 1..=HIGHEST) => Ok(Self(order)),
            _ => Err(
                Error::new(ErrorKind::Option, format!("order cannot be {order}"))
                    .with_mend(format!("use 1 to {HIGHEST}")),
            ),
        }
    }

    pub(crate) fn encode(self, numbers: &[u64]) -> Result<Vec<Word>> {
        if let Some(&number) = numbers.iter().find(|&&number| !self.has_short_word(number)) {
            return Err(self.word_too_long(number));
        }
        let words: Vec<Word> = numbers.iter().map(|&number| self.word(number)).collect();
        if words.iter().map(Word::len).sum::<usize>() > PRINTED_SYMBOLS {
            let limit = grouped(PRINTED_SYMBOLS);
            let cause = format!("the words are past the limit of {limit} digits in all");
            return Err(Error::new(ErrorKind::Limit, cause).with_mend("raise the order"));
        }
        Ok(words)
    }

    fn has_short_word(self, number: u64) -> bool {
        number / self.0 < CODEWORD_DIGITS as u64 && self.word(number).len() <= CODEWORD_DIGITS
    }

    fn word_too_long(self, number: u64) -> Error {
        let order = self.0;
        let works = bisect(order, HIGHEST, |order| Self(order).has_short_word(number));
        let longest_quotient = CODEWORD_DIGITS as u64 - u64::from(self.width());
        let largest = longest_quotient * order + self.short_remainders() - 1;
        let limit = grouped(CODEWORD_DIGITS);
        let cause = format!(
            "under order {order} the word for {number} is past the limit of {limit} digits"
        );
        let mend = format!("order {works} works for it, and order {order} works up to {largest}");
        Error::new(ErrorKind::Limit, cause).with_mend(mend)
    }

    pub(crate) fn decode(self, digits: &[u8]) -> Result<Vec<u64>> {
        let mut numbers = Vec::new();
        let mut rest = digits;
        while !rest.is_empty() {
            let at = digits.len() - rest.len() + 1;
            let (quotient, remainder) = self.read_word(&mut rest).ok_or_else(|| cut_off(at))?;
            let number = quotient
                .checked_mul(self.0)
                .and_then(|whole| whole.checked_add(remainder));
            numbers.push(number.ok_or_else(|| too_large(at))?);
        }
        Ok(numbers)
    }

    /// The quotient and the remainder; `None` where the digits end first.
    fn read_word(self, digits: &mut &[u8]) -> Option<(u64, u64)> {
        let quotient = digits.iter().take_while(|&&digit| digit == 1).count();
        digits.split_off(..=quotient)?;
        let take = |width: u32| digits.split_off(..width as usize).map(binary_value);
        Some((quotient as u64, self.read_remainder(take)?))
    }
}

/// A value that holds next to one that fails, between two of which that is known.
pub(crate) fn bisect(mut fails: u64, mut holds: u64, test: impl Fn(u64) -> bool) -> u64 {
    while holds - fails > 1 {
        let middle = fails + (holds - fails) / 2;
        if test(middle) {
            holds = middle;
        } else {
            fails = middle;
        }
    }
    holds
}

fn cut_off(at: usize) -> Error {
    let at = grouped(at);
    let cause = format!("the digits stop inside the codeword that starts at digit {at}");
    Error::new(ErrorKind::Digits, cause).with_mend("complete or drop it")
}

fn too_large(at: usize) -> Error {
    let cause = format!("the number at digit {} is above {}", grouped(at), u64::MAX);
    Error::new(ErrorKind::Digits, cause).with_mend("check the order")
}
