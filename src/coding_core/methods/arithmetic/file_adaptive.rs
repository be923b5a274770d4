//! A range coder that learns the counts as it goes.

use super::range_coder::{RangeDecoder, RangeEncoder};
use crate::coding_core::base::{Progress, Result, RunningSums};
use crate::coding_core::families::files::{
    FileCoder, FileCoderSpec, Letter, PRECISION, SymbolCounts,
};

pub(crate) const CODER: FileCoderSpec =
    FileCoderSpec::of_symbols("range-adaptive", 6, build, build);

/// What one occurrence adds; every symbol starts at 1, so those never seen soon cost little.
const STEP: i32 = 8;

/// Counts that grow with each symbol coded. They are halved when they reach their ceiling.
#[derive(Clone)]
pub(crate) struct LearntCounts {
    sums: RunningSums,
    ceiling: u32,
}

impl LearntCounts {
    /// A lower ceiling forgets sooner. It is at most 2 to the coder's precision.
    pub(crate) fn new(symbols: usize, ceiling: u32) -> Self {
        Self {
            sums: RunningSums::new(vec![1; symbols]),
            ceiling,
        }
    }

    #[inline(always)]
    pub(crate) fn encode(&mut self, symbol: usize, encoder: &mut RangeEncoder) {
        let unit = encoder.range / u64::from(self.sums.total());
        encoder.narrow(unit, self.sums.before(symbol), self.sums.counts()[symbol]);
        self.count(symbol);
    }

    #[inline(always)]
    pub(crate) fn decode(&mut self, decoder: &mut RangeDecoder) -> usize {
        let total = u64::from(self.sums.total());
        let unit = decoder.range / total;
        let share = (decoder.offset / unit).min(total - 1);
        let (symbol, start) = self.sums.find(share as u32);
        decoder.narrow(unit, start, self.sums.counts()[symbol]);
        self.count(symbol);
        symbol
    }

    #[inline(always)]
    fn count(&mut self, symbol: usize) {
        self.sums.add(symbol, STEP);
        if self.sums.total() >= self.ceiling {
            self.halve();
        }
    }

    #[cold]
    fn halve(&mut self) {
        let halves = self.sums.counts().iter().map(|count| count.div_ceil(2));
        self.sums = RunningSums::new(halves.collect());
    }
}

struct AdaptiveRange {
    encoder: LearntCounts,
    decoder: LearntCounts,
    table_bits: u64,
}

fn build<L: Letter>(counts: &SymbolCounts, _: &Progress) -> Result<Box<dyn FileCoder<L>>> {
    let model = LearntCounts::new(counts.each.len(), 1 << PRECISION);
    Ok(Box::new(AdaptiveRange {
        encoder: model.clone(),
        decoder: model,
        table_bits: counts.spelling_bits(),
    }))
}

impl<L: Letter> FileCoder<L> for AdaptiveRange {
    fn table_bits(&self) -> u64 {
        self.table_bits
    }

    fn encode(&mut self, block: &[L], payload: &mut Vec<u8>) -> Result<u64> {
        let mut encoder = RangeEncoder::new(payload);
        for letter in block {
            self.encoder.encode(letter.index(), &mut encoder);
        }
        Ok(encoder.finish())
    }

    fn decode(&mut self, payload: &[u8], block: &mut [L]) -> Result<()> {
        let mut decoder = RangeDecoder::new(payload);
        for letter in block {
            *letter = L::of(self.decoder.decode(&mut decoder));
        }
        Ok(())
    }

    fn note(&self) -> String {
        "arithmetic coding that learns the counts on the way".to_owned()
    }
}
