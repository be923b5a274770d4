//! One code for one distribution: its tree, and the sums that its metrics come from.

use std::collections::BTreeMap;
use std::iter;
use std::sync::{Arc, OnceLock};

use dashu_int::UBig;

use super::kraft;
use crate::coding_core::base::{Node, Number, Result, Signs, Symbol, Tree, Word, least_digits};
use crate::coding_core::explain::{Edges, LabelledTree, Picture, Room, Sentence};
use crate::coding_core::families::options::Settings;
use crate::coding_core::families::verdict::Verdict;
use crate::coding_core::source::{Source, Sums, Weights};

/// Lengths below this are counted in an array, which is quickest; typed ones can be far apart.
const SHORT_LENGTHS: usize = 64;
/// The most words that name a subtree.
const NAMED_IN_GROUP: usize = 6;

/// In characters.
const LONGEST_SHORT_NAME: usize = 11;

/// The `s` of `s4` and `s5`.
fn shared_stem(names: &[String]) -> Option<&str> {
    let stem_of = |name: &'_ String| {
        name.strip_suffix(|c: char| c.is_ascii_digit())
            .map(str::len)
    };
    let stem = &names[0][..stem_of(&names[0])?];
    let is_shared = names
        .iter()
        .all(|name| name.starts_with(stem) && stem_of(name) == Some(stem.len()));
    (is_shared && !stem.is_empty() && stem.chars().all(char::is_alphabetic)).then_some(stem)
}

/// What to build a codebook for.
#[derive(Clone)]
pub(crate) struct CodebookRequest {
    pub source: Source,
    pub settings: Settings,
    pub radix: u32,
    pub signs: Signs,
    pub block: usize,
    /// A row for each symbol of the source, or for each block.
    pub weights: Arc<Weights>,
}

impl CodebookRequest {
    pub(crate) fn input(&self, row: usize) -> Word {
        match (self.block, self.source.len()) {
            (1, _) => Word::single(row as Symbol),
            (block, 1) => Word::of_runs([(0, block)]),
            (block, symbols) => Word::of_number(row as u64, symbols as u32, block),
        }
    }
}

/// The codewords of one length.
#[derive(Clone, Default)]
struct Level {
    count: usize,
    weight: UBig,
}

pub(crate) struct Codebook {
    pub request: CodebookRequest,
    pub tree: Tree,
    /// On words that were typed, which need not make a prefix code.
    pub verdict: Option<Verdict>,
    /// Then its tree is drawn as it was built, with the highest digit on the upper branch.
    is_mirrored: bool,
    /// Lengths that were asked for. Where their Kraft sum is above 1, the tree lacks some words.
    wanted_lengths: Option<Vec<Option<u32>>>,
    /// By rising length.
    levels: Vec<(usize, Level)>,
    /// The weight before each of `tree.rows()`.
    sums: OnceLock<Sums>,
}

impl Codebook {
    pub(crate) fn new(request: CodebookRequest, tree: Tree) -> Self {
        Self::assemble(request, tree, None)
    }

    /// Kraft's construction on a length for every row.
    pub(crate) fn of_lengths(request: CodebookRequest, lengths: Vec<Option<u32>>) -> Result<Self> {
        let tree = kraft::construct(&lengths, request.radix)?;
        Ok(Self::assemble(request, tree, Some(lengths)))
    }

    /// Row i gets the number i, in as few digits as hold all rows.
    pub(crate) fn fixed_length(request: CodebookRequest) -> Result<Self> {
        let rows = request.weights.len();
        let length = least_digits(rows, request.radix) as u32;
        let tree = kraft::construct(&vec![Some(length); rows], request.radix)?;
        Ok(Self::new(request, tree))
    }

    fn assemble(
        request: CodebookRequest,
        tree: Tree,
        wanted_lengths: Option<Vec<Option<u32>>>,
    ) -> Self {
        let mut book = Self {
            request,
            tree,
            verdict: None,
            is_mirrored: false,
            wanted_lengths,
            levels: Vec::new(),
            sums: OnceLock::new(),
        };
        book.levels = book.count_levels();
        book
    }

    fn count_levels(&self) -> Vec<(usize, Level)> {
        let mut short = vec![Level::default(); SHORT_LENGTHS];
        let mut long = BTreeMap::<usize, Level>::new();
        for (row, weight) in self.weights().each.iter().enumerate() {
            let Some(length) = self.length(row) else {
                continue;
            };
            let level = match short.get_mut(length) {
                Some(level) => level,
                None => long.entry(length).or_default(),
            };
            level.count += 1;
            level.weight += weight;
        }
        let levels = short.into_iter().enumerate().chain(long);
        levels.filter(|(_, level)| level.count > 0).collect()
    }

