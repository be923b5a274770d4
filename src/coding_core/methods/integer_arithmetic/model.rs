//! The frequencies that the coder goes by, and the precision that they need.

use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{ErrorKind, Result, RunningSums, Symbol, bits_for};
use crate::coding_core::families::message::{Frequencies, Share};
use crate::coding_core::families::{Key, OptionKind, OptionSpec, Settings};
use crate::coding_core::source::Source;

pub(super) const NAME: &str = "integer-arithmetic";
const MOST_BITS: usize = 62;
/// The interval never falls below a quarter, so two bits more than T has give every symbol room.
const SPARE_BITS: usize = 2;

pub(crate) static PRECISION: Key<Option<usize>> = Key {
    spec: OptionSpec {
        name: "precision",
        help: "The bits m of low and high; by default the least that works",
        kind: OptionKind::OptionalCount {
            least: 2,
            unset: "auto",
        },
    },
    default: None,
};

pub(crate) static ADAPTIVE: Key<bool> = Key::switch(
    "adaptive",
    "Start every frequency at 1, and count the symbols as they come",
);

pub(super) struct Model {
    pub source: Source,
    /// `None` if they are learnt.
    pub frequencies: Option<Frequencies>,
    precision: Option<usize>,
}

/// The frequencies at a point of a message.
pub(super) enum Counts<'a> {
    Fixed(&'a Frequencies),
    Learnt(RunningSums),
}

impl Model {
    pub(super) fn new(source: &Source, settings: &Settings) -> Result<Self> {
        let fixed = || Frequencies::of(source, NAME, 1 << (MOST_BITS - SPARE_BITS));
        let model = Self {
            source: source.clone(),
            frequencies: (!settings.get(&ADAPTIVE)).then(fixed).transpose()?,
            precision: settings.get(&PRECISION),
        };
        model.precision(0)?;
        Ok(model)
    }

    /// The largest total during a message of this length.
    pub(super) fn total(&self, length: usize) -> usize {
        self.frequencies
            .as_ref()
            .map_or(self.source.len() + length, |fixed| fixed.total() as usize)
    }

    pub(super) fn precision(&self, length: usize) -> Result<usize> {
        let total = self.total(length);
        let least = bits_for(total) + SPARE_BITS;
        let (cause, mend) = match self.precision.unwrap_or(least) {
            asked if asked < least => (
                format!(
                    "precision {asked} is too little for a total of {}: a symbol could get no room",
                    grouped(total)
                ),
                format!("the least that works is {least}"),
            ),
            asked if asked > MOST_BITS => (
                format!("precision cannot be {asked}"),
                format!("the most is {MOST_BITS}"),
            ),
            asked => return Ok(asked),
        };
        Err(PRECISION
            .spec
            .refusal(ErrorKind::Option, cause)
            .with_mend(mend))
    }

    pub(super) fn first_counts(&self) -> Counts<'_> {
        match &self.frequencies {
            Some(fixed) => Counts::Fixed(fixed),
            None => Counts::Learnt(RunningSums::new(vec![1; self.source.len()])),
        }
    }
}

impl Counts<'_> {
    pub(super) fn total(&self) -> u64 {
        match self {
            Self::Fixed(fixed) => fixed.total(),
            Self::Learnt(sums) => sums.total().into(),
        }
    }

    pub(super) fn owner(&self, slot: u64) -> Symbol {
        match self {
            Self::Fixed(fixed) => fixed.owner(slot),
            Self::Learnt(sums) => {
                let (symbol, _) = sums.find(slot as u32);
                symbol as Symbol
            }
        }
    }

    /// A symbol's share; the symbol is then counted.
    pub(super) fn take(&mut self, symbol: Symbol) -> Share {
        match self {
            Self::Fixed(fixed) => fixed.share(symbol),
            Self::Learnt(sums) => {
                let share = Share {
                    start: sums.before(symbol as usize).into(),
                    size: sums.counts()[symbol as usize].into(),
                    total: sums.total().into(),
                };
                sums.add(symbol as usize, 1);
                share
            }
        }
    }
}
