//! The metrics as people read them. Each stands with its explanation, its lines and its working.

mod efficiency;
mod entropy;
mod length;
mod list;
mod metric;
mod sums;

pub(crate) use list::{METRICS, WORKED_IN_SOLUTION, behind};
pub(crate) use metric::{Figure, Form};
