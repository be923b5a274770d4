//! Reads the bytes of a file as a design or as a table.

use std::path::Path;

use super::file_errors::path_label;
use super::reading::Reading;
use super::table::{self, Hints, Refusal, workbook};
use super::{decode, toml};

/// `path` names the file in messages.
pub(crate) fn read_content(bytes: Vec<u8>, path: &Path, hints: &Hints) -> Result<Reading, Refusal> {
    let label = path_label(path);
    if workbook::is_archive(&bytes) {
        return workbook::read(&bytes, &label, hints);
    }
    let decoded = decode::text(bytes, hints.encoding.as_deref());
    let (text, note) = decoded.map_err(|error| error.at(&label))?;
    let is_named_toml = path
        .extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("toml"));
    let mut reading = if is_named_toml || toml::is_design(&text) {
        toml::read(text, &label)?.into()
    } else {
        table::read(&text, &label, hints)?
    };
    reading.notes.extend(note);
    if hints.sheet.is_some() {
        let unused = "--sheet is ignored, as this is no workbook";
        reading.notes.push(unused.to_owned());
    }
    Ok(reading)
}
