//! An adaptive binary arithmetic coder: each bit is predicted from the bits before it, as for a fax
//! page.

use std::hint::select_unpredictable;

use super::range_coder::{RangeDecoder, RangeEncoder};
use crate::coding_core::base::{Progress, Result};
use crate::coding_core::families::files::{
    FileCoder, FileCoderSpec, Finds, PRECISION, SymbolCounts,
};

pub(crate) const CODER: FileCoderSpec =
    FileCoderSpec::of_bytes("bilevel", 9, build).finding(Finds::Context);

const CONTEXT_BITS: u32 = 10;
const CONTEXTS: usize = 1 << CONTEXT_BITS;
const WHOLE: u32 = 1 << PRECISION;
/// An estimate moves by at least 2⁻⁹ of its error, so that it keeps following the file.
const SLOWEST_SHIFT: u32 = 9;

#[derive(Clone, Copy)]
struct Estimate {
    /// Their share of `WHOLE`.
    zeros: u32,
    bits_seen: u32,
}

#[derive(Clone)]
struct BitPredictor {
    /// One for each context.
    estimates: Box<[Estimate; CONTEXTS]>,
    /// The latest bits, the newest lowest.
    context: usize,
}

impl BitPredictor {
    fn new() -> Self {
        let even = Estimate {
            zeros: WHOLE / 2,
            bits_seen: 0,
        };
        Self {
            estimates: Box::new([even; CONTEXTS]),
            context: 0,
        }
    }

    #[inline(always)]
    fn zeros(&self) -> u32 {
        self.estimates[self.context % CONTEXTS].zeros
    }

    /// Learns a bit, and returns the start and size of the slice that it had. Neither slice ever
    /// shrinks to nothing.
    #[inline(always)]
    fn take(&mut self, is_one: bool) -> (u32, u32) {
        let estimate = &mut self.estimates[self.context % CONTEXTS];
        let zeros = estimate.zeros;
        let ones = WHOLE - zeros;
        let mut shift = SLOWEST_SHIFT;
        if estimate.bits_seen + 2 < 1 << SLOWEST_SHIFT {
            shift = (estimate.bits_seen + 2).ilog2();
            estimate.bits_seen += 1;
        }
        // The better a file is coded, the less a processor can guess its bits.
        let error = select_unpredictable(is_one, zeros, ones) >> shift;
        estimate.zeros = select_unpredictable(is_one, zeros.wrapping_sub(error), zeros + error);
        self.context = self.context << 1 | usize::from(is_one);
        (
            select_unpredictable(is_one, zeros, 0),
            select_unpredictable(is_one, ones, zeros),
        )
    }
}

struct Bilevel {
    encoder: BitPredictor,
    decoder: BitPredictor,
}

fn build(_: &SymbolCounts, _: &Progress) -> Result<Box<dyn FileCoder<u8>>> {
    Ok(Box::new(Bilevel {
        encoder: BitPredictor::new(),
        decoder: BitPredictor::new(),
    }))
}

impl FileCoder<u8> for Bilevel {
    fn table_bits(&self) -> u64 {
        0
    }

    fn encode(&mut self, block: &[u8], payload: &mut Vec<u8>) -> Result<u64> {
        let mut encoder = RangeEncoder::new(payload);
        for byte in block {
            for place in (0..8).rev() {
                let (start, size) = self.encoder.take(byte >> place & 1 == 1);
                encoder.narrow(encoder.range >> PRECISION, start, size);
            }
        }
        Ok(encoder.finish())
    }

    fn decode(&mut self, payload: &[u8], block: &mut [u8]) -> Result<()> {
        let mut decoder = RangeDecoder::new(payload);
        for byte in block {
            let mut bits = 0;
            for _ in 0..8 {
                let unit = decoder.range >> PRECISION;
                let is_one = decoder.offset >= unit * u64::from(self.decoder.zeros());
                let (start, size) = self.decoder.take(is_one);
                decoder.narrow(unit, start, size);
                bits = bits << 1 | u8::from(is_one);
            }
            *byte = bits;
        }
        Ok(())
    }

    fn note(&self) -> String {
        format!("arithmetic coding of each bit, predicted from the {CONTEXT_BITS} before it")
    }
}
