//! LZW on the bytes of a file, with indices that grow to 16 bits, as in Unix compress.

use crate::coding_core::base::{BitReader, BitWriter, Result, bits_for};
use crate::coding_core::families::files::{FileCoder, FileCoderSpec, Finds, damaged};

pub(super) const CODER: FileCoderSpec =
    FileCoderSpec::of_bytes("lzw", 11, |_, _| Ok(Box::new(Lzw)))
        .block_by_block()
        .finding(Finds::Repeats);

const BYTES: usize = 256;
const ENTRIES: usize = 1 << 16;
/// The table is at most a quarter full, so that a search is short.
const SLOT_BITS: u32 = 18;

struct Lzw;

/// The width of the index that is sent after so many others.
fn width(sent: usize) -> u32 {
    bits_for((BYTES + sent).min(ENTRIES)) as u32
}

/// The entries beyond the single bytes, by open addressing.
struct Extensions {
    /// Each entry's index, or 0 for a free slot.
    slots: Vec<u16>,
    /// For each index, the shorter entry and the byte that it adds.
    keys: Vec<u32>,
}

impl Extensions {
    /// The entry with this key, or else the slot where it belongs.
    #[inline]
    fn find(&self, key: u32) -> Result<u16, usize> {
        let mut slot = (key.wrapping_mul(0x9E37_79B1) >> (u32::BITS - SLOT_BITS)) as usize;
        loop {
            match self.slots[slot] {
                0 => return Err(slot),
                index if self.keys[usize::from(index)] == key => return Ok(index),
                _ => slot = (slot + 1) % (1 << SLOT_BITS),
            }
        }
    }

    fn add(&mut self, key: u32, slot: usize) {
        if let Ok(index) = u16::try_from(self.keys.len()) {
            self.slots[slot] = index;
            self.keys.push(key);
        }
    }
}

impl FileCoder<u8> for Lzw {
    fn table_bits(&self) -> u64 {
        0
    }

    fn encode(&mut self, block: &[u8], payload: &mut Vec<u8>) -> Result<u64> {
        let mut writer = BitWriter::new(payload);
        let Some((&first, rest)) = block.split_first() else {
            return Ok(writer.finish());
        };
        let mut extensions = Extensions {
            slots: vec![0; 1 << SLOT_BITS],
            keys: vec![0; BYTES],
        };
        let mut index = u16::from(first);
        let mut sent = 0;
        for &byte in rest {
            let key = u32::from(index) << u8::BITS | u32::from(byte);
            index = extensions.find(key).unwrap_or_else(|slot| {
                writer.put(index.into(), width(sent));
                sent += 1;
                extensions.add(key, slot);
                byte.into()
            });
        }
        writer.put(index.into(), width(sent));
        Ok(writer.finish())
    }

    fn decode(&mut self, payload: &[u8], block: &mut [u8]) -> Result<()> {
        let mut reader = BitReader::new(payload);
        // Where each token's phrase starts. An entry is a phrase and the byte after it.
        let mut starts = Vec::new();
        let mut position = 0;
        while position < block.len() {
            let index = reader.take(width(starts.len())) as usize;
            starts.push(position);
            let Some(maker) = index.checked_sub(BYTES) else {
                block[position] = index as u8;
                position += 1;
                continue;
            };
            let end = *starts.get(maker + 1).ok_or_else(damaged)?;
            for from in starts[maker]..=end {
                let byte = block[from];
                *block.get_mut(position).ok_or_else(damaged)? = byte;
                position += 1;
            }
        }
        Ok(())
    }

    fn note(&self) -> String {
        "a dictionary of up to 65,536 phrases, as in Unix compress".to_owned()
    }
}
