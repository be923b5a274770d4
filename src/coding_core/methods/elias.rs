//! The Shannon–Fano–Elias code: unsorted, ⌈log 1/p⌉ + 1 digits of the middle of each symbol's step.
//!
//! T. M. Cover and J. A. Thomas, "Elements of Information Theory", second edition, 2006, section
//! 5.9.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 2), ('b', 4), ('c', 1), ('d', 1)])?;
//! let options = Options::default().with_method(Method::Elias);
//! let code = Analysis::new(&source, &options)?;
//! let words: Vec<String> = code.codewords().map(|(_, word)| word).collect();
//! assert_eq!(words, ["001", "10", "1101", "1111"]);
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

use std::sync::Arc;

use super::cumulative::Anchor;
use crate::coding_core::base::{Number, Progress, Result};
use crate::coding_core::explain::{Check, Steps, Term, Theorem};
use crate::coding_core::families::Spec;
use crate::coding_core::families::symbol::{self, Codebook, CodebookRequest, Facts, Recipe};

pub(crate) static SPEC: Spec = Spec {
    name: "elias",
    title: "Shannon–Fano–Elias",
    summary: "No sorting: takes digits of each symbol's midpoint",
    task: "Find its Shannon–Fano–Elias code",
    terms: &[&EXTRA_DIGIT],
    overhead: Some(2),
    ..symbol::spec(|request| symbol::build(&RECIPE, request))
};

static RECIPE: Recipe = Recipe {
    theorems,
    ..Recipe::new(build, steps)
};

static EXTRA_DIGIT: Term = Term::new(
    "Elias's bounds",
    &["Elias", "Shannon–Fano–Elias bound"],
    "Not having to sort costs one more digit for every symbol. Arithmetic coding pays that digit \
     just once, for a whole message.",
)
.stating(
    "H + 1 ≤ L < H + 2",
    "Here H is the entropy and L the mean length, both in code digits.",
)
.because(
    "Each length is ⌈log(1/p)⌉ + 1, which is at least log(1/p) + 1 and below log(1/p) + 2. Take \
     the mean.",
);

static BOUNDS: Theorem = Theorem::new(
    "Elias",
    "Elias: L is 1 to 2 above H",
    &["H + 1", "L", "H + 2"],
    &EXTRA_DIGIT,
)
.bound();

fn build(request: CodebookRequest, progress: &Progress) -> Result<Codebook> {
    let order: Vec<u32> = request.weights.possible().collect();
    Anchor::Middle.build(request, &order, progress)
}

fn steps(book: &Arc<Codebook>, steps: &mut Steps, _: &Progress) -> Result<()> {
    let opening = "Keep the source order, and find the middle of each symbol's step: the sum \
                   before it plus p/2.";
    Anchor::Middle.add_steps(book, opening, steps);
    Ok(())
}

fn theorems(facts: &Facts) -> Vec<Check> {
    let floor = facts.entropy.plus(&Number::int(1));
    vec![BOUNDS.test_within(&floor, &facts.mean, 1)]
}
