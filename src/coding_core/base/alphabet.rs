//! The names of a source's symbols, and how a message is read and written with them.

use std::hash::BuildHasher;

use hashbrown::HashSet;
use hashbrown::hash_table::{Entry, HashTable};
use memchr::memmem;
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::error::{Error, ErrorKind, Remedy, Result};
use super::limits::MESSAGE_SYMBOLS;
use super::text::{from_visible, grouped, listed, printable, quoted, typeable, visible};
use super::word::Word;

/// An index into an alphabet.
pub(crate) type Symbol = u32;

/// The symbols that a refusal lists.
const LISTED_SYMBOLS: usize = 12;

/// The name of nothing. It keeps apart two symbols that would fuse into one character.
const PARTING: &str = "\\u{}";

/// Distinct names, packed into one string.
#[derive(Clone, Debug, Default)]
pub(crate) struct Alphabet {
    names: String,
    /// Where each name ends in `names`.
    ends: Vec<usize>,
    index: HashTable<Symbol>,
    hasher: hashbrown::DefaultHashBuilder,
    /// Whether some name is more than one character.
    has_long_names: bool,
}

fn name_in<'a>(names: &'a str, ends: &[usize], symbol: Symbol) -> &'a str {
    let symbol = symbol as usize;
    let start = if symbol == 0 { 0 } else { ends[symbol - 1] };
    &names[start..ends[symbol]]
}

impl Alphabet {
    pub(crate) fn with_capacity(symbols: usize) -> Self {
        Self {
            ends: Vec::with_capacity(symbols),
            index: HashTable::with_capacity(symbols),
            ..Self::default()
        }
    }

