//! Counts whose running sums stay quick to find as they change: a Fenwick tree.

#[derive(Clone)]
pub(crate) struct RunningSums {
    counts: Vec<u32>,
    /// Place i holds the sum of the `lowest_bit(i)` counts that end before i.
    sums: Vec<u32>,
    total: u32,
}

impl RunningSums {
    pub(crate) fn new(counts: Vec<u32>) -> Self {
        let mut sums = vec![0; counts.len().next_power_of_two() + 1];
        sums[1..=counts.len()].copy_from_slice(&counts);
        for at in 1..sums.len() {
            let sum = sums[at];
            if let Some(above) = sums.get_mut(at + lowest_bit(at)) {
                *above += sum;
            }
        }
        Self {
            total: counts.iter().sum(),
            counts,
            sums,
        }
    }

    pub(crate) fn counts(&self) -> &[u32] {
        &self.counts
    }

    pub(crate) fn total(&self) -> u32 {
        self.total
    }

    /// The sum of the counts before `index`.
    #[inline]
    pub(crate) fn before(&self, index: usize) -> u32 {
        let mut sum = 0;
        let mut at = index;
        while at > 0 {
            sum += self.sums[at];
            at -= lowest_bit(at);
        }
        sum
    }

    /// The index whose slice holds `share`, and that slice's start. `share` is below the total.
    #[inline]
    pub(crate) fn find(&self, share: u32) -> (usize, u32) {
        let mut index = 0;
        let mut start = 0;
        let mut stride = (self.sums.len() - 1) / 2;
        while stride > 0 {
            let further = start + self.sums[index + stride];
            if further <= share {
                index += stride;
                start = further;
            }
            stride /= 2;
        }
        (index, start)
    }

    #[inline]
    pub(crate) fn add(&mut self, index: usize, change: i32) {
        self.counts[index] = self.counts[index].wrapping_add_signed(change);
        self.total = self.total.wrapping_add_signed(change);
        let mut at = index + 1;
        while let Some(sum) = self.sums.get_mut(at) {
            *sum = sum.wrapping_add_signed(change);
            at += lowest_bit(at);
        }
    }
}

fn lowest_bit(at: usize) -> usize {
    at & at.wrapping_neg()
}
