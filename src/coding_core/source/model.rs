//! A source: distinct symbols with exact weights, or a row of weights after each symbol.

use std::iter;
use std::sync::Arc;

use compact_str::CompactString;

use super::markov::Chain;
use super::typed::{read_codeword, read_length};
use super::weights::Weights;
use crate::coding_core::base::text::{grouped, quoted};
use crate::coding_core::base::{
    Alphabet, Error, ErrorKind, Notation, Number, Result, Signs, Symbol, WordList,
};

/// An ordered list of distinct symbols with exact weights.
#[derive(Clone, Debug)]
pub struct Source {
    pub(crate) alphabet: Arc<Alphabet>,
    pub(crate) statistics: Statistics,
    pub(crate) codewords: Arc<TypedColumn>,
    pub(crate) lengths: Arc<TypedColumn>,
    /// The way the weights were written.
    pub(crate) notation: Notation,
    pub(crate) warnings: Vec<String>,
}

/// Cells as typed. It stops after its last filled one.
pub(crate) type TypedColumn = Vec<Option<CompactString>>;

#[derive(Clone, Debug)]
pub(crate) enum Statistics {
    Memoryless(Arc<Weights>),
    Markov(Arc<Chain>),
    /// Codewords or lengths to judge on their own. The equal weights are a stand-in that is never
    /// shown.
    Unweighted(Arc<Weights>),
}

impl Source {
    /// A memoryless source with one weight for each symbol of `alphabet`.
    pub(crate) fn of(alphabet: Arc<Alphabet>, weights: Weights) -> Self {
        Self {
            alphabet,
            statistics: Statistics::Memoryless(Arc::new(weights)),
            codewords: Arc::default(),
            lengths: Arc::default(),
            notation: Notation::Plainest,
            warnings: Vec::new(),
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.alphabet.len()
    }

    pub(crate) fn chain(&self) -> Option<&Arc<Chain>> {
        match &self.statistics {
            Statistics::Markov(chain) => Some(chain),
            _ => None,
        }
    }

    pub(crate) fn is_weighted(&self) -> bool {
        !matches!(self.statistics, Statistics::Unweighted(_))
    }

    /// The distribution after `context`. A Markov source's first symbol, which has none, is
    /// uniform.
    pub(crate) fn weights(&self, context: Option<Symbol>) -> &Arc<Weights> {
        match (&self.statistics, context) {
            (Statistics::Memoryless(weights) | Statistics::Unweighted(weights), _) => weights,
            (Statistics::Markov(chain), Some(context)) => &chain.rows[context as usize],
            (Statistics::Markov(chain), None) => &chain.first,
        }
    }

    /// The weights in lowest terms, with no copy of those that already are.
    pub(crate) fn reduced_weights(&self, context: Option<Symbol>) -> Arc<Weights> {
        let weights = self.weights(context);
        let smaller = weights.in_lower_terms();
        smaller.map_or_else(|| weights.clone(), Arc::new)
    }

    /// No context, and then for a Markov source each symbol as the one before.
    pub(crate) fn contexts(&self) -> impl Iterator<Item = Option<Symbol>> + use<> {
        let count = self.chain().map_or(0, |chain| chain.rows.len());
        iter::once(None).chain((0..count as Symbol).map(Some))
    }

    pub(crate) fn typed_codewords(&self, signs: &Signs) -> Result<WordList<u8>> {
        let read = |(row, symbol)| read_codeword(cell(&self.codewords, row), signs, row, symbol);
        self.alphabet.names().enumerate().map(read).collect()
    }

    pub(crate) fn typed_lengths(&self) -> Result<Vec<u32>> {
        let read = |(row, symbol)| read_length(cell(&self.lengths, row), row, symbol);
        self.alphabet.names().enumerate().map(read).collect()
    }

    /// Bits per symbol: for a Markov source, the entropy rate.
    pub(crate) fn entropy(&self) -> Option<Number> {
        match &self.statistics {
            Statistics::Memoryless(weights) => Some(weights.entropy()),
            Statistics::Markov(chain) => chain.entropy.clone(),
            Statistics::Unweighted(_) => None,
        }
    }

    /// The source without its memory: each symbol at its long-run frequency.
    pub(crate) fn memoryless(&self) -> Self {
        match self.chain() {
            Some(chain) => Self::of(self.alphabet.clone(), chain.long_run_weights()),
            None => self.clone(),
        }
    }

    /// log2(1/P(message)), symbol by symbol.
    pub(crate) fn information_in(&self, message: &[Symbol]) -> impl Iterator<Item = f64> {
        in_context(message)
            .map(|(context, symbol)| self.weights(context).information(symbol as usize))
    }

    /// Refuses a message that the source never emits.
    pub(crate) fn validate_message(&self, message: &[Symbol]) -> Result<()> {
        for (at, (context, symbol)) in in_context(message).enumerate() {
            if !self.weights(context).is_possible(symbol) {
                return Err(self.impossible(message, at));
            }
        }
        Ok(())
    }

    /// The refusal to encode a symbol that the source never emits, at index `at` of a message.
    pub(crate) fn impossible(&self, message: &[Symbol], at: usize) -> Error {
        let name = |at: usize| quoted(self.alphabet.name(message[at]));
        let mut cause = format!(
            "{}, at position {}, has weight 0",
            name(at),
            grouped(at + 1)
        );
        if self.chain().is_some() && at > 0 {
            cause += &format!(" after {}", name(at - 1));
        }
        cause += " and so no codeword";
        Error::new(ErrorKind::Message, cause).with_mend("give it a weight")
    }
}

fn cell(column: &TypedColumn, row: usize) -> Option<&str> {
    column.get(row)?.as_deref()
}

/// Each symbol of a message with the one before it.
pub(crate) fn in_context(message: &[Symbol]) -> impl Iterator<Item = (Option<Symbol>, Symbol)> {
    let before = iter::once(None).chain(message.iter().copied().map(Some));
    before.zip(message.iter().copied())
}
