//! The first stage: texts that are no lines of cells, but some notation for a list or a table.

mod choice;
mod counted;
mod json;
pub(crate) mod latex;
pub(crate) mod list;
pub(crate) mod literal;
mod markdown;
mod report;

pub(crate) use choice::{is_json, unwrap};
