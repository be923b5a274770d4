//! The words of the universal codes, for the integers from 1.

use crate::coding_core::base::limits::CODEWORD_DIGITS;
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{Error, ErrorKind, Number, Result, Word, binary_value};
use crate::coding_core::explain::Sentence;
use crate::coding_core::families::{Choice, IntegerCode, Key, Settings, UNARY, Unary};

pub(crate) static FAMILY: Key<UniversalFamily> =
    Key::choice("family", "Which universal code", UniversalFamily::Gamma);

/// A universal code for the integers from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum UniversalFamily {
    /// Elias's gamma: the length in unary, then the number.
    #[default]
    Gamma,
    /// Elias's delta: the length in gamma, then the number.
    Delta,
    /// Elias's omega: the length's length, and so on.
    Omega,
    /// The number as a sum of Fibonacci numbers, closed by 11.
    Fibonacci,
    /// One digit more for each integer. It is not universal, but the others are built on it.
    Unary,
}

impl Choice for UniversalFamily {
    const CHOICES: &[Self] = &[
        Self::Gamma,
        Self::Delta,
        Self::Omega,
        Self::Fibonacci,
        Self::Unary,
    ];

    fn choice_name(self) -> &'static str {
        match self {
            Self::Gamma => "gamma",
            Self::Delta => "delta",
            Self::Omega => "omega",
            Self::Fibonacci => "fibonacci",
            Self::Unary => "unary",
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Universal {
    pub family: UniversalFamily,
    unary: Unary,
}

fn usual_unary(family: UniversalFamily) -> Unary {
    if family == UniversalFamily::Unary {
        Unary::Ones
    } else {
        Unary::Zeros
    }
}

/// 1, 2, 3, 5 and so on, as far as they fit.
fn fibonacci_numbers() -> impl Iterator<Item = u64> {
    let next = |&(before, own): &(u64, u64)| Some((own, own.checked_add(before)?));
    std::iter::successors(Some((1, 1)), next).map(|(_, own)| own)
}

/// A number's bits after its leading 1.
fn tail(number: u64) -> Word {
    Word::of_number(number, 2, number.ilog2() as usize)
}

fn omega_parts(mut number: u64) -> Vec<Word> {
    let mut parts = vec![Word::single(0)];
    while number > 1 {
        parts.push(Word::of_number(number, 2, number.ilog2() as usize + 1));
        number = number.ilog2().into();
    }
    parts.reverse();
    parts
}

fn fibonacci_parts(number: u64) -> Vec<Word> {
    let terms: Vec<u64> = fibonacci_numbers()
        .take_while(|&term| term <= number)
        .collect();
    let mut digits = vec![0; terms.len()];
    let mut rest = number;
    for (digit, &term) in digits.iter_mut().zip(&terms).rev() {
        if term <= rest {
            *digit = 1;
            rest -= term;
        }
    }
    vec![Word::of_digits(&digits), Word::single(1)]
}

/// The number whose tail has `width` bits, as `IntegerCode::read`.
fn read_tail(width: u64, digits: &mut &[u8]) -> Option<Option<u64>> {
    if width >= u64::BITS.into() {
        return Some(None);
    }
    Some(Some(
        1 << width | binary_value(digits.split_off(..width as usize)?),
    ))
}

fn read_omega(digits: &mut &[u8]) -> Option<Option<u64>> {
    let mut number = 1;
    while *digits.split_off_first()? == 1 {
        match read_tail(number, digits)? {
            Some(larger) => number = larger,
            None => return Some(None),
        }
    }
    Some(Some(number))
}

fn read_fibonacci(digits: &mut &[u8]) -> Option<Option<u64>> {
    let last = digits.windows(2).position(|pair| pair == [1, 1])?;
    let word = &digits.split_off(..last + 2)?[..=last];
    let mut terms = fibonacci_numbers();
    Some(word.iter().try_fold(0u64, |sum, &digit| {
        sum.checked_add(terms.next()? * u64::from(digit))
    }))
}

impl Universal {
    pub(super) fn new(settings: &Settings) -> Self {
        let family = settings.get(&FAMILY);
        let unary = settings.get(&UNARY).unwrap_or(usual_unary(family));
        Self { family, unary }
    }

    pub(super) fn rule(self) -> String {
        let unary = self.unary.in_words();
        let gamma = format!(
            "Gamma counts the bits of i after its leading 1, sends that many {unary}, and then \
             those bits."
        );
        match self.family {
            UniversalFamily::Gamma => gamma,
            UniversalFamily::Delta => format!(
                "{gamma} Delta sends the length of i in gamma, and then its bits after the \
                 leading 1."
            ),
            UniversalFamily::Omega => {
                "Omega ends with i in binary and a zero. Before each group stands its length \
                 less one, in binary, until that would be 1."
                    .to_owned()
            }
            UniversalFamily::Fibonacci => {
                "Write i as a sum of 1, 2, 3, 5, 8 and so on, always taking the largest that \
                 fits. Send a bit for each, smallest first, and close with a 1."
                    .to_owned()
            }
            UniversalFamily::Unary => format!("The word of i is i − 1 {unary}."),
        }
    }

    /// Of a number from 1.
    fn parts(self, number: u64) -> Vec<Word> {
        let gamma = |number: u64| vec![self.unary.word(number.ilog2() as usize), tail(number)];
        match self.family {
            UniversalFamily::Gamma => gamma(number),
            UniversalFamily::Delta => {
                [gamma(u64::from(number.ilog2()) + 1), vec![tail(number)]].concat()
            }
            UniversalFamily::Omega => omega_parts(number),
            UniversalFamily::Fibonacci => fibonacci_parts(number),
            UniversalFamily::Unary => vec![self.unary.word(number as usize - 1)],
        }
    }

    /// The word of a number from 1, with a space between its parts.
    pub(super) fn spaced(self, number: u64) -> String {
        let parts = self.parts(number).into_iter().filter(|part| part.len() > 0);
        parts
            .map(|part| part.digit_label())
            .collect::<Vec<_>>()
            .join(" ")
    }

    fn read_gamma(self, digits: &mut &[u8]) -> Option<Option<u64>> {
        read_tail(self.unary.read(digits)? as u64, digits)
    }
}

impl IntegerCode for Universal {
    fn word(&self, number: u64) -> Result<Word> {
        if number == 0 {
            let error = Error::new(
                ErrorKind::Message,
                "0 has no word, as these codes count from 1",
            );
            return Err(error.with_mend("add 1 to every number, as Exp-Golomb does"));
        }
        if self.family == UniversalFamily::Unary && number > CODEWORD_DIGITS as u64 {
            let cause = format!(
                "the unary word for {number} is past the limit of {} digits",
                grouped(CODEWORD_DIGITS)
            );
            return Err(Error::new(ErrorKind::Limit, cause).with_mend("use gamma"));
        }
        Ok(Word::of_runs(
            self.parts(number).iter().flat_map(Word::runs).copied(),
        ))
    }

    fn read(&self, digits: &mut &[u8]) -> Option<Option<u64>> {
        match self.family {
            UniversalFamily::Gamma => self.read_gamma(digits),
            UniversalFamily::Delta => {
                read_tail(self.read_gamma(digits)?.unwrap_or(u64::MAX) - 1, digits)
            }
            UniversalFamily::Omega => read_omega(digits),
            UniversalFamily::Fibonacci => read_fibonacci(digits),
            UniversalFamily::Unary => Some(Some(self.unary.read(digits)? as u64 + 1)),
        }
    }

    fn columns(&self) -> &'static [&'static str] {
        &["n", "binary", "parts"]
    }

    fn working(&self, number: u64) -> Vec<Sentence> {
        vec![
            Number::from(number).into(),
            format!("{number:b}").into(),
            self.spaced(number).into(),
        ]
    }
}
