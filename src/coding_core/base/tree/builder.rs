//! Grows a tree in any order, and then numbers its nodes depth first.

use super::flat::{NO_NODE, Tree};
use super::index::accumulate;
use super::node::{Link, Node, ROOT};
use crate::coding_core::base::error::{Error, ErrorKind, Result};
use crate::coding_core::base::limits::TREE_NODES;
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::word_list::WordList;

/// The root, as the builder numbers it.
const ADDED_ROOT: u32 = ROOT as u32;

/// A tree under construction. Its nodes are numbered as they are added, the root 0; siblings must
/// be added in edge order.
pub(crate) struct TreeBuilder {
    nodes: Vec<AddedNode>,
    marks: Vec<Mark>,
    /// The nodes along the word last added, the root left out.
    path: Vec<u32>,
}

#[derive(Clone, Copy, Default)]
struct AddedNode {
    parent: u32,
    edge: u32,
}

/// A table row at a node.
#[derive(Clone, Copy)]
struct Mark {
    node: u32,
    row: u32,
}

impl TreeBuilder {
    pub(crate) fn with_capacity(rows: usize) -> Self {
        let mut nodes = Vec::with_capacity(2 * rows);
        nodes.push(AddedNode::default());
        Self {
            nodes,
            marks: Vec::with_capacity(rows),
            path: Vec::new(),
        }
    }

    /// Of words in any order; word i is row i.
    pub(crate) fn of_words<T: Copy + Ord + Into<u32>>(words: &WordList<T>) -> Result<Self> {
        let mut builder = Self::with_capacity(words.len());
        for row in words.sorted_rows() {
            builder.add_word(&words[row as usize], row)?;
        }
        Ok(builder)
    }

    pub(crate) fn len(&self) -> usize {
        self.nodes.len()
    }

    #[inline]
    pub(crate) fn add(&mut self, parent: u32, edge: u32) -> u32 {
        self.nodes.push(AddedNode { parent, edge });
        self.nodes.len() as u32 - 1
    }

    /// Puts a table row at a node.
    #[inline]
    pub(crate) fn mark(&mut self, node: u32, row: u32) {
        self.marks.push(Mark { node, row });
    }

    /// Adds the word of `row`. Words must come in dictionary order.
    pub(crate) fn add_word(&mut self, word: &[impl Copy + Into<u32>], row: u32) -> Result<()> {
        let shared = self
            .last_word()
            .zip(word)
            .take_while(|&(edge, &item)| edge == item.into())
            .count();
        self.branch(shared, word[shared..].iter().map(|&item| item.into()), row)
    }

    /// Adds the word that keeps `shared` edges of the last one and goes on with `rest`.
    pub(crate) fn branch(
        &mut self,
        shared: usize,
        rest: impl Iterator<Item = u32>,
        row: u32,
    ) -> Result<()> {
        self.path.truncate(shared);
        let mut node = self.path.last().copied().unwrap_or(ADDED_ROOT);
        for edge in rest {
            node = self.add(node, edge);
            self.path.push(node);
        }
        self.mark(node, row);
        if self.len() > TREE_NODES {
            return Err(too_many_nodes());
        }
        Ok(())
    }

