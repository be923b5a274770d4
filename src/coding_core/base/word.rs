//! A string of symbols or digits, kept as runs: a Tunstall word can be a million letters long.

use dashu_int::UBig;

use super::error::{Error, ErrorKind, Result};
use super::text::{grouped, quoted};

/// A run this long is written `a×12`, in a word longer than `LONG_WORD`.
const LONG_RUN: usize = 8;
const LONG_WORD: usize = 24;
/// A label stops after this many pieces; no pane is wider.
const LABEL_PIECES: usize = 200;
/// The digits are `0-9a-z`.
pub(crate) const LARGEST_RADIX: u32 = 36;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Word {
    /// Each item with its count. Invariant: no run is empty, and neighbours differ.
    runs: Vec<(u32, usize)>,
}

impl Word {
    pub(crate) fn push(&mut self, item: u32, count: usize) {
        if count == 0 {
            return;
        }
        match self.runs.last_mut() {
            Some((last, so_far)) if *last == item => *so_far += count,
            _ => self.runs.push((item, count)),
        }
    }

    pub(crate) fn of_runs(runs: impl IntoIterator<Item = (u32, usize)>) -> Self {
        let mut word = Self::default();
        for (item, count) in runs {
            word.push(item, count);
        }
        word
    }

    pub(crate) fn single(item: u32) -> Self {
        Self {
            runs: vec![(item, 1)],
        }
    }

    /// The digits read as a whole number.
    pub(crate) fn value(&self, radix: u32) -> UBig {
        // The empty word is the only one that does not parse.
        UBig::from_str_radix(&self.digits(), radix).unwrap_or(UBig::ZERO)
    }

    /// `value` in exactly `width` digits.
    pub(crate) fn of_number(value: u64, radix: u32, width: usize) -> Self {
        let radix = u64::from(radix);
        let mut word = Self::default();
        let mut rest = value;
        for _ in 0..width {
            word.push((rest % radix) as u32, 1);
            rest /= radix;
        }
        word.runs.reverse();
        word
    }

    pub(crate) fn of_digits(digits: &[u8]) -> Self {
        digits.iter().map(|&digit| u32::from(digit)).collect()
    }

    pub(crate) fn runs(&self) -> &[(u32, usize)] {
        &self.runs
    }

    pub(crate) fn len(&self) -> usize {
        self.runs.iter().map(|&(_, count)| count).sum()
    }

    pub(crate) fn items(&self) -> impl Iterator<Item = u32> + '_ {
        self.runs
            .iter()
            .flat_map(|&(item, count)| std::iter::repeat_n(item, count))
    }

    /// Every digit, as `0-9a-z`.
    pub(crate) fn digits(&self) -> String {
        self.items().map(digit_char).collect()
    }

    /// The digits for a person: ε when empty, long runs shortened.
    pub(crate) fn digit_label(&self) -> String {
        self.label("", |digit| digit_char(digit).to_string())
    }

    pub(crate) fn label(&self, separator: &str, name: impl Fn(u32) -> String) -> String {
        if self.runs.is_empty() {
            return "ε".to_owned();
        }
        // Names that need a separator take about three times the room.
        let room = if separator.is_empty() { 1 } else { 3 };
        let is_long = self.len() * room > LONG_WORD;
        let mut label = String::new();
        let mut pieces = 0;
        let mut after_count = false;
        for &(item, count) in &self.runs {
            if pieces > LABEL_PIECES {
                return label + "…";
            }
            let shorten = is_long && count * room >= LONG_RUN;
            let gap = if shorten || after_count {
                " "
            } else {
                separator
            };
            if !label.is_empty() {
                label += gap;
            }
            if shorten {
                label += &format!("{}×{count}", name(item));
                pieces += 1;
            } else {
                label += &vec![name(item); count].join(separator);
                pieces += count;
            }
            after_count = shorten;
        }
        label
    }
}

impl FromIterator<u32> for Word {
    fn from_iter<I: IntoIterator<Item = u32>>(items: I) -> Self {
        Self::of_runs(items.into_iter().map(|item| (item, 1)))
    }
}

/// How far two texts start alike.
pub(crate) fn shared_length<T: PartialEq>(one: &[T], other: &[T]) -> usize {
    one.iter()
        .zip(other)
        .take_while(|(own, others)| own == others)
        .count()
}

pub(crate) fn digit_char(digit: u32) -> char {
    char::from_digit(digit, LARGEST_RADIX).unwrap_or('?')
}

pub(crate) fn digit_string(digits: &[u8]) -> String {
    digits
        .iter()
        .map(|&digit| digit_char(digit.into()))
        .collect()
}

/// Reads typed digits. White space is skipped, and `ε` is the empty word.
pub(crate) fn parse_digits(text: &str, radix: u32) -> Result<Vec<u8>> {
    let typed = text.chars().filter(|c| !c.is_whitespace() && *c != 'ε');
    let mut digits = Vec::new();
    for c in typed {
        let Some(digit) = c.to_digit(radix) else {
            return Err(outside_radix(c, digits.len() + 1, radix));
        };
        digits.push(digit as u8);
    }
    Ok(digits)
}

fn outside_radix(typed: char, position: usize, radix: u32) -> Error {
    let position = grouped(position);
    let shown = quoted(&typed.to_string());
    let cause = format!("digit {position} is {shown}, outside radix {radix}");
    let mut mend = format!("use 0 to {}", digit_char(radix - 1));
    // In a small radix, a letter is rather a slip.
    if let Some(digit) = typed.to_digit(if radix < 10 { 10 } else { LARGEST_RADIX }) {
        mend += &format!(", or radix {}", digit + 1);
    }
    Error::new(ErrorKind::Digits, cause).with_mend(mend)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_runs_shorten_only_in_long_words() {
        assert_eq!(Word::of_runs([(1, 9), (0, 1)]).digit_label(), "1111111110");
        assert_eq!(
            Word::of_runs([(0, 1), (1, 7245), (0, 2)]).digit_label(),
            "0 1×7245 00"
        );
        assert_eq!(Word::default().digit_label(), "ε");
    }
}
