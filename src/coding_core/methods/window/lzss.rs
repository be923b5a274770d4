//! LZSS: a flag says whether a token is a match in the window or a literal.
//!
//! J. A. Storer and T. G. Szymanski, "Data Compression via Textual Substitution", Journal of the
//! ACM 29, 1982.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 1), ('b', 1)])?;
//! let options = Options::default().with_method(Method::Lzss).with_window(2).with_max_match(3);
//! // a, (1, 3) and b.
//! assert_eq!(Analysis::new(&source, &options)?.encode("aaaab")?, "0010101");
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

use std::sync::Arc;

use super::file;
use super::matcher::{Match, Matcher};
use super::sliding::{
    self, LARGEST, LENGTHS, MAX_MATCH, OFFSETS, PRELOAD, Pointer, Sliding, WINDOW, copy_text,
    found_text,
};
use crate::coding_core::base::text::counted;
use crate::coding_core::base::{ErrorKind, Progress, Result, Symbol, bits_for};
use crate::coding_core::explain::{Column, Picture, Record, Room, Steps};
use crate::coding_core::families::message::typed::{self, TypedToken};
use crate::coding_core::families::message::{
    self, ALPHABET, Letters, MessageMethod, Run, Transcript, bad_token,
};
use crate::coding_core::families::{Code, CodeRequest, Key, Settings, Spec};
use crate::coding_core::source::Source;

const FLAGS: &str = "flags";

pub(crate) static MIN_MATCH: Key<usize> = Key::count(
    "min_match",
    "A shorter match is sent as literals",
    [1, LARGEST],
    2,
);

pub(crate) static SPEC: Spec = Spec {
    name: "lzss",
    title: "LZSS",
    summary: "LZ77 with a flag: each token is a match or a literal",
    task: "Code a message by LZSS",
    picture: "Window",
    options: &[
        &WINDOW.spec,
        &MAX_MATCH.spec,
        &MIN_MATCH.spec,
        &PRELOAD.spec,
        &ALPHABET.spec,
    ],
    validate,
    file_coders: &[file::CODER],
    ..message::by_alphabet(build)
};

fn validate(source: &Source, settings: &Settings) -> Result<()> {
    let (least, most) = (settings.get(&MIN_MATCH), settings.get(&MAX_MATCH));
    if least > most {
        let at_fault = if least == MIN_MATCH.default {
            &MAX_MATCH
        } else {
            &MIN_MATCH
        };
        let cause = format!("min_match {least} is above max_match {most}");
        let error = at_fault.spec.refusal(ErrorKind::Option, cause);
        return Err(error.with_mend("lower the one or raise the other"));
    }
    sliding::validate(source, settings)
}

fn build(request: &CodeRequest) -> Result<Arc<dyn Code>> {
    let method = Lzss {
        sliding: Sliding::new(request.source, request.settings)?,
        min_match: request.settings.get(&MIN_MATCH),
    };
    message::build(method, request)
}

struct Lzss {
    sliding: Sliding,
    min_match: usize,
}

fn literal(symbol: Symbol) -> Pointer {
    Pointer {
        found: None,
        literal: Some(symbol),
    }
}

fn pointer(found: Match) -> Pointer {
    Pointer {
        found: Some(found),
        literal: None,
    }
}

impl Lzss {
    fn length_width(&self) -> usize {
        bits_for(self.sliding.max_match - self.min_match + 1)
    }

    fn write(&self, token: Pointer, out: &mut Transcript<Pointer>) {
        out.put(FLAGS, usize::from(token.found.is_some()), 1);
        if let Some(Match { offset, length }) = token.found {
            out.put(
                OFFSETS,
                offset.saturating_sub(1),
                self.sliding.offset_width(),
            );
            out.put(LENGTHS, length - self.min_match, self.length_width());
        }
        if let Some(symbol) = token.literal {
            self.sliding.letters.put(symbol, out);
        }
    }

    /// Books print `A (3,6)`, or with the flag `(0,A) (1,3,6)`.
    fn typed_tokens(&self, token: &TypedToken) -> Result<Vec<Pointer>> {
        let names = self.sliding.letters.names();
        let inside = match *token {
            TypedToken::Bracketed(inside) => inside,
            TypedToken::Bare(word) if word.len() > 1 && word.ends_with([',', ';']) => {
                let cause = "its last sign may be a symbol or a separator";
                return Err(bad_token(
                    cause,
                    "put only spaces between tokens, and write a space as ␣",
                ));
            }
            TypedToken::Bare(word) => {
                let symbols = names
                    .read(word)
                    .or_else(|_| typed::symbol(word, names).map(|one| vec![one]))?;
                return Ok(symbols.into_iter().map(literal).collect());
            }
        };
        let fields: Vec<&str> = inside.split(',').collect();
        match (inside.trim_start().strip_prefix("0,"), &fields[..]) {
            (Some(symbol), _) => Ok(vec![literal(typed::symbol(symbol, names)?)]),
            (_, [offset, length]) => Ok(vec![self.typed_match(offset, length)?]),
            (_, [flag, offset, length]) if flag.trim() == "1" => {
                Ok(vec![self.typed_match(offset, length)?])
            }
            _ => Err(bad_token(
                "it is neither a literal nor a match",
                "write a symbol, or (offset, length)",
            )),
        }
    }

