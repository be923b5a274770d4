//! One result, made on a thread of its own for the latest key. Jobs that were overtaken are
//! skipped, so none queue up.

use std::rc::Rc;
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

use super::runner::{Runner, discard};
use super::workers::{NOTICEABLE, Stage, Work, Workers};
use crate::coding_core::base::{Error, Progress, Result};
use crate::tui::remedies::with_keys;

/// Work that ends within this time is waited for, so that an edit and its result share a frame.
const GRACE: Duration = Duration::from_millis(8);

enum Delivery<T> {
    Partial(T),
    /// With the time that it took.
    Final(Result<T>, Duration),
}

struct Request<K, T> {
    key: K,
    work: Rc<Work>,
    deliveries: Receiver<Delivery<T>>,
}

pub(crate) struct Task<K, T: Send + 'static> {
    doing: &'static str,
    grace: Duration,
    was_quick: bool,
    runner: Runner,
    request: Option<Request<K, T>>,
    outcome: Option<Result<T>>,
    /// Whether the outcome is for the last request.
    is_fresh: bool,
}

impl<K: PartialEq, T: Send + 'static> Task<K, T> {
    pub(crate) fn new(doing: &'static str) -> Self {
        Self {
            doing,
            grace: GRACE,
            was_quick: true,
            runner: Runner::default(),
            request: None,
            outcome: None,
            is_fresh: false,
        }
    }

    /// For work that the next key depends on, such as a save.
    pub(crate) fn unhurried(doing: &'static str) -> Self {
        let mut task = Self::new(doing);
        task.grace = NOTICEABLE;
        task
    }

    /// Sees that the result for `key` is under way, and returns whether some of it has just come.
    pub(crate) fn want(
        &mut self,
        workers: &Workers,
        key: K,
        job: impl FnOnce(&Progress) -> Result<T> + Send + 'static,
    ) -> bool {
        self.want_gradually(workers, key, |progress, _| job(progress))
    }

    /// `want` for a job that hands over partial results.
    pub(crate) fn want_gradually(
        &mut self,
        workers: &Workers,
        key: K,
        job: impl FnOnce(&Progress, &(dyn Fn(T) + Sync)) -> Result<T> + Send + 'static,
    ) -> bool {
        let is_live =
            |request: &Request<K, T>| request.key == key && !request.work.is(Stage::Shelved);
        if !self.request.as_ref().is_some_and(is_live) {
            self.start(workers, key, job);
        }
        self.collect(workers)
    }

    fn start(
        &mut self,
        workers: &Workers,
        key: K,
        job: impl FnOnce(&Progress, &(dyn Fn(T) + Sync)) -> Result<T> + Send + 'static,
    ) {
        if let Some(earlier) = &self.request {
            self.was_quick &= earlier.work.is(Stage::Done);
            earlier.work.halt(Stage::Shelved);
        }
        let work = Rc::new(Work::start(self.doing));
        let leaving = workers.has_large_jobs.then(|| workers.roster.leaving());
        let progress = workers.roster.enter(work.progress.clone());
        let wake = workers.wake.clone();
        let (sender, deliveries) = channel();
        let deliver = move |delivery| {
            if sender.send(delivery).is_ok() {
                wake();
            }
        };
        self.runner.run(Box::new(move || {
            leaving.unwrap_or_default().wait(&progress);
            let started = Instant::now();
            let partial = |part| deliver(Delivery::Partial(part));
            let outcome = progress.check().and_then(|()| job(&progress, &partial));
            deliver(Delivery::Final(outcome, started.elapsed()));
        }));
        self.request = Some(Request {
            key,
            work,
            deliveries,
        });
        self.is_fresh = false;
        self.outcome.take_if(|outcome| outcome.is_err());
    }

    /// Keeps the work under way, and returns whether some of its result has just come.
    pub(crate) fn collect(&mut self, workers: &Workers) -> bool {
        let Some(Request {
            work, deliveries, ..
        }) = &self.request
        else {
            return false;
        };
        let is_unhurried = self.grace > GRACE;
        let grace = if self.was_quick && (is_unhurried || !workers.has_large_jobs) {
            self.grace
        } else {
            Duration::ZERO
        };
        let mut has_news = false;
        while work.is(Stage::Running) {
            let rest_of_grace = grace.saturating_sub(work.started.elapsed());
            let wait = workers.fixed_wait.unwrap_or(rest_of_grace);
            let outcome = match deliveries.recv_timeout(wait) {
                Ok(Delivery::Partial(part)) => Ok(part),
                Ok(Delivery::Final(outcome, took)) => {
                    work.stage.set(Stage::Done);
                    self.was_quick = took < self.grace;
                    outcome
                }
                Err(_) => break,
            };
            self.outcome = Some(outcome.map_err(with_keys));
            self.is_fresh = true;
            has_news = true;
        }
        if !work.is(Stage::Done) {
            workers.keep(work.clone());
        }
        has_news
    }

    /// Drops a result that is for another key, before the next takes its memory.
    pub(crate) fn forget_unless(&mut self, key: &K) {
        let is_other = self
            .request
            .as_ref()
            .is_some_and(|request| request.key != *key);
        if let Some(outcome) = self.outcome.take_if(|_| is_other) {
            discard(outcome);
        }
    }

    /// Whether all of the result for the key last wanted has come.
    pub(crate) fn is_done(&self) -> bool {
        self.request
            .as_ref()
            .is_some_and(|request| request.work.is(Stage::Done))
    }

    /// The last result, which may be for an earlier key.
    pub(crate) fn latest(&self) -> Option<&T> {
        self.outcome.as_ref()?.as_ref().ok()
    }

    /// The result for the key last wanted.
    pub(crate) fn fresh(&self) -> Option<&T> {
        self.latest().filter(|_| self.is_fresh)
    }

    pub(crate) fn error(&self) -> Option<&Error> {
        self.outcome.as_ref()?.as_ref().err()
    }

    /// What to show in place of a result: the error, or else `waiting`.
    pub(crate) fn status(&self, waiting: &str) -> String {
        self.error().map_or(waiting.to_owned(), Error::to_string)
    }

    pub(crate) fn take(&mut self) -> Option<Result<T>> {
        self.outcome.take()
    }
}

