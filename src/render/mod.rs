//! Tables, trees and intervals, drawn in characters for the screen and for printed text alike, or
//! as vectors for figures.

pub(crate) mod ascii;
pub(crate) mod axis;
mod bars;
mod cells;
pub(crate) mod code_table;
pub(crate) mod diagram;
pub(crate) mod document;
mod drawing;
pub(crate) mod grid;
pub(crate) mod intervals;
pub(crate) mod layout;
mod line;
mod pictures;
mod reduction;
mod states;
pub(crate) mod step_table;
pub(crate) mod summary;
mod tape;
pub(crate) mod vector;

pub(crate) use bars::{bar, rod};
pub(crate) use cells::{width, wrap};
pub(crate) use drawing::Drawing;
pub(crate) use line::{Ink, Line, clip};
pub(crate) use pictures::{PAGE_COLUMNS, PAGE_ROOM, STEP_ROOM, picture};
