//! The first stage: texts that are no lines of cells, but some notation for a list or a table.

mod choice;
mod counted;
mod json;

pub(crate) mod list;
pub(crate) mod literal;
mod markdown;
mod report;
mod script;
mod sentence;

pub(crate) use choice::{among_other_text, is_json, unwrap};
