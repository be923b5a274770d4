//! What LZ77 and LZSS share: the window, its options, copying from it, and its picture.

use std::ops::Range;

use super::matcher::Match;
use crate::coding_core::base::text::{counted, grouped};
use crate::coding_core::base::{ErrorKind, Result, Symbol, bits_for};
use crate::coding_core::explain::{Brace, Picture, Record, Room, Tape, TapeCell, Value};
use crate::coding_core::families::message::{
    Event, Letters, Transcript, bad_token, validate_length,
};
use crate::coding_core::families::{Key, OptionKind, OptionSpec, Settings};
use crate::coding_core::source::Source;

pub(super) const LARGEST: i64 = 1 << 20;
pub(super) const OFFSETS: &str = "offsets";
pub(super) const LENGTHS: &str = "lengths";

pub(crate) static WINDOW: Key<usize> =
    Key::count("window", "How far back a match may start", [1, LARGEST], 32);

pub(crate) static MAX_MATCH: Key<usize> =
    Key::count("max_match", "The longest match", [1, LARGEST], 7);

pub(crate) static PRELOAD: Key<Option<String>> = Key {
    spec: OptionSpec {
        name: "preload",
        help: "Text that both sides already have in the window",
        kind: OptionKind::Text,
    },
    default: None,
};

/// A match, a literal, or one and then the other.
#[derive(Clone, Copy)]
pub(crate) struct Pointer {
    pub found: Option<Match>,
    pub literal: Option<Symbol>,
}

pub(crate) struct Sliding {
    pub letters: Letters,
    pub window: usize,
    pub max_match: usize,
    pub preload: Vec<Symbol>,
}

pub(super) fn preload(source: &Source, settings: &Settings) -> Result<Vec<Symbol>> {
    let text = settings.get(&PRELOAD).unwrap_or_default();
    let read = source.alphabet.read(&text);
    read.and_then(|symbols| validate_length(symbols.len()).map(|()| symbols))
        .map_err(|error| {
            let cause = format!("preload does not fit: {}", error.cause());
            let error = PRELOAD.spec.refusal(ErrorKind::Option, cause);
            error.with_mend("change it, or add the symbol to the source, where weight 0 will do")
        })
}

pub(super) fn validate(source: &Source, settings: &Settings) -> Result<()> {
    Letters::count(source, settings)?;
    preload(source, settings).map(drop)
}

impl Pointer {
    pub(super) fn record(&self) -> Record {
        vec![
            ("offset", self.found.map(|found| found.offset).into()),
            ("length", self.found.map(|found| found.length).into()),
            ("symbol", self.literal.map(Value::Symbol).into()),
        ]
    }
}

impl Sliding {
    pub(super) fn new(source: &Source, settings: &Settings) -> Result<Self> {
        Ok(Self {
            letters: Letters::new(source, settings)?,
            window: settings.get(&WINDOW),
            max_match: settings.get(&MAX_MATCH),
            preload: preload(source, settings)?,
        })
    }

    pub(super) fn offset_width(&self) -> usize {
        bits_for(self.window)
    }

    pub(super) fn conventions(&self) -> Vec<String> {
        let mut words = vec![
            format!("window {}", self.window),
            format!("match ≤ {}", self.max_match),
        ];
        words.extend((!self.preload.is_empty()).then(|| "preloaded".to_owned()));
        words
    }

    pub(super) fn introduction(&self) -> String {
        let mut text = format!(
            "{} The window is the last {} before the coder's place.",
            self.letters.introduction(0),
            counted(self.window, "symbol")
        );
        if !self.preload.is_empty() {
            text += &format!(
                " It starts with {}.",
                self.letters.names().text_label(&self.preload)
            );
        }
        text
    }

    /// For the decoder: appends what the token stands for.
    pub(super) fn expand(&self, token: Pointer, wire: &mut Transcript<Pointer>) -> Result<()> {
        if let Some(found) = token.found.filter(|found| found.length > 0) {
            self.validate_match(found, wire.message.len())?;
            validate_length(wire.message.len() + found.length)?;
            for _ in 0..found.length {
                let from = self.preload.len() + wire.message.len() - found.offset;
                wire.message.push(self.symbol_at(&wire.message, from));
            }
        }
        if let Some(symbol) = token.literal {
            wire.append(symbol)?;
        }
        wire.end_decoded(token);
        Ok(())
    }

    fn validate_match(&self, Match { offset, length }: Match, decoded: usize) -> Result<()> {
        let known = self.preload.len() + decoded;
        let (cause, mend) = if offset == 0 {
            (
                "offset 0 points at nothing".to_owned(),
                "count the symbol before as 1".to_owned(),
            )
        } else if offset > known {
            let cause = format!(
                "offset {offset} points before the start, with {} known",
                counted(known, "symbol")
            );
            (
                cause,
                "correct it, or give the earlier text as preload".to_owned(),
            )
        } else if offset > self.window {
            let cause = format!(
                "offset {offset} is outside the window of {}",
                grouped(self.window)
            );
            (cause, "correct it, or raise window".to_owned())
        } else if length > self.max_match {
            let cause = format!(
                "length {length} is above the longest match, {}",
                grouped(self.max_match)
            );
            (cause, "correct it, or raise max_match".to_owned())
        } else {
            return Ok(());
        };
        Err(bad_token(cause, mend))
    }

    /// Of the preload and the message, taken as one text.
    fn symbol_at(&self, message: &[Symbol], position: usize) -> Symbol {
        match position.checked_sub(self.preload.len()) {
            Some(within) => message[within],
            None => self.preload[position],
        }
    }

    pub(super) fn picture(
        &self,
        message: &[Symbol],
        event: &Event<Pointer>,
        room: Room,
    ) -> Picture {
        let count = self.preload.len() + message.len();
        let start = self.preload.len() + event.symbols.start;
        let own = start..start + event.symbols.len();
        let Match { offset, length } = event.token.found.unwrap_or_default();
        let window = start.saturating_sub(self.window)..start;
        let reach = self.max_match
            + usize::from(event.token.found.is_some() && event.token.literal.is_some());
        let lookahead = start..count.min(start + reach);
        let in_view: Range<usize> = window.start..lookahead.end;
        let source = start.saturating_sub(offset);
        let braces = vec![
            Brace::below(start..start + length, "copy"),
            Brace::below(start + length..own.end, "literal"),
            Brace::below(source..source + length, format!("{offset} back")),
            Brace::above(window, "window"),
            Brace::above(lookahead, "ahead"),
        ];
        Picture::Tape(Tape::cut(count, braces, room.width, |position| TapeCell {
            text: self
                .letters
                .names()
                .label(self.symbol_at(message, position)),
            number: None,
            lit: own.contains(&position),
            faint: !in_view.contains(&position),
        }))
    }
}

/// Where the longest match is, for the encoder's sentence.
pub(super) fn found_text(Match { offset, length }: Match, matched: &str) -> String {
    let overlap = if length > offset {
        ", and runs on into the text ahead"
    } else {
        ""
    };
    format!("The longest match is {matched}, of length {length}. It starts {offset} back{overlap}.")
}

/// What the decoder does with a match.
pub(super) fn copy_text(Match { offset, length }: Match, matched: &str) -> String {
    let overlap = if length > offset {
        " One by one, so the copy can read its own start."
    } else {
        ""
    };
    format!(
        "Go {offset} back and copy {}: {matched}.{overlap}",
        counted(length, "symbol")
    )
}
