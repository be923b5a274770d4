//! The whole frame: title bar, view, notice, pop-up and footer.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use super::bars::{draw_footer, draw_title_bar};
use super::state::App;
use crate::coding_core::base::Alphabet;
use crate::coding_core::families::Reads;
use crate::render::{Ink, Line, ascii};
use crate::tui::input::ViewName;
use crate::tui::model::Model;
use crate::tui::session::Session;
use crate::tui::widgets::{Canvas, inset, part, size, split_last_rows, split_rows};

const NOTICE_ROWS: usize = 4;

impl App {
    /// Returns where the text cursor belongs, if something is being typed.
    pub(crate) fn draw(&mut self, buffer: &mut Buffer) -> Option<Position> {
        let Session { model, popup, .. } = &self.session;
        let (top, rest) = split_rows(buffer.area, 1);
        let (body, bottom) = split_last_rows(rest, 1);
        let docked = popup.as_ref().map_or(0, |popup| popup.docked_rows());
        let (view, dock) = split_last_rows(body, docked);
        let mut canvas = Canvas::new(buffer, self.theme);
        draw_title_bar(model, &mut canvas, top);
        self.view().draw(model, &mut canvas, view);
        if let Some(popup) = popup {
            canvas.hits.clear();
            popup.draw(model, &mut canvas, if docked > 0 { dock } else { body });
        }
        if !popup.as_ref().is_some_and(|popup| popup.shows_notices()) {
            self.draw_notice(&mut canvas, view);
        }
        draw_footer(&self.scopes(), &mut canvas, bottom);
        let Canvas { hits, cursor, .. } = canvas;
        self.hits = hits;
        if self.theme.is_ascii {
            make_ascii(
                buffer,
                model.results.source().map(|source| &*source.alphabet),
            );
        }
        cursor
    }

    /// Over the lower border, so that nothing moves when it comes and goes.
    fn draw_notice(&self, canvas: &mut Canvas, area: Rect) {
        let model = &self.session.model;
        let (columns, rows) = size(area);
        if model.notice.is_none() && !self.view().follows_design() {
            return;
        }
        let mut lines = model.notice_lines(columns.saturating_sub(4));
        if lines.is_empty() && self.session.popup.is_none() {
            lines.extend(standing_warning(model));
        }
        lines.truncate(NOTICE_ROWS);
        let wanted = match lines.as_slice() {
            [line] => line.width() + 2,
            _ => columns,
        };
        let cells = wanted.min(columns.saturating_sub(2));
        let place = part(area, 1, rows.saturating_sub(lines.len()), cells, rows);
        canvas.clear(place);
        canvas.lines(inset(place), lines);
    }
}

/// A doubt about the source; or about the message, where that matters.
fn standing_warning(model: &Model) -> Option<Line> {
    let analysis = model.results.analysis()?;
    let uses_message =
        model.focus.view == ViewName::Message || analysis.spec().reads == Reads::Message;
    let warning = if uses_message {
        analysis.warnings().last()?
    } else {
        analysis.source.warnings.first()?
    };
    Some(Line::of("! ", Ink::Warning).and(warning, Ink::Plain))
}

/// A stand-in of several letters runs on into the blank cells after it.
fn make_ascii(buffer: &mut Buffer, alphabet: Option<&Alphabet>) {
    let mut rest = "";
    for cell in &mut buffer.content {
        let glyph = cell.symbol().chars().next().unwrap_or(' ');
        if glyph != ' ' {
            rest = ascii::stand_in(glyph, alphabet).unwrap_or_default();
        }
        if let Some((first, after)) = rest.split_at_checked(1) {
            cell.set_symbol(first);
            rest = after;
        }
    }
}
