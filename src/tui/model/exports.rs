//! What can be exported from the explorer, and how it is written.

use std::io::{self, Write};

use super::results::Shown;
use crate::coding_core::analysis::charts::Topic;
use crate::coding_core::analysis::compare::Comparison;
use crate::coding_core::base::{Notation, Progress, Result};
use crate::export::{self, Format, Report};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Content {
    Report,
    /// The pictures of this step, or only the one of them that has all the room.
    Step(usize, Option<usize>),
    Steps,
    Comparison,
    Chart(Topic),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Export {
    pub content: Content,
    pub format: Format,
}

/// What is exported.
#[derive(Clone)]
pub(crate) struct Subject {
    pub shown: Shown,
    pub notation: Notation,
    /// The selected row of the table.
    pub row: Option<usize>,
}

type Writing<'a> = &'a dyn Fn(&mut dyn Write) -> io::Result<()>;

impl Content {
    /// What it is a part of, if it is one.
    pub(crate) fn whole(self) -> Self {
        match self {
            Self::Step(..) => Self::Steps,
            other => other,
        }
    }

    fn formats(self) -> &'static [Format] {
        match self {
            Self::Report => Format::OF_REPORT,
            Self::Step(..) => &[Format::Svg, Format::Tikz],
            Self::Steps => &[
                Format::Markdown,
                Format::Latex,
                Format::Html,
                Format::Beamer,
            ],
            Self::Comparison => &[Format::Markdown, Format::Latex, Format::Csv],
            Self::Chart(_) => &[Format::Svg, Format::Tikz, Format::Csv],
        }
    }

    pub(crate) fn written_as(self, format: Format) -> Export {
        Export {
            content: self,
            format,
        }
    }
}

impl Export {
    /// Those of what is on screen, and then the others.
    pub(crate) fn offered_with(shown: Content) -> Vec<Self> {
        let mut contents = vec![shown];
        for content in [
            shown.whole(),
            Content::Report,
            Content::Steps,
            Content::Comparison,
        ] {
            if !contents.contains(&content) {
                contents.push(content);
            }
        }
        let exports = |content: Content| {
            content
                .formats()
                .iter()
                .map(move |&format| content.written_as(format))
        };
        contents.into_iter().flat_map(exports).collect()
    }

    pub(crate) fn name(self) -> String {
        let what = match self.content {
            Content::Report => "",
            Content::Step(..) => "this step ",
            Content::Steps => "steps ",
            Content::Comparison => "compare ",
            Content::Chart(_) => "chart ",
        };
        format!("{what}{}", self.format.name())
    }

    /// What stands before the ending of its file, so that no two exports suggest one name.
    pub(crate) fn tag(self) -> String {
        match self.content {
            Content::Report => String::new(),
            Content::Step(step, _) => format!("step-{}.", step + 1),
            Content::Steps if self.format == Format::Beamer => "slides.".to_owned(),
            Content::Steps => "steps.".to_owned(),
            Content::Comparison => "compare.".to_owned(),
            Content::Chart(topic) => format!("{}.", topic.typed_name()),
        }
    }

    pub(crate) fn purpose(self) -> String {
        let what = match self.content {
            Content::Report => return self.format.purpose().to_owned(),
            Content::Step(..) => "This step's picture",
            Content::Steps => "The whole solution",
            Content::Comparison => "Every method ranked",
            Content::Chart(_) => "The chart",
        };
        format!("{what}, in {}", self.format.name())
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
            focus: subject.row,
            ..Report::new(design, analysis, progress)
        };
        match self.content {
            Content::Report => {
                report.validate(self.format)?;
                deliver(&|out| report.write(self.format, out))
            }
            Content::Steps => {
                let steps = analysis.working(progress)?;
                let is_set = matches!(self.format, Format::Latex | Format::Html | Format::Beamer);
                let rows = export::solution::usual_length(self.format)
                    .filter(|_| is_set)
                    .or(rows);
                let report = Report { rows, ..report };
                deliver(&|out| export::solution::write(&report, &steps, self.format, out))
            }
            Content::Step(step, alone) => {
                let steps = analysis.working(progress)?;
                deliver(&|out| {
                    export::solution::write_step(&report, &steps, (step, alone), self.format, out)
                })
            }
            Content::Chart(topic) => {
                let chart = topic.chart(analysis, progress, &|_| ())?;
                deliver(&|out| export::chart::write(&report, &chart, self.format, out))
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
