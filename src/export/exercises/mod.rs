//! Sheets of problems, their keys, and questions for Moodle.

mod content;
mod json;
mod moodle;
mod pages;

use std::io::{self, Write};

use super::format::Format;

pub(crate) use content::Exercises;

pub(crate) fn write(exercises: &Exercises, format: Format, out: &mut dyn Write) -> io::Result<()> {
    match format {
        Format::Json => json::write(exercises, out),
        Format::Moodle => moodle::write(exercises, out),
        _ => pages::write(exercises, format, out),
    }
}
