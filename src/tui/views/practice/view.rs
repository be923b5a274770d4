//! Leads from the list to a problem, to its result, and back. It never changes the design.

use ratatui::layout::Rect;

use super::result::ResultPage;
use super::topic_list::{TopicList, own_problem};
use super::working::Working;
use crate::practice::{Attempt, Level, Problem, ProblemId, Turn, fresh_seed};
use crate::storage::Opened;
use crate::storage::tally::Tally;
use crate::tui::dialogs::saving::after_saving;
use crate::tui::input::commands::{Action, Scope};
use crate::tui::input::{Input, ViewName};
use crate::tui::model::Model;
use crate::tui::session::Session;
use crate::tui::views::view::View;
use crate::tui::widgets::Canvas;

/// What `prefixlab practice` opens on.
#[derive(Clone, Copy)]
pub(crate) enum PracticeStart {
    /// The seed is that of the first problem.
    List {
        level: Level,
        seed: Option<u64>,
    },
    Problem(ProblemId),
}

#[derive(Default)]
pub(crate) struct PracticeView {
    list: TopicList,
    page: Page,
    /// A problem that was left for the list, and can be taken up again.
    left: Option<Box<Working>>,
    /// It is read when the view first shows.
    tally: Option<Tally>,
    next_seed: Option<u64>,
}

#[derive(Default)]
enum Page {
    #[default]
    List,
    Working(Box<Working>),
    Result(Box<ResultPage>),
}

impl PracticeView {
    pub(crate) fn new(start: Option<PracticeStart>) -> Self {
        let mut view = Self::default();
        match start {
            Some(PracticeStart::List { level, seed }) => {
                view.list.level = level;
                view.next_seed = seed;
            }
            Some(PracticeStart::Problem(id)) => {
                view.list.choose(id);
                view.begin(Problem::of(id));
            }
            None => {}
        }
        view
    }

    fn begin(&mut self, problem: Problem) {
        self.left = None;
        self.page = Page::Working(Box::new(Working::new(Attempt::new(problem))));
    }

    /// The chosen topic's next problem, or the design on screen.
    fn begin_chosen(&mut self, model: &mut Model) {
        let Some(topic) = self.list.topic() else {
            return match own_problem(model) {
                Ok(problem) => self.begin(problem),
                Err(error) => model.refuse(&error),
            };
        };
        let level = self.list.level;
        let seed = self.next_seed.take().unwrap_or_else(fresh_seed);
        self.begin(Problem::of(ProblemId { topic, level, seed }));
    }

    /// Whether the problem that was left is of the chosen topic and level.
    fn is_resumable(&self) -> bool {
        let left = self.left.as_ref().and_then(|left| left.attempt.problem.id);
        left.is_some_and(|id| self.list.topic() == Some(id.topic) && self.list.level == id.level)
    }

    fn take_resumable(&mut self) -> Option<Box<Working>> {
        let is_resumable = self.is_resumable();
        self.left.take_if(|_| is_resumable)
    }

    fn feed_list(&mut self, model: &mut Model, input: &Input) -> bool {
        match input {
            Input::Do(Action::New) => self.begin_chosen(model),
            _ if self.list.is_accepted_by(input) => match self.take_resumable() {
                Some(working) => self.page = Page::Working(working),
                None => self.begin_chosen(model),
            },
            _ => return self.list.feed(input),
        }
        true
    }

    fn feed_working(
        &mut self,
        model: &mut Model,
        mut working: Box<Working>,
        input: &Input,
    ) -> bool {
        if matches!(input, Input::Do(Action::Back)) && !working.has_input() {
            self.left = Some(working);
            return true;
        }
        let is_taken = working.feed(input);
        self.page = match working.attempt.turn() {
            Turn::Over => {
                self.record(model, &working.attempt);
                Page::Result(Box::new(ResultPage::new(working.attempt, working.feedback)))
            }
            _ => Page::Working(working),
        };
        is_taken
    }

    fn record(&mut self, model: &mut Model, attempt: &Attempt) {
        if let Some((id, tally)) = attempt.problem.id.zip(self.tally.as_mut())
            && let Err(error) = tally.record(id.topic.name, attempt.score().percent())
        {
            let cause = error.without_mend();
            model.warn(format!("This score counts only until you quit ({cause})"));
        }
    }

    fn feed_result(
        &mut self,
        session: &mut Session,
        result: Box<ResultPage>,
        input: &Input,
    ) -> bool {
        let problem = &result.attempt.problem;
        match input {
            Input::Do(Action::Back) => return true,
            Input::Do(Action::New) if problem.id.is_none() => return true,
            Input::Do(Action::New) => {
                self.begin_chosen(&mut session.model);
                return true;
            }
            Input::Do(Action::Explore) => explore(session, problem),
            _ => {}
        }
        let is_taken = input
            .motion()
            .inspect(|&motion| result.scroll(motion))
            .is_some();
        self.page = Page::Result(result);
        is_taken
    }
}

fn explore(session: &mut Session, problem: &Problem) {
    if problem.id.is_none() {
        return session.model.focus.view = ViewName::Design;
    }
    let design = problem.design.clone();
    after_saving(session, move |session| {
        session.model.open(Opened::from(design.clone()), true);
        session.model.focus.view = ViewName::Design;
    });
}

impl View for PracticeView {
    fn name(&self) -> ViewName {
        ViewName::Practice
    }

    fn scopes(&self, _: &Model) -> Vec<Scope> {
        match &self.page {
            Page::List => vec![Scope::Topics, Scope::Tabs, Scope::Moving],
            Page::Working(working) if working.takes_text() => {
                vec![Scope::Answering, Scope::Problem]
            }
            Page::Working(_) => vec![Scope::Picking, Scope::Problem, Scope::Tabs, Scope::Moving],
            Page::Result(_) => vec![Scope::Marked, Scope::Tabs, Scope::Moving],
        }
    }

    fn refresh(&mut self, _: &Model) {}

    fn enter(&mut self, model: &mut Model) {
        if self.tally.is_none() {
            let (tally, failure) = Tally::open(&model.folders);
            self.tally = Some(tally);
            if let Some(error) = failure {
                model.warn(error.without_mend());
            }
        }
    }

    fn feed(&mut self, session: &mut Session, input: &Input) -> bool {
        let is_taken = match std::mem::take(&mut self.page) {
            Page::List => self.feed_list(&mut session.model, input),
            Page::Working(working) => self.feed_working(&mut session.model, working, input),
            Page::Result(result) => self.feed_result(session, result, input),
        };
        // Elsewhere, a paste replaces the source.
        is_taken || matches!(input, Input::Paste(_))
    }

    fn draw(&self, model: &Model, canvas: &mut Canvas, area: Rect) {
        match &self.page {
            Page::List => self.list.draw(
                model,
                self.tally.as_ref(),
                self.is_resumable(),
                canvas,
                area,
            ),
            Page::Working(working) => working.draw(canvas, area),
            Page::Result(result) => result.draw(canvas, area),
        }
    }

    /// A problem stands apart from the design, and so outlives it.
    fn reset(&mut self) {}

    fn follows_design(&self) -> bool {
        false
    }

    fn takes_text(&self) -> bool {
        matches!(&self.page, Page::Working(working) if working.takes_text())
    }
}
