//! Pictures as data, cut to the room that the caller has for them.

use std::ops::Range;

use super::reduction::Reduction;
use super::sentences::Sentence;
use super::states::States;
use super::tape::Tape;
use super::tree_picture::{PictureNode, TreePicture};
use crate::coding_core::base::Number;
use crate::coding_core::base::text::grouped;

/// How much a picture may show.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Room {
    /// Of a table.
    pub rows: usize,
    /// Stages of a construction, side by side in a table.
    pub columns: usize,
    /// Of a tree.
    pub nodes: usize,
    /// Of a tree.
    pub depth: usize,
    /// Trees of a forest, or steps of a staircase.
    pub abreast: usize,
    /// Intervals, one under the other.
    pub bands: usize,
    /// Of a tape or a line of symbols, in characters.
    pub width: usize,
    /// On a screen each step has its own picture; in print one sums up a chapter.
    pub is_interactive: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Picture {
    Table(TablePicture),
    Tree(TreePicture),
    Intervals(NestedIntervals),
    /// A cumulative distribution.
    Stairs(Vec<Slice>),
    /// Shares of Kraft's budget; they may overrun it.
    Budget(Vec<Slice>),
    /// Probabilities laid end to end.
    Sums(Vec<Slice>),
    Reduction(Reduction),
    States(States),
    Tape(Tape),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct TablePicture {
    pub header: Vec<String>,
    pub rows: Vec<Vec<TableCell>>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct TableCell {
    pub text: Sentence,
    pub lit: bool,
}

/// A part of the unit interval. The floats only place it in a picture.
#[derive(Clone, Debug)]
pub(crate) struct Slice {
    pub label: String,
    pub from: f64,
    pub to: f64,
    pub lit: bool,
}

/// Intervals, each zoomed into the lit slice of the one before.
#[derive(Clone, Debug)]
pub(crate) struct NestedIntervals {
    pub bands: Vec<Band>,
    /// The length of the whole message, which the bands may not reach.
    pub symbols: usize,
}

/// An interval cut into one slice per symbol.
#[derive(Clone, Debug)]
pub(crate) struct Band {
    pub low: Number,
    pub high: Number,
    pub size: Number,
    /// Decimal places that tell `low` from `high`.
    pub places: usize,
    pub slices: Vec<Slice>,
    /// The size of the lit slice, if there is one.
    pub next_size: Option<Number>,
    pub lit: bool,
}

/// At most `most` of `0..count`, around `focus`.
pub(crate) fn window(focus: usize, count: usize, most: usize) -> Range<usize> {
    let start = focus
        .saturating_sub(most / 2)
        .min(count.saturating_sub(most));
    start..count.min(start + most)
}

/// The range of one row, or of none.
pub(crate) fn only(row: Option<usize>) -> Range<usize> {
    row.map_or(0..0, |row| row..row + 1)
}

impl Picture {
    /// The same with nothing lit, to sum up a stage in print.
    pub(crate) fn unlit(mut self) -> Self {
        let marks: Vec<&mut bool> = match &mut self {
            Self::Table(table) => table
                .rows
                .iter_mut()
                .flatten()
                .map(|cell| &mut cell.lit)
                .collect(),
            Self::Tree(tree) => tree.nodes.iter_mut().map(|node| &mut node.lit).collect(),
            Self::Intervals(nested) => nested.bands.iter_mut().map(|band| &mut band.lit).collect(),
            Self::Stairs(slices) | Self::Budget(slices) | Self::Sums(slices) => {
                slices.iter_mut().map(|slice| &mut slice.lit).collect()
            }
            Self::Reduction(reduction) => {
                let entries = reduction
                    .stages
                    .iter_mut()
                    .flat_map(|stage| &mut stage.entries);
                entries.map(|entry| &mut entry.lit).collect()
            }
            Self::Tape(tape) => tape.cells.iter_mut().map(|cell| &mut cell.lit).collect(),
            Self::States(states) => {
                states.lit = None;
                Vec::new()
            }
        };
        for lit in marks {
            *lit = false;
        }
        self
    }
}

impl Room {
    /// A table of those rows of `0..count` that fit around the `lit` ones.
    pub(crate) fn table(
        self,
        header: &[&str],
        count: usize,
        lit: Range<usize>,
        cells: impl Fn(usize) -> Vec<Sentence>,
    ) -> Picture {
        let shown = window(lit.start, count, self.rows);
        let mut table = TablePicture::new(header);
        table.push_gap(shown.start);
        for row in shown.clone() {
            table.push(cells(row), lit.contains(&row));
        }
        table.push_gap(count - shown.end);
        Picture::Table(table)
    }
}

impl TablePicture {
    pub(crate) fn new(header: &[&str]) -> Self {
        Self {
            header: header.iter().map(|&title| title.to_owned()).collect(),
            rows: Vec::new(),
        }
    }

    pub(crate) fn push(&mut self, cells: Vec<Sentence>, lit: bool) {
        self.rows.push(
            cells
                .into_iter()
                .map(|text| TableCell { text, lit })
                .collect(),
        );
    }

    /// Says that `count` rows are left out here.
    pub(crate) fn push_gap(&mut self, count: usize) {
        if count > 0 {
            self.push(vec![format!("… {} more", grouped(count)).into()], false);
        }
    }
}

impl NestedIntervals {
    /// The same bands as a tree, in which the message is the one path that goes on.
    pub(crate) fn as_tree(&self) -> TreePicture {
        let root = PictureNode {
            weight: self.bands.first().map(|band| band.size.clone()),
            lit: true,
            ..PictureNode::default()
        };
        let mut nodes = vec![root];
        // Slices after the one that goes on wait until the nodes below it are listed.
        let mut waiting = Vec::new();
        for band in &self.bands {
            let parent = nodes.len() - 1;
            let lit = band.slices.iter().position(|slice| slice.lit);
            let (up_to_lit, later) = band
                .slices
                .split_at(lit.map_or(band.slices.len(), |at| at + 1));
            nodes.extend(up_to_lit.iter().map(|slice| band.node(parent, slice)));
            waiting.extend(later.iter().rev().map(|slice| band.node(parent, slice)));
        }
        nodes.extend(waiting.into_iter().rev());
        TreePicture {
            nodes,
            ..TreePicture::default()
        }
    }
}

impl Band {
    fn node(&self, parent: usize, slice: &Slice) -> PictureNode {
        if !slice.lit {
            return PictureNode::stub(parent, slice.label.clone(), "·".to_owned());
        }
        PictureNode {
            parent: Some(parent),
            edge: slice.label.clone(),
            weight: self.next_size.clone(),
            lit: true,
            ..PictureNode::default()
        }
    }
}
