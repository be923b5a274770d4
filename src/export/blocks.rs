//! The blocks of a solution or an explanation, in Markdown.

use std::io::{self, Write};

use super::markdown;
use crate::coding_core::base::Notation;
use crate::coding_core::explain::Block;
use crate::render::document;
use crate::render::step_table::StepTable;

/// Of what is set in a code block.
const COLUMNS: usize = 90;

pub(crate) fn write_markdown(
    block: &Block,
    notation: Notation,
    out: &mut dyn Write,
) -> io::Result<()> {
    match block {
        Block::Heading(title) => writeln!(out, "\n### {title}"),
        Block::Sentence(sentence) => {
            writeln!(out, "\n{}", markdown::escaped(&sentence.spell(notation)))
        }
        Block::Formula(formula) => {
            writeln!(out, "\n> {}", markdown::escaped(&formula.spell(notation)))
        }
        Block::Table(table) => {
            let spelt = StepTable::of(table, notation);
            markdown::header(spelt.headings(), out)?;
            table
                .rows
                .iter()
                .try_for_each(|row| markdown::row(spelt.cells(row), out))
        }
        Block::Picture(_) => markdown::fenced(&document::block(block, notation, COLUMNS), out),
    }
}
