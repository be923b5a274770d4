//! A table of a step or an explanation, spelt once for characters and for Markdown.

use super::grid::Align;
use crate::coding_core::base::{Notation, Style};
use crate::coding_core::explain::{TableCell, TablePicture};

pub(crate) struct StepTable<'a> {
    table: &'a TablePicture,
    notation: Notation,
    /// Of each column that holds numbers.
    styles: Vec<Option<Style>>,
}

impl<'a> StepTable<'a> {
    pub(crate) fn of(table: &'a TablePicture, notation: Notation) -> Self {
        let style = |column: usize| {
            let cells = table.rows.iter().filter_map(move |row| row.get(column));
            let numbers = cells.filter_map(|cell| cell.text.as_number());
            let places = numbers.clone().map(|(_, places)| places).max()?;
            Some(Style::of(
                numbers.map(|(number, _)| number.clone()),
                notation,
                places,
            ))
        };
        Self {
            table,
            notation,
            styles: (0..table.header.len()).map(style).collect(),
        }
    }

    pub(crate) fn headings(&self) -> Vec<(String, Align)> {
        let heading = |(title, style): (&String, &Option<Style>)| match style {
            Some(style) => (style.titled(title), Align::Right),
            None => (title.clone(), Align::Left),
        };
        self.table
            .header
            .iter()
            .zip(&self.styles)
            .map(heading)
            .collect()
    }

    pub(crate) fn cells(&self, row: &[TableCell]) -> Vec<String> {
        let spelt =
            |(cell, style): (&TableCell, &Option<Style>)| match style.zip(cell.text.as_number()) {
                Some((style, (number, _))) => style.spell(number),
                None => cell.text.spell(self.notation),
            };
        row.iter().zip(&self.styles).map(spelt).collect()
    }
}
