//! A question with a few answers.

use crossterm::event::KeyModifiers;
use ratatui::layout::Rect;

use crate::coding_core::base::text::printable;
use crate::render::{Ink, Line};
use crate::tui::input::commands::{Action, Scope};
use crate::tui::input::{Hit, Input};
use crate::tui::model::Model;
use crate::tui::session::{Next, Popup, Session};
use crate::tui::widgets::marker;
use crate::tui::widgets::{Canvas, columns_of, inset, row, rows_of, split_last_rows};

const WIDTH: usize = 60;
const PREVIEW_INDENT: usize = 5;

pub(crate) struct Reply {
    /// The first is shown.
    keys: Vec<char>,
    label: String,
    /// What it would lead to.
    preview: Vec<Line>,
    deed: Box<dyn FnOnce(&mut Session)>,
}

impl Reply {
    pub(crate) fn new(
        key: char,
        label: impl Into<String>,
        deed: impl FnOnce(&mut Session) + 'static,
    ) -> Self {
        Self {
            keys: vec![key],
            label: label.into(),
            preview: Vec::new(),
            deed: Box::new(deed),
        }
    }

    pub(crate) fn previewing(self, preview: Vec<Line>) -> Self {
        Self { preview, ..self }
    }

    pub(crate) fn also(mut self, key: char) -> Self {
        self.keys.push(key);
        self
    }
}

pub(crate) struct Menu {
    title: &'static str,
    question: String,
    replies: Vec<Reply>,
    chosen: usize,
    is_last_question: bool,
}

impl Menu {
    pub(crate) fn new(
        title: &'static str,
        question: impl Into<String>,
        replies: Vec<Reply>,
    ) -> Self {
        Self {
            title,
            question: printable(&question.into()),
            replies,
            chosen: 0,
            is_last_question: false,
        }
    }

    pub(crate) fn before_quitting(self) -> Self {
        Self {
            is_last_question: true,
            ..self
        }
    }

    /// Each line with its reply's number. Where not all previews fit, the chosen one shows.
    fn reply_lines(&self, room: usize) -> Vec<(usize, Line)> {
        let wanted: usize = self
            .replies
            .iter()
            .map(|reply| 1 + reply.preview.len())
            .sum();
        let mut lines = Vec::new();
        for (index, reply) in self.replies.iter().enumerate() {
            let is_chosen = index == self.chosen;
            let line = marker(is_chosen)
                .and(format!(" {}  ", reply.keys[0]), Ink::Digit)
                .and(printable(&reply.label), Ink::lit_if(is_chosen));
            lines.push((index, line));
            if is_chosen || wanted <= room {
                let indented =
                    |line: &Line| Line::default().padded(PREVIEW_INDENT).then(line.clone());
                lines.extend(reply.preview.iter().map(|line| (index, indented(line))));
            }
        }
        lines
    }

    fn reply_given(&self, input: &Input) -> Option<usize> {
        match *input {
            Input::Do(Action::Accept) => Some(self.chosen),
            Input::Click(Hit::Item(index)) => (index < self.replies.len()).then_some(index),
            Input::Key(key) if !key.modifiers.contains(KeyModifiers::CONTROL) => {
                let typed = key.code.as_char()?;
                self.replies
                    .iter()
                    .position(|reply| reply.keys.contains(&typed))
            }
            _ => None,
        }
    }
}

impl Popup for Menu {
    fn scopes(&self) -> &'static [Scope] {
        &[Scope::Dialog, Scope::Moving]
    }

    fn feed(&mut self, session: &mut Session, input: Input) -> Next {
        if let Some(motion) = input.motion() {
            self.chosen = motion.down_a_list(self.chosen, self.replies.len(), self.replies.len());
        }
        let Some(index) = self.reply_given(&input) else {
            return Next::Stay;
        };
        let reply = self.replies.swap_remove(index);
        (reply.deed)(session);
        Next::Close
    }

    fn draw(&self, _: &Model, canvas: &mut Canvas, area: Rect) {
        let columns = WIDTH.min(columns_of(area).saturating_sub(4));
        let question = Line::wrapped(&self.question, Ink::Plain, columns);
        let replies = self.reply_lines(rows_of(area).saturating_sub(question.len() + 3));
        let rows = question.len() + 1 + replies.len();
        let (_, inside) = canvas.dialog(area, (WIDTH + 2, rows), self.title);
        let (text, list) = split_last_rows(inside, replies.len());
        canvas.lines(inset(text), question);
        for (y, (index, line)) in replies.into_iter().enumerate() {
            canvas.line(row(inset(list), y), line);
            canvas.hit(row(list, y), Hit::Item(index));
        }
    }

    fn is_last_question(&self) -> bool {
        self.is_last_question
    }
}
