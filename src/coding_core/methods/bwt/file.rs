//! The transform on the bytes of a file, then move-to-front, runs of zeros, and a range coder that
//! learns its counts.

use crate::coding_core::base::Result;
use crate::coding_core::base::suffixes::sorted_suffixes;
use crate::coding_core::families::files::{FileCoder, FileCoderSpec, Finds, damaged};
use crate::coding_core::methods::arithmetic::{LearntCounts, RangeDecoder, RangeEncoder};

pub(super) const CODER: FileCoderSpec =
    FileCoderSpec::of_bytes("bwt", 13, |_, _| Ok(Box::new(Bwt)))
        .block_by_block()
        .finding(Finds::Repeats);

const BYTES: usize = 256;
/// A run of zeros is its length in the digits 1 and 2, lowest first. These are the tokens 0 and 1,
/// and any other rank r is the token r + 1.
const RUN_DIGITS: usize = 2;
/// The ranks change fast along the last column, so their counts are soon forgotten.
const CEILING: u32 = 1 << 14;
const ROW_BYTES: usize = 4;

struct Bwt;

/// The block is taken to end in a sentinel below every byte, so sorting its suffixes is enough.
/// Returns the last column without the sentinel, and the row where that stood.
fn transform(block: &[u8]) -> (Vec<u8>, usize) {
    let mut last = Vec::with_capacity(block.len());
    last.extend(block.last());
    let mut row = 0;
    for start in sorted_suffixes(block, BYTES) {
        match (start as usize).checked_sub(1) {
            Some(before) => last.push(block[before]),
            None => row = last.len(),
        }
    }
    (last, row)
}

fn invert(last: &[u8], row: usize, block: &mut [u8]) {
    // Row 0 starts with the sentinel.
    let mut starts = [0u32; BYTES + 1];
    starts[0] = 1;
    for &byte in last {
        starts[usize::from(byte) + 1] += 1;
    }
    for byte in 0..BYTES {
        starts[byte + 1] += starts[byte];
    }
    // For each row, the next row above its first byte. A block is far below 2²⁴ bytes.
    let mut links = vec![0u32; last.len() + 1];
    for (place, &byte) in last.iter().enumerate() {
        let own_row = place + usize::from(place >= row);
        let start = &mut starts[usize::from(byte)];
        links[*start as usize] = (own_row as u32) << u8::BITS | u32::from(byte);
        *start += 1;
    }
    let mut row = row;
    for byte in block {
        *byte = links[row] as u8;
        row = (links[row] >> u8::BITS) as usize;
    }
}

fn first_list() -> [u8; BYTES] {
    std::array::from_fn(|byte| byte as u8)
}

fn move_to_front(list: &mut [u8; BYTES], rank: usize) {
    let byte = list[rank];
    list.copy_within(..rank, 1);
    list[0] = byte;
}

fn each_token(last: &[u8], mut send: impl FnMut(usize)) {
    let mut list = first_list();
    for run in last.chunk_by(|one, next| one == next) {
        let rank = list.iter().take_while(|&&byte| byte != run[0]).count();
        let mut zeros = run.len();
        if rank > 0 {
            send(rank + 1);
            move_to_front(&mut list, rank);
            zeros -= 1;
        }
        while zeros > 0 {
            send((zeros - 1) % RUN_DIGITS);
            zeros = (zeros - 1) / RUN_DIGITS;
        }
    }
}

fn column_of_tokens(length: usize, mut receive: impl FnMut() -> usize) -> Result<Vec<u8>> {
    let mut list = first_list();
    let mut last = Vec::with_capacity(length);
    let mut place_value = 1;
    while last.len() < length {
        let token = receive();
        let copies = if token < RUN_DIGITS {
            place_value *= RUN_DIGITS;
            (token + 1) * place_value / RUN_DIGITS
        } else {
            move_to_front(&mut list, token - 1);
            place_value = 1;
            1
        };
        if last.len() + copies > length {
            return Err(damaged());
        }
        last.resize(last.len() + copies, list[0]);
    }
    Ok(last)
}

impl FileCoder<u8> for Bwt {
    fn table_bits(&self) -> u64 {
        0
    }

    fn encode(&mut self, block: &[u8], payload: &mut Vec<u8>) -> Result<u64> {
        let (last, row) = transform(block);
        let mut counts = LearntCounts::new(BYTES + 1, CEILING);
        let mut encoder = RangeEncoder::new(payload);
        each_token(&last, |token| counts.encode(token, &mut encoder));
        let bits = encoder.finish();
        payload.extend((row as u32).to_be_bytes());
        Ok(bits + 8 * ROW_BYTES as u64)
    }

    fn decode(&mut self, payload: &[u8], block: &mut [u8]) -> Result<()> {
        let (tokens, row) = payload
            .split_last_chunk::<ROW_BYTES>()
            .ok_or_else(damaged)?;
        let row = u32::from_be_bytes(*row) as usize;
        if row > block.len() {
            return Err(damaged());
        }
        let mut counts = LearntCounts::new(BYTES + 1, CEILING);
        let mut decoder = RangeDecoder::new(tokens);
        let last = column_of_tokens(block.len(), || counts.decode(&mut decoder))?;
        invert(&last, row, block);
        Ok(())
    }

    fn note(&self) -> String {
        "sorted blocks of 1 MiB, then move-to-front, zero runs and adaptive range coding".to_owned()
    }
}
