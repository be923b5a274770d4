//! The analysis of the design on screen, built in the background. The last good one stays until
//! there is a better.

use std::sync::Arc;

use super::history::{History, Revision};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Error, Progress, Result};
use crate::coding_core::source::Source;
use crate::design::Design;
use crate::tui::jobs::{Task, Workers, discard};
use crate::tui::remedies::with_keys;

/// An analysis, and the design that it is of.
#[derive(Clone)]
pub(crate) struct Shown {
    pub analysis: Arc<Analysis>,
    pub design: Design,
    pub revision: Revision,
    file: usize,
}

pub(crate) struct Results {
    task: Task<Revision, (Source, Result<Analysis>)>,
    pub shown: Option<Shown>,
    /// The last rows that made a source, even if no code could be built for it.
    read: Option<(Design, Source)>,
    failure: Option<(Revision, Error)>,
}

impl Results {
    pub(crate) fn new() -> Self {
        Self {
            task: Task::new("building the code"),
            shown: None,
            read: None,
            failure: None,
        }
    }

    /// Returns whether a new analysis has come.
    pub(crate) fn refresh(&mut self, history: &History, workers: &Workers) -> bool {
        self.want(history, workers);
        let Some(outcome) = self.task.take() else {
            return false;
        };
        let design = history.design().clone();
        let revision = history.revision();
        let file = history.file();
        if self.shown.take_if(|shown| shown.file != file).is_some() {
            self.read = None;
        }
        let built = outcome.and_then(|(source, built)| {
            self.read = Some((design.clone(), source));
            built
        });
        match built {
            Ok(analysis) => {
                let old = self.shown.replace(Shown {
                    analysis: analysis.into(),
                    design,
                    revision,
                    file,
                });
                if let Some(large) = old.filter(|old| old.analysis.is_large()) {
                    discard(large);
                }
                self.failure = None;
            }
            Err(error) => self.failure = Some((revision, with_keys(error))),
        }
        self.failure.is_none()
    }

    fn want(&mut self, history: &History, workers: &Workers) {
        let design = history.design().clone();
        let known = self.source_of(&design).cloned();
        let earlier = self.source().cloned();
        self.task
            .want(workers, history.revision(), move |progress| {
                let source = match known {
                    Some(source) => source,
                    None => design.source_after(earlier.as_ref(), progress)?,
                };
                let built = prepared(&source, &design, progress);
                Ok((source, built))
            });
    }

    /// Takes the last good code off the screen.
    pub(crate) fn hide(&mut self) {
        self.shown = None;
    }

    pub(crate) fn analysis(&self) -> Option<&Arc<Analysis>> {
        self.shown.as_ref().map(|shown| &shown.analysis)
    }

    /// The last source that could be read.
    pub(crate) fn source(&self) -> Option<&Source> {
        self.read.as_ref().map(|(_, source)| source)
    }

    /// The source, if it was read from the very rows of `design`.
    pub(crate) fn source_of(&self, design: &Design) -> Option<&Source> {
        let (read_from, source) = self.read.as_ref()?;
        read_from.shares_rows_with(design).then_some(source)
    }

    pub(crate) fn current(&self, history: &History) -> Option<&Shown> {
        self.shown
            .as_ref()
            .filter(|shown| shown.revision == history.revision())
    }

    pub(crate) fn failure(&self, history: &History) -> Option<&Error> {
        let (revision, error) = self.failure.as_ref()?;
        (*revision == history.revision()).then_some(error)
    }
}

fn prepared(source: &Source, design: &Design, progress: &Progress) -> Result<Analysis> {
    let analysis = Analysis::build(source, &design.options, &design.message, progress)?;
    analysis.prepare(progress)?;
    Ok(analysis)
}
