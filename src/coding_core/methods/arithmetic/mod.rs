//! Exact arithmetic coding: each symbol narrows an interval, and the codeword names a point inside
//! the last one.
//!
//! The idea is P. Elias's, first told in N. Abramson, "Information Theory and Coding", 1963.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 2), ('b', 1), ('c', 1)])?;
//! let options = Options::default().with_method(Method::Arithmetic);
//! let code = Analysis::new(&source, &options)?;
//! // The interval is [1/4, 3/8), and its midpoint 5/16.
//! assert_eq!(code.encode("ab")?, "0101");
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

mod bands;
mod code;
mod coder;
mod file;
mod file_adaptive;
mod file_bilevel;
mod interval;
mod range_coder;
mod slices;
mod steps;
mod tag;
mod terms;
mod theorems;

use crate::coding_core::families::{Spec, Takes, message};
use coder::Arithmetic;

pub(crate) use file_adaptive::LearntCounts;
pub(crate) use range_coder::{RangeDecoder, RangeEncoder};

pub(crate) static SPEC: Spec = Spec {
    name: "arithmetic",
    title: "Arithmetic",
    summary: "A whole message narrows one interval; bits name it",
    task: "Code a message from it by arithmetic coding",
    takes: Takes::Markov,
    picture: "Intervals",
    terms: &terms::TERMS,
    file_coders: &[file::CODER, file_adaptive::CODER, file_bilevel::CODER],
    ..message::spec(|request| message::build(Arithmetic::new(request.source), request))
};
