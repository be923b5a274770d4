//! A worked solution. A step is made when it is asked for, so none stores a copy of the state.

use std::ops::Range;
use std::sync::Arc;

use super::block::Block;
use super::formula::Formula;
use super::picture::{Picture, Room};
use super::sentences::Sentence;
use crate::coding_core::base::Notation;

/// What a step says, and what it reckons.
#[derive(Clone, Default)]
pub(crate) struct Step {
    pub text: Sentence,
    pub formulas: Vec<Formula>,
}

/// What stands under one heading of a solution.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Part {
    #[default]
    Problem,
    LongRun,
    Construction,
    Figures,
    Encoding,
    Decoding,
}

/// A run of steps of one kind.
struct Chapter {
    part: Part,
    steps: usize,
    step: Box<dyn Fn(usize) -> Step + Send + Sync>,
    pictures: Box<dyn Fn(usize, Room) -> Vec<Picture> + Send + Sync>,
}

#[derive(Default)]
pub(crate) struct Steps {
    chapters: Vec<Chapter>,
    /// The heading that new chapters go under.
    part: Part,
}

impl Part {
    fn title(self) -> &'static str {
        match self {
            Self::Problem => "The problem",
            Self::LongRun => "The long run",
            Self::Construction => "The construction",
            Self::Figures => "The figures",
            Self::Encoding => "Encoding",
            Self::Decoding => "Decoding",
        }
    }
}

impl<T: Into<Sentence>> From<T> for Step {
    fn from(text: T) -> Self {
        Self::reckoning(text, [])
    }
}

impl Step {
    pub(crate) fn reckoning(
        text: impl Into<Sentence>,
        formulas: impl IntoIterator<Item = Formula>,
    ) -> Self {
        Self {
            text: text.into(),
            formulas: formulas.into_iter().collect(),
        }
    }

    /// On one line, with its formulas.
    pub(crate) fn spell(&self, notation: Notation) -> String {
        let mut text = self.text.spell(notation);
        for formula in &self.formulas {
            text += &format!(" {}.", formula.spell(notation));
        }
        text
    }

    pub(crate) fn blocks(self) -> Vec<Block> {
        let formulas = self.formulas.into_iter().map(Block::from);
        [self.text.into()].into_iter().chain(formulas).collect()
    }
}

impl Steps {
    /// The steps that follow stand under this heading.
    pub(crate) fn begin(&mut self, part: Part) {
        self.part = part;
    }

    pub(crate) fn keep_only(&mut self, parts: &[Part]) {
        self.chapters
            .retain(|chapter| parts.contains(&chapter.part));
    }

    /// Adds `steps` steps, each made from `state` and its number within the chapter.
    pub(crate) fn add_chapter<S: Send + Sync + 'static, T: Into<Step>>(
        &mut self,
        state: &Arc<S>,
        steps: usize,
        step: impl Fn(&S, usize) -> T + Send + Sync + 'static,
        pictures: impl Fn(&S, usize, Room) -> Vec<Picture> + Send + Sync + 'static,
    ) {
        let for_step = state.clone();
        let for_pictures = state.clone();
        self.chapters.push(Chapter {
            part: self.part,
            steps,
            step: Box::new(move |within| step(&for_step, within).into()),
            pictures: Box::new(move |within, room| pictures(&for_pictures, within, room)),
        });
    }

    /// Adds one step, whose pictures are made from `state`.
    pub(crate) fn add<S: Send + Sync + 'static>(
        &mut self,
        state: &Arc<S>,
        step: impl Into<Step>,
        pictures: impl Fn(&S, Room) -> Vec<Picture> + Send + Sync + 'static,
    ) {
        let step = step.into();
        self.add_chapter(
            state,
            1,
            move |_, _| step.clone(),
            move |state, _, room| pictures(state, room),
        );
    }

    /// Adds one step with no picture.
    pub(crate) fn tell(&mut self, step: impl Into<Step>) {
        self.add(&Arc::new(()), step, |(), _| Vec::new());
    }

    pub(crate) fn len(&self) -> usize {
        self.chapters.iter().map(|chapter| chapter.steps).sum()
    }

    /// Empty past the last.
    pub(crate) fn step(&self, step: usize) -> Step {
        match self.find(step) {
            Some((chapter, within)) => (chapter.step)(within),
            None => Step::default(),
        }
    }

    pub(crate) fn pictures(&self, step: usize, room: Room) -> Vec<Picture> {
        match self.find(step) {
            Some((chapter, within)) => (chapter.pictures)(within, room),
            None => Vec::new(),
        }
    }

    /// The heading that a step stands under.
    pub(crate) fn part(&self, step: usize) -> &'static str {
        self.find(step)
            .map_or("", |(chapter, _)| chapter.part.title())
    }

    /// The steps of each chapter that has any. The pictures of its last step sum it up.
    pub(crate) fn chapters(&self) -> Vec<Range<usize>> {
        let mut end = 0;
        let range = |chapter: &Chapter| {
            end += chapter.steps;
            end - chapter.steps..end
        };
        self.chapters
            .iter()
            .map(range)
            .filter(|steps| !steps.is_empty())
            .collect()
    }

    fn find(&self, mut step: usize) -> Option<(&Chapter, usize)> {
        for chapter in &self.chapters {
            if step < chapter.steps {
                return Some((chapter, step));
            }
            step -= chapter.steps;
        }
        None
    }
}
