//! The metrics, verdicts and theorems of an analysis, worded once for the screen and for every
//! export.

mod code;
mod draws;
mod fact;
mod message;

pub(crate) use code::{figures, findings, headline, sections, theorems};
pub(crate) use draws::tally;
pub(crate) use fact::Fact;
pub(crate) use message::exchange;