    fn typed_match(&self, offset: &str, length: &str) -> Result<Pointer> {
        let (offset, length) = (typed::number(offset)?, typed::number(length)?);
        if length < self.min_match {
            let cause = format!(
                "length {length} is below the shortest match, {}",
                self.min_match
            );
            return Err(bad_token(cause, "correct it, or lower min_match"));
        }
        Ok(pointer(Match { offset, length }))
    }
}

impl MessageMethod for Lzss {
    type Token = Pointer;
    type Ending = ();

    const INPUT: &str = "text";
    const TYPED_TOKENS: Option<&str> = Some("a b (2,4)");

    fn columns(&self) -> Vec<Column> {
        Column::own(["offset", "length"]).collect()
    }

    fn encode(&self, out: &mut Transcript<Pointer>, progress: &Progress) -> Result<()> {
        let Sliding {
            preload,
            letters,
            window,
            max_match,
        } = &self.sliding;
        let text = [preload.as_slice(), &out.message].concat();
        let mut matcher = Matcher::new(&text, letters.names().len(), *window);
        let mut position = preload.len();
        while position < text.len() {
            progress.tick(out.trace.len(), text.len())?;
            let found = matcher.longest(position, (text.len() - position).min(*max_match));
            let (token, length) = if found.length >= self.min_match {
                (pointer(found), found.length)
            } else {
                (literal(text[position]), 1)
            };
            self.write(token, out);
            let start = position - preload.len();
            out.end_token(token, start..start + length);
            position += length;
        }
        Ok(())
    }

    fn decode(&self, wire: &mut Transcript<Pointer>, _: Option<usize>, _: &Progress) -> Result<()> {
        while wire.goes_on(None) {
            let token = if wire.take(FLAGS, 1)? == 1 {
                let offset = wire.take(OFFSETS, self.sliding.offset_width())? + 1;
                let length = wire.take(LENGTHS, self.length_width())? + self.min_match;
                pointer(Match { offset, length })
            } else {
                literal(self.sliding.letters.take(wire)?)
            };
            self.sliding.expand(token, wire)?;
        }
        Ok(())
    }

    fn read_tokens(&self, text: &str, out: &mut Transcript<Pointer>) -> Result<()> {
        typed::each_token(text, self.sliding.letters.names(), |typed| {
            for token in self.typed_tokens(&typed)? {
                self.write(token, out);
                self.sliding.expand(token, out)?;
            }
            Ok(())
        })
    }

    fn needs_length(&self) -> bool {
        false
    }

    fn record(run: &Run<Self>, row: usize) -> Record {
        run.token(row).record()
    }

    fn picture(run: &Run<Self>, row: usize, room: Room) -> Picture {
        run.method
            .sliding
            .picture(&run.message, &run.trace[row], room)
    }

    fn tell(run: &Run<Self>, row: usize) -> String {
        let (text, bits) = (run.text_of(row), run.bits_of(row));
        match run.token(row).found {
            Some(found) => format!(
                "{} Send ({}, {}) as {bits}.",
                found_text(found, &text),
                found.offset,
                found.length
            ),
            None => format!(
                "No match of length {} or more starts here. Send the literal {text} as {bits}.",
                run.method.min_match
            ),
        }
    }

    fn steps(run: Arc<Run<Self>>, _: &'static str, steps: &mut Steps, _: &Progress) -> Result<()> {
        let Self { sliding, min_match } = &*run.method;
        steps.tell(sliding.introduction());
        steps.tell(format!(
            "Take the longest match that starts in the window, the nearest of equals. If its \
             length is at least {min_match}, send 1, then offset − 1 in {} and length − \
             {min_match} in {}. Otherwise send 0, and one symbol in {}.",
            counted(sliding.offset_width(), "bit"),
            run.method.length_width(),
            counted(sliding.letters.width(), "bit")
        ));
        run.add_encoding(steps);
        Ok(())
    }

    fn decoder_steps(run: Arc<Run<Self>>, steps: &mut Steps) {
        steps.tell(
            "The first bit of each token tells the decoder what follows. Its own output is the \
             window.",
        );
        run.add_decoding(steps, Run::forwards);
    }

    fn tell_decoding(run: &Run<Self>, row: usize) -> String {
        let (text, bits) = (run.text_of(row), run.bits_of(row));
        match run.token(row).found {
            Some(found) => format!("{bits} is a match. {}", copy_text(found, &text)),
            None => format!("{bits} is the literal {text}."),
        }
    }

    fn conventions(&self) -> Vec<String> {
        let mut words = self.sliding.conventions();
        words[1] = format!("match {} to {}", self.min_match, self.sliding.max_match);
        words
    }

    fn letters(&self) -> Option<&Letters> {
        Some(&self.sliding.letters)
    }
}
