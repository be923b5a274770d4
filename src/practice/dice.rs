//! Seeded draws that are the same on every machine. Printed sheets depend on every line of this.

use std::hash::{BuildHasher, RandomState};
use std::ops::RangeInclusive;

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

/// A drawn seed is short enough to read out.
const SEEDS: u64 = 1_000_000;

pub(super) struct Dice(ChaCha8Rng);

/// One that differs from run to run.
pub(crate) fn fresh_seed() -> u64 {
    RandomState::new().hash_one(()) % SEEDS
}

impl Dice {
    /// Each `purpose`, of which 24 bytes count, has draws of its own.
    pub(super) fn new(seed: u64, purpose: &str) -> Self {
        let mut key = [0; 32];
        let bytes = seed.to_le_bytes().into_iter().chain(purpose.bytes());
        for (place, byte) in key.iter_mut().zip(bytes) {
            *place = byte;
        }
        Self(ChaCha8Rng::from_seed(key))
    }

    pub(super) fn seed(&mut self) -> u64 {
        self.0.next_u64() % SEEDS
    }

    pub(super) fn below(&mut self, limit: usize) -> usize {
        (self.0.next_u64() % limit as u64) as usize
    }

    pub(super) fn within(&mut self, range: RangeInclusive<usize>) -> usize {
        range.start() + self.below(range.end() - range.start() + 1)
    }

    pub(super) fn one_of<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    pub(super) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }

    /// `count` numbers above 0 that add up to `total`.
    pub(super) fn split(&mut self, total: usize, count: usize) -> Vec<usize> {
        let mut cuts = vec![0, total];
        while cuts.len() <= count {
            let cut = self.below(total);
            if !cuts.contains(&cut) {
                cuts.push(cut);
            }
        }
        cuts.sort_unstable();
        cuts.windows(2).map(|ends| ends[1] - ends[0]).collect()
    }
}
