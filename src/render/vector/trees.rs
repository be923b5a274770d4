//! A tree as a vector drawing: top down if that fits, else sideways, else with rare subtrees
//! folded.

use std::collections::HashMap;

use super::drawing::VectorDrawing;
use super::folding;
use super::marks::{BoxMark, BranchMark, LineMark, Mark, NodeMark, Point, TextMark, Tone};
use super::sizes::{BOX_HEIGHT, LEVEL, LONGEST_LABEL, Space, text_width};
use crate::coding_core::base::Notation;
use crate::coding_core::explain::{PictureNode, TreePicture};
use crate::render::layout::{NodeWidths, Spacing, TreeLayout};
use crate::render::line::clip;

const SPACING: Spacing = Spacing {
    gap: 18,
    spread: 56,
};
const SIDEWAYS_SPACING: Spacing = Spacing { gap: 4, spread: 32 };
/// From one level to the next, where room is short.
const LOW_LEVEL: f64 = 56.0;
/// The length of a sideways branch, without its label.
const BRANCH: f64 = 26.0;
const BOX_PADDING: usize = 14;
const WORD_RADIUS: f64 = 5.0;
/// From the centre of a leaf to that of its weight.
const WEIGHT_DROP: f64 = BOX_HEIGHT - 2.0;
/// How far down its branch a label stands: past the middle, where siblings are further apart.
const EDGE_SHARE: f64 = 0.58;

/// The names of its nodes start with `stem`.
pub(crate) fn draw_tree(
    tree: &TreePicture,
    notation: Notation,
    space: Space,
    stem: &str,
) -> VectorDrawing {
    let mut shown = tree.clone();
    let mut folds = 0;
    loop {
        let painter = Painter::new(&shown, notation, stem);
        let room = if folds > 0 {
            space.less_a_line()
        } else {
            space
        };
        let forms = [
            painter.top_down(LEVEL),
            painter.top_down(LOW_LEVEL),
            painter.sideways(),
        ];
        let fitting = forms.into_iter().find(|drawing| drawing.fits(room));
        let drawing = match (fitting, folding::fold_rarest(&shown)) {
            (Some(drawing), _) => drawing,
            (None, None) => painter.sideways(),
            (None, Some(smaller)) => {
                shown = smaller;
                folds += 1;
                continue;
            }
        };
        return if folds > 0 {
            drawing.with_note(folding::NOTE)
        } else {
            drawing
        };
    }
}

/// Morse's dot and dash would be lost on a branch at the usual size.
fn edge_label(centre: Point, text: &str) -> TextMark {
    let label = TextMark::new(centre, text, Tone::Digit, true);
    let font = if matches!(text, "." | "-") {
        1.8 * label.font
    } else {
        label.font
    };
    TextMark { font, ..label }
}

struct NodeBox {
    name: String,
    label: String,
    /// The weight of a leaf that has a name.
    under: String,
    /// On the branch from its parent.
    edge: String,
    tone: Tone,
    is_word: bool,
}

impl NodeBox {
    fn of(node: &PictureNode, name: String, weight: String, is_leaf: bool) -> Self {
        let own = clip(&node.name, LONGEST_LABEL);
        let (label, under) = match (own.is_empty(), is_leaf, weight.is_empty()) {
            (true, ..) => (weight, String::new()),
            (_, true, _) | (_, _, true) => (own, weight),
            _ => (format!("{own} ({weight})"), String::new()),
        };
        let tone = match (node.faint, node.lit) {
            (true, _) => Tone::Faint,
            (_, true) => Tone::Lit,
            _ => Tone::Ink,
        };
        Self {
            name,
            label,
            under,
            edge: clip(&node.edge, LONGEST_LABEL),
            tone,
            is_word: (is_leaf || !node.name.is_empty()) && !node.faint,
        }
    }

    fn width(&self) -> usize {
        (text_width(&self.label) + BOX_PADDING).max(BOX_HEIGHT as usize)
    }

    fn widths(&self) -> NodeWidths {
        // Where their labels stand, branches are only about two thirds as far apart as their ends.
        let edge = text_width(&self.edge) * 3 / 2;
        NodeWidths {
            label: self.width().max(edge),
            under: text_width(&self.under),
        }
    }

    fn mark(&self, centre: Point) -> Mark {
        let (radius, fill) = if self.is_word {
            (WORD_RADIUS, Tone::Word)
        } else {
            (BOX_HEIGHT / 2.0, Tone::Paper)
        };
        Mark::Node(NodeMark {
            name: self.name.clone(),
            is_word: self.is_word,
            outline: BoxMark {
                centre,
                width: self.width() as f64,
                height: BOX_HEIGHT,
                radius,
                fill,
                border: Some(self.tone),
            },
            text: TextMark::new(centre, &self.label, self.tone, self.is_word),
        })
    }

