//! A tree with its root at the left: a row per leaf, with each first child on its parent's row.

use std::mem;

use super::labels::{Labels, NodeLabel};
use super::strokes::{Joint, Stroke};
use super::tree_drawing::TreeDrawing;
use crate::render::line::{Ink, Line};

/// The widths that make the nodes of one depth line up.
#[derive(Clone, Copy, Default)]
struct LevelWidths {
    edge: usize,
    /// Leaves do not count, as nothing follows them.
    inner_label: usize,
}

/// The upright line from which a node's children hang.
struct Trunk<'a> {
    x: usize,
    children: &'a [usize],
    drawn: usize,
}

impl Trunk<'_> {
    /// It serves the children that are still to come.
    fn stroke(&self, labels: &Labels) -> Stroke {
        labels.trunk(&self.children[self.drawn..])
    }

    /// The joint at which the next child leaves the trunk.
    fn branch_off(&mut self, labels: &Labels) -> Joint {
        let is_first = self.drawn == 0;
        let incoming = self.stroke(labels);
        let child = self.children[self.drawn];
        self.drawn += 1;
        Joint {
            up: if is_first { Stroke::Absent } else { incoming },
            right: labels.nodes[child].stroke,
            down: self.stroke(labels),
            left: if is_first { incoming } else { Stroke::Absent },
        }
    }
}

pub(crate) fn draw(labels: &Labels) -> TreeDrawing {
    let layout = &labels.layout;
    let levels = level_widths(labels);
    let mut lines = Vec::new();
    let mut spots = Vec::new();
    let mut line = Line::default();
    // One for each ancestor of the node.
    let mut trunks: Vec<Trunk> = Vec::new();
    for (node, label) in labels.nodes.iter().enumerate() {
        let depth = layout.depths[node];
        trunks.truncate(depth);
        if let Some((parent, outer)) = trunks.split_last_mut() {
            // A later child starts a new row, which the outer trunks pass through.
            if parent.drawn > 0 {
                for trunk in outer {
                    line.put(trunk.x, trunk.stroke(labels).upright());
                }
            }
            let joint = parent.branch_off(labels).glyph();
            line.put(
                parent.x,
                joint.then(branch(label, levels[depth].edge, labels.is_compact)),
            );
        }
        let children = &layout.children[node];
        if label.text.width() == 0 {
            // The mark takes the place of the branch's last cell.
            let end = if label.mark.width() > 0 {
                label.mark.clone()
            } else {
                label.stroke.rule(1)
            };
            spots.push((line.width(), lines.len(), 1));
            line = line.then(end);
        } else {
            // The cell before the text is the mark's, whether there is one or not.
            let x = line.width() + 1;
            spots.push((x, lines.len(), label.text.width()));
            line = line.then(label.mark.clone());
            line.put(x, label.text.clone().and(" ", Ink::Plain));
        }
        if children.is_empty() {
            lines.push(mem::take(&mut line).then(label.under.clone()));
        } else {
            if !labels.is_compact {
                let spare = levels[depth].inner_label - label.text.width();
                line = line.then(labels.trunk(children).rule(spare));
            }
            trunks.push(Trunk {
                x: line.width(),
                children,
                drawn: 0,
            });
        }
    }
    TreeDrawing::new(labels, lines, spots, false)
}

fn level_widths(labels: &Labels) -> Vec<LevelWidths> {
    let layout = &labels.layout;
    let mut levels = vec![LevelWidths::default(); layout.height() + 1];
    for (node, label) in labels.nodes.iter().enumerate() {
        let level = &mut levels[layout.depths[node]];
        level.edge = level.edge.max(label.edge.width());
        if !layout.is_leaf(node) {
            level.inner_label = level.inner_label.max(label.text.width());
        }
    }
    levels
}

/// The line from a trunk to a node, with the edge's label on it.
fn branch(label: &NodeLabel, edge_cells: usize, is_compact: bool) -> Line {
    let spare = edge_cells - label.edge.width();
    let stroke = label.stroke;
    if is_compact {
        return label.edge.clone().then(stroke.rule(spare));
    }
    stroke
        .rule(1)
        .then(label.edge.clone())
        .then(stroke.rule(1 + spare))
}
