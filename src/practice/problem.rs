//! A design, and the topic that asks questions about it.

use std::sync::Arc;

use super::boards::Board;
use super::id::ProblemId;
use super::level::Level;
use super::paper::Paper;
use super::topics::{Setting, TOPICS, Topic, any_method};
use crate::coding_core::analysis::{Analysis, figures};
use crate::coding_core::base::{Notation, Progress, Result};
use crate::coding_core::explain::Steps;
use crate::design::Design;

pub(crate) struct Problem {
    /// `None` for a user's own design.
    pub id: Option<ProblemId>,
    /// `None` for one that no topic suits.
    topic: Option<&'static Topic>,
    pub design: Design,
    pub analysis: Arc<Analysis>,
}

impl Problem {
    pub(crate) fn of(id: ProblemId) -> Self {
        let mut input = id.draw();
        // Shares of round totals are easier to compare as decimals.
        input.analysis.source.notation = Notation::Plainest;
        let mut design = input.design;
        design.title = format!("Problem {id}").into();
        Self {
            id: Some(id),
            topic: Some(id.topic),
            design,
            analysis: Arc::new(input.analysis),
        }
    }

    /// Refuses a design that is too large to work by hand, or that leaves nothing to ask.
    pub(crate) fn of_design(design: Design, analysis: Arc<Analysis>) -> Result<Self> {
        any_method::validate(&analysis)?;
        Ok(Self {
            id: None,
            topic: TOPICS.into_iter().find(|topic| (topic.suits)(&analysis)),
            design,
            analysis,
        })
    }

    pub(crate) fn notation(&self) -> Notation {
        self.analysis.source.notation
    }

    fn level(&self) -> Level {
        self.id.map_or(Level::One, |id| id.level)
    }

    /// With the answers that the tie rule gives.
    pub(crate) fn paper(&self) -> Paper {
        self.paper_on(&self.analysis)
    }

    /// With the answers that follow from `code`, which may be the student's own.
    pub(super) fn paper_on(&self, code: &Analysis) -> Paper {
        let pose = self.topic.map_or(any_method::pose as _, |topic| topic.pose);
        pose(&Setting {
            analysis: &self.analysis,
            code,
            level: self.level(),
        })
    }

    pub(super) fn board(&self) -> Option<Box<dyn Board>> {
        (self.topic?.board)(&self.analysis)
    }

    /// The parts of the core's working that bear on the questions, and then each figure asked for.
    pub(crate) fn solution(&self) -> Result<Steps> {
        let mut steps = self.analysis.working(&Progress::default())?;
        let own = self.topic.map(|topic| self.level().of(topic.solution));
        steps.keep_only(own.unwrap_or(any_method::SOLUTION));
        for question in self.paper().questions {
            let metrics = figures::behind(&question.name).into_iter();
            let of_core = metrics.flat_map(|metric| (metric.working)(&self.analysis));
            for step in question.working.into_iter().chain(of_core) {
                steps.tell(step);
            }
        }
        Ok(steps)
    }
}
