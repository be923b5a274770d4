//! Vitter's update.
//!
//! A slide never changes the order among the leaves, nor that among the inner nodes. So the two
//! lists are kept apart, a place is found by counting, and a slide of any length costs nothing.

use hashbrown::HashMap;

use super::tree::{Content, GrowingTree, Place, Shift};
use crate::coding_core::base::Symbol;

#[derive(Clone, Default)]
pub(super) struct Vitter {
    /// Heaviest first, without NYT.
    symbols: Vec<Symbol>,
    leaf_weights: Vec<usize>,
    /// Heaviest first. Inner node i has its children at the places 2i + 1 and 2i + 2.
    inner_weights: Vec<usize>,
    /// Each symbol's index among the leaves.
    leaves: HashMap<Symbol, usize>,
}

/// The index among the inner nodes of the parent of a place.
fn parent_index(place: Place) -> usize {
    (place - 1) / 2
}

impl Vitter {
    fn leaf_place(&self, index: usize) -> Place {
        index
            + self
                .inner_weights
                .partition_point(|&weight| weight >= self.leaf_weights[index])
    }

    fn inner_place(&self, index: usize) -> Place {
        index
            + self
                .leaf_weights
                .partition_point(|&weight| weight > self.inner_weights[index])
    }

    /// How many inner nodes stand before a place.
    fn inner_before(&self, place: Place) -> usize {
        let mut low = 0;
        let mut high = self.inner_weights.len();
        while low < high {
            let middle = (low + high) / 2;
            if self.inner_place(middle) < place {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        low
    }

    /// Returns the new leaf's index.
    fn split_nyt(&mut self, symbol: Symbol) -> usize {
        self.leaves.insert(symbol, self.symbols.len());
        self.symbols.push(symbol);
        self.leaf_weights.push(0);
        self.inner_weights.push(0);
        self.symbols.len() - 1
    }

    /// Swaps a leaf with the highest leaf of its weight, and returns its new index.
    fn lead(&mut self, index: usize, moved: &mut impl FnMut(Shift)) -> usize {
        let leader = self
            .leaf_weights
            .partition_point(|&weight| weight > self.leaf_weights[index]);
        if leader != index {
            self.symbols.swap(index, leader);
            self.leaves.insert(self.symbols[index], index);
            self.leaves.insert(self.symbols[leader], leader);
            moved(Shift {
                from: self.leaf_place(index),
                to: self.leaf_place(leader),
                is_swap: true,
            });
        }
        leader
    }

    /// Returns the leaf's new parent.
    fn raise_leaf(&mut self, index: usize, moved: &mut impl FnMut(Shift)) -> usize {
        let from = self.leaf_place(index);
        self.leaf_weights[index] += 1;
        let to = self.leaf_place(index);
        tell_slide(from, to, moved);
        parent_index(to)
    }

    /// From an inner node to the root, each going on to its former parent.
    fn raise_from(&mut self, mut index: usize, moved: &mut impl FnMut(Shift)) {
        while index > 0 {
            let from = self.inner_place(index);
            self.inner_weights[index] += 1;
            tell_slide(from, self.inner_place(index), moved);
            index = parent_index(from);
        }
        self.inner_weights[0] += 1;
    }
}

fn tell_slide(from: Place, to: Place, moved: &mut impl FnMut(Shift)) {
    if from != to {
        moved(Shift {
            from,
            to,
            is_swap: false,
        });
    }
}

impl GrowingTree for Vitter {
    const NAME: &str = "Vitter";
    const RULE: &str = "First swap a known leaf with the highest leaf of its weight. Going up, a \
                        leaf of weight w slides past the inner nodes of weight w, and an inner \
                        node past the leaves of weight w + 1. Each gains 1. A new leaf, or NYT's \
                        sibling, is done last.";

    fn len(&self) -> usize {
        2 * self.symbols.len() + 1
    }

    fn content(&self, place: Place) -> Content {
        let inner = self.inner_before(place);
        if inner < self.inner_weights.len() && self.inner_place(inner) == place {
            return Content::Inner(2 * inner + 1);
        }
        self.symbols
            .get(place - inner)
            .map_or(Content::Nyt, |&symbol| Content::Leaf(symbol))
    }

    fn weight(&self, place: Place) -> usize {
        match self.content(place) {
            Content::Nyt => 0,
            Content::Leaf(symbol) => self.leaf_weights[self.leaves[&symbol]],
            Content::Inner(child) => self.inner_weights[parent_index(child)],
        }
    }

    fn parent(&self, place: Place) -> Place {
        self.inner_place(parent_index(place))
    }

    fn leaf(&self, symbol: Symbol) -> Option<Place> {
        self.leaves
            .get(&symbol)
            .map(|&index| self.leaf_place(index))
    }

    fn update(&mut self, symbol: Symbol, moved: &mut impl FnMut(Shift)) {
        let index = match self.leaves.get(&symbol) {
            Some(&index) => self.lead(index, moved),
            None => self.split_nyt(symbol),
        };
        let place = self.leaf_place(index);
        // NYT's sibling weighs as much as its parent, and must not slide past that.
        if place + 1 == self.nyt() {
            self.raise_from(parent_index(place), moved);
            self.raise_leaf(index, moved);
        } else {
            let parent = self.raise_leaf(index, moved);
            self.raise_from(parent, moved);
        }
    }
}
