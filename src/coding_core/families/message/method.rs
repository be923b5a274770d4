//! What a method gives to become a message code, and what it gets back: a message, coded and
//! traced.

use std::ops::{Deref, Range};
use std::sync::Arc;

use super::letters::Letters;
use super::transcript::{Transcript, validate_length};
use crate::coding_core::base::{Error, ErrorKind, Progress, Result, Symbol, Word};
use crate::coding_core::explain::{
    Check, Column, Finding, InContext, Metrics, Picture, Record, Room, Steps, Value,
};
use crate::coding_core::families::code::{DecodedTag, LongRun};
use crate::coding_core::families::files::FileCoder;
use crate::coding_core::families::input_table::InputTable;
use crate::coding_core::families::options::OptionSpec;
use crate::coding_core::source::{Source, Weight};

pub(crate) trait MessageMethod: Sized + Send + Sync + 'static {
    /// A row of the trace.
    type Token: Send + Sync;
    /// What is known once the whole message is coded, besides its digits and its trace.
    type Ending: Send + Sync;

    /// What the trace calls a token's symbols.
    const INPUT: &str = "symbol";
    /// Whether each token has bits of its own. If not, it is only lined up with its share.
    const HAS_BORDERS: bool = true;
    /// What the marks of its picture mean.
    const LEGEND: &str = "";
    const LONG_RUN: LongRun = LongRun::Estimated;
    /// Tokens as a book prints them, if `read_tokens` takes any.
    const TYPED_TOKENS: Option<&str> = None;

    /// The trace's columns after the position and the symbols.
    fn columns(&self) -> Vec<Column>;

    /// Fills in the digits and the trace of the transcript's message.
    fn encode(
        &self,
        out: &mut Transcript<Self::Token>,
        progress: &Progress,
    ) -> Result<Self::Ending>;

    /// Fills in the message and the trace of the transcript's digits, which may be any. `length` is
    /// given exactly when `needs_length`. What was read before a refusal stays.
    fn decode(
        &self,
        wire: &mut Transcript<Self::Token>,
        length: Option<usize>,
        progress: &Progress,
    ) -> Result<()>;

    /// Whether the digits alone leave open where a message ends.
    fn needs_length(&self) -> bool;

    /// A cell of one of the method's own columns; by default that field of its `record`.
    fn cell(run: &Run<Self>, row: usize, column: usize) -> Value {
        let (_, value) = Self::record(run, row).swap_remove(column);
        value
    }

    /// A row of the trace, for a program.
    fn record(run: &Run<Self>, row: usize) -> Record;

    /// The coder's state at a row of the trace.
    fn picture(run: &Run<Self>, row: usize, room: Room) -> Picture;

    /// The picture while no row is chosen.
    fn overview(run: &Run<Self>, room: Room) -> Picture {
        match run.trace.len().checked_sub(1) {
            Some(last) => Self::picture(run, last, room),
            None => room.table(&["There is no token yet."], 0, 0..0, |_| Vec::new()),
        }
    }

    /// What the encoder does at a row, in a sentence or two.
    fn tell(_run: &Run<Self>, _row: usize) -> String {
        String::new()
    }

    /// The same for the decoder.
    fn tell_decoding(_run: &Run<Self>, _row: usize) -> String {
        String::new()
    }

    /// The encoder's working. The message is never empty; `whose` is what to call it.
    fn steps(
        run: Arc<Run<Self>>,
        whose: &'static str,
        steps: &mut Steps,
        progress: &Progress,
    ) -> Result<()>;

    /// The decoder's working, which follows the figures.
    fn decoder_steps(_run: Arc<Run<Self>>, _steps: &mut Steps) {}

    /// The options in force, in words.
    fn conventions(&self) -> Vec<String>;

    /// The alphabet that both sides know, for a method that ignores the weights.
    fn letters(&self) -> Option<&Letters> {
        None
    }

    /// The digits alone, where that is quicker.
    fn digits(&self, message: &[Symbol], progress: &Progress) -> Result<Vec<u8>> {
        let mut out = Transcript::of_message(message);
        self.encode(&mut out, progress)?;
        Ok(out.digits)
    }

    /// Fills an empty transcript from typed tokens, if it has `TYPED_TOKENS`.
    fn read_tokens(&self, _text: &str, _out: &mut Transcript<Self::Token>) -> Result<()> {
        Ok(())
    }

    /// As `Decoder::decode_tag`.
    fn decode_tag(
        &self,
        _tag: &Weight,
        _length: usize,
        _progress: &Progress,
    ) -> Option<Result<DecodedTag>> {
        None
    }

    /// Its own theorems. With none, the round trip is checked.
    fn checks(_run: &Run<Self>, _metrics: &Metrics) -> Vec<Check> {
        Vec::new()
    }

    /// They follow the costs of the message.
    fn findings(_run: &Run<Self>) -> Vec<Finding> {
        Vec::new()
    }

    /// What a program is told beside the digits of any message.
    fn ending_details(_ending: &Self::Ending) -> Record {
        Record::new()
    }

    /// What a program is told of the design's own.
    fn details(run: &Run<Self>) -> Record {
        Self::ending_details(&run.ending)
    }

    /// As `Summary::value_in_effect`.
    fn value_in_effect(_run: &Run<Self>, _option: &OptionSpec) -> Option<usize> {
        None
    }

    /// What stands in for the trace while there is no message.
    fn source_table<'a>(&'a self, source: &'a Source) -> InputTable<'a> {
        InputTable::of_source(source)
    }

    /// As `Coder::for_files`.
    fn for_files(&self) -> Option<Box<dyn FileCoder<Symbol>>> {
        None
    }
}

