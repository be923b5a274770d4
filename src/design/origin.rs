//! The file that a design came from: for naming lines, and for saving it with its comments.

use std::sync::Arc;

use imbl::Vector;

use super::layout::Layout;
use super::row::SourceRow;
use crate::coding_core::families::OptionSpec;
use crate::coding_core::methods::Options;

/// The keys of a design file that hold free text, with their values.
pub(crate) type Texts = [(&'static str, Arc<str>); 5];

#[derive(Debug, Default)]
pub(crate) struct Origin {
    /// The file's name in messages.
    pub label: String,
    pub row_lines: Vec<u32>,
    pub option_lines: Vec<(&'static OptionSpec, usize)>,
    /// `None` for a table.
    pub document: Option<Document>,
}

/// A design file as it was read. Saving compares with its values, to rewrite only what changed.
#[derive(Debug)]
pub(crate) struct Document {
    /// With its line ends made `\n`.
    pub text: String,
    pub had_crlf: bool,
    pub layout: Layout,
    pub texts: Texts,
    pub rows: Vector<SourceRow>,
    pub options: Arc<Options>,
}

impl Origin {
    pub(crate) fn row_line(&self, row: &SourceRow) -> Option<usize> {
        let line = self.row_lines.get(row.origin? as usize)?;
        (*line > 0).then_some(*line as usize)
    }

    /// The line that sets an option, as long as `options` still has the value given there.
    pub(crate) fn option_line(&self, option: &OptionSpec, options: &Options) -> Option<usize> {
        let document = self.document.as_ref()?;
        if document.options.get(option) != options.get(option) {
            return None;
        }
        let (_, line) = self.option_lines.iter().find(|(set, _)| *set == option)?;
        Some(*line)
    }
}
