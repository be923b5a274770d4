//! What the explorer holds, whatever is on screen.

use std::sync::Arc;

use super::history::{History, Revision};
use super::notices::{Notice, progress_line};
use super::results::{Results, Shown};
use super::selection::Selection;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Error, Notation};
use crate::coding_core::source::Source;
use crate::design::{Design, SourceColumn};
use crate::render::Line;
use crate::storage::Opened;
use crate::storage::folders::Folders;
use crate::tui::input::{PaneName, ViewName};
use crate::tui::jobs::{DraftWriter, Workers};
use crate::tui::remedies::with_keys;

/// What only the terminal can do.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum TerminalRequest {
    Quit,
    Suspend,
    Redraw,
    Copy(String),
}

/// Where the keys go.
pub(crate) struct Focus {
    pub view: ViewName,
    pub pane: PaneName,
    pub is_zoomed: bool,
}

pub(crate) struct Model {
    pub history: History,
    pub results: Results,
    pub selection: Selection,
    pub focus: Focus,
    /// `None` follows the way the weights are written.
    pub chosen_notation: Option<Notation>,
    /// It lasts until the next key.
    pub notice: Option<Notice>,
    pub requests: Vec<TerminalRequest>,
    /// Set when another design is opened, until the views have started afresh.
    pub is_newly_opened: bool,
    /// By default, tmux drops what a program copies.
    pub is_under_tmux: bool,
    pub folders: Folders,
    pub workers: Workers,
    pub draft_writer: DraftWriter,
    /// What the draft writer was last told: the revision, and whether it was unsaved.
    drafted: (Revision, bool),
}

impl Model {
    pub(crate) fn new(opened: Opened, folders: Folders, workers: Workers) -> Self {
        let mut model = Self {
            history: History::new(opened),
            results: Results::new(),
            selection: Selection::default(),
            focus: Focus {
                view: ViewName::Design,
                pane: PaneName::Source,
                is_zoomed: false,
            },
            chosen_notation: None,
            notice: None,
            requests: Vec::new(),
            is_newly_opened: false,
            is_under_tmux: false,
            draft_writer: DraftWriter::start(folders.clone(), workers.wake.clone()),
            folders,
            workers,
            drafted: (0, false),
        };
        model.welcome_design();
        model
    }

    pub(crate) fn design(&self) -> &Design {
        self.history.design()
    }

    /// The last good analysis.
    pub(crate) fn analysis(&self) -> Option<Arc<Analysis>> {
        self.results.analysis().cloned()
    }

    /// The analysis, if it is of the design as it now is.
    pub(crate) fn current(&self) -> Option<&Shown> {
        self.results.current(&self.history)
    }

    /// Why the design as it now is has no code.
    pub(crate) fn failure(&self) -> Option<&Error> {
        self.results.failure(&self.history)
    }

    /// The last good analysis, unless a newer is being built. A view's own work waits for this, and
    /// so stops when the design changes.
    pub(crate) fn settled(&self) -> Option<Shown> {
        let is_settled = self.current().is_some() || self.failure().is_some();
        self.results.shown.clone().filter(|_| is_settled)
    }

    /// Whether the result on screen is visibly behind the design.
    pub(crate) fn is_stale(&self) -> bool {
        let is_held_up = self.workers.progress().is_some() || self.workers.cancelled().is_some();
        self.current().is_none() && (is_held_up || self.failure().is_some())
    }

    /// The source, if it was read from the design's rows as they now are.
    pub(crate) fn current_source(&self) -> Option<&Source> {
        self.results.source_of(self.design())
    }

    pub(crate) fn notation(&self) -> Notation {
        let written = self.results.source().map(|source| source.notation);
        self.chosen_notation.or(written).unwrap_or_default()
    }

    /// The Source pane's selected column.
    pub(crate) fn column(&self) -> SourceColumn {
        let columns = self.design().columns();
        columns
            .get(self.selection.column)
            .copied()
            .unwrap_or(SourceColumn::Symbol)
    }

    pub(crate) fn select_cell(&mut self, row: usize, column: usize) {
        self.selection.symbol = row;
        self.selection.column = column;
        self.follow_cell();
    }

    fn follow_cell(&mut self) {
        if let Some(analysis) = self.results.analysis() {
            self.selection.follow_cell(analysis);
        }
    }

    pub(crate) fn open(&mut self, opened: Opened, is_saved: bool) {
        self.history
            .preview_other(opened, is_saved, "open a design");
        self.history.accept();
        self.welcome_design();
    }

    /// Puts the explorer at the start of the design that was just opened.
    pub(crate) fn welcome_design(&mut self) {
        self.selection = Selection::default();
        self.chosen_notation = None;
        self.is_newly_opened = true;
        if !self.history.notes().is_empty() {
            self.warn(self.history.notes().join(". "));
        }
    }

    pub(crate) fn tell(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice::Done(text.into()));
    }

    pub(crate) fn warn(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice::Warning(text.into()));
    }

    pub(crate) fn refuse(&mut self, error: &Error) {
        self.notice = Some(Notice::Refusal(with_keys(error.clone()).to_string()));
    }

    /// The one thing most worth saying now, in at most `columns` cells a line.
    pub(crate) fn notice_lines(&self, columns: usize) -> Vec<Line> {
        let notice = match (&self.notice, self.failure(), self.workers.cancelled()) {
            (Some(refusal @ Notice::Refusal(_)), _, _) => refusal.clone(),
            (_, Some(error), _) => Notice::Refusal(error.to_string()),
            (Some(notice), _, _) => notice.clone(),
            (_, _, Some(doing)) => {
                Notice::Warning(format!("Stopped {doing}; Ctrl-L takes it up again"))
            }
            (None, None, None) => return Vec::from_iter(progress_line(&self.workers)),
        };
        notice.lines(columns)
    }

    /// Keeps the draft and the analysis up with the design. Returns whether a new analysis has
    /// come.
    pub(crate) fn refresh(&mut self) -> bool {
        self.refresh_draft();
        let last_row = self.design().rows.len().saturating_sub(1);
        let last_column = self.design().columns().len() - 1;
        self.selection.symbol = self.selection.symbol.min(last_row);
        self.selection.column = self.selection.column.min(last_column);
        let has_new_code = self.results.refresh(&self.history, &self.workers);
        if has_new_code {
            let analysis = self.results.analysis();
            self.workers.has_large_jobs = analysis.is_some_and(|analysis| analysis.is_large());
            self.follow_cell();
        }
        has_new_code
    }

    fn refresh_draft(&mut self) {
        let is_unsaved = self.history.is_unsaved();
        let state = (self.history.revision(), is_unsaved);
        if state != self.drafted {
            self.drafted = state;
            if is_unsaved {
                self.draft_writer
                    .keep(self.design().clone(), self.history.home().clone());
            } else {
                self.draft_writer.clear();
            }
        }
        if let Some(error) = self.draft_writer.take_failure() {
            self.warn(format!(
                "No recovery draft can be kept, so save your work with s ({error})"
            ));
        }
    }
}
