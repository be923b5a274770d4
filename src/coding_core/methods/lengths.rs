//! A prefix code with the user's own lengths, by Kraft's construction: shortest first, each word
//! takes the first free node at its depth.
//!
//! L. G. Kraft, "A Device for Quantizing, Grouping, and Coding Amplitude-Modulated Pulses", thesis,
//! MIT, 1949.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 1), ('b', 1), ('c', 1), ('d', 1)])?;
//! let source = source.with_lengths(&[2, 1, 3, 3])?;
//! let options = Options::default().with_method(Method::Lengths);
//! let code = Analysis::new(&source, &options)?;
//! let words: Vec<String> = code.codewords().map(|(_, word)| word).collect();
//! assert_eq!(words, ["10", "0", "110", "111"]);
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

use std::sync::Arc;

use crate::coding_core::base::{Progress, Result};
use crate::coding_core::explain::{Finding, Record, Steps, Term};
use crate::coding_core::families::symbol::{
    self, Codebook, CodebookRequest, RADIX, Recipe, SIGNS, add_claims,
};
use crate::coding_core::families::{FirstChart, Reads, Spec, Takes};

pub(crate) static SPEC: Spec = Spec {
    name: "lengths",
    title: "From lengths",
    summary: "Type lengths; Kraft's construction finds the words",
    task: "Find a prefix code with the lengths that are given",
    options: &[&RADIX.spec, &SIGNS.spec],
    takes: Takes::Unweighted,
    reads: Reads::Lengths,
    covers_impossible_symbols: true,
    terms: &[&EXISTENCE],
    first_chart: FirstChart::Lengths,
    ..symbol::spec(|request| symbol::build(&RECIPE, request))
};

static RECIPE: Recipe = Recipe {
    findings,
    details,
    shows_budget: true,
    ..Recipe::new(build, steps)
};

static EXISTENCE: Term = Term::new(
    "Kraft's construction",
    &["exists", "converse of Kraft's inequality"],
    "Lengths with a Kraft sum of at most 1 always have a prefix code. Take them shortest first, \
     and give each the first node at its depth that lies under no earlier word.",
);

fn build(request: CodebookRequest, _: &Progress) -> Result<Codebook> {
    let lengths = request.source.typed_lengths()?;
    Codebook::of_lengths(request, lengths.into_iter().map(Some).collect())
}

fn steps(book: &Arc<Codebook>, steps: &mut Steps, _: &Progress) -> Result<()> {
    let radix = book.radix();
    let opening = format!(
        "Take the lengths shortest first. A word of length n uses {radix}^−n of the tree, and \
         Kraft's budget is the whole tree, 1."
    );
    add_claims(book, opening.into(), steps);
    Ok(())
}

fn findings(book: &Codebook) -> Vec<Finding> {
    let text = match book.rows_left_out().min_by_key(|&row| book.length(row)) {
        None => "a prefix code has these lengths".to_owned(),
        Some(row) => format!(
            "no code: the budget is spent before {}; lengthen a short word",
            book.name(row)
        ),
    };
    vec![Finding::fact("exists", &EXISTENCE, text).judged(book.exists())]
}

fn details(book: &Codebook) -> Record {
    vec![("exists", book.exists().into())]
}
