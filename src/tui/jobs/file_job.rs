//! A job on a file: open, count, measure, save or export. Until it ends, only Esc and Ctrl-C act.

use crossterm::event::Event;

use super::task::Task;
use super::workers::Workers;
use crate::coding_core::base::{Progress, Result};

pub(crate) struct FileJob<T: Send + 'static> {
    task: Task<(), T>,
    pub can_stop: bool,
    /// What the user did while it could not be stopped.
    pub typed_ahead: Vec<Event>,
}

impl<T: Send + 'static> FileJob<T> {
    pub(crate) fn start(
        workers: &Workers,
        doing: &'static str,
        job: impl FnOnce(&Progress) -> Result<T> + Send + 'static,
    ) -> Self {
        let mut task = Task::unhurried(doing);
        task.want(workers, (), job);
        Self {
            task,
            can_stop: true,
            typed_ahead: Vec::new(),
        }
    }

    /// Keeps an event for when a save is done, so that `s` and then `q` quits however slow the
    /// disk.
    pub(crate) fn defer(&mut self, event: Event) {
        if !self.can_stop {
            self.typed_ahead.push(event);
        }
    }

    /// `None` while it runs.
    pub(crate) fn outcome(&mut self, workers: &Workers) -> Option<Result<T>> {
        self.task.collect(workers);
        self.task.take()
    }
}
