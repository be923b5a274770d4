//! The Burrows–Wheeler transform: sort the message's rotations, and send their last column by
//! move-to-front.
//!
//! M. Burrows and D. J. Wheeler, "A Block-sorting Lossless Data Compression Algorithm", Digital
//! Systems Research Center, report 124, 1994.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 3), ('b', 1), ('n', 2)])?;
//! let code = Analysis::new(&source, &Options::default().with_method(Method::Bwt))?;
//! // Row 3, and then nnbaaa as the ranks 2, 0, 2, 2, 0 and 0.
//! assert_eq!(code.encode("banana")?, "011011101101111");
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

mod code;
mod file;
mod rotations;
mod steps;

use crate::coding_core::families::Spec;
use crate::coding_core::families::message::{self, Letters};
use code::Bwt;

pub(crate) static SPEC: Spec = Spec {
    name: "bwt",
    title: "Burrows–Wheeler",
    summary: "Sorts the rotations, so that like symbols come together",
    task: "Code a message by the Burrows–Wheeler transform",
    picture: "Rotations",
    file_coders: &[file::CODER],
    ..message::by_alphabet(|request| {
        message::build(
            Bwt(Letters::new(request.source, request.settings)?),
            request,
        )
    })
};
