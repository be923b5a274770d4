//! The alphabet that both sides know, for methods that ignore the weights. A letter is a place in
//! it.

use std::sync::Arc;

use super::transcript::{Transcript, bad_token};
use crate::coding_core::base::text::{counted, listed, quoted, visible};
use crate::coding_core::base::{Alphabet, Error, ErrorKind, Result, Symbol, WordList, bits_for};
use crate::coding_core::families::options::{Choice, Key, Settings};
use crate::coding_core::source::Source;

/// The purpose of the bits that spell out a symbol.
pub(crate) const LITERALS: &str = "literals";
const LATIN_LETTERS: usize = 26;
const BYTES: usize = 256;
/// The letters that a sentence lists.
const LISTED: usize = 40;

pub(crate) static ALPHABET: Key<Lettering> = Key::choice(
    "alphabet",
    "The symbols that both sides know, in order",
    Lettering::Sorted,
);

/// The symbols that encoder and decoder both know, and their order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Lettering {
    /// The source's, by code point.
    #[default]
    Sorted,
    /// The source's, in its own order.
    Source,
    /// a to z, or A to Z for a source in capitals.
    Letters,
    /// All 256 bytes.
    Bytes,
}

impl Choice for Lettering {
    const CHOICES: &[Self] = &[Self::Sorted, Self::Source, Self::Letters, Self::Bytes];

    fn choice_name(self) -> &'static str {
        match self {
            Self::Sorted => "sorted",
            Self::Source => "source",
            Self::Letters => "letters",
            Self::Bytes => "bytes",
        }
    }
}

pub(crate) struct Letters {
    lettering: Lettering,
    names: Arc<Alphabet>,
    /// For each letter its symbol, if the source has it.
    symbols: Vec<Option<Symbol>>,
    /// For each symbol its letter.
    letters: Vec<u32>,
}

impl Letters {
    pub(crate) fn new(source: &Source, settings: &Settings) -> Result<Self> {
        let lettering = settings.get(&ALPHABET);
        let names = source.alphabet.clone();
        let symbols: Vec<Option<Symbol>> = match lettering {
            Lettering::Letters | Lettering::Bytes => fixed_list(&names, lettering)?,
            Lettering::Sorted => by_code_point(&names).into_iter().map(Some).collect(),
            Lettering::Source => (0..source.len() as Symbol).map(Some).collect(),
        };
        let mut letters = vec![0; source.len()];
        for (letter, symbol) in (0..).zip(&symbols) {
            if let Some(symbol) = symbol {
                letters[*symbol as usize] = letter;
            }
        }
        Ok(Self {
            lettering,
            names,
            symbols,
            letters,
        })
    }

