//! Shannon–Fano splitting, cut by cut.

use std::sync::Arc;

use super::board::Board;
use super::forest::Forest;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Alphabet, Number, PLACES, ROOT, Result, Signs};
use crate::coding_core::explain::TreePicture;
use crate::coding_core::methods::{Method, Options, Split};
use crate::coding_core::source::{Source, Weights};

pub(in crate::practice) struct Cutting {
    source: Source,
    signs: Signs,
    forest: Forest,
    /// The parts that are still to be cut, the next one last.
    waiting: Vec<Part>,
}

struct Part {
    twig: usize,
    /// Sorted.
    rows: Vec<u32>,
}

/// The sizes of the upper part under each of the core's tie rules.
pub(in crate::practice) fn best_cuts(source: &Source, rows: &[u32]) -> Vec<usize> {
    let each = rows
        .iter()
        .map(|&row| &source.weights(None).each[row as usize]);
    let weights = Weights::new(each.cloned().collect(), false);
    let mut names = Alphabet::with_capacity(rows.len());
    for &row in rows {
        names.intern(source.alphabet.name(row));
    }
    let part = weights.map(|weights| Source::of(Arc::new(names), weights));
    let upper_size = |split| {
        let options = Options::default().with_method(Method::Fano);
        let code = Analysis::new(part.as_ref()?, &options.with_split(split)).ok()?;
        let tree = code.code.tree(0)?.tree;
        Some(tree.span(tree.child(ROOT, 0)?).len())
    };
    let rules = [Split::Earlier, Split::Later];
    let mut cuts: Vec<usize> = rules.into_iter().filter_map(upper_size).collect();
    cuts.dedup();
    cuts
}

impl Cutting {
    pub(in crate::practice) fn new(analysis: &Analysis) -> Self {
        let mut board = Self {
            source: analysis.source.clone(),
            signs: Signs::plain(2),
            forest: Forest::default(),
            waiting: Vec::new(),
        };
        if analysis.options.mirror {
            board.signs = board.signs.mirrored();
        }
        let whole = board.part(&analysis.source.weights(None).sorted());
        board.waiting.push(whole);
        board
    }

    fn part(&mut self, rows: &[u32]) -> Part {
        let row = (rows.len() == 1).then(|| rows[0] as usize);
        Part {
            twig: self.forest.add(self.names(rows), self.total(rows), row),
            rows: rows.to_vec(),
        }
    }

    fn names(&self, rows: &[u32]) -> String {
        self.source.alphabet.text_label(rows)
    }

    fn total(&self, rows: &[u32]) -> Number {
        let weights = self.source.weights(None);
        weights.shown(&rows.iter().map(|&row| &weights.each[row as usize]).sum())
    }

    fn rows(&self) -> &[u32] {
        self.waiting.last().map_or(&[], |part| &part.rows)
    }

    /// Such as `0.6 against 0.4`.
    fn balance(&self, upper_size: usize) -> String {
        let spelt = |rows| self.total(rows).spell(self.source.notation, PLACES);
        let (upper, lower) = self.rows().split_at(upper_size);
        format!("{} against {}", spelt(upper), spelt(lower))
    }

    fn cut(&mut self, upper_size: usize) {
        let Some(whole) = self.waiting.pop() else {
            return;
        };
        let (upper, lower) = whole.rows.split_at(upper_size);
        let parts = [self.part(upper), self.part(lower)];
        for (digit, part) in (0..).zip(&parts) {
            self.forest
                .hang(whole.twig, self.signs.sign(digit), part.twig);
        }
        let uncut = parts.into_iter().rev().filter(|part| part.rows.len() > 1);
        self.waiting.extend(uncut);
    }
}

impl Board for Cutting {
    fn prompt(&self) -> String {
        format!("Pick the place to cut {}.", self.names(self.rows()))
    }

    fn choices(&self) -> Vec<String> {
        let choice = |upper_size| {
            let (upper, lower) = self.rows().split_at(upper_size);
            format!("{}|{}", self.names(upper), self.names(lower))
        };
        (1..self.rows().len()).map(choice).collect()
    }

    fn fault(&self, picks: &[usize]) -> Option<String> {
        let upper_size = picks[0] + 1;
        let is_best = best_cuts(&self.source, self.rows()).contains(&upper_size);
        let balance = self.balance(upper_size);
        (!is_best).then(|| format!("That sets {balance}, and another cut comes closer to even."))
    }

    fn model_move(&self) -> Vec<usize> {
        let cuts = best_cuts(&self.source, self.rows());
        Vec::from_iter(cuts.first().map(|upper_size| upper_size - 1))
    }

    fn hint(&self) -> String {
        let half = self.total(self.rows()).times(&Number::share(1, 2));
        format!(
            "Half of this part is {}. Add up from the left, and try the cut on each side of that.",
            half.spell(self.source.notation, PLACES)
        )
    }

    fn play(&mut self, picks: &[usize]) -> String {
        let upper_size = picks[0] + 1;
        let told = format!(
            "{} sets {}.",
            self.choices()[picks[0]],
            self.balance(upper_size)
        );
        self.cut(upper_size);
        // A pair can be cut in only one way.
        while self.rows().len() == 2 {
            self.cut(1);
        }
        told
    }

    fn is_done(&self) -> bool {
        self.waiting.is_empty()
    }

    fn picture(&self, _: &[usize]) -> TreePicture {
        let open = Vec::from_iter(self.waiting.last().map(|part| part.twig));
        let mut picture = self.forest.picture(&[0], &open, &[0]);
        // The choices are cuts, and no nodes.
        for drawn in &mut picture.nodes {
            drawn.node = None;
        }
        picture
    }

    fn code(&self) -> Result<Analysis> {
        self.forest.code(0, &self.source, 2)
    }
}
