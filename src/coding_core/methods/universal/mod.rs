//! Universal codes: the i-th likeliest symbol gets a fixed word for the integer i.
//!
//! P. Elias, "Universal Codeword Sets and Representations of the Integers", IEEE Transactions on
//! Information Theory 21, 1975; A. Apostolico and A. S. Fraenkel, "Robust Transmission of Unbounded
//! Strings Using Fibonacci Representations", the same journal, 33, 1987.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 1), ('b', 5), ('c', 2)])?;
//! let code = Analysis::new(&source, &Options::default().with_method(Method::Universal))?;
//! let words: Vec<String> = code.codewords().map(|(_, word)| word).collect();
//! assert_eq!(words, ["011", "1", "010"]);
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

mod words;

use std::sync::Arc;

use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{ErrorKind, Number, Progress, Result, TreeBuilder, WordList};
use crate::coding_core::explain::{Steps, only};
use crate::coding_core::families::symbol::{self, BLOCK, Codebook, CodebookRequest, Recipe};
use crate::coding_core::families::{FirstChart, IntegerCode, Spec, UNARY};
use words::Universal;

pub(crate) use words::FAMILY;
pub use words::UniversalFamily;

/// Unary words for more rows than this would take too long to spell.
const UNARY_ROWS: usize = 1 << 12;

pub(crate) static SPEC: Spec = Spec {
    name: "universal",
    title: "Universal",
    summary: "Codes each symbol's rank: gamma, delta, omega and others",
    task: "Give its symbols the words of a universal code, by rank",
    options: &[&FAMILY.spec, &UNARY.spec, &BLOCK.spec],
    integers: Some(|settings| Ok(Box::new(Universal::new(settings)))),
    first_chart: FirstChart::Lengths,
    overhead: None,
    ..symbol::spec(|request| symbol::build(&RECIPE, request))
};

static RECIPE: Recipe = Recipe::new(build, steps);

/// The possible rows, likeliest first.
fn ranked(request: &CodebookRequest) -> Vec<u32> {
    request.weights.sorted()
}

fn build(request: CodebookRequest, progress: &Progress) -> Result<Codebook> {
    let code = Universal::new(&request.settings);
    let rows = ranked(&request);
    if code.family == UniversalFamily::Unary && rows.len() > UNARY_ROWS {
        let cause = format!("unary words are limited to {} rows", grouped(UNARY_ROWS));
        return Err(FAMILY
            .spec
            .refusal(ErrorKind::Limit, cause)
            .with_mend("use gamma"));
    }
    let digits = |place: usize| -> Result<Vec<u8>> {
        progress.tick(place, rows.len())?;
        let word = code.word(place as u64 + 1)?;
        Ok(word.items().map(|digit| digit as u8).collect())
    };
    let words: WordList<u8> = (0..rows.len()).map(digits).collect::<Result<_>>()?;
    let mut builder = TreeBuilder::with_capacity(rows.len());
    for place in words.sorted_rows() {
        builder.add_word(&words[place as usize], rows[place as usize])?;
    }
    // The tree needs their room.
    drop(words);
    let tree = builder.finish(request.weights.len());
    Ok(Codebook::new(request, tree))
}

fn steps(book: &Arc<Codebook>, steps: &mut Steps, _: &Progress) -> Result<()> {
    let code = Universal::new(book.settings());
    steps.tell(format!(
        "Rank by falling weight from 1, equals in source order. Only the ranks matter, so no table \
         need be sent. {}",
        code.rule()
    ));
    let ranking = Arc::new((book.clone(), ranked(&book.request)));
    let text = move |(book, rows): &(Arc<Codebook>, Vec<u32>), index: usize| {
        let row = rows[index] as usize;
        let rank = index as u64 + 1;
        format!(
            "{} has the rank {rank}, so its word is {}.",
            book.name(row),
            code.spaced(rank)
        )
    };
    steps.add_chapter(
        &ranking,
        ranking.1.len(),
        text,
        move |(book, rows), index, room| {
            let cells = |index: usize| {
                let row = rows[index] as usize;
                let rank = index as u64 + 1;
                vec![
                    book.name(row).into(),
                    book.probability_cell(row),
                    Number::from(rank).into(),
                    code.spaced(rank).into(),
                ]
            };
            vec![room.table(
                &[book.noun(), "p", "rank", "parts"],
                index + 1,
                only(Some(index)),
                cells,
            )]
        },
    );
    Ok(())
}
