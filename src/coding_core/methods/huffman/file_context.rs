//! Codes a file with a Huffman code for each previous symbol.

use std::iter;

use super::prefix_code::PrefixCode;
use crate::coding_core::base::limits::rows_limit;
use crate::coding_core::base::{
    BitReader, BitWriter, Error, ErrorKind, Progress, Result, Symbol, bits_for,
};
use crate::coding_core::families::files::{
    FileCoder, FileCoderSpec, Finds, Letter, PairCount, SymbolCounts, file_changed,
};
use crate::coding_core::source::Weights;

pub(crate) const CODER: FileCoderSpec = FileCoderSpec {
    needs_pairs: true,
    finds: Finds::Context,
    ..FileCoderSpec::of_symbols("huffman-context", 2, build, build)
};

const LOOKUP_BITS: u32 = 8;
/// Up to this many symbols, a context's rows are the symbols themselves and need no search.
const DIRECT: usize = 256;

struct ContextCode {
    /// The symbol of each row, rising.
    followers: Vec<Symbol>,
    code: PrefixCode,
}

struct ContextHuffman {
    /// For each symbol that something follows.
    codes: Vec<Option<ContextCode>>,
    /// The file's first symbol has no context, and is sent in this many bits.
    first_width: u32,
    table_bits: u64,
    last_encoded: Option<usize>,
    last_decoded: Option<usize>,
}

fn build<L: Letter>(counts: &SymbolCounts, progress: &Progress) -> Result<Box<dyn FileCoder<L>>> {
    let pairs = counts.pairs().ok_or_else(|| {
        let cause = format!("there are too many pairs of symbols, and {}", rows_limit());
        Error::new(ErrorKind::Limit, cause)
    })?;
    let symbols = counts.each.len();
    let present = counts.present().count();
    let mut codes: Vec<Option<ContextCode>> = iter::repeat_with(|| None).take(symbols).collect();
    let mut table_bits = counts.listing_bits();
    for after in pairs.chunk_by(|a, b| a.before == b.before) {
        let (followers, weights) = rows_after(after, symbols);
        let Some(weights) = Weights::of_counts(weights) else {
            continue;
        };
        let code = PrefixCode::new(&weights, LOOKUP_BITS, progress)?;
        // The followers are named by a list or by a map, whichever is shorter.
        let list_bits = (after.len() + 1) * bits_for(present);
        table_bits += list_bits.min(present) as u64 + code.lengths_bits();
        codes[after[0].before as usize] = Some(ContextCode { followers, code });
    }
    Ok(Box::new(ContextHuffman {
        codes,
        first_width: bits_for(symbols) as u32,
        table_bits,
        last_encoded: None,
        last_decoded: None,
    }))
}

/// The symbol and the count of each row of one context's code.
fn rows_after(pairs: &[PairCount], symbols: usize) -> (Vec<Symbol>, Vec<u64>) {
    if symbols > DIRECT {
        return pairs.iter().map(|pair| (pair.after, pair.count)).unzip();
    }
    let mut counts = vec![0; symbols];
    for pair in pairs {
        counts[pair.after as usize] = pair.count;
    }
    ((0..symbols as Symbol).collect(), counts)
}

impl ContextHuffman {
    fn after(&self, context: usize) -> Result<&ContextCode> {
        self.codes
            .get(context)
            .and_then(Option::as_ref)
            .ok_or_else(file_changed)
    }
}

impl<L: Letter> FileCoder<L> for ContextHuffman {
    fn table_bits(&self) -> u64 {
        self.table_bits
    }

    fn encode(&mut self, block: &[L], payload: &mut Vec<u8>) -> Result<u64> {
        let mut writer = BitWriter::new(payload);
        for symbol in block.iter().map(|letter| letter.index()) {
            let Some(context) = self.last_encoded.replace(symbol) else {
                writer.put(symbol as u64, self.first_width);
                continue;
            };
            let ContextCode { followers, code } = self.after(context)?;
            let row = if followers.len() == self.codes.len() {
                symbol
            } else {
                followers
                    .binary_search(&(symbol as Symbol))
                    .map_err(|_| file_changed())?
            };
            code.write(row, &mut writer);
        }
        Ok(writer.finish())
    }

    fn decode(&mut self, payload: &[u8], block: &mut [L]) -> Result<()> {
        let mut reader = BitReader::new(payload);
        for letter in block {
            let symbol = match self.last_decoded {
                Some(context) => {
                    let ContextCode { followers, code } = self.after(context)?;
                    followers[code.read(&mut reader)] as usize
                }
                None => reader.take(self.first_width) as usize,
            };
            *letter = L::of(symbol);
            self.last_decoded = Some(symbol);
        }
        Ok(())
    }

    fn note(&self) -> String {
        "a Huffman code for each previous symbol".to_owned()
    }
}
