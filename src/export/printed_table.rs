//! A code's table as a document sets it, and the comment that lets it open again as its source.

use std::io::{self, Write};

use super::report::Report;
use super::sheet::has_one_row_per_symbol;
use crate::coding_core::base::{Style, Symbol};
use crate::coding_core::explain::Role;
use crate::design::table::source_comment::{self, Checksum, CommentSigns};
use crate::render::code_table::CodeTable;
use crate::render::grid::Align;
use crate::render::summary;

/// A Markov code for more symbols is too wide for a matrix.
const MATRIX_SYMBOLS: usize = 8;

pub(crate) struct PrintedCell {
    pub text: String,
    pub is_codeword: bool,
}

pub(crate) struct PrintedTable<'a> {
    report: &'a Report<'a>,
    table: CodeTable<'a>,
    rows: Vec<usize>,
    /// A row for each context, and a column for each symbol.
    is_matrix: bool,
    checksum: Checksum,
}

impl<'a> PrintedTable<'a> {
    pub(crate) fn of(report: &'a Report<'a>) -> Self {
        let (table, rows) = report.table(true);
        let source = &report.analysis.source;
        let is_markov_code = source.chain().is_some() && report.analysis.code.codewords().is_some();
        Self {
            is_matrix: is_markov_code
                && source.len() <= MATRIX_SYMBOLS
                && rows.len() == table.len()
                && report.sort.is_none(),
            report,
            table,
            rows,
            checksum: Checksum::default(),
        }
    }

    pub(crate) fn headings(&self) -> Vec<(String, Align)> {
        if !self.is_matrix {
            return self
                .table
                .columns()
                .into_iter()
                .map(|column| self.table.heading(column))
                .collect();
        }
        let alphabet = &self.report.analysis.source.alphabet;
        let names = (0..alphabet.len() as Symbol).map(|symbol| alphabet.label(symbol));
        ["after".to_owned()]
            .into_iter()
            .chain(names)
            .map(|title| (title, Align::Left))
            .collect()
    }

    pub(crate) fn len(&self) -> usize {
        if self.is_matrix {
            self.report.analysis.source.len() + 1
        } else {
            self.rows.len()
        }
    }

    /// Once the work is stopped, an error.
    pub(crate) fn cells(&self, index: usize) -> io::Result<Vec<PrintedCell>> {
        self.report
            .progress
            .tick(index, self.len())
            .map_err(io::Error::other)?;
        let cell = |row, role| PrintedCell {
            text: self.table.cell(row, role, self.report.notation),
            is_codeword: matches!(role, Role::Codeword | Role::Bits),
        };
        if !self.is_matrix {
            return Ok(self
                .table
                .columns()
                .iter()
                .map(|column| cell(self.rows[index], column.role))
                .collect());
        }
        let symbols = self.report.analysis.source.len();
        let words = (index * symbols..(index + 1) * symbols).map(|row| cell(row, Role::Codeword));
        Ok([cell(index * symbols, Role::Context)]
            .into_iter()
            .chain(words)
            .collect())
    }

    pub(crate) fn left_out(&self) -> Option<String> {
        self.report.rows_left_out(self.table.len())
    }

    /// The mean length or the rate, and last the entropy.
    pub(crate) fn figures(&self) -> Vec<String> {
        let mut facts = summary::headline(self.report.analysis, self.report.notation);
        facts.retain(|fact| fact.share.is_none());
        facts.sort_by_key(|fact| fact.label.contains('H'));
        facts.iter().map(|fact| fact.stated(&fact.unit)).collect()
    }

    pub(crate) fn write_row(&mut self, line: &str, out: &mut dyn Write) -> io::Result<()> {
        self.checksum.add(line);
        writeln!(out, "{line}")
    }

    /// Whether the comment is of use. A table that is cut short was not meant to hold everything.
    pub(crate) fn needs_comment(&self) -> bool {
        self.left_out().is_none() && self.has_values() && !self.shows_its_source()
    }

    pub(crate) fn write_comment(self, signs: &CommentSigns, out: &mut dyn Write) -> io::Result<()> {
        source_comment::write(self.report.design, self.checksum, signs, out)
    }

    /// Lengths alone are not kept in the comment.
    fn has_values(&self) -> bool {
        self.report.design.rows.iter().any(|row| {
            let typed = row.typed();
            typed.weight.or(typed.codeword).is_some() || typed.next.is_some()
        })
    }

    /// A row for each symbol in its order, with a plain name and an exact probability.
    fn shows_its_source(&self) -> bool {
        let analysis = self.report.analysis;
        let is_plain = |name: &str| name.bytes().all(|byte| byte.is_ascii_alphanumeric());
        self.table
            .columns()
            .first()
            .is_some_and(|first| first.role == Role::Input)
            && self.report.sort.is_none()
            && has_one_row_per_symbol(analysis)
            && analysis.source.alphabet.names().all(is_plain)
            && !self
                .table
                .style(Role::Probability)
                .is_some_and(Style::is_rounded)
    }
}
