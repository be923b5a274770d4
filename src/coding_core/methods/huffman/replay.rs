//! Huffman's algorithm run again, to be told. A *stage* is the list after so many merges.

use std::ops::RangeInclusive;
use std::sync::Arc;

use dashu_int::UBig;

use super::merges::Merges;
use crate::coding_core::base::{Node, Progress, ROOT, Result};
use crate::coding_core::explain::{ReducedEntry, ReducedSource, Reduction, Room};
use crate::coding_core::families::symbol::Codebook;

/// The run without a limit on the length.
pub(crate) struct Replay {
    pub merges: Merges,
    pub book: Arc<Codebook>,
    node_of_entry: Vec<u32>,
    /// The sum of the merged weights after each merge.
    pub cost_so_far: Vec<UBig>,
}

/// Which reduced sources a picture shows.
pub(crate) struct Shown {
    pub stages: RangeInclusive<usize>,
    /// The merge that makes this stage is lit.
    pub lit: usize,
    /// From this stage on, the entries have their codewords.
    pub words_from: usize,
}

impl Replay {
    /// On a tree of its own, as that of `result` may be limited or relabelled.
    pub(crate) fn new(result: &Codebook, progress: &Progress) -> Result<Self> {
        let merges = Merges::of(&result.request, progress)?;
        let book = Codebook::new(result.request.clone(), merges.tree(result.row_count()));
        Ok(Self::of(merges, Arc::new(book)))
    }

    /// `book` has the tree of `merges`.
    pub(crate) fn of(merges: Merges, book: Arc<Codebook>) -> Self {
        let mut node_of_entry = vec![ROOT as u32; merges.taken.len()];
        for merge in (0..merges.count()).rev() {
            let children = book
                .tree
                .children(node_of_entry[merges.leaves + merge] as Node);
            for (entry, node) in merges.members(merge).zip(children) {
                node_of_entry[entry] = node as u32;
            }
        }
        let mut cost = UBig::ZERO;
        let mut cost_so_far = Vec::with_capacity(merges.count());
        for &node in &node_of_entry[merges.leaves..] {
            cost += book.node_weight(node as Node);
            cost_so_far.push(cost.clone());
        }
        Self {
            merges,
            book,
            node_of_entry,
            cost_so_far,
        }
    }

    fn node(&self, entry: usize) -> Node {
        self.node_of_entry[entry] as Node
    }

    /// The node that a merge makes.
    pub(crate) fn sum(&self, merge: usize) -> Node {
        self.node(self.merges.leaves + merge)
    }

    /// The sum that was made last, by `stage`.
    pub(crate) fn newest(&self, stage: usize) -> Option<Node> {
        stage.checked_sub(1).map(|merge| self.sum(merge))
    }

    /// The nodes of a stage, from its light end.
    pub(crate) fn list(&self, stage: usize) -> impl Iterator<Item = Node> + '_ {
        let leave_later = self.merges.taken[stage * self.merges.radix..].iter();
        leave_later
            .map(|&entry| entry as usize)
            .filter(move |&entry| entry < self.merges.leaves + stage)
            .take(self.list_length(stage))
            .map(|entry| self.node(entry))
    }

    pub(crate) fn list_length(&self, stage: usize) -> usize {
        self.merges.leaves - stage * (self.merges.radix - 1)
    }

    /// How many stages fit side by side, so that each keeps the entries that it merges.
    pub(crate) fn stages_abreast(&self, room: Room) -> usize {
        let within_rows = room.rows.saturating_sub(1) / (self.merges.radix - 1);
        within_rows.clamp(1, room.columns)
    }

    /// The stage after the last merge is the root, which has no column.
    pub(crate) fn reduction(&self, shown: &Shown, room: Room) -> Reduction {
        let count = self.merges.count();
        let first = (*shown.stages.start()).min(count.saturating_sub(1));
        let last = (*shown.stages.end()).min(count.saturating_sub(1));
        let hidden = self
            .list_length(first)
            .saturating_sub(room.rows.max(self.merges.radix));
        let has_root = count > 0 && *shown.stages.end() == count;
        Reduction {
            stages: (first..=last)
                .map(|stage| self.reduced_source(stage, hidden, shown))
                .collect(),
            digits: self.book.signs().all().to_vec(),
            hidden,
            root: has_root.then(|| self.book.shown_weight(ROOT)),
            stages_before: first,
            stages_after: if shown.words_from <= count {
                count.saturating_sub(last + 1)
            } else {
                0
            },
        }
    }

    fn reduced_source(&self, stage: usize, hidden: usize, shown: &Shown) -> ReducedSource {
        let mut nodes: Vec<Node> = self
            .list(stage)
            .take(self.list_length(stage) - hidden)
            .collect();
        nodes.reverse();
        let newest = self.newest(stage);
        let entry = |(place, &node): (usize, &Node)| {
            let is_merged_next = place + self.merges.radix >= nodes.len();
            ReducedEntry {
                name: self.book.short_name(node),
                weight: self.book.shown_weight(node),
                word: (stage >= shown.words_from).then(|| self.book.path_label(node)),
                lit: (stage == shown.lit && newest == Some(node))
                    || (stage + 1 == shown.lit && is_merged_next),
            }
        };
        ReducedSource {
            entries: nodes.iter().enumerate().map(entry).collect(),
            sum_at: nodes.iter().position(|&node| newest == Some(node)),
        }
    }
}
