//! rANS on a file, with a state of 64 bits that sheds 32 at a time.

use crate::coding_core::base::{Progress, Result};
use crate::coding_core::families::files::{
    FileCoder, FileCoderSpec, Letter, PRECISION, RoundedShares, SymbolCounts, damaged,
};

pub(super) const CODER: FileCoderSpec =
    FileCoderSpec::of_symbols("rans", 12, build, build).block_by_block();

/// The state stays at or above this.
const LEAST_STATE: u64 = 1 << 32;

struct Rans {
    shares: RoundedShares,
    table_bits: u64,
}

fn build<L: Letter>(counts: &SymbolCounts, _: &Progress) -> Result<Box<dyn FileCoder<L>>> {
    Ok(Box::new(Rans {
        shares: RoundedShares::new(&counts.weights()),
        table_bits: counts.counts_bits(),
    }))
}

impl<L: Letter> FileCoder<L> for Rans {
    fn table_bits(&self) -> u64 {
        self.table_bits
    }

    /// The block is taken last symbol first, so that it decodes in order.
    fn encode(&mut self, block: &[L], payload: &mut Vec<u8>) -> Result<u64> {
        payload.clear();
        let mut state = LEAST_STATE;
        for letter in block.iter().rev() {
            let share = self.shares.of(letter.index());
            let size = u64::from(share.size.max(1));
            if state >> (u64::BITS - PRECISION) >= size {
                payload.extend((state as u32).to_le_bytes());
                state >>= u32::BITS;
            }
            state = ((state / size) << PRECISION) + u64::from(share.start) + state % size;
        }
        payload.extend(state.to_le_bytes());
        Ok(8 * payload.len() as u64)
    }

    fn decode(&mut self, payload: &[u8], block: &mut [L]) -> Result<()> {
        let (mut rest, state) = payload.split_last_chunk().ok_or_else(damaged)?;
        let mut state = u64::from_le_bytes(*state);
        for letter in block {
            let slot = (state % (1 << PRECISION)) as u32;
            let share = self.shares.holding(slot);
            state = (state >> PRECISION) * u64::from(share.size) + u64::from(slot - share.start);
            if state < LEAST_STATE {
                let (earlier, word) = rest.split_last_chunk().ok_or_else(damaged)?;
                state = state << u32::BITS | u64::from(u32::from_le_bytes(*word));
                rest = earlier;
            }
            *letter = L::of(share.symbol as usize);
        }
        Ok(())
    }

    fn note(&self) -> String {
        "asymmetric numeral systems, with the counts sent as a table".to_owned()
    }
}
