//! The sizes that all drawings share.

use crate::render::cells::width;

pub(crate) const FONT: f64 = 15.0;
pub(crate) const BOX_HEIGHT: f64 = 28.0;
/// From one level of a tree, or one band, to the next.
pub(crate) const LEVEL: f64 = 76.0;
/// In characters.
pub(crate) const LONGEST_LABEL: usize = 40;
/// A generous width for a character, since the font is the viewer's.
const CHARACTER: usize = 10;

/// The room for a drawing.
#[derive(Clone, Copy)]
pub(crate) struct Space {
    pub width: f64,
    pub height: f64,
}

impl Space {
    /// For a picture that its viewer can zoom.
    pub(crate) const ANY: Self = Self {
        width: 1700.0,
        height: f64::INFINITY,
    };

    /// What is left over a line of a caption.
    pub(crate) fn less_a_line(self) -> Self {
        Self {
            height: self.height - BOX_HEIGHT,
            ..self
        }
    }
}

pub(crate) fn text_width(text: &str) -> usize {
    CHARACTER * width(text)
}

/// The y of the centres of the boxes at this depth.
pub(crate) fn level_y(depth: usize) -> f64 {
    BOX_HEIGHT / 2.0 + LEVEL * depth as f64
}
