//! What a student is told of how it is going.

use crate::coding_core::base::text::printable;
use crate::practice::{Attempt, Feedback, Point};
use crate::render::{Ink, Line, wrap};

/// The marks of more steps would crowd the border.
const MOST_MARKS: usize = 24;

pub(super) fn title(attempt: &Attempt) -> String {
    let id = attempt.problem.id;
    id.map_or("this design".to_owned(), |id| id.to_string())
}

pub(super) fn feedback_lines(feedback: Option<&Feedback>, columns: usize) -> Vec<Line> {
    let (mut sign, ink, text) = match feedback {
        Some(Feedback::Right(text)) => ("✓ ", Ink::Good, format!("Right. {text}")),
        Some(Feedback::Wrong(text)) => ("✗ ", Ink::Bad, text.clone()),
        Some(Feedback::Unreadable(text)) => {
            ("! ", Ink::Warning, format!("{text} No point is lost."))
        }
        Some(Feedback::Hint(text)) => ("? ", Ink::Digit, text.clone()),
        Some(Feedback::Shown(text)) => ("→ ", Ink::Digit, format!("Shown. {text}")),
        None => return Vec::new(),
    };
    let mut lines = Vec::new();
    for part in wrap(&printable(&text), columns.saturating_sub(2)) {
        lines.push(Line::of(sign, ink).and(part, Ink::Plain));
        sign = "  ";
    }
    lines
}

/// A mark for each step, and the score so far. How many are to come could give an answer away.
pub(super) fn points_line(attempt: &Attempt) -> Line {
    let points = &attempt.points;
    if points.is_empty() {
        return Line::default();
    }
    let mut line = Line::from(" ");
    for point in &points[points.len().saturating_sub(MOST_MARKS)..] {
        line = match point {
            Point::Whole => line.and("✓", Ink::Good),
            Point::Half => line.and("½", Ink::Digit),
            Point::Lost => line.and("✗", Ink::Bad),
        };
    }
    line.and(format!(" {} ", attempt.score()), Ink::Strong)
}
