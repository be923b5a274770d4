//! Chooses how to draw a tree in the space that there is.

use super::labels::Labels;
use super::tree_drawing::{TreeDrawing, caption};
use super::{sideways, top_down};
use crate::coding_core::base::{Notation, Style};
use crate::coding_core::explain::TreePicture;

const TIGHTEST_GAP: usize = 1;
/// The gaps between neighbours to try, widest first.
const GAPS: [usize; 5] = [13, 9, 5, 3, 2];
/// Any wider gap is only for a small tree.
const WIDEST_PLAIN_GAP: usize = 5;

/// Top-down while that fits, else sideways, else sideways and compact; or top-down after all, if
/// only that is narrow enough.
pub(crate) fn fitted(
    tree: &TreePicture,
    notation: Notation,
    columns: usize,
    rows: usize,
) -> TreeDrawing {
    let style = tree.weight_style(notation);
    TreeDrawing {
        caption: caption(tree, style),
        ..best_form(tree, style, columns, rows)
    }
}

fn best_form(tree: &TreePicture, style: Style, columns: usize, rows: usize) -> TreeDrawing {
    let labels = Labels::of(tree, style, false);
    let mut upright = roomiest_top_down(&labels, columns);
    if let Some(fitting) = upright.take_if(|upright| upright.drawing.lines.len() <= rows) {
        return fitting;
    }
    let sideways = sideways::draw(&labels);
    if sideways.drawing.width() <= columns {
        return sideways;
    }
    let compact = sideways::draw(&Labels::of(tree, style, true));
    upright
        .filter(|_| compact.drawing.width() > columns)
        .unwrap_or(compact)
}

fn roomiest_top_down(labels: &Labels, columns: usize) -> Option<TreeDrawing> {
    let tight = top_down::draw(labels, TIGHTEST_GAP, columns)?;
    for gap in GAPS {
        // A small tree spreads out, but not over more than two thirds of the width.
        let room = if gap > WIDEST_PLAIN_GAP {
            columns * 2 / 3
        } else {
            columns
        };
        if let Some(roomy) = top_down::draw(labels, gap, room) {
            return Some(roomy);
        }
    }
    Some(tight)
}
