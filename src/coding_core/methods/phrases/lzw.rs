//! LZW: the dictionary starts as the alphabet, so a token is an index and nothing else.
//!
//! T. A. Welch, "A Technique for High-Performance Data Compression", Computer 17, 1984.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 1), ('b', 1)])?;
//! let code = Analysis::new(&source, &Options::default().with_method(Method::Lzw))?;
//! // 0, 1, 2 and 4: the last is the entry that the decoder is still making.
//! assert_eq!(code.encode("abababa")?, "00110100");
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

use std::ops::Range;
use std::sync::Arc;

use hashbrown::HashMap;

use super::file;
use super::indices::{INDEX_BITS, INDICES, Indices};
use super::trie::{self, Entry, Trie};
use crate::coding_core::base::{Progress, Result, Symbol};
use crate::coding_core::explain::{Column, Picture, Record, Room, Steps, Value};
use crate::coding_core::families::message::{
    self, ALPHABET, Letters, MessageMethod, Run, Transcript, typed,
};
use crate::coding_core::families::{Code, CodeRequest, Key, OptionSpec, Settings, Spec};
use crate::coding_core::source::Source;

pub(crate) static FIRST_INDEX: Key<usize> = Key::count(
    "first_index",
    "The index of the alphabet's first symbol, 0 or 1",
    [0, 1],
    0,
);

pub(crate) static SPEC: Spec = Spec {
    name: "lzw",
    title: "LZW",
    summary: "LZ78 that starts from the alphabet, and sends indices",
    task: "Code a message by LZW",
    picture: "Dictionary",
    options: &[&INDEX_BITS.spec, &FIRST_INDEX.spec, &ALPHABET.spec],
    validate: |source, settings| indices(source, settings).map(drop),
    file_coders: &[file::CODER],
    ..message::by_alphabet(build)
};

fn indices(source: &Source, settings: &Settings) -> Result<Indices> {
    Indices::new(
        settings.get(&FIRST_INDEX) + Letters::count(source, settings)?,
        settings,
    )
}

fn build(request: &CodeRequest) -> Result<Arc<dyn Code>> {
    let method = Lzw {
        letters: Letters::new(request.source, request.settings)?,
        first: request.settings.get(&FIRST_INDEX),
        indices: indices(request.source, request.settings)?,
    };
    message::build(method, request)
}

struct Lzw {
    letters: Letters,
    first: usize,
    indices: Indices,
}

/// An entry is a token's phrase and the symbol after it.
fn entry_of(row: usize, transcript: &Transcript<usize>) -> Range<usize> {
    let phrase = &transcript.trace[row].symbols;
    phrase.start..phrase.end + 1
}

impl Lzw {
    fn write(&self, index: usize, out: &mut Transcript<usize>) {
        out.put(INDICES, index, self.indices.width(out.trace.len()));
    }

    /// The entry that is still being made ends in its own first symbol, which copying one by one
    /// gives by itself.
    fn expand(&self, index: usize, wire: &mut Transcript<usize>) -> Result<()> {
        let row = wire.trace.len();
        if !(self.first..self.indices.used(row)).contains(&index) {
            return Err(self.indices.undefined(index, self.first, row));
        }
        match index.checked_sub(self.indices.start) {
            Some(maker) => wire.repeat(entry_of(maker, wire))?,
            None => wire.append(self.letters.symbol(index - self.first)?)?,
        }
        wire.end_decoded(index);
        Ok(())
    }
}

/// The last token adds nothing, as no symbol follows it.
fn added(run: &Run<Lzw>, row: usize) -> Option<usize> {
    run.method
        .indices
        .added_by(row)
        .filter(|_| row + 1 < run.trace.len())
}

impl MessageMethod for Lzw {
    /// The index.
    type Token = usize;
    type Ending = ();

    const INPUT: &str = "phrase";
    const LEGEND: &str = trie::LEGEND;
    const TYPED_TOKENS: Option<&str> = Some("0 1 2 4");

    fn columns(&self) -> Vec<Column> {
        Column::own(["index", "adds"]).collect()
    }

    fn encode(&self, out: &mut Transcript<usize>, progress: &Progress) -> Result<()> {
        let mut extensions: HashMap<(u32, Symbol), u32> = HashMap::new();
        let length = out.message.len();
        let mut start = 0;
        while start < length {
            progress.tick(out.trace.len(), length)?;
            let mut index = (self.first + self.letters.letter(out.message[start])) as u32;
            let mut end = start + 1;
            while let Some(&longer) = out
                .message
                .get(end)
                .and_then(|&next| extensions.get(&(index, next)))
            {
                index = longer;
                end += 1;
            }
            if let Some((&next, entry)) = out
                .message
                .get(end)
                .zip(self.indices.added_by(out.trace.len()))
            {
                extensions.insert((index, next), entry as u32);
            }
            self.write(index as usize, out);
            out.end_token(index as usize, start..end);
            start = end;
        }
        Ok(())
    }

