//! Sequitur: a grammar for the message, in which no pair stands twice and every rule is used twice.
//!
//! C. G. Nevill-Manning and I. H. Witten, "Identifying Hierarchical Structure in Sequences: A
//! Linear-Time Algorithm", Journal of Artificial Intelligence Research 7, 1997.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 1), ('b', 1)])?;
//! let code = Analysis::new(&source, &Options::default().with_method(Method::Sequitur))?;
//! // Two rules; then R1 R1, a separator, and a b.
//! assert_eq!(code.encode("abab")?, "0101111100001");
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

mod builder;
mod code;
mod grammar;
mod steps;

use crate::coding_core::families::Spec;
use crate::coding_core::families::message::{self, Letters};
use code::Sequitur;

pub(crate) static SPEC: Spec = Spec {
    name: "sequitur",
    title: "Sequitur",
    summary: "Turns each pair that comes twice into a rule of a grammar",
    task: "Find Sequitur's grammar for a message, and code it",
    picture: "Grammar",
    ..message::by_alphabet(|request| {
        message::build(
            Sequitur(Letters::new(request.source, request.settings)?),
            request,
        )
    })
};
