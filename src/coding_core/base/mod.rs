//! What everything else is made of: errors, progress, limits, exact numbers, symbols, digits, bits
//! and trees.

mod alphabet;
mod bits;
mod error;
mod exact;
pub(crate) mod limits;
mod progress;
mod running_sums;
mod signs;
pub(crate) mod suffixes;
pub(crate) mod text;
mod tree;
mod word;
mod word_list;

pub(crate) use alphabet::{Alphabet, Symbol, message_too_long};
pub(crate) use bits::{
    BitReader, BitWriter, WIDEST, binary_value, bits_for, gamma_bits, long_binary_value,
};
pub use error::{Error, ErrorKind};
pub(crate) use error::{Place, Remedy, Result};
pub use exact::Number;
pub(crate) use exact::{
    Notation, PLACES, Style, Wide, ceil_log, compare_products, leading_digits, least_digits,
    log2_ratio, precise_sum,
};
pub(crate) use progress::Progress;
pub(crate) use running_sums::RunningSums;
pub(crate) use signs::Signs;
pub(crate) use tree::{Node, ROOT, Tree, TreeBuilder};
pub(crate) use word::{Word, digit_char, digit_string, shared_length};
pub(crate) use word_list::WordList;
