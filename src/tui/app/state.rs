//! The session, its views, and what was last drawn.

use std::time::Duration;

use ratatui::layout::Rect;

use crate::storage::Opened;
use crate::storage::folders::Folders;
use crate::tui::dialogs::recovery;
use crate::tui::input::commands::Scope;
use crate::tui::input::{Hit, ViewName};
use crate::tui::jobs::Workers;
use crate::tui::model::Model;
use crate::tui::session::Session;
use crate::tui::views::{PracticeStart, View, Views};
use crate::tui::widgets::Theme;

/// How often progress is redrawn.
const PROGRESS_TICK: Duration = Duration::from_millis(100);

pub(crate) struct App {
    pub session: Session,
    pub views: Views,
    /// What can be clicked in the last frame, topmost last.
    pub hits: Vec<(Rect, Hit)>,
    pub mouse: bool,
    pub theme: Theme,
}

impl App {
    pub(crate) fn new(opened: Opened, folders: Folders, theme: Theme, workers: Workers) -> Self {
        let model = Model::new(opened, folders, workers);
        let mut session = Session {
            model,
            popup: None,
            file_job: None,
        };
        recovery::offer(&mut session);
        Self {
            session,
            views: Views::new(None),
            hits: Vec::new(),
            mouse: true,
            theme,
        }
    }

    pub(crate) fn start_practice(&mut self, start: PracticeStart) {
        self.views = Views::new(Some(start));
        self.show(ViewName::Practice);
    }

    pub(crate) fn view(&self) -> &dyn View {
        self.views.current(&self.session.model)
    }

    /// The scopes of the view, whatever pop-up is over it.
    pub(crate) fn view_scopes(&self) -> Vec<Scope> {
        self.view().scopes(&self.session.model)
    }

    /// Whose commands are in force, the most specific first.
    pub(crate) fn scopes(&self) -> Vec<Scope> {
        let mut scopes = match &self.session.popup {
            _ if self.session.file_job.is_some() => vec![Scope::Waiting],
            Some(popup) => popup.scopes().to_vec(),
            None => self.view_scopes(),
        };
        scopes.push(Scope::Always);
        scopes
    }

    /// How long until the screen changes by itself; `None` if it is still.
    pub(crate) fn timer(&self) -> Option<Duration> {
        let tick = self
            .session
            .model
            .workers
            .is_busy()
            .then_some(PROGRESS_TICK);
        tick.into_iter().chain(self.view().timer()).min()
    }
}
