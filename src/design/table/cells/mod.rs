//! The second stage: lines are cut into cells. A quoted cell is left as it is.

mod delimiter;
mod loose;
mod separated;
mod split;

pub(crate) use loose::{is_markdown_rule, markdown_cells};
pub(crate) use split::split;
