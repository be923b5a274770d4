//! What draws on a frame. None of it knows the model.

mod area;
mod canvas;
pub(crate) mod facts;
mod frames;
mod outline;
mod outline_rows;
pub(crate) mod pictures;
mod placement;
pub(crate) mod plot;
pub(crate) mod prose;
mod scroll;
mod search;
mod strip;
mod text_field;
mod theme;
mod tree_items;

pub(crate) use area::{
    below_row, columns_of, inset, part, past_column, row, rows_of, size, split_columns,
    split_last_rows, split_rows,
};
pub(crate) use canvas::{Canvas, marker};
pub(crate) use outline::Outline;
pub(crate) use placement::Pan;
pub(crate) use scroll::Scroll;
pub(crate) use search::{Entry, SearchList};
pub(crate) use strip::{Cursor, STRIP_ROWS, Strip};
pub(crate) use text_field::TextField;
pub(crate) use theme::Theme;
