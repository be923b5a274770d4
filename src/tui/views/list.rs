//! The one list of views.

use super::charts::ChartsView;
use super::compare::CompareView;
use super::design::DesignView;
use super::message::MessageView;
use super::practice::{PracticeStart, PracticeView};
use super::sampler::SamplerView;
use super::steps::StepsView;
use super::view::View;
use crate::tui::model::Model;

pub(crate) struct Views(Vec<Box<dyn View>>);

impl Views {
    pub(crate) fn new(practice: Option<PracticeStart>) -> Self {
        Self(vec![
            Box::<DesignView>::default(),
            Box::<StepsView>::default(),
            Box::<SamplerView>::default(),
            Box::<MessageView>::default(),
            Box::<CompareView>::default(),
            Box::<ChartsView>::default(),
            Box::new(PracticeView::new(practice)),
        ])
    }

    fn place_of_current(&self, model: &Model) -> usize {
        let shows = |view: &dyn View| view.name() == model.focus.view && view.suits(model);
        let place = self.0.iter().position(|view| shows(view.as_ref()));
        debug_assert!(place.is_some(), "each tab has a view for any design");
        place.unwrap_or(0)
    }

    pub(crate) fn current(&self, model: &Model) -> &dyn View {
        self.0[self.place_of_current(model)].as_ref()
    }

    pub(crate) fn current_mut(&mut self, model: &Model) -> &mut dyn View {
        let place = self.place_of_current(model);
        self.0[place].as_mut()
    }

    /// Only the current view works or moves.
    pub(crate) fn refresh(&mut self, model: &Model, has_new_code: bool) {
        let current = self.place_of_current(model);
        for (place, view) in self.0.iter_mut().enumerate() {
            if has_new_code {
                view.welcome_code(model);
            }
            if place == current {
                view.refresh(model);
            } else {
                view.pause();
            }
        }
    }

    pub(crate) fn reset(&mut self) {
        for view in &mut self.0 {
            view.reset();
        }
    }
}
