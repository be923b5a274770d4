//! A tree that is small enough to draw. It owns its nodes, so it can show a tree that has since
//! been rewritten.

use crate::coding_core::base::{Node, Notation, Number, PLACES, Style};

/// The end of a branch that leads to nothing.
pub(crate) const STUB: &str = "∘";

/// Labelled nodes in depth-first order. Several roots make a forest.
#[derive(Clone, Debug, Default)]
pub(crate) struct TreePicture {
    pub nodes: Vec<PictureNode>,
    /// The path down to the first node, where that is not the tree's root.
    pub below: Option<String>,
    /// The depth at which branches were left out.
    pub cut: Option<usize>,
    /// What a `STUB` stands for, if there is one.
    pub stub: Option<&'static str>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct PictureNode {
    /// Among the picture's nodes.
    pub parent: Option<usize>,
    pub edge: String,
    pub name: String,
    pub weight: Option<Number>,
    /// A dummy, an unused branch, or a stand-in for what is left out.
    pub faint: bool,
    pub lit: bool,
    /// The node of the whole tree, if it is one.
    pub node: Option<Node>,
}

impl PictureNode {
    /// A faint leaf that is no node of the tree.
    pub(crate) fn stub(parent: usize, edge: String, name: String) -> Self {
        Self {
            parent: Some(parent),
            edge,
            name,
            faint: true,
            ..Self::default()
        }
    }
}

impl TreePicture {
    pub(crate) fn weight_style(&self, notation: Notation) -> Style {
        let weights = self.nodes.iter().filter_map(|node| node.weight.clone());
        Style::of(weights, notation, PLACES)
    }

    /// Turns the order of each node's children round.
    pub(super) fn flip(&mut self) {
        let old = std::mem::take(&mut self.nodes);
        let children = |parent| {
            old.iter()
                .enumerate()
                .filter(move |(_, node)| node.parent == parent)
        };
        let mut pending: Vec<_> = children(None).map(|(at, _)| (at, None)).collect();
        while let Some((at, parent)) = pending.pop() {
            let own = Some(self.nodes.len());
            pending.extend(children(Some(at)).map(|(child, _)| (child, own)));
            self.nodes.push(PictureNode {
                parent,
                ..old[at].clone()
            });
        }
    }

    /// The node of the whole tree that the picture's node `at` hangs from.
    pub(crate) fn parent_node(&self, at: usize) -> Option<Node> {
        self.nodes[self.nodes[at].parent?].node
    }
}
