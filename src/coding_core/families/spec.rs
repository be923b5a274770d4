//! What is known of a method before any code is built. Whatever differs between methods is data
//! here, or comes from `Code`.

use std::sync::Arc;

use super::code::Code;
use super::files::FileCoderSpec;
use super::integers::IntegerCode;
use super::options::{OptionSpec, Settings};
use super::sweep::Sweep;
use crate::coding_core::base::{Error, Progress, Result, Symbol};
use crate::coding_core::explain::Term;
use crate::coding_core::source::Source;

pub(crate) struct Spec {
    /// As in a design file.
    pub name: &'static str,
    pub title: &'static str,
    /// What it does, in a line.
    pub summary: &'static str,
    /// The problem that it solves, as an exercise sets it.
    pub task: &'static str,
    pub family: Family,
    pub options: &'static [&'static OptionSpec],
    pub takes: Takes,
    pub reads: Reads,
    /// Whether a design with no message gets one that is drawn from its source.
    pub draws_message: bool,
    /// Whether a symbol of weight 0 can still be sent.
    pub covers_impossible_symbols: bool,
    /// What its picture is called.
    pub picture: &'static str,
    /// Refuses, without building it, a code that cannot exist or would pass a limit.
    pub validate: fn(&Source, &Settings) -> Result<()>,
    pub build: Build,
    /// The charts that it adds for every design.
    pub sweeps: &'static [&'static Sweep],
    /// The chart that says most about it.
    pub first_chart: FirstChart,
    /// The digits, 1 or 2, by which a block's codeword may pass its entropy, if that is bounded.
    pub overhead: Option<u8>,
    /// The symbol that it treats apart from the others, which a chart over p then follows.
    pub singles_out: Option<Symbol>,
    /// What its own findings and theorems explain.
    pub terms: &'static [&'static Term],
    /// Its coders for whole files.
    pub file_coders: &'static [FileCoderSpec],
    /// Its code for whole numbers, if it has one.
    pub integers: Option<BuildIntegerCode>,
}

pub(crate) type BuildIntegerCode = fn(&Settings) -> Result<Box<dyn IntegerCode>>;

pub(crate) type Build = fn(&CodeRequest) -> Result<Arc<dyn Code>>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Family {
    /// A codeword per symbol or block.
    Symbol,
    /// A codeword per string of any length.
    Parsing,
    /// No fixed codewords: the message is coded as a whole.
    Message,
    /// Coin flips are turned into symbols.
    Sampling,
}

/// The sources that a method takes besides a weighted, memoryless one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Takes {
    NoOther,
    Markov,
    Unweighted,
    /// It ignores the weights.
    Any,
}

/// What the user types for a method, besides the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reads {
    Nothing,
    Codewords,
    Lengths,
    Words,
    Message,
}

#[derive(Clone, Copy)]
pub(crate) enum FirstChart {
    Blocks,
    Lengths,
    Messages,
    Sweep(&'static Sweep),
}

/// What a code is built from. The settings have been validated.
pub(crate) struct CodeRequest<'a> {
    pub source: &'a Source,
    pub settings: &'a Settings,
    pub message: &'a [Symbol],
    pub progress: &'a Progress,
}

impl Spec {
    /// The usual answers. Each method adds its name, title and summary, and whatever differs.
    pub(crate) const fn new(family: Family, build: Build) -> Self {
        Self {
            name: "",
            title: "",
            summary: "",
            task: "",
            family,
            options: &[],
            takes: Takes::NoOther,
            reads: Reads::Nothing,
            draws_message: false,
            covers_impossible_symbols: false,
            picture: "Tree",
            validate: |_, _| Ok(()),
            build,
            sweeps: &[],
            first_chart: FirstChart::Blocks,
            overhead: Some(1),
            singles_out: None,
            terms: &[],
            file_coders: &[],
            integers: None,
        }
    }

    pub(crate) fn uses(&self, option: &OptionSpec) -> bool {
        self.options.contains(&option)
    }

    /// Whether the user supplies the code, to have it judged.
    pub(crate) fn is_users_own(&self) -> bool {
        matches!(self.reads, Reads::Codewords | Reads::Lengths | Reads::Words)
    }

    pub(crate) fn takes_markov(&self) -> bool {
        matches!(self.takes, Takes::Markov | Takes::Any)
    }

    /// The heading that it is listed under.
    pub(crate) fn group(&self) -> &'static str {
        match (self.family, self.takes) {
            (Family::Symbol, _) => "A codeword for each symbol",
            (Family::Parsing, _) => "A codeword for several symbols",
            (Family::Message, Takes::Any) => "A whole message, by its repeats and its past",
            (Family::Message, _) => "A whole message, by the weights",
            (Family::Sampling, _) => "Sampling",
        }
    }

    pub(crate) fn is_sampler(&self) -> bool {
        self.family == Family::Sampling
    }

    pub(crate) fn is_symbol_code(&self) -> bool {
        self.family == Family::Symbol
    }

    /// Refuses a source of another kind, and whatever the method itself refuses.
    pub(crate) fn validate_for(&self, source: &Source, settings: &Settings) -> Result<()> {
        if source.chain().is_some() && !self.takes_markov() {
            return Err(Error::misfit(self.name, "needs a memoryless source")
                .with_mend("convert this Markov one, or use huffman or arithmetic"));
        }
        if !source.is_weighted() && !matches!(self.takes, Takes::Unweighted | Takes::Any) {
            return Err(Error::misfit(self.name, "needs weights").with_mend("give each symbol one"));
        }
        (self.validate)(source, settings)
    }

    /// Refuses a message with a symbol that the method cannot send.
    pub(crate) fn validate_message(&self, source: &Source, message: &[Symbol]) -> Result<()> {
        if self.covers_impossible_symbols {
            Ok(())
        } else {
            source.validate_message(message)
        }
    }
}
