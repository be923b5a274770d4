//! What a typed code is measured against: the least mean length, and the shape of a Huffman tree.

use std::collections::BTreeSet;
use std::iter;

use dashu_int::UBig;

use crate::coding_core::base::{Node, Number, Progress, Result};
use crate::coding_core::families::symbol::Codebook;
use crate::coding_core::methods::huffman::{Merges, Ties};
use crate::coding_core::source::Weights;

/// Huffman's algorithm over all rows, those of weight 0 included.
pub(crate) fn optimum(book: &Codebook, progress: &Progress) -> Result<Merges> {
    let weights = book.weights();
    let mut sorted = weights.sorted();
    sorted.extend((0..weights.len() as u32).filter(|&row| !weights.is_possible(row)));
    Merges::run(weights, sorted, book.radix(), Ties::High, progress)
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Siblings {
    heavier: UBig,
    lighter: UBig,
    parent: Node,
}

/// In a complete binary code, the parents of two sibling pairs that cannot be listed so that
/// weights never rise. A Huffman tree has none: that is Gallager's sibling property.
pub(crate) fn interleaved_pairs(book: &Codebook) -> Option<[Node; 2]> {
    let pairs = pairs_by_weight(book);
    let clash = pairs
        .windows(2)
        .find(|two| two[0].heavier > two[1].lighter)?;
    Some([clash[0].parent, clash[1].parent])
}

/// The inner nodes of a Huffman tree, in an order in which the algorithm can make them.
pub(crate) fn merge_order(book: &Codebook) -> Vec<Node> {
    let mut pairs = pairs_by_weight(book);
    // Among equals, a node must come after those below it.
    for equals in pairs
        .chunk_by_mut(|one, next| (&one.heavier, &one.lighter) == (&next.heavier, &next.lighter))
    {
        equals.reverse();
    }
    pairs.into_iter().map(|pair| pair.parent).collect()
}

fn pairs_by_weight(book: &Codebook) -> Vec<Siblings> {
    let siblings = |parent: Node| {
        let first = book.node_weight(parent + 1);
        let second = book.node_weight(book.tree.end(parent + 1));
        let (heavier, lighter) = if first >= second {
            (first, second)
        } else {
            (second, first)
        };
        Siblings {
            heavier,
            lighter,
            parent,
        }
    };
    let mut pairs: Vec<_> = book.tree.inner_nodes().map(siblings).collect();
    pairs.sort_unstable();
    pairs
}

/// Every set of lengths of a full tree that reaches the optimum, heaviest symbol first, with its
/// variance; by rising variance.
pub(crate) fn optimal_lengths(weights: &Weights, best: &Merges) -> Vec<(Vec<usize>, Number)> {
    let moment = |lengths: &[usize], power| -> UBig {
        let terms = best.sorted.iter().zip(lengths);
        terms
            .map(|(&row, length)| &weights.each[row as usize] * length.pow(power))
            .sum()
    };
    let cost = best.cost(weights);
    let mut found = BTreeSet::new();
    for mut lengths in full_trees(best.leaves, best.radix) {
        if moment(&lengths, 1) == cost {
            lengths.truncate(weights.len());
            found.insert((moment(&lengths, 2), lengths));
        }
    }
    found
        .into_iter()
        .map(|(squares, lengths)| (lengths, weights.variance(&cost, &squares)))
        .collect()
}

/// The rising depths of the leaves of every full tree.
fn full_trees(leaves: usize, radix: usize) -> Vec<Vec<usize>> {
    let mut trees = Vec::new();
    // The lengths given so far, the depth reached, and the nodes at that depth.
    let mut pending = vec![(Vec::new(), 0, 1)];
    while let Some((lengths, depth, nodes)) = pending.pop() {
        let left = leaves - lengths.len();
        for words in 0..=nodes {
            let below = (nodes - words) * radix;
            let mut longer = lengths.clone();
            longer.extend(iter::repeat_n(depth, words));
            if below > 0 && words + below <= left {
                pending.push((longer, depth + 1, below));
            } else if below == 0 && words == left {
                trees.push(longer);
            }
        }
    }
    trees
}
