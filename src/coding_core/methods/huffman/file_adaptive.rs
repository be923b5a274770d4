//! One-pass Huffman coding after Faller, Gallager and Knuth: both ends grow the same tree as
//! symbols pass.
//!
//! A new symbol is sent as an escape word and its number. The escape keeps a weight of 1, so that a
//! parent is always heavier than its child.

use crate::coding_core::base::{BitReader, BitWriter, Progress, Result, WIDEST, bits_for};
use crate::coding_core::families::files::{FileCoder, FileCoderSpec, Letter, SymbolCounts};

pub(crate) const CODER: FileCoderSpec =
    FileCoderSpec::of_symbols("adaptive-huffman", 4, build, build);

#[derive(Clone, Copy)]
enum Content {
    /// A symbol; the one past the alphabet is the escape.
    Leaf(usize),
    /// The first of two neighbouring children.
    Inner(usize),
}

/// Invariant: weights never rise along the list, the root is first, and siblings stand at 2i + 1
/// and 2i + 2.
#[derive(Clone)]
struct AdaptiveTree {
    weights: Vec<u64>,
    contents: Vec<Content>,
    /// Of each pair of siblings.
    parents: Vec<usize>,
    leaves: Vec<Option<usize>>,
}

impl AdaptiveTree {
    /// The escape alone, as the root.
    fn new(symbols: usize) -> Self {
        let mut leaves = vec![None; symbols];
        leaves.push(Some(0));
        Self {
            weights: vec![1],
            contents: vec![Content::Leaf(symbols)],
            parents: Vec::new(),
            leaves,
        }
    }

    /// 64-bit weights keep a Huffman tree under 96 levels, so a path takes at most two writes.
    #[inline(always)]
    fn write_path(&self, mut node: usize, writer: &mut BitWriter) {
        const HALF: u32 = 48;
        // From the top place down.
        let mut bits = 0u128;
        let mut length = 0;
        while node != 0 {
            bits = bits >> 1 | u128::from(node.is_multiple_of(2)) << 127;
            length += 1;
            node = self.parent(node);
        }
        if length > HALF {
            writer.put((bits >> (128 - HALF)) as u64, HALF);
            bits <<= HALF;
            length -= HALF;
        }
        writer.put((bits >> 65) as u64 >> (63 - length), length);
    }

    /// The symbol of the leaf that the next bits lead to.
    #[inline(always)]
    fn read_path(&self, reader: &mut BitReader) -> usize {
        let mut node = 0;
        loop {
            let mut bits = reader.peek();
            for _ in 0..WIDEST {
                match self.contents[node] {
                    Content::Inner(child) => node = child + (bits >> 63) as usize,
                    Content::Leaf(symbol) => return symbol,
                }
                bits <<= 1;
                reader.position += 1;
            }
        }
    }

    fn escape(&self) -> usize {
        self.leaves.len() - 1
    }

    #[inline(always)]
    fn parent(&self, node: usize) -> usize {
        self.parents[(node - 1) / 2]
    }

    fn place(&mut self, node: usize, content: Content) {
        self.contents[node] = content;
        match content {
            Content::Leaf(symbol) => self.leaves[symbol] = Some(node),
            Content::Inner(child) => self.parents[child / 2] = node,
        }
    }

    /// Splits the lightest leaf into itself and a new one.
    fn add(&mut self, symbol: usize) -> usize {
        let last = self.weights.len() - 1;
        self.weights.extend([self.weights[last], 0]);
        self.contents.extend([self.contents[last]; 2]);
        self.parents.push(last);
        self.place(last + 1, self.contents[last]);
        self.place(last + 2, Content::Leaf(symbol));
        self.place(last, Content::Inner(last + 1));
        last + 2
    }

    /// Puts a node first among those of its weight, and returns that place.
    #[cold]
    fn swap_with_leader(&mut self, node: usize) -> usize {
        let weight = self.weights[node];
        let leader = self.weights[..node].partition_point(|&other| other > weight);
        let rising = self.contents[node];
        let sinking = self.contents[leader];
        self.place(leader, rising);
        self.place(node, sinking);
        leader
    }

    #[inline(always)]
    fn count(&mut self, symbol: usize) {
        let mut node = self.leaves[symbol].unwrap_or_else(|| self.add(symbol));
        while node != 0 {
            let weight = self.weights[node];
            if self.weights[node - 1] == weight {
                node = self.swap_with_leader(node);
            }
            self.weights[node] += 1;
            node = self.parent(node);
        }
        self.weights[0] += 1;
    }
}

struct AdaptiveHuffman {
    encoder: AdaptiveTree,
    decoder: AdaptiveTree,
    number_width: u32,
    table_bits: u64,
}

fn build<L: Letter>(counts: &SymbolCounts, _: &Progress) -> Result<Box<dyn FileCoder<L>>> {
    let symbols = counts.each.len();
    Ok(Box::new(AdaptiveHuffman {
        encoder: AdaptiveTree::new(symbols),
        decoder: AdaptiveTree::new(symbols),
        number_width: bits_for(symbols) as u32,
        table_bits: counts.spelling_bits(),
    }))
}

impl<L: Letter> FileCoder<L> for AdaptiveHuffman {
    fn table_bits(&self) -> u64 {
        self.table_bits
    }

    fn encode(&mut self, block: &[L], payload: &mut Vec<u8>) -> Result<u64> {
        let mut writer = BitWriter::new(payload);
        let tree = &mut self.encoder;
        for symbol in block.iter().map(|letter| letter.index()) {
            if let Some(leaf) = tree.leaves[symbol] {
                tree.write_path(leaf, &mut writer);
            } else if let Some(escape) = tree.leaves[tree.escape()] {
                tree.write_path(escape, &mut writer);
                writer.put(symbol as u64, self.number_width);
            }
            tree.count(symbol);
        }
        Ok(writer.finish())
    }

    fn decode(&mut self, payload: &[u8], block: &mut [L]) -> Result<()> {
        let mut reader = BitReader::new(payload);
        let tree = &mut self.decoder;
        for letter in block {
            let mut symbol = tree.read_path(&mut reader);
            if symbol == tree.escape() {
                symbol = (reader.take(self.number_width) as usize).min(tree.escape());
            }
            tree.count(symbol);
            *letter = L::of(symbol);
        }
        Ok(())
    }

    fn note(&self) -> String {
        "the code is learnt on the way, in one pass, with no table".to_owned()
    }
}
