//! The steps that all symbol codes share: blocks, relabelling and the result.

use std::sync::Arc;

use super::codebook::{Codebook, CodebookRequest};
use super::options::{CANONICAL, MIRROR};
use super::recipe::Recipe;
use super::whole::SymbolCode;
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{Progress, Result, Symbol};
use crate::coding_core::explain::{Sentence, Steps, sentence};

/// Up to this many contexts, the code of each is worked out.
const WORKED_CONTEXTS: usize = 8;

pub(crate) fn add(code: &Arc<SymbolCode>, steps: &mut Steps, progress: &Progress) -> Result<()> {
    if code.source().chain().is_some() {
        return add_contexts(code, steps, progress);
    }
    let book = code.first_book();
    if code.block() > 1 {
        add_blocks(book, steps);
    }
    add_construction(code.recipe, book, steps, progress)?;
    steps.add(book, conclusion(book), Codebook::pictures);
    Ok(())
}

/// A mirrored code is built as usual, but written in the opposite digits from the first step on.
fn add_construction(
    recipe: &Recipe,
    result: &Arc<Codebook>,
    steps: &mut Steps,
    progress: &Progress,
) -> Result<()> {
    let is_canonical = result.settings().get(&CANONICAL);
    let book = if result.settings().get(&MIRROR) {
        let request = CodebookRequest {
            signs: result.signs().mirrored(),
            ..result.request.clone()
        };
        Arc::new((recipe.build)(request, progress)?)
    } else if is_canonical {
        Arc::new((recipe.build)(result.request.clone(), progress)?)
    } else {
        result.clone()
    };
    (recipe.steps)(&book, steps, progress)?;
    if is_canonical {
        let text = "Keep the lengths, and assign the words afresh: shortest first, each taking the \
             first free node.";
        steps.add(&Arc::new(book.canonical()?), text, Codebook::pictures);
    }
    Ok(())
}

fn add_blocks(book: &Arc<Codebook>, steps: &mut Steps) {
    let text = format!(
        "List all {} blocks of {} symbols. The symbols are independent, so a block's probability \
         is the product of theirs.",
        grouped(book.row_count()),
        book.request.block
    );
    steps.add(book, text, |book, room| {
        let cells = |row| {
            vec![
                book.name(row).into(),
                product(book, row),
                book.probability_cell(row),
            ]
        };
        vec![room.table(&["block", "product", "p"], book.row_count(), 0..0, cells)]
    });
}

fn product(book: &Codebook, row: usize) -> Sentence {
    let single = book.source().weights(None);
    let factor = |&(symbol, count): &(Symbol, usize)| {
        let p = single.probability(symbol as usize);
        match count {
            1 => p.into(),
            2 => sentence!("{p}·{p}", p),
            _ => sentence!("({p})^{count}", p, count),
        }
    };
    Sentence::join(book.request.input(row).runs().iter().map(factor), "·")
}

fn add_contexts(code: &Arc<SymbolCode>, steps: &mut Steps, progress: &Progress) -> Result<()> {
    let first = format!(
        "The first symbol has no context, so it gets a fixed-length code of length {}.",
        code.first_book().longest()
    );
    steps.add(code.first_book(), first, Codebook::pictures);
    let books = code.context_books();
    let result = |code: &SymbolCode, context: usize| {
        format!(
            "This is the code to use after {}.",
            code.source().alphabet.label(context as Symbol)
        )
    };
    if books.len() > WORKED_CONTEXTS {
        steps.add_chapter(code, books.len(), result, |code, context, room| {
            code.context_books()[context].pictures(room)
        });
        return Ok(());
    }
    for (context, book) in books.iter().enumerate() {
        let name = code.source().alphabet.label(context as Symbol);
        let opening = format!("Take the row after {name} as a source of its own.");
        steps.add(book, opening, |book, room| {
            let cells = |row| vec![book.name(row).into(), book.probability_cell(row)];
            vec![room.table(&["symbol", "p"], book.row_count(), 0..0, cells)]
        });
        add_construction(code.recipe, book, steps, progress)?;
        steps.add(book, result(code, context), Codebook::pictures);
    }
    Ok(())
}

fn conclusion(book: &Codebook) -> Sentence {
    let sum = book.kraft_sum();
    if !book.exists() {
        sentence!(
            "The Kraft sum is {sum}, above 1: no uniquely decodable code has these lengths.",
            sum
        )
    } else if book.verdict.is_some() {
        sentence!(
            "Here is the code with its tree. Its Kraft sum is {sum}.",
            sum
        )
    } else {
        "That is the code: each word is the path from the root to its leaf.".into()
    }
}
