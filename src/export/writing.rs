//! Hands a report to the writer of its format.

use std::io::{self, Write};

use super::format::Format;
use super::report::Report;
use super::stopping::until_stopped;
use super::{csv, dot, drawing, json, latex, markdown, text, xlsx};
use crate::coding_core::base::Result;

impl Report<'_> {
    /// Refuses what the format cannot hold, before any of it is written.
    pub(crate) fn validate(&self, format: Format) -> Result<()> {
        if format == Format::Xlsx {
            xlsx::validate(self)?;
        }
        if format.has_table() {
            self.validate_table()?;
        }
        Ok(())
    }
    pub(crate) fn write(&self, format: Format, out: &mut dyn Write) -> io::Result<()> {
        until_stopped(self.progress, out, |out| match format {
            Format::Svg | Format::Tikz => drawing::write(self, format, out),
            Format::Dot => dot::write(self, out),
            Format::Csv => csv::write(self, out),
            Format::Xlsx => xlsx::write(self, out),
            Format::Markdown => markdown::write(self, out),
            Format::Latex => latex::write(self, out),
            Format::Text | Format::Html | Format::Beamer | Format::Moodle => text::write(self, out),
            Format::Json => json::write(self, out),
            Format::Toml => out.write_all(self.design.to_toml().as_bytes()),
        })
    }
}
