//! Shannon's code: sort, then take ⌈log 1/p⌉ digits of the sum of the probabilities before each
//! symbol.
//!
//! C. E. Shannon, "A Mathematical Theory of Communication", Bell System Technical Journal 27, 1948,
//! section 9.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 4), ('b', 3), ('c', 2), ('d', 1)])?;
//! let options = Options::default().with_method(Method::Shannon);
//! let code = Analysis::new(&source, &options)?;
//! let words: Vec<String> = code.codewords().map(|(_, word)| word).collect();
//! assert_eq!(words, ["00", "01", "101", "1110"]);
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

use std::sync::Arc;

use super::cumulative::Anchor;
use super::huffman::Merges;
use crate::coding_core::base::{Number, Progress, Result};
use crate::coding_core::explain::{Check, Is, Steps, Term, Theorem};
use crate::coding_core::families::Spec;
use crate::coding_core::families::symbol::{self, Codebook, CodebookRequest, Duel, Facts, Recipe};

pub(crate) static SPEC: Spec = Spec {
    name: "shannon",
    title: "Shannon",
    summary: "Sorts, then takes digits of the sum before each symbol",
    task: "Find its Shannon code",
    terms: &[&COMPETITION],
    ..symbol::spec(|request| symbol::build(&RECIPE, request))
};

static RECIPE: Recipe = Recipe {
    theorems,
    ..Recipe::new(build, steps)
};

static COMPETITION: Term = Term::new(
    "competitive optimality",
    &["rival", "dyadic rival"],
    "Shannon's code is hard to beat even on a single symbol. No other code is shorter by several \
     bits except rarely, and for a dyadic source none wins more often than it loses.",
)
.stating(
    "P(length ≥ rival's length + c) ≤ 2^(1−c)",
    "Here c is the rival's lead in bits. The rival tested is Huffman's code.",
)
.because(
    "Where the rival leads by c, p is at most 2^(1−c) times the rival's 2^−length. By Kraft's \
     inequality those add up to at most 1.",
);

static RIVAL: Theorem = Theorem::new(
    "Rival",
    "Huffman seldom saves 2 bits or more",
    &["P(longer by c or more)", "2^(1−c)"],
    &COMPETITION,
);
static DYADIC: Theorem = Theorem::new(
    "Dyadic",
    "Huffman wins no more than it loses",
    &["P(longer)", "P(shorter)"],
    &COMPETITION,
);

fn build(request: CodebookRequest, progress: &Progress) -> Result<Codebook> {
    let order = request.weights.sorted();
    Anchor::Start.build(request, &order, progress)
}

fn steps(book: &Arc<Codebook>, steps: &mut Steps, _: &Progress) -> Result<()> {
    let opening = "Sort by falling probability, equals in source order, and add up what comes \
                   before each symbol.";
    Anchor::Start.add_steps(book, opening, steps);
    Ok(())
}

fn theorems(facts: &Facts) -> Vec<Check> {
    let book = facts.book;
    let mut checks = facts.within_one_digit();
    if book.radix() != 2 {
        return checks;
    }
    // Competitive optimality, tested against the strongest rival.
    let Ok(merges) = Merges::of(&book.request, &Progress::default()) else {
        return checks;
    };
    let huffman = merges.tree(book.row_count());
    let duel = Duel::new(book, |row| huffman.length_of(row));
    // Every margin is tested; c = 2 is the first that says anything.
    let mut by_margin = (1..=duel.worst_margin()).map(|margin| check_margin(&duel, margin));
    let failed = by_margin.find(|check| !check.holds());
    checks.push(failed.unwrap_or_else(|| check_margin(&duel, 2)));
    if book.weights().adic_entropy(2).is_some() {
        checks.push(DYADIC.test(&duel.longer_by(1), Is::AtMost, &duel.shorter()));
    }
    checks
}

fn check_margin(duel: &Duel, margin: usize) -> Check {
    let bound = Number::share(1, 2).pow(margin - 1);
    RIVAL
        .test(&duel.longer_by(margin), Is::AtMost, &bound)
        .noting(format!(", for c = {margin}"))
}
