//! LZ78: each token is the longest known phrase and the symbol after it, which make a new phrase.
//!
//! J. Ziv and A. Lempel, "Compression of Individual Sequences via Variable-Rate Coding", IEEE
//! Transactions on Information Theory 24, 1978.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 1), ('b', 1)])?;
//! let code = Analysis::new(&source, &Options::default().with_method(Method::Lz78))?;
//! // (0, a), (1, b) and (0, b).
//! assert_eq!(code.encode("aabb")?, "011001");
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

use std::ops::Range;
use std::sync::Arc;

use hashbrown::HashMap;

use super::indices::{INDEX_BITS, INDICES, Indices};
use super::trie::{self, Entry, Trie};
use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Progress, Result, Symbol};
use crate::coding_core::explain::{Column, Picture, Record, Room, Steps, Value};
use crate::coding_core::families::message::{
    self, ALPHABET, Letters, MessageMethod, Run, Transcript, bad_token, cut_off, typed,
};
use crate::coding_core::families::{Code, CodeRequest, OptionSpec, Settings, Spec};
use crate::coding_core::source::Source;

/// The index of the empty phrase. The others follow it.
const EMPTY: usize = 0;
/// What books write for the symbol that an unfinished phrase lacks.
const NO_SYMBOL: [&str; 7] = ["", "-", "–", "ε", "λ", "EOF", "None"];

pub(crate) static SPEC: Spec = Spec {
    name: "lz78",
    title: "LZ78",
    summary: "Sends a known phrase and one more symbol: a new phrase",
    task: "Code a message by LZ78",
    picture: "Dictionary",
    options: &[&INDEX_BITS.spec, &ALPHABET.spec],
    validate,
    ..message::by_alphabet(build)
};

fn validate(source: &Source, settings: &Settings) -> Result<()> {
    Letters::count(source, settings)?;
    Indices::new(EMPTY + 1, settings).map(drop)
}

fn build(request: &CodeRequest) -> Result<Arc<dyn Code>> {
    let method = Lz78 {
        letters: Letters::new(request.source, request.settings)?,
        indices: Indices::new(EMPTY + 1, request.settings)?,
    };
    message::build(method, request)
}

struct Lz78 {
    letters: Letters,
    indices: Indices,
}

#[derive(Clone, Copy)]
struct Pair {
    index: usize,
    /// An unfinished last phrase has none.
    next: Option<Symbol>,
}

impl Lz78 {
    fn write(&self, token: Pair, out: &mut Transcript<Pair>) {
        out.put(INDICES, token.index, self.indices.width(out.trace.len()));
        if let Some(symbol) = token.next {
            self.letters.put(symbol, out);
        }
    }

    /// Entry i is what token i stood for, so the trace is the decoder's dictionary.
    fn phrase(&self, index: usize, wire: &Transcript<Pair>) -> Result<Range<usize>> {
        let row = wire.trace.len();
        match index {
            EMPTY => Ok(0..0),
            _ if index < self.indices.used(row) => Ok(wire.trace[index - 1].symbols.clone()),
            _ => Err(self.indices.undefined(index, EMPTY, row)),
        }
    }

    fn expand(&self, token: Pair, wire: &mut Transcript<Pair>) -> Result<()> {
        if token.index == EMPTY && token.next.is_none() {
            return Err(cut_off());
        }
        wire.repeat(self.phrase(token.index, wire)?)?;
        if let Some(symbol) = token.next {
            wire.append(symbol)?;
        }
        wire.end_decoded(token);
        Ok(())
    }

    fn typed_pair(&self, inside: &str) -> Result<Pair> {
        let names = self.letters.names();
        let (index, field) = inside.split_once(',').unwrap_or((inside, ""));
        let index = if index.is_empty() {
            EMPTY
        } else {
            typed::number(index)?
        };
        let next = match typed::find_symbol(field, names) {
            None if index != EMPTY && NO_SYMBOL.contains(&field.trim()) => None,
            _ => Some(typed::symbol(field, names)?),
        };
        Ok(Pair { index, next })
    }
}

fn added(run: &Run<Lz78>, row: usize) -> Option<usize> {
    run.token(row).next.and(run.method.indices.added_by(row))
}

fn growth_text(run: &Run<Lz78>, row: usize) -> String {
    match added(run, row) {
        Some(entry) => format!("{} becomes entry {entry}.", run.text_of(row)),
        None => "The dictionary is full.".to_owned(),
    }
}

/// The known phrase and the symbol after it, as they are shown.
fn parts(run: &Run<Lz78>, row: usize) -> (String, String) {
    let symbols = &run.trace[row].symbols;
    let last = symbols.end - 1;
    (run.text(symbols.start..last), run.text(last..symbols.end))
}

impl MessageMethod for Lz78 {
    type Token = Pair;
    type Ending = ();

    const INPUT: &str = "phrase";
    const LEGEND: &str = trie::LEGEND;
    const TYPED_TOKENS: Option<&str> = Some("(0,a) (1,b)");

    fn columns(&self) -> Vec<Column> {
        Column::own(["index", "next"]).collect()
    }

