//! Huffman's algorithm: merge the r lightest entries until one is left.
//!
//! D. A. Huffman, "A Method for the Construction of Minimum-Redundancy Codes", Proceedings of the
//! IRE 40, 1952.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 4), ('b', 3), ('c', 2), ('d', 1)])?;
//! let options = Options::default().with_method(Method::Huffman);
//! let code = Analysis::new(&source, &options)?;
//! let words: Vec<String> = code.codewords().map(|(_, word)| word).collect();
//! assert_eq!(words, ["1", "01", "000", "001"]);
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

mod file;
mod file_adaptive;
mod file_context;
mod lanes;
mod limit;
mod merges;
mod package_merge;
mod prefix_code;
mod replay;
mod steps;
mod theorems;

use crate::coding_core::base::{Number, Progress, Result};
use crate::coding_core::explain::{Finding, Term, sentence};
use crate::coding_core::families::symbol::{
    self, BLOCK, CANONICAL, Codebook, CodebookRequest, MIRROR, RADIX, Recipe, SIGNS,
};
use crate::coding_core::families::{Settings, Spec};
use crate::coding_core::source::Source;

pub(crate) use limit::MAX_LENGTH;
pub use merges::Ties;
pub(crate) use merges::{Merges, TIES};

pub(crate) static SPEC: Spec = Spec {
    name: "huffman",
    title: "Huffman",
    summary: "Merges the least likely, bottom up: the best prefix code",
    task: "Find its Huffman code",
    options: &[
        &RADIX.spec,
        &BLOCK.spec,
        &TIES.spec,
        &MAX_LENGTH.spec,
        &CANONICAL.spec,
        &MIRROR.spec,
        &SIGNS.spec,
    ],
    validate,
    terms: &[&theorems::OPTIMALITY, &theorems::GALLAGER, &LIMIT],
    file_coders: &[file::CODER, file_context::CODER, file_adaptive::CODER],
    ..symbol::spec(|request| symbol::build(&RECIPE, request))
};

static RECIPE: Recipe = Recipe {
    theorems: theorems::bounds,
    optimality: theorems::optimality,
    proof: theorems::proof,
    findings,
    length_limit: Some(&MAX_LENGTH.spec),
    ..Recipe::new(build, steps::add)
};

static LIMIT: Term = Term::new(
    "length limit",
    &["limit", "length-limited code", "package-merge"],
    "Formats such as DEFLATE allow no codeword past a certain length. Package-merge finds the best \
     code that keeps the limit, and this is how much longer it is on average than Huffman's own.",
);

fn build(request: CodebookRequest, progress: &Progress) -> Result<Codebook> {
    let tree = match request.settings.get(&MAX_LENGTH) {
        None => Merges::of(&request, progress)?.tree(request.weights.len()),
        Some(longest) => limit::tree(
            &request.weights,
            request.settings.get(&TIES),
            longest,
            progress,
        )?,
    };
    Ok(Codebook::new(request, tree))
}

fn validate(source: &Source, settings: &Settings) -> Result<()> {
    symbol::validate(source, settings)?;
    limit::validate(source, settings)
}

fn findings(book: &Codebook) -> Vec<Finding> {
    let Some(cost) = limit::cost(book) else {
        return Vec::new();
    };
    let text = if cost.is_zero() {
        "costs nothing: the code is still optimal".into()
    } else {
        let per_symbol = Number::ratio(&cost, &(&book.weights().total * book.request.block));
        sentence!("costs {per_symbol} bits/symbol", per_symbol)
    };
    vec![Finding::fact("limit", &LIMIT, text)]
}