    fn decode(
        &self,
        wire: &mut Transcript<usize>,
        length: Option<usize>,
        _: &Progress,
    ) -> Result<()> {
        while wire.goes_on(length) {
            let index = wire.take(INDICES, self.indices.width(wire.trace.len()))?;
            self.expand(index, wire)?;
        }
        wire.expect_end()
    }

    fn read_tokens(&self, text: &str, out: &mut Transcript<usize>) -> Result<()> {
        typed::each_number(text, |index| {
            self.write(index, out);
            self.expand(index, out)
        })
    }

    /// With a single entry, the first token takes no bits.
    fn needs_length(&self) -> bool {
        self.indices.width(0) == 0
    }

    fn cell(run: &Run<Self>, row: usize, column: usize) -> Value {
        let entry =
            |index| Value::Sentence(format!("{index} {}", run.text(entry_of(row, run))).into());
        match column {
            0 => (*run.token(row)).into(),
            _ => added(run, row).map(entry).into(),
        }
    }

    fn record(run: &Run<Self>, row: usize) -> Record {
        vec![
            ("index", (*run.token(row)).into()),
            ("adds", added(run, row).into()),
        ]
    }

    fn picture(run: &Run<Self>, row: usize, room: Room) -> Picture {
        let Self {
            letters,
            first,
            indices,
        } = &*run.method;
        let entry = |index: usize| match index.checked_sub(indices.start) {
            Some(maker) => Entry {
                parent: Some(*run.token(maker)),
                edge: run
                    .source
                    .alphabet
                    .label(run.message[run.trace[maker].symbols.end]),
            },
            None => Entry {
                parent: None,
                edge: letters.label(index - first),
            },
        };
        let new = added(run, row);
        let end = indices.used(row) + usize::from(new.is_some());
        let trie = Trie {
            root: "",
            entry: &entry,
            count: end - first,
            focus: new.or(Some(*run.token(row))),
            new,
        };
        // The letters of a long alphabet are drawn only as they come into use.
        let is_short = 2 * letters.len() <= room.nodes;
        trie.picture(if is_short { *first } else { indices.start }..end, room)
    }

    fn tell(run: &Run<Self>, row: usize) -> String {
        let growth = match added(run, row) {
            Some(entry) => format!(
                "With the next symbol it becomes entry {entry}, {}.",
                run.text(entry_of(row, run))
            ),
            None if row + 1 == run.trace.len() => "The message ends there.".to_owned(),
            None => "The dictionary is full.".to_owned(),
        };
        format!(
            "The longest known phrase is {}. Send its index {} as {}. {growth}",
            run.text_of(row),
            run.token(row),
            run.bits_of(row)
        )
    }

    fn steps(run: Arc<Run<Self>>, _: &'static str, steps: &mut Steps, _: &Progress) -> Result<()> {
        let Self {
            letters,
            first,
            indices,
        } = &*run.method;
        steps.tell(format!(
            "{} That is the dictionary at the start.",
            letters.introduction(*first)
        ));
        steps.tell(format!(
            "Each token is the index of the longest known phrase. That phrase and the next symbol \
             make a new entry, and the next phrase starts with that symbol. {}",
            indices.introduction()
        ));
        run.add_encoding(steps);
        Ok(())
    }

    fn tell_decoding(run: &Run<Self>, row: usize) -> String {
        let (index, bits, phrase) = (*run.token(row), run.bits_of(row), run.text_of(row));
        let Some((before, entry)) = row
            .checked_sub(1)
            .and_then(|before| Some((before, added(run, before)?)))
        else {
            return format!("{bits} is {index}, which is {phrase}.");
        };
        let (last, completed) = (run.text_of(before), run.text(entry_of(before, run)));
        if index == entry {
            format!(
                "{bits} is {index}: the very entry that the decoder is still making. It is \
                 {last} and one more symbol, which must be its own first. So it is {phrase}."
            )
        } else {
            format!(
                "{bits} is {index}, which is {phrase}. Its first symbol completes entry {entry}: \
                 {completed}."
            )
        }
    }

    fn decoder_steps(run: Arc<Run<Self>>, steps: &mut Steps) {
        steps.tell(
            "The decoder builds the same dictionary, one entry late: an entry's last symbol comes \
             only with the next token.",
        );
        steps.add_chapter(
            &run,
            run.trace.len(),
            Self::tell_decoding,
            |run, row, room| {
                let known = row.checked_sub(1).filter(|_| room.is_interactive);
                Vec::from_iter(known.map(|row| Self::picture(run, row, room)))
            },
        );
        run.add_result(steps);
    }

    fn conventions(&self) -> Vec<String> {
        let mut words = vec![self.indices.convention()];
        words.extend((self.first == 1).then(|| "from 1".to_owned()));
        words
    }

    fn letters(&self) -> Option<&Letters> {
        Some(&self.letters)
    }

    fn value_in_effect(run: &Run<Self>, _: &OptionSpec) -> Option<usize> {
        Some(run.method.indices.width(run.trace.len()))
    }
}