    /// The same lengths, with the words assigned by Kraft's construction.
    pub(crate) fn canonical(&self) -> Result<Self> {
        let tree = kraft::construct(&self.lengths(), self.radix())?;
        Ok(Self::new(self.request.clone(), tree))
    }

    pub(crate) fn mirrored(&self) -> Self {
        Self {
            is_mirrored: true,
            ..Self::new(self.request.clone(), self.tree.mirrored(self.radix()))
        }
    }

    pub(crate) fn source(&self) -> &Source {
        &self.request.source
    }

    pub(crate) fn settings(&self) -> &Settings {
        &self.request.settings
    }

    pub(crate) fn radix(&self) -> u32 {
        self.request.radix
    }

    pub(crate) fn signs(&self) -> &Signs {
        &self.request.signs
    }

    pub(crate) fn weights(&self) -> &Weights {
        &self.request.weights
    }

    pub(crate) fn row_count(&self) -> usize {
        self.weights().len()
    }

    pub(crate) fn name(&self, row: usize) -> String {
        self.source().alphabet.word_label(&self.request.input(row))
    }

    /// The row whose word is at `place` in dictionary order.
    pub(crate) fn row_at(&self, place: usize) -> usize {
        self.tree.rows()[place] as usize
    }

    /// The rows that have no word in the tree.
    pub(crate) fn rows_left_out(&self) -> impl Iterator<Item = usize> {
        (0..self.row_count()).filter(|&row| self.tree.node_of(row).is_none())
    }

    pub(crate) fn length(&self, row: usize) -> Option<usize> {
        match &self.wanted_lengths {
            Some(lengths) => lengths[row].map(|length| length as usize),
            None => self.tree.length_of(row),
        }
    }

    /// The length of a row that has one, as every possible row does.
    pub(crate) fn known_length(&self, row: usize) -> usize {
        let length = self.length(row);
        debug_assert!(length.is_some(), "row {row} has no length");
        length.unwrap_or(0)
    }

    pub(crate) fn lengths(&self) -> Vec<Option<u32>> {
        (0..self.row_count())
            .map(|row| self.length(row).map(|length| length as u32))
            .collect()
    }

    /// False for lengths that no code has.
    pub(crate) fn exists(&self) -> bool {
        self.wanted_lengths.is_none() || self.tree.rows().len() == self.row_count()
    }

    pub(crate) fn is_prefix(&self) -> bool {
        self.exists() && self.verdict.as_ref().is_none_or(Verdict::is_prefix)
    }

    pub(crate) fn is_decodable(&self) -> bool {
        self.exists() && self.verdict.as_ref().is_none_or(Verdict::is_decodable)
    }

    pub(crate) fn codeword(&self, row: usize) -> Option<Word> {
        self.tree.word_of(row).filter(|_| self.exists())
    }

    /// For a person: `none` where there is no word.
    pub(crate) fn codeword_label(&self, row: usize) -> String {
        self.codeword(row)
            .map_or_else(|| "none".to_owned(), |word| self.signs().label(&word))
    }

    /// The digits from the root to a node, for a person.
    pub(crate) fn path_label(&self, node: Node) -> String {
        self.signs().label(&self.tree.path(node))
    }

    pub(crate) fn longest(&self) -> usize {
        self.levels.last().map_or(0, |(length, _)| *length)
    }

    /// Each length that is used, with its number of words.
    pub(crate) fn counts_by_length(&self) -> impl Iterator<Item = (usize, usize)> {
        self.levels
            .iter()
            .map(|(length, level)| (*length, level.count))
    }

    /// Σ weight · length^power.
    pub(crate) fn moment(&self, power: usize) -> UBig {
        self.levels
            .iter()
            .map(|(length, level)| &level.weight * UBig::from(*length).pow(power))
            .sum()
    }

    pub(crate) fn mean_length(&self) -> Number {
        self.weights().share(&self.moment(1))
    }

    pub(crate) fn variance(&self) -> Number {
        self.weights().variance(&self.moment(1), &self.moment(2))
    }

    /// Σ radix^−length, as numerator and denominator.
    pub(crate) fn kraft_parts(&self) -> (UBig, UBig) {
        let radix = UBig::from(self.radix());
        let mut sum = UBig::ZERO;
        let mut depth = 0;
        for (length, level) in &self.levels {
            sum = sum * radix.pow(length - depth) + level.count;
            depth = *length;
        }
        (sum, radix.pow(depth))
    }