    /// The symbol of this name, which is added if it is new.
    pub(crate) fn intern(&mut self, name: &str) -> Symbol {
        let name_of = |symbol| name_in(&self.names, &self.ends, symbol);
        let entry = self.index.entry(
            self.hasher.hash_one(name),
            |&symbol| name_of(symbol) == name,
            |&symbol| self.hasher.hash_one(name_of(symbol)),
        );
        match entry {
            Entry::Occupied(known) => *known.get(),
            Entry::Vacant(free) => {
                let symbol = self.ends.len() as Symbol;
                free.insert(symbol);
                self.names.push_str(name);
                self.ends.push(self.names.len());
                self.has_long_names = self.has_long_names || name.graphemes(true).nth(1).is_some();
                symbol
            }
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    /// The size of all names together.
    pub(crate) fn bytes(&self) -> usize {
        self.names.len()
    }

    pub(crate) fn name(&self, symbol: Symbol) -> &str {
        name_in(&self.names, &self.ends, symbol)
    }

    pub(crate) fn names(&self) -> impl ExactSizeIterator<Item = &str> {
        (0..self.len() as Symbol).map(|symbol| self.name(symbol))
    }

    /// The name as the screen shows it.
    pub(crate) fn label(&self, symbol: Symbol) -> String {
        visible(self.name(symbol))
    }

    pub(crate) fn word_label(&self, word: &Word) -> String {
        word.label(self.separator(), |symbol| self.label(symbol))
    }

    pub(crate) fn text_label(&self, symbols: &[Symbol]) -> String {
        self.word_label(&symbols.iter().copied().collect())
    }

    /// What stands between the symbols of a message.
    pub(crate) fn separator(&self) -> &'static str {
        if self.has_long_names { " " } else { "" }
    }

    pub(crate) fn find(&self, name: &str) -> Option<Symbol> {
        let hash = self.hasher.hash_one(name);
        let found = self.index.find(hash, |&symbol| self.name(symbol) == name);
        found.copied()
    }

    /// The first symbol whose name has `text` in it.
    pub(crate) fn first_holding(&self, text: &str) -> Option<Symbol> {
        let finder = memmem::Finder::new(text);
        let mut from = 0;
        loop {
            let start = from + finder.find(self.names.as_bytes().get(from..)?)?;
            let symbol = self.ends.partition_point(|&end| end <= start);
            from = *self.ends.get(symbol)?;
            // The names stand end to end, so a match may run over into the next.
            if start + text.len() <= from {
                return Some(symbol as Symbol);
            }
        }
    }

    /// Also takes the name as the screen shows it, or with its accents composed another way.
    pub(crate) fn find_typed(&self, typed: &str) -> Option<Symbol> {
        self.find(typed)
            .or_else(|| self.find(&from_visible(typed)))
            .or_else(|| self.find(&typed.nfc().collect::<String>()))
            .or_else(|| self.find(&typed.nfd().collect::<String>()))
    }

    /// A message as text that `read` gives back.
    pub(crate) fn write(&self, symbols: impl IntoIterator<Item = Symbol>) -> String {
        let mut text = String::new();
        for symbol in symbols {
            let name = self.name(symbol);
            if !text.is_empty() {
                text += self.separator();
            }
            if self.has_long_names && name.contains(char::is_whitespace) {
                text += &visible(name);
            } else {
                text += name;
            }
        }
        text
    }

    /// A message as one line that is safe for a terminal, and that `read` gives back.
    pub(crate) fn write_typeable(&self, symbols: &[Symbol]) -> String {
        if self.has_long_names {
            let names: Vec<String> = symbols.iter().map(|&s| self.typeable_name(s)).collect();
            return names.join(" ");
        }
        let reads_back = |text: &str| self.read(text).is_ok_and(|read| read == symbols);
        let plain = printable(&self.write(symbols.iter().copied()));
        if symbols.len() > MESSAGE_SYMBOLS || reads_back(&plain) {
            return plain;
        }
        let guarded = self.write_guarded(symbols);
        if !reads_back(&guarded)
            && let Some(stand_in) = self.backslash_stand_in()
        {
            return guarded.replace('\\', stand_in.encode_utf8(&mut [0; 4]));
        }
        guarded
    }

    /// The plainest spelling that is not taken for another symbol.
    fn typeable_name(&self, symbol: Symbol) -> String {
        let name = self.name(symbol);
        let mut spelling = visible(name);
        if self.find_typed(&spelling) != Some(symbol) {
            spelling = typeable(name).replace(' ', "␣");
        }
        // Each turn gives a longer spelling, and only so many can be names themselves.
        let mut digits = 1;
        while self.find(&spelling).is_some_and(|found| found != symbol) {
            let numbered = |c| format!("\\u{{{:0digits$x}}}", u32::from(c));
            spelling = name.chars().map(numbered).collect();
            digits += 1;
        }
        spelling
    }

    /// The text that `read_named` gives back.
    fn write_guarded(&self, symbols: &[Symbol]) -> String {
        let fuse = |&first: &Symbol, &second: &Symbol| {
            let pair = self.write([first, second]);
            pair.graphemes(true).next() != Some(self.name(first))
        };
        let runs = symbols.chunk_by(|first, second| !fuse(first, second));
        let texts = runs.map(|run| typeable(&self.write(run.iter().copied())));
        texts.collect::<Vec<_>>().join(PARTING)
    }

    /// Where `\` and `n` are symbols, `\n` means those two. A name then starts with this instead: a
    /// character that is in no symbol.
    fn backslash_stand_in(&self) -> Option<char> {
        let used: HashSet<char> = self.names.chars().collect();
        let mut candidates = ['＼', '⧵', '∖'].into_iter().chain('\u{e000}'..='\u{f8ff}');
        candidates.find(|candidate| !used.contains(candidate))
    }

    /// Reads character by character where every symbol is one; otherwise white space separates the
    /// symbols. Names such as `\n` count only in a text that cannot be read as it stands.
    pub(crate) fn read(&self, text: &str) -> Result<Vec<Symbol>> {
        if let Some(symbols) = self.read_ascii(text) {
            return Ok(symbols);
        }
        let mut symbols = Vec::new();
        match self.read_literally(text, &mut symbols) {
            Ok(()) => Ok(symbols),
            Err(error) if self.has_long_names => Err(error),
            Err(_) => self.read_named(text),
        }
    }

    /// The quick way, for a text in which each byte is a symbol.
    fn read_ascii(&self, text: &str) -> Option<Vec<Symbol>> {
        // The only two ASCII characters that fuse into one.
        let has_fused_symbol = self.find("\r\n").is_some();
        if self.has_long_names
            || has_fused_symbol
            || !text.is_ascii()
            || text.len() > MESSAGE_SYMBOLS
        {
            return None;
        }
        let mut known = [None; 128];
        let mut symbols = Vec::with_capacity(text.len());
        for (at, byte) in text.bytes().enumerate() {
            let symbol = &mut known[usize::from(byte)];
            if symbol.is_none() {
                *symbol = self.find(&text[at..=at]);
            }
            symbols.push((*symbol)?);
        }
        Some(symbols)
    }

    fn read_named(&self, text: &str) -> Result<Vec<Symbol>> {
        let text = match self.backslash_stand_in() {
            Some(stand_in) => text.replace(stand_in, "\\"),
            None => text.to_owned(),
        };
        let mut symbols = Vec::new();
        for run in text.split(PARTING) {
            self.read_literally(&from_visible(run), &mut symbols)?;
        }
        Ok(symbols)
    }

    fn read_literally(&self, text: &str, symbols: &mut Vec<Symbol>) -> Result<()> {
        let pieces: Box<dyn Iterator<Item = &str>> = if self.has_long_names {
            Box::new(text.split_whitespace())
        } else {
            Box::new(text.graphemes(true))
        };
        for piece in pieces {
            if let Some(symbol) = self.find_typed(piece) {
                symbols.push(symbol);
            } else if self.has_long_names {
                return Err(self.unknown(piece, symbols.len()));
            } else {
                self.read_fused(piece, symbols)?;
            }
            if symbols.len() > MESSAGE_SYMBOLS {
                return Err(message_too_long());
            }
        }
        Ok(())
    }

    /// Symbols that are apart in the source can fuse in a text, as \r and \n do.
    fn read_fused(&self, grapheme: &str, symbols: &mut Vec<Symbol>) -> Result<()> {
        for c in grapheme.chars() {
            match self.find(c.encode_utf8(&mut [0; 4])) {
                Some(symbol) => symbols.push(symbol),
                None if c.is_whitespace() => {}
                None => return Err(self.unknown(grapheme, symbols.len())),
            }
        }
        Ok(())
    }

    fn unknown(&self, piece: &str, symbols_before: usize) -> Error {
        let piece = quoted(piece);
        let position = grouped(symbols_before + 1);
        let cause = format!("{piece}, at position {position}, is not a symbol of the source");
        let known = listed(self.names().map(visible), " ", LISTED_SYMBOLS);
        let mut mend = format!("use {known}");
        if self.has_long_names {
            mend += ", with spaces between them";
        }
        Error::new(ErrorKind::Message, cause).with_mend(mend)
    }
}

pub(crate) fn message_too_long() -> Error {
    let limit = grouped(MESSAGE_SYMBOLS);
    let cause = format!("the message is past the limit of {limit} symbols");
    Error::new(ErrorKind::Limit, cause).with_remedy(Remedy::MeasureInstead)
}
