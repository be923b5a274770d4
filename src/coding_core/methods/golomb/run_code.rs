//! Golomb's run-length code as a table. Row n is n run symbols and the other symbol; the last row
//! is m run symbols.

use std::iter;

use super::integers::Order;
use super::runs::Runs;
use crate::coding_core::base::{
    Node, Number, Progress, ROOT, Result, Signs, Symbol, Tree, TreeBuilder, Word,
};
use crate::coding_core::explain::{Edges, InContext, LabelledTree};
use crate::coding_core::families::symbol::kraft;
use crate::coding_core::families::{
    Coded, Coder, Codewords, Decoder, Inputs, Key, Meaning, OptionKind, OptionSpec, Unary,
};
use crate::coding_core::source::Source;

pub(crate) static ORDER: Key<Option<usize>> = Key {
    spec: OptionSpec {
        name: "order",
        help: "Golomb's m; the best one by default",
        kind: OptionKind::OptionalCount {
            least: 1,
            unset: "auto",
        },
    },
    default: None,
};

/// The symbol that makes the runs.
pub(crate) const RUN: Symbol = 0;
/// The symbol that ends them.
pub(crate) const END: Symbol = 1;

pub(crate) struct Golomb {
    pub source: Source,
    pub runs: Runs,
    pub order: usize,
    pub unary: Unary,
    pub tree: Tree,
}

impl Golomb {
    pub(crate) fn new(source: &Source, order: usize, unary: Unary) -> Result<Self> {
        // Truncated binary is Kraft's construction on its lengths. They fill the half of the tree
        // that the last row's one digit leaves.
        let lengths = (0..order as u32).map(|row| {
            let (_, width) = Order(order as u64).remainder(row.into());
            (row, 1 + width)
        });
        let mut builder = TreeBuilder::with_capacity(order + 1);
        if unary == Unary::Zeros {
            builder.branch(0, iter::once(0), order as u32)?;
        }
        kraft::claim(&mut builder, lengths, 2)?;
        if unary == Unary::Ones {
            builder.branch(0, iter::once(1), order as u32)?;
        }
        Ok(Self {
            source: source.clone(),
            runs: Runs::new(source.weights(None)),
            order,
            unary,
            tree: builder.finish(order + 1),
        })
    }

    /// The rows below a node are consecutive run lengths.
    fn node_probability(&self, node: Node) -> Number {
        let rows = self.tree.rows_under(node);
        let first = if node == ROOT { 0 } else { rows[0] as usize };
        let reached = self.runs.p.pow(first);
        if first + rows.len() > self.order {
            reached
        } else {
            reached.times(&self.runs.ends_within(rows.len()))
        }
    }

    pub(crate) fn input_label(&self, row: usize) -> String {
        self.source.alphabet.word_label(&self.input(row))
    }

    pub(crate) fn labelled(&self) -> LabelledTree<'_> {
        LabelledTree {
            tree: &self.tree,
            first_row: 0,
            edges: Edges::Digits(Signs::plain(2)),
            weight: Box::new(|node| Some(self.node_probability(node))),
            name: Box::new(|row| self.input_label(row)),
            bare_leaf: String::new(),
            missing: Some("unused"),
            is_flipped: false,
            beside: None,
        }
    }
}

impl Inputs for Golomb {
    fn row_count(&self) -> usize {
        self.order + 1
    }

    fn input(&self, row: usize) -> Word {
        Word::of_runs([(RUN, row), (END, usize::from(row < self.order))])
    }

    fn input_length(&self, row: usize) -> usize {
        self.order.min(row + 1)
    }

    fn probability(&self, row: usize) -> Number {
        self.runs.weights.word_probability(&self.input(row))
    }

    fn information(&self, row: usize) -> f64 {
        let [run, end] = self.runs.information;
        let of_run = run * row as f64;
        if row < self.order {
            of_run + end
        } else {
            of_run
        }
    }

    fn row_of(&self, first: InContext) -> Option<usize> {
        Some(if first.symbol == RUN { self.order } else { 0 })
    }
}

impl Codewords for Golomb {
    fn dictionary_order(&self, row: usize) -> u64 {
        self.tree.known_node(row) as u64
    }

    fn codeword(&self, row: usize) -> Option<Word> {
        self.tree.word_of(row)
    }

    fn length(&self, row: usize) -> Option<usize> {
        self.tree.length_of(row)
    }
}

impl Coder for Golomb {
    fn encode(&self, message: &[Symbol], progress: &Progress) -> Result<Coded> {
        let mut coded = Coded::default();
        loop {
            progress.tick(coded.pieces.len(), message.len())?;
            let rest = &message[coded.symbols.len()..];
            let row = rest
                .iter()
                .take(self.order)
                .take_while(|&&symbol| symbol == RUN)
                .count();
            let word = self.tree.known_word(row);
            let Some(taken) = rest.get(..self.input_length(row)) else {
                // The last run is ended by the symbol that the coder appends.
                coded.push_word(rest, &word, Meaning::Row(row))?;
                return Ok(coded);
            };
            coded.push_word(taken, &word, Meaning::Row(row))?;
        }
    }
}

impl Decoder for Golomb {
    fn decode(&self, digits: &[u8], _: Option<usize>, progress: &Progress) -> Result<Coded> {
        let mut coded = Coded::default();
        while coded.digits.len() < digits.len() {
            progress.tick(coded.pieces.len(), digits.len())?;
            coded.read_word(&self.tree, digits, 0, |row| self.input(row))?;
        }
        // A message ends with the appended symbol, which is dropped; never with a full run.
        match coded.pieces.last_mut() {
            Some(last) if last.meaning == Meaning::Row(self.order) => {
                last.meaning = Meaning::CutOff
            }
            Some(last) if !last.is_fault() => coded.truncate(coded.symbols.len() - 1),
            _ => {}
        }
        Ok(coded)
    }
}
