//! A job on a file: open, count, measure, save or export. Until it ends, only Esc and quitting act.

use super::app::App;
use super::task::Task;
use crate::coding_core::{Result, Watch};

/// What to do with the explorer once the job is done.
pub type Finish = Box<dyn FnOnce(&mut App) + Send>;

pub fn finish(with: impl FnOnce(&mut App) + Send + 'static) -> Result<Finish> {
    Ok(Box::new(with))
}

pub struct Errand {
    task: Task<(), Finish>,
    pub can_stop: bool,
}

impl App {
    /// An open pop-up stays until the job succeeds, so that a failure loses no typing.
    pub fn start_errand(&mut self, doing: &'static str, job: impl FnOnce(&Watch) -> Result<Finish> + Send + 'static) {
        let mut task = Task::unhurried(doing);
        task.want(&self.crew, (), job);
        self.errand = Some(Errand { task, can_stop: true });
    }

    pub fn refresh_errand(&mut self) {
        while let Some(errand) = &mut self.errand {
            errand.task.collect(&self.crew);
            let Some(outcome) = errand.task.take() else { return };
            self.errand = None;
            match outcome {
                Ok(finish) => {
                    self.close_popup();
                    finish(self);
                }
                Err(error) => self.refuse(&error),
            }
        }
    }
}