    pub(crate) fn kraft_sum(&self) -> Number {
        let (sum, whole) = self.kraft_parts();
        Number::ratio(&sum, &whole)
    }

    pub(crate) fn sums(&self) -> &Sums {
        self.sums
            .get_or_init(|| Sums::of(self.weights(), self.tree.rows().iter().copied()))
    }

    /// Of the words at or below a node.
    pub(crate) fn node_weight(&self, node: Node) -> UBig {
        self.sums().over(iter::once(self.tree.span(node)))
    }

    pub(crate) fn shown_weight(&self, node: Node) -> Number {
        self.weights().shown(&self.node_weight(node))
    }

    /// `b` for a word, `{b, r}` for a subtree.
    pub(crate) fn group_name(&self, node: Node) -> String {
        let labelled = self.labelled();
        if self.tree.is_leaf(node) {
            labelled.node_name(node)
        } else {
            format!("{{{}}}", labelled.names_under(node, NAMED_IN_GROUP))
        }
    }

    /// As a lecturer labels a merged entry: `s45`, `bc`, `AB+BA`, or of many, `e+…`.
    pub(crate) fn short_name(&self, node: Node) -> String {
        let under = self.tree.rows_under(node);
        if self.tree.is_leaf(node) {
            return self.labelled().node_name(node);
        }
        let abridged = || format!("{}+…", self.name(under[0] as usize));
        if under.len() > LONGEST_SHORT_NAME {
            return abridged();
        }
        let mut rows = under.to_vec();
        rows.sort_unstable();
        let names: Vec<String> = rows.iter().map(|&row| self.name(row as usize)).collect();
        let has_single_signs =
            self.request.block == 1 && self.source().alphabet.separator().is_empty();
        let joined = match shared_stem(&names).filter(|_| self.row_count() < 10) {
            Some(stem) => names
                .iter()
                .fold(stem.to_owned(), |all, name| all + &name[stem.len()..]),
            None if has_single_signs && !names.concat().contains(char::is_numeric) => {
                names.concat()
            }
            None => names.join("+"),
        };
        if joined.chars().count() > LONGEST_SHORT_NAME {
            abridged()
        } else {
            joined
        }
    }

    /// Where words lie on inner nodes, sums would pass for their weights, so only words have one.
    fn drawn_weight(&self, node: Node) -> Option<Number> {
        if !self.source().is_weighted() || self.tree.span(node).is_empty() {
            return None;
        }
        if !self.has_inner_words() {
            return Some(self.shown_weight(node));
        }
        let own = self
            .tree
            .rows_at(node)
            .iter()
            .map(|&row| &self.weights().each[row as usize]);
        (own.len() > 0).then(|| self.weights().shown(&own.sum()))
    }

    pub(crate) fn has_inner_words(&self) -> bool {
        self.exists() && !self.is_prefix()
    }

    pub(crate) fn labelled(&self) -> LabelledTree<'_> {
        LabelledTree {
            tree: &self.tree,
            first_row: 0,
            edges: Edges::Digits(*self.signs()),
            weight: Box::new(|node| self.drawn_weight(node)),
            name: Box::new(|row| self.name(row)),
            bare_leaf: "dummy".to_owned(),
            missing: (!self.has_inner_words()).then_some("unused"),
            is_flipped: self.is_mirrored,
            beside: None,
        }
    }

    pub(crate) fn probability_cell(&self, row: usize) -> Sentence {
        self.weights().probability(row).into()
    }

    /// The code table and the tree.
    pub(crate) fn pictures(&self, room: Room) -> Vec<Picture> {
        let is_weighted = self.source().is_weighted();
        let cells = |row| {
            let length = self.length(row).map(Number::int);
            let mut cells = vec![self.name(row).into()];
            cells.extend(is_weighted.then(|| self.probability_cell(row)));
            cells.extend([
                self.codeword_label(row).into(),
                length.map(Sentence::from).unwrap_or_default(),
            ]);
            cells
        };
        let mut header = vec![self.noun()];
        header.extend(is_weighted.then_some("p"));
        header.extend(["codeword", "length"]);
        vec![
            room.table(&header, self.row_count(), 0..0, cells),
            self.labelled().picture(None, room),
        ]
    }

    /// What a row stands for.
    pub(crate) fn noun(&self) -> &'static str {
        if self.request.block > 1 {
            "block"
        } else {
            "symbol"
        }
    }
}
