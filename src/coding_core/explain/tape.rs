//! A row of cells with labelled braces: a sliding window, a list, the slots of a state.

use std::collections::BTreeMap;
use std::ops::Range;

/// Stands for cells that are left out.
const GAP: &str = "…";

#[derive(Clone, Debug, Default)]
pub(crate) struct Tape {
    pub cells: Vec<TapeCell>,
    pub braces: Vec<Brace>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct TapeCell {
    pub text: String,
    /// Written under it.
    pub number: Option<u64>,
    pub lit: bool,
    pub faint: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Brace {
    pub cells: Range<usize>,
    pub label: String,
    pub is_above: bool,
}

impl TapeCell {
    /// In characters, with the space after it.
    fn width(&self) -> usize {
        let digits = self.number.map_or(0, |number| number.to_string().len());
        self.text.chars().count().max(digits) + 1
    }

    fn gap() -> Self {
        Self {
            text: GAP.to_owned(),
            faint: true,
            ..Self::default()
        }
    }
}

impl Brace {
    pub(crate) fn above(cells: Range<usize>, label: impl Into<String>) -> Self {
        Self {
            is_above: true,
            ..Self::below(cells, label)
        }
    }

    pub(crate) fn below(cells: Range<usize>, label: impl Into<String>) -> Self {
        Self {
            cells,
            label: label.into(),
            is_above: false,
        }
    }
}

impl Tape {
    /// Of `count` cells, the ends of the braces and as much around them as fits in `width`
    /// characters. Those of the first brace are served first.
    pub(crate) fn cut(
        count: usize,
        mut braces: Vec<Brace>,
        width: usize,
        cell: impl Fn(usize) -> TapeCell,
    ) -> Self {
        braces.retain(|brace| !brace.cells.is_empty());
        let ends = braces
            .iter()
            .flat_map(|brace| [brace.cells.start, brace.cells.end - 1]);
        let anchors: Vec<usize> = ends.collect();
        let mut tape = Self::default();
        let mut places = BTreeMap::new();
        let mut next = 0;
        for (position, shown) in shown_cells(count, &anchors, width, cell) {
            if position > next {
                tape.cells.push(TapeCell::gap());
            }
            places.insert(position, tape.cells.len());
            tape.cells.push(shown);
            next = position + 1;
        }
        if next < count {
            tape.cells.push(TapeCell::gap());
        }
        for brace in &mut braces {
            brace.cells = places[&brace.cells.start]..places[&(brace.cells.end - 1)] + 1;
        }
        tape.braces = braces;
        tape
    }
}

fn shown_cells(
    count: usize,
    anchors: &[usize],
    width: usize,
    cell: impl Fn(usize) -> TapeCell,
) -> BTreeMap<usize, TapeCell> {
    let mut shown: BTreeMap<_, _> = anchors.iter().map(|&at| (at, cell(at))).collect();
    for distance in 1..width {
        let after = anchors
            .iter()
            .map(|&at| at + distance)
            .filter(|&at| at < count);
        let before = anchors.iter().filter_map(|&at| at.checked_sub(distance));
        for position in after.chain(before) {
            if shown.contains_key(&position) {
                continue;
            }
            shown.insert(position, cell(position));
            if width_with_gaps(&shown, count) > width + 1 {
                shown.remove(&position);
                return shown;
            }
        }
    }
    shown
}

fn width_with_gaps(shown: &BTreeMap<usize, TapeCell>, count: usize) -> usize {
    let is_followed_by_gap = |&&at: &&usize| at + 1 < count && !shown.contains_key(&(at + 1));
    let gaps =
        shown.keys().filter(is_followed_by_gap).count() + usize::from(!shown.contains_key(&0));
    shown.values().map(TapeCell::width).sum::<usize>() + gaps * TapeCell::gap().width()
}
