//! What is written at each node, whichever way the tree is drawn.

use super::strokes::Stroke;
use crate::coding_core::base::Style;
use crate::coding_core::explain::{PictureNode, TreePicture};
use crate::render::layout::TreeLayout;
use crate::render::line::{Ink, Line, clip};

pub(crate) const NAME_CELLS: usize = 24;
const EDGE_CELLS: usize = 12;

pub(crate) struct Labels {
    pub layout: TreeLayout,
    pub nodes: Vec<NodeLabel>,
    /// Short branches, and no sums at inner nodes, for a tree that would not fit otherwise.
    pub is_compact: bool,
}

pub(crate) struct NodeLabel {
    /// Points to the end of a lit path. It hangs out to the left, so that selecting a node moves
    /// nothing.
    pub mark: Line,
    pub text: Line,
    /// The weight of a leaf that has a name.
    pub under: Line,
    /// On the branch from its parent.
    pub edge: Line,
    /// Of that branch.
    pub stroke: Stroke,
}

impl Labels {
    pub(crate) fn of(tree: &TreePicture, style: Style, is_compact: bool) -> Self {
        let layout = TreeLayout::of(tree);
        let mut nodes = Vec::new();
        for (node, children) in tree.nodes.iter().zip(&layout.children) {
            let is_tip = node.lit && !children.iter().any(|&child| tree.nodes[child].lit);
            let is_bare_sum = node.name.is_empty() && !children.is_empty();
            let (text, under) = if is_compact && is_bare_sum {
                Default::default()
            } else {
                name_and_weight(node, children.is_empty(), style)
            };
            let edge_ink = if node.lit { Ink::Lit } else { Ink::Digit };
            nodes.push(NodeLabel {
                mark: Line::of(if is_tip { "▸" } else { "" }, Ink::Lit),
                text,
                under,
                edge: Line::of(clip(&node.edge, EDGE_CELLS), edge_ink),
                stroke: if node.lit {
                    Stroke::Heavy
                } else {
                    Stroke::Light
                },
            });
        }
        Self {
            layout,
            nodes,
            is_compact,
        }
    }

    /// The end of the lit path.
    pub(crate) fn last_lit(&self) -> Option<usize> {
        self.nodes
            .iter()
            .rposition(|node| node.stroke == Stroke::Heavy)
    }

    /// The stroke of a line that serves all these nodes.
    pub(crate) fn trunk(&self, nodes: &[usize]) -> Stroke {
        let strokes = nodes.iter().map(|&node| self.nodes[node].stroke);
        strokes.max().unwrap_or(Stroke::Absent)
    }
}

/// A node's own text, and what stands under it.
fn name_and_weight(node: &PictureNode, is_leaf: bool, style: Style) -> (Line, Line) {
    let name = clip(&node.name, NAME_CELLS);
    let weight = node
        .weight
        .as_ref()
        .map(|weight| unlike_digits(style.spell_alone(weight)));
    let weight_ink = ink(node, Ink::Plain);
    if name.is_empty() {
        let text = weight.unwrap_or_else(|| "•".to_owned());
        return (Line::of(text, weight_ink), Line::default());
    }
    let name = Line::of(name, ink(node, Ink::Strong));
    match weight {
        Some(weight) if !is_leaf => (name.and(format!(" {weight}"), weight_ink), Line::default()),
        _ => (name, Line::of(weight.unwrap_or_default(), weight_ink)),
    }
}

/// A whole number would pass for the digits of a codeword.
fn unlike_digits(weight: String) -> String {
    if weight.bytes().all(|byte| byte.is_ascii_digit()) {
        format!("({weight})")
    } else {
        weight
    }
}

fn ink(node: &PictureNode, usual: Ink) -> Ink {
    if node.lit {
        Ink::Lit
    } else if node.faint {
        Ink::Faint
    } else {
        usual
    }
}
