//! What a coder for whole files does, and how a method offers one.

use super::counts::SymbolCounts;
use crate::coding_core::base::{Error, ErrorKind, Progress, Result, Symbol};

/// An encoder and its decoder. An adaptive one keeps a model for each, so that the decoder learns
/// from the payload alone.
pub(crate) trait FileCoder<L>: Send {
    /// What the decoder must be sent besides the payload and the length.
    fn table_bits(&self) -> u64;

    /// Replaces `payload`, and returns its length in bits.
    fn encode(&mut self, block: &[L], payload: &mut Vec<u8>) -> Result<u64>;

    /// Fills `block`.
    fn decode(&mut self, payload: &[u8], block: &mut [L]) -> Result<()>;

    fn note(&self) -> String;
}

/// Refuses with `ErrorKind::Limit` a file for which the coder's table would be too large.
pub(crate) type BuildFileCoder<L> = fn(&SymbolCounts, &Progress) -> Result<Box<dyn FileCoder<L>>>;

pub(crate) struct FileCoderSpec {
    pub name: &'static str,
    /// Its place among the results. Programs see that order, so a new coder comes last.
    pub rank: u8,
    pub for_bytes: BuildFileCoder<u8>,
    /// For characters and words; `None` for a coder that always takes the file's bytes.
    pub for_text: Option<BuildFileCoder<Symbol>>,
    /// Whether it needs the counts of neighbouring pairs.
    pub needs_pairs: bool,
    /// Whether a design's code is measured against it.
    pub is_baseline: bool,
    pub finds: Finds,
    /// Whether it codes each block by itself, so that some blocks can stand for a large file.
    pub may_estimate: bool,
    /// Whether it is a well-known program's, for the others to be set against.
    pub is_reference: bool,
}

/// What a coder gains from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Finds {
    Nothing,
    Frequencies,
    /// The symbol before.
    Context,
    /// Runs of equal bits.
    Runs,
    /// Longer strings that come again.
    Repeats,
}

impl FileCoderSpec {
    pub(crate) const fn of_symbols(
        name: &'static str,
        rank: u8,
        for_bytes: BuildFileCoder<u8>,
        for_text: BuildFileCoder<Symbol>,
    ) -> Self {
        Self {
            for_text: Some(for_text),
            ..Self::of_bytes(name, rank, for_bytes)
        }
    }

    pub(crate) const fn of_bytes(
        name: &'static str,
        rank: u8,
        for_bytes: BuildFileCoder<u8>,
    ) -> Self {
        Self {
            name,
            rank,
            for_bytes,
            for_text: None,
            needs_pairs: false,
            is_baseline: false,
            finds: Finds::Frequencies,
            may_estimate: false,
            is_reference: false,
        }
    }

    pub(crate) const fn finding(self, finds: Finds) -> Self {
        Self { finds, ..self }
    }

    pub(crate) const fn block_by_block(self) -> Self {
        Self {
            may_estimate: true,
            ..self
        }
    }

    pub(crate) fn codes_bytes(&self) -> bool {
        self.for_text.is_none()
    }
}

/// A payload that no encoder wrote.
#[cold]
pub(crate) fn damaged() -> Error {
    Error::new(ErrorKind::Digits, "the coded block is damaged")
}

/// The second pass met what the first did not.
#[cold]
pub(crate) fn file_changed() -> Error {
    Error::new(ErrorKind::Io, "the file changed while it was read").with_mend("measure it again")
}
