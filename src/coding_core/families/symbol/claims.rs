//! The steps of words claiming nodes of the full tree one after another, as in the fixed-length
//! code and Kraft's construction.

use std::sync::Arc;

use dashu_int::UBig;

use super::codebook::Codebook;
use crate::coding_core::base::{Node, Number, ROOT, Tree, TreeBuilder};
use crate::coding_core::explain::{
    LabelledTree, Picture, Room, Sentence, Slice, Steps, Viewport, sentence,
};

/// The full tree is drawn while it has at most this many leaves.
const FULL_TREE_LEAVES: usize = 16;
/// Words with a slice of their own in the budget; more could not be told apart.
const SLICES: usize = 64;
/// Digits that a double can hold, and more.
const DOUBLE_DIGITS: usize = 64;

pub(crate) fn add_claims(book: &Arc<Codebook>, opening: Sentence, steps: &mut Steps) {
    let text = move |book: &Codebook, step: usize| match step.checked_sub(1) {
        Some(place) => claim_text(book, place),
        None => opening.clone(),
    };
    steps.add_chapter(book, book.tree.rows().len() + 1, text, pictures);
}

fn claim_text(book: &Codebook, place: usize) -> Sentence {
    let row = book.row_at(place);
    let word = book.tree.known_word(row);
    let radix = UBig::from(book.radix());
    let nodes_spent = word.value(book.radix()) + 1u8;
    sentence!(
        "{name} takes {word}, the first free node at depth {depth}. So far {spent} of the tree \
         is used.",
        name = book.name(row),
        word = book.signs().label(&word),
        depth = word.len(),
        spent = Number::ratio(&nodes_spent, &radix.pow(word.len()))
    )
}

fn pictures(book: &Codebook, claimed: usize, room: Room) -> Vec<Picture> {
    let last = claimed.checked_sub(1).map(|place| book.row_at(place));
    vec![
        Picture::Budget(budget(book, claimed, last)),
        claimed_tree(book, claimed, last, room),
    ]
}

/// What each of the first `claimed` words takes of the budget; words that do not fit follow, past
/// 1.
pub(crate) fn budget(book: &Codebook, claimed: usize, lit: Option<usize>) -> Vec<Slice> {
    let fitted = book.tree.rows().iter().map(|&row| row as usize);
    let unfitted = book
        .rows_left_out()
        .filter(|&row| book.length(row).is_some());
    let mut rows = fitted.chain(unfitted).take(claimed);
    let mut slices: Vec<Slice> = Vec::new();
    let mut spent = 0.0;
    for row in rows.by_ref().take(SLICES) {
        let to = spent + share(book, row);
        slices.push(Slice {
            label: book.name(row),
            from: spent,
            to,
            lit: lit == Some(row),
        });
        spent = to;
    }
    if rows.next().is_some() {
        let to = match book.tree.rows().get(claimed - 1) {
            Some(&last) => spent_before(book, last as usize) + share(book, last as usize),
            None => book.kraft_sum().value(),
        };
        let lit = lit.is_some() && !slices.iter().any(|slice| slice.lit);
        slices.push(Slice {
            label: "…".to_owned(),
            from: spent,
            to,
            lit,
        });
    }
    slices
}

fn share(book: &Codebook, row: usize) -> f64 {
    f64::from(book.radix()).powi(-(book.known_length(row) as i32))
}

/// A claimed word's digits, read as a fraction, are the budget spent before it.
fn spent_before(book: &Codebook, row: usize) -> f64 {
    let digits: Vec<u32> = book
        .tree
        .known_word(row)
        .items()
        .take(DOUBLE_DIGITS)
        .collect();
    let radix = f64::from(book.radix());
    digits
        .iter()
        .rev()
        .fold(0.0, |value, &digit| (value + f64::from(digit)) / radix)
}

fn claimed_tree(book: &Codebook, claimed: usize, last: Option<usize>, room: Room) -> Picture {
    let labelled = LabelledTree {
        weight: Box::new(|_| None),
        missing: Some("free"),
        ..book.labelled()
    };
    let leaves = (book.radix() as usize).checked_pow(book.longest() as u32);
    if leaves.is_none_or(|leaves| leaves > FULL_TREE_LEAVES) {
        let focus = last.and_then(|row| book.tree.node_of(row));
        return Picture::Tree(labelled.cut(Viewport {
            end: focus.unwrap_or(ROOT) + 1,
            ..Viewport::of(room, focus)
        }));
    }
    let tree = full_tree(book, claimed);
    LabelledTree {
        tree: &tree,
        bare_leaf: "·".to_owned(),
        ..labelled
    }
    .picture(last, room)
}

/// The full tree, less what lies below the first `claimed` words.
fn full_tree(book: &Codebook, claimed: usize) -> Tree {
    let claimant = |node: Node| {
        let is_claimed = book.tree.span(node).start < claimed;
        book.tree.rows_at(node).first().filter(|_| is_claimed)
    };
    let mut builder = TreeBuilder::with_capacity(FULL_TREE_LEAVES);
    // A node of the full tree, the book's node at the same place, and their depth.
    let mut pending = vec![(0, Some(ROOT), 0)];
    while let Some((copy, node, depth)) = pending.pop() {
        if let Some(&row) = node.and_then(claimant) {
            builder.mark(copy, row);
        } else if depth < book.longest() {
            for digit in 0..book.radix() {
                let child = node.and_then(|node| book.tree.child(node, digit));
                pending.push((builder.add(copy, digit), child, depth + 1));
            }
        }
    }
    builder.finish(book.row_count())
}
