//! A figure as lines, boxes and text at fixed places, so that SVG and TikZ draw the same thing.
//! Units are pixels, and y grows downwards.

mod bands;
mod cells;
mod charts;
mod drawing;
mod folding;
mod marks;
mod pictures;
mod reduction;
mod shares;
mod sizes;
mod states;
mod trees;

pub(crate) use charts::draw_chart;
pub(crate) use drawing::VectorDrawing;
pub(crate) use marks::{BoxMark, BranchMark, LineMark, Mark, NodeMark, Point, TextMark, Tone};
pub(crate) use pictures::picture;
pub(crate) use sizes::{FONT, LONGEST_LABEL, Space};
pub(crate) use trees::draw_tree;
