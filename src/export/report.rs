//! What every format is given to write.

use std::io;

use super::labels::Labels;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::limits::PRINTED_SYMBOLS;
use crate::coding_core::base::text::{grouped, printable};
use crate::coding_core::base::{Error, ErrorKind, Notation, Progress, Remedy, Result};
use crate::coding_core::explain::Role;
use crate::design::Design;
use crate::render::code_table::CodeTable;

const DEFAULT_WIDTH: usize = 100;

/// An analysis, and how much of it to write in which way.
#[derive(Clone, Copy)]
pub(crate) struct Report<'a> {
    pub design: &'a Design,
    pub analysis: &'a Analysis,
    pub notation: Notation,
    /// The most rows of the table; it cuts the tree too.
    pub rows: Option<usize>,
    /// The column that orders a printed table.
    pub sort: Option<Role>,
    /// What stands on a tree; by default all but its codewords.
    pub labels: Option<Labels>,
    /// Whether a figure goes without title, caption and background.
    pub is_bare: bool,
    /// The row of a trace whose state is drawn.
    pub focus: Option<usize>,
    /// Columns for printed text.
    pub width: usize,
    /// Warnings from reading the input, beside the analysis's own.
    pub notes: &'a [String],
    pub progress: &'a Progress,
}

impl<'a> Report<'a> {
    pub(crate) fn new(design: &'a Design, analysis: &'a Analysis, progress: &'a Progress) -> Self {
        Self {
            design,
            analysis,
            notation: analysis.source.notation,
            rows: None,
            sort: None,
            labels: None,
            is_bare: false,
            focus: None,
            width: DEFAULT_WIDTH,
            notes: &[],
            progress,
        }
    }

    /// The design's title, if it has one, and the conventions in force.
    pub(super) fn heading(&self) -> String {
        self.titled(&self.analysis.description())
    }

    /// `subject`, after the design's title if it has one.
    pub(super) fn titled(&self, subject: &str) -> String {
        match self.design.title.trim() {
            "" => subject.to_owned(),
            title => format!("{}: {subject}", printable(title)),
        }
    }

    pub(super) fn shows_rows(&self) -> bool {
        self.rows != Some(0)
    }

    /// How many rows to write of a table of `count`.
    pub(super) fn rows_kept(&self, count: usize) -> usize {
        self.rows.map_or(count, |most| most.min(count))
    }

    /// The code's table with its numbers styled, and the rows of it to write, in order. If some
    /// must go, `keeps_likeliest` says whether it is the least likely or the last.
    pub(super) fn table(&self, keeps_likeliest: bool) -> (CodeTable<'a>, Vec<usize>) {
        let table = CodeTable::of(self.analysis);
        let kept = self.rows_kept(table.len());
        let mut is_kept = vec![true; table.len()];
        if keeps_likeliest && kept < table.len() && self.analysis.code.trace().is_none() {
            for row in table.sorted(Role::Probability).into_iter().skip(kept) {
                is_kept[row as usize] = false;
            }
        }
        let order = self.sort.map_or_else(
            || (0..table.len() as u32).collect(),
            |role| table.sorted(role),
        );
        let rows: Vec<usize> = order
            .into_iter()
            .map(|row| row as usize)
            .filter(|&row| is_kept[row])
            .take(kept)
            .collect();
        (table.styled(rows.iter().copied(), self.notation), rows)
    }

    /// The rows to write of a table of `count`. Once the work is stopped, each is an error.
    pub(super) fn rows_of(&self, count: usize) -> impl Iterator<Item = io::Result<usize>> + '_ {
        let kept = self.rows_kept(count);
        (0..kept).map(move |row| {
            self.progress.tick(row, kept).map_err(io::Error::other)?;
            Ok(row)
        })
    }

    /// Says what `rows_of` leaves out.
    pub(super) fn rows_left_out(&self, count: usize) -> Option<String> {
        let left_out = count - self.rows_kept(count);
        (left_out > 0).then(|| format!("… {} more of {} rows", grouped(left_out), grouped(count)))
    }

    /// Refuses a table whose words are too long to print.
    pub(super) fn validate_table(&self) -> Result<()> {
        let inputs = self.analysis.inputs();
        let mut symbols = 0;
        let mut digits = 0;
        for row in 0..self.rows_kept(inputs.row_count()) {
            symbols += inputs.input_length(row);
            if let Some(length) = self.analysis.codeword_length(row) {
                digits += length;
            }
            if symbols.max(digits) > PRINTED_SYMBOLS {
                return Err(too_long_to_print(row));
            }
        }
        Ok(())
    }
}

fn too_long_to_print(rows_that_fit: usize) -> Error {
    let limit = grouped(PRINTED_SYMBOLS);
    let cause = format!("the words of this table are past the limit of {limit} printed symbols");
    Error::new(ErrorKind::Limit, cause).with_remedy(Remedy::PrintFewerRows(rows_that_fit))
}
