//! Exchanging two subtrees of a prefix code: the step of Huffman's proof, done by hand.

use std::cmp::Ordering;

use super::model::Analysis;
use crate::coding_core::base::{Error, ErrorKind, Node, Number, Result, Tree};
use crate::coding_core::explain::{LabelledTree, Sentence, sentence};

/// The most symbols by which a subtree is named.
const NAMED: usize = 3;

pub(crate) struct Swap {
    /// For each symbol, in the code's signs.
    pub codewords: Vec<String>,
    /// What it did to the mean length, and why.
    pub outcome: Sentence,
}

fn refusal(cause: &str, mend: &str) -> Error {
    Error::new(ErrorKind::Request, cause).with_mend(mend)
}

impl Analysis {
    /// The tree whose nodes can be swapped, as the result must be a code that can be typed.
    pub(crate) fn swappable_tree(&self) -> Result<LabelledTree<'_>> {
        let is_plain =
            self.spec().is_symbol_code() && self.inputs().row_count() == self.source.len();
        let Some(labelled) = self
            .code
            .tree(0)
            .filter(|_| is_plain && self.options.block == 1)
        else {
            return Err(refusal(
                "swapping needs one codeword for each symbol",
                "use a symbol code with no blocks or contexts",
            ));
        };
        if labelled.tree.rows().len() < self.source.len() {
            return Err(refusal(
                "a symbol has no codeword",
                "give it a weight, or delete it",
            ));
        }
        Ok(labelled)
    }

    pub(crate) fn swapped(&self, nodes: [Node; 2]) -> Result<Swap> {
        let labelled = self.swappable_tree()?;
        let tree = labelled.tree;
        let [first, second] = nodes;
        if tree.is_under(first, second) || tree.is_under(second, first) {
            return Err(refusal(
                "one of the two nodes lies under the other",
                "choose two on different branches",
            ));
        }
        let signs = self.signs();
        let codeword = |row| {
            moved_word(tree, row, nodes)
                .into_iter()
                .map(|digit| signs.sign(digit))
                .collect()
        };
        let name = |node| {
            if tree.span(node).is_empty() {
                labelled.node_name(node)
            } else {
                labelled.names_under(node, NAMED)
            }
        };
        let done = format!("Swapped {} with {}", name(first), name(second));
        Ok(Swap {
            codewords: (0..self.source.len()).map(codeword).collect(),
            outcome: Sentence::from(done).and(self.cost_of_swap(tree, nodes)),
        })
    }

    fn cost_of_swap(&self, tree: &Tree, mut nodes: [Node; 2]) -> Sentence {
        let Some(before) = &self.metrics().mean_codeword_length else {
            return "".into();
        };
        nodes.sort_by_key(|&node| tree.depth(node));
        let weights = self.source.weights(None);
        let probability = |node| {
            weights.share(
                &tree
                    .rows_under(node)
                    .iter()
                    .map(|&row| &weights.each[row as usize])
                    .sum(),
            )
        };
        let [high, low] = nodes.map(|node| tree.depth(node));
        let [sinks, rises] = nodes.map(probability);
        let change = Number::int(low - high).times(&sinks.minus(&rises));
        let why = match sinks.compare(&rises) {
            _ if high == low => "They were equally deep",
            Ordering::Equal => "They are equally likely",
            Ordering::Greater => "The likelier went deeper",
            Ordering::Less => "The likelier came up",
        };
        sentence!(
            ". {why}, so L goes from {before} to {after}: difference in depth × in probability \
             is ({low} − {high}) × ({sinks} − {rises}) = {change}",
            before,
            after = before.plus(&change),
            why,
            low,
            high,
            sinks,
            rises,
            change
        )
    }
}

/// A row's digits, once the two nodes have changed places.
fn moved_word(tree: &Tree, row: usize, [first, second]: [Node; 2]) -> Vec<u32> {
    let word = tree.known_word(row);
    for (from, to) in [(first, second), (second, first)] {
        if tree.is_under(tree.known_node(row), from) {
            return tree
                .path(to)
                .items()
                .chain(word.items().skip(tree.depth(from)))
                .collect();
        }
    }
    word.items().collect()
}
