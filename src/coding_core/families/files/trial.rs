//! Runs one coder over a file: encodes each block, decodes it again, and keeps the score.

use std::time::{Duration, Instant};

use super::coder::{FileCoder, FileCoderSpec};
use super::letter::Letter;
use crate::coding_core::base::Result;

#[derive(Clone)]
pub(crate) struct TrialResult {
    pub name: &'static str,
    pub note: String,
    pub payload_bits: u64,
    pub table_bits: u64,
    pub round_trip: bool,
    pub encoding: Duration,
    pub decoding: Duration,
    /// Whether the figures are scaled up from some of the blocks.
    pub is_estimate: bool,
    /// `None` for a design's own code.
    pub spec: Option<&'static FileCoderSpec>,
}

pub(crate) struct Trial<'a, L> {
    coder: Box<dyn FileCoder<L> + 'a>,
    result: TrialResult,
    payload: Vec<u8>,
    decoded: Vec<L>,
    /// One block in so many is coded.
    stride: usize,
    blocks: usize,
    symbols: u64,
    coded_symbols: u64,
}

impl<'a, L: Letter> Trial<'a, L> {
    pub(crate) fn new(name: &'static str, coder: Box<dyn FileCoder<L> + 'a>) -> Self {
        let result = TrialResult {
            name,
            note: coder.note(),
            payload_bits: 0,
            table_bits: coder.table_bits(),
            round_trip: true,
            encoding: Duration::ZERO,
            decoding: Duration::ZERO,
            is_estimate: false,
            spec: None,
        };
        Self {
            coder,
            result,
            payload: Vec::new(),
            decoded: Vec::new(),
            stride: 1,
            blocks: 0,
            symbols: 0,
            coded_symbols: 0,
        }
    }

    /// A coder that may estimate takes one block in `stride`.
    pub(crate) fn of(
        spec: &'static FileCoderSpec,
        coder: Box<dyn FileCoder<L> + 'a>,
        stride: usize,
    ) -> Self {
        let mut trial = Self::new(spec.name, coder);
        trial.result.spec = Some(spec);
        if spec.may_estimate {
            trial.stride = stride;
        }
        trial
    }

    pub(crate) fn finish(self) -> TrialResult {
        if self.coded_symbols == self.symbols {
            return self.result;
        }
        let scale = self.symbols as f64 / self.coded_symbols as f64;
        TrialResult {
            payload_bits: (self.result.payload_bits as f64 * scale) as u64,
            encoding: self.result.encoding.mul_f64(scale),
            decoding: self.result.decoding.mul_f64(scale),
            is_estimate: true,
            ..self.result
        }
    }

    pub(crate) fn feed(&mut self, block: &[L]) -> Result<()> {
        let is_due = self.blocks.is_multiple_of(self.stride);
        self.blocks += 1;
        self.symbols += block.len() as u64;
        if !is_due {
            return Ok(());
        }
        self.coded_symbols += block.len() as u64;
        self.decoded.clear();
        self.decoded.resize(block.len(), L::default());
        let start = Instant::now();
        self.result.payload_bits += self.coder.encode(block, &mut self.payload)?;
        let middle = Instant::now();
        let is_decoded = self.coder.decode(&self.payload, &mut self.decoded).is_ok();
        self.result.decoding += middle.elapsed();
        self.result.encoding += middle - start;
        self.result.round_trip &= is_decoded && self.decoded == block;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::coding_core::families::files::coder::file_changed;

    /// Stores its block. A 7 comes back as an 8, and a 9 cannot be decoded at all.
    struct Faulty;

    impl FileCoder<u8> for Faulty {
        fn table_bits(&self) -> u64 {
            0
        }

        fn encode(&mut self, block: &[u8], payload: &mut Vec<u8>) -> Result<u64> {
            *payload = block
                .iter()
                .map(|&byte| if byte == 7 { 8 } else { byte })
                .collect();
            Ok(8 * block.len() as u64)
        }

        fn decode(&mut self, payload: &[u8], block: &mut [u8]) -> Result<()> {
            block.copy_from_slice(payload);
            if payload.contains(&9) {
                Err(file_changed())
            } else {
                Ok(())
            }
        }

        fn note(&self) -> String {
            String::new()
        }
    }

    fn round_trips(blocks: &[&[u8]]) -> bool {
        let mut trial = Trial::new("faulty", Box::new(Faulty));
        for block in blocks {
            trial.feed(block).unwrap();
        }
        trial.result.round_trip
    }

    #[test]
    fn one_block_that_does_not_come_back_fails_the_round_trip() {
        assert!(round_trips(&[&[1, 2], &[3]]));
        assert!(!round_trips(&[&[1, 7], &[3]]));
        assert!(!round_trips(&[&[1, 2], &[9], &[3]]));
    }
}
