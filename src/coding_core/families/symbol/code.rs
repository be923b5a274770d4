//! A symbol code as the rest of the program sees it: its table, tree, metrics and theorems.

use std::sync::Arc;

use super::duel::Duel;
use super::options::{BLOCK, CANONICAL, MIRROR, RADIX, SIGNS, validate};
use super::recipe::Recipe;
use super::theorems::OwnTheorems;
use super::whole::SymbolCode;
use super::{claims, proofs, steps, theorems};
use crate::coding_core::base::{Number, Progress, Result, Symbol, Word};
use crate::coding_core::explain::{
    Block, Check, Finding, InContext, LabelledTree, Metrics, Picture, Record, Room, Sentence,
    Slice, Steps, Table, Term,
};
use crate::coding_core::families::code::{Caveat, Code, Coder, Codewords, Summary};
use crate::coding_core::families::input_table::InputTable;
use crate::coding_core::families::inputs::Inputs;
use crate::coding_core::families::message_steps::Sending;
use crate::coding_core::families::options::{OptionSpec, OptionValue};
use crate::coding_core::families::spec::{Build, CodeRequest, Family, Spec, Takes};
use crate::coding_core::families::verdict::Verdict;

static OPTIONS: [&OptionSpec; 5] = [
    &RADIX.spec,
    &BLOCK.spec,
    &CANONICAL.spec,
    &MIRROR.spec,
    &SIGNS.spec,
];

/// The usual answers for a code that is built from the weights, in any radix.
pub(crate) const fn spec(build: Build) -> Spec {
    Spec {
        options: &OPTIONS,
        takes: Takes::Markov,
        validate,
        ..Spec::new(Family::Symbol, build)
    }
}

pub(crate) fn build(recipe: &'static Recipe, request: &CodeRequest) -> Result<Arc<dyn Code>> {
    Ok(Arc::new(SymbolCode::new(recipe, request)?))
}

impl SymbolCode {
    fn labelled(&self, row: usize) -> LabelledTree<'_> {
        let (book, within) = self.locate(row);
        LabelledTree {
            first_row: row - within,
            ..book.labelled()
        }
    }

    fn longest(&self) -> Option<usize> {
        self.books.iter().map(|book| book.longest()).max()
    }

    fn memoryless_metrics(&self) -> Metrics {
        let book = self.first_book();
        let mut metrics = Metrics {
            kraft_sum: Some(book.kraft_sum()),
            ..Metrics::default()
        };
        if book.exists() && self.source().is_weighted() {
            let mean = book.mean_length();
            metrics.rate = mean.over(&Number::int(self.block()));
            metrics.variance = Some(book.variance());
            metrics.mean_codeword_length = Some(mean);
        }
        metrics
    }

    fn markov_metrics(&self) -> Metrics {
        let Some((mean, square)) = self.long_run_moment(1).zip(self.long_run_moment(2)) else {
            return Metrics::default();
        };
        Metrics {
            variance: Some(square.minus(&mean.pow(2))),
            rate: Some(mean.clone()),
            mean_codeword_length: Some(mean),
            ..Metrics::default()
        }
    }
}

impl Code for SymbolCode {
    fn table(&self) -> Box<dyn Table + '_> {
        let noun = self.first_book().noun();
        Box::new(InputTable::of_codewords(self.source(), noun, self))
    }

    fn summary(&self) -> &dyn Summary {
        self
    }

    fn picture(&self, row: Option<usize>, room: Room) -> Picture {
        self.labelled(row.unwrap_or(0)).picture(row, room)
    }

    fn steps(self: Arc<Self>, _: &[Symbol], steps: &mut Steps, progress: &Progress) -> Result<()> {
        steps::add(&self, steps, progress)
    }

    fn message_steps(
        self: Arc<Self>,
        message: &[Symbol],
        steps: &mut Steps,
        progress: &Progress,
    ) -> Result<()> {
        if message.is_empty() {
            return Ok(());
        }
        let written = (&self.source().alphabet, *self.first_book().signs());
        if let Some(sending) = Sending::begin(
            self.clone(),
            written,
            (message, "the message"),
            steps,
            progress,
        )? {
            sending.add_words("", steps);
            sending.add_total(steps);
            sending.add_decoding(steps);
        }
        Ok(())
    }

    fn tree(&self, row: usize) -> Option<LabelledTree<'_>> {
        Some(self.labelled(row))
    }

    fn codewords(&self) -> Option<&dyn Codewords> {
        Some(self)
    }

    fn coder(&self) -> Option<&dyn Coder> {
        Some(self)
    }

    fn prepare(&self) {
        for book in &self.books {
            book.tree.prepare();
            book.sums();
        }
    }
}

impl Inputs for SymbolCode {
    fn row_count(&self) -> usize {
        self.books.len() * self.rows_per_book()
    }

    fn input(&self, row: usize) -> Word {
        let (book, row) = self.locate(row);
        book.request.input(row)
    }

    fn input_length(&self, _: usize) -> usize {
        self.block()
    }

    fn context(&self, row: usize) -> Option<Symbol> {
        let book = row / self.rows_per_book();
        book.checked_sub(1).map(|context| context as Symbol)
    }

    fn probability(&self, row: usize) -> Number {
        let (book, row) = self.locate(row);
        book.weights().probability(row)
    }

    fn information(&self, row: usize) -> f64 {
        let (book, row) = self.locate(row);
        book.weights().information(row)
    }

    fn row_of(&self, first: InContext) -> Option<usize> {
        let (_, first_row) = self.book_after(first.context);
        let rows_per_symbol = self.rows_per_book() / self.source().len();
        Some(first_row + first.symbol as usize * rows_per_symbol)
    }
}

