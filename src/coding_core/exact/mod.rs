//! Exact arithmetic, and the rounded stand-ins for what is irrational or too long to write.

mod number;
mod power;
mod spelling;
mod wide;

pub use number::Number;
pub use power::{ceil_log, compare_products, leading_digits, least_digits};
pub use spelling::{Notation, PLACES};
pub use wide::{Wide, log2_ratio, precise_sum};