    /// How many there would be, without sorting them.
    pub(crate) fn count(source: &Source, settings: &Settings) -> Result<usize> {
        match settings.get(&ALPHABET) {
            Lettering::Sorted | Lettering::Source => Ok(source.len()),
            fixed => Ok(fixed_list(&source.alphabet, fixed)?.len()),
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.symbols.len()
    }

    /// The bits of a literal.
    pub(crate) fn width(&self) -> usize {
        bits_for(self.len())
    }

    pub(crate) fn names(&self) -> &Alphabet {
        &self.names
    }

    pub(crate) fn letter(&self, symbol: Symbol) -> usize {
        self.letters[symbol as usize] as usize
    }

    pub(crate) fn symbol(&self, letter: usize) -> Result<Symbol> {
        match self.symbols.get(letter) {
            Some(&Some(symbol)) => Ok(symbol),
            Some(None) => Err(bad_token(
                format!(
                    "{} is in the alphabet, but not in the source",
                    quoted(&self.name(letter))
                ),
                "add it to the source, where weight 0 will do",
            )),
            None => Err(bad_token(
                format!("the alphabet has no symbol number {letter}"),
                format!("use 0 to {}", self.len() - 1),
            )),
        }
    }

    /// As the screen shows it.
    pub(crate) fn label(&self, letter: usize) -> String {
        visible(&self.name(letter))
    }

    fn name(&self, letter: usize) -> String {
        match (self.symbols[letter], self.lettering, letter as u8) {
            (Some(symbol), ..) => self.names.name(symbol).to_owned(),
            (None, Lettering::Letters, place) => {
                char::from(first_letter(&self.names) + place).into()
            }
            (None, _, byte) if byte.is_ascii_graphic() => char::from(byte).into(),
            (None, _, byte) => format!("0x{byte:02X}"),
        }
    }

    pub(crate) fn put<Token>(&self, symbol: Symbol, out: &mut Transcript<Token>) {
        out.put(LITERALS, self.letter(symbol), self.width());
    }

    pub(crate) fn take<Token>(&self, wire: &mut Transcript<Token>) -> Result<Symbol> {
        self.symbol(wire.take(LITERALS, self.width())?)
    }

    /// Nothing for the default.
    pub(super) fn convention(&self) -> Option<String> {
        match self.lettering {
            Lettering::Sorted => None,
            Lettering::Source => Some("source order".to_owned()),
            Lettering::Letters => Some(format!("{}–{}", self.label(0), self.label(self.len() - 1))),
            Lettering::Bytes => Some("bytes".to_owned()),
        }
    }

    /// A sentence that lists them, numbered from `first`.
    pub(crate) fn introduction(&self, first: usize) -> String {
        let list = match self.lettering {
            Lettering::Bytes => "the bytes".to_owned(),
            Lettering::Letters => format!("{} to {}", self.label(0), self.label(self.len() - 1)),
            _ => listed(
                (0..self.len()).map(|letter| self.label(letter)),
                " ",
                LISTED,
            ),
        };
        let size = counted(self.len(), "symbol");
        format!("Both sides know an alphabet of {size}, numbered from {first}: {list}.")
    }
}

/// The name of a byte such as `0xE9` counts as that byte.
pub(crate) fn by_code_point(names: &Alphabet) -> Vec<Symbol> {
    let text = |name: &str| match numbered_byte(name) {
        Some(byte) => char::from(byte).to_string(),
        None => name.to_owned(),
    };
    let texts: WordList<u8> = names.names().map(text).map(String::into_bytes).collect();
    texts.sorted_rows()
}

fn numbered_byte(name: &str) -> Option<u8> {
    let hex = name.strip_prefix("0x").filter(|hex| hex.len() == 2)?;
    u8::from_str_radix(hex, 16).ok()
}

fn byte_of(name: &str) -> Option<u8> {
    numbered_byte(name).or_else(|| u8::try_from(name.parse::<char>().ok()?).ok())
}

fn first_letter(names: &Alphabet) -> u8 {
    let is_lower = |name| byte_of(name).is_some_and(|byte| byte.is_ascii_lowercase());
    if names.names().any(is_lower) {
        b'a'
    } else {
        b'A'
    }
}

fn fixed_list(names: &Alphabet, lettering: Lettering) -> Result<Vec<Option<Symbol>>> {
    let (first, count) = match lettering {
        Lettering::Letters => (first_letter(names), LATIN_LETTERS),
        _ => (0, BYTES),
    };
    let mut symbols = vec![None; count];
    for (symbol, name) in (0..).zip(names.names()) {
        let letter = byte_of(name).and_then(|byte| byte.checked_sub(first));
        match letter.and_then(|letter| symbols.get_mut(usize::from(letter))) {
            Some(free @ None) => *free = Some(symbol),
            _ => return Err(outside(name, lettering, first)),
        }
    }
    Ok(symbols)
}

fn outside(name: &str, lettering: Lettering, first: u8) -> Error {
    let list = match (lettering, first) {
        (Lettering::Bytes, _) => "of 256 bytes",
        (_, b'a') => "a to z",
        _ => "A to Z",
    };
    let cause = format!(
        "the symbol {} has no place in the alphabet {list}",
        quoted(name)
    );
    let error = ALPHABET.spec.refusal(ErrorKind::Option, cause);
    error.with_mend("use the alphabet sorted, which has the source's own symbols")
}
