//! The coder's low and high, and how they are narrowed and rescaled.

use crate::coding_core::families::message::Share;

#[derive(Clone, Copy)]
pub(super) struct Registers {
    pub low: u64,
    pub high: u64,
    /// Bits that wait for the next one sent, and will be its opposite.
    pub pending: usize,
    pub precision: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Rescaling {
    /// In the lower half.
    E1,
    /// In the upper half.
    E2,
    /// In the middle two quarters.
    E3,
}

/// A symbol's turn: all else follows from these.
#[derive(Clone, Copy)]
pub(super) struct Turn {
    pub before: Registers,
    pub share: Share,
}

impl Rescaling {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::E1 => "E1",
            Self::E2 => "E2",
            Self::E3 => "E3",
        }
    }

    /// What it makes of a number in the interval, with `bit` coming in at the low end.
    pub(super) fn apply(self, number: u64, bit: u8, precision: usize) -> u64 {
        let half = 1 << (precision - 1);
        let taken = match self {
            Self::E1 => 0,
            Self::E2 => half,
            Self::E3 => half / 2,
        };
        2 * (number - taken) + u64::from(bit)
    }
}

impl Registers {
    pub(super) fn new(precision: usize) -> Self {
        Self {
            low: 0,
            high: (1 << precision) - 1,
            pending: 0,
            precision,
        }
    }

    pub(super) fn range(self) -> u64 {
        self.high - self.low + 1
    }

    pub(super) fn narrowed(self, Share { start, size, total }: Share) -> Self {
        let part =
            |sum: u64| (u128::from(self.range()) * u128::from(sum) / u128::from(total)) as u64;
        Self {
            low: self.low + part(start),
            high: self.low + part(start + size) - 1,
            ..self
        }
    }

    /// Which of `total` slots a tag in the interval falls in.
    pub(super) fn slot(self, tag: u64, total: u64) -> u64 {
        ((u128::from(tag - self.low + 1) * u128::from(total) - 1) / u128::from(self.range())) as u64
    }

    /// Makes the first rescaling that applies, if one does, and appends the bits that it sends.
    pub(super) fn rescale(&mut self, sent: &mut Vec<u8>) -> Option<Rescaling> {
        let quarter = 1 << (self.precision - 2);
        let rescaling = if self.high < 2 * quarter {
            self.send(0, sent);
            Rescaling::E1
        } else if self.low >= 2 * quarter {
            self.send(1, sent);
            Rescaling::E2
        } else if self.low >= quarter && self.high < 3 * quarter {
            self.pending += 1;
            Rescaling::E3
        } else {
            return None;
        };
        self.low = rescaling.apply(self.low, 0, self.precision);
        self.high = rescaling.apply(self.high, 1, self.precision);
        Some(rescaling)
    }

    fn send(&mut self, bit: u8, sent: &mut Vec<u8>) {
        sent.push(bit);
        sent.extend(std::iter::repeat_n(1 - bit, self.pending));
        self.pending = 0;
    }

    /// All the bits of low, with the pending ones after the first.
    pub(super) fn last_bits(mut self) -> Vec<u8> {
        let mut sent = Vec::new();
        for place in (0..self.precision).rev() {
            self.send((self.low >> place & 1) as u8, &mut sent);
        }
        sent
    }
}

/// A rescaling, with what it leaves and what it sends.
pub(super) struct Doubling {
    pub rescaling: Rescaling,
    pub after: Registers,
    pub sent: Vec<u8>,
}

impl Turn {
    pub(super) fn narrowed(self) -> Registers {
        self.before.narrowed(self.share)
    }

    /// Once it is rescaled.
    pub(super) fn after(self) -> Registers {
        self.doublings()
            .last()
            .map_or(self.narrowed(), |last| last.after)
    }

    pub(super) fn doublings(self) -> Vec<Doubling> {
        let mut after = self.narrowed();
        let next = || {
            let mut sent = Vec::new();
            let rescaling = after.rescale(&mut sent)?;
            Some(Doubling {
                rescaling,
                after,
                sent,
            })
        };
        std::iter::from_fn(next).collect()
    }
}
