//! How a code's digits are written: as 0, 1, …, or in signs of its own, such as Morse's.

use super::error::Result;
use super::word::{LARGEST_RADIX, Word, digit_char, parse_digits};

/// What word processors make of a dot and a dash.
const LOOK_ALIKES: [(char, &str); 2] = [('.', "·•"), ('-', "–—−")];

#[derive(Clone, Copy, Debug)]
pub(crate) struct Signs {
    pub radix: u32,
    of_digit: [char; LARGEST_RADIX as usize],
}

impl Signs {
    pub(crate) fn plain(radix: u32) -> Self {
        Self::new(radix, "")
    }

    /// Digits past the end of `own` keep their usual signs.
    pub(crate) fn new(radix: u32, own: &str) -> Self {
        let mut of_digit = std::array::from_fn(|digit| digit_char(digit as u32));
        for (sign, own) in of_digit.iter_mut().zip(own.chars()) {
            *sign = own;
        }
        Self {
            radix: radix.clamp(2, LARGEST_RADIX),
            of_digit,
        }
    }

    /// Each digit d is written as radix − 1 − d is.
    pub(crate) fn mirrored(mut self) -> Self {
        self.of_digit[..self.radix as usize].reverse();
        self
    }

    pub(crate) fn all(&self) -> &[char] {
        &self.of_digit[..self.radix as usize]
    }

    pub(crate) fn sign(&self, digit: u32) -> char {
        self.of_digit[digit as usize]
    }

    /// For a person: ε when empty, long runs shortened.
    pub(crate) fn label(&self, word: &Word) -> String {
        word.label("", |digit| self.sign(digit).to_string())
    }

    pub(crate) fn write(&self, digits: &[u8]) -> String {
        digits
            .iter()
            .map(|&digit| self.sign(digit.into()))
            .collect()
    }

    /// Takes these signs and the usual digits alike.
    pub(crate) fn read(&self, text: &str) -> Result<Vec<u8>> {
        let usual = |typed| self.digit_meant(typed).map_or(typed, digit_char);
        parse_digits(&text.chars().map(usual).collect::<String>(), self.radix)
    }

    fn digit_meant(&self, typed: char) -> Option<u32> {
        let digit_of = |sign| self.all().iter().position(|&own| own == sign);
        let look_alike = || {
            let mut kinds = LOOK_ALIKES.iter();
            let &(plain, _) = kinds.find(|(_, others)| others.contains(typed))?;
            digit_of(plain)
        };
        Some(digit_of(typed).or_else(look_alike)? as u32)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn signs_are_shown_and_read_beside_digits() {
        let morse = Signs::new(3, ".-");
        assert_eq!(morse.write(&[0, 1, 2]), ".-2");
        assert_eq!(morse.read("·– 2 01").unwrap(), [0, 1, 2, 0, 1]);
        assert_eq!(morse.mirrored().write(&[0, 1, 2]), "2-.");
        assert!(Signs::plain(2).read(".").is_err());
    }
}
