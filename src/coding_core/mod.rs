//! The mathematics: exact sources, the codes built from them, and what is measured and proved of
//! those.
//!
//! Build a [`Source`], choose [`Options`], and read the [`Analysis`]. Every tie and every length is
//! decided in integers; only entropies, and what derives from them, are floating point.

pub(crate) mod analysis;
pub(crate) mod base;
pub(crate) mod explain;
pub(crate) mod families;
pub(crate) mod methods;
pub(crate) mod source;

#[cfg(test)]
pub(crate) mod tests;

pub use analysis::{Analysis, Row, TreeNode};
pub use base::{Error, ErrorKind, Number};
pub use explain::{Check, Metrics};
pub use families::{Class, Lettering, Unary, Verdict, Witness};
pub use methods::{Method, Options, Split, Ties, UniversalFamily, Update};
pub use source::Source;
