//! The Knuth–Yao tree, as far as it is drawn, and the walk of coin flips down all of it.

use std::sync::{Mutex, MutexGuard, PoisonError};

use super::expansion::{Levels, Repeat, mean_flips};
use crate::coding_core::base::{
    Number, Progress, Result, Signs, Symbol, Tree, TreeBuilder, ceil_log, digit_char,
    leading_digits,
};
use crate::coding_core::explain::{Edges, LabelledTree};
use crate::coding_core::families::{Coded, Decoder, Meaning};
use crate::coding_core::source::{Source, Weights};

/// A repeat that closes within this depth is drawn whole, and written with its period in brackets.
pub(crate) const WHOLE_REPEAT: usize = 24;
/// Within this depth it is drawn twice, so that it can be seen to repeat.
const UNROLLED: usize = 12;
/// Otherwise the tree goes this far below the rarest symbol's first leaf.
const EXTRA_LEVELS: usize = 4;
/// The tree stops short at this many nodes, and three more for each symbol.
const SPARE_NODES: usize = 8192;

pub(crate) struct KnuthYao {
    pub source: Source,
    pub repeat: Option<Repeat>,
    /// The mean number of flips per draw.
    pub flips: Number,
    /// Built to `depth`; its bare leaves go on below that.
    pub tree: Tree,
    pub depth: usize,
    /// Sampling extends these past the tree.
    levels: Mutex<Levels>,
}

impl KnuthYao {
    pub(crate) fn new(source: &Source, progress: &Progress) -> Result<Self> {
        let weights = source.reduced_weights(None);
        let repeat = Repeat::of(&weights);
        let goal = depth_to_draw(&weights, repeat);
        let mut levels = Levels::new(&weights);
        let mut builder = TreeBuilder::with_capacity(weights.len());
        let mut nodes = 0..1;
        let mut depth = 0;
        loop {
            progress.report(depth, goal)?;
            // The leaves of a level come first, and each node that is left gets two children.
            for (&symbol, node) in levels.leaves(depth).iter().zip(&mut nodes) {
                builder.mark(node, symbol);
            }
            if depth == goal || builder.len() + 2 * nodes.len() > 3 * weights.len() + SPARE_NODES {
                break;
            }
            let first_child = builder.len() as u32;
            for inner in nodes {
                builder.add(inner, 0);
                builder.add(inner, 1);
            }
            nodes = first_child..builder.len() as u32;
            depth += 1;
        }
        Ok(Self {
            source: source.clone(),
            repeat,
            flips: mean_flips(&weights, repeat, progress)?,
            tree: builder.finish(weights.len()),
            depth,
            levels: Mutex::new(levels),
        })
    }

    pub(crate) fn levels(&self) -> MutexGuard<'_, Levels> {
        self.levels.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn labelled(&self) -> LabelledTree<'_> {
        let bare_leaf = match self.repeat {
            Some(repeat)
                if repeat.period > 0
                    && [repeat.end(), repeat.end() + repeat.period].contains(&self.depth) =>
            {
                format!("as depth {}", self.depth - repeat.period)
            }
            _ => "…".to_owned(),
        };
        LabelledTree {
            tree: &self.tree,
            first_row: 0,
            edges: Edges::Digits(Signs::plain(2)),
            weight: Box::new(|node| Some(Number::share(1, 2).pow(self.tree.depth(node)))),
            name: Box::new(|symbol| self.source.alphabet.label(symbol as Symbol)),
            bare_leaf,
            missing: Some("unused"),
            is_flipped: false,
            beside: None,
        }
    }

    /// A symbol's probability, such as `0.011`, `0.(10)` or `0.0100…`.
    pub(crate) fn in_binary(&self, symbol: usize) -> String {
        let Weights { each, total, .. } = &**self.source.weights(None);
        let weight = &each[symbol];
        if weight.is_zero() {
            return "0".to_owned();
        }
        if weight == total {
            return "1".to_owned();
        }
        let short = self.repeat.filter(|repeat| repeat.end() <= WHOLE_REPEAT);
        let count = short.map_or(WHOLE_REPEAT, Repeat::end);
        let mut digits = Vec::new();
        leading_digits(weight, total, 2, count, &mut digits);
        let bits: String = digits.into_iter().map(digit_char).collect();
        if ((weight << count) % total).is_zero() {
            return format!("0.{}", bits.trim_end_matches('0'));
        }
        match short {
            Some(Repeat { start, .. }) => format!("0.{}({})", &bits[..start], &bits[start..]),
            None => format!("0.{bits}…"),
        }
    }

    /// It goes on from "the tree".
    pub(crate) fn ending(&self) -> String {
        match self.repeat {
            Some(Repeat { start, period: 0 }) => format!("ends at depth {start}"),
            Some(repeat) => format!(
                "is endless: depth {} goes on as depth {} did",
                repeat.end(),
                repeat.start
            ),
            None => format!("is endless, and is drawn to depth {}", self.depth),
        }
    }
}

fn depth_to_draw(weights: &Weights, repeat: Option<Repeat>) -> usize {
    let possible = weights.each.iter().filter(|weight| !weight.is_zero());
    let rarest = possible.fold(&weights.total, Ord::min);
    let deep_enough = ceil_log(rarest, &weights.total, 2) + EXTRA_LEVELS;
    match repeat {
        Some(repeat) if repeat.end() + repeat.period <= UNROLLED => repeat.end() + repeat.period,
        Some(repeat) => repeat.end().min(deep_enough.max(WHOLE_REPEAT)),
        None => deep_enough,
    }
}

/// The symbol that flips lead to, and how many that takes; `None` if they run out first.
fn walk(levels: &mut Levels, flips: &[u8], progress: &Progress) -> Result<Option<(Symbol, usize)>> {
    // The walker's place among the nodes of its level.
    let mut place = 0;
    let mut depth = 0;
    loop {
        progress.check()?;
        let leaves = levels.leaves(depth);
        if let Some(&symbol) = leaves.get(place) {
            return Ok(Some((symbol, depth)));
        }
        let Some(&flip) = flips.get(depth) else {
            return Ok(None);
        };
        place = 2 * (place - leaves.len()) + usize::from(flip);
        depth += 1;
    }
}

impl Decoder for KnuthYao {
    fn decode(&self, flips: &[u8], length: Option<usize>, progress: &Progress) -> Result<Coded> {
        let mut levels = self.levels();
        let wanted = length.filter(|_| self.needs_length()).unwrap_or(0);
        let mut coded = Coded::default();
        while coded.digits.len() < flips.len() || coded.symbols.len() < wanted {
            let rest = &flips[coded.digits.len()..];
            let (symbol, used, meaning) = match walk(&mut levels, rest, progress)? {
                // A certain symbol takes no flip, so flips that are left over are no draw.
                Some((_, 0)) if coded.symbols.len() >= wanted => (None, rest, Meaning::Impossible),
                Some((symbol, depth)) => {
                    (Some(symbol), &rest[..depth], Meaning::Row(symbol as usize))
                }
                None => (None, rest, Meaning::CutOff),
            };
            coded.push(symbol, used.iter().copied(), meaning)?;
        }
        Ok(coded)
    }

    fn needs_length(&self) -> bool {
        self.flips.is_zero()
    }
}
