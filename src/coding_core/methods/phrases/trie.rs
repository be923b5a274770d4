//! A dictionary of phrases, drawn as a trie: each entry hangs from the one that it extends.

use std::collections::BTreeSet;
use std::iter::successors;

use crate::coding_core::base::text::grouped;
use crate::coding_core::explain::{Picture, PictureNode, Room, TreePicture};

pub(super) const LEGEND: &str = "nodes are indices; + is new";

pub(super) struct Entry {
    /// `None` hangs from the root.
    pub parent: Option<usize>,
    /// Its last symbol, as it is shown.
    pub edge: String,
}

pub(super) struct Trie<'a> {
    pub root: &'static str,
    pub entry: &'a dyn Fn(usize) -> Entry,
    /// How many entries there are.
    pub count: usize,
    /// The path to it is lit.
    pub focus: Option<usize>,
    pub new: Option<usize>,
}

impl Trie<'_> {
    /// An entry, and then those that it extends.
    fn lineage(&self, index: usize) -> impl Iterator<Item = usize> {
        successors(Some(index), |&index| (self.entry)(index).parent)
    }

    /// The path to the focus, and as many of `others` as there is room for.
    pub(super) fn picture(&self, others: impl Iterator<Item = usize>, room: Room) -> Picture {
        let path: Vec<usize> = self
            .focus
            .into_iter()
            .flat_map(|focus| self.lineage(focus))
            .collect();
        let top = path.get(room.depth).copied();
        let mut shown: BTreeSet<usize> = path.iter().copied().take(room.depth).collect();
        for index in others.take(if top.is_some() { 0 } else { room.nodes }) {
            let lineage: Vec<usize> = self.lineage(index).take(room.depth + 1).collect();
            let added = lineage
                .iter()
                .filter(|index| !shown.contains(index))
                .count();
            if lineage.len() <= room.depth && shown.len() + added < room.nodes {
                shown.extend(lineage);
            }
        }
        let mut picture = TreePicture {
            nodes: self.nodes(top, &shown, &path),
            below: top.map(|top| format!("entry {top}")),
            ..TreePicture::default()
        };
        if let hidden @ 1.. = self.count - shown.len() - usize::from(top.is_some()) {
            picture.nodes.push(PictureNode::stub(
                0,
                "…".to_owned(),
                format!("{} more", grouped(hidden)),
            ));
        }
        Picture::Tree(picture)
    }

    /// Depth first, from `top` or else the root.
    fn nodes(
        &self,
        top: Option<usize>,
        shown: &BTreeSet<usize>,
        path: &[usize],
    ) -> Vec<PictureNode> {
        let entries: Vec<(usize, Entry)> = shown
            .iter()
            .map(|&index| (index, (self.entry)(index)))
            .collect();
        let children = |parent| {
            entries
                .iter()
                .rev()
                .filter(move |(_, entry)| entry.parent == parent)
        };
        let mut nodes = vec![PictureNode {
            name: top.map_or(self.root.to_owned(), |top| top.to_string()),
            lit: true,
            ..PictureNode::default()
        }];
        let mut pending: Vec<_> = children(top).map(|child| (child, 0)).collect();
        while let Some(((index, entry), parent)) = pending.pop() {
            let own = nodes.len();
            pending.extend(children(Some(*index)).map(|child| (child, own)));
            let mark = if self.new == Some(*index) { "+" } else { "" };
            nodes.push(PictureNode {
                parent: Some(parent),
                edge: entry.edge.clone(),
                name: format!("{mark}{index}"),
                lit: path.contains(index),
                ..PictureNode::default()
            });
        }
        nodes
    }
}
