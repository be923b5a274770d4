//! Borders, and what is written on them.

use ratatui::layout::{Margin, Rect};
use ratatui::widgets::{Block, BorderType, Widget};

use super::area::{columns_of, inset, part, past_column, row, rows_of, size};
use super::canvas::Canvas;
use super::scroll::Scroll;
use crate::render::{Ink, Line};

const USUAL_RADIX: &str = "binary";

impl Canvas<'_> {
    /// Draws a titled border, heavy if it has the focus, and returns its inside.
    pub(crate) fn frame(&mut self, area: Rect, title: &str, detail: &str, has_focus: bool) -> Rect {
        let (kind, ink) = if has_focus {
            (BorderType::Thick, Ink::Digit)
        } else {
            (BorderType::Rounded, Ink::Faint)
        };
        let border = Block::bordered().border_type(kind);
        border
            .border_style(self.theme.style(ink))
            .render(area, self.buffer);
        let room = columns_of(area).saturating_sub(3);
        self.line(
            inset(area),
            heading(title, detail, room).and(" ", Ink::Plain),
        );
        area.inner(Margin::new(1, 1))
    }

    /// A remark at the right of a frame's lower border.
    pub(crate) fn footnote(&mut self, area: Rect, text: &str, ink: Ink) {
        let (columns, rows) = size(inset(area));
        if text.is_empty() || rows <= 1 {
            return;
        }
        let note = Line::of(format!(" {text}"), ink).clipped(columns.saturating_sub(1));
        self.at_right(row(inset(area), rows - 1), note.and(" ", ink));
    }

    /// Says on a frame's upper border that its content is of an earlier design, and dims that.
    pub(crate) fn mark_stale(&mut self, area: Rect) {
        let inside = area.inner(Margin::new(1, 1));
        self.buffer.set_style(inside, self.theme.style(Ink::Faint));
        self.at_right(inset(area), Line::of(" stale ", Ink::Warning));
    }

    fn at_right(&mut self, area: Rect, line: Line) {
        let x = columns_of(area).saturating_sub(line.width());
        self.line(past_column(area, x), line);
    }

    /// A box of text that scrolls. `lines` makes it for a width of at most `widest`.
    pub(crate) fn page(
        &mut self,
        area: Rect,
        title: &str,
        widest: usize,
        scroll: &Scroll,
        lines: impl FnOnce(usize) -> Vec<Line>,
    ) {
        let columns = widest.min(columns_of(area).saturating_sub(4));
        let lines = lines(columns);
        let (outside, inside) = self.dialog(area, (columns + 2, lines.len()), title);
        self.scrolled(inset(inside), lines, scroll);
        self.footnote(outside, &scroll.hidden(), Ink::Plain);
    }

    /// A framed box in the middle of `area`, with `columns` by `rows` inside if they fit. Returns
    /// its outside and inside.
    pub(crate) fn dialog(
        &mut self,
        area: Rect,
        (columns, rows): (usize, usize),
        title: &str,
    ) -> (Rect, Rect) {
        // A sliver of the view beside it would only be clutter.
        let snapped =
            |inside: usize, room: usize| if inside + 6 > room { room } else { inside + 2 };
        let columns = snapped(columns, columns_of(area));
        let rows = snapped(rows, rows_of(area));
        let x = (columns_of(area) - columns) / 2;
        let y = (rows_of(area) - rows) / 2;
        let outside = part(area, x, y, columns, rows);
        self.buffer.set_style(area, self.theme.style(Ink::Faint));
        self.clear(outside.outer(Margin::new(1, 0)).intersection(area));
        (outside, self.frame(outside, title, "", true))
    }
}

/// It stays on the one border. A long detail first loses what goes without saying, then the title
/// before it, and only then its end.
fn heading(title: &str, detail: &str, room: usize) -> Line {
    let titled = |detail: &str| {
        let title = Line::of(format!(" {title}"), Ink::Strong);
        if detail.is_empty() {
            title
        } else {
            title.and(format!(" · {detail}"), Ink::Plain)
        }
    };
    let parts = detail.split(", ").filter(|&part| part != USUAL_RADIX);
    let short = parts.collect::<Vec<_>>().join(", ");
    let is_plain_title = !title.contains(' ');
    let alone = is_plain_title.then(|| Line::of(format!(" {short}"), Ink::Strong));
    let choices = [Some(titled(detail)), Some(titled(&short)), alone];
    let fitting = choices
        .into_iter()
        .flatten()
        .find(|line| line.width() <= room);
    fitting.unwrap_or_else(|| titled(&short).clipped(room))
}
