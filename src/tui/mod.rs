//! The explorer: key → action → design → analysis → views.

mod app;
mod dialogs;
mod event_loop;
mod input;
mod jobs;
mod model;
mod panes;
mod popups;
mod remedies;
mod session;
mod terminal;
#[cfg(test)]
mod tests;
mod views;
mod widgets;

pub(crate) use dialogs::readings::ReadDesign;
pub(crate) use event_loop::{Start, run};
pub(crate) use views::PracticeStart;
pub(crate) use widgets::plot::in_characters as chart_in_characters;
