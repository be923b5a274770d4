//! A coded message in rows: each piece's symbols over its digits, with marks below.

use std::cell::Cell;
use std::ops::Range;

use ratatui::layout::Rect;

use super::area::{columns_of, part, rows_of};
use super::canvas::Canvas;
use crate::coding_core::analysis::exchange::Damage;
use crate::coding_core::base::{Alphabet, Signs};
use crate::coding_core::families::{Coded, Meaning};
use crate::render::{Ink, Line, clip, width};
use crate::tui::input::{Hit, Motion};

/// Symbols, digits, marks.
pub(crate) const STRIP_ROWS: usize = 3;
/// Of a longer word only the start is named.
const NAMED_SYMBOLS: usize = 4096;
/// The rows that a page key moves by.
const PAGE: usize = 5;

/// A place in a coded message. The piece is kept too, as some have no digits.
#[derive(Clone, Copy, Default)]
pub(crate) struct Cursor {
    pub piece: usize,
    pub digit: usize,
}

impl Cursor {
    fn at_piece(coded: &Coded, piece: usize) -> Self {
        let piece = piece.min(coded.pieces.len().saturating_sub(1));
        let digit = coded
            .pieces
            .get(piece)
            .map_or(0, |piece| piece.digits.start);
        Self { piece, digit }
    }

    pub(crate) fn at_digit(coded: &Coded, digit: usize) -> Self {
        let Some(last) = coded.digits.len().checked_sub(1) else {
            return Self::default();
        };
        let digit = digit.min(last);
        let piece = coded
            .pieces
            .partition_point(|piece| piece.digits.end <= digit);
        Self {
            digit,
            ..Self::at_piece(coded, piece)
        }
    }
}

pub(crate) struct Strip<'a> {
    pub coded: &'a Coded,
    pub alphabet: &'a Alphabet,
    pub signs: Signs,
    pub cursor: Cursor,
    /// Whether the cursor and the clicks are this strip's.
    pub is_active: bool,
    /// A symbol shows only once the cursor has read all its digits.
    pub hides_unread: bool,
    /// For digits that were changed: what was sent, and the damage.
    pub against: Option<(&'a Coded, &'a Damage)>,
    /// What to call an unfinished last word where that is no fault.
    pub unfinished: Option<&'static str>,
}

