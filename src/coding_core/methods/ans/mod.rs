//! Asymmetric numeral systems: the message is one number, the state, which each symbol makes about
//! 1/p times as large.

mod file;
pub(super) mod rans;
mod state;
pub(super) mod tans;
