//! The working of Knuth–Yao sampling: the tree level by level, then the mean number of flips.

use std::ops::Range;
use std::sync::Arc;

use super::expansion::Repeat;
use super::sampler::{KnuthYao, WHOLE_REPEAT};
use crate::coding_core::base::Symbol;
use crate::coding_core::base::text::{counted, listed};
use crate::coding_core::explain::{
    Formula, Picture, Room, Sentence, Steps, TERMS, Viewport, sentence,
};
use crate::coding_core::families::Inputs;

/// The most symbols that a level's sentence names.
const NAMED: usize = 8;

pub(crate) fn add(code: &Arc<KnuthYao>, steps: &mut Steps) {
    steps.add_chapter(code, code.depth + 1, level_text, pictures);
    let text = format!(
        "The tree {}. To draw a symbol, flip a coin at each node until a leaf is reached.",
        code.ending()
    );
    steps.add(code, text, |code, room| {
        pictures(code, code.depth, room)
            .into_iter()
            .map(Picture::unlit)
            .collect()
    });
}

/// The number of inner nodes at each of the first depths.
fn inner_nodes(code: &KnuthYao, depths: usize) -> Vec<usize> {
    let mut levels = code.levels();
    let mut nodes = 1;
    let level = |depth: usize| {
        let inner = nodes - levels.leaves(depth).len();
        nodes = 2 * inner;
        inner
    };
    (0..depths).map(level).collect()
}

/// Each inner node costs a flip when it is reached. A part that repeats is a geometric series.
pub(crate) fn series(code: &KnuthYao) -> Formula {
    let repeat = code.repeat.filter(|repeat| repeat.end() <= WHOLE_REPEAT);
    let inner = inner_nodes(code, repeat.map_or(TERMS + 1, Repeat::end));
    let sum = |depths: Range<usize>| {
        Sentence::sum(depths.map(|depth| format!("{}/{}", inner[depth], 1u64 << depth).into()))
    };
    let terms = match repeat {
        Some(Repeat {
            start,
            period: period @ 1..,
        }) => {
            let first = if start > 0 {
                sum(0..start).and(" + ")
            } else {
                Sentence::default()
            };
            let cycle = sum(start..inner.len());
            sentence!(
                "{first}({cycle}) ÷ (1 − 1/{ratio})",
                first,
                cycle,
                ratio = 1u64 << period
            )
        }
        _ => sum(0..inner.len()),
    };
    Formula::of("flips")
        .is("Σ (inner nodes at depth k)/2^k")
        .is(terms)
}

fn level_text(code: &KnuthYao, depth: usize) -> Sentence {
    let inner = inner_nodes(code, depth + 1)[depth];
    let mut levels = code.levels();
    let symbols = levels.leaves(depth);
    let leaves = if !symbols.is_empty() {
        let names = symbols
            .iter()
            .map(|&symbol| code.source.alphabet.label(symbol));
        let names = listed(names, ", ", NAMED);
        format!("Bit {depth} is 1 for {names}. Each 1 makes a leaf at depth {depth}")
    } else if depth == 0 {
        "Write each probability in binary; bits in brackets repeat for ever. Start from the root"
            .to_owned()
    } else {
        format!("Bit {depth} is 0 for every symbol: no leaf at depth {depth}")
    };
    format!(
        "{leaves}, with {} left to flip again.",
        counted(inner, "node")
    )
    .into()
}

/// The tree down to `depth`, whose leaves are lit.
fn pictures(code: &KnuthYao, depth: usize, room: Room) -> Vec<Picture> {
    let source = &code.source;
    let cells = |symbol: usize| {
        vec![
            source.alphabet.label(symbol as Symbol).into(),
            source.probability(symbol).into(),
            code.in_binary(symbol).into(),
        ]
    };
    let is_open = |node| code.tree.depth(node) < depth;
    // The tree is narrow, and a repeat shows only when it is drawn whole.
    let mut tree = code.labelled().cut(Viewport {
        is_open: &is_open,
        depth: room.depth.max(WHOLE_REPEAT),
        ..Viewport::of(room, None)
    });
    let is_new_leaf = |node| code.tree.depth(node) == depth && code.tree.is_leaf(node);
    for drawn in &mut tree.nodes {
        drawn.lit = drawn.node.is_some_and(is_new_leaf);
    }
    vec![
        room.table(&["symbol", "p", "binary"], source.len(), 0..0, cells),
        Picture::Tree(tree),
    ]
}
