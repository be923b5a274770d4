//! Really codes a file with each coder: one pass to count, then one to encode, decode and compare.

mod findings;
mod measurement;
mod passes;
mod plan;
mod trials;

pub(crate) use findings::Measurement;
pub(crate) use measurement::{measure, measure_path};
pub(crate) use passes::spool;
pub(crate) use plan::Plan;
