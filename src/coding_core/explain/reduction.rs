//! Huffman's reduced sources in columns, as lecturers draw them.

use crate::coding_core::base::Number;

#[derive(Clone, Debug)]
pub(crate) struct Reduction {
    pub stages: Vec<ReducedSource>,
    /// The signs of a merge's members, from the top. So many entries end each stage.
    pub digits: Vec<char>,
    /// Entries above the first row, which are the same number in every stage.
    pub hidden: usize,
    /// The weight that the last stage merges to, if that is the whole source's.
    pub root: Option<Number>,
    pub stages_before: usize,
    pub stages_after: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct ReducedSource {
    /// By falling weight.
    pub entries: Vec<ReducedEntry>,
    /// The place of the sum that the stage before made, unless that is hidden.
    pub sum_at: Option<usize>,
}

#[derive(Clone, Debug)]
pub(crate) struct ReducedEntry {
    pub name: String,
    pub weight: Number,
    /// Its codeword, once the digits are handed back.
    pub word: Option<String>,
    pub lit: bool,
}
