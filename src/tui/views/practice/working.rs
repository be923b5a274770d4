//! A problem being worked: its statement, the work so far, and the open step.

use crossterm::event::KeyCode;
use ratatui::layout::Rect;

use super::feedback::{feedback_lines, points_line, title};
use super::work_area::WorkArea;
use crate::practice::{Attempt, Feedback, Turn};
use crate::render::{Ink, Line};
use crate::tui::input::commands::Action;
use crate::tui::input::{Hit, Input, Motion};
use crate::tui::widgets::{
    Canvas, TextField, below_row, columns_of, inset, part, past_column, rows_of, split_last_rows,
    split_rows,
};

/// Kept for feedback even while there is none, so that the picture does not jump.
const FEEDBACK_ROWS: usize = 2;
const ENTRY_MARK: &str = "› ";

pub(super) struct Working {
    pub attempt: Attempt,
    pub feedback: Option<Feedback>,
    /// Among the choices.
    cursor: usize,
    /// The first part of a move.
    picks: Vec<usize>,
    field: TextField,
    work: WorkArea,
}

impl Working {
    pub(super) fn new(attempt: Attempt) -> Self {
        Self {
            attempt,
            feedback: None,
            cursor: 0,
            picks: Vec::new(),
            field: TextField::default(),
            work: WorkArea::default(),
        }
    }

    pub(super) fn takes_text(&self) -> bool {
        matches!(self.attempt.turn(), Turn::Type(_))
    }

    /// Whether there is a part of a move for Esc to take back.
    pub(super) fn has_input(&self) -> bool {
        !self.picks.is_empty()
    }

    /// Returns whether the input was its own.
    pub(super) fn feed(&mut self, input: &Input) -> bool {
        match (input, input.motion()) {
            (Input::Do(Action::Hint), _) if !self.types_symbol('?') => {
                self.feedback = self.attempt.hint();
            }
            (Input::Do(Action::Reveal), _) if !self.types_symbol('!') => {
                let shown = self.attempt.show();
                self.take(shown);
            }
            (Input::Do(Action::Hint | Action::Reveal), _) => {}
            (Input::Do(Action::Next), _) => self.work.switch(),
            (Input::Do(Action::Back), _) => self.picks.clear(),
            (_, Some(motion @ (Motion::Up | Motion::Down))) => self.work.scroll(motion),
            _ => {
                return match self.attempt.turn() {
                    Turn::Pick(_, choices) => self.feed_choices(input, choices.len()),
                    Turn::Type(_) => self.feed_field(input),
                    Turn::Over => false,
                };
            }
        }
        true
    }

    /// A sign that is a command is typed instead, if it is a symbol and an answer has been begun.
    fn types_symbol(&mut self, sign: char) -> bool {
        let alphabet = &self.attempt.problem.analysis.source.alphabet;
        alphabet.find(&sign.to_string()).is_some()
            && !self.field.text().is_empty()
            && self.field.press(KeyCode::Char(sign).into())
    }

    fn feed_choices(&mut self, input: &Input, count: usize) -> bool {
        match (input.motion(), input) {
            (Some(motion), _) if motion.is_sideways() => {
                self.cursor = motion.round(&Vec::from_iter(0..count), self.cursor);
            }
            (Some(motion), _) => self.cursor = motion.down_a_list(self.cursor, count, count),
            (_, Input::Do(Action::Accept)) => self.pick(self.cursor),
            (_, &Input::Click(Hit::Item(choice) | Hit::Node(choice))) if choice < count => {
                self.pick(choice);
            }
            _ => return false,
        }
        true
    }

    /// A second pick of the same choice takes it back.
    fn pick(&mut self, choice: usize) {
        self.cursor = choice;
        if self.picks.contains(&choice) {
            return self.picks.retain(|&own| own != choice);
        }
        self.picks.push(choice);
        if let Some(feedback) = self.attempt.pick(&self.picks) {
            self.take(Some(feedback));
        }
    }

