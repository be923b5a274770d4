//! Codes a file by a range coder with a fixed model: the file's own counts, or a design's source.

use super::range_coder::{RangeDecoder, RangeEncoder};
use crate::coding_core::base::{Progress, Result, Symbol};
use crate::coding_core::families::files::{
    FileCoder, FileCoderSpec, Letter, PRECISION, RoundedShares, SymbolCounts,
};
use crate::coding_core::source::{Source, Weights, in_context};

pub(crate) const CODER: FileCoderSpec = FileCoderSpec::of_symbols("range", 5, build, build);

/// A fixed distribution, for the range coder.
struct Frequencies(RoundedShares);

impl Frequencies {
    fn new(weights: &Weights) -> Self {
        Self(RoundedShares::new(weights))
    }

    #[inline(always)]
    fn write(&self, symbol: usize, encoder: &mut RangeEncoder) {
        let slice = self.0.of(symbol);
        encoder.narrow(encoder.range >> PRECISION, slice.start, slice.size.max(1));
    }

    #[inline(always)]
    fn read(&self, decoder: &mut RangeDecoder) -> usize {
        let unit = decoder.range >> PRECISION;
        let slice = self
            .0
            .holding((decoder.offset / unit).min((1 << PRECISION) - 1) as u32);
        decoder.narrow(unit, slice.start, slice.size);
        slice.symbol as usize
    }
}

struct CountedRange {
    model: Frequencies,
    table_bits: u64,
}

fn build<L: Letter>(counts: &SymbolCounts, _: &Progress) -> Result<Box<dyn FileCoder<L>>> {
    Ok(Box::new(CountedRange {
        model: Frequencies::new(&counts.weights()),
        table_bits: counts.counts_bits(),
    }))
}

impl<L: Letter> FileCoder<L> for CountedRange {
    fn table_bits(&self) -> u64 {
        self.table_bits
    }

    fn encode(&mut self, block: &[L], payload: &mut Vec<u8>) -> Result<u64> {
        let mut encoder = RangeEncoder::new(payload);
        for letter in block {
            self.model.write(letter.index(), &mut encoder);
        }
        Ok(encoder.finish())
    }

    fn decode(&mut self, payload: &[u8], block: &mut [L]) -> Result<()> {
        let mut decoder = RangeDecoder::new(payload);
        block.fill_with(|| L::of(self.model.read(&mut decoder)));
        Ok(())
    }

    fn note(&self) -> String {
        "arithmetic coding, with the counts sent as a table".to_owned()
    }
}

pub(crate) struct SourceRange {
    source: Source,
    /// Without a context, and then after each.
    models: Vec<Frequencies>,
}

impl SourceRange {
    pub(crate) fn new(source: &Source) -> Self {
        let models = source
            .contexts()
            .map(|context| Frequencies::new(source.weights(context)));
        Self {
            source: source.clone(),
            models: models.collect(),
        }
    }

    fn model(&self, context: Option<Symbol>) -> &Frequencies {
        let own = context.and_then(|context| self.models.get(context as usize + 1));
        own.unwrap_or(&self.models[0])
    }
}

impl FileCoder<Symbol> for SourceRange {
    fn table_bits(&self) -> u64 {
        0
    }

    fn encode(&mut self, block: &[Symbol], payload: &mut Vec<u8>) -> Result<u64> {
        self.source.validate_message(block)?;
        let mut encoder = RangeEncoder::new(payload);
        for (context, symbol) in in_context(block) {
            self.model(context).write(symbol as usize, &mut encoder);
        }
        Ok(encoder.finish())
    }

    fn decode(&mut self, payload: &[u8], block: &mut [Symbol]) -> Result<()> {
        let mut decoder = RangeDecoder::new(payload);
        let mut context = None;
        for symbol in block {
            *symbol = self.model(context).read(&mut decoder) as Symbol;
            context = Some(*symbol);
        }
        Ok(())
    }

    fn note(&self) -> String {
        "arithmetic coding, by the weights of the source".to_owned()
    }
}
