//! What a built code offers. Panes, exports and the library see every method through this.

use std::ops::Range;
use std::sync::Arc;

use super::coded::Coded;
use super::files::FileCoder;
use super::inputs::Inputs;
use super::options::OptionSpec;
use super::verdict::Verdict;
use crate::coding_core::base::{Number, Progress, Result, Symbol, Word};
use crate::coding_core::explain::{
    Block, Check, Finding, Formula, LabelledTree, Metrics, Picture, Record, Room, Slice, Steps,
    Table, Term,
};
use crate::coding_core::source::Weight;

pub(crate) trait Code: Send + Sync {
    /// A row per codeword, per symbol or per token. Every `row` below is one of these.
    fn table(&self) -> Box<dyn Table + '_>;

    fn summary(&self) -> &dyn Summary;

    /// The code, or the coder's state, with `row` lit.
    fn picture(&self, row: Option<usize>, room: Room) -> Picture;

    /// Adds the construction, which ends in the code.
    fn steps(
        self: Arc<Self>,
        message: &[Symbol],
        steps: &mut Steps,
        progress: &Progress,
    ) -> Result<()>;

    /// Adds the coding of a message, where the construction is not that already.
    fn message_steps(
        self: Arc<Self>,
        _message: &[Symbol],
        _steps: &mut Steps,
        _progress: &Progress,
    ) -> Result<()> {
        Ok(())
    }

    /// The whole tree that holds `row`, where the picture is of one that stays as it is.
    fn tree(&self, _row: usize) -> Option<LabelledTree<'_>> {
        None
    }

    fn codewords(&self) -> Option<&dyn Codewords> {
        None
    }

    fn coder(&self) -> Option<&dyn Coder> {
        None
    }

    /// The tokens of the design's message, under a method that codes it as a whole.
    fn trace(&self) -> Option<&dyn Trace> {
        None
    }

    /// Reads coin flips as draws from the source.
    fn sampler(&self) -> Option<&dyn Decoder> {
        None
    }

    /// Builds now what drawing would otherwise build on first use.
    fn prepare(&self) {}
}

/// What there is to say about a code.
pub(crate) trait Summary {
    /// The metrics that are the code's own; `Metrics::completed` adds the rest.
    fn metrics(&self) -> Metrics;

    /// The options in force, in words.
    fn conventions(&self) -> Vec<String>;

    fn checks(&self, metrics: &Metrics) -> Vec<Check>;

    fn findings(&self) -> Vec<Finding>;

    /// Why one of its theorems is true, shown on this code.
    fn proof(&self, _theorem: &Term, _room: Room) -> Vec<Block> {
        Vec::new()
    }

    /// The rate worked out, where that is no sum over codewords.
    fn rate_formula(&self) -> Option<Formula> {
        None
    }

    /// The answers that a program reads from JSON.
    fn details(&self) -> Record {
        Record::new()
    }

    /// The option that the rate depends on most, such as `n=3`.
    fn main_setting(&self) -> Option<String> {
        None
    }

    /// What an option that may be left unset has come to.
    fn value_in_effect(&self, _option: &OptionSpec) -> Option<usize> {
        None
    }

    /// The symbols that the code must tell apart, where they can be more than the source's.
    fn alphabet_size(&self) -> Option<usize> {
        None
    }

    fn caveat(&self) -> Option<Caveat> {
        None
    }
}

/// A message that was coded as a whole, token by token.
pub(crate) trait Trace {
    fn token_count(&self) -> usize;

    /// The message, and the part of it that a row stands for.
    fn symbols(&self, row: Option<usize>) -> (&[Symbol], Range<usize>);

    /// All the bits, and those of a row.
    fn bits(&self, row: Option<usize>) -> (&[u8], Range<usize>);

    /// A row, for a program.
    fn record(&self, row: usize) -> Record;

    /// What the encoder does at a row; empty if the picture says it all.
    fn tell(&self, row: usize) -> String;

