//! The one change that most helps a typed code.

use dashu_int::UBig;

use crate::coding_core::base::text::listed;
use crate::coding_core::base::{Node, Word, leading_digits};
use crate::coding_core::explain::{Sentence, digit_name, sentence};
use crate::coding_core::families::symbol::Codebook;
use crate::coding_core::methods::huffman::Merges;

/// The most codewords, and the most lengths, that a mend lists.
const LISTED_WORDS: usize = 12;
const LISTED_LENGTHS: usize = 16;

/// `None` for a prefix code.
pub(crate) fn towards_prefix(book: &Codebook) -> Option<String> {
    let tree = &book.tree;
    let node = tree.shared_word().or_else(|| tree.inner_word())?;
    let [first, second] = [0, 1].map(|place| tree.rows_under(node)[place] as usize);
    let [name, other] = [first, second].map(|row| book.name(row));
    let word = book.codeword_label(first);
    let fault = match tree.rows_at(node).len() {
        1 => format!(
            "{name} ({word}) is a prefix of {other} ({})",
            book.codeword_label(second)
        ),
        _ => format!("{name} and {other} share {word}"),
    };
    let (spent, budget) = book.kraft_parts();
    if spent > budget {
        return Some(format!(
            "{fault}; the Kraft sum is above 1, so some word must get longer"
        ));
    }
    let words = (0..book.row_count()).map(|row| book.signs().label(&kraft_word(book, row)));
    let words = listed(words, " ", LISTED_WORDS);
    Some(format!(
        "{fault}; a prefix code with your lengths is {words}"
    ))
}

/// The word that Kraft's construction gives a row, found without building the other words.
fn kraft_word(book: &Codebook, row: usize) -> Word {
    let length = book.known_length(row);
    let radix = UBig::from(book.radix());
    let equals_before = (0..row).filter(|&other| book.known_length(other) == length);
    // The nodes at its depth that earlier words have used up.
    let mut used = UBig::from(equals_before.count());
    for (shorter, count) in book.counts_by_length().filter(|&(own, _)| own < length) {
        used += radix.pow(length - shorter) * count;
    }
    let mut digits = Vec::new();
    leading_digits(&used, &radix.pow(length), book.radix(), length, &mut digits);
    Word::from_iter(digits)
}

/// What to do, and what that takes off Σ weight · length.
struct Saving {
    change: String,
    saved: UBig,
}

/// For a decodable code that is longer than `best`.
pub(crate) fn towards_optimal(book: &Codebook, best: &Merges) -> Sentence {
    let local = if book.is_prefix() {
        drop_a_digit(book)
            .or_else(|| move_up(book))
            .or_else(|| swap(book))
    } else {
        None
    };
    let Saving { change, saved } = local.unwrap_or_else(|| regroup(book, best));
    sentence!(
        "{change} to save {saved} {digit}s/symbol",
        change,
        saved = book.weights().share(&saved),
        digit = digit_name(book.radix())
    )
}

/// `b (010)`.
fn named(book: &Codebook, node: Node) -> String {
    format!("{} ({})", book.group_name(node), book.path_label(node))
}

/// The digit after a node with one child decides nothing.
fn drop_a_digit(book: &Codebook) -> Option<Saving> {
    let tree = &book.tree;
    let node = tree
        .inner_nodes()
        .filter(|&node| tree.children(node).len() == 1)
        .max_by_key(|&node| book.node_weight(node))?;
    let saved = book.node_weight(node);
    let change = format!(
        "shorten {} to {}",
        named(book, node + 1),
        book.path_label(node)
    );
    (!saved.is_zero()).then_some(Saving { change, saved })
}

/// Moves a word to the highest unused branch.
fn move_up(book: &Codebook) -> Option<Saving> {
    let tree = &book.tree;
    let roomy = tree
        .inner_nodes()
        .filter(|&node| tree.children(node).len() < book.radix() as usize)
        .min_by_key(|&node| tree.depth(node))?;
    let mut free = tree.path(roomy);
    free.push(tree.first_unused(roomy), 1);
    let saving = |node: Node| book.node_weight(node) * tree.depth(node).saturating_sub(free.len());
    let leaves = (0..tree.len()).filter(|&node| tree.is_leaf(node));
    let word = leaves.max_by_key(|&node| saving(node))?;
    let saved = saving(word);
    let change = format!(
        "shorten {} to the unused {}",
        named(book, word),
        book.signs().label(&free)
    );
    (!saved.is_zero()).then_some(Saving { change, saved })
}

/// Swaps two words if that helps, or else two subtrees.
fn swap(book: &Codebook) -> Option<Saving> {
    let tree = &book.tree;
    let words = (1..tree.len()).filter(|&node| tree.is_leaf(node));
    let (saved, light, heavy) =
        best_swap(book, words.collect()).or_else(|| best_swap(book, (1..tree.len()).collect()))?;
    let change = format!(
        "swap {} and the likelier {}",
        named(book, light),
        named(book, heavy)
    );
    Some(Saving { change, saved })
}

/// Sets each level's heaviest node against the lightest above it. Returns the greatest saving, with
/// its light node and its heavy one.
fn best_swap(book: &Codebook, mut nodes: Vec<Node>) -> Option<(UBig, Node, Node)> {
    let depth = |node: &Node| book.tree.depth(*node);
    let weight = |node: &Node| book.node_weight(*node);
    nodes.sort_by_key(depth);
    let mut lightest: Option<Node> = None;
    let mut best = None;
    for level in nodes.chunk_by(|a, b| depth(a) == depth(b)) {
        let heavy = level.iter().copied().rev().max_by_key(weight)?;
        if let Some(light) = lightest.filter(|light| weight(light) < weight(&heavy)) {
            let saved = (weight(&heavy) - weight(&light)) * (depth(&heavy) - depth(&light));
            best = best.max(Some((saved, light, heavy)));
        }
        lightest = lightest.iter().chain(level).copied().min_by_key(weight);
    }
    best
}

fn regroup(book: &Codebook, best: &Merges) -> Saving {
    let tree = best.tree(book.row_count());
    let lengths = (0..book.row_count()).map(|row| tree.depth(tree.known_node(row)).to_string());
    Saving {
        change: format!(
            "regroup to the lengths {}",
            listed(lengths, " ", LISTED_LENGTHS)
        ),
        saved: book.moment(1) - best.cost(book.weights()),
    }
}
