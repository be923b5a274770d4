//! Adaptive Huffman coding: both sides keep a Huffman tree for the counts so far, and mend it after
//! each symbol.
//!
//! D. E. Knuth, "Dynamic Huffman Coding", Journal of Algorithms 6, 1985, after Faller and Gallager;
//! J. S. Vitter, "Design and Analysis of Dynamic Huffman Codes", Journal of the ACM 34, 1987.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 1), ('b', 1)])?;
//! let code = Analysis::new(&source, &Options::default().with_method(Method::AdaptiveHuffman))?;
//! // a is new, then known; b is new, after the path to NYT.
//! assert_eq!(code.encode("aab")?, "0101");
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

mod code;
mod fgk;
mod picture;
mod tree;
mod vitter;

use std::sync::Arc;

use crate::coding_core::base::Result;
use crate::coding_core::families::message::{self, ALPHABET, Letters};
use crate::coding_core::families::{Choice, Code, CodeRequest, Key, Spec};
use code::Adaptive;

pub(crate) static UPDATE: Key<Update> = Key::choice(
    "update",
    "How the tree is mended after a symbol",
    Update::Fgk,
);

pub(crate) static SPEC: Spec = Spec {
    name: "adaptive-huffman",
    title: "Adaptive Huffman",
    summary: "A Huffman tree that learns the counts as it goes",
    task: "Code a message by adaptive Huffman coding",
    options: &[&UPDATE.spec, &ALPHABET.spec],
    ..message::by_alphabet(build)
};

/// How an adaptive Huffman tree is mended after a symbol.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Update {
    /// Faller, Gallager and Knuth's: swap each node with the highest of its weight.
    #[default]
    Fgk,
    /// Vitter's: keep leaves below inner nodes of their weight, which keeps the tree shallow.
    Vitter,
}

impl Choice for Update {
    const CHOICES: &[Self] = &[Self::Fgk, Self::Vitter];

    fn choice_name(self) -> &'static str {
        match self {
            Self::Fgk => "fgk",
            Self::Vitter => "vitter",
        }
    }
}

fn build(request: &CodeRequest) -> Result<Arc<dyn Code>> {
    let letters = Letters::new(request.source, request.settings)?;
    match request.settings.get(&UPDATE) {
        Update::Fgk => message::build(Adaptive::<fgk::Fgk>::new(letters), request),
        Update::Vitter => message::build(Adaptive::<vitter::Vitter>::new(letters), request),
    }
}
