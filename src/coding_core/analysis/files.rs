//! A design's own code, trained elsewhere, on a file.

use super::model::Analysis;
use crate::coding_core::base::text::{listed, quoted};
use crate::coding_core::base::{Error, ErrorKind, Number, Progress, Remedy, Result, Symbol};
use crate::coding_core::families::files::{FileCoder, Letter, SymbolCounts};
use crate::coding_core::families::message::validate_length;
use crate::coding_core::methods::Method;

/// What its result is called.
pub(crate) const DESIGN_CODER: &str = "design";

/// The most symbols that a refusal names.
const NAMED: usize = 8;

pub(crate) struct DesignCoder<'a> {
    method: Method,
    /// It works in the design's numbering of the symbols.
    coder: Box<dyn FileCoder<Symbol> + 'a>,
    /// From the file's numbering to the design's.
    to_design: Vec<Symbol>,
    to_file: Vec<usize>,
}

impl<'a> DesignCoder<'a> {
    /// Refused if the design lacks a symbol of the file.
    pub(crate) fn new(
        design: &'a Analysis,
        counts: &SymbolCounts,
        progress: &'a Progress,
    ) -> Result<Self> {
        let coder = design.coder()?;
        // A code that does not exist refuses even the empty message.
        coder.encode(&[], progress)?;
        let mut to_design = vec![0; counts.each.len()];
        let mut to_file = vec![0; design.source.len()];
        let mut lacking = Vec::new();
        for symbol in counts.present() {
            let name = counts.alphabet.name(symbol);
            let Some(own) = codable_symbol(design, name) else {
                lacking.push(quoted(name));
                continue;
            };
            to_design[symbol as usize] = own;
            to_file[own as usize] = symbol as usize;
        }
        if !lacking.is_empty() {
            let lacking = listed(lacking.into_iter(), ", ", NAMED);
            let cause = format!("the design has no codeword for {lacking}");
            return Err(
                Error::new(ErrorKind::Message, cause).with_remedy(Remedy::AddSymbolOrChangeUnit)
            );
        }
        let coder: Box<dyn FileCoder<Symbol>> = match coder.for_files() {
            Some(coder) => coder,
            None if design.code.trace().is_some() => {
                validate_length(counts.length() as usize)?;
                Box::new(DigitCoder { design, progress })
            }
            None => Box::new(DigitCoder { design, progress }),
        };
        Ok(Self {
            method: design.options.method,
            coder,
            to_design,
            to_file,
        })
    }
}

fn codable_symbol(design: &Analysis, name: &str) -> Option<Symbol> {
    let symbol = design.source.alphabet.find(name)?;
    let is_possible = design.source.weights(None).is_possible(symbol);
    (is_possible || design.spec().covers_impossible_symbols).then_some(symbol)
}

impl<L: Letter> FileCoder<L> for DesignCoder<'_> {
    fn table_bits(&self) -> u64 {
        0
    }

    fn encode(&mut self, block: &[L], payload: &mut Vec<u8>) -> Result<u64> {
        let message: Vec<Symbol> = block
            .iter()
            .map(|letter| self.to_design[letter.index()])
            .collect();
        self.coder.encode(&message, payload)
    }

    fn decode(&mut self, payload: &[u8], block: &mut [L]) -> Result<()> {
        let mut message = vec![0; block.len()];
        self.coder.decode(payload, &mut message)?;
        for (letter, symbol) in block.iter_mut().zip(message) {
            *letter = L::of(self.to_file[symbol as usize]);
        }
        Ok(())
    }

    fn note(&self) -> String {
        format!(
            "the design's own {} code, trained elsewhere",
            self.method.name()
        )
    }
}

/// The code's usual coder, with a byte of payload for each digit.
struct DigitCoder<'a> {
    design: &'a Analysis,
    progress: &'a Progress,
}

impl FileCoder<Symbol> for DigitCoder<'_> {
    fn table_bits(&self) -> u64 {
        0
    }

    fn encode(&mut self, block: &[Symbol], payload: &mut Vec<u8>) -> Result<u64> {
        *payload = self.design.coder()?.digits(block, self.progress)?;
        let bits = self.design.in_bits(&Number::int(payload.len()));
        Ok(bits.value().ceil() as u64)
    }

    fn decode(&mut self, payload: &[u8], block: &mut [Symbol]) -> Result<()> {
        let coded = self
            .design
            .decode_strictly(payload, Some(block.len()), self.progress)?;
        block.copy_from_slice(&coded.symbols[..block.len()]);
        Ok(())
    }

    fn note(&self) -> String {
        self.design.description()
    }
}