    /// From its centre to where a branch leaves it.
    fn reach(&self, is_sideways: bool) -> Point {
        if is_sideways {
            Point::new(self.width() as f64 / 2.0, 0.0)
        } else {
            Point::new(0.0, BOX_HEIGHT / 2.0)
        }
    }
}

struct Painter<'a> {
    tree: &'a TreePicture,
    layout: TreeLayout,
    boxes: Vec<NodeBox>,
}

impl<'a> Painter<'a> {
    fn new(tree: &'a TreePicture, notation: Notation, stem: &str) -> Self {
        let layout = TreeLayout::of(tree);
        let style = tree.weight_style(notation);
        let mut boxes: Vec<NodeBox> = Vec::new();
        for (index, node) in tree.nodes.iter().enumerate() {
            // A node is called by its path, where that is made of digits.
            let is_digit =
                node.edge.len() == 1 && node.edge.starts_with(|c: char| c.is_ascii_alphanumeric());
            let name = match node.parent {
                Some(parent) if is_digit => boxes[parent].name.clone() + &node.edge,
                None if index == 0 => stem.to_owned(),
                _ => format!("{stem}-{index}-"),
            };
            let weight = node.weight.as_ref().map(|weight| style.spell_alone(weight));
            boxes.push(NodeBox::of(
                node,
                name,
                weight.unwrap_or_default(),
                layout.is_leaf(index),
            ));
        }
        Self {
            tree,
            layout,
            boxes,
        }
    }

    fn top_down(&self, level: f64) -> VectorDrawing {
        let placement = self
            .layout
            .place(|index| self.boxes[index].widths(), SPACING);
        let centre = |(&x, &depth): (&usize, &usize)| Point::new(x as f64, level * depth as f64);
        self.paint(
            placement
                .centres
                .iter()
                .zip(&self.layout.depths)
                .map(centre)
                .collect(),
            false,
        )
    }

    fn sideways(&self) -> VectorDrawing {
        // A leaf's weight stands to its right, where the next level must leave room.
        let height = BOX_HEIGHT as usize;
        let across = |index: usize| NodeWidths {
            label: height,
            under: if self.boxes[index].under.is_empty() {
                0
            } else {
                height
            },
        };
        let placement = self.layout.place(across, SIDEWAYS_SPACING);
        let mut widest: HashMap<usize, [usize; 2]> = HashMap::new();
        for (own, &depth) in self.boxes.iter().zip(&self.layout.depths) {
            let [edge, node] = widest.entry(depth).or_default();
            *edge = text_width(&own.edge).max(*edge);
            *node = own.width().max(*node);
        }
        let mut lefts = vec![0.0];
        for depth in 0..self.layout.height() {
            let ([_, node], [edge, _]) = (widest[&depth], widest[&(depth + 1)]);
            lefts.push(lefts[depth] + (node + edge) as f64 + BRANCH);
        }
        let centre = |index: usize| {
            let x = lefts[self.layout.depths[index]] + self.boxes[index].width() as f64 / 2.0;
            Point::new(x, placement.centres[index] as f64)
        };
        self.paint((0..self.boxes.len()).map(centre).collect(), true)
    }

    fn paint(&self, centres: Vec<Point>, is_sideways: bool) -> VectorDrawing {
        let mut drawing = VectorDrawing::default();
        for (own, &centre) in self.boxes.iter().zip(&centres) {
            drawing.marks.push(own.mark(centre));
            let place = if is_sideways {
                centre.moved(
                    (own.width() + text_width(&own.under) + BOX_PADDING / 2) as f64 / 2.0,
                    0.0,
                )
            } else {
                centre.moved(0.0, WEIGHT_DROP)
            };
            drawing.add_text(place, &own.under, Tone::Faint, false);
        }
        for (index, node) in self.tree.nodes.iter().enumerate() {
            let Some(parent) = node.parent else { continue };
            let (above, own) = (&self.boxes[parent], &self.boxes[index]);
            let (leaving, arriving) = (above.reach(is_sideways), own.reach(is_sideways));
            let from = centres[parent].moved(leaving.x, leaving.y);
            let to = centres[index].moved(-arriving.x, -arriving.y);
            drawing.marks.push(Mark::Branch(BranchMark {
                ends: [above.name.clone(), own.name.clone()],
                is_sideways,
                line: LineMark {
                    points: vec![from, to],
                    tone: own.tone,
                },
                share: EDGE_SHARE,
                label: edge_label(from.towards(to, EDGE_SHARE), &own.edge),
            }));
        }
        drawing.cropped()
    }
}
