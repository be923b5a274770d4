//! Tunstall's tree, leaf by leaf, until the student says that it is full.

use super::board::Board;
use super::forest::Forest;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Number, PLACES, Result, Symbol};
use crate::coding_core::explain::TreePicture;
use crate::coding_core::methods::{Method, Options};
use crate::coding_core::source::Source;

pub(in crate::practice) struct Expanding {
    source: Source,
    bits: usize,
    /// The words of the core's dictionary.
    full_size: usize,
    forest: Forest,
    /// Of each twig.
    words: Vec<Vec<Symbol>>,
    is_stopped: bool,
}

impl Expanding {
    pub(in crate::practice) fn new(analysis: &Analysis) -> Self {
        let mut board = Self {
            source: analysis.source.clone(),
            bits: analysis.codeword_length(0).unwrap_or_default(),
            full_size: analysis.inputs().row_count(),
            forest: Forest::default(),
            words: Vec::new(),
            is_stopped: false,
        };
        let root = board.add(Vec::new());
        board.expand(root);
        board
    }

    fn add(&mut self, word: Vec<Symbol>) -> usize {
        let name = self.source.alphabet.text_label(&word);
        let weights = self.source.weights(None);
        let probability = weights.word_probability(&word.iter().copied().collect());
        self.words.push(word);
        self.forest.add(name, probability, None)
    }

    fn expand(&mut self, leaf: usize) {
        for symbol in 0..self.source.len() as Symbol {
            let child = self.add([&self.words[leaf][..], &[symbol]].concat());
            self.forest
                .hang(leaf, self.source.alphabet.label(symbol), child);
        }
    }

    /// In dictionary order. The choice after them is to stop.
    fn leaves(&self) -> Vec<usize> {
        self.forest.leaves(0)
    }

    fn probability(&self, leaf: usize) -> &Number {
        &self.forest.twigs[leaf].weight
    }

    fn is_full(&self) -> bool {
        self.leaves().len() == self.full_size
    }
}

impl Board for Expanding {
    fn prompt(&self) -> String {
        "Pick the leaf to expand next, or stop.".to_owned()
    }

    fn choices(&self) -> Vec<String> {
        let name = |leaf: usize| self.forest.twigs[leaf].name.clone();
        let names = self.leaves().into_iter().map(name);
        names.chain(["stop".to_owned()]).collect()
    }

    fn fault(&self, picks: &[usize]) -> Option<String> {
        let leaves = self.leaves();
        let Some(&leaf) = leaves.get(picks[0]) else {
            let fault = format!("There is room for more than these {} words.", leaves.len());
            return (!self.is_full()).then_some(fault);
        };
        let Some(&likeliest) = leaves.get(self.model_move()[0]) else {
            let grown = leaves.len() + self.source.len() - 1;
            let bits = self.bits;
            return Some(format!(
                "That would make {grown} words, which {bits} bits cannot number."
            ));
        };
        let name = &self.forest.twigs[leaf].name;
        let p = self.probability(leaf).spell(self.source.notation, PLACES);
        let is_likeliest = self.probability(leaf) == self.probability(likeliest);
        (!is_likeliest).then(|| format!("{name}, with {p}, is not the most probable leaf."))
    }

    fn model_move(&self) -> Vec<usize> {
        let leaves = self.leaves();
        if self.is_full() {
            return vec![leaves.len()];
        }
        let by_probability = |&a: &usize, &b: &usize| {
            let [a, b] = [a, b].map(|pick| self.probability(leaves[pick]));
            a.compare(b)
        };
        // Of equals, `max_by` takes the last that it meets.
        Vec::from_iter((0..leaves.len()).rev().max_by(by_probability))
    }

    fn hint(&self) -> String {
        format!(
            "Expanding turns one word into {}. While they would all fit in 2^{} codewords, take \
             the most probable leaf.",
            self.source.len(),
            self.bits
        )
    }

    fn play(&mut self, picks: &[usize]) -> String {
        let Some(&leaf) = self.leaves().get(picks[0]) else {
            self.is_stopped = true;
            return format!("The dictionary is full with {} words.", self.full_size);
        };
        self.expand(leaf);
        let name = &self.forest.twigs[leaf].name;
        format!("Expanding {name} makes {} words.", self.leaves().len())
    }

    fn is_done(&self) -> bool {
        self.is_stopped
    }

    fn picture(&self, lit: &[usize]) -> TreePicture {
        self.forest.picture(&[0], &self.leaves(), lit)
    }

    fn code(&self) -> Result<Analysis> {
        let typed = |leaf: usize| self.source.alphabet.write(self.words[leaf].iter().copied());
        let words = self.leaves().into_iter().map(typed).collect();
        let options = Options::default().with_method(Method::Dictionary);
        Analysis::new(&self.source, &options.with_words(words))
    }
}
