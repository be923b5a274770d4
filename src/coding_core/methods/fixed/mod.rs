//! The fixed-length code: row i gets the number i in n digits, n the least with rⁿ ≥ K.
//!
//! Its length is the measure of R. V. L. Hartley, "Transmission of Information", Bell System
//! Technical Journal 7, 1928.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 5), ('b', 2), ('c', 1)])?;
//! let options = Options::default().with_method(Method::Fixed);
//! let code = Analysis::new(&source, &options)?;
//! let words: Vec<String> = code.codewords().map(|(_, word)| word).collect();
//! assert_eq!(words, ["00", "01", "10"]);
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

mod file;

use std::sync::Arc;

use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Number, Progress, Result};
use crate::coding_core::explain::{Check, Steps, Term, Theorem};
use crate::coding_core::families::Spec;
use crate::coding_core::families::symbol::{
    self, Codebook, CodebookRequest, Facts, Recipe, add_claims,
};

pub(crate) static SPEC: Spec = Spec {
    name: "fixed",
    title: "Fixed length",
    summary: "Numbers the symbols, all in the same number of digits",
    task: "Find a fixed-length code for it",
    covers_impossible_symbols: true,
    terms: &[&HARTLEY],
    overhead: None,
    file_coders: &[file::CODER],
    ..symbol::spec(|request| symbol::build(&RECIPE, request))
};

static RECIPE: Recipe = Recipe {
    theorems,
    ..Recipe::new(build, steps)
};

static HARTLEY: Term = Term::new(
    "fixed length",
    &["Hartley", "block code length"],
    "A code that ignores the probabilities only has to number the symbols. It needs the logarithm \
     of their number, rounded up.",
)
.stating(
    "log K ≤ n < log K + 1",
    "Here K is the number of rows and n the length; the base is the number of code digits.",
)
.because(
    "With r digits there are r^n words of length n, and n is the least for which that reaches K.",
);

static LENGTH: Theorem = Theorem::new(
    "Length",
    "The length is log K, rounded up",
    &["log K", "n", "log K + 1"],
    &HARTLEY,
);

fn build(request: CodebookRequest, _: &Progress) -> Result<Codebook> {
    Codebook::fixed_length(request)
}

fn steps(book: &Arc<Codebook>, steps: &mut Steps, _: &Progress) -> Result<()> {
    let rows = counted(book.row_count(), book.noun());
    let radix = book.radix() as usize;
    let length = book.longest();
    let nodes = radix.pow(length as u32);
    let opening = format!(
        "For {rows} the length is {length}, the least with enough nodes: \
         {radix}^{length} = {nodes}."
    );
    add_claims(book, opening.into(), steps);
    Ok(())
}

fn theorems(facts: &Facts) -> Vec<Check> {
    let rows = facts.book.row_count();
    let radix = facts.book.radix() as usize;
    let floor = rows.ilog(radix);
    let log = if radix.pow(floor) == rows {
        Number::int(floor as usize)
    } else {
        Number::rounded((rows as f64).log(radix as f64))
    };
    vec![LENGTH.test_within(&log, &Number::int(facts.book.longest()), 1)]
}
