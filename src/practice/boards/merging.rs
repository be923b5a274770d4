//! Huffman's algorithm, merge by merge. The entries stay unsorted, so the lightest must be found.

use std::cmp::Reverse;
use std::sync::Arc;

use dashu_int::UBig;

use super::board::Board;
use super::forest::Forest;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Alphabet, Number, PLACES, Progress, Result, Signs};
use crate::coding_core::explain::TreePicture;
use crate::coding_core::methods::{Merges, Ties};
use crate::coding_core::source::{Source, Weights};

const DUMMY: &str = "dummy";

pub(in crate::practice) struct Merging {
    /// With a symbol for each block, if there are blocks.
    source: Source,
    radix: usize,
    signs: Signs,
    /// Between the names that make up the name of a sum.
    joint: &'static str,
    forest: Forest,
    /// Of each twig, over the source's total.
    weights: Vec<UBig>,
    /// The twigs that are still to be merged.
    entries: Vec<usize>,
}

impl Merging {
    pub(in crate::practice) fn new(analysis: &Analysis) -> Result<Self> {
        let source = source_of_rows(analysis)?;
        let mut signs = Signs::plain(analysis.options.radix);
        if analysis.options.mirror {
            signs = signs.mirrored();
        }
        let are_letters = source.alphabet.separator().is_empty();
        let mut board = Self {
            source: source.clone(),
            radix: analysis.options.radix as usize,
            signs,
            joint: if are_letters { "" } else { "+" },
            forest: Forest::default(),
            weights: Vec::new(),
            entries: Vec::new(),
        };
        for (row, weight) in source.weights(None).each.iter().enumerate() {
            let entry = board.add(analysis.input_label(row), weight.clone(), Some(row));
            board.entries.push(entry);
        }
        Ok(board)
    }

    fn add(&mut self, name: String, weight: UBig, row: Option<usize>) -> usize {
        let shown = self.source.weights(None).shown(&weight);
        self.weights.push(weight);
        self.forest.add(name, shown, row)
    }

    fn weight(&self, pick: usize) -> &UBig {
        &self.weights[self.entries[pick]]
    }

    fn spell(&self, weight: &Number) -> String {
        weight.spell(self.source.notation, PLACES)
    }

    fn name_and_weight(&self, entry: usize) -> String {
        let twig = &self.forest.twigs[entry];
        format!("{} {}", twig.name, self.spell(&twig.weight))
    }

    /// The choice after the entries.
    fn adding_a_dummy(&self) -> usize {
        self.entries.len()
    }

    /// What the core does with the entries as they now are.
    fn model_merges(&self) -> Option<Merges> {
        let each = (0..self.entries.len()).map(|pick| self.weight(pick).clone());
        let weights = Weights::new(each.collect(), false)?;
        let mut sorted = weights.sorted();
        // The student's own dummies are entries by now, and the core lists no weight of 0.
        let is_dummy = |&pick: &u32| !weights.is_possible(pick);
        sorted.extend((0..weights.len() as u32).filter(is_dummy));
        let radix = self.radix as u32;
        Merges::run(&weights, sorted, radix, Ties::High, &Progress::default()).ok()
    }

    fn merge(&mut self, picks: &[usize]) -> String {
        let mut members: Vec<usize> = picks.iter().map(|&pick| self.entries[pick]).collect();
        // Among equals the order is that of the core's list: sums, newest first, and then symbols.
        members.sort_by_key(|&member| {
            let row = self.forest.twigs[member].row;
            (Reverse(&self.weights[member]), row, Reverse(member))
        });
        let twigs = || members.iter().map(|&member| &self.forest.twigs[member]);
        let real = twigs().filter(|twig| !twig.weight.is_zero());
        let names: Vec<&str> = real.map(|twig| twig.name.as_str()).collect();
        let name = names.join(self.joint);
        let terms: Vec<String> = twigs().map(|twig| self.spell(&twig.weight)).collect();
        let total = members.iter().map(|&member| &self.weights[member]).sum();
        let sum = self.add(name, total, None);
        for (digit, &member) in (0..).zip(&members) {
            self.forest.hang(sum, self.signs.sign(digit), member);
        }
        let place = picks.iter().copied().fold(usize::MAX, usize::min);
        self.entries[place] = sum;
        self.entries.retain(|entry| !members.contains(entry));
        let twig = &self.forest.twigs[sum];
        let total = self.spell(&twig.weight);
        format!(
            "{} = {total} is the new entry {}.",
            terms.join(" + "),
            twig.name
        )
    }

