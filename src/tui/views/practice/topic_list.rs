//! The topics, with how practice has gone in each.

use ratatui::layout::Rect;

use crate::coding_core::base::{Error, ErrorKind, Result};
use crate::practice::{Level, Problem, ProblemId, TOPICS, Topic};
use crate::render::{Ink, Line};
use crate::storage::tally::{Standing, Tally};
use crate::tui::input::commands::Action;
use crate::tui::input::{Hit, Input};
use crate::tui::model::Model;
use crate::tui::widgets::{
    Canvas, Scroll, columns_of, inset, marker, part, row, rows_of, split_last_rows,
};

/// Most courses start to build codes with it.
const FIRST_TOPIC: &str = "huffman";
const NAME_CELLS: usize = 20;
const STANDING_CELLS: usize = 17;
const LEVEL_CELLS: usize = 3;
const LEVEL_LABEL: &str = " Level ";

pub(super) struct TopicList {
    /// Among the topics; the design on screen comes after them.
    place: usize,
    pub level: Level,
    scroll: Scroll,
}

impl Default for TopicList {
    fn default() -> Self {
        Self {
            place: place_of(FIRST_TOPIC),
            level: Level::default(),
            scroll: Scroll::default(),
        }
    }
}

fn place_of(name: &str) -> usize {
    TOPICS.iter().take_while(|topic| topic.name != name).count()
}

pub(super) fn own_problem(model: &Model) -> Result<Problem> {
    let Some(shown) = model.current() else {
        let error = Error::new(ErrorKind::Request, "the design has no code yet");
        return Err(error.with_mend("mend it in view 1"));
    };
    Problem::of_design(shown.design.clone(), shown.analysis.clone())
}

impl TopicList {
    /// `None` for the design on screen.
    pub(super) fn topic(&self) -> Option<&'static Topic> {
        TOPICS.get(self.place).copied()
    }

    pub(super) fn choose(&mut self, id: ProblemId) {
        self.place = place_of(id.topic.name);
        self.level = id.level;
    }

    pub(super) fn is_accepted_by(&self, input: &Input) -> bool {
        match *input {
            Input::Click(Hit::Item(place)) => place == self.place,
            _ => matches!(input, Input::Do(Action::Accept)),
        }
    }

    pub(super) fn feed(&mut self, input: &Input) -> bool {
        match (input.motion(), input) {
            (Some(motion), _) if motion.is_sideways() => {
                self.level = motion.round(&Level::ALL, self.level);
            }
            (Some(motion), _) => {
                self.place = motion.down_a_list(self.place, TOPICS.len() + 1, self.scroll.page());
            }
            (_, &Input::Click(Hit::Item(place))) => self.place = place,
            (_, &Input::Click(Hit::Part(place))) => self.level = Level::ALL[place],
            _ => return false,
        }
        true
    }

    /// `is_resumable` says that Enter would take up a problem that was left.
    pub(super) fn draw(
        &self,
        model: &Model,
        tally: Option<&Tally>,
        is_resumable: bool,
        canvas: &mut Canvas,
        area: Rect,
    ) {
        let list = inset(canvas.frame(area, "Practice", "do each step, and be marked", true));
        let (_, border) = split_last_rows(inset(area), 1);
        let shown = self
            .scroll
            .window(Some(self.place), TOPICS.len() + 1, rows_of(list));
        for (y, place) in shown.enumerate() {
            let line = self.line(place, model, tally, columns_of(list));
            canvas.button(row(list, y), line, Hit::Item(place));
        }
        canvas.footnote(area, &self.scroll.hidden(), Ink::Faint);
        self.draw_levels(is_resumable, canvas, border);
    }

    fn line(&self, place: usize, model: &Model, tally: Option<&Tally>, columns: usize) -> Line {
        let is_chosen = place == self.place;
        let topic = TOPICS.get(place);
        let name = topic.map_or("this design", |topic| topic.name);
        let task = topic.map_or_else(|| own_task(model), |topic| topic.task.to_owned());
        let ink = if is_chosen { Ink::Lit } else { Ink::Strong };
        let line = marker(is_chosen).and(format!(" {name}"), ink);
        let line = line.padded(NAME_CELLS).and(task, Ink::lit_if(is_chosen));
        let Some(standing) = tally.and_then(|tally| tally.standing(name)) else {
            return line;
        };
        let room = columns.saturating_sub(STANDING_CELLS);
        line.clipped(room)
            .padded(room)
            .then(standing_line(&standing))
    }

    fn draw_levels(&self, is_resumable: bool, canvas: &mut Canvas, area: Rect) {
        let Some(topic) = self.topic() else {
            let text = " Its answers are hidden here, and it is not changed ";
            return canvas.line(area, Line::of(text, Ink::Faint));
        };
        let mut line = Line::of(LEVEL_LABEL, Ink::Strong);
        for (place, level) in Level::ALL.into_iter().enumerate() {
            canvas.hit(
                part(area, line.width(), 0, LEVEL_CELLS, 1),
                Hit::Part(place),
            );
            line = match level.number() {
                number if level == self.level => line.and(format!("[{number}]"), Ink::Lit),
                number => line.and(format!(" {number} "), Ink::Digit),
            };
        }
        let remark = if is_resumable {
            "Enter goes on with your problem; n draws another"
        } else {
            topic.brings(self.level)
        };
        canvas.line(area, line.and(format!(" {remark} "), Ink::Plain));
    }
}

fn own_task(model: &Model) -> String {
    match own_problem(model) {
        Ok(problem) => format!(
            "Work the design on screen: {}",
            problem.analysis.spec().title
        ),
        Err(error) => format!("✗ {}", error.cause()),
    }
}

fn standing_line(standing: &Standing) -> Line {
    let recent = standing.recent;
    if standing.needs_work() {
        Line::of(format!(" {recent:3}% needs work"), Ink::Warning)
    } else {
        let line = Line::of(format!(" {recent:3}% "), Ink::Plain).and("✓", Ink::Good);
        line.and(format!(" {} done", standing.finished), Ink::Faint)
    }
}
