//! Constructions that the student makes move by move.

mod board;
mod cutting;
mod expanding;
mod forest;
mod merging;

pub(super) use board::Board;
pub(super) use cutting::{Cutting, best_cuts};
pub(super) use expanding::Expanding;
pub(super) use merging::Merging;
