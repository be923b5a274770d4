//! The table as a spreadsheet holds it, whatever the kind of file.

use super::report::Report;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Number, Word};
use crate::coding_core::source::Weight;
use crate::design::{Design, SourceColumn, spelling};

pub(crate) enum SheetCell {
    Symbols(String),
    /// Exact, as it is typed.
    Weight(String),
    Figure(f64),
    /// Its digits; none for the empty word.
    Codeword(String),
}

pub(crate) struct Sheet<'a> {
    design: &'a Design,
    analysis: &'a Analysis,
    has_contexts: bool,
    has_codewords: bool,
    /// Whether the rows are those of the design, and not blocks or words.
    rows_are_symbols: bool,
}

impl<'a> Sheet<'a> {
    pub(crate) fn of(report: &Report<'a>) -> Self {
        let analysis = report.analysis;
        let has_contexts = analysis.source.chain().is_some();
        Self {
            design: report.design,
            analysis,
            has_contexts,
            has_codewords: analysis.code.codewords().is_some(),
            rows_are_symbols: has_contexts || has_one_row_per_symbol(analysis),
        }
    }

    pub(crate) fn titles(&self) -> Vec<&'static str> {
        let mut titles = Vec::new();
        if self.has_contexts {
            titles.push("context");
        }
        titles.extend(["symbol", "weight", "probability", "information"]);
        if self.has_codewords {
            titles.extend(["codeword", "length"]);
        }
        titles
    }

    /// `None` for a cell with no value.
    pub(crate) fn cells(&self, row: usize) -> Vec<Option<SheetCell>> {
        let analysis = self.analysis;
        let input = analysis.inputs().input(row);
        let probability = analysis.probability(row);
        let information = probability.as_ref().and_then(Number::information);
        let weight = match self.typed_weight(row, &input) {
            Some(typed) => Some(without_percent(typed)),
            None => probability.as_ref().map(spelling),
        };
        let mut cells = Vec::new();
        if self.has_contexts {
            let context = analysis.inputs().context(row);
            let name = context.map(|context| analysis.source.alphabet.name(context));
            cells.push(name.map(|name| SheetCell::Symbols(name.to_owned())));
        }
        let figure = |number: Number| SheetCell::Figure(number.value());
        cells.extend([
            Some(SheetCell::Symbols(self.symbols(&input))),
            weight.map(SheetCell::Weight),
            probability.map(figure),
            information.map(figure),
        ]);
        if self.has_codewords {
            let word = analysis.codeword(row);
            let length = analysis.codeword_length(row);
            cells.push(word.map(|word| SheetCell::Codeword(word.digits())));
            cells.push(length.map(|length| SheetCell::Figure(length as f64)));
        }
        cells
    }

    fn symbols(&self, input: &Word) -> String {
        let alphabet = &self.analysis.source.alphabet;
        let names: Vec<&str> = input.items().map(|symbol| alphabet.name(symbol)).collect();
        names.join(alphabet.separator())
    }

    /// The row's weight as it stands in the design, if it does.
    fn typed_weight(&self, row: usize, input: &Word) -> Option<&str> {
        let rows = &self.design.rows;
        if let Some(context) = self.analysis.inputs().context(row)
            && let Some(symbol) = input.items().next()
        {
            rows.get(context as usize)?
                .cell(SourceColumn::Next(symbol as usize))
        } else if self.rows_are_symbols {
            rows.get(row)?.cell(SourceColumn::Weight)
        } else {
            None
        }
    }
}

pub(crate) fn has_one_row_per_symbol(analysis: &Analysis) -> bool {
    let inputs = analysis.inputs();
    let symbols = analysis.source.len();
    let is_own_symbol = |row: usize| inputs.input(row).runs() == [(row as u32, 1)];
    inputs.row_count() == symbols && (0..symbols).all(is_own_symbol)
}

/// A table that has % on only some of its weights is not read, so none keeps it.
fn without_percent(typed: &str) -> String {
    if typed.contains('%')
        && let Ok(weight) = Weight::parse(typed)
    {
        spelling(&Number::ratio(&weight.above, &weight.below))
    } else {
        typed.trim().to_owned()
    }
}
