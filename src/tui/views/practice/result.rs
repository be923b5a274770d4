//! The score of a finished problem, and its model solution.

use ratatui::layout::Rect;

use super::feedback::{feedback_lines, points_line, title};
use crate::coding_core::explain::Block;
use crate::export::solution;
use crate::practice::{Attempt, Feedback, Point};
use crate::render::{Ink, Line, document};
use crate::tui::input::Motion;
use crate::tui::widgets::{Canvas, Scroll, columns_of, inset};

pub(super) struct ResultPage {
    pub attempt: Attempt,
    /// On the last answer.
    feedback: Option<Feedback>,
    solution: Vec<Block>,
    scroll: Scroll,
}

impl ResultPage {
    pub(super) fn new(attempt: Attempt, feedback: Option<Feedback>) -> Self {
        let problem = &attempt.problem;
        let mut blocks = vec![Block::Heading("Model solution")];
        if attempt.has_own_code {
            let remark = "It breaks a tie in another way than you did. Both are right.";
            blocks.push(remark.into());
        }
        match problem.solution() {
            Ok(working) => blocks.extend(solution::blocks(&working, problem.notation())),
            Err(error) => blocks.push(error.to_string().as_str().into()),
        }
        Self {
            attempt,
            feedback,
            solution: blocks,
            scroll: Scroll::default(),
        }
    }

    pub(super) fn scroll(&self, motion: Motion) {
        self.scroll.slide(motion);
    }

    fn verdict(&self) -> &'static str {
        let has = |point| self.attempt.points.contains(&point);
        match (has(Point::Half), has(Point::Lost)) {
            (false, false) => "Full marks.",
            (true, false) => "A step that took a second try earns ½.",
            (false, true) => "A step that was shown earns nothing.",
            (true, true) => "A second try earns ½, and a shown step nothing.",
        }
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let inside = inset(canvas.frame(area, "Result", &title(&self.attempt), true));
        let columns = columns_of(inside);
        let mut lines = feedback_lines(self.feedback.as_ref(), columns);
        lines.push(Line::default());
        lines.push(Line::of("Your score:", Ink::Strong).then(points_line(&self.attempt)));
        lines.extend(Line::wrapped(self.verdict(), Ink::Plain, columns));
        lines.push(Line::default());
        let notation = self.attempt.problem.notation();
        lines.extend(document::lines(&self.solution, notation, columns));
        canvas.scrolled(inside, lines, &self.scroll);
        canvas.footnote(area, &self.scroll.hidden(), Ink::Plain);
    }
}
