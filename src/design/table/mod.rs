//! Reads a source as people really have it: a table, a typed list, or a line of some program.
//!
//! `stages.rs` has the stages in order. Whatever is dropped or in doubt is told in a note, and what
//! reads two ways with nothing to choose by is refused, with the choices.

mod cells;
mod code;
mod columns;
mod decimal_mark;
mod guarding;
mod heading;
mod hints;
mod latex;
mod lines;
mod matrix;
mod notation;
mod numbers;
mod reader;
mod record;
mod roles;
mod rows;
mod sideways;
pub(crate) mod source_comment;
mod spare_rows;
mod stages;
mod survey;
mod weight_column;
pub(crate) mod workbook;

#[cfg(test)]
mod tests;

pub(crate) use guarding::guard;
pub(crate) use hints::{Decimal, Delimiter, Hints, ReadAs, Refusal};
pub(crate) use stages::{read, read_typed};
