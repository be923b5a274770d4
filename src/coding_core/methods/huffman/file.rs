//! Two-pass Huffman coding of a file, by table look-up both ways.

use super::lanes::Lookups;
use super::prefix_code::{PackedWord, PrefixCode};
use crate::coding_core::base::{BitWriter, Progress, Result, WIDEST};
use crate::coding_core::families::files::{
    FileCoder, FileCoderSpec, Letter, SymbolCounts, damaged,
};

pub(crate) const CODER: FileCoderSpec = FileCoderSpec {
    is_baseline: true,
    ..FileCoderSpec::of_symbols("huffman", 1, build, build)
};

/// The parts of a block that are decoded in step.
const LANES: usize = 4;
/// Up to this many symbols, the encoder looks up two at a time.
const PAIRED_SYMBOLS: usize = 256;
/// The words that mostly fit in one write.
const GROUP: usize = 6;

struct Huffman<L> {
    code: PrefixCode,
    /// The two words of each pair of symbols as one; empty for a large alphabet.
    pairs: Vec<PackedWord>,
    lookups: Lookups<L>,
    table_bits: u64,
}

fn build<L: Letter>(counts: &SymbolCounts, progress: &Progress) -> Result<Box<dyn FileCoder<L>>> {
    let code = PrefixCode::new(&counts.weights(), Lookups::<L>::BITS, progress)?;
    Ok(Box::new(Huffman {
        pairs: pairs(&code),
        lookups: Lookups::of(&code),
        table_bits: counts.listing_bits() + code.lengths_bits(),
        code,
    }))
}

fn pairs(code: &PrefixCode) -> Vec<PackedWord> {
    if code.words.len() > PAIRED_SYMBOLS {
        return Vec::new();
    }
    let word = |symbol: usize| code.words.get(symbol).copied().unwrap_or_default();
    let pair = |both| word(both % PAIRED_SYMBOLS).then(word(both / PAIRED_SYMBOLS));
    (0..PAIRED_SYMBOLS * PAIRED_SYMBOLS).map(pair).collect()
}

impl<L: Letter> Huffman<L> {
    #[inline(always)]
    fn write_singly(&self, letters: &[L], writer: &mut BitWriter) {
        for letter in letters {
            self.code.write(letter.index(), writer);
        }
    }

    #[inline(always)]
    fn write(&self, letters: &[L], writer: &mut BitWriter) {
        let Some(pairs) = self
            .pairs
            .first_chunk::<{ PAIRED_SYMBOLS * PAIRED_SYMBOLS }>()
        else {
            return self.write_singly(letters, writer);
        };
        let pair = |first: L, second: L| {
            pairs[(first.index() + second.index() * PAIRED_SYMBOLS) % pairs.len()]
        };
        let (groups, rest) = letters.as_chunks::<GROUP>();
        for group @ &[a, b, c, d, e, f] in groups {
            let words = [pair(a, b), pair(c, d), pair(e, f)];
            let length = words[0].length() + words[1].length() + words[2].length();
            if length <= WIDEST {
                let append =
                    |bits: u64, word: PackedWord| bits << (word.length() % 64) | word.bits();
                writer.put(append(append(words[0].bits(), words[1]), words[2]), length);
            } else {
                self.write_singly(group, writer);
            }
        }
        self.write_singly(rest, writer);
    }
}

fn lane_length(block_length: usize) -> usize {
    block_length.div_ceil(LANES).max(1)
}

impl<L: Letter> FileCoder<L> for Huffman<L> {
    fn table_bits(&self) -> u64 {
        self.table_bits
    }

    /// The bits are one plain sequence of words. Where each lane starts is added after them and
    /// not counted, as it only saves time.
    fn encode(&mut self, block: &[L], payload: &mut Vec<u8>) -> Result<u64> {
        let mut writer = BitWriter::new(payload);
        let mut starts = [0; LANES];
        for (start, lane) in starts
            .iter_mut()
            .zip(block.chunks(lane_length(block.len())))
        {
            *start = writer.position();
            self.write(lane, &mut writer);
        }
        let bits = writer.finish();
        payload.extend(starts.map(u64::to_le_bytes).as_flattened());
        Ok(bits)
    }

    fn decode(&mut self, payload: &[u8], block: &mut [L]) -> Result<()> {
        let starts = payload.last_chunk::<{ LANES * 8 }>().ok_or_else(damaged)?;
        let (starts, _) = starts.as_chunks();
        let mut parts = block.chunks_mut(lane_length(block.len()));
        let lanes: [_; LANES] = std::array::from_fn(|lane| {
            let start = u64::from_le_bytes(starts[lane]) as usize;
            (start, parts.next().unwrap_or_default())
        });
        self.lookups.decode(&self.code, payload, lanes);
        Ok(())
    }

    fn note(&self) -> String {
        "one code from the file's own counts, sent as a table".to_owned()
    }
}
