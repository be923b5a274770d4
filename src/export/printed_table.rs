//! The rows of a table for people, and the comment that lets it open again as its source.

use std::io::{self, Write};

use super::report::Report;
use super::sheet::has_one_row_per_symbol;
use crate::coding_core::base::Style;
use crate::coding_core::explain::Role;
use crate::design::table::source_comment::{self, Checksum, CommentSigns};
use crate::render::code_table::CodeTable;

pub(crate) struct PrintedTable<'a> {
    report: &'a Report<'a>,
    checksum: Checksum,
}

impl<'a> PrintedTable<'a> {
    pub(crate) fn of(report: &'a Report<'a>) -> Self {
        Self {
            report,
            checksum: Checksum::default(),
        }
    }

    pub(crate) fn write_row(&mut self, line: &str, out: &mut dyn Write) -> io::Result<()> {
        self.checksum.add(line);
        writeln!(out, "{line}")
    }

    /// Whether the comment is of use. A table that is cut short was not meant to hold everything.
    pub(crate) fn needs_comment(&self, table: &CodeTable) -> bool {
        let is_whole = self.report.rows_left_out(table.len()).is_none();
        is_whole && self.has_values() && !self.shows_its_source(table)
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

    /// A row for each symbol, with a plain name and an exact probability.
    fn shows_its_source(&self, table: &CodeTable) -> bool {
        let analysis = self.report.analysis;
        let is_plain = |name: &str| name.bytes().all(|byte| byte.is_ascii_alphanumeric());

        table
            .columns()
            .first()
            .is_some_and(|first| first.role == Role::Input)
            && has_one_row_per_symbol(analysis)
            && analysis.source.alphabet.names().all(is_plain)
            && !table
                .style(Role::Probability)
                .is_some_and(Style::is_rounded)
    }
}
