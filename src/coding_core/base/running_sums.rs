//! Counts whose running sums stay quick to find as they change.
//!
//! It is a tree with sixteen branches at each node. Unlike in a Fenwick tree, every path has the
//! same length and a node changes in a few vector operations, so no branch is mispredicted.

use std::array::from_fn;

const BRANCH_BITS: usize = 4;
const BRANCHES: usize = 1 << BRANCH_BITS;

/// For each branch, the sum of the counts under the branches before it.
type Node = [u32; BRANCHES];

#[derive(Clone)]
pub(crate) struct RunningSums {
    counts: Vec<u32>,
    /// From the lowest up to the root's.
    levels: Vec<Vec<Node>>,
    total: u32,
}

impl RunningSums {
    pub(crate) fn new(counts: Vec<u32>) -> Self {
        let mut levels = Vec::new();
        let mut sums = counts.clone();
        while levels.is_empty() || sums.len() > 1 {
            let nodes;
            (nodes, sums) = sums.chunks(BRANCHES).map(node_and_total).unzip();
            levels.push(nodes);
        }
        Self {
            total: sums.iter().sum(),
            counts,
            levels,
        }
    }

    pub(crate) fn counts(&self) -> &[u32] {
        &self.counts
    }

    pub(crate) fn total(&self) -> u32 {
        self.total
    }

    /// The sum of the counts before `index`, which is that of a count.
    #[inline]
    pub(crate) fn before(&self, mut index: usize) -> u32 {
        let mut sum = 0;
        for level in &self.levels {
            sum += level.as_flattened()[index];
            index >>= BRANCH_BITS;
        }
        sum
    }

    /// The index whose slice holds `share`, and that slice's start. `share` is below the total.
    #[inline]
    pub(crate) fn find(&self, share: u32) -> (usize, u32) {
        let mut index = 0;
        let mut rest = share;
        for level in self.levels.iter().rev() {
            let node = &level[index];
            let reached: u32 = node.iter().map(|&start| u32::from(start <= rest)).sum();
            let branch = (reached as usize - 1) % BRANCHES;
            rest -= node[branch];
            index = index << BRANCH_BITS | branch;
        }
        (index, share - rest)
    }

    #[inline]
    pub(crate) fn add(&mut self, mut index: usize, change: i32) {
        self.counts[index] = self.counts[index].wrapping_add_signed(change);
        self.total = self.total.wrapping_add_signed(change);
        for level in &mut self.levels {
            let masks = LATER_BRANCHES[index % BRANCHES];
            index >>= BRANCH_BITS;
            let old = level[index];
            level[index] =
                from_fn(|branch| old[branch].wrapping_add_signed(change & masks[branch]));
        }
    }
}

/// For each branch, a mask that is all ones at the branches after it.
const LATER_BRANCHES: [[i32; BRANCHES]; BRANCHES] = {
    let mut masks = [[0; BRANCHES]; BRANCHES];
    let mut cell = 0;
    while cell < BRANCHES * BRANCHES {
        if cell % BRANCHES > cell / BRANCHES {
            masks[cell / BRANCHES][cell % BRANCHES] = -1;
        }
        cell += 1;
    }
    masks
};

fn node_and_total(counts: &[u32]) -> (Node, u32) {
    let mut node = [0; BRANCHES];
    let mut total = 0;
    for (branch, start) in node.iter_mut().enumerate() {
        *start = total;
        total += counts.get(branch).copied().unwrap_or(0);
    }
    (node, total)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::coding_core::tests::seeded;

    proptest! {
        #![proptest_config(seeded(60))]

        #[test]
        fn the_sums_are_those_of_plain_adding(
            mut counts in prop::collection::vec(0..3u32, 1..600),
            raised in prop::collection::vec(any::<prop::sample::Index>(), 0..20),
        ) {
            let mut sums = RunningSums::new(counts.clone());
            for index in raised {
                let index = index.index(counts.len());
                sums.add(index, 5);
                sums.add(index, -1);
                counts[index] += 4;
            }
            let mut start = 0;
            for (index, count) in counts.into_iter().enumerate() {
                prop_assert_eq!(sums.before(index), start);
                for share in start..start + count {
                    prop_assert_eq!(sums.find(share), (index, start));
                }
                start += count;
            }
            prop_assert_eq!(sums.total(), start);
        }
    }
}
