//! Oversees all tasks. Each refresh says what it wants; whatever is no longer wanted is stopped.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::leaving::Roster;
use crate::coding_core::base::Progress;

/// Work that lasts longer shows its progress.
pub(crate) const NOTICEABLE: Duration = Duration::from_millis(150);

/// Has the screen drawn again.
pub(crate) type Wake = Arc<dyn Fn() + Send + Sync>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stage {
    Running,
    /// By the user; it stays so until it is asked for anew.
    Cancelled,
    /// It starts again when it is next wanted.
    Shelved,
    Done,
}

/// One job, as the drawing thread sees it.
pub(crate) struct Work {
    doing: &'static str,
    pub progress: Progress,
    pub started: Instant,
    pub stage: Cell<Stage>,
}

impl Work {
    pub(crate) fn start(doing: &'static str) -> Self {
        Self {
            doing,
            progress: Progress::default(),
            started: Instant::now(),
            stage: Stage::Running.into(),
        }
    }

    pub(crate) fn is(&self, stage: Stage) -> bool {
        self.stage.get() == stage
    }

    pub(crate) fn halt(&self, stage: Stage) {
        if !self.is(Stage::Done) {
            self.progress.stop();
            self.stage.set(stage);
        }
    }
}

pub(crate) struct Workers {
    pub wake: Wake,
    /// How long every result is waited for, in place of each task's own choice. Tests set it.
    pub fixed_wait: Option<Duration>,
    /// Whether jobs are so large that none is quick, and each waits for stopped ones to end.
    pub has_large_jobs: bool,
    pub(super) roster: Roster,
    /// In this refresh, so far.
    wanted: RefCell<Vec<Rc<Work>>>,
    /// At the end of the last one.
    unfinished: Vec<Rc<Work>>,
}

impl Workers {
    pub(crate) fn new(wake: impl Fn() + Send + Sync + 'static) -> Self {
        Self {
            wake: Arc::new(wake),
            fixed_wait: None,
            has_large_jobs: false,
            roster: Roster::default(),
            wanted: RefCell::default(),
            unfinished: Vec::new(),
        }
    }

    pub(crate) fn keep(&self, work: Rc<Work>) {
        self.wanted.borrow_mut().push(work);
    }

    /// Ends a refresh.
    pub(crate) fn shelve_unwanted(&mut self) {
        let wanted = self.wanted.take();
        for work in &self.unfinished {
            if !wanted.iter().any(|kept| Rc::ptr_eq(work, kept)) {
                work.halt(Stage::Shelved);
            }
        }
        self.unfinished = wanted;
    }

    fn at(&self, stage: Stage) -> impl Iterator<Item = &Rc<Work>> {
        self.unfinished.iter().filter(move |work| work.is(stage))
    }

    pub(crate) fn is_busy(&self) -> bool {
        self.at(Stage::Running).next().is_some()
    }

    /// What is taking long, and the share of it that is done.
    pub(crate) fn progress(&self) -> Option<(&'static str, f64)> {
        let slow = self
            .at(Stage::Running)
            .find(|work| work.started.elapsed() > NOTICEABLE)?;
        Some((slow.doing, slow.progress.share_done()))
    }

    pub(crate) fn cancel(&self) {
        for work in self.at(Stage::Running) {
            work.halt(Stage::Cancelled);
        }
    }

    pub(crate) fn cancelled(&self) -> Option<&'static str> {
        self.at(Stage::Cancelled).next().map(|work| work.doing)
    }

    pub(crate) fn resume(&self) {
        for work in self.at(Stage::Cancelled) {
            work.halt(Stage::Shelved);
        }
    }
}
