//! Jobs that were told to stop, and have not yet let go of their memory.

use std::cell::RefCell;
use std::sync::{Arc, Weak};
use std::thread::sleep;
use std::time::Duration;

use crate::coding_core::base::Progress;

const PAUSE: Duration = Duration::from_millis(5);
/// A job that is stuck, as on a pipe, holds up another for no more than so many.
const MOST_PAUSES: usize = 400;

/// Every job that is on a thread, or waits for one.
#[derive(Default)]
pub(super) struct Roster(RefCell<Vec<Weak<Progress>>>);

#[derive(Default)]
pub(super) struct Leaving(Vec<Weak<Progress>>);

impl Roster {
    /// The job stays on it until it drops what this returns.
    pub(super) fn enter(&self, progress: Progress) -> Arc<Progress> {
        let entry = Arc::new(progress);
        let mut jobs = self.0.borrow_mut();
        jobs.retain(is_there);
        jobs.push(Arc::downgrade(&entry));
        entry
    }

    pub(super) fn leaving(&self) -> Leaving {
        let is_stopped = |job: &&Weak<Progress>| job.upgrade().is_some_and(|job| job.is_stopped());
        Leaving(self.0.borrow().iter().filter(is_stopped).cloned().collect())
    }
}

impl Leaving {
    /// Returns early if the waiting job is itself stopped.
    pub(super) fn wait(&self, own: &Progress) {
        for _ in 0..MOST_PAUSES {
            if own.is_stopped() || !self.0.iter().any(is_there) {
                return;
            }
            sleep(PAUSE);
        }
    }
}

fn is_there(job: &Weak<Progress>) -> bool {
    job.strong_count() > 0
}
