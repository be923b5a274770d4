//! Lossless source codes, computed exactly: those of a compression course, from Huffman's to
//! arithmetic coding, Lempel–Ziv and Burrows–Wheeler. [`coding_core::Method`] lists them.
//!
//! [`coding_core`] is the mathematics, and [`design`] reads and writes the explorer's files.
//!
//! ```
//! use prefixlab::coding_core::{Analysis, Options, Source};
//!
//! let source = Source::new(&[("a", "0.4"), ("b", "0.3"), ("c", "1/5"), ("d", "10%")])?;
//! let huffman = Analysis::new(&source, &Options::default())?;
//!
//! let codewords: Vec<String> = huffman.codewords().map(|(_, word)| word).collect();
//! assert_eq!(codewords, ["1", "01", "000", "001"]);
//! assert_eq!(huffman.metrics().rate.as_ref().unwrap().to_string(), "19/10");
//! assert_eq!(huffman.decode(&huffman.encode("bad")?, None)?, ["b", "a", "d"]);
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```
//!
//! The default feature `app` adds the explorer and the command line. A program that only uses the
//! library turns it off with `default-features = false`.

// Much of what is private serves only the explorer and the command line.
#![cfg_attr(not(feature = "app"), allow(dead_code, unused_imports))]

#[cfg(feature = "app")]
mod cli;
pub mod coding_core;
pub mod design;
#[cfg(feature = "app")]
mod export;
#[cfg(feature = "app")]
mod practice;
#[cfg(feature = "app")]
mod render;
mod storage;
#[cfg(test)]
#[cfg(feature = "app")]
mod tests;
#[cfg(feature = "app")]
mod tui;

/// The `prefixlab` program. It is public for the binary alone, and no part of the library's
/// interface.
#[cfg(feature = "app")]
#[doc(hidden)]
pub use cli::run;

/// Runs the README's example as a test.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
