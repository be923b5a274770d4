//! What a measurement finds.

use crate::coding_core::base::Number;
use crate::coding_core::families::files::TrialResult;
use crate::design::count::Unit;

#[derive(Clone)]
pub(crate) struct Measurement {
    pub name: String,
    pub unit: Unit,
    /// In symbols.
    pub length: u64,
    pub bytes: u64,
    pub distinct: usize,
    /// Bits per symbol, taking the symbols as independent.
    pub entropy: Number,
    pub results: Vec<TrialResult>,
    /// The bits by which the design's code is longer than the file's own Huffman code.
    pub mismatch_bits: Option<i64>,
    pub notes: Vec<String>,
    /// Whether every coder has had its turn.
    pub is_finished: bool,
}
