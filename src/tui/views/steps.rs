//! The Steps view: one sentence of the working at a time, with its pictures.

use std::time::{Duration, Instant};

use ratatui::layout::Rect;

use super::side_by_side::arrange_legibly;
use super::view::{View, draw_code, usual_scopes};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::Notation;
use crate::coding_core::base::text::grouped;
use crate::coding_core::explain::{Picture, Room, Step, Steps};
use crate::render::{Ink, Line, STEP_ROOM, document, wrap};
use crate::tui::input::commands::{Action, Scope};
use crate::tui::input::{Hit, Input, Motion, ViewName};
use crate::tui::jobs::Task;
use crate::tui::model::{Content, Model, Revision};
use crate::tui::session::Session;
use crate::tui::widgets::marker;
use crate::tui::widgets::{Canvas, Pan, Scroll, columns_of, inset, row, rows_of, size, split_rows};

/// No picture of a working with more steps than this is whole, so it need only fill the screen.
const LONG_WORKING: usize = 4096;
const LONG_ROOM: Room = Room {
    rows: 22,
    columns: 5,
    ..STEP_ROOM
};
const PAN_CELLS: usize = 12;
const PACE: Duration = Duration::from_millis(1100);

pub(crate) struct StepsView {
    steps: Task<Revision, Steps>,
    step: usize,
    /// When the next step is due, while playing.
    due: Option<Instant>,
    /// The picture that has all the room.
    alone: Option<usize>,
    /// Set once the user scrolls, so that the pictures stop following what is lit.
    is_scrolled: bool,
    /// One for each picture.
    pans: [Pan; 3],
    text: Scroll,
}

impl Default for StepsView {
    fn default() -> Self {
        Self {
            steps: Task::new("working the steps"),
            step: 0,
            due: None,
            alone: None,
            is_scrolled: false,
            pans: Default::default(),
            text: Scroll::default(),
        }
    }
}

impl StepsView {
    fn last(&self) -> usize {
        self.steps
            .latest()
            .map_or(usize::MAX, |steps| steps.len() - 1)
    }

    fn go(&mut self, step: usize) {
        self.step = step.min(self.last());
        self.is_scrolled = false;
        self.text = Scroll::default();
    }

    /// To the first step of the next part, or of this one or the one before.
    fn turn_part(&mut self, is_onward: bool) {
        let Some(steps) = self.steps.latest() else {
            return;
        };
        let starts = steps.chapters().into_iter().map(|chapter| chapter.start);
        let mut starts =
            starts.filter(|&start| start == 0 || steps.part(start) != steps.part(start - 1));
        let target = if is_onward {
            starts
                .find(|&start| start > self.step)
                .unwrap_or(usize::MAX)
        } else {
            starts.rfind(|&start| start < self.step).unwrap_or(0)
        };
        self.go(target);
    }

    fn pan(&mut self, motion: Motion) {
        self.is_scrolled = true;
        for pan in &self.pans {
            (0..PAN_CELLS).for_each(|_| pan.across.slide(motion.turned()));
        }
    }

    fn play(&mut self) {
        self.go(if self.step == self.last() {
            0
        } else {
            self.step + 1
        });
        self.due = Some(Instant::now() + PACE);
    }

    fn scroll(&mut self, motion: Motion) {
        self.is_scrolled = true;
        self.text.slide(motion);
        for pan in &self.pans {
            pan.down.slide(motion);
        }
    }

    fn pictures(&self) -> Vec<Picture> {
        let Some(steps) = self.steps.latest() else {
            return Vec::new();
        };
        let room = if steps.len() > LONG_WORKING {
            LONG_ROOM
        } else {
            STEP_ROOM
        };
        steps.pictures(self.step, room)
    }

    /// Each picture alone in turn, and then all together.
    fn next_picture(&mut self) {
        let count = self.pictures().len();
        let next = self.alone.map_or(0, |alone| alone + 1);
        self.alone = (count > 1 && next < count).then_some(next);
    }

    fn draw_steps(&self, model: &Model, analysis: &Analysis, canvas: &mut Canvas, area: Rect) {
        let description = analysis.description();
        let Some(steps) = self.steps.latest() else {
            let inside = inset(canvas.frame(area, "Steps", &description, true));
            return canvas.paragraph(inside, &self.steps.status("Working…"), Ink::Faint);
        };
        let (columns, rows) = size(area);
        let sentences = Sentences {
            steps,
            notation: model.notation(),
            columns: columns.saturating_sub(4),
            current: self.step,
        };
        let pictures = self.pictures();
        let usual_rows = (rows.saturating_sub(18) / 2).clamp(3, 12);
        let text_rows = usual_rows.max(sentences.lines(self.step).len());
        // With no picture, the text has all the room.
        let top_rows = if pictures.is_empty() {
            rows
        } else {
            (text_rows + 2).min(rows * 2 / 3)
        };
        let (top, bottom) = split_rows(area, top_rows);
        let mut title = format!(
            "Step {} of {}",
            grouped(self.step + 1),
            grouped(steps.len())
        );
        if self.due.is_some() {
            title += ", playing";
        }
        let detail = format!("{} · {description}", steps.part(self.step));
        let inside = inset(canvas.frame(top, &title, &detail, true));
        sentences.draw(canvas, inside, &self.text);
        canvas.footnote(top, &self.text.hidden(), Ink::Faint);
        if !pictures.is_empty() {
            self.draw_pictures(canvas, bottom, pictures, model.notation());
        }
    }

