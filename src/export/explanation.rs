//! A term's explanation, and the list of terms.

use std::io::{self, Write};

use serde_json::json;

use super::format::Format;
use super::json::Object;
use super::{markdown, text};
use crate::coding_core::base::Notation;
use crate::coding_core::explain::{Block, Term};
use crate::render::document;
use crate::render::grid::{Align, Grid};

/// Longer lines are hard to read.
const WIDEST: usize = 90;

pub(crate) struct Explanation {
    pub term: &'static Term,
    /// With the design that it is worked on.
    pub title: String,
    pub blocks: Vec<Block>,
    pub notation: Notation,
}

impl Explanation {
    pub(crate) fn write(
        &self,
        format: Format,
        columns: usize,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let lines = || document::lines(&self.blocks, self.notation, columns.min(WIDEST));
        match format {
            Format::Json => {
                let text: Vec<String> = lines().iter().map(ToString::to_string).collect();
                let object = Object::new(out)
                    .field("term", self.term.name)?
                    .field("also", self.term.also)?;
                object
                    .field("meaning", self.term.meaning)?
                    .field("text", text.join("\n"))?
                    .end()
            }
            Format::Markdown => {
                markdown::title(&self.title, out)?;
                self.blocks
                    .iter()
                    .try_for_each(|block| markdown::write_block(block, self.notation, out))
            }
            _ => {
                writeln!(out, "{}\n", self.title)?;
                text::indented(&lines(), 0, out)
            }
        }
    }
}

pub(crate) fn write_list(
    terms: &[&Term],
    format: Format,
    columns: usize,
    out: &mut dyn Write,
) -> io::Result<()> {
    let header = [("term", Align::Left), ("also called", Align::Left)];
    let cells = |term: &Term| [term.name.to_owned(), term.also.join(", ")];
    match format {
        Format::Json => {
            let entries = terms.iter().map(
                |term| json!({ "term": term.name, "also": term.also, "meaning": term.meaning }),
            );
            Object::new(out).list("terms", entries)?.end()
        }
        Format::Markdown => {
            markdown::header(header, out)?;
            terms
                .iter()
                .try_for_each(|term| markdown::row(cells(term), out))
        }
        _ => {
            let mut grid = Grid::new(header);
            for term in terms {
                grid.push(cells(term).map(Into::into).to_vec());
            }
            text::indented(&grid.wrapped(columns), 0, out)
        }
    }
}
