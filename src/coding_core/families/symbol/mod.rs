//! Symbol codes: one codeword per symbol, per block, or per symbol and context.
//!
//! A method supplies a `Recipe`. Blocks, contexts, `canonical`, `mirror`, the metrics and the coder
//! are shared.

mod claims;
mod code;
mod codebook;
mod coder;
mod duel;
pub(crate) mod kraft;
mod lookahead;
mod options;
mod proofs;
mod recipe;
mod steps;
mod terms;

mod theorems;
mod whole;

pub(crate) use claims::add_claims;
pub(crate) use code::{build, spec};
pub(crate) use codebook::{Codebook, CodebookRequest};
pub(crate) use duel::Duel;
pub(crate) use options::{BLOCK, CANONICAL, MIRROR, RADIX, SIGNS, longest_block, validate};
pub(crate) use recipe::Recipe;
pub(crate) use terms::{DYADIC, TERMS};
pub(crate) use theorems::Facts;
