//! A line to type in, docked under the view so that the view can follow it.

use std::path::PathBuf;

use ratatui::layout::Rect;

use super::paths;
use crate::coding_core::base::text::{printable, typeable};
use crate::coding_core::base::{Error, ErrorKind, Result};
use crate::render::{Ink, Line};
use crate::tui::input::Input;
use crate::tui::input::commands::{Action, Scope};
use crate::tui::model::Model;
use crate::tui::session::{Next, Popup, Session};
use crate::tui::widgets::{Canvas, TextField, columns_of, inset, split_rows};

/// The most names of files that are listed.
const LISTED: usize = 60;

/// Acts on the text, in one of the prompt's modes.
type OnText = Box<dyn Fn(&mut Session, &str, usize) -> Result<()>>;
type OnCancel = Box<dyn FnOnce(&mut Model)>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    /// Read after every key.
    Live,
    /// Read on Enter.
    Final,
    Path,
}

pub(crate) struct Prompt {
    title: String,
    kind: Kind,
    field: TextField,
    read: OnText,
    hint: String,
    modes: Vec<&'static str>,
    mode: usize,
    on_table: Option<fn(&mut Session, String)>,
    before_accepting: Option<fn(&mut Session, &str)>,
    /// Whether the text is the message, which is typed over its line where the screen has that.
    is_in_place: bool,
    is_changed: bool,
    /// Why the text as it stands was refused.
    fault: Option<Error>,
    on_cancel: Option<OnCancel>,
}

impl Prompt {
    fn new(kind: Kind, title: &str, field: TextField, read: OnText) -> Self {
        Self {
            title: title.to_owned(),
            kind,
            field,
            read,
            hint: String::new(),
            modes: Vec::new(),
            mode: 0,
            on_table: None,
            before_accepting: None,
            is_in_place: false,
            is_changed: false,
            fault: None,
            on_cancel: None,
        }
    }

    pub(crate) fn in_place(self) -> Self {
        Self {
            is_in_place: true,
            ..self
        }
    }

    /// The screen follows as the user types; a refused text leaves the last good result.
    pub(crate) fn live(
        title: &str,
        field: TextField,
        read: impl Fn(&mut Model, &str) -> Result<()> + 'static,
    ) -> Self {
        let read: OnText = Box::new(move |session, text, _| read(&mut session.model, text));
        Self::new(Kind::Live, title, field, read)
    }

    /// A live prompt whose `modes` Tab goes through. `read` is told the number of the mode.
    pub(crate) fn with_modes(
        title: &str,
        modes: Vec<&'static str>,
        read: fn(&mut Model, &str, usize) -> Result<()>,
    ) -> Self {
        let read: OnText =
            Box::new(move |session, text, mode| read(&mut session.model, text, mode));
        Self {
            modes,
            ..Self::new(Kind::Live, title, TextField::default(), read)
        }
    }

    pub(crate) fn on_enter(
        title: &str,
        field: TextField,
        read: impl Fn(&mut Model, &str) -> Result<()> + 'static,
    ) -> Self {
        Self {
            kind: Kind::Final,
            ..Self::live(title, field, read)
        }
    }

    /// On Enter, `act` may start a job or open something else.
    pub(crate) fn acting(title: &str, act: fn(&mut Session, &str) -> Result<()>) -> Self {
        let read: OnText = Box::new(move |session, text, _| act(session, text));
        Self::new(Kind::Final, title, TextField::default(), read)
    }

    pub(crate) fn path(
        title: &str,
        suggestion: &str,
        take: impl Fn(&mut Session, PathBuf) -> Result<()> + 'static,
    ) -> Self {
        let read: OnText = Box::new(move |session, text, _| {
            if text.trim().is_empty() {
                let error = Error::new(ErrorKind::Request, "type the name of a file");
                return Err(error.with_mend("Tab completes it"));
            }
            take(session, paths::resolve(text))
        });
        let mut prompt = Self::new(Kind::Path, title, TextField::selected(suggestion), read);
        prompt.list_candidates();
        prompt
    }

    pub(crate) fn hinting(self, hint: impl Into<String>) -> Self {
        Self {
            hint: hint.into(),
            ..self
        }
    }

    /// `take` gets a paste of several lines.
    pub(crate) fn on_table(self, take: fn(&mut Session, String)) -> Self {
        Self {
            on_table: Some(take),
            ..self
        }
    }

