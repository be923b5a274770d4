//! Each symbol's slice of the unit interval: narrowing by a message, and the way back.

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use super::interval::Interval;
use crate::coding_core::base::limits::{self, TRACED_SYMBOLS};
use crate::coding_core::base::text::{counted, grouped};
use crate::coding_core::base::{
    Error, ErrorKind, Progress, Remedy, Result, Symbol, long_binary_value,
};
use crate::coding_core::explain::InContext;
use crate::coding_core::source::{Source, Sums};

/// Leading bits from which the decoder guesses a batch of symbols.
const GUESS_BITS: usize = 1024;
/// The most symbols in a batch.
const BATCH: usize = 256;

/// Where each symbol's slice starts, in the smallest integers: without a context, then after each.
pub(crate) struct Slices(Vec<Sums>);

/// The point above/below of [0, 1), seen from inside the current interval.
struct Tag {
    above: UBig,
    below: UBig,
}

impl Tag {
    fn enter(&mut self, inner: &Interval) {
        self.above = &self.above * &inner.whole - &inner.low * &self.below;
        self.below *= &inner.size;
    }

    /// Shorter fractions on either side of this one.
    fn bounds(&self, dropped_bits: usize) -> [Self; 2] {
        let above = &self.above >> dropped_bits;
        let below = &self.below >> dropped_bits;
        [
            Self {
                above: above.clone(),
                below: &below + 1u8,
            },
            Self {
                above: above + 1u8,
                below,
            },
        ]
    }
}

impl Slices {
    pub(crate) fn new(source: &Source) -> Self {
        let starts = |context| Sums::in_source_order(&source.reduced_weights(context));
        Self(source.contexts().map(starts).collect())
    }

    fn starts(&self, context: Option<Symbol>) -> &Sums {
        let own = context.and_then(|context| self.0.get(context as usize + 1));
        own.unwrap_or(&self.0[0])
    }

    pub(crate) fn of(&self, InContext { symbol, context }: InContext) -> Interval {
        let starts = self.starts(context);
        let low = starts.before(symbol as usize);
        Interval {
            size: starts.before(symbol as usize + 1) - &low,
            low,
            whole: starts.total(),
        }
    }

    /// The most bits that one symbol adds to an interval's denominator.
    pub(crate) fn bits_per_symbol(&self) -> usize {
        self.0
            .iter()
            .map(|starts| starts.total().bit_len())
            .fold(1, usize::max)
    }

    pub(crate) fn validate_length(&self, length: usize) -> Result<()> {
        let limit = if length > TRACED_SYMBOLS {
            format!("the limit is {}", grouped(TRACED_SYMBOLS))
        } else if !limits::weights_fit(3 * length, self.bits_per_symbol()) {
            limits::weights_limit()
        } else {
            return Ok(());
        };
        let symbols = counted(length, "symbol");
        let cause =
            format!("a message of {symbols} is too long for exact arithmetic coding: {limit}");
        Err(Error::new(ErrorKind::Limit, cause).with_remedy(Remedy::UseRangeCoder))
    }

    /// Neighbours are joined in pairs, round by round, so that long numbers meet only near the end.
    pub(crate) fn interval(
        &self,
        mut context: Option<Symbol>,
        message: &[Symbol],
        progress: &Progress,
    ) -> Result<Interval> {
        let mut parts = Vec::with_capacity(message.len());
        for &symbol in message {
            parts.push(self.of(InContext { symbol, context }));
            context = Some(symbol);
        }
        while parts.len() > 1 {
            let mut joined = Vec::with_capacity(parts.len().div_ceil(2));
            for pair in parts.chunks(2) {
                progress.check()?;
                joined.push(match pair {
                    [outer, inner] => outer.narrowed(inner),
                    _ => pair[0].clone(),
                });
            }
            parts = joined;
        }
        Ok(parts.pop().unwrap_or(Interval::UNIT))
    }

    /// Reads `digits` as a binary fraction.
    pub(crate) fn decode(
        &self,
        digits: &[u8],
        length: usize,
        progress: &Progress,
    ) -> Result<Vec<Symbol>> {
        self.decode_fraction(
            long_binary_value(digits),
            UBig::ONE << digits.len(),
            length,
            progress,
        )
    }

    /// Of a fraction below 1. Most symbols are guessed with short numbers, so the long ones move
    /// once per batch.
    pub(crate) fn decode_fraction(
        &self,
        above: UBig,
        below: UBig,
        length: usize,
        progress: &Progress,
    ) -> Result<Vec<Symbol>> {
        let mut tag = Tag { above, below };
        let mut symbols: Vec<Symbol> = Vec::with_capacity(length);
        while symbols.len() < length {
            progress.report(symbols.len(), length)?;
            let context = symbols.last().copied();
            let batch = self.certain_symbols(context, &tag, BATCH.min(length - symbols.len()));
            if batch.is_empty() {
                let symbol = self.step(context, &mut tag);
                debug_assert!(symbol.is_some(), "the tag itself stays below 1");
                symbols.push(symbol.unwrap_or(0));
            } else {
                tag.enter(&self.interval(context, &batch, progress)?);
                symbols.extend(batch);
            }
        }
        Ok(symbols)
    }

    /// The next symbols, as far as a lower and an upper bound of the tag agree on them.
    fn certain_symbols(&self, mut context: Option<Symbol>, tag: &Tag, most: usize) -> Vec<Symbol> {
        let kept_bits = GUESS_BITS + self.bits_per_symbol();
        let Some(dropped_bits) = tag.below.bit_len().checked_sub(kept_bits) else {
            return Vec::new();
        };
        let [mut lower, mut upper] = tag.bounds(dropped_bits);
        let mut symbols = Vec::new();
        while symbols.len() < most
            && let Some(symbol) = self.step(context, &mut lower)
            && self.step(context, &mut upper) == Some(symbol)
        {
            symbols.push(symbol);
            context = Some(symbol);
        }
        symbols
    }

    /// The symbol whose slice holds the tag, into which the tag then moves; `None` from 1 on.
    fn step(&self, context: Option<Symbol>, tag: &mut Tag) -> Option<Symbol> {
        let starts = self.starts(context);
        let scaled = &tag.above * starts.total() / &tag.below;
        let next = starts.reaching(&(scaled + 1u8), 0..starts.count() + 1);
        let symbol = (next <= starts.count()).then(|| next as Symbol - 1)?;
        tag.enter(&self.of(InContext { symbol, context }));
        Some(symbol)
    }
}
