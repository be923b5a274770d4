//! The forms that an answer can have, and reading what a student typed.

use std::sync::Arc;

use crate::coding_core::base::text::{counted, quoted};
use crate::coding_core::base::{Alphabet, Notation, Number, PLACES, Signs, Symbol, digit_char};
use crate::coding_core::families::message::typed::find_symbol;
use crate::coding_core::source::Weight;

/// A rounded answer may be off by this many units of its last place, as its terms were rounded too.
const SLACK: usize = 2;
/// An exact number that is asked for ends within these places.
pub(super) const EXACT_PLACES: usize = 6;
/// What stands for a list with nothing in it.
const NONE: &str = "none";
/// What may stand for the symbol that a token lacks.
const NO_SYMBOL: [&str; 3] = ["", "-", "ε"];
const BRACKETS: [char; 8] = ['(', ')', '[', ']', '<', '>', '{', '}'];

#[derive(Clone)]
pub(crate) enum Form {
    /// Exact, or else to so many decimal places.
    Number(Option<usize>),
    Digits(Signs),
    /// Several strings of digits, or none.
    Words(Signs),
    Symbols(Arc<Alphabet>),
    /// So many whole numbers, and then a symbol.
    Token(usize, Arc<Alphabet>),
    /// Any number of whole numbers.
    Numbers,
    Choice(&'static [&'static str]),
    /// Words with gaps between, which are taken as they are.
    Text,
}

/// An answer, once it is read.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Reply {
    Number(Number),
    /// Digits, words, symbols, the fields of a token, or one choice.
    Items(Vec<String>),
}

impl Reply {
    pub(super) fn of<T: ToString>(items: impl IntoIterator<Item = T>) -> Self {
        Self::Items(items.into_iter().map(|item| item.to_string()).collect())
    }

    pub(super) fn of_symbols(symbols: &[Symbol], alphabet: &Alphabet) -> Self {
        Self::of(symbols.iter().map(|&symbol| alphabet.label(symbol)))
    }

    pub(crate) fn items(&self) -> &[String] {
        match self {
            Self::Number(_) => &[],
            Self::Items(items) => items,
        }
    }

    /// The whole number at a place of a token.
    pub(super) fn field(&self, place: usize) -> Option<usize> {
        match self {
            Self::Number(number) => number.exact()?.parse().ok(),
            Self::Items(items) => items.get(place)?.parse().ok(),
        }
    }
}

impl Form {
    /// The error says how to type it.
    pub(super) fn read(&self, typed: &str) -> Result<Reply, String> {
        let typed = typed.trim();
        let reply = match self {
            _ if typed.is_empty() => None,
            Self::Number(_) => read_number(typed).map(Reply::Number),
            Self::Digits(signs) => read_digits(typed, signs).map(Reply::of),
            Self::Words(signs) => read_words(typed, signs).map(Reply::Items),
            Self::Symbols(alphabet) => read_symbols(typed, alphabet),
            Self::Token(numbers, alphabet) => read_token(typed, *numbers, alphabet),
            Self::Numbers => read_numbers(typed).map(Reply::of),
            Self::Text => Some(Reply::of(listed(typed))),
            Self::Choice(options) => options.contains(&typed).then(|| Reply::of([typed])),
        };
        reply.ok_or_else(|| match typed {
            "" => format!("Type {}.", self.description()),
            _ => format!(
                "{} cannot be read: type {}.",
                quoted(typed),
                self.description()
            ),
        })
    }

    fn description(&self) -> String {
        let digits = |signs: &Signs| Reply::of(signs.all()).items().join(" ");
        match self {
            Self::Number(_) => "a number, such as 2, 0.375, 3/8 or 37.5%".to_owned(),
            Self::Digits(signs) => format!("only the digits {}", digits(signs)),
            Self::Words(signs) => {
                format!("words of the digits {}, with spaces between", digits(signs))
            }
            Self::Symbols(_) => "only symbols of this problem".to_owned(),
            Self::Token(numbers, _) => format!(
                "{} and then a symbol of this problem, with commas between",
                counted(*numbers, "number")
            ),
            Self::Numbers => "whole numbers, with spaces between".to_owned(),
            Self::Text => "words, with spaces between".to_owned(),
            Self::Choice(options) => format!("one of {}", options.join(", ")),
        }
    }

    /// How far a number may be off; `None` for what is no number.
    pub(crate) fn tolerance(&self) -> Option<Number> {
        match *self {
            Self::Number(None) => Some(Number::int(0)),
            Self::Number(Some(places)) => {
                Some(Number::share(1, 10).pow(places).times(&Number::int(SLACK)))
            }
            _ => None,
        }
    }

    pub(super) fn is_same(&self, one: &Reply, other: &Reply) -> bool {
        match (one, other, self.tolerance()) {
            (Reply::Number(one), Reply::Number(other), Some(tolerance)) => {
                one.minus(other) <= tolerance && other.minus(one) <= tolerance
            }
            _ => one == other,
        }
    }

