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
mod limit;
mod merges;
mod package_merge;
mod prefix_code;
mod steps;

use std::f64::consts::{E, LOG2_E};

use crate::coding_core::base::{Number, Progress, Result};
use crate::coding_core::explain::{Check, Finding, Is, Theorem, sentence};
use crate::coding_core::families::symbol::{
    self, BLOCK, CANONICAL, Codebook, CodebookRequest, Facts, MIRROR, RADIX, Recipe, SIGNS,
};
use crate::coding_core::families::{Settings, Spec};
use crate::coding_core::source::{Source, binary_entropy};

pub(crate) use limit::MAX_LENGTH;
pub use merges::Ties;
pub(crate) use merges::{Merges, TIES};

pub(crate) static SPEC: Spec = Spec {
    name: "huffman",
    title: "Huffman",
    summary: "Merges the least likely, bottom up: the best prefix code",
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
    file_coders: &[file::CODER, file_context::CODER, file_adaptive::CODER],
    ..symbol::spec(|request| symbol::build(&RECIPE, request))
};

static RECIPE: Recipe = Recipe {
    theorems,
    findings,
    length_limit: Some(&MAX_LENGTH.spec),
    ..Recipe::new(build, steps::add)
};

static GALLAGER: Theorem = Theorem {
    name: "Gallager",
    formula: "L − H ≤ p_max + 0.086",
};
static GALLAGER_SKEWED: Theorem = Theorem {
    name: "Gallager",
    formula: "L − H ≤ 2 − h(p_max) − p_max",
};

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

fn theorems(facts: &Facts) -> Vec<Check> {
    if limit::cost(facts.book).is_some_and(|cost| !cost.is_zero()) {
        return Vec::new();
    }
    let mut checks = facts.within_one_digit();
    if facts.book.radix() == 2 {
        checks.insert(1, check_gallager(facts));
    }
    checks
}

fn check_gallager(facts: &Facts) -> Check {
    let weights = facts.book.weights();
    let heaviest = &weights.each[weights.likeliest()];
    let p = weights.share(heaviest).value();
    let (theorem, bound) = if heaviest * 2u8 >= weights.total {
        (&GALLAGER_SKEWED, 2.0 - binary_entropy(p) - p)
    } else {
        (&GALLAGER, p + (2.0 * LOG2_E / E).log2())
    };
    theorem.test(&facts.gap().settled(), Is::AtMost, &Number::rounded(bound))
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
    vec![Finding::fact("limit", text)]
}
