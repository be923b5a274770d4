//! The ranking of methods.

mod bars;
mod document;
mod ranking;

pub(crate) use bars::rate_bars;
pub(crate) use document::write;
pub(crate) use ranking::{Ranking, left_out};