    /// What the marks of the picture mean.
    fn legend(&self) -> &'static str;

    fn long_run(&self) -> LongRun;

    /// The code as the decoder sees it on other digits, up to their first fault.
    fn replay(&self, digits: &[u8], length: usize, progress: &Progress) -> Result<Arc<dyn Code>>;

    /// Tokens as a book prints them, if the method has such.
    fn token_example(&self) -> Option<&'static str>;

    fn read_tokens(&self, text: &str) -> Result<Typed>;
}

/// What typed tokens come to.
pub(crate) struct Typed {
    pub digits: Vec<u8>,
    /// Of their message.
    pub length: usize,
}

/// What a method's rate tends to as messages grow.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum LongRun {
    Entropy,
    /// No formula gives it, so it is estimated from a long message.
    Estimated,
}

/// A fixed codeword for each row.
pub(crate) trait Codewords: Inputs {
    /// `None` for an input that cannot occur.
    fn codeword(&self, row: usize) -> Option<Word>;

    fn length(&self, row: usize) -> Option<usize>;

    /// A key that puts the codewords in dictionary order, without spelling them.
    fn dictionary_order(&self, row: usize) -> u64 {
        row as u64
    }

    /// On codewords that the user typed.
    fn verdict(&self) -> Option<&Verdict> {
        None
    }

    /// Kraft's budget, where the method is about spending it, with `row` lit.
    fn budget(&self, _row: Option<usize>) -> Option<Vec<Slice>> {
        None
    }

    /// Against a code with the same rows: the probability that this one has the shorter word, and
    /// that the rival has.
    fn shorter_than(&self, _rival: &dyn Codewords) -> Option<[Number; 2]> {
        None
    }
}

pub(crate) trait Decoder {
    /// Reads all the digits, marking those that are no codeword. `length` is given when
    /// `needs_length`.
    fn decode(&self, digits: &[u8], length: Option<usize>, progress: &Progress) -> Result<Coded>;

    /// Reads `length` symbols from a number in [0, 1), where a number can stand for a message.
    fn decode_tag(
        &self,
        _tag: &Weight,
        _length: usize,
        _progress: &Progress,
    ) -> Option<Result<DecodedTag>> {
        None
    }

    /// Whether the digits alone leave open where a message ends.
    fn needs_length(&self) -> bool {
        false
    }
}

pub(crate) struct DecodedTag {
    pub symbols: Vec<Symbol>,
    pub working: Vec<Block>,
}

pub(crate) trait Coder: Decoder {
    fn encode(&self, message: &[Symbol], progress: &Progress) -> Result<Coded>;

    /// The digits alone, which may be quicker.
    fn digits(&self, message: &[Symbol], progress: &Progress) -> Result<Vec<u8>> {
        Ok(self.encode(message, progress)?.digits)
    }

    /// The same code in finite precision, where `encode` cannot take a whole file.
    fn for_files(&self) -> Option<Box<dyn FileCoder<Symbol>>> {
        None
    }
}

/// Why a rate is not that of a working code on the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Caveat {
    /// There is no message to code, so the entropy stands in as the limit.
    Limit,
    OfMessage,
    /// As `OfMessage`, where the long run is not the entropy but an estimate.
    Estimated,
    Sampler,
    Undecodable,
}

impl Caveat {
    /// Beside a rate in the long run, which a message's own is not.
    pub(crate) fn long_run_note(self) -> &'static str {
        match self {
            Self::OfMessage => Self::Limit.note(),
            Self::Estimated => "estimated from a long message that is drawn from the source",
            other => other.note(),
        }
    }

    pub(crate) fn note(self) -> &'static str {
        match self {
            Self::Limit => "the entropy, as its limit on long messages",
            Self::OfMessage | Self::Estimated => "the rate of this message alone",
            Self::Sampler => "coin flips per draw; it samples and does not code",
            Self::Undecodable => "cannot be decoded",
        }
    }
}
