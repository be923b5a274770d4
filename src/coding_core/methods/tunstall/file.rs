//! Codes a file with a Tunstall code built for its counts.

use super::build::{Size, bits_that_work};
use super::growth::Growth;
use crate::coding_core::base::{
    BitReader, BitWriter, Progress, ROOT, Result, Symbol, Tree, bits_for,
};
use crate::coding_core::families::files::{
    FileCoder, FileCoderSpec, Letter, SymbolCounts, file_changed,
};

pub(crate) const CODER: FileCoderSpec = FileCoderSpec::of_symbols("tunstall", 3, build, build);

const USUAL_BITS: usize = 16;

struct TunstallCoder {
    /// `None` for a file of one symbol, which takes no bits.
    tree: Option<Tree>,
    first_symbol: Symbol,
    /// Each symbol's place among a node's children.
    branches: Vec<u32>,
    bits: u32,
    table_bits: u64,
}

fn build<L: Letter>(counts: &SymbolCounts, progress: &Progress) -> Result<Box<dyn FileCoder<L>>> {
    let mut coder = TunstallCoder {
        tree: None,
        first_symbol: counts.first.unwrap_or_default(),
        branches: counts.places_among_present(),
        bits: 0,
        table_bits: counts.counts_bits(),
    };
    let letters = counts.present().count();
    if letters >= 2 {
        let wanted = USUAL_BITS.max(bits_for(letters) + 2);
        let size = Size::full(
            letters,
            wanted.min(*bits_that_work(letters, false).end()),
            false,
        );
        let growth = Growth::run(&counts.weights(), size.inner_nodes(), progress)?;
        coder.tree = Some(growth.builder.finish_with_leaves());
        coder.bits = size.bits as u32;
    }
    Ok(Box::new(coder))
}

impl<L: Letter> FileCoder<L> for TunstallCoder {
    fn table_bits(&self) -> u64 {
        self.table_bits
    }

    fn encode(&mut self, block: &[L], payload: &mut Vec<u8>) -> Result<u64> {
        let Some(tree) = &self.tree else { return Ok(0) };
        let mut writer = BitWriter::new(payload);
        let mut node = ROOT;
        for (done, letter) in (1..).zip(block) {
            let branch = self.branches[letter.index()] as usize;
            node = tree.nth_child(node, branch).ok_or_else(file_changed)?;
            // A block that ends inside the tree is completed to the first word below.
            if tree.is_leaf(node) || done == block.len() {
                writer.put(tree.span(node).start as u64, self.bits);
                node = ROOT;
            }
        }
        Ok(writer.finish())
    }

    fn decode(&mut self, payload: &[u8], block: &mut [L]) -> Result<()> {
        let Some(tree) = &self.tree else {
            block.fill(L::of(self.first_symbol as usize));
            return Ok(());
        };
        let mut reader = BitReader::new(payload);
        let mut done = 0;
        while done < block.len()
            && let Some(leaf) = tree.node_of(reader.take(self.bits) as usize)
        {
            // The word is spelt from its end, on the way up to the root.
            let mut node = leaf;
            for at in (done..done + tree.depth(leaf)).rev() {
                if let Some(letter) = block.get_mut(at) {
                    *letter = L::of(tree.edge(node) as usize);
                }
                node = tree.parent(node);
            }
            done += tree.depth(leaf);
        }
        Ok(())
    }

    fn note(&self) -> String {
        format!("a dictionary of strings, numbered in {} bits", self.bits)
    }
}