/// A message, coded by a method.
pub(crate) struct Run<M: MessageMethod> {
    pub method: Arc<M>,
    pub source: Source,
    pub transcript: Transcript<M::Token>,
    pub ending: M::Ending,
    /// Whether the tokens are a decoder's, which no encoder need have chosen.
    pub is_received: bool,
}

impl<M: MessageMethod> Deref for Run<M> {
    type Target = Transcript<M::Token>;

    fn deref(&self) -> &Self::Target {
        &self.transcript
    }
}

impl<M: MessageMethod> Run<M> {
    pub(crate) fn new(
        method: Arc<M>,
        source: &Source,
        message: &[Symbol],
        progress: &Progress,
    ) -> Result<Self> {
        validate_length(message.len())?;
        let mut transcript = Transcript::of_message(message);
        let ending = method.encode(&mut transcript, progress)?;
        Ok(Self {
            method,
            source: source.clone(),
            transcript,
            ending,
            is_received: false,
        })
    }

    /// Another message under the same method.
    pub(super) fn on(&self, message: &[Symbol], progress: &Progress) -> Result<Self> {
        Self::new(self.method.clone(), &self.source, message, progress)
    }

    /// All that the digits give, and the fault at which they stop making sense.
    pub(super) fn read(
        &self,
        digits: &[u8],
        length: Option<usize>,
        progress: &Progress,
    ) -> Result<(Transcript<M::Token>, Option<Error>)> {
        let length = self.method.needs_length().then(|| length.unwrap_or(0));
        validate_length(length.unwrap_or(0))?;
        let mut wire = Transcript::of_digits(digits);
        let fault = match self.method.decode(&mut wire, length, progress) {
            Ok(()) => None,
            Err(error) if error.kind() == ErrorKind::Stopped => return Err(error),
            Err(error) if M::HAS_BORDERS => Some(error.or_at(wire.place())),
            Err(error) => Some(error),
        };
        Ok((wire, fault))
    }

    pub(crate) fn token(&self, row: usize) -> &M::Token {
        &self.trace[row].token
    }

    /// The symbol that a row of the trace starts with, or for a row without any, one next to it.
    pub(crate) fn first_symbol(&self, row: usize) -> InContext {
        match self.message.len().checked_sub(1) {
            Some(last) => symbol_at(&self.message, self.trace[row].symbols.start.min(last)),
            None => InContext {
                symbol: 0,
                context: None,
            },
        }
    }

    /// That symbol's row among the source's.
    pub(crate) fn source_row(&self, row: usize) -> usize {
        self.source.row(self.first_symbol(row))
    }

    /// A part of the message, as it is shown.
    pub(crate) fn text(&self, symbols: Range<usize>) -> String {
        self.source.alphabet.text_label(&self.message[symbols])
    }

    /// The symbols of a token, as they are shown.
    pub(crate) fn text_of(&self, row: usize) -> String {
        self.text(self.trace[row].symbols.clone())
    }

    pub(crate) fn word_of(&self, row: usize) -> Word {
        Word::of_digits(&self.digits[self.trace[row].digits.clone()])
    }

    /// A token's bits with a space between its fields; ε if it has none.
    pub(crate) fn bits_of(&self, row: usize) -> String {
        let own = &self.trace[row].digits;
        let first = self
            .fields
            .partition_point(|field| field.digits.start < own.start);
        let fields = self.fields[first..]
            .iter()
            .take_while(|field| field.digits.end <= own.end);
        let words = fields.map(|field| Word::of_digits(&self.digits[field.digits.clone()]));
        let labels: Vec<String> = words.map(|word| word.digit_label()).collect();
        if labels.is_empty() {
            self.word_of(row).digit_label()
        } else {
            labels.join(" ")
        }
    }
}

pub(crate) fn symbol_at(message: &[Symbol], position: usize) -> InContext {
    InContext {
        symbol: message[position],
        context: message[..position].last().copied(),
    }
}
