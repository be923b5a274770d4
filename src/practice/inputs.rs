//! Designs with numbers that can be worked by hand, and the search for one that is worth setting.

use std::collections::BTreeSet;

use super::dice::Dice;
use crate::coding_core::analysis::{Analysis, Row};
use crate::coding_core::base::{Number, Progress};
use crate::coding_core::methods::{Method, Options};
use crate::design::{Design, SourceRow};

/// Shares of these totals are written as decimals, and those of any other as counts.
const DECIMAL_TOTALS: [usize; 2] = [10, 20];
/// Shares of these end within three places.
pub(super) const ROUND_TOTALS: [usize; 5] = [20, 20, 40, 50, 100];

/// A design and its code.
pub(super) struct Input {
    pub design: Design,
    pub analysis: Analysis,
}

/// Draws designs until one is worth setting.
pub(super) fn search(
    dice: &mut Dice,
    draw: impl Fn(&mut Dice) -> Design,
    is_worth_setting: impl Fn(&Analysis) -> bool,
) -> Input {
    loop {
        let design = draw(dice);
        if let Some(analysis) = design.analyze().ok().filter(&is_worth_setting) {
            return Input { design, analysis };
        }
    }
}

/// The symbols are a, b, c, …
pub(super) fn letter(place: usize) -> char {
    char::from(b'a' + place as u8)
}

/// A part of `total`, as a problem gives it.
pub(super) fn weight(part: usize, total: usize) -> String {
    if DECIMAL_TOTALS.contains(&total) {
        Number::share(part, total).decimal(2)
    } else {
        part.to_string()
    }
}

pub(super) fn source_of(parts: &[usize]) -> Design {
    let total = parts.iter().sum();
    let row = |(place, &part)| SourceRow::new(letter(place).to_string(), weight(part, total));
    Design::of_rows(parts.iter().enumerate().map(row))
}

/// `count` symbols that share one of the `totals`.
pub(super) fn source(dice: &mut Dice, count: usize, totals: &[usize]) -> Design {
    let total = dice.one_of(totals);
    source_of(&dice.split(total, count))
}

/// `length` of the first `letters` letters.
pub(super) fn message(dice: &mut Dice, letters: usize, length: usize) -> String {
    (0..length).map(|_| letter(dice.below(letters))).collect()
}

/// A message in which each of `letters` letters occurs, with its own counts as the source.
pub(super) fn text(dice: &mut Dice, letters: usize, length: usize) -> Design {
    loop {
        let message = message(dice, letters, length);
        let count = |place| message.matches(letter(place)).count();
        if (0..letters).all(|place| count(place) > 0) {
            let row = |place| SourceRow::new(letter(place).to_string(), count(place).to_string());
            return Design::of_rows((0..letters).map(row)).sending(&message);
        }
    }
}

impl Design {
    pub(super) fn under(mut self, options: Options) -> Self {
        *self.options_mut() = options;
        self
    }

    pub(super) fn sending(mut self, message: &str) -> Self {
        self.message = message.into();
        self
    }
}

pub(super) fn method(method: Method) -> Options {
    Options::default().with_method(method)
}

pub(super) fn probabilities(analysis: &Analysis) -> Vec<Number> {
    let inputs = analysis.inputs();
    let rows = 0..inputs.row_count();
    rows.map(|row| inputs.probability(row)).collect()
}

pub(super) fn has_equals(numbers: &[Number]) -> bool {
    (1..numbers.len()).any(|place| numbers[..place].contains(&numbers[place]))
}

/// Of each row; empty for one that has none.
pub(super) fn codewords(analysis: &Analysis) -> Vec<String> {
    let word = |row: Row| row.codeword.unwrap_or_default();
    analysis.rows().map(word).collect()
}

pub(super) fn lengths(analysis: &Analysis) -> Vec<usize> {
    codewords(analysis).iter().map(String::len).collect()
}

/// Whether the codewords have several lengths, and none is tiresomely long.
pub(super) fn is_shapely(analysis: &Analysis, longest: usize) -> bool {
    let lengths = BTreeSet::from_iter(lengths(analysis));
    lengths.len() > 1 && lengths.last().is_some_and(|&last| last <= longest)
}

/// The codewords of the same source under other options.
pub(super) fn codewords_under(analysis: &Analysis, options: &Options) -> Vec<String> {
    let other = analysis.under(options, &Progress::default());
    other.as_ref().map(codewords).unwrap_or_default()
}
