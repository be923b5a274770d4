//! Arithmetic coding in m-bit integers: the interval is doubled whenever a bit of it is settled.
//!
//! I. H. Witten, R. M. Neal and J. G. Cleary, "Arithmetic Coding for Data Compression",
//! Communications of the ACM 30, 1987.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('1', 40), ('2', 1), ('3', 9)])?;
//! let options = Options::default().with_method(Method::IntegerArithmetic);
//! assert_eq!(Analysis::new(&source, &options)?.encode("1321")?, "1100010010000000");
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

mod code;
mod model;
mod registers;
mod telling;

use crate::coding_core::families::{Spec, message};
use code::IntegerArithmetic;
use model::Model;

pub(crate) use model::{ADAPTIVE, PRECISION};

pub(crate) static SPEC: Spec = Spec {
    name: model::NAME,
    title: "Integer arithmetic",
    summary: "Arithmetic coding in m bits, which sends as it goes",
    task: "Code a message from it by arithmetic coding in integers",
    picture: "Rescaling",
    options: &[&PRECISION.spec, &ADAPTIVE.spec],
    // An adaptive model can send them; a fixed one refuses them itself.
    covers_impossible_symbols: true,
    validate: |source, settings| Model::new(source, settings).map(drop),
    ..message::by_weights(|request| {
        message::build(
            IntegerArithmetic(Model::new(request.source, request.settings)?),
            request,
        )
    })
};
