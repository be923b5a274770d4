//! The formats that a report is written in.

use std::path::Path;

use crate::coding_core::base::{Error, ErrorKind, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    Svg,
    Tikz,
    Dot,
    Csv,
    Xlsx,
    Markdown,
    Latex,
    Text,
    Json,
    Toml,
    /// Only of a solution, as is the next.
    Html,
    Beamer,
    /// Only of exercises.
    Moodle,
}

impl Format {
    pub(crate) const ALL: [Self; 13] = [
        Self::Svg,
        Self::Tikz,
        Self::Dot,
        Self::Csv,
        Self::Xlsx,
        Self::Markdown,
        Self::Latex,
        Self::Text,
        Self::Json,
        Self::Toml,
        Self::Html,
        Self::Beamer,
        Self::Moodle,
    ];

    /// All but the last three, which only documents have.
    pub(crate) const OF_REPORT: &[Self] = Self::ALL.split_at(Self::ALL.len() - 3).0;

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Svg => "svg",
            Self::Tikz => "tikz",
            Self::Dot => "dot",
            Self::Csv => "csv",
            Self::Xlsx => "xlsx",
            Self::Markdown => "markdown",
            Self::Latex => "latex",
            Self::Text => "text",
            Self::Json => "json",
            Self::Toml => "toml",
            Self::Html => "html",
            Self::Beamer => "beamer",
            Self::Moodle => "moodle",
        }
    }

    pub(crate) fn purpose(self) -> &'static str {
        match self {
            Self::Svg => "The tree, as a picture for a slide",
            Self::Tikz => "The tree, for LaTeX with the tikz package",
            Self::Dot => "The tree, for Graphviz",
            Self::Csv => "The table, for a spreadsheet",
            Self::Xlsx => "The table, as a workbook",
            Self::Markdown => "The table and the metrics",
            Self::Latex => "The table, as a tabular",
            Self::Text => "Table, tree, metrics and theorems",
            Self::Json => "Everything, for a program",
            Self::Toml => "The design itself",
            Self::Html => "The solution, as a web page",
            Self::Beamer => "The solution, as slides",
            Self::Moodle => "Questions for a Moodle quiz",
        }
    }

    pub(crate) fn extension(self) -> &'static str {
        match self {
            Self::Markdown => "md",
            Self::Latex | Self::Beamer => "tex",
            Self::Text => "txt",
            Self::Moodle => "xml",
            Self::Svg
            | Self::Tikz
            | Self::Dot
            | Self::Csv
            | Self::Xlsx
            | Self::Json
            | Self::Html
            | Self::Toml => self.name(),
        }
    }

    pub(super) fn has_table(self) -> bool {
        match self {
            Self::Csv | Self::Xlsx | Self::Markdown | Self::Latex | Self::Text | Self::Json => true,
            Self::Svg
            | Self::Tikz
            | Self::Dot
            | Self::Toml
            | Self::Html
            | Self::Beamer
            | Self::Moodle => false,
        }
    }

    /// Whether it can be shown on a terminal, and copied.
    pub(crate) fn is_text(self) -> bool {
        self != Self::Xlsx
    }

    /// Refuses a name that promises a kind of file which is never written.
    pub(crate) fn validate_ending(path: &Path) -> Result<()> {
        let extension = path.extension().unwrap_or_default();
        let ending = extension.to_string_lossy().to_lowercase();
        let instead = match ending.as_str() {
            "png" | "jpg" | "jpeg" | "gif" | "pdf" | "eps" | "pptx" => {
                ".svg, which slides and browsers open"
            }
            "xls" | "ods" => ".xlsx or .csv",
            "docx" => ".md",
            _ => return Ok(()),
        };
        let cause = format!("prefixlab writes no .{ending} files");
        Err(Error::new(ErrorKind::Request, cause).with_mend(format!("use {instead}")))
    }

    /// What an ending promises. XML can be anything, so that promises nothing.
    pub(crate) fn of_path(path: &Path) -> Option<Self> {
        Self::among(&Self::ALL, path).filter(|&format| format != Self::Moodle)
    }

    /// The first of `formats` that has the path's ending.
    pub(crate) fn among(formats: &[Self], path: &Path) -> Option<Self> {
        let extension = path.extension()?;
        let has_ending = |format: &Self| extension.eq_ignore_ascii_case(format.extension());
        formats.iter().copied().find(has_ending)
    }
}
