//! The words that a message is parsed into, as a tree. Row i is sent as i in `bits` bits.

use std::sync::OnceLock;

use crate::coding_core::base::{Node, Number, ROOT, Tree, Word};
use crate::coding_core::explain::{Edges, InContext, LabelledTree, Picture, Room, only};
use crate::coding_core::families::code::Codewords;
use crate::coding_core::families::inputs::Inputs;
use crate::coding_core::source::{Source, Weights};

pub(crate) struct Dictionary {
    pub source: Source,
    pub tree: Tree,
    pub bits: usize,
    /// The branches of a full node.
    pub letters: usize,
    /// Of a word; `None` unless every message parses in exactly one way.
    pub mean_length: Option<Number>,
    /// Whether the all-ones word is kept for a message that ends inside the tree.
    pub has_spare: bool,
    /// Whether a message that no word covers is the dictionary's fault, and not the source's.
    pub may_have_gaps: bool,
    /// log2(1/p) of each node.
    information: OnceLock<Vec<f64>>,
}

impl Dictionary {
    pub(crate) fn new(source: &Source, tree: Tree, bits: usize, letters: usize) -> Self {
        Self {
            source: source.clone(),
            tree,
            bits,
            letters,
            mean_length: None,
            has_spare: false,
            may_have_gaps: false,
            information: OnceLock::new(),
        }
    }

    pub(crate) fn weights(&self) -> &Weights {
        self.source.weights(None)
    }

    pub(crate) fn rate(&self) -> Option<Number> {
        Number::int(self.bits).over(self.mean_length.as_ref()?)
    }

    pub(crate) fn node_probability(&self, node: Node) -> Number {
        self.weights().word_probability(&self.tree.path(node))
    }

    pub(crate) fn node_label(&self, node: Node) -> String {
        self.source.alphabet.word_label(&self.tree.path(node))
    }

    pub(crate) fn word_label(&self, row: usize) -> String {
        self.node_label(self.tree.known_node(row))
    }

    pub(crate) fn word_nodes(&self) -> impl Iterator<Item = Node> + '_ {
        (0..self.row_count()).map(|row| self.tree.known_node(row))
    }

    /// The codeword of a row.
    pub(crate) fn number(&self, row: usize) -> Word {
        Word::of_number(row as u64, 2, self.bits)
    }

    pub(crate) fn spare_word(&self) -> Option<Word> {
        self.has_spare.then(|| Word::of_runs([(1, self.bits)]))
    }

    pub(crate) fn node_information(&self) -> &[f64] {
        self.information.get_or_init(|| self.add_up_information())
    }

    /// A run is multiplied out: adding its letter a million times would drift.
    fn add_up_information(&self) -> Vec<f64> {
        let tree = &self.tree;
        let of_letter: Vec<f64> = (0..self.source.len())
            .map(|letter| self.weights().information(letter))
            .collect();
        let mut information = vec![0.0; tree.len()];
        let mut run_starts = vec![ROOT as u32; tree.len()];
        for node in 1..tree.len() {
            let parent = tree.parent(node);
            let letter = tree.edge(node);
            let goes_on = parent != ROOT && tree.edge(parent) == letter;
            let start = if goes_on {
                run_starts[parent] as Node
            } else {
                parent
            };
            run_starts[node] = start as u32;
            let run = (tree.depth(node) - tree.depth(start)) as f64;
            information[node] = information[start] + of_letter[letter as usize] * run;
        }
        information
    }

    pub(crate) fn labelled(&self) -> LabelledTree<'_> {
        LabelledTree {
            tree: &self.tree,
            first_row: 0,
            edges: Edges::Symbols(&self.source.alphabet, self.letters),
            weight: Box::new(|node| Some(self.node_probability(node))),
            name: Box::new(|row| {
                format!(
                    "{}→{}",
                    self.word_label(row),
                    self.number(row).digit_label()
                )
            }),
            bare_leaf: String::new(),
            missing: Some("no word"),
            is_flipped: false,
            beside: self
                .spare_word()
                .map(|spare| format!("spare→{}", spare.digit_label())),
        }
    }

    /// The code table and the tree, with `row` lit.
    pub(crate) fn pictures(&self, row: Option<usize>, room: Room) -> Vec<Picture> {
        let cells = |row| {
            vec![
                self.word_label(row).into(),
                self.probability(row).into(),
                self.number(row).digit_label().into(),
            ]
        };
        let header = ["word", "p", "codeword"];
        let mut table = room.table(&header, self.row_count(), only(row), cells);
        if let (Picture::Table(table), Some(spare)) = (&mut table, self.spare_word()) {
            table.push(
                vec!["(spare)".into(), "".into(), spare.digit_label().into()],
                false,
            );
        }
        vec![table, self.labelled().picture(row, room)]
    }
}

impl Inputs for Dictionary {
    fn row_count(&self) -> usize {
        self.tree.rows().len()
    }

    fn input(&self, row: usize) -> Word {
        self.tree.known_word(row)
    }

    fn input_length(&self, row: usize) -> usize {
        self.tree.depth(self.tree.known_node(row))
    }

    fn probability(&self, row: usize) -> Number {
        self.node_probability(self.tree.known_node(row))
    }

    fn information(&self, row: usize) -> f64 {
        self.node_information()[self.tree.known_node(row)]
    }

    fn row_of(&self, first: InContext) -> Option<usize> {
        let node = self.tree.child(ROOT, first.symbol)?;
        self.tree.rows_under(node).first().map(|&row| row as usize)
    }
}

impl Codewords for Dictionary {
    fn codeword(&self, row: usize) -> Option<Word> {
        Some(self.number(row))
    }

    fn length(&self, _: usize) -> Option<usize> {
        Some(self.bits)
    }
}
