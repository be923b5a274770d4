//! Coders for whole files: finite precision, a block at a time, with their models carried from
//! block to block.

mod coder;
mod counts;
mod letter;
mod shares;
mod trial;

pub(crate) use coder::{BuildFileCoder, FileCoder, FileCoderSpec, Finds, damaged, file_changed};
pub(crate) use counts::{PairCount, SymbolCounts};
pub(crate) use letter::{FILE_BLOCK, Letter};
pub(crate) use shares::{PRECISION, RoundedShares};
pub(crate) use trial::{Trial, TrialResult};
