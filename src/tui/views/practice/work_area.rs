//! The student's table and picture, side by side where both fit.

use std::cell::Cell;

use ratatui::layout::Rect;

use crate::coding_core::explain::Picture;
use crate::practice::Attempt;
use crate::render::{self, Drawing, Ink, Line, diagram};
use crate::tui::input::{Hit, Motion};
use crate::tui::widgets::{
    Canvas, Pan, columns_of, past_column, rows_of, size, split_columns, split_last_rows, split_rows,
};

const GUTTER: usize = 2;

#[derive(Default)]
pub(super) struct WorkArea {
    /// Where only one of the two fits: whether it is the table.
    shows_table: bool,
    /// Set once the user scrolls, so that the drawings stop following what is lit.
    is_scrolled: bool,
    table_pan: Pan,
    picture_pan: Pan,
    /// Whether the last frame cut something off at the top or the bottom.
    is_cut: Cell<bool>,
}

impl WorkArea {
    pub(super) fn switch(&mut self) {
        self.shows_table = !self.shows_table;
    }

    pub(super) fn scroll(&mut self, motion: Motion) {
        self.is_scrolled = true;
        self.table_pan.down.slide(motion);
        self.picture_pan.down.slide(motion);
    }

    pub(super) fn follow(&mut self) {
        self.is_scrolled = false;
    }

    /// Returns a word on what is out of view.
    pub(super) fn draw(
        &self,
        attempt: &Attempt,
        lit: &[usize],
        canvas: &mut Canvas,
        area: Rect,
    ) -> &'static str {
        self.is_cut.set(false);
        let results = Line::wrapped(&attempt.results().join(";  "), Ink::Digit, columns_of(area));
        let (area, below) =
            split_last_rows(area, results.iter().filter(|line| line.width() > 0).count());
        canvas.lines(below, results);
        let notation = attempt.problem.notation();
        let (columns, rows) = size(area);
        let table = attempt.table().map(Picture::Table);
        let table = table.map(|table| render::picture(&table, notation, columns, rows));
        let mut is_one_hidden = false;
        match (table, attempt.picture(lit)) {
            (Some(table), Some((picture, caption))) => {
                let (left, rest) = split_columns(area, table.width());
                let right = past_column(rest, GUTTER);
                let (beside_columns, _) = size(right);
                let beside = render::picture(&picture, notation, beside_columns, rows);
                let alone = render::picture(&picture, notation, columns, rows);
                let is_as_whole = beside.lines.len() <= alone.lines.len().max(rows);
                is_one_hidden = beside.width() > beside_columns || !is_as_whole;
                match (is_one_hidden, self.shows_table) {
                    (false, _) => {
                        self.draw_table(table, canvas, left);
                        self.draw_picture(attempt, &picture, caption, canvas, right);
                    }
                    (true, true) => self.draw_table(table, canvas, area),
                    (true, false) => self.draw_picture(attempt, &picture, caption, canvas, area),
                }
            }
            (Some(table), None) => self.draw_table(table, canvas, area),
            (None, Some((picture, caption))) => {
                self.draw_picture(attempt, &picture, caption, canvas, area);
            }
            (None, None) => {}
        }
        match (is_one_hidden, self.is_cut.get()) {
            (true, true) => "↑↓ scroll  Tab: table or picture",
            (true, false) => "Tab: table or picture",
            (false, true) => "↑↓ scroll",
            (false, false) => "",
        }
    }

    fn prepared(&self, mut drawing: Drawing, area: Rect) -> Drawing {
        if self.is_scrolled {
            drawing.focus = None;
        }
        if drawing.lines.len() > rows_of(area) {
            self.is_cut.set(true);
        }
        drawing
    }

    fn draw_table(&self, table: Drawing, canvas: &mut Canvas, area: Rect) {
        canvas.drawing(area, &self.prepared(table, area), &self.table_pan);
    }

    fn draw_picture(
        &self,
        attempt: &Attempt,
        picture: &Picture,
        caption: &str,
        canvas: &mut Canvas,
        area: Rect,
    ) {
        let (top, area) = split_rows(area, usize::from(!caption.is_empty()));
        canvas.line(top, Line::of(caption, Ink::Lit));
        let notation = attempt.problem.notation();
        let (columns, rows) = size(area);
        let Picture::Tree(tree) = picture else {
            let drawing = render::picture(picture, notation, columns, rows);
            canvas.drawing(area, &self.prepared(drawing, area), &self.picture_pan);
            return;
        };
        let drawn = diagram::fitted(tree, notation, columns, rows);
        let drawing = self.prepared(drawn.drawing, area);
        let placement = canvas.drawing(area, &drawing, &self.picture_pan);
        for (node, &(x, y, cells)) in tree.nodes.iter().zip(&drawn.spots) {
            if let Some(choice) = node.node {
                let spot = placement.locate(x.saturating_sub(1), y, cells + 2);
                canvas.hit(spot, Hit::Node(choice));
            }
        }
    }
}
