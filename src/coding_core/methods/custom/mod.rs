//! The user's own codewords, judged: are they decodable, complete, optimal, a Huffman code?
//!
//! The test is that of A. A. Sardinas and G. W. Patterson, "A Necessary and Sufficient Condition
//! for the Unique Decomposition of Coded Messages", IRE Convention Record, 1953.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 2), ('b', 1), ('c', 1)])?;
//! let source = source.with_codewords(&["0", "01", "11"])?;
//! let options = Options::default().with_method(Method::Custom);
//! let code = Analysis::new(&source, &options)?;
//! assert_eq!(code.verdict().unwrap().class.name(), "uniquely-decodable");
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

mod advice;
mod decodability;
mod mends;
mod optimality;
mod steps;
mod terms;

use crate::coding_core::base::{Progress, Result, TreeBuilder};
use crate::coding_core::explain::{Record, Value};
use crate::coding_core::families::symbol::{self, Codebook, CodebookRequest, RADIX, Recipe, SIGNS};
use crate::coding_core::families::{Class, FirstChart, Reads, Spec, Takes, Verdict, Witness};
use decodability::{Ambiguity, Search};
use optimality::{interleaved_pairs, optimum};

pub(crate) static SPEC: Spec = Spec {
    name: "custom",
    title: "Your code",
    summary: "Check my answer: type codewords and get the verdict",
    task: "Judge the codewords that are given",
    options: &[&RADIX.spec, &SIGNS.spec],
    takes: Takes::Unweighted,
    reads: Reads::Codewords,
    covers_impossible_symbols: true,
    terms: &terms::TERMS,
    first_chart: FirstChart::Lengths,
    ..symbol::spec(|request| symbol::build(&RECIPE, request))
};

static RECIPE: Recipe = Recipe {
    findings: advice::findings,
    details,
    ..Recipe::new(build, steps::add)
};

fn build(request: CodebookRequest, progress: &Progress) -> Result<Codebook> {
    let words = request.source.typed_codewords(&request.signs)?;
    // A code in which no word ends another is read from the right as a prefix code is.
    let needs_search = !words.is_suffix_free();
    let builder = TreeBuilder::of_words(&words)?;
    // Words that are not searched make room for the tree.
    let searched = needs_search.then_some(words);
    let tree = builder.finish(request.source.len());
    let ambiguity = match searched {
        Some(words) => Search::new(&words, &tree).shortest_ambiguity(progress)?,
        None => None,
    };
    let mut book = Codebook::new(request, tree);
    book.verdict = Some(judge(&book, ambiguity, progress)?);
    Ok(book)
}

fn judge(book: &Codebook, ambiguity: Option<Ambiguity>, progress: &Progress) -> Result<Verdict> {
    let class = if book.tree.shared_word().is_some() {
        Class::Singular
    } else if ambiguity.is_some() {
        Class::Ambiguous
    } else if book.tree.inner_word().is_some() {
        Class::UniquelyDecodable
    } else {
        Class::Prefix
    };
    let (spent, budget) = book.kraft_parts();
    let mut verdict = Verdict {
        class,
        witness: ambiguity
            .map(|found| Witness::new(&book.source().alphabet, &found.digits, &found.parses)),
        complete: class == Class::Prefix && spent == budget,
        optimal: None,
        huffman: None,
    };
    if book.source().is_weighted() {
        let is_optimal = verdict.is_decodable()
            && book.moment(1) == optimum(book, progress)?.cost(book.weights());
        verdict.optimal = Some(is_optimal);
        if book.radix() == 2 {
            verdict.huffman = Some(verdict.complete && interleaved_pairs(book).is_none());
        }
    }
    Ok(verdict)
}

fn details(book: &Codebook) -> Record {
    let Some(verdict) = &book.verdict else {
        return Record::new();
    };
    vec![
        ("class", Value::Sentence(verdict.class.name().into())),
        ("complete", verdict.complete.into()),
        ("optimal", verdict.optimal.into()),
        ("huffman", verdict.huffman.into()),
        (
            "witness",
            verdict.witness.as_ref().map(witness_details).into(),
        ),
    ]
}

fn witness_details(witness: &Witness) -> Value {
    let parses = witness.symbols.iter().cloned().map(Value::Symbols);
    Value::Record(vec![
        ("digits", Value::Digits(witness.word.clone())),
        ("parses", Value::List(parses.collect())),
    ])
}
