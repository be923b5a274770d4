//! A source's weights as whole frequencies, for methods that reckon in integers.

use std::sync::{Arc, OnceLock};

use dashu_int::UBig;

use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{Error, Number, Result, Symbol};
use crate::coding_core::explain::{Picture, Room};
use crate::coding_core::source::{Source, Weights};

pub(crate) struct Frequencies {
    weights: Arc<Weights>,
    /// What each weight is divided by.
    factor: UBig,
    total: u64,
    /// The sum before each symbol, and last the total. Testing whether a method fits needs none.
    starts: OnceLock<Vec<u64>>,
}

/// A symbol's part of the total: the textbook's c, f and T.
#[derive(Clone, Copy)]
pub(crate) struct Share {
    pub start: u64,
    pub size: u64,
    pub total: u64,
}

impl Frequencies {
    /// The weights as typed if they are whole, and otherwise the least whole numbers in their
    /// ratio. `method` is refused if they add up to more than `most`.
    pub(crate) fn of(source: &Source, method: &'static str, most: u64) -> Result<Self> {
        let weights = source.weights(None).clone();
        let factor = if weights.are_counts {
            UBig::ONE
        } else {
            weights.common_factor()
        };
        let total = u64::try_from(&weights.total / &factor).ok();
        let Some(total) = total.filter(|&total| total <= most) else {
            let cause = format!(
                "needs whole frequencies that add up to at most {}",
                grouped(most)
            );
            return Err(Error::misfit(method, cause).with_mend("round the weights"));
        };
        Ok(Self {
            weights,
            factor,
            total,
            starts: OnceLock::new(),
        })
    }

    fn starts(&self) -> &[u64] {
        self.starts.get_or_init(|| {
            let mut starts = vec![0];
            for weight in &self.weights.each {
                // None is above the total, which fits.
                let frequency = u64::try_from(weight / &self.factor).unwrap_or(self.total);
                starts.push(starts[starts.len() - 1] + frequency);
            }
            starts
        })
    }

    pub(crate) fn total(&self) -> u64 {
        self.total
    }

    pub(crate) fn share(&self, symbol: Symbol) -> Share {
        let start = self.starts()[symbol as usize];
        Share {
            start,
            size: self.starts()[symbol as usize + 1] - start,
            total: self.total(),
        }
    }

    /// The symbol that owns a slot below the total.
    pub(crate) fn owner(&self, slot: u64) -> Symbol {
        self.starts().partition_point(|&start| start <= slot) as Symbol - 1
    }

    pub(crate) fn introduction(&self) -> String {
        format!(
            "Each symbol has a whole frequency f, and c is the sum of those before it. Their total \
             is T = {}.",
            self.total()
        )
    }

    pub(crate) fn table(&self, source: &Source, room: Room) -> Picture {
        room.table(&["symbol", "f", "c"], source.len(), 0..0, |row| {
            let Share { start, size, .. } = self.share(row as Symbol);
            let name = source.alphabet.label(row as Symbol);
            vec![
                name.into(),
                Number::from(size).into(),
                Number::from(start).into(),
            ]
        })
    }
}
