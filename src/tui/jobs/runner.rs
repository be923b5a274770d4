//! Runs jobs one after another, on a thread that lasts only while there is one.
//!
//! The allocator keeps the small blocks that a thread frees for that thread, and hands them on when
//! the thread ends. So the next job of any task can use them again.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::Builder;

type Job = Box<dyn FnOnce() + Send>;

#[derive(Clone, Default)]
pub(super) struct Runner(Arc<Mutex<State>>);

#[derive(Default)]
struct State {
    waiting: Option<Job>,
    has_thread: bool,
}

impl Runner {
    /// A job that has not started yet gives way to this one.
    pub(super) fn run(&self, job: Job) {
        let mut state = self.state();
        state.waiting = Some(job);
        let had_thread = std::mem::replace(&mut state.has_thread, true);
        drop(state);
        let runner = self.clone();
        // With no thread to be had, the work is done here.
        if !had_thread && Builder::new().spawn(move || runner.work()).is_err() {
            self.work();
        }
    }

    fn work(&self) {
        while let Some(job) = self.next_job() {
            job();
        }
    }

    fn next_job(&self) -> Option<Job> {
        let mut state = self.state();
        state.has_thread = state.waiting.is_some();
        state.waiting.take()
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Drops a value on another thread, as freeing a large one takes longer than a frame.
pub(crate) fn discard(value: impl Send + 'static) {
    _ = Builder::new().spawn(move || drop(value));
}
