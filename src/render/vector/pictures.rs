//! Any picture as a vector drawing.

use super::bands::draw_bands;
use super::cells::{draw_table, draw_tape};
use super::drawing::VectorDrawing;
use super::trees::draw_tree;
use crate::coding_core::base::Notation;
use crate::coding_core::explain::Picture;

pub(crate) fn picture(picture: &Picture, notation: Notation) -> VectorDrawing {
    match picture {
        Picture::Tree(tree) => draw_tree(tree, notation),
        Picture::Intervals(nested) => draw_bands(&nested.bands, notation),
        Picture::Table(table) => draw_table(table, notation),
        Picture::Tape(tape) => draw_tape(tape),
        _ => VectorDrawing::default(),
    }
}
