//! Finds the longest match that starts in the window, and of equals the nearest.

use std::ops::Range;

use crate::coding_core::base::suffixes::{inverse, sorted_suffixes};
use crate::coding_core::base::{Symbol, shared_length};

/// Up to this size it is quickest to try every place that starts with the right symbol.
const SMALL_WINDOW: usize = 256;
const NOWHERE: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Match {
    /// 1 is the symbol before; 0 is no match.
    pub offset: usize,
    pub length: usize,
}

pub(super) struct Matcher<'a> {
    text: &'a [Symbol],
    window: usize,
    search: Search,
}

enum Search {
    Chains(Chains),
    Index(Index),
}

impl<'a> Matcher<'a> {
    /// Every symbol is below `symbols`.
    pub(super) fn new(text: &'a [Symbol], symbols: usize, window: usize) -> Self {
        let search = if window.min(text.len()) <= SMALL_WINDOW {
            Search::Chains(Chains::new(text, symbols))
        } else {
            Search::Index(Index::new(text, symbols))
        };
        Self {
            text,
            window,
            search,
        }
    }

    /// Of at most `most` symbols, which the text must have. Positions must not go back.
    pub(super) fn longest(&mut self, position: usize, most: usize) -> Match {
        let ahead = &self.text[position..position + most];
        match &mut self.search {
            Search::Chains(chains) => chains.longest(self.text, position, ahead, self.window),
            Search::Index(index) => index.longest(self.text, position, ahead, self.window),
        }
    }
}

/// For each position, the last one before it that has the same symbol.
struct Chains(Vec<u32>);

impl Chains {
    fn new(text: &[Symbol], symbols: usize) -> Self {
        let mut latest = vec![NOWHERE; symbols];
        let link = |(position, &symbol): (usize, &Symbol)| {
            std::mem::replace(&mut latest[symbol as usize], position as u32)
        };
        Self(text.iter().enumerate().map(link).collect())
    }

    fn longest(&self, text: &[Symbol], position: usize, ahead: &[Symbol], window: usize) -> Match {
        let mut best = Match::default();
        let mut start = self.0[position] as usize;
        while best.length < ahead.len()
            && (position.saturating_sub(window)..position).contains(&start)
        {
            let length = shared_length(ahead, &text[start..]);
            if length > best.length {
                best = Match {
                    offset: position - start,
                    length,
                };
            }
            start = self.0[start] as usize;
        }
        best
    }
}

/// The suffixes that start with the same symbols are neighbours in sorted order, so a tree of
/// maxima over that order gives the latest of them.
struct Index {
    sorted: Vec<u32>,
    places: Vec<u32>,
    /// One more than the latest position that has been passed, under each node; 0 for none. The
    /// leaves are the second half.
    latest: Vec<u32>,
    passed: usize,
}

impl Index {
    fn new(text: &[Symbol], symbols: usize) -> Self {
        let sorted = sorted_suffixes(text, symbols);
        Self {
            places: inverse(&sorted),
            sorted,
            latest: vec![0; 2 * text.len()],
            passed: 0,
        }
    }

    fn pass_to(&mut self, position: usize) {
        for start in self.passed..position {
            let mut node = self.sorted.len() + self.places[start] as usize;
            while node > 0 {
                self.latest[node] = start as u32 + 1;
                node /= 2;
            }
        }
        self.passed = position;
    }

    fn latest_among(&self, places: &Range<usize>) -> Option<usize> {
        let mut low = self.sorted.len() + places.start;
        let mut high = self.sorted.len() + places.end;
        let mut latest = 0;
        while low < high {
            latest = latest.max(self.latest[low]).max(self.latest[high - 1]);
            low = low.div_ceil(2);
            high /= 2;
        }
        (latest as usize).checked_sub(1)
    }

    fn longest(
        &mut self,
        text: &[Symbol],
        position: usize,
        ahead: &[Symbol],
        window: usize,
    ) -> Match {
        self.pass_to(position);
        let mut best = Match::default();
        let mut alike = 0..self.sorted.len();
        for (depth, symbol) in ahead.iter().enumerate() {
            let suffixes = &self.sorted[alike.clone()];
            let next = |&start: &u32| text.get(start as usize + depth);
            let first = suffixes.partition_point(|start| next(start) < Some(symbol));
            let end = suffixes.partition_point(|start| next(start) <= Some(symbol));
            alike = alike.start + first..alike.start + end;
            match self.latest_among(&alike).map(|start| position - start) {
                Some(offset) if offset <= window => {
                    best = Match {
                        offset,
                        length: depth + 1,
                    }
                }
                _ => break,
            }
        }
        best
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::coding_core::tests::seeded;

    fn try_each_offset(text: &[Symbol], position: usize, ahead: &[Symbol], window: usize) -> Match {
        let mut best = Match::default();
        for offset in 1..=window.min(position) {
            let length = shared_length(ahead, &text[position - offset..]);
            if length > best.length {
                best = Match { offset, length };
            }
        }
        best
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn each_search_finds_what_trying_each_offset_does(
            text in prop::collection::vec(0..3u32, 1..90),
            window in 1..100usize,
            most in 0..12usize,
        ) {
            let mut index = Index::new(&text, 3);
            let chains = Chains::new(&text, 3);
            for position in 0..text.len() {
                let ahead = &text[position..text.len().min(position + most)];
                let expected = try_each_offset(&text, position, ahead, window);
                prop_assert_eq!(index.longest(&text, position, ahead, window), expected);
                prop_assert_eq!(chains.longest(&text, position, ahead, window), expected);
            }
        }
    }
}