    /// The edges of the word last added.
    pub(crate) fn last_word(
        &self,
    ) -> impl DoubleEndedIterator<Item = u32> + ExactSizeIterator + '_ {
        self.path.iter().map(|&node| self.nodes[node as usize].edge)
    }

    /// The edges from the root to a node.
    pub(crate) fn word(&self, mut node: u32) -> Vec<u32> {
        let mut word = Vec::new();
        while node != ADDED_ROOT {
            let AddedNode { parent, edge } = self.nodes[node as usize];
            word.push(edge);
            node = parent;
        }
        word.reverse();
        word
    }

    /// Each node's place in dictionary order.
    pub(crate) fn places(&self) -> Vec<u32> {
        self.arrange().1
    }

    /// The tree, for a table of `row_count` rows.
    pub(crate) fn finish(self, row_count: usize) -> Tree {
        let (links, place) = self.arrange();
        drop(self.nodes);
        // A counting sort by node: each group is filled from its end, which leaves its start.
        let mut rank = vec![0u32; links.len() + 1];
        for mark in &self.marks {
            rank[place[mark.node as usize] as usize] += 1;
        }
        accumulate(&mut rank);
        let mut rows = vec![0; self.marks.len()];
        let mut node_of = vec![NO_NODE; row_count];
        for mark in self.marks.iter().rev() {
            let node = place[mark.node as usize];
            let slot = &mut rank[node as usize];
            *slot -= 1;
            rows[*slot as usize] = mark.row;
            node_of[mark.row as usize] = node;
        }
        Tree::new(links, rows, rank, node_of)
    }

    /// The tree whose rows are its leaves, in dictionary order.
    pub(crate) fn finish_with_leaves(self) -> Tree {
        let (links, _) = self.arrange();
        drop(self);
        let mut rank = Vec::with_capacity(links.len() + 1);
        let mut leaves = Vec::with_capacity(links.len());
        for (node, link) in (0..).zip(&links) {
            rank.push(leaves.len() as u32);
            if link.end == node + 1 {
                leaves.push(node);
            }
        }
        rank.push(leaves.len() as u32);
        let rows = (0..leaves.len() as u32).collect();
        Tree::new(links, rows, rank, leaves)
    }

    /// The links in depth-first order, and each node's place among them.
    fn arrange(&self) -> (Vec<Link>, Vec<u32>) {
        // Holds the size of a node's subtree until that node is placed.
        let mut place = self.subtree_sizes();
        let mut links = vec![Link::default(); self.len()];
        place[ROOT] = 0;
        links[ROOT].end = 1;
        for (node, added) in self.nodes.iter().enumerate().skip(1) {
            let parent = place[added.parent as usize];
            // A parent's end moves past each child that is placed.
            let above = &mut links[parent as Node];
            let at = above.end;
            above.end += place[node];
            links[at as Node] = Link {
                parent,
                edge: added.edge,
                depth: above.depth + 1,
                end: at + 1,
            };
            place[node] = at;
        }
        (links, place)
    }

    fn subtree_sizes(&self) -> Vec<u32> {
        let mut sizes = vec![1; self.len()];
        for (node, added) in self.nodes.iter().enumerate().skip(1).rev() {
            sizes[added.parent as usize] += sizes[node];
        }
        sizes
    }
}

fn too_many_nodes() -> Error {
    let limit = grouped(TREE_NODES);
    let cause = format!("the tree is past the limit of {limit} nodes");
    Error::new(ErrorKind::Limit, cause).with_mend("use fewer or shorter words")
}

impl Tree {
    /// The same tree with each digit d turned into radix − 1 − d.
    pub(crate) fn mirrored(&self, radix: u32) -> Self {
        let mut builder = TreeBuilder::with_capacity(self.rows().len());
        let mut pending = vec![(ROOT, ADDED_ROOT)];
        while let Some((node, copy)) = pending.pop() {
            for &row in self.rows_at(node) {
                builder.mark(copy, row);
            }
            for child in self.children(node).rev() {
                let child_copy = builder.add(copy, radix - 1 - self.edge(child));
                pending.push((child, child_copy));
            }
        }
        builder.finish(self.table_rows())
    }
}

#[cfg(test)]
mod tests {
    use std::iter::repeat_n;

    use super::*;

    #[test]
    fn a_tree_takes_nodes_up_to_the_limit_and_not_one_more() {
        let mut builder = TreeBuilder::with_capacity(0);
        let mut row = 0;
        while builder.len() < TREE_NODES {
            let length = (TREE_NODES - builder.len()).min(1 << 16);
            builder.branch(0, repeat_n(row, length), row).unwrap();
            row += 1;
        }
        let refusal = builder.branch(0, repeat_n(row, 1), row).unwrap_err();
        assert!(refusal.to_string().contains("33,554,432 nodes"));
    }
}
