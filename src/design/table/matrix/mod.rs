//! The reading as a transition matrix: a square grid, or a row for each pair of states.

mod choice;
mod flaws;
mod labelled;
mod square;
mod transitions;

pub(crate) use choice::{not_square, read};
pub(crate) use flaws::flaw;
pub(crate) use transitions::{are_conditional, of_conditionals, read_transitions};
