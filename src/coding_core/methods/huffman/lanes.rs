//! Decodes several words in one look-up, in several parts of a block in step.
//!
//! Each look-up must wait for the length of the one before. The lanes do not wait for each other.

use super::prefix_code::PrefixCode;
use crate::coding_core::base::BitReader;
use crate::coding_core::families::files::Letter;

const LOOKUP_BITS: u32 = 12;
/// The most words that one look-up yields.
const WORDS: usize = 3;
/// The look-ups that one read of the payload serves.
const ROUND: usize = 4;
/// A round writes within so many letters.
const ROOM: usize = ROUND * WORDS + 4;

/// The whole words within one look-up's bits.
#[derive(Clone, Copy, Default)]
#[repr(align(8))]
struct Lookup<L> {
    /// One more than is ever used, so that they are copied in one move.
    letters: [L; WORDS + 1],
    count: u8,
    bits: u8,
}

pub(super) struct Lookups<L>(Box<[Lookup<L>; 1 << LOOKUP_BITS]>);

struct Lane<'a, L> {
    /// In the payload's bits.
    position: usize,
    unfilled: &'a mut [L],
}

impl<L: Letter> Lookup<L> {
    fn of(code: &PrefixCode, start: usize) -> Self {
        let bits = (start as u64) << (64 - LOOKUP_BITS);
        let mut lookup = Self::default();
        while usize::from(lookup.count) < WORDS {
            let (row, length) = code.first_word(bits << lookup.bits);
            if u32::from(lookup.bits) + length > LOOKUP_BITS {
                break;
            }
            lookup.letters[usize::from(lookup.count)] = L::of(row);
            lookup.count += 1;
            lookup.bits += length as u8;
        }
        lookup
    }
}

impl<L: Letter> Lookups<L> {
    pub(super) const BITS: u32 = LOOKUP_BITS;

    pub(super) fn of(code: &PrefixCode) -> Self {
        Self(Box::new(std::array::from_fn(|start| {
            Lookup::of(code, start)
        })))
    }

    /// Fills each part from the bit at which it starts.
    pub(super) fn decode<const LANES: usize>(
        &self,
        code: &PrefixCode,
        payload: &[u8],
        parts: [(usize, &mut [L]); LANES],
    ) {
        let mut lanes = parts.map(|(position, unfilled)| Lane { position, unfilled });
        while lanes.iter_mut().all(|lane| self.round(code, payload, lane)) {}
        for mut lane in lanes {
            while self.round(code, payload, &mut lane) {}
            let mut reader = BitReader::at(payload, lane.position);
            lane.unfilled.fill_with(|| L::of(code.read(&mut reader)));
        }
    }

    /// Returns false, and does nothing, near the end of the lane.
    #[inline(always)]
    fn round(&self, code: &PrefixCode, payload: &[u8], lane: &mut Lane<L>) -> bool {
        let Some(room) = lane.unfilled.first_chunk_mut::<ROOM>() else {
            return false;
        };
        let mut reader = BitReader::at(payload, lane.position);
        let mut bits = reader.peek();
        let mut written = 0;
        let mut last_count = 0;
        for _ in 0..ROUND {
            let lookup = &self.0[(bits >> (64 - LOOKUP_BITS)) as usize];
            room[written..written + WORDS + 1].copy_from_slice(&lookup.letters);
            // The remainder changes nothing, but spares the compiler a bounds check.
            last_count = usize::from(lookup.count) % (WORDS + 1);
            written += last_count;
            bits <<= lookup.bits;
            reader.position += usize::from(lookup.bits);
        }
        // A word that is too long for a look-up reads as nothing, and is walked.
        if last_count == 0 {
            room[written] = L::of(code.read(&mut reader));
            written += 1;
        }
        lane.position = reader.position;
        lane.unfilled = &mut std::mem::take(&mut lane.unfilled)[written..];
        true
    }
}
