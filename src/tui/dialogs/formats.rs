//! The export formats, with a preview of the chosen one.

use ratatui::layout::Rect;

use super::exporting;
use crate::coding_core::base::text::printable;
use crate::coding_core::base::{Progress, Result};
use crate::export::Format;
use crate::render::{Ink, Line};
use crate::tui::input::commands::{Action, Scope};
use crate::tui::input::{Hit, Input};
use crate::tui::jobs::{Task, Workers};
use crate::tui::model::{Content, Export, Model, Subject};
use crate::tui::session::{Next, Popup, Session};
use crate::tui::widgets::marker;
use crate::tui::widgets::{
    Canvas, Scroll, inset, pictures, row, rows_of, split_columns, split_rows,
};

const PREVIEW_BYTES: usize = 32_000;
const PREVIEW_ROWS: usize = 256;
const LIST_COLUMNS: usize = 20;

struct Formats {
    subject: Subject,
    exports: Vec<Export>,
    chosen: usize,
    preview: Task<usize, Vec<Line>>,
    list: Scroll,
    text: Scroll,
}

/// The exports of `content` come first.
pub(crate) fn open(session: &mut Session, content: Content) {
    let Some(subject) = exporting::subject(&mut session.model) else {
        return;
    };
    let exports = Export::offered_with(content);
    session.open_popup(Formats {
        subject,
        exports,
        chosen: 0,
        preview: Task::new("previewing"),
        list: Scroll::default(),
        text: Scroll::default(),
    });
}

impl Formats {
    fn choose(&mut self, index: usize) {
        let index = index.min(self.exports.len() - 1);
        if index != self.chosen {
            self.chosen = index;
            self.text = Scroll::default();
        }
    }

    fn draw_list(&self, canvas: &mut Canvas, area: Rect) {
        let list = canvas.frame(area, "Export", "", true);
        let shown = self
            .list
            .window(Some(self.chosen), self.exports.len(), rows_of(list));
        for (y, index) in shown.enumerate() {
            let is_chosen = index == self.chosen;
            let name = format!(" {}", self.exports[index].name());
            let line = marker(is_chosen).and(name, Ink::lit_if(is_chosen));
            canvas.button(row(list, y), line, Hit::Item(index));
        }
    }

    fn draw_preview(&self, canvas: &mut Canvas, area: Rect) {
        let export = self.exports[self.chosen];
        let mut text = inset(canvas.frame(area, "Preview", &export.purpose(), false));
        if export.content == Content::Report
            && matches!(export.format, Format::Svg | Format::Tikz | Format::Dot)
        {
            let (picture, rest) = split_rows(text, rows_of(text) * 3 / 5);
            let Subject {
                shown, notation, ..
            } = &self.subject;
            pictures::draw_preview(canvas, picture, &shown.analysis, *notation);
            text = rest;
        }
        if let Some(error) = self.preview.error() {
            canvas.paragraph(text, &error.to_string(), Ink::Bad);
        }
        let lines = self.preview.fresh().cloned().unwrap_or_default();
        canvas.scrolled(text, lines, &self.text);
        canvas.footnote(area, &self.text.hidden(), Ink::Plain);
    }
}

fn preview(export: Export, subject: &Subject, progress: &Progress) -> Result<Vec<Line>> {
    let has_many_rows = subject.shown.analysis.inputs().row_count() > PREVIEW_ROWS;
    let is_cut =
        (has_many_rows || export.content == Content::Steps) && export.format != Format::Svg;
    let rows = is_cut.then_some(PREVIEW_ROWS);
    let (text, is_whole) = export.head(subject, rows, PREVIEW_BYTES, progress)?;
    let mut lines: Vec<Line> = text.lines().map(|line| printable(line).into()).collect();
    if !is_whole {
        lines.push(Line::of("… the file goes on", Ink::Faint));
    }
    Ok(lines)
}

impl Popup for Formats {
    fn scopes(&self) -> &'static [Scope] {
        &[Scope::Export, Scope::Dialog, Scope::Moving]
    }

    fn feed(&mut self, session: &mut Session, input: Input) -> Next {
        let export = self.exports[self.chosen];
        match input {
            Input::Wheel(motion) => self.text.slide(motion),
            Input::Do(Action::Move(motion)) if motion.is_by_page() => self.text.slide(motion),
            Input::Do(Action::Move(motion)) => {
                self.choose(motion.down_a_list(self.chosen, self.exports.len(), 1))
            }
            Input::Click(Hit::Item(index)) if index != self.chosen => self.choose(index),
            Input::Do(Action::Accept) | Input::Click(Hit::Item(_)) => {
                exporting::ask_for_file(session, export)
            }
            Input::Do(Action::CopyOut) => exporting::copy(session, export),
            _ => {}
        }
        Next::Stay
    }

    fn draw(&self, _: &Model, canvas: &mut Canvas, area: Rect) {
        canvas.clear(area);
        let (left, right) = split_columns(area, LIST_COLUMNS);
        self.draw_list(canvas, left);
        self.draw_preview(canvas, right);
    }

    fn refresh(&mut self, workers: &Workers) {
        let export = self.exports[self.chosen];
        let subject = self.subject.clone();
        self.preview.want(workers, self.chosen, move |progress| {
            preview(export, &subject, progress)
        });
    }
}
