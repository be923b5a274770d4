//! LZ77: each token is the longest match in the window, and the symbol after it.
//!
//! J. Ziv and A. Lempel, "A Universal Algorithm for Sequential Data Compression", IEEE Transactions
//! on Information Theory 23, 1977.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 1), ('b', 1)])?;
//! let options = Options::default().with_method(Method::Lz77).with_window(2).with_max_match(3);
//! // (0, 0, a) and (1, 3, b).
//! assert_eq!(Analysis::new(&source, &options)?.encode("aaaab")?, "00000111");
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

use std::sync::Arc;

use super::matcher::{Match, Matcher};
use super::sliding::{
    self, LENGTHS, MAX_MATCH, OFFSETS, PRELOAD, Pointer, Sliding, WINDOW, copy_text, found_text,
};
use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Progress, Result, Symbol, bits_for};
use crate::coding_core::explain::{Column, Picture, Record, Room, Steps};
use crate::coding_core::families::Spec;
use crate::coding_core::families::message::{
    self, ALPHABET, Letters, MessageMethod, Run, Transcript, bad_token, typed,
};

pub(crate) static SPEC: Spec = Spec {
    name: "lz77",
    title: "LZ77",
    summary: "Points back into a window, and adds the next symbol",
    task: "Code a message by LZ77",
    picture: "Window",
    options: &[&WINDOW.spec, &MAX_MATCH.spec, &PRELOAD.spec, &ALPHABET.spec],
    validate: sliding::validate,
    ..message::by_alphabet(|request| {
        message::build(
            Lz77(Sliding::new(request.source, request.settings)?),
            request,
        )
    })
};

struct Lz77(Sliding);

impl Lz77 {
    fn length_width(&self) -> usize {
        bits_for(self.0.max_match + 1)
    }

    fn write(&self, found: Match, literal: Symbol, out: &mut Transcript<Pointer>) -> Pointer {
        out.put(
            OFFSETS,
            found.offset.saturating_sub(1),
            self.0.offset_width(),
        );
        out.put(LENGTHS, found.length, self.length_width());
        self.0.letters.put(literal, out);
        triple(found, literal)
    }
}

/// A match of no symbols has the offset 0.
fn triple(found: Match, literal: Symbol) -> Pointer {
    Pointer {
        found: Some(if found.length == 0 {
            Match::default()
        } else {
            found
        }),
        literal: Some(literal),
    }
}

impl MessageMethod for Lz77 {
    type Token = Pointer;
    type Ending = ();

    const INPUT: &str = "text";
    const TYPED_TOKENS: Option<&str> = Some("(0,0,a) (1,3,b)");

    fn columns(&self) -> Vec<Column> {
        Column::own(["offset", "length", "next"]).collect()
    }

    fn encode(&self, out: &mut Transcript<Pointer>, progress: &Progress) -> Result<()> {
        let Sliding {
            preload,
            letters,
            window,
            max_match,
        } = &self.0;
        let text = [preload.as_slice(), &out.message].concat();
        let mut matcher = Matcher::new(&text, letters.names().len(), *window);
        let mut position = preload.len();
        while position < text.len() {
            progress.tick(out.trace.len(), text.len())?;
            // A match stops short of the end, so that a symbol follows it.
            let found = matcher.longest(position, (text.len() - position - 1).min(*max_match));
            let token = self.write(found, text[position + found.length], out);
            let start = position - preload.len();
            out.end_token(token, start..start + found.length + 1);
            position += found.length + 1;
        }
        Ok(())
    }

    fn decode(&self, wire: &mut Transcript<Pointer>, _: Option<usize>, _: &Progress) -> Result<()> {
        while wire.goes_on(None) {
            let offset = wire.take(OFFSETS, self.0.offset_width())? + 1;
            let length = wire.take(LENGTHS, self.length_width())?;
            let literal = self.0.letters.take(wire)?;
            self.0
                .expand(triple(Match { offset, length }, literal), wire)?;
        }
        Ok(())
    }

    fn read_tokens(&self, text: &str, out: &mut Transcript<Pointer>) -> Result<()> {
        let names = self.0.letters.names();
        typed::each_token(text, names, |token| {
            let fields: Vec<&str> = token.inside().splitn(3, ',').collect();
            let [offset, length, next] = fields[..] else {
                return Err(bad_token(
                    "it lacks a part",
                    "write (offset, length, symbol)",
                ));
            };
            let found = Match {
                offset: typed::number(offset)?,
                length: typed::number(length)?,
            };
            let token = self.write(found, typed::symbol(next, names)?, out);
            self.0.expand(token, out)
        })
    }

    fn needs_length(&self) -> bool {
        false
    }

    fn record(run: &Run<Self>, row: usize) -> Record {
        run.token(row).record()
    }

    fn picture(run: &Run<Self>, row: usize, room: Room) -> Picture {
        run.method.0.picture(&run.message, &run.trace[row], room)
    }

    fn tell(run: &Run<Self>, row: usize) -> String {
        let Parts {
            found,
            matched,
            next,
            token,
        } = Parts::of(run, row);
        let is_last = row + 1 == run.trace.len();
        let search = match found.length {
            0 if is_last => format!("Only {next} is left, and every token ends in a literal."),
            0 => format!("{next} is nowhere in the window."),
            _ => format!("{} Then comes {next}.", found_text(found, &matched)),
        };
        format!("{search} Send {token} as {}.", run.bits_of(row))
    }

    fn steps(run: Arc<Run<Self>>, _: &'static str, steps: &mut Steps, _: &Progress) -> Result<()> {
        let Self(sliding) = &*run.method;
        steps.tell(sliding.introduction());
        steps.tell(format!(
            "Each token is (offset, length, next symbol): the longest match that starts in the \
             window, the nearest of equals. Send offset − 1 in {}, the length in {} and the symbol \
             in {}.",
            counted(sliding.offset_width(), "bit"),
            run.method.length_width(),
            sliding.letters.width()
        ));
        steps.tell("With no match the token is (0, 0, symbol), and its offset is sent as zeros.");
        run.add_encoding(steps);
        Ok(())
    }

    fn decoder_steps(run: Arc<Run<Self>>, steps: &mut Steps) {
        steps.tell("The decoder has no search to make. Its own output is the window.");
        run.add_decoding(steps, Run::forwards);
    }

    fn tell_decoding(run: &Run<Self>, row: usize) -> String {
        let Parts {
            found,
            matched,
            next,
            token,
        } = Parts::of(run, row);
        let copy = match found.length {
            0 => "There is nothing to copy.".to_owned(),
            _ => copy_text(found, &matched),
        };
        format!("{} is {token}. {copy} Add {next}.", run.bits_of(row))
    }

    fn conventions(&self) -> Vec<String> {
        self.0.conventions()
    }

    fn letters(&self) -> Option<&Letters> {
        Some(&self.0.letters)
    }
}

/// A token as it is spoken of.
struct Parts {
    found: Match,
    matched: String,
    next: String,
    token: String,
}

impl Parts {
    fn of(run: &Run<Lz77>, row: usize) -> Self {
        let symbols = &run.trace[row].symbols;
        let found = run.token(row).found.unwrap_or_default();
        let next = run.text(symbols.end - 1..symbols.end);
        Self {
            found,
            matched: run.text(symbols.start..symbols.end - 1),
            token: format!("({}, {}, {next})", found.offset, found.length),
            next,
        }
    }
}
