//! Faller, Gallager and Knuth's update.

use hashbrown::HashMap;

use super::tree::{Content, GrowingTree, Place, ROOT, Shift};
use crate::coding_core::base::Symbol;

#[derive(Clone)]
pub(super) struct Fgk {
    contents: Vec<Content>,
    weights: Vec<usize>,
    /// Of each pair of siblings.
    parents: Vec<Place>,
    leaves: HashMap<Symbol, Place>,
}

impl Default for Fgk {
    fn default() -> Self {
        Self {
            contents: vec![Content::Nyt],
            weights: vec![0],
            parents: Vec::new(),
            leaves: HashMap::new(),
        }
    }
}

impl Fgk {
    /// Returns the place of the new leaf.
    fn split_nyt(&mut self, symbol: Symbol) -> Place {
        let old = self.nyt();
        self.contents[old] = Content::Inner(old + 1);
        self.contents.extend([Content::Leaf(symbol), Content::Nyt]);
        self.weights.extend([0, 0]);
        self.parents.push(old);
        self.leaves.insert(symbol, old + 1);
        old + 1
    }

    /// The highest node of the same weight, other than the parent.
    fn leader(&self, place: Place) -> Place {
        let first = self.weights[..place].partition_point(|&weight| weight > self.weights[place]);
        first + usize::from(first == self.parent(place))
    }

    fn swap(&mut self, one: Place, other: Place) {
        self.contents.swap(one, other);
        for place in [one, other] {
            match self.contents[place] {
                Content::Leaf(symbol) => _ = self.leaves.insert(symbol, place),
                Content::Inner(child) => self.parents[child / 2] = place,
                Content::Nyt => {}
            }
        }
    }
}

impl GrowingTree for Fgk {
    const NAME: &str = "FGK";
    const RULE: &str = "From the leaf up, swap each node with the highest-numbered one of equal \
                        weight, other than its parent. Then add 1 to its weight.";

    fn len(&self) -> usize {
        self.contents.len()
    }

    fn content(&self, place: Place) -> Content {
        self.contents[place]
    }

    fn weight(&self, place: Place) -> usize {
        self.weights[place]
    }

    fn parent(&self, place: Place) -> Place {
        self.parents[(place - 1) / 2]
    }

    fn leaf(&self, symbol: Symbol) -> Option<Place> {
        self.leaves.get(&symbol).copied()
    }

    fn update(&mut self, symbol: Symbol, moved: &mut impl FnMut(Shift)) {
        let mut place = self.leaf(symbol).unwrap_or_else(|| self.split_nyt(symbol));
        while place != ROOT {
            let leader = self.leader(place);
            if leader != place {
                self.swap(place, leader);
                moved(Shift {
                    from: place,
                    to: leader,
                    is_swap: true,
                });
            }
            self.weights[leader] += 1;
            place = self.parent(leader);
        }
        self.weights[ROOT] += 1;
    }
}
