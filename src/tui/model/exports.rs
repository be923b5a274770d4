//! What can be exported from the explorer, and how it is written.

use std::io::{self, Write};

use super::results::Shown;
use crate::coding_core::analysis::compare::Comparison;
use crate::coding_core::base::{Notation, Progress, Result};
use crate::export::{self, Format, Report};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Content {
    Report,
    Steps,
    Comparison,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Export {
    pub content: Content,
    pub format: Format,
}

/// What is exported.
#[derive(Clone)]
pub(crate) struct Subject {
    pub shown: Shown,
    pub notation: Notation,
}

type Writing<'a> = &'a dyn Fn(&mut dyn Write) -> io::Result<()>;

impl Content {
    pub(crate) fn written_as(self, format: Format) -> Export {
        Export {
            content: self,
            format,
        }
    }
}

impl Export {
    pub(crate) fn all() -> Vec<Self> {
        let mut exports = Vec::from(Format::ALL.map(|format| Content::Report.written_as(format)));
        exports.push(Content::Steps.written_as(Format::Markdown));
        exports.push(Content::Comparison.written_as(Format::Markdown));
        exports
    }

    pub(crate) fn name(self) -> &'static str {
        match self.content {
            Content::Report => self.format.name(),
            Content::Steps => "steps",
            Content::Comparison => "compare",
        }
    }

    pub(crate) fn purpose(self) -> String {
        match self.content {
            Content::Report => self.format.purpose().to_owned(),
            Content::Steps => format!("The working, in {}", self.format.name()),
            Content::Comparison => format!("Every method ranked, in {}", self.format.name()),
        }
    }

    /// Does the work that can be refused, then hands `deliver` the writing. `rows` cuts it short.
    pub(crate) fn render<T>(
        self,
        subject: &Subject,
        rows: Option<usize>,
        progress: &Progress,
        deliver: impl FnOnce(Writing) -> Result<T>,
    ) -> Result<T> {
        let Shown {
            design, analysis, ..
        } = &subject.shown;
        let report = Report {
            notation: subject.notation,
            rows,
            ..Report::new(design, analysis, progress)
        };
        match self.content {
            Content::Report => {
                report.validate(self.format)?;
                deliver(&|out| report.write(self.format, out))
            }
            Content::Steps => {
                let steps = analysis.working(progress)?;
                deliver(&|out| export::steps::write(&report, &steps, self.format, out))
            }
            Content::Comparison => {
                let comparison = Comparison::of(analysis, design.options(), progress, &|_| ())?;
                deliver(&|out| export::compare::write(&report, &comparison, self.format, out))
            }
        }
    }

    /// The first `most` bytes as text, and whether that is all. A workbook gives its cells as CSV.
    pub(crate) fn head(
        self,
        subject: &Subject,
        rows: Option<usize>,
        most: usize,
        progress: &Progress,
    ) -> Result<(String, bool)> {
        let as_text = if self.format.is_text() {
            self
        } else {
            self.content.written_as(Format::Csv)
        };
        as_text.render(subject, rows, progress, |write| {
            let mut room = io::Cursor::new(vec![0; most].into_boxed_slice());
            let is_whole = write(&mut room).is_ok();
            let written = &room.get_ref()[..room.position() as usize];
            Ok((String::from_utf8_lossy(written).into_owned(), is_whole))
        })
    }
}
