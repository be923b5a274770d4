//! A tree in box-drawing characters, top-down or sideways. The lit path is drawn heavy.

mod fitting;
mod labels;
mod sideways;
mod strokes;
mod top_down;
mod tree_drawing;

pub(crate) use fitting::fitted;
pub(crate) use tree_drawing::{TreeDrawing, caption, left_out, stub_legend};
