//! A whole symbol code: one codebook, or for a Markov source one for each context.

use std::sync::Arc;

use super::codebook::{Codebook, CodebookRequest};
use super::options::{BLOCK, CANONICAL, MIRROR, RADIX, signs};
use super::recipe::Recipe;
use crate::coding_core::base::{Number, Result, Symbol};
use crate::coding_core::families::spec::CodeRequest;
use crate::coding_core::source::Source;

pub(crate) struct SymbolCode {
    pub recipe: &'static Recipe,
    /// One book; or for a Markov source, the first symbol's and then one per context.
    pub books: Vec<Arc<Codebook>>,
}

impl SymbolCode {
    pub(crate) fn new(recipe: &'static Recipe, request: &CodeRequest) -> Result<Self> {
        let CodeRequest {
            source,
            settings,
            progress,
            ..
        } = *request;
        let block = settings.get(&BLOCK);
        let book_for = |weights| CodebookRequest {
            source: source.clone(),
            settings: settings.clone(),
            radix: settings.get(&RADIX),
            signs: signs(settings),
            block,
            weights,
        };
        let mut books = Vec::new();
        if let Some(chain) = source.chain() {
            books.push(relabelled(Codebook::fixed_length(book_for(
                chain.first.clone(),
            ))?)?);
            for (context, weights) in chain.rows.iter().enumerate() {
                progress.report(context, chain.rows.len())?;
                books.push(relabelled((recipe.build)(
                    book_for(weights.clone()),
                    progress,
                )?)?);
            }
        } else {
            let single = source.weights(None);
            let weights = match block {
                1 => single.clone(),
                _ => Arc::new(single.blocks(block, progress)?),
            };
            books.push(relabelled((recipe.build)(book_for(weights), progress)?)?);
        }
        Ok(Self { recipe, books })
    }

    /// The only book, or that of a Markov source's first symbol.
    pub(crate) fn first_book(&self) -> &Arc<Codebook> {
        &self.books[0]
    }

    /// A book for each symbol before; none for a memoryless source.
    pub(crate) fn context_books(&self) -> &[Arc<Codebook>] {
        &self.books[1..]
    }

    pub(crate) fn source(&self) -> &Source {
        self.first_book().source()
    }

    pub(crate) fn block(&self) -> usize {
        self.first_book().request.block
    }

    pub(crate) fn rows_per_book(&self) -> usize {
        self.first_book().row_count()
    }

    /// The book in force after `context`, and the table row of its first word.
    pub(crate) fn book_after(&self, context: Option<Symbol>) -> (&Codebook, usize) {
        let index = match context {
            Some(context) if self.books.len() > 1 => context as usize + 1,
            _ => 0,
        };
        (&self.books[index], index * self.rows_per_book())
    }

    /// The book of a table row, and the row within it.
    pub(crate) fn locate(&self, row: usize) -> (&Codebook, usize) {
        (
            &self.books[row / self.rows_per_book()],
            row % self.rows_per_book(),
        )
    }

    /// The mean of length^power over the contexts of a Markov source that has a long run.
    pub(crate) fn long_run_moment(&self, power: usize) -> Option<Number> {
        self.source().chain()?.mean(|context| {
            let book = &self.context_books()[context];
            book.weights().share(&book.moment(power))
        })
    }
}

fn relabelled(mut book: Codebook) -> Result<Arc<Codebook>> {
    if book.settings().get(&CANONICAL) {
        book = book.canonical()?;
    }
    if book.settings().get(&MIRROR) {
        book = book.mirrored();
    }
    Ok(Arc::new(book))
}
