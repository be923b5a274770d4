//! A drawn tree, and its caption.

use super::labels::{Labels, NAME_CELLS};
use crate::coding_core::base::Style;
use crate::coding_core::explain::{STUB, TreePicture};
use crate::render::drawing::Drawing;
use crate::render::line::{Ink, Line, clip};

/// The column, row and width of a label.
pub(crate) type Spot = (usize, usize, usize);

#[derive(Default)]
pub(crate) struct TreeDrawing {
    pub drawing: Drawing,
    /// For each node of the picture.
    pub spots: Vec<Spot>,
    pub is_top_down: bool,
    /// What it leaves out, and what its marks mean.
    pub caption: String,
}

impl TreeDrawing {
    /// Its focus is the end of the lit path.
    pub(super) fn new(
        labels: &Labels,
        lines: Vec<Line>,
        spots: Vec<Spot>,
        is_top_down: bool,
    ) -> Self {
        let mut drawing = Drawing::from(lines);
        if let Some(tip) = labels.last_lit() {
            let (x, y, width) = spots[tip];
            drawing.focus = Some((x + width + labels.nodes[tip].under.width(), y));
        }
        Self {
            drawing,
            spots,
            is_top_down,
            caption: String::new(),
        }
    }

    /// The drawing with its caption under it.
    pub(crate) fn annotated(self) -> Drawing {
        let mut drawing = self.drawing;
        if !self.caption.is_empty() {
            drawing
                .lines
                .push(Line::of(format!("({})", self.caption), Ink::Faint));
        }
        drawing
    }
}

/// What a picture leaves out, in words.
pub(crate) fn left_out(tree: &TreePicture) -> Option<String> {
    let mut parts = Vec::new();
    if let Some(path) = &tree.below {
        parts.push(format!("the part below {}", clip(path, 2 * NAME_CELLS)));
    }
    if let Some(depth) = tree.cut {
        parts.push(format!("cut at depth {depth}"));
    }
    (!parts.is_empty()).then(|| parts.join(", "))
}

pub(crate) fn stub_legend(tree: &TreePicture) -> Option<String> {
    tree.stub.map(|noun| format!("{STUB} {noun}"))
}

pub(crate) fn caption(tree: &TreePicture, style: Style) -> String {
    let mut parts = Vec::from_iter(left_out(tree));
    parts.extend(stub_legend(tree));
    if style.is_rounded() {
        parts.push("rounded".to_owned());
    }
    parts.join(", ")
}