    /// A merge is right if it weighs no more than the model's.
    fn fault_of_merge(&self, picks: &[usize], model: &[usize]) -> Option<String> {
        let total = |picks: &[usize]| -> UBig { picks.iter().map(|&pick| self.weight(pick)).sum() };
        if total(picks) == total(model) {
            return None;
        }
        let &heaviest = picks.iter().max_by_key(|&&pick| self.weight(pick))?;
        if model
            .iter()
            .any(|&own| self.weight(own) == self.weight(heaviest))
        {
            return Some("You have passed over an entry that is lighter than these.".to_owned());
        }
        let twig = &self.forest.twigs[self.entries[heaviest]];
        Some(format!(
            "{}, with {}, is not among the {} lightest.",
            twig.name,
            self.spell(&twig.weight),
            self.count_in_words()
        ))
    }

    fn count_in_words(&self) -> String {
        match self.radix {
            2 => "two".to_owned(),
            3 => "three".to_owned(),
            more => more.to_string(),
        }
    }
}

fn source_of_rows(analysis: &Analysis) -> Result<Source> {
    let block = analysis.options.block;
    if block == 1 {
        return Ok(analysis.source.clone());
    }
    let symbols = analysis.source.weights(None);
    let weights = symbols.blocks(block, &Progress::default())?;
    let mut names = Alphabet::with_capacity(weights.len());
    for row in 0..weights.len() {
        names.intern(&analysis.input_label(row));
    }
    Ok(Source {
        notation: analysis.source.notation,
        ..Source::of(Arc::new(names), weights)
    })
}

impl Board for Merging {
    fn prompt(&self) -> String {
        format!("Pick the {} entries to merge next.", self.count_in_words())
    }

    fn choices(&self) -> Vec<String> {
        let entries = self.entries.iter();
        let mut choices: Vec<String> = entries.map(|&entry| self.name_and_weight(entry)).collect();
        choices.extend((self.radix > 2).then(|| format!("add a {DUMMY}")));
        choices
    }

    fn is_move(&self, picks: &[usize]) -> bool {
        picks.len() == self.radix || picks.contains(&self.adding_a_dummy())
    }

    fn fault(&self, picks: &[usize]) -> Option<String> {
        let model = self.model_move();
        let count = self.entries.len();
        let radix = self.radix;
        let adds_dummy = |picks: &[usize]| picks.contains(&self.adding_a_dummy());
        match (adds_dummy(picks), adds_dummy(&model)) {
            (true, true) => None,
            (true, false) => Some(format!(
                "No dummy is needed: {count} entries, merged {radix} at a time, end in one root."
            )),
            (false, true) => Some(format!(
                "A dummy is needed first: from {count} entries, the last merge would be short."
            )),
            (false, false) => self.fault_of_merge(picks, &model),
        }
    }

    fn model_move(&self) -> Vec<usize> {
        match self.model_merges() {
            Some(merges) if merges.leaves == self.entries.len() => {
                let pick = |member: usize| merges.sorted[member] as usize;
                merges.members(0).map(pick).collect()
            }
            _ => vec![self.adding_a_dummy()],
        }
    }

    fn hint(&self) -> String {
        let lightest = format!(
            "Take the {} lightest, whether symbols or sums; among equals, any will do.",
            self.count_in_words()
        );
        match self.radix {
            2 => lightest,
            radix => format!(
                "Each merge leaves {} entries fewer, and one must be left at the end. {lightest}",
                radix - 1
            ),
        }
    }

    fn play(&mut self, picks: &[usize]) -> String {
        let mut told = if picks.contains(&self.adding_a_dummy()) {
            let dummy = self.add(DUMMY.to_owned(), UBig::ZERO, None);
            self.entries.push(dummy);
            "A dummy of weight 0 joins the entries.".to_owned()
        } else {
            self.merge(picks)
        };
        if self.entries.len() == self.radix {
            self.merge(&Vec::from_iter(0..self.radix));
            told += &format!(" The last {} make the root.", self.count_in_words());
        }
        told
    }

    fn is_done(&self) -> bool {
        self.entries.len() == 1
    }

    fn picture(&self, lit: &[usize]) -> TreePicture {
        self.forest.picture(&self.entries, &self.entries, lit)
    }

    fn code(&self) -> Result<Analysis> {
        self.forest
            .code(self.entries[0], &self.source, self.radix as u32)
    }
}
