//! A distribution rounded to whole shares, for coders of finite precision.

use crate::coding_core::base::Symbol;
use crate::coding_core::source::{Sums, Weights};

/// A model's total is at most 2 to this power.
pub(crate) const PRECISION: u32 = 24;
/// The leading bits of a share by which the decoder looks its symbol up.
const LOOKUP_BITS: u32 = 11;

/// Shares of 2²⁴, each possible symbol keeping at least one.
pub(crate) struct RoundedShares {
    starts: Vec<u32>,
    /// For each bucket of shares, the slice that it starts in.
    lookup: Box<[Shares; 1 << LOOKUP_BITS]>,
}

#[derive(Clone, Copy)]
pub(crate) struct Shares {
    pub symbol: u32,
    pub start: u32,
    pub size: u32,
}

impl Shares {
    #[inline(always)]
    fn of(symbol: usize, starts: &[u32]) -> Self {
        Self {
            symbol: symbol as u32,
            start: starts[symbol],
            size: starts[symbol + 1] - starts[symbol],
        }
    }
}

impl RoundedShares {
    pub(crate) fn new(weights: &Weights) -> Self {
        let spread = (1usize << PRECISION) - weights.possible_count;
        let sums = Sums::in_source_order(weights);
        let mut starts = vec![0];
        let mut possible = 0;
        for symbol in 0..weights.len() {
            possible += u32::from(weights.is_possible(symbol as Symbol));
            let shares = sums.before(symbol + 1) * spread / &weights.total;
            debug_assert!(shares <= spread.into());
            starts.push(u32::try_from(shares).unwrap_or(spread as u32) + possible);
        }
        let first_in = |bucket: usize| {
            let share = bucket << (PRECISION - LOOKUP_BITS);
            Shares::of(
                starts.partition_point(|&start| start as usize <= share) - 1,
                &starts,
            )
        };
        Self {
            lookup: Box::new(std::array::from_fn(first_in)),
            starts,
        }
    }

    #[inline(always)]
    pub(crate) fn of(&self, symbol: usize) -> Shares {
        Shares::of(symbol, &self.starts)
    }

    /// The slice in which a share below 2²⁴ lies.
    #[inline(always)]
    pub(crate) fn holding(&self, share: u32) -> Shares {
        let mut slice = self.lookup[(share >> (PRECISION - LOOKUP_BITS)) as usize];
        while share - slice.start >= slice.size {
            slice = self.of(slice.symbol as usize + 1);
        }
        slice
    }
}