    fn encode(&self, out: &mut Transcript<Pair>, progress: &Progress) -> Result<()> {
        let mut extensions: HashMap<(u32, Symbol), u32> = HashMap::new();
        let mut index = EMPTY;
        let mut start = 0;
        let length = out.message.len();
        for position in 0..length {
            progress.tick(position, length)?;
            let symbol = out.message[position];
            if let Some(&longer) = extensions.get(&(index as u32, symbol)) {
                index = longer as usize;
                continue;
            }
            if let Some(entry) = self.indices.added_by(out.trace.len()) {
                extensions.insert((index as u32, symbol), entry as u32);
            }
            let token = Pair {
                index,
                next: Some(symbol),
            };
            self.write(token, out);
            out.end_token(token, start..position + 1);
            index = EMPTY;
            start = position + 1;
        }
        if index != EMPTY {
            let token = Pair { index, next: None };
            self.write(token, out);
            out.end_token(token, start..length);
        }
        Ok(())
    }

    fn decode(
        &self,
        wire: &mut Transcript<Pair>,
        length: Option<usize>,
        _: &Progress,
    ) -> Result<()> {
        while wire.goes_on(length) {
            let index = wire.take(INDICES, self.indices.width(wire.trace.len()))?;
            let reached = wire.message.len() + self.phrase(index, wire)?.len();
            let is_unfinished = length.map_or(wire.unread().is_empty(), |length| reached >= length);
            let next = (!is_unfinished)
                .then(|| self.letters.take(wire))
                .transpose()?;
            self.expand(Pair { index, next }, wire)?;
        }
        wire.expect_end()
    }

    fn read_tokens(&self, text: &str, out: &mut Transcript<Pair>) -> Result<()> {
        typed::each_token(text, self.letters.names(), |typed| {
            if out
                .trace
                .last()
                .is_some_and(|event| event.token.next.is_none())
            {
                let cause = "the token before it has no symbol, and only the last may lack one";
                return Err(bad_token(cause, "write (index, symbol)"));
            }
            let token = self.typed_pair(typed.inside())?;
            self.write(token, out);
            self.expand(token, out)
        })
    }

    /// The one symbol of an alphabet of one takes no bits.
    fn needs_length(&self) -> bool {
        self.letters.len() == 1
    }

    fn record(run: &Run<Self>, row: usize) -> Record {
        let Pair { index, next } = *run.token(row);
        vec![
            ("index", index.into()),
            ("symbol", next.map(Value::Symbol).into()),
        ]
    }

    fn picture(run: &Run<Self>, row: usize, room: Room) -> Picture {
        let entry = |index: usize| {
            let Pair {
                index: parent,
                next,
            } = *run.token(index - 1);
            Entry {
                parent: (parent != EMPTY).then_some(parent),
                edge: next
                    .map(|symbol| run.source.alphabet.label(symbol))
                    .unwrap_or_default(),
            }
        };
        let new = added(run, row);
        let end = run.method.indices.used(row) + usize::from(new.is_some());
        let trie = Trie {
            root: "0",
            entry: &entry,
            count: end - 1,
            focus: new.or(Some(run.token(row).index).filter(|&index| index != EMPTY)),
            new,
        };
        trie.picture(EMPTY + 1..end, room)
    }

    fn tell(run: &Run<Self>, row: usize) -> String {
        let Pair { index, next } = *run.token(row);
        let bits = run.bits_of(row);
        if next.is_none() {
            let rest = run.text_of(row);
            return format!(
                "Only {rest} is left, which is entry {index}. Send that index alone, as {bits}."
            );
        }
        let (known, next) = parts(run, row);
        let search = match index {
            EMPTY => format!("No known phrase starts with {next}."),
            _ => format!("The longest known phrase is {known}, entry {index}. Then comes {next}."),
        };
        format!(
            "{search} Send ({index}, {next}) as {bits}. {}",
            growth_text(run, row)
        )
    }

    fn steps(run: Arc<Run<Self>>, _: &'static str, steps: &mut Steps, _: &Progress) -> Result<()> {
        let Self { letters, indices } = &*run.method;
        steps.tell(format!(
            "{} A symbol takes {}. The dictionary starts with entry 0, the empty phrase.",
            letters.introduction(0),
            counted(letters.width(), "bit")
        ));
        steps.tell(format!(
            "Each token is the index of the longest known phrase, and the symbol after it. The two \
             make the next entry. {}",
            indices.introduction()
        ));
        run.add_encoding(steps);
        Ok(())
    }

    fn decoder_steps(run: Arc<Run<Self>>, steps: &mut Steps) {
        steps.tell("The decoder builds the same dictionary from the tokens, so none need be sent.");
        run.add_decoding(steps, Run::forwards);
    }

    fn tell_decoding(run: &Run<Self>, row: usize) -> String {
        let Pair { index, next } = *run.token(row);
        let (bits, text) = (run.bits_of(row), run.text_of(row));
        if next.is_none() {
            return format!(
                "{bits} is the index {index}, and the message ends with its phrase, {text}."
            );
        }
        let (known, next) = parts(run, row);
        format!(
            "{bits} is ({index}, {next}). Entry {index} is {known}, so write {text}. {}",
            growth_text(run, row)
        )
    }

    fn conventions(&self) -> Vec<String> {
        vec![self.indices.convention()]
    }

    fn letters(&self) -> Option<&Letters> {
        Some(&self.letters)
    }

    fn value_in_effect(run: &Run<Self>, _: &OptionSpec) -> Option<usize> {
        Some(run.method.indices.width(run.trace.len()))
    }
}
