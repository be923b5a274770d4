//! Golomb's code for whole numbers: n = q·m + s is q ones, a zero, then s in truncated binary.

use crate::coding_core::base::limits::CODEWORD_DIGITS;
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{Error, ErrorKind, Number, Result, Word, binary_value};
use crate::coding_core::explain::{Record, Sentence, Value};
use crate::coding_core::families::{IntegerCode, Unary};

/// The order m, which is at least 1.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Order(pub u64);

pub(crate) const DIVISION: [&str; 6] =
    ["n", "quotient", "remainder", "unary", "binary", "codeword"];
const HIGHEST: u64 = 1 << 62;

impl Order {
    pub(crate) fn word(self, number: u64, unary: Unary) -> Word {
        let quotient = (number / self.0) as usize;
        let (value, width) = self.remainder(number % self.0);
        let remainder = Word::of_number(value, 2, width as usize);
        Word::of_runs(
            unary
                .word(quotient)
                .runs()
                .iter()
                .chain(remainder.runs())
                .copied(),
        )
    }

    /// The quotient and the remainder.
    pub(crate) fn divide(self, number: u64) -> (u64, u64) {
        (number / self.0, number % self.0)
    }

    /// How a number gets its word, under `DIVISION`.
    pub(crate) fn division(self, number: u64, unary: Unary) -> Vec<Sentence> {
        let (quotient, remainder) = self.divide(number);
        let (value, width) = self.remainder(remainder);
        let parts = [
            unary.word(quotient as usize),
            Word::of_number(value, 2, width as usize),
            self.word(number, unary),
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

    fn has_short_word(self, number: u64) -> bool {
        number / self.0 < CODEWORD_DIGITS as u64
            && self.word(number, Unary::Ones).len() <= CODEWORD_DIGITS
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
}

struct Integers {
    order: Order,
    unary: Unary,
}

/// With no source there is no best order, so one must be given.
pub(super) fn build(order: Option<usize>, unary: Unary) -> Result<Box<dyn IntegerCode>> {
    let cause = match order.map(|order| order as u64) {
        Some(order @ 1..=HIGHEST) => {
            return Ok(Box::new(Integers {
                order: Order(order),
                unary,
            }));
        }
        Some(order) => format!("order cannot be {order}"),
        None => "Golomb's code for whole numbers needs an order".to_owned(),
    };
    Err(Error::new(ErrorKind::Option, cause).with_mend(format!("use 1 to {HIGHEST}")))
}

impl IntegerCode for Integers {
    fn word(&self, number: u64) -> Result<Word> {
        if !self.order.has_short_word(number) {
            return Err(self.order.word_too_long(number));
        }
        Ok(self.order.word(number, self.unary))
    }

    fn read(&self, digits: &mut &[u8]) -> Option<Option<u64>> {
        let quotient = self.unary.read(digits)? as u64;
        let take = |width: u32| digits.split_off(..width as usize).map(binary_value);
        let remainder = self.order.read_remainder(take)?;
        Some(
            quotient
                .checked_mul(self.order.0)
                .and_then(|whole| whole.checked_add(remainder)),
        )
    }

    fn columns(&self) -> &'static [&'static str] {
        &DIVISION
    }

    fn working(&self, number: u64) -> Vec<Sentence> {
        self.order.division(number, self.unary)
    }

    fn details(&self, numbers: &[u64]) -> Record {
        let divided = numbers.iter().map(|&number| self.order.divide(number));
        let count = |whole: u64| Value::Count(whole as usize);
        let (quotients, remainders) = divided
            .map(|(quotient, remainder)| (count(quotient), count(remainder)))
            .unzip();
        vec![
            ("quotients", Value::List(quotients)),
            ("remainders", Value::List(remainders)),
        ]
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
