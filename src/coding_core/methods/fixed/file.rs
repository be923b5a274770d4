//! The fixed-length code for a file: every symbol that occurs gets the same number of bits.

use crate::coding_core::base::text::counted;
use crate::coding_core::base::{BitReader, BitWriter, Progress, Result, Symbol, bits_for};
use crate::coding_core::families::files::{
    FileCoder, FileCoderSpec, Finds, Letter, SymbolCounts, file_changed,
};

pub(crate) const CODER: FileCoderSpec =
    FileCoderSpec::of_symbols("fixed", 0, build, build).finding(Finds::Nothing);

struct Fixed {
    /// Those that occur, by their number.
    symbols: Vec<Symbol>,
    /// Of each symbol.
    numbers: Vec<u32>,
    width: u32,
    table_bits: u64,
}

fn build<L: Letter>(counts: &SymbolCounts, _: &Progress) -> Result<Box<dyn FileCoder<L>>> {
    let symbols: Vec<Symbol> = counts.present().collect();
    Ok(Box::new(Fixed {
        width: bits_for(symbols.len()) as u32,
        symbols,
        numbers: counts.places_among_present(),
        table_bits: counts.listing_bits(),
    }))
}

impl<L: Letter> FileCoder<L> for Fixed {
    fn table_bits(&self) -> u64 {
        self.table_bits
    }

    fn encode(&mut self, block: &[L], payload: &mut Vec<u8>) -> Result<u64> {
        let mut writer = BitWriter::new(payload);
        for letter in block {
            writer.put(self.numbers[letter.index()].into(), self.width);
        }
        Ok(writer.finish())
    }

    fn decode(&mut self, payload: &[u8], block: &mut [L]) -> Result<()> {
        let mut reader = BitReader::new(payload);
        for letter in block {
            let number = reader.take(self.width) as usize;
            let symbol = self.symbols.get(number).ok_or_else(file_changed)?;
            *letter = L::of(*symbol as usize);
        }
        Ok(())
    }

    fn note(&self) -> String {
        counted(self.width as usize, "bit") + " for each symbol"
    }
}