impl Codewords for SymbolCode {
    fn codeword(&self, row: usize) -> Option<Word> {
        let (book, row) = self.locate(row);
        book.codeword(row)
    }

    fn length(&self, row: usize) -> Option<usize> {
        let (book, row) = self.locate(row);
        book.length(row)
    }

    /// By context and then by node; rows without a word come last.
    fn dictionary_order(&self, row: usize) -> u64 {
        let (book, within) = self.locate(row);
        let node = book
            .tree
            .node_of(within)
            .map_or(u32::MAX, |node| node as u32);
        ((row - within) as u64) << 32 | u64::from(node)
    }

    fn verdict(&self) -> Option<&Verdict> {
        self.first_book().verdict.as_ref()
    }

    fn budget(&self, row: Option<usize>) -> Option<Vec<Slice>> {
        self.recipe
            .shows_budget
            .then(|| claims::budget(self.first_book(), usize::MAX, row))
    }

    fn shorter_than(&self, rival: &dyn Codewords) -> Option<[Number; 2]> {
        let duel_after = |context: Option<Symbol>| {
            let (book, first_row) = self.book_after(context);
            Duel::new(book, |row| rival.length(first_row + row))
        };
        let Some(chain) = self.source().chain() else {
            let duel = duel_after(None);
            return Some([duel.shorter(), duel.longer_by(1)]);
        };
        let contexts = 0..chain.rows.len() as Symbol;
        let duels: Vec<Duel> = contexts.map(Some).map(duel_after).collect();
        Some([
            chain.mean(|context| duels[context].shorter())?,
            chain.mean(|context| duels[context].longer_by(1))?,
        ])
    }
}

impl Summary for SymbolCode {
    fn metrics(&self) -> Metrics {
        let own = if self.source().chain().is_some() {
            self.markov_metrics()
        } else {
            self.memoryless_metrics()
        };
        Metrics {
            mean_input_length: Some(Number::int(self.block())),
            longest: self.longest().map(Number::int),
            ..own
        }
    }

    fn conventions(&self) -> Vec<String> {
        let book = self.first_book();
        let mut words = vec![radix_name(book.radix())];
        words.extend(book.settings().iter().filter_map(convention));
        if self.source().chain().is_some() {
            words.push("per context".to_owned());
        }

        words
    }

    fn checks(&self, metrics: &Metrics) -> Vec<Check> {
        let own = OwnTheorems {
            bounds: self.recipe.theorems,
            optimality: self.recipe.optimality,
        };
        if self.source().chain().is_some() {
            return theorems::check_every_context(self.context_books(), own);
        }
        let block = Number::int(self.block());
        let entropy = metrics
            .entropy
            .as_ref()
            .map(|entropy| entropy.times(&block));
        let checks = theorems::check_book(self.first_book(), entropy, own).into_iter();
        let is_per_block = |check: &Check| {
            self.block() > 1 && check.theorem.sides.iter().any(|side| side.contains('H'))
        };
        checks
            .map(|check| {
                if is_per_block(&check) {
                    check.noting(", per block")
                } else {
                    check
                }
            })
            .collect()
    }

    fn findings(&self) -> Vec<Finding> {
        match self.books.as_slice() {
            [book] => (self.recipe.findings)(book),
            _ => Vec::new(),
        }
    }

    /// For a Markov source, on the code of its first context.
    fn proof(&self, theorem: &Term, room: Room) -> Vec<Block> {
        let book = self.context_books().first().unwrap_or(self.first_book());
        let mut blocks = proofs::of(book, theorem, room);
        blocks.extend((self.recipe.proof)(book, theorem, room));
        if self.source().chain().is_some() && !blocks.is_empty() {
            let context = self.source().alphabet.label(0);
            blocks.insert(
                0,
                Sentence::from(format!("Take the code after {context}.")).into(),
            );
        }
        blocks
    }

    fn details(&self) -> Record {
        (self.recipe.details)(self.first_book())
    }

    fn main_setting(&self) -> Option<String> {
        match (self.block(), self.first_book().radix()) {
            (block @ 2.., _) => Some(format!("n={block}")),
            (_, radix @ 3..) => Some(format!("r={radix}")),
            _ => None,
        }
    }

    fn value_in_effect(&self, option: &OptionSpec) -> Option<usize> {
        self.longest()
            .filter(|_| self.recipe.length_limit == Some(option))
    }

    fn caveat(&self) -> Option<Caveat> {
        (!self.verdict()?.is_decodable()).then_some(Caveat::Undecodable)
    }
}

fn radix_name(radix: u32) -> String {
    match radix {
        2 => "binary".to_owned(),
        3 => "ternary".to_owned(),
        _ => format!("radix {radix}"),
    }
}

/// An option other than the radix, in words; `None` if it goes without saying.
fn convention((option, value): (&OptionSpec, &OptionValue)) -> Option<String> {
    let name = option.name.replace('_', " ");
    match value {
        _ if *option == RADIX.spec || *option == SIGNS.spec => None,
        OptionValue::Count(block) if *option == BLOCK.spec => {
            (*block > 1).then(|| format!("blocks of {block}"))
        }
        OptionValue::Count(count) => Some(format!("{name} {count}")),
        OptionValue::Name(rule) => Some(format!("{name} {rule}")),
        OptionValue::Switch(true) => Some(name),
        OptionValue::Switch(false) | OptionValue::List(_) | OptionValue::Unset => None,
    }
}