    fn draw_pictures(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        mut pictures: Vec<Picture>,
        notation: Notation,
    ) {
        let count = pictures.len();
        let mut which = String::new();
        if let Some(alone) = self.alone.filter(|_| count > 1) {
            let alone = alone.min(count - 1);
            pictures = vec![pictures.swap_remove(alone)];
            which = format!("{} of {count}", alone + 1);
        }
        let inside = inset(canvas.frame(area, "Working", &which, false));
        let layout = arrange_legibly(&pictures, notation, inside);
        let mut hints = Vec::new();
        if layout.len() < pictures.len() {
            hints.push("Tab: the other picture");
        }
        if layout
            .iter()
            .any(|placed| placed.drawing.lines.len() > rows_of(placed.area))
        {
            hints.push("↑↓ scroll");
        }
        if layout
            .iter()
            .any(|placed| placed.drawing.width() > columns_of(placed.area))
        {
            hints.push("< > scroll sideways");
        }
        canvas.footnote(area, &hints.join("  "), Ink::Faint);
        for (mut placed, pan) in layout.into_iter().zip(&self.pans) {
            if self.is_scrolled {
                placed.drawing.focus = None;
            }
            canvas.drawing(placed.area, &placed.drawing, pan);
        }
    }
}

impl View for StepsView {
    fn name(&self) -> ViewName {
        ViewName::Steps
    }

    fn scopes(&self, _: &Model) -> Vec<Scope> {
        usual_scopes(Scope::Steps)
    }

    fn refresh(&mut self, model: &Model) {
        let Some(shown) = model.settled() else {
            return self.pause();
        };
        self.steps
            .want(&model.workers, shown.revision, move |progress| {
                shown.analysis.working(progress)
            });
        self.step = self.step.min(self.last());
        if self.timer() == Some(Duration::ZERO) {
            self.go(self.step.saturating_add(1));
            self.due = (self.step < self.last()).then(|| Instant::now() + PACE);
        }
    }

    fn feed(&mut self, _: &mut Session, input: &Input) -> bool {
        let is_playing = self.due.is_some();
        match (input.motion(), input) {
            (Some(motion @ (Motion::Up | Motion::Down)), _) => self.scroll(motion),
            (Some(motion), _) if motion.is_by_page() => self.turn_part(motion == Motion::PageDown),
            (Some(motion), _) => {
                self.go(motion
                    .turned()
                    .down_a_list(self.step, self.last().saturating_add(1), 1))
            }
            (_, &Input::Do(Action::Pan(motion))) => self.pan(motion),
            (_, &Input::Click(Hit::Item(step))) => self.go(step),
            (_, Input::Do(Action::Toggle)) if !is_playing => {
                self.play();
                return true;
            }
            (_, Input::Do(Action::Toggle)) => {}
            (_, Input::Do(Action::Next)) => self.next_picture(),
            (_, Input::Do(Action::Back)) if is_playing || self.alone.is_some() => self.alone = None,
            _ => return false,
        }
        self.pause();
        true
    }

    fn draw(&self, model: &Model, canvas: &mut Canvas, area: Rect) {
        draw_code(model, canvas, area, "Steps", true, |analysis, canvas| {
            self.draw_steps(model, analysis, canvas, area)
        });
    }

    fn reset(&mut self) {
        *self = Self::default();
    }

    fn content(&self, _: &Model) -> Content {
        if self.pictures().is_empty() {
            Content::Steps
        } else {
            Content::Step(self.step, self.alone)
        }
    }

    fn pause(&mut self) {
        self.due = None;
    }

    fn timer(&self) -> Option<Duration> {
        Some(self.due?.saturating_duration_since(Instant::now()))
    }
}

struct Sentences<'a> {
    steps: &'a Steps,
    notation: Notation,
    columns: usize,
    current: usize,
}

impl Sentences<'_> {
    /// Each with its step.
    fn lines(&self, step: usize) -> Vec<(usize, Line)> {
        let is_current = step == self.current;
        let ink = if is_current { Ink::Strong } else { Ink::Faint };
        let Step { text, formulas } = self.steps.step(step);
        let text = text.spell(self.notation);
        let mut lines = Vec::new();
        for part in wrap(&text, self.columns.saturating_sub(2)) {
            let mark = marker(is_current && lines.is_empty());
            lines.push((step, mark.padded(2).and(part, ink)));
        }
        for formula in formulas {
            for line in document::formula(&formula, self.notation, self.columns.saturating_sub(4)) {
                let line = if is_current {
                    line
                } else {
                    Line::of(line.to_string(), ink)
                };
                lines.push((step, Line::default().padded(4).then(line)));
            }
        }
        lines
    }

    /// The current one, under as many earlier ones as fit whole. If it is too long itself, it
    /// scrolls.
    fn draw(&self, canvas: &mut Canvas, area: Rect, scroll: &Scroll) {
        let mut lines = self.lines(self.current);
        for earlier in (0..self.current).rev().map(|step| self.lines(step)) {
            if lines.len() + earlier.len() > rows_of(area) {
                break;
            }
            lines.splice(0..0, earlier);
        }
        let shown = scroll.window(None, lines.len(), rows_of(area));
        for (y, (step, line)) in lines.drain(shown).enumerate() {
            canvas.button(row(area, y), line, Hit::Item(step));
        }
    }
}
