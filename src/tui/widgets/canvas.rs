//! Drawing on one frame. Everything is clipped, and what can be clicked is recorded as it is drawn.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::widgets::{Clear, Widget};

use super::area::{columns_of, row, rows_of, size};
use super::scroll::Scroll;
use super::theme::Theme;
use crate::render::{Ink, Line};
use crate::tui::input::Hit;

/// Below this size only one pane shows.
const FULL_COLUMNS: usize = 80;
const FULL_ROWS: usize = 24;

pub(crate) struct Canvas<'a> {
    pub buffer: &'a mut Buffer,
    pub theme: Theme,
    /// Topmost last.
    pub hits: Vec<(Rect, Hit)>,
    pub cursor: Option<Position>,
    /// Where the Source pane drew the selected cell, for the editor to draw over.
    pub cell: Rect,
    /// The same for the message; empty where it is not drawn.
    pub message: Rect,
}

/// The mark of the selected row, which shows without colour.
pub(crate) fn marker(is_selected: bool) -> Line {
    Line::of(if is_selected { "▸" } else { " " }, Ink::Lit)
}

impl<'a> Canvas<'a> {
    pub(crate) fn new(buffer: &'a mut Buffer, theme: Theme) -> Self {
        Self {
            buffer,
            theme,
            hits: Vec::new(),
            cursor: None,
            cell: Rect::ZERO,
            message: Rect::ZERO,
        }
    }

    pub(crate) fn is_small(&self) -> bool {
        let (columns, rows) = size(self.buffer.area);
        columns < FULL_COLUMNS || rows < FULL_ROWS
    }

    /// On the first row of `area`, ending in `…` if it is cut.
    pub(crate) fn line(&mut self, area: Rect, line: Line) {
        if area.is_empty() {
            return;
        }
        let mut x = area.x;
        for (text, ink) in line.clipped(columns_of(area)).0 {
            let room = usize::from(area.right() - x);
            (x, _) = self
                .buffer
                .set_stringn(x, area.y, text, room, self.theme.style(ink));
        }
    }

    pub(crate) fn lines(&mut self, area: Rect, lines: impl IntoIterator<Item = Line>) {
        for (y, line) in (0..rows_of(area)).zip(lines) {
            self.line(row(area, y), line);
        }
    }

    /// A line that can be clicked.
    pub(crate) fn button(&mut self, area: Rect, line: Line, hit: Hit) {
        self.line(area, line);
        self.hit(area, hit);
    }

    pub(crate) fn paragraph(&mut self, area: Rect, text: &str, ink: Ink) {
        self.lines(area, Line::wrapped(text, ink, columns_of(area)));
    }

    /// As much of `lines` as `scroll` has in view.
    pub(crate) fn scrolled(&mut self, area: Rect, lines: Vec<Line>, scroll: &Scroll) {
        let shown = scroll.window(None, lines.len(), rows_of(area));
        self.lines(area, lines.into_iter().skip(shown.start));
    }

    pub(crate) fn clear(&mut self, area: Rect) {
        Clear.render(area, self.buffer);
    }

    pub(crate) fn hit(&mut self, area: Rect, hit: Hit) {
        self.hits.push((area, hit));
    }
}
