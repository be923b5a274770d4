//! A source's weights as whole frequencies, for methods that reckon in integers.

use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{Error, Number, Result, Symbol};
use crate::coding_core::explain::{Picture, Room};
use crate::coding_core::source::Source;

pub(crate) struct Frequencies {
    /// The sum before each symbol, and last the total.
    starts: Vec<u64>,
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
        let typed = source.weights(None);
        let reduced = (!typed.are_counts).then(|| typed.reduced());
        let weights = reduced.as_ref().unwrap_or(typed);
        let fits = weights.total <= most.into();
        let Some(each) = weights.as_u64s(0..source.len() as u32).filter(|_| fits) else {
            let cause = format!(
                "needs whole frequencies that add up to at most {}",
                grouped(most)
            );
            return Err(Error::misfit(method, cause).with_mend("round the weights"));
        };
        let mut starts = vec![0];
        for frequency in each {
            starts.push(starts[starts.len() - 1] + frequency);
        }
        Ok(Self { starts })
    }

    pub(crate) fn total(&self) -> u64 {
        self.starts[self.starts.len() - 1]
    }

    pub(crate) fn share(&self, symbol: Symbol) -> Share {
        let start = self.starts[symbol as usize];
        Share {
            start,
            size: self.starts[symbol as usize + 1] - start,
            total: self.total(),
        }
    }

    /// The symbol that owns a slot below the total.
    pub(crate) fn owner(&self, slot: u64) -> Symbol {
        self.starts.partition_point(|&start| start <= slot) as Symbol - 1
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
