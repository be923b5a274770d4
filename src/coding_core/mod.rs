//! The mathematics: exact sources, the codes built from them, and what is measured and proved of those.
//!
//! Build a [`Source`], choose [`Options`], and read the [`Analysis`]. Every tie and every length is decided in
//! integers; only entropies, and what derives from them, are floating point.

pub(crate) mod alphabet;
mod analysis;
pub(crate) mod arithmetic;
pub(crate) mod charts;
pub(crate) mod code;
pub(crate) mod compare;
mod error;
pub(crate) mod exact;
pub(crate) mod exchange;
pub(crate) mod figure;
pub(crate) mod golomb;
mod knuth_yao;
pub(crate) mod limits;
mod markov;
pub(crate) mod message;
pub(crate) mod method;
pub(crate) mod metrics;
mod options;
mod parsing;
mod phrase;
pub(crate) mod sampling;
pub(crate) mod source;
pub(crate) mod steps;
pub(crate) mod stream;
mod sums;
pub(crate) mod symbol;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod text;
pub(crate) mod tree;
mod watch;
pub(crate) mod weight;
pub(crate) mod weights;
pub(crate) mod word;

pub use analysis::{Analysis, Row};
pub use error::Error;
pub(crate) use error::{Place, Result};
pub(crate) use exact::Notation;
pub use exact::Number;
pub use method::Method;
pub use metrics::{Check, Metrics};
pub(crate) use options::{Key, Setting};
pub use options::{Options, Split, Ties};
pub(crate) use phrase::{Phrase, phrase};
pub use source::Source;
pub(crate) use watch::Watch;