impl Strip<'_> {
    fn label(&self, index: usize, columns: usize) -> String {
        let piece = &self.coded.pieces[index];
        let symbols = &self.coded.symbols[piece.symbols.clone()];
        match piece.meaning {
            Meaning::CutOff => self.unfinished.unwrap_or("cut off").to_owned(),
            Meaning::Impossible if self.coded.refusal.is_some() => "fault".to_owned(),
            Meaning::Impossible => "no word".to_owned(),
            Meaning::Header(purpose) => format!("({})", purpose.trim_start_matches("the ")),
            _ if symbols.is_empty() => "(end)".to_owned(),
            _ => {
                let named = &symbols[..symbols.len().min(NAMED_SYMBOLS)];
                clip(&self.alphabet.text_label(named), columns / 2)
            }
        }
    }

    /// With the gap after it.
    fn cells(&self, index: usize, columns: usize) -> usize {
        let digits = self.coded.pieces[index].digits.len();
        let needed = width(&self.label(index, columns)).max(digits);
        needed.clamp(1, columns.max(1)) + 1
    }

    /// How many of `pieces` fill a row; at least one, if there is any.
    fn fill(&self, pieces: impl Iterator<Item = usize>, columns: usize) -> usize {
        let mut used = 0;
        let mut count = 0;
        for index in pieces {
            used += self.cells(index, columns);
            if count > 0 && used > columns + 1 {
                break;
            }
            count += 1;
        }
        count
    }

    /// The piece a row after this one.
    fn row_after(&self, piece: usize, columns: usize) -> usize {
        piece + self.fill(piece..self.coded.pieces.len(), columns)
    }

    fn row_before(&self, piece: usize, columns: usize) -> usize {
        piece - self.fill((0..piece).rev(), columns)
    }

    /// The pieces of up to `count` rows.
    fn rows_from(&self, mut start: usize, count: usize, columns: usize) -> Vec<Range<usize>> {
        let mut rows = Vec::new();
        while rows.len() < count && start < self.coded.pieces.len() {
            let end = self.row_after(start, columns);
            rows.push(start..end);
            start = end;
        }
        rows
    }

    /// The height that shows all of it, or as many whole rows as fit in `most`.
    pub(crate) fn height(&self, columns: usize, most: usize) -> usize {
        STRIP_ROWS * self.rows_from(0, most / STRIP_ROWS, columns).len().max(1)
    }

    /// Where a motion takes the cursor.
    pub(crate) fn moved(&self, motion: Motion, columns: usize) -> Cursor {
        let Cursor { piece, digit } = self.cursor;
        let pieces = &self.coded.pieces;
        let Some(own) = pieces.get(piece) else {
            return self.cursor;
        };
        let first_digit = |piece| Cursor::at_piece(self.coded, piece);
        let last_digit = |piece: usize| {
            let last = pieces[piece].digits.clone().next_back();
            Cursor {
                piece,
                digit: last.unwrap_or(own.digits.start),
            }
        };
        let rows = 0..if motion.is_by_page() { PAGE } else { 1 };
        match motion {
            Motion::Right if digit + 1 < own.digits.end => Cursor {
                piece,
                digit: digit + 1,
            },
            Motion::Right if piece + 1 < pieces.len() => first_digit(piece + 1),
            Motion::Left if digit > own.digits.start => Cursor {
                piece,
                digit: digit - 1,
            },
            Motion::Left if piece > 0 => last_digit(piece - 1),
            Motion::Left | Motion::Right => self.cursor,
            Motion::Up | Motion::PageUp => {
                first_digit(rows.fold(piece, |at, _| self.row_before(at, columns)))
            }
            Motion::Down | Motion::PageDown => {
                first_digit(rows.fold(piece, |at, _| self.row_after(at, columns)))
            }
            Motion::First => Cursor::default(),
            Motion::Last => last_digit(pieces.len() - 1),
        }
    }

    /// Rows that hold the cursor and what follows it, as that is where a flip does its damage. They
    /// start as near to `top` as they can.
    fn rows_in_view(&self, top: usize, count: usize, columns: usize) -> Vec<Range<usize>> {
        let Some(last) = self.coded.pieces.len().checked_sub(1) else {
            return Vec::new();
        };
        let at = self.cursor.piece.min(last);
        let ahead = self.row_after(at, columns / 3) - 1;
        let behind = if at == last {
            columns * 4 / 5
        } else {
            columns / 3
        };
        let before = self.row_before(at, behind);
        let scrolled = if count > 1 {
            self.row_after(top, columns)
        } else {
            before
        };
        for start in [0, top, scrolled, before] {
            let rows = self.rows_from(start, count, columns);
            let shows = |piece| rows.iter().any(|row| row.contains(&piece));
            if shows(at) && shows(ahead) {
                return rows;
            }
        }
        self.rows_from(at, count, columns)
    }

    /// `top` is the first piece shown; it moves only to keep the cursor in view.
    pub(crate) fn draw(&self, canvas: &mut Canvas, area: Rect, top: &Cell<usize>) {
        let columns = columns_of(area);
        let count = ((rows_of(area) + 1) / STRIP_ROWS).max(1);
        let rows = self.rows_in_view(top.get(), count, columns);
        if let Some(first) = rows.first() {
            top.set(first.start);
        }
        for (y, pieces) in rows.into_iter().enumerate() {
            let mut x = 0;
            for index in pieces {
                let cells = self.cells(index, columns);
                let place = part(area, x, y * STRIP_ROWS, cells - 1, STRIP_ROWS);
                self.draw_piece(canvas, place, index, self.label(index, columns));
                x += cells;
            }
        }
    }

    fn is_damaged(&self, index: usize) -> bool {
        let is_fault = self.coded.pieces[index].is_fault() && self.unfinished.is_none();
        is_fault
            || self
                .against
                .is_some_and(|(_, damage)| !damage.intact[index])
    }

    fn ink(&self, index: usize, usual: Ink) -> Ink {
        if self.is_damaged(index) {
            Ink::Bad
        } else if index == self.cursor.piece {
            Ink::Lit
        } else {
            usual
        }
    }

    fn draw_piece(&self, canvas: &mut Canvas, area: Rect, index: usize, label: String) {
        let own = self.coded.pieces[index].digits.clone();
        let is_unread = self.hides_unread && own.end > self.cursor.digit + 1;
        let label = if is_unread { String::new() } else { label };
        let cells = columns_of(area);
        let is_current = index == self.cursor.piece;
        let has_cursor = self.is_active && is_current;
        // A piece that is wider than a row scrolls with the cursor.
        let skipped = if is_current {
            (self.cursor.digit + 1).saturating_sub(own.start + cells)
        } else {
            0
        };
        let mut digits = Line::default();
        let mut marks = Line::default();
        if own.is_empty() {
            digits = Line::of("ε", Ink::Faint);
            marks = Line::of(if has_cursor { "▴" } else { "" }, Ink::Lit);
        }
        for (x, at) in own.skip(skipped).take(cells).enumerate() {
            let is_cursor = has_cursor && at == self.cursor.digit;
            let ink = if is_cursor {
                Ink::Cursor
            } else {
                self.ink(index, Ink::Digit)
            };
            digits = digits.and(self.signs.sign(self.coded.digits[at].into()), ink);
            marks = marks.then(self.mark(index, at, is_cursor, x == 0));
            if self.is_active {
                canvas.hit(part(area, x, 0, 1, STRIP_ROWS), Hit::Part(at));
            }
        }
        canvas.lines(
            area,
            [Line::of(label, self.ink(index, Ink::Strong)), digits, marks],
        );
    }

    /// Under the digit `at` of a piece.
    fn mark(&self, index: usize, at: usize, is_cursor: bool, is_first: bool) -> Line {
        let is_changed = self
            .against
            .is_some_and(|(sent, _)| sent.digits[at] != self.coded.digits[at]);
        let recovers = self
            .against
            .is_some_and(|(_, damage)| damage.back_in_step == Some(index));
        if is_changed {
            Line::of("✗", Ink::Bad)
        } else if is_cursor {
            Line::of("▴", Ink::Lit)
        } else if self.is_damaged(index) {
            Line::of("~", Ink::Bad)
        } else if is_first && recovers {
            Line::of("✓", Ink::Good)
        } else {
            Line::of(self.bracket(index, at), Ink::Faint)
        }
    }

    /// Sets a codeword apart from its neighbours. Some codes have no such borders.
    fn bracket(&self, index: usize, at: usize) -> &'static str {
        let piece = &self.coded.pieces[index];
        match (at == piece.digits.start, at + 1 == piece.digits.end) {
            _ if self.coded.is_fused => " ",
            (true, true) => "╵",
            (true, false) => "╰",
            (false, true) => "╯",
            (false, false) => "─",
        }
    }
}