    /// `check` gets the text on Enter. If it starts a job, that takes the prompt's place.
    pub(crate) fn before_accepting(self, check: fn(&mut Session, &str)) -> Self {
        Self {
            before_accepting: Some(check),
            ..self
        }
    }

    /// `undo` takes back what reading the text did outside the design.
    pub(crate) fn on_cancel(self, undo: impl FnOnce(&mut Model) + 'static) -> Self {
        Self {
            on_cancel: Some(Box::new(undo)),
            ..self
        }
    }

    fn list_candidates(&mut self) {
        let mut names = paths::candidates(self.field.text());
        names.truncate(LISTED);
        self.hint = if names.is_empty() {
            "No file has this name yet.".to_owned()
        } else {
            printable(&names.join("   "))
        };
    }

    fn read(&mut self, session: &mut Session) {
        self.fault = (self.read)(session, self.field.text(), self.mode).err();
    }

    fn changed(&mut self, session: &mut Session) {
        self.is_changed = true;
        self.fault = None;
        match self.kind {
            Kind::Live => self.read(session),
            Kind::Path => self.list_candidates(),
            Kind::Final => {}
        }
    }

    fn accept(&mut self, session: &mut Session) -> Next {
        if self.kind != Kind::Live {
            self.read(session);
        }
        if let Some(check) = self.before_accepting {
            check(session, self.field.text());
        }
        if self.fault.is_some() || session.file_job.is_some() {
            return Next::Stay;
        }
        session.model.history.accept();
        Next::Close
    }

    fn paste(&mut self, session: &mut Session, text: String) {
        match self.on_table {
            Some(take) if text.trim().contains('\n') => return take(session, text),
            None if self.kind == Kind::Live => {
                self.field.paste(&typeable(text.trim_end_matches('\n')))
            }
            _ => self.field.paste(&text),
        }
        self.changed(session);
    }

    /// The fault, or else a notice, or else the hint.
    fn remarks(&self, model: &Model, columns: usize) -> Vec<Line> {
        if let Some(fault) = &self.fault {
            let text = format!("✗ {}", printable(&fault.to_string()));
            return Line::wrapped(&text, Ink::Bad, columns);
        }
        let notice = model.notice_lines(columns);
        if notice.is_empty() {
            Line::wrapped(&self.hint, Ink::Faint, columns)
        } else {
            notice
        }
    }
}

impl Popup for Prompt {
    fn scopes(&self) -> &'static [Scope] {
        match self.kind {
            Kind::Path => &[Scope::Path, Scope::Dialog],
            _ if self.modes.is_empty() => &[Scope::Dialog],
            _ => &[Scope::Text, Scope::Dialog],
        }
    }

    fn takes_text(&self) -> bool {
        true
    }

    fn feed(&mut self, session: &mut Session, input: Input) -> Next {
        match input {
            Input::Do(Action::Accept) => return self.accept(session),
            Input::Do(Action::Back) => {
                if let Some(undo) = self.on_cancel.take() {
                    undo(&mut session.model);
                }
            }
            Input::Do(Action::Next) if self.kind == Kind::Path => {
                self.field = TextField::new(&paths::completed(self.field.text()));
                self.changed(session);
            }
            Input::Do(Action::Next) => {
                self.mode = (self.mode + 1) % self.modes.len().max(1);
                if self.is_changed {
                    self.changed(session);
                }
            }
            Input::Paste(text) => self.paste(session, text),
            Input::Key(key) if self.field.press(key) => self.changed(session),
            _ => {}
        }
        Next::Stay
    }

    fn draw(&self, model: &Model, canvas: &mut Canvas, area: Rect) {
        let mode = self.modes.get(self.mode).unwrap_or(&"");
        let inside = inset(canvas.frame(area, &self.title, mode, true));
        let (line, below) = if self.is_in_place && !canvas.message.is_empty() {
            canvas.clear(canvas.message);
            (canvas.message, inside)
        } else {
            split_rows(inside, 1)
        };
        self.field.draw(canvas, line);
        canvas.lines(below, self.remarks(model, columns_of(below)));
    }

    fn docked_rows(&self) -> usize {
        5
    }

    fn shows_notices(&self) -> bool {
        true
    }
}
