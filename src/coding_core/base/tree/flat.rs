//! A finished tree, and the ways to walk it.

use std::ops::Range;
use std::sync::OnceLock;

use super::index::Index;
use super::node::{Link, Node, ROOT};
use crate::coding_core::base::word::Word;

/// The node of a row that is not in the tree.
pub(crate) const NO_NODE: u32 = u32::MAX;
/// A path of up to this depth is not worth building the index for.
const SHALLOW: usize = 64;

#[derive(Debug)]
pub(crate) struct Tree {
    links: Vec<Link>,
    /// The rows in node order; those at node n are `rows[rank[n]..rank[n + 1]]`.
    rows: Vec<u32>,
    rank: Vec<u32>,
    /// For each row of the table.
    node_of: Vec<u32>,
    index: OnceLock<Index>,
}

impl Tree {
    pub(super) fn new(links: Vec<Link>, rows: Vec<u32>, rank: Vec<u32>, node_of: Vec<u32>) -> Self {
        Self {
            links,
            rows,
            rank,
            node_of,
            index: OnceLock::new(),
        }
    }

    /// The rows of its table, whether or not they are in the tree.
    pub(super) fn table_rows(&self) -> usize {
        self.node_of.len()
    }

    pub(crate) fn len(&self) -> usize {
        self.links.len()
    }

    /// The root is its own parent.
    pub(crate) fn parent(&self, node: Node) -> Node {
        self.links[node].parent as Node
    }

    pub(crate) fn edge(&self, node: Node) -> u32 {
        self.links[node].edge
    }

    pub(crate) fn depth(&self, node: Node) -> usize {
        self.links[node].depth as usize
    }

    pub(crate) fn end(&self, node: Node) -> Node {
        self.links[node].end as Node
    }

    pub(crate) fn is_leaf(&self, node: Node) -> bool {
        self.end(node) == node + 1
    }

    /// Whether `node` is `top` or below it.
    pub(crate) fn is_under(&self, node: Node, top: Node) -> bool {
        (top..self.end(top)).contains(&node)
    }

    pub(crate) fn inner_nodes(&self) -> impl Iterator<Item = Node> + '_ {
        (0..self.len()).filter(|&node| !self.is_leaf(node))
    }

    /// All rows, in the dictionary order of their words.
    pub(crate) fn rows(&self) -> &[u32] {
        &self.rows
    }

    pub(crate) fn rows_at(&self, node: Node) -> &[u32] {
        &self.rows[self.rank[node] as usize..self.rank[node + 1] as usize]
    }

    /// The part of `rows()` that is at or below `node`.
    pub(crate) fn span(&self, node: Node) -> Range<usize> {
        self.rank[node] as usize..self.rank[self.end(node)] as usize
    }

    pub(crate) fn rows_under(&self, node: Node) -> &[u32] {
        &self.rows[self.span(node)]
    }

    /// The first node that `row` was put at.
    pub(crate) fn node_of(&self, row: usize) -> Option<Node> {
        match *self.node_of.get(row)? {
            NO_NODE => None,
            node => Some(node as Node),
        }
    }

    /// The node of a row that is in the tree.
    pub(crate) fn known_node(&self, row: usize) -> Node {
        debug_assert_ne!(self.node_of[row], NO_NODE, "row {row} is not in the tree");
        self.node_of[row] as Node
    }

    /// The word of a row that is in the tree.
    pub(crate) fn known_word(&self, row: usize) -> Word {
        self.path(self.known_node(row))
    }

    /// The node that digits lead to, or the last one on their way that exists.
    pub(crate) fn follow(&self, digits: &[u8]) -> Node {
        let mut node = ROOT;
        for &digit in digits {
            match self.child(node, digit.into()) {
                Some(child) => node = child,
                None => break,
            }
        }
        node
    }

    pub(crate) fn length_of(&self, row: usize) -> Option<usize> {
        self.node_of(row).map(|node| self.depth(node))
    }

    pub(crate) fn word_of(&self, row: usize) -> Option<Word> {
        self.node_of(row).map(|node| self.path(node))
    }

    /// The edges from the root to `node`.
    pub(crate) fn path(&self, mut node: Node) -> Word {
        let is_deep = self.depth(node) > SHALLOW;
        let mut runs = Vec::new();
        while node != ROOT {
            let start = if is_deep {
                self.index().run_start(node)
            } else {
                self.parent(node)
            };
            runs.push((self.edge(node), self.depth(node) - self.depth(start)));
            node = start;
        }
        Word::of_runs(runs.into_iter().rev())
    }

    fn child_list(&self, node: Node) -> &[u32] {
        self.index().children(node)
    }

    pub(crate) fn children(
        &self,
        node: Node,
    ) -> impl DoubleEndedIterator<Item = Node> + ExactSizeIterator + '_ {
        self.child_list(node).iter().map(|&child| child as Node)
    }

    pub(crate) fn nth_child(&self, node: Node, position: usize) -> Option<Node> {
        let child = *self.child_list(node).get(position)?;
        Some(child as Node)
    }

    /// The position among the children of `node` of the one that leads to `below`.
    pub(crate) fn branch_towards(&self, node: Node, below: Node) -> usize {
        self.child_list(node)
            .partition_point(|&child| child as Node <= below)
            .saturating_sub(1)
    }

    pub(crate) fn child(&self, node: Node, edge: u32) -> Option<Node> {
        let children = self.child_list(node);
        // Where no earlier edge is missing, the edge is the position.
        if let Some(&child) = children.get(edge as usize)
            && self.edge(child as Node) == edge
        {
            return Some(child as Node);
        }
        let position = children.binary_search_by_key(&edge, |&child| self.edge(child as Node));
        Some(children[position.ok()?] as Node)
    }

    /// The node at the end of a word, found without the index.
    pub(crate) fn descend(&self, word: &[impl Copy + Into<u32>]) -> Option<Node> {
        let mut node = ROOT;
        for &edge in word {
            node = self.scan_children(node, edge.into())?;
        }
        Some(node)
    }

    /// `child`, found by stepping over one subtree after another.
    fn scan_children(&self, node: Node, edge: u32) -> Option<Node> {
        let mut child = node + 1;
        while child < self.end(node) {
            if self.edge(child) == edge {
                return Some(child);
            }
            child = self.end(child);
        }
        None
    }

    /// The least edge that a node lacks.
    pub(crate) fn first_unused(&self, node: Node) -> u32 {
        (0..)
            .zip(self.children(node))
            .take_while(|&(edge, child)| self.edge(child) == edge)
            .count() as u32
    }

    /// A node that holds two words.
    pub(crate) fn shared_word(&self) -> Option<Node> {
        (0..self.len()).find(|&node| self.rows_at(node).len() > 1)
    }

    /// A node that holds a word and has more below it.
    pub(crate) fn inner_word(&self) -> Option<Node> {
        self.inner_nodes()
            .find(|&node| !self.rows_at(node).is_empty())
    }

    /// Builds now what drawing would otherwise build on first use.
    pub(crate) fn prepare(&self) {
        self.index();
    }

    fn index(&self) -> &Index {
        self.index.get_or_init(|| Index::new(&self.links))
    }
}
