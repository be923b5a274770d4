//! Reads a source from its rows as typed.

use std::sync::Arc;

use super::markov::Chain;
use super::model::{Source, Statistics, TypedColumn};
use super::typed::{TypedRow, read_weight, repeated_symbol, too_many_contexts, too_many_symbols};
use super::weight_list::WeightList;
use super::weights::Weights;
use crate::coding_core::base::limits::{MARKOV_SYMBOLS, ROWS};
use crate::coding_core::base::text::{counted, quoted};
use crate::coding_core::base::{Alphabet, Error, ErrorKind, Notation, Progress, Result};

/// The shares of a larger count cannot be compared by eye as fractions.
const MOST_COUNTED_IN_FRACTIONS: u8 = 100;
/// Of a Markov source's rows.
const MOST_WARNINGS: usize = 8;
/// A sum that misses 1 is written out with up to this many places.
const SUM_PLACES: usize = 24;

impl Source {
    /// It shares the alphabet of `earlier` if that has the same symbols.
    pub(crate) fn read<'a>(
        rows: impl ExactSizeIterator<Item = TypedRow<'a>> + Clone,
        earlier: Option<&Self>,
        progress: &Progress,
    ) -> Result<Self> {
        let names = rows.clone().map(|row| row.symbol);
        let alphabet = match earlier {
            Some(earlier) if earlier.alphabet.names().eq(names.clone()) => earlier.alphabet.clone(),
            _ => read_alphabet(names, progress)?.into(),
        };
        let mut columns = Columns::default();
        for (index, row) in rows.clone().enumerate() {
            columns.take(index, row);
        }
        let has_code = !columns.codewords.is_empty() || !columns.lengths.is_empty();
        let mut reader = WeightReader {
            progress,
            warnings: Vec::new(),
            notation: Notation::Fractions,
        };
        let statistics = if columns.has_next {
            Statistics::Markov(Arc::new(reader.chain(rows, &alphabet)?))
        } else if columns.has_weight || !has_code {
            Statistics::Memoryless(Arc::new(reader.memoryless(rows)?))
        } else {
            Statistics::Unweighted(Arc::new(Weights::uniform(alphabet.len())))
        };
        Ok(Self {
            alphabet,
            statistics,
            codewords: columns.codewords.into(),
            lengths: columns.lengths.into(),
            notation: reader.notation,
            warnings: reader.warnings,
        })
    }
}

/// What the rows hold besides their symbols.
#[derive(Default)]
struct Columns {
    codewords: TypedColumn,
    lengths: TypedColumn,
    has_weight: bool,
    has_next: bool,
}

impl Columns {
    fn take(&mut self, index: usize, row: TypedRow) {
        put(&mut self.codewords, index, row.codeword);
        put(&mut self.lengths, index, row.length);
        self.has_weight |= row.weight.is_some();
        self.has_next |= row.next.is_some();
    }
}

fn put(column: &mut TypedColumn, index: usize, cell: Option<&str>) {
    if let Some(cell) = cell {
        column.resize(index, None);
        column.push(Some(cell.into()));
    }
}

fn read_alphabet<'a>(
    names: impl ExactSizeIterator<Item = &'a str>,
    progress: &Progress,
) -> Result<Alphabet> {
    let count = names.len();
    if count == 0 {
        let error = Error::new(ErrorKind::Source, "the source has no symbols");
        return Err(error.with_mend("give it at least one, with a weight"));
    }
    if count > ROWS {
        return Err(too_many_symbols());
    }
    let mut alphabet = Alphabet::with_capacity(count);
    for (row, name) in names.enumerate() {
        progress.tick(row, count)?;
        if name.is_empty() {
            let error = Error::new(ErrorKind::Source, format!("row {} has no symbol", row + 1));
            return Err(error.with_mend("give it a name").in_row(row));
        }
        let first = alphabet.intern(name) as usize;
        if first != row {
            return Err(repeated_symbol(name, first, row).in_row(row));
        }
    }
    Ok(alphabet)
}

struct WeightReader<'p> {
    progress: &'p Progress,
    warnings: Vec<String>,
    notation: Notation,
}

impl WeightReader<'_> {
    fn memoryless<'a>(
        &mut self,
        rows: impl ExactSizeIterator<Item = TypedRow<'a>>,
    ) -> Result<Weights> {
        let count = rows.len();
        let mut list = WeightList::default();
        for (index, row) in rows.enumerate() {
            self.progress.tick(index, count)?;
            let text = row.weight.unwrap_or_default();
            list.push(read_weight(text, index, || quoted(row.symbol))?);
        }
        self.finish(list, 1, "")?.ok_or_else(|| {
            Error::new(ErrorKind::Source, "every weight is 0")
                .with_mend("give at least one symbol more")
        })
    }

    fn chain<'a>(
        &mut self,
        rows: impl Iterator<Item = TypedRow<'a>>,
        alphabet: &Alphabet,
    ) -> Result<Chain> {
        if alphabet.len() > MARKOV_SYMBOLS {
            return Err(too_many_contexts());
        }
        let mut matrix = Vec::new();
        for (index, row) in rows.enumerate() {
            self.progress.report(index, alphabet.len())?;
            matrix.push(Arc::new(self.markov_row(index, row, alphabet)?));
        }
        self.warnings.truncate(MOST_WARNINGS);
        let chain = Chain::new(matrix, self.progress)?;
        self.warnings.extend(chain.warning(alphabet));
        Ok(chain)
    }

    fn markov_row(&mut self, index: usize, row: TypedRow, alphabet: &Alphabet) -> Result<Weights> {
        let count = alphabet.len();
        let name = quoted(row.symbol);
        let refusal = |fault: &str, mend: &str| {
            let cause = format!("the Markov row of {name} {fault}");
            Error::new(ErrorKind::Source, cause)
                .with_mend(mend)
                .in_row(index)
        };
        let Some(next) = row.next else {
            return Err(refusal(
                "is missing",
                "give every symbol next = [...], or none",
            ));
        };
        if row.weight.is_some() {
            return Err(refusal(
                "has a weight beside it",
                "keep either weight or next",
            ));
        }
        if next.len() != count {
            let fault = format!("has {}", counted(next.len(), "weight"));
            return Err(refusal(&fault, &format!("give it {count}, one per symbol")));
        }
        let after = format!(" after {name}");
        let mut list = WeightList::default();
        for (text, symbol) in next.iter().zip(alphabet.names()) {
            list.push(read_weight(text, index, || quoted(symbol) + &after)?);
        }
        let mend = "something must follow, so make at least one weight 1";
        self.finish(list, count, &after)?
            .ok_or_else(|| refusal("is all zeros", mend))
    }

    /// `None` if all are zero. `alike` lists of this size share the memory limit.
    fn finish(&mut self, list: WeightList, alike: usize, whose: &str) -> Result<Option<Weights>> {
        if list.any_decimal {
            self.notation = Notation::Plainest;
        }
        let Some((weights, odd_sum)) = list.finish(alike, self.progress)? else {
            return Ok(None);
        };
        if weights.are_counts && weights.total > MOST_COUNTED_IN_FRACTIONS.into() {
            self.notation = Notation::Plainest;
        }
        if let Some(sum) = odd_sum {
            let sum = match sum.exact_decimal(SUM_PLACES) {
                Some(decimal) if self.notation == Notation::Plainest => decimal,
                _ => sum.spell_fully(self.notation),
            };
            let warning = format!(
                "the probabilities{whose} sum to {sum}, not 1; each is divided by that sum"
            );
            self.warnings.push(warning);
        }
        Ok(Some(weights))
    }
}
