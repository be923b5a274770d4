//! Exact arithmetic, and the rounded stand-ins for what is irrational or too long to write.

mod number;
mod power;
mod spelling;
mod style;
mod wide;

pub use number::Number;
pub(crate) use power::{ceil_log, compare_products, leading_digits, least_digits};
pub(crate) use spelling::{Notation, PLACES};
pub(crate) use style::Style;
pub(crate) use wide::{Wide, log2_ratio, precise_sum};
