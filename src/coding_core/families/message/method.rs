//! What a method gives to become a message code, and what it gets back: a message, coded and
//! traced.

use std::sync::Arc;

use super::recorders::{Recorder, StopAt, Trace};
use crate::coding_core::base::{Progress, Result, Symbol};
use crate::coding_core::explain::{
    Check, Column, Finding, InContext, Metrics, Picture, Record, Room, Steps, Value,
};
use crate::coding_core::families::code::DecodedTag;
use crate::coding_core::families::files::FileCoder;
use crate::coding_core::families::input_table::InputTable;
use crate::coding_core::source::{Source, Weight};

pub(crate) trait MessageMethod: Sized + Send + Sync + 'static {
    /// A row of the trace.
    type Token: Send + Sync;
    /// What the coder holds from one token to the next: an interval, a window, a tree.
    type State: Clone;
    /// What is known once the whole message is coded, besides its digits.
    type Ending: Send + Sync;

    /// The trace's columns after the position and the symbols.
    fn columns(&self) -> Vec<Column>;

    fn encode(
        &self,
        message: &[Symbol],
        recorder: &mut impl Recorder<Self::Token, Self::State>,
        progress: &Progress,
    ) -> Result<(Vec<u8>, Self::Ending)>;

    /// Any digits may come, and at least `length` symbols must come out of sound ones.
    fn decode(
        &self,
        digits: &[u8],
        length: usize,
        recorder: &mut impl Recorder<Self::Token, Self::State>,
        progress: &Progress,
    ) -> Result<Vec<Symbol>>;

    /// A cell of one of the method's own columns.
    fn cell(run: &Run<Self>, row: usize, column: usize) -> Value;

    /// The coder's state at a row of the trace.
    fn picture(run: &Run<Self>, row: Option<usize>, room: Room) -> Picture;

    /// The message is never empty; `whose` is what to call it.
    fn steps(
        run: Arc<Run<Self>>,
        whose: &'static str,
        steps: &mut Steps,
        progress: &Progress,
    ) -> Result<()>;

    /// As `Decoder::decode_tag`.
    fn decode_tag(
        &self,
        _tag: &Weight,
        _length: usize,
        _progress: &Progress,
    ) -> Option<Result<DecodedTag>> {
        None
    }

    /// The options in force, in words.
    fn conventions(&self) -> Vec<String>;

    fn checks(run: &Run<Self>, metrics: &Metrics) -> Vec<Check>;

    fn findings(run: &Run<Self>) -> Vec<Finding>;

    /// What a program is told beside the digits of any message.
    fn ending_details(_ending: &Self::Ending) -> Record {
        Record::new()
    }

    /// What a program is told of the design's own.
    fn details(run: &Run<Self>) -> Record {
        Self::ending_details(&run.ending)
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
    pub message: Vec<Symbol>,
    pub trace: Trace<M::Token>,
    pub digits: Vec<u8>,
    pub ending: M::Ending,
}

impl<M: MessageMethod> Run<M> {
    pub(crate) fn new(
        method: Arc<M>,
        source: &Source,
        message: &[Symbol],
        progress: &Progress,
    ) -> Result<Self> {
        let mut trace = Trace::new();
        let (digits, ending) = method.encode(message, &mut trace, progress)?;
        Ok(Self {
            method,
            source: source.clone(),
            message: message.to_vec(),
            trace,
            digits,
            ending,
        })
    }

    /// States are not kept, so the message is coded again as far as this row.
    pub(crate) fn state_after(&self, row: usize) -> Option<M::State> {
        let mut stop = StopAt::event(row);
        // The one error that a second run can meet is being stopped.
        _ = self
            .method
            .encode(&self.message, &mut stop, &Progress::default());
        stop.state
    }

    /// The symbol that a row of the trace starts with.
    pub(crate) fn first_symbol(&self, row: usize) -> InContext {
        symbol_at(&self.message, self.trace[row].symbols.start)
    }

    /// That symbol's row among the source's.
    pub(crate) fn source_row(&self, row: usize) -> usize {
        self.source.row(self.first_symbol(row))
    }
}

pub(crate) fn symbol_at(message: &[Symbol], position: usize) -> InContext {
    InContext {
        symbol: message[position],
        context: message[..position].last().copied(),
    }
}
