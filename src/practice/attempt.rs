//! A student's way through a problem: the moves, then the questions, and a point for each.

use std::fmt;

use super::boards::Board;
use super::form::Form;
use super::paper::{Paper, Shown};
use super::problem::Problem;
use super::question::{Mark, Question};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::explain::{Picture, TablePicture};

pub(crate) struct Attempt {
    pub problem: Problem,
    /// The construction, which stays in view once it is done.
    board: Option<Box<dyn Board>>,
    paper: Paper,
    /// The first question that is not settled.
    open: usize,
    /// Whether this step has had a wrong answer.
    has_slipped: bool,
    pub points: Vec<Point>,
    /// Whether the student's code is not that of the model solution.
    pub has_own_code: bool,
}

/// How a step was settled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Point {
    Whole,
    /// Right after a wrong answer.
    Half,
    /// Shown.
    Lost,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Score {
    half_points: usize,
    steps: usize,
}

/// What the student is to do next.
pub(crate) enum Turn {
    Pick(String, Vec<String>),
    Type(String),
    Over,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Feedback {
    Right(String),
    Wrong(String),
    /// It is no attempt.
    Unreadable(String),
    Hint(String),
    Shown(String),
}

impl Score {
    pub(crate) fn percent(self) -> usize {
        50 * self.half_points / self.steps.max(1)
    }
}

impl fmt::Display for Score {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} of {}", self.half_points as f64 / 2.0, self.steps)
    }
}

impl Attempt {
    pub(crate) fn new(problem: Problem) -> Self {
        let mut attempt = Self {
            board: problem.board(),
            paper: problem.paper(),
            problem,
            open: 0,
            has_slipped: false,
            points: Vec::new(),
            has_own_code: false,
        };
        attempt.pass_paper_questions();
        attempt
    }

    pub(crate) fn statement(&self) -> &str {
        &self.paper.statement
    }

    /// While moves are still to be made.
    pub(super) fn open_board(&self) -> Option<&dyn Board> {
        self.board.as_deref().filter(|board| !board.is_done())
    }

    pub(super) fn open_question(&self) -> Option<&Question> {
        let question = self.paper.questions.get(self.open);
        question.filter(|_| self.open_board().is_none())
    }

    pub(crate) fn turn(&self) -> Turn {
        if let Some(board) = self.open_board() {
            return Turn::Pick(board.prompt(), board.choices());
        }
        let Some(question) = self.open_question() else {
            return Turn::Over;
        };
        match question.form {
            Form::Choice(options) => {
                let options = options.iter().map(|&option| option.to_owned());
                Turn::Pick(question.prompt(), options.collect())
            }
            _ => Turn::Type(question.prompt()),
        }
    }

    /// `None` while the move needs more picks.
    pub(crate) fn pick(&mut self, picks: &[usize]) -> Option<Feedback> {
        let Some(board) = self.open_board() else {
            let Form::Choice(options) = self.open_question()?.form else {
                return None;
            };
            return self.answer(options.get(*picks.first()?)?);
        };
        if !board.is_move(picks) {
            return None;
        }
        Some(match board.fault(picks) {
            Some(fault) => self.slip(fault),
            None => Feedback::Right(self.play(picks, self.earned())),
        })
    }

    /// `None` if no question is open.
    pub(crate) fn answer(&mut self, typed: &str) -> Option<Feedback> {
        Some(match self.open_question()?.mark(typed) {
            Mark::Right => Feedback::Right(self.settle_question(self.earned())),
            Mark::Wrong(diagnosis) => self.slip(diagnosis),
            Mark::Unreadable(how) => Feedback::Unreadable(how),
        })
    }

    pub(crate) fn hint(&self) -> Option<Feedback> {
        let hint = match self.open_board() {
            Some(board) => board.hint(),
            None => self.open_question()?.hint.clone(),
        };
        Some(Feedback::Hint(hint))
    }

    /// Does the step for the student, who loses its point.
    pub(crate) fn show(&mut self) -> Option<Feedback> {
        if let Some(picks) = self.open_board().map(Board::model_move) {
            return Some(Feedback::Shown(self.play(&picks, Point::Lost)));
        }
        self.open_question()?;
        Some(Feedback::Shown(self.settle_question(Point::Lost)))
    }

    fn slip(&mut self, diagnosis: String) -> Feedback {
        self.has_slipped = true;
        Feedback::Wrong(diagnosis)
    }

    fn earned(&self) -> Point {
        if self.has_slipped {
            Point::Half
        } else {
            Point::Whole
        }
    }

    fn award(&mut self, point: Point) {
        self.points.push(point);
        self.has_slipped = false;
    }

    fn play(&mut self, picks: &[usize], point: Point) -> String {
        self.award(point);
        let Some(board) = &mut self.board else {
            return String::new();
        };
        let told = board.play(picks);
        if let Some(Ok(code)) = board.is_done().then(|| board.code()) {
            self.paper = self.problem.paper_on(&code);
            self.has_own_code = table_of(&code) != table_of(&self.problem.analysis);
        }
        told
    }

    fn settle_question(&mut self, point: Point) -> String {
        self.award(point);
        let result = self.paper.questions[self.open].result(self.problem.notation());
        self.open += 1;
        self.pass_paper_questions();
        result
    }

    fn pass_paper_questions(&mut self) {
        let rest = self.paper.questions[self.open..].iter();
        self.open += rest.take_while(|question| question.is_for_paper).count();
    }

    pub(crate) fn score(&self) -> Score {
        let half_points = |point: &Point| match point {
            Point::Whole => 2,
            Point::Half => 1,
            Point::Lost => 0,
        };
        Score {
            half_points: self.points.iter().map(half_points).sum(),
            steps: self.points.len(),
        }
    }

    /// With the cells that are settled so far.
    pub(crate) fn table(&self) -> Option<TablePicture> {
        let shown = match self.open_board() {
            Some(_) => Shown::Given,
            None => Shown::UpTo(self.open),
        };
        self.paper.table(shown, self.problem.notation())
    }

    /// The student's tree with the `lit` choices lit, or the open question's aid with its caption.
    pub(crate) fn picture(&self, lit: &[usize]) -> Option<(Picture, &str)> {
        if let Some(board) = &self.board {
            let lit = if board.is_done() { &[] } else { lit };
            return Some((Picture::Tree(board.picture(lit)), ""));
        }
        let aid = self.paper.aid_to(self.open)?;
        Some((aid.picture.clone(), &aid.caption))
    }

    /// The settled answers that have no cell in the table.
    pub(crate) fn results(&self) -> Vec<String> {
        let is_settled =
            |&(place, question): &(usize, &Question)| place < self.open && !question.is_for_paper;
        let settled = self.paper.loose_questions().filter(is_settled);
        let result = |(_, question): (_, &Question)| question.result(self.problem.notation());
        settled.map(result).collect()
    }
}

/// Each input with its codeword. A block may be several symbols, or one with a long name.
fn table_of(code: &Analysis) -> Vec<(String, String)> {
    let bare = |(input, word): (String, String)| (input.replace(' ', ""), word);
    code.codewords().map(bare).collect()
}
