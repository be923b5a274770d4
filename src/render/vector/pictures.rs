//! Any picture as a vector drawing.

use super::bands::draw_bands;
use super::cells::{draw_table, draw_tape};
use super::drawing::VectorDrawing;
use super::reduction::draw_reduction;
use super::shares::{draw_bar, draw_stairs};
use super::sizes::Space;
use super::states::draw_states;
use super::trees::draw_tree;
use crate::coding_core::base::Notation;
use crate::coding_core::explain::Picture;
use crate::render::diagram::caption;

/// It takes the form that suits `space`, and overflows where it has none.
pub(crate) fn picture(picture: &Picture, notation: Notation, space: Space) -> VectorDrawing {
    match picture {
        Picture::Tree(tree) => match caption(tree, tree.weight_style(notation)) {
            note if note.is_empty() => draw_tree(tree, notation, space, "n"),
            note => draw_tree(tree, notation, space.less_a_line(), "n").with_note(&note),
        },
        Picture::Intervals(nested) => draw_bands(&nested.bands, notation, space),
        Picture::Table(table) => draw_table(table, notation),
        Picture::Tape(tape) => draw_tape(tape),
        Picture::Stairs(slices) => draw_stairs(slices, space),
        Picture::Budget(slices) => draw_bar(slices, "Kraft's budget", space),
        Picture::Sums(slices) => draw_bar(slices, "cumulative probability", space),
        Picture::Reduction(reduction) => draw_reduction(reduction, notation, space),
        Picture::States(states) => draw_states(states, notation),
    }
}
