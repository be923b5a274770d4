//! What is written on an exported tree.

use crate::coding_core::explain::{Edges, LabelledTree, TreePicture};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Labels {
    pub symbols: bool,
    pub weights: bool,
    pub codewords: bool,
    pub digits: bool,
}

impl Labels {
    pub(crate) const NAMES: [&str; 5] = ["symbols", "weights", "codewords", "digits", "none"];

    pub(crate) fn named(names: &[String]) -> Self {
        let has = |name: &str| names.iter().any(|given| given == name);
        Self {
            symbols: has("symbols"),
            weights: has("weights"),
            codewords: has("codewords"),
            digits: has("digits"),
        }
    }

    /// `whole` is the tree that the picture was cut from, if there is one.
    pub(super) fn apply(self, picture: &mut TreePicture, whole: Option<&LabelledTree>) {
        let of_digits = whole.filter(|whole| matches!(whole.edges, Edges::Digits(_)));
        for node in &mut picture.nodes {
            let word = of_digits
                .zip(node.node)
                .filter(|(whole, own)| !whole.tree.rows_at(*own).is_empty());
            let word = word
                .filter(|_| self.codewords)
                .map(|(whole, own)| whole.path_label(own));
            let name = Some(std::mem::take(&mut node.name)).filter(|_| self.symbols || node.faint);
            node.name = name.into_iter().chain(word).collect::<Vec<_>>().join(": ");
            node.weight.take_if(|_| !self.weights);
            if !self.digits {
                node.edge.clear();
            }
        }
    }
}
