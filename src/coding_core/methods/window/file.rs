//! LZSS on the bytes of a file: a window of 64 KiB, and lengths in Elias's gamma code.

use super::matcher::Match;
use crate::coding_core::base::{BitReader, BitWriter, Result, shared_length};
use crate::coding_core::families::files::{FileCoder, FileCoderSpec, Finds, damaged};

pub(super) const CODER: FileCoderSpec =
    FileCoderSpec::of_bytes("lzss", 10, |_, _| Ok(Box::new(Lzss)))
        .block_by_block()
        .finding(Finds::Repeats);

const OFFSET_BITS: u32 = 16;
const WINDOW: usize = 1 << OFFSET_BITS;
const MIN_MATCH: usize = 3;
const MAX_MATCH: usize = 1 << 14;
const HASH_BITS: u32 = 16;
/// The most earlier places that are tried for a match.
const TRIES: usize = 32;
const NONE: u32 = u32::MAX;

struct Lzss;

/// For each position, the last one before it that starts with bytes of the same hash.
fn earlier_alike(block: &[u8]) -> Vec<u32> {
    let mut latest = vec![NONE; 1 << HASH_BITS];
    let mut earlier = vec![NONE; block.len()];
    for (position, start) in block.windows(MIN_MATCH).enumerate() {
        let key = u32::from_le_bytes([start[0], start[1], start[2], 0]);
        let hash = key.wrapping_mul(0x9E37_79B1) >> (u32::BITS - HASH_BITS);
        earlier[position] = std::mem::replace(&mut latest[hash as usize], position as u32);
    }
    earlier
}

fn long_match(block: &[u8], earlier: &[u32], position: usize) -> Match {
    let ahead = &block[position..block.len().min(position + MAX_MATCH)];
    let mut best = Match::default();
    let mut start = earlier[position];
    for _ in 0..TRIES {
        if start == NONE || position - start as usize > WINDOW || best.length == ahead.len() {
            break;
        }
        let known = &block[start as usize..];
        if known[best.length] == ahead[best.length] {
            let length = shared_length(ahead, known);
            if length > best.length {
                best = Match {
                    offset: position - start as usize,
                    length,
                };
            }
        }
        start = earlier[start as usize];
    }
    best
}

impl FileCoder<u8> for Lzss {
    fn table_bits(&self) -> u64 {
        0
    }

    fn encode(&mut self, block: &[u8], payload: &mut Vec<u8>) -> Result<u64> {
        let earlier = earlier_alike(block);
        let mut writer = BitWriter::new(payload);
        let mut position = 0;
        while position < block.len() {
            let Match { offset, length } = long_match(block, &earlier, position);
            if length < MIN_MATCH {
                writer.put(block[position].into(), 1 + u8::BITS);
                position += 1;
                continue;
            }
            writer.put(1 << OFFSET_BITS | (offset - 1) as u64, 1 + OFFSET_BITS);
            let number = (length - MIN_MATCH + 1) as u64;
            writer.put(number, 2 * number.ilog2() + 1);
            position += length;
        }
        Ok(writer.finish())
    }

    fn decode(&mut self, payload: &[u8], block: &mut [u8]) -> Result<()> {
        let mut reader = BitReader::new(payload);
        let mut position = 0;
        while position < block.len() {
            if reader.take(1) == 0 {
                block[position] = reader.take(u8::BITS) as u8;
                position += 1;
                continue;
            }
            let offset = reader.take(OFFSET_BITS) as usize + 1;
            let zeros = reader.peek().leading_zeros().min(MAX_MATCH.ilog2());
            let end = position + reader.take(2 * zeros + 1) as usize + MIN_MATCH - 1;
            if offset > position || end > block.len() {
                return Err(damaged());
            }
            for at in position..end {
                block[at] = block[at - offset];
            }
            position = end;
        }
        Ok(())
    }

    fn note(&self) -> String {
        "pointers into the last 64 KiB, with no entropy coding of them".to_owned()
    }
}