    fn feed_field(&mut self, input: &Input) -> bool {
        match input {
            Input::Do(Action::Accept) => {
                let feedback = self.attempt.answer(self.field.text());
                self.take(feedback);
            }
            Input::Key(key) => _ = self.field.press(*key),
            Input::Paste(text) => self.field.paste(text),
            _ => return false,
        }
        true
    }

    fn take(&mut self, feedback: Option<Feedback>) {
        self.picks.clear();
        match feedback {
            Some(Feedback::Right(_) | Feedback::Shown(_)) => {
                self.cursor = 0;
                self.field = TextField::default();
                self.work.follow();
            }
            // Typing replaces a wrong answer, and an arrow key mends it.
            _ => self.field = TextField::selected(self.field.text()),
        }
        self.feedback = feedback;
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let inside = inset(canvas.frame(area, "Practice", &title(&self.attempt), true));
        let columns = columns_of(inside);
        let statement = Line::wrapped(self.attempt.statement(), Ink::Plain, columns);
        let (prompt, choices) = match self.attempt.turn() {
            Turn::Pick(prompt, choices) => (prompt, self.choice_rows(&choices, columns)),
            Turn::Type(prompt) => (prompt, Vec::new()),
            Turn::Over => return,
        };
        let mut above_entry = feedback_lines(self.feedback.as_ref(), columns);
        let free_rows = FEEDBACK_ROWS.saturating_sub(above_entry.len());
        above_entry.splice(0..0, vec![Line::default(); free_rows]);
        above_entry.extend(Line::wrapped(&prompt, Ink::Strong, columns));
        let (top, bottom) = split_last_rows(inside, above_entry.len() + choices.len().max(1));
        let (text, work) = split_rows(top, statement.len());
        let entry = below_row(
            bottom,
            above_entry.len().min(rows_of(bottom).saturating_sub(1)),
        );
        canvas.lines(text, statement);
        let lit = [&self.picks[..], &[self.cursor]].concat();
        let hint = self.work.draw(&self.attempt, &lit, canvas, work);
        canvas.lines(bottom, above_entry);
        if choices.is_empty() {
            canvas.line(entry, Line::of(ENTRY_MARK, Ink::Lit));
            self.field.draw(canvas, past_column(entry, 2));
        }
        draw_choices(choices, canvas, entry);
        canvas.footnote(area, hint, Ink::Faint);
        let (_, border) = split_last_rows(inset(area), 1);
        canvas.line(border, points_line(&self.attempt));
    }

    /// Each with its place among the choices, in as many rows as they need.
    fn choice_rows(&self, choices: &[String], columns: usize) -> Vec<Vec<(usize, Line)>> {
        let mut rows: Vec<Vec<(usize, Line)>> = Vec::new();
        for (place, choice) in choices.iter().enumerate() {
            let chip = self.chip(place, choice);
            let used =
                |row: &[(usize, Line)]| row.iter().map(|(_, own)| own.width()).sum::<usize>();
            match rows.last_mut() {
                Some(row) if used(row) + chip.width() <= columns => row.push((place, chip)),
                _ => rows.push(vec![(place, chip)]),
            }
        }
        rows
    }

    fn chip(&self, place: usize, choice: &str) -> Line {
        let is_picked = self.picks.contains(&place);
        let ink = match (place == self.cursor, is_picked) {
            (true, _) => Ink::Cursor,
            (false, true) => Ink::Lit,
            (false, false) => Ink::Digit,
        };
        let mark = match (is_picked, place == self.cursor) {
            (true, _) => "●",
            (false, true) => "▸",
            (false, false) => " ",
        };
        Line::of(mark, Ink::Lit).and(format!("[{choice}]"), ink)
    }
}

fn draw_choices(rows: Vec<Vec<(usize, Line)>>, canvas: &mut Canvas, area: Rect) {
    for (y, row) in rows.into_iter().enumerate() {
        let mut x = 0;
        for (place, chip) in row {
            let cells = chip.width();
            canvas.button(part(area, x, y, cells, 1), chip, Hit::Item(place));
            x += cells;
        }
    }
}
