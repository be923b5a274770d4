//! A canonical Huffman code in the form that is quick to write and read.

use super::limit;
use super::merges::Ties;
use crate::coding_core::base::{
    BitReader, BitWriter, Node, Progress, Result, Tree, WIDEST, bits_for,
};
use crate::coding_core::source::Weights;

/// The bits that tell how wide each length in a table is.
const WIDTH_FIELD: u64 = 3;

/// A codeword in one machine word: its bits, with their number in the lowest byte.
#[derive(Clone, Copy, Default)]
pub(crate) struct PackedWord(u64);

impl PackedWord {
    #[inline(always)]
    pub(crate) fn bits(self) -> u64 {
        self.0 >> 8
    }

    #[inline(always)]
    pub(crate) fn length(self) -> u32 {
        self.0 as u32 & 0xff
    }

    /// Past `WIDEST` bits, only the length is right.
    pub(crate) fn then(self, next: Self) -> Self {
        let bits = self.bits() << next.length() | next.bits();
        Self(bits << 8 | u64::from(self.length() + next.length()))
    }
}

/// Where the bits of one look-up lead.
#[derive(Clone, Copy)]
enum Reached {
    Word { row: u32, length: u8 },
    Inner(u32),
}

pub(crate) struct PrefixCode {
    tree: Tree,
    /// Of each row.
    pub words: Vec<PackedWord>,
    /// For each value of the next `lookup_bits` bits.
    lookup: Vec<Reached>,
    lookup_bits: u32,
}

impl PrefixCode {
    pub(crate) fn new(
        weights: &Weights,
        most_lookup_bits: u32,
        progress: &Progress,
    ) -> Result<Self> {
        let tree = limit::tree(weights, Ties::High, WIDEST as usize, progress)?;
        let longest = (0..tree.len())
            .map(|node| tree.depth(node) as u32)
            .fold(0, u32::max);
        let worthwhile = bits_for(tree.len()) as u32 + 4;
        let lookup_bits = longest.min(most_lookup_bits).min(worthwhile);
        let mut values = vec![0u64; tree.len()];
        let mut words = vec![PackedWord::default(); weights.len()];
        let mut lookup = Vec::new();
        for node in 0..tree.len() {
            let depth = tree.depth(node) as u32;
            values[node] = values[tree.parent(node)] << 1 | u64::from(tree.edge(node));
            for &row in tree.rows_at(node) {
                words[row as usize] = PackedWord(values[node] << 8 | u64::from(depth));
            }
            if depth == lookup_bits || (depth < lookup_bits && tree.is_leaf(node)) {
                let reached = match *tree.rows_at(node) {
                    [row] => Reached::Word {
                        row,
                        length: depth as u8,
                    },
                    _ => Reached::Inner(node as u32),
                };
                lookup.resize(lookup.len() + (1 << (lookup_bits - depth)), reached);
            }
        }
        Ok(Self {
            tree,
            words,
            lookup,
            lookup_bits,
        })
    }

    #[inline(always)]
    pub(crate) fn write(&self, row: usize, writer: &mut BitWriter) {
        writer.put(self.words[row].bits(), self.words[row].length());
    }

    /// The row whose word starts `bits`, and its length.
    #[inline(always)]
    pub(crate) fn first_word(&self, bits: u64) -> (usize, u32) {
        match self.lookup[(bits >> 1 >> (63 - self.lookup_bits)) as usize] {
            Reached::Word { row, length } => (row as usize, length.into()),
            Reached::Inner(node) => self.walk(node as Node, bits),
        }
    }

    #[cold]
    fn walk(&self, mut node: Node, bits: u64) -> (usize, u32) {
        let tree = &self.tree;
        while !tree.is_leaf(node) {
            let is_zero = bits << tree.depth(node) >> 63 == 0;
            node = if is_zero {
                node + 1
            } else {
                tree.end(node + 1)
            };
        }
        (tree.rows_at(node)[0] as usize, tree.depth(node) as u32)
    }

    #[inline(always)]
    pub(crate) fn read(&self, reader: &mut BitReader) -> usize {
        let (row, length) = self.first_word(reader.peek());
        reader.position += length as usize;
        row
    }

    /// The size of the lengths, all of one width; the words follow from them.
    pub(crate) fn lengths_bits(&self) -> u64 {
        match self
            .words
            .iter()
            .map(|word| word.length())
            .fold(0, u32::max)
        {
            0 => 0,
            longest => WIDTH_FIELD + (self.tree.rows().len() * bits_for(longest as usize)) as u64,
        }
    }
}