    /// As it could be typed. A number is a plain decimal.
    pub(crate) fn spell(&self, reply: &Reply) -> String {
        match (self, reply) {
            (_, Reply::Number(number)) => number.decimal(self.places()).replace('≈', ""),
            (Self::Digits(_), Reply::Items(digits)) if digits.is_empty() => "ε".to_owned(),
            (Self::Digits(_), Reply::Items(digits)) => digits.concat(),
            (Self::Words(_), Reply::Items(words)) if words.is_empty() => NONE.to_owned(),
            (Self::Symbols(alphabet), Reply::Items(symbols)) => symbols.join(alphabet.separator()),
            (Self::Token(..), Reply::Items(fields)) => format!("({})", fields.join(", ")),
            (_, Reply::Items(items)) => items.join(" "),
        }
    }

    /// For a person: a number keeps its fraction, and says if it is rounded.
    pub(super) fn show(&self, reply: &Reply, notation: Notation) -> String {
        match (self, reply) {
            (Self::Number(Some(PLACES..)), Reply::Number(number)) => number.decimal(self.places()),
            (Self::Number(Some(places)), Reply::Number(number)) if number.is_rounded() => {
                number.rounded_to(*places)
            }
            (Self::Number(Some(_)), Reply::Number(number)) => number.spell_fully(notation),
            (_, Reply::Number(number)) => number.spell(notation, PLACES),
            _ => self.spell(reply),
        }
    }

    /// One more than is asked for, so that a key is never the worse of the two.
    fn places(&self) -> usize {
        match self {
            Self::Number(Some(places)) => PLACES.max(places + 1),
            _ => PLACES,
        }
    }
}

/// Takes a decimal comma, a sign of equality before the number, and a unit after it.
fn read_number(typed: &str) -> Option<Number> {
    let is_of_unit = |sign: char| sign.is_alphabetic() || sign == '/' || sign == ' ';
    let bare = typed.trim_start_matches(['=', '≈', '~', ' ']);
    let (bare, unit) = bare.split_at(bare.trim_end_matches(is_of_unit).len());
    if unit.starts_with('/') {
        return None;
    }
    let size = bare.trim_start_matches(['-', '−']);
    let weight = Weight::parse(&size.replace(',', ".").replace(" %", "%")).ok()?;
    let number = Number::ratio(&weight.above, &weight.below);
    if size == bare {
        Some(number)
    } else {
        Some(Number::int(0).minus(&number))
    }
}

fn read_digits(typed: &str, signs: &Signs) -> Option<Vec<char>> {
    let digits = signs.read(typed).ok()?;
    Some(
        digits
            .iter()
            .map(|&digit| digit_char(digit.into()))
            .collect(),
    )
}

fn is_gap(sign: char) -> bool {
    sign.is_whitespace() || sign == ',' || sign == ';'
}

fn listed(typed: &str) -> impl Iterator<Item = &str> {
    let items = typed.trim_matches(BRACKETS).split(is_gap);
    items.filter(|item| !item.is_empty())
}

fn read_words(typed: &str, signs: &Signs) -> Option<Vec<String>> {
    if typed.eq_ignore_ascii_case(NONE) {
        return Some(Vec::new());
    }
    let word = |word| read_digits(word, signs).map(String::from_iter);
    let words: Vec<String> = listed(typed).map(word).collect::<Option<_>>()?;
    (!words.is_empty()).then_some(words)
}

fn read_numbers(typed: &str) -> Option<Vec<u32>> {
    listed(typed).map(|number| number.parse().ok()).collect()
}

/// Gaps and capitals are let pass, unless they are symbols.
fn read_symbols(typed: &str, alphabet: &Alphabet) -> Option<Reply> {
    let bare = typed.replace(is_gap, "");
    let spellings = [typed, &bare, &bare.to_lowercase()];
    let symbols = spellings.iter().find_map(|text| alphabet.read(text).ok())?;
    Some(Reply::of_symbols(&symbols, alphabet))
}

fn read_token(typed: &str, numbers: usize, alphabet: &Alphabet) -> Option<Reply> {
    let mut rest = match typed.strip_prefix(BRACKETS) {
        Some(inside) => inside.strip_suffix(BRACKETS).unwrap_or(inside),
        None => typed,
    };
    let mut fields = Vec::new();
    for _ in 0..numbers {
        rest = rest.trim_start();
        let (number, after) = rest.split_once(is_gap).unwrap_or((rest, ""));
        fields.push(number.parse::<u32>().ok()?.to_string());
        rest = after;
    }
    match find_symbol(rest, alphabet).or_else(|| find_symbol(&rest.to_lowercase(), alphabet)) {
        Some(symbol) => fields.push(alphabet.label(symbol)),
        None if numbers == 1 && NO_SYMBOL.contains(&rest.trim()) => {}
        None => return None,
    }
    Some(Reply::Items(fields))
}
