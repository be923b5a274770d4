//! A tree of any size with its labels, which are made only for the nodes that are shown.

use crate::coding_core::base::text::{counted, listed};
use crate::coding_core::base::{Alphabet, Node, Number, Signs, Tree};

/// The most branches that a question names, and the most words of each.
const NAMED_IN_QUESTION: usize = 4;
/// The most words that one node is called by.
const NAMED_AT_NODE: usize = 3;

type Label<'a, T> = Box<dyn Fn(usize) -> T + 'a>;

pub(crate) struct LabelledTree<'a> {
    pub tree: &'a Tree,
    /// The table row of the tree's row 0: a Markov table holds many trees.
    pub first_row: usize,
    pub edges: Edges<'a>,
    /// Of a node.
    pub weight: Label<'a, Option<Number>>,
    /// Of a row of the tree.
    pub name: Label<'a, String>,
    /// What a leaf with no row is called.
    pub bare_leaf: String,
    /// What a missing branch is called; `None` if it is not drawn.
    pub missing: Option<&'static str>,
    /// Whether the branch with the highest digit is drawn first.
    pub is_flipped: bool,
    /// A word that no branch leads to. It hangs from the root.
    pub beside: Option<String>,
}

#[derive(Clone, Copy)]
pub(crate) enum Edges<'a> {
    Digits(Signs),
    /// With the number of branches that a full node has.
    Symbols(&'a Alphabet, usize),
}

impl LabelledTree<'_> {
    pub(crate) fn edge_label(&self, edge: u32) -> String {
        match self.edges {
            Edges::Digits(signs) => signs.sign(edge).to_string(),
            Edges::Symbols(alphabet, _) => alphabet.label(edge),
        }
    }

    /// The edges from the root to a node.
    pub(crate) fn path_label(&self, node: Node) -> String {
        let path = self.tree.path(node);
        match self.edges {
            Edges::Digits(signs) => signs.label(&path),
            Edges::Symbols(alphabet, _) => alphabet.word_label(&path),
        }
    }

    /// The node of a table row, if this tree has it.
    pub(crate) fn node_of(&self, row: usize) -> Option<Node> {
        self.tree.node_of(row.checked_sub(self.first_row)?)
    }

    /// Whether a table row lies at or below a node.
    pub(crate) fn holds(&self, node: Node, row: usize) -> bool {
        self.node_of(row)
            .is_some_and(|own| self.tree.is_under(own, node))
    }

    /// The words at a node, or what it is called for having none.
    pub(crate) fn node_name(&self, node: Node) -> String {
        match self.tree.rows_at(node) {
            [] if self.tree.is_leaf(node) => self.bare_leaf.clone(),
            rows => self.names(rows, "=", NAMED_AT_NODE),
        }
    }

    /// The words at or below a node: the answer to the question asked there.
    pub(crate) fn names_under(&self, node: Node, most: usize) -> String {
        self.names(self.tree.rows_under(node), ", ", most)
    }

    fn names(&self, rows: &[u32], separator: &str, most: usize) -> String {
        listed(
            rows.iter().map(|&row| (self.name)(row as usize)),
            separator,
            most,
        )
    }

    /// What is asked at an inner node, such as `b, r (0) or c, d (1)?`; in a parse tree, which
    /// words can still come.
    pub(crate) fn question(&self, node: Node) -> String {
        if let Edges::Symbols(..) = self.edges {
            let words = counted(self.tree.span(node).len(), "word");
            return format!("which symbol comes next? It leads to {words}");
        }
        let answers = self.tree.children(node).map(|child| self.answer(child));
        format!("is it {}?", listed(answers, " or ", NAMED_IN_QUESTION))
    }

    fn answer(&self, child: Node) -> String {
        let names = if self.tree.span(child).is_empty() {
            self.node_name(child)
        } else {
            self.names_under(child, NAMED_IN_QUESTION)
        };
        format!("{names} ({})", self.edge_label(self.tree.edge(child)))
    }
}
