//! Sizes past which the answer is a refusal, given before the memory is taken.

use super::text::grouped;

/// Rows of a code table, however they arise.
pub(crate) const ROWS: usize = 1 << 20;
/// Symbols of a Markov source: its table has K + K² rows.
pub(crate) const MARKOV_SYMBOLS: usize = 1023;
/// Bytes of a design or table file.
pub(crate) const FILE_BYTES: usize = 128 << 20;
/// Digits in one weight, its exponent counted.
pub(crate) const WEIGHT_DIGITS: usize = 1000;
/// Bytes of all exact weights together.
pub(crate) const WEIGHT_BYTES: usize = 256 << 20;
/// Digits of a typed codeword or length.
pub(crate) const CODEWORD_DIGITS: usize = 1 << 16;
/// Symbols in all the words of a printed table, and digits in its codewords or in one coded
/// message.
pub(crate) const PRINTED_SYMBOLS: usize = 100_000_000;
/// Symbols in a message that is coded as a whole, and traced.
pub(crate) const TRACED_SYMBOLS: usize = 100_000;
/// Symbols in any other typed, drawn or decoded message.
pub(crate) const MESSAGE_SYMBOLS: usize = 10_000_000;
/// Nodes of one tree.
pub(crate) const TREE_NODES: usize = 1 << 25;

/// The end of a sentence about too many rows.
pub(crate) fn rows_limit() -> String {
    format!("the limit is {} rows", grouped(ROWS))
}

/// Whether `count` numbers of `bits` bits each may be held.
pub(crate) fn weights_fit(count: usize, bits: usize) -> bool {
    count.saturating_mul(bits.div_ceil(8)) <= WEIGHT_BYTES
}

/// The end of a sentence about weights that are too large together.
pub(crate) fn weights_limit() -> String {
    let mebibytes = WEIGHT_BYTES >> 20;
    format!("the limit is {mebibytes} MiB for all exact weights together")
}
