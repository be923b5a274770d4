//! A figure as lines, boxes and text at fixed places, so that SVG and TikZ draw the same thing.
//! Units are pixels, and y grows downwards.

mod bands;
mod cells;
mod drawing;
mod marks;
mod pictures;
mod sizes;
mod trees;

pub(crate) use drawing::VectorDrawing;
pub(crate) use marks::{BoxMark, LineMark, Mark, Point, TextMark, Tone};
pub(crate) use pictures::picture;
pub(crate) use sizes::LONGEST_LABEL;
pub(crate) use trees::draw_tree;
