//! What the two ways of updating share.
//!
//! Places are the textbook's numbers turned round: the root is 0, and weights never rise from one
//! place to the next. Siblings are neighbours, the 1 branch first. NYT is last.

use crate::coding_core::base::Symbol;

pub(super) type Place = usize;

pub(super) const ROOT: Place = 0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Content {
    /// "Not yet transmitted": the way out for a new symbol.
    Nyt,
    Leaf(Symbol),
    /// With the place of its 1 branch. Its 0 branch is the next.
    Inner(Place),
}

/// A node went from one place to another.
#[derive(Clone, Copy)]
pub(super) struct Shift {
    pub from: Place,
    pub to: Place,
    /// If not, the nodes between each moved one place down.
    pub is_swap: bool,
}

pub(super) trait GrowingTree: Clone + Default + Send + Sync + 'static {
    const NAME: &str;
    /// The update, for the steps.
    const RULE: &str;

    fn len(&self) -> usize;

    fn content(&self, place: Place) -> Content;

    fn weight(&self, place: Place) -> usize;

    /// Of any place but the root.
    fn parent(&self, place: Place) -> Place;

    fn leaf(&self, symbol: Symbol) -> Option<Place>;

    /// Counts one more of a symbol, and tells of each node that moves.
    fn update(&mut self, symbol: Symbol, moved: &mut impl FnMut(Shift));

    fn nyt(&self) -> Place {
        self.len() - 1
    }

    /// A place, and those above it up to the root's child.
    fn climb(&self, place: Place) -> impl Iterator<Item = Place> {
        let up = |&place: &Place| (place != ROOT).then(|| self.parent(place));
        std::iter::successors(Some(place), up).take_while(|&place| place != ROOT)
    }

    fn path(&self, place: Place) -> Vec<u8> {
        let mut digits: Vec<u8> = self.climb(place).map(|place| (place % 2) as u8).collect();
        digits.reverse();
        digits
    }
}