impl<K, T: Send + 'static> Drop for Task<K, T> {
    fn drop(&mut self) {
        if let Some(request) = &self.request {
            request.work.halt(Stage::Shelved);
        }
        if let Some(large) = self.outcome.take_if(|_| !self.was_quick) {
            discard(large);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc::Sender;

    use super::*;
    use crate::coding_core::base::{Progress, Result};
    use crate::tui::jobs::workers::Workers;

    /// A job that says when it starts, and runs until it is stopped.
    fn endless(log: Sender<&'static str>) -> impl FnOnce(&Progress) -> Result<u8> {
        move |progress| {
            log.send("started").unwrap();
            while !progress.is_stopped() {
                std::thread::yield_now();
            }
            log.send("stopped").unwrap();
            Ok(0)
        }
    }

    #[test]
    fn newer_work_stops_the_old_and_overtaken_work_never_runs() {
        let mut workers = Workers::new(|| ());
        let mut task = Task::new("x");
        let (log, seen) = channel();
        let (open, gate) = channel();
        let first = endless(log.clone());
        task.want(&workers, 0, move |progress| {
            first(progress).inspect(|_| gate.recv().unwrap())
        });
        assert_eq!(seen.recv(), Ok("started"));
        for key in 1..50 {
            task.want(&workers, key, endless(log.clone()));
        }
        task.want(&workers, 50, |_| Ok(7));
        open.send(()).unwrap();
        workers.fixed_wait = Some(Duration::MAX);
        task.collect(&workers);
        assert_eq!(
            (task.fresh(), seen.try_iter().collect::<Vec<_>>()),
            (Some(&7), vec!["stopped"])
        );
    }

    #[test]
    fn a_large_job_starts_only_when_the_stopped_one_has_ended() {
        let mut workers = Workers::new(|| ());
        workers.has_large_jobs = true;
        let (log, seen) = channel();
        let (first, first_log) = (endless(log.clone()), log.clone());
        let mut old = Task::new("old");
        old.want(&workers, (), move |progress| {
            let outcome = first(progress);
            std::thread::sleep(Duration::from_millis(100));
            first_log.send("ended").unwrap();
            outcome
        });
        assert_eq!(seen.recv(), Ok("started"));
        drop(old);
        workers.fixed_wait = Some(Duration::MAX);
        Task::new("new").want(&workers, (), move |_| Ok(log.send("next")));
        assert_eq!(Vec::from_iter(seen), ["stopped", "ended", "next"]);
    }

    #[test]
    fn work_stops_when_cancelled_or_no_longer_wanted() {
        let mut workers = Workers::new(|| ());
        let mut task = Task::new("sweep");
        let (log, seen) = channel();
        let mut refresh = |workers: &mut Workers| {
            task.want(workers, (), endless(log.clone()));
            workers.shelve_unwanted();
        };
        refresh(&mut workers);
        assert_eq!(seen.recv(), Ok("started"));
        workers.cancel();
        refresh(&mut workers);
        assert_eq!(
            (seen.recv(), workers.cancelled(), workers.is_busy()),
            (Ok("stopped"), Some("sweep"), false)
        );
        workers.resume();
        refresh(&mut workers);
        assert_eq!(seen.recv(), Ok("started"));
        workers.shelve_unwanted();
        assert_eq!(seen.recv(), Ok("stopped"));
    }
}
