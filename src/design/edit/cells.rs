//! The columns that a design has, and checking and filling their cells.

use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::text::quoted;
use crate::coding_core::base::{Error, ErrorKind, Result, Word, least_digits};
use crate::coding_core::families::Reads;
use crate::coding_core::source::{read_codeword, read_length, read_weight, repeated_symbol};
use crate::design::model::Design;
use crate::design::row::SourceColumn;

impl Design {
    /// The columns that the source and the method call for.
    pub(crate) fn columns(&self) -> Vec<SourceColumn> {
        let mut columns = vec![SourceColumn::Symbol];
        if self.is_markov() {
            columns.extend((0..self.rows.len()).map(SourceColumn::Next));
        } else {
            columns.push(SourceColumn::Weight);
            columns.extend(self.method_column());
        }
        columns
    }

    /// The column that the method reads its code from.
    pub(crate) fn method_column(&self) -> Option<SourceColumn> {
        match self.options.method.spec().reads {
            Reads::Codewords => Some(SourceColumn::Codeword),
            Reads::Lengths => Some(SourceColumn::Length),
            _ => None,
        }
    }

    /// Refuses a cell that is wrong in itself.
    pub(crate) fn check_cell(&self, index: usize, column: SourceColumn) -> Result<()> {
        let Some(row) = self.rows.get(index) else {
            return Ok(());
        };
        let text = row.cell(column);
        let symbol = row.symbol.as_str();
        match column {
            SourceColumn::Symbol => self.check_symbol(index, symbol),
            SourceColumn::Weight | SourceColumn::Next(_) => {
                read_weight(text.unwrap_or(""), index, || quoted(symbol)).map(drop)
            }
            SourceColumn::Codeword => {
                read_codeword(text, &self.options.written_signs(), index, symbol).map(drop)
            }
            SourceColumn::Length => read_length(text, index, symbol).map(drop),
        }
    }

    fn check_symbol(&self, index: usize, symbol: &str) -> Result<()> {
        if symbol.is_empty() {
            return Err(Error::new(ErrorKind::Source, "a symbol needs a name")
                .with_mend("type ␣ or a space for a space")
                .in_row(index));
        }
        for (other, row) in self.rows.iter().enumerate() {
            if other != index && row.symbol == symbol {
                let error = repeated_symbol(symbol, other.min(index), other.max(index));
                return Err(error.in_row(index));
            }
        }
        Ok(())
    }

    /// Before a first weight is set in a source that has none, gives every symbol weight 1.
    pub(crate) fn fill_weights(&mut self, edited: SourceColumn) {
        if edited == SourceColumn::Weight && self.rows.iter().all(|row| row.weight.is_none()) {
            for row in self.rows.iter_mut() {
                row.weight = Some("1".into());
            }
        }
    }

    /// Fills the method's empty cells from the code that was on screen, if that has one word per
    /// symbol and fits the radix; otherwise from the fixed-length code.
    pub(crate) fn fill_method_column(&mut self, shown: Option<&Analysis>) {
        if self.method_column().is_none() {
            return;
        }
        for index in 0..self.rows.len() {
            self.fill_method_cell(index, shown);
        }
    }

    pub(crate) fn fill_method_cell(&mut self, index: usize, shown: Option<&Analysis>) {
        let Some(column) = self.method_column() else {
            return;
        };
        if self.rows[index].cell(column).is_some() {
            return;
        }
        let codeword = self.first_codeword(index, shown);
        let text = if column == SourceColumn::Codeword {
            codeword.digits()
        } else {
            codeword.len().to_string()
        };
        self.rows[index].set_cell(column, Some(&text));
    }

    /// The codeword that a row starts out with.
    fn first_codeword(&self, index: usize, shown: Option<&Analysis>) -> Word {
        let count = self.rows.len();
        let radix = self.options.radix;
        if let Some(shown) = shown
            && shown.spec().is_symbol_code()
            && shown.inputs().row_count() == count
            && shown.options.radix <= radix
            && let Some(codeword) = shown.codeword(index)
        {
            return codeword;
        }
        Word::of_number(index as u64, radix, least_digits(count, radix))
    }
}
