//! What a view does.

use std::time::Duration;

use ratatui::layout::Rect;

use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Error, Place};
use crate::design::{SourceColumn, SourceRow};
use crate::render::Ink;
use crate::tui::input::commands::Scope;
use crate::tui::input::{Input, ViewName};
use crate::tui::model::{Content, Model};
use crate::tui::session::Session;
use crate::tui::widgets::{Canvas, inset};

pub(crate) trait View {
    /// The tab that it is under.
    fn name(&self) -> ViewName;

    /// Of two views under one tab, the first that suits the design shows.
    fn suits(&self, _model: &Model) -> bool {
        true
    }

    /// Whose commands are in force, the most specific first.
    fn scopes(&self, model: &Model) -> Vec<Scope>;

    /// Starts the work that it needs, and takes in what is done.
    fn refresh(&mut self, model: &Model);

    /// Returns whether the input was the view's.
    fn feed(&mut self, session: &mut Session, input: &Input) -> bool;

    fn draw(&self, model: &Model, canvas: &mut Canvas, area: Rect);

    /// Drops its results and its place.
    fn reset(&mut self);

    /// What copying and exporting take from it.
    fn content(&self, _model: &Model) -> Content {
        Content::Report
    }

    /// Told of each new code, whether it shows or not.
    fn welcome_code(&mut self, _model: &Model) {}

    /// Told when its tab is chosen.
    fn enter(&mut self, _model: &mut Model) {}

    /// Whether what is wrong with the design matters here.
    fn follows_design(&self) -> bool {
        true
    }

    /// Whether keys go into a text field.
    fn takes_text(&self) -> bool {
        false
    }

    /// Stops what it does by itself.
    fn pause(&mut self) {}

    /// How long until it changes by itself.
    fn timer(&self) -> Option<Duration> {
        None
    }
}

/// A view's own scope, and those of every view.
pub(crate) fn usual_scopes(own: Scope) -> Vec<Scope> {
    vec![own, Scope::Views, Scope::Tabs, Scope::Moving]
}

/// Has `draw` draw the last good code, and marks it if it is stale. With no code, says why.
pub(crate) fn draw_code(
    model: &Model,
    canvas: &mut Canvas,
    area: Rect,
    title: &str,
    has_focus: bool,
    draw: impl FnOnce(&Analysis, &mut Canvas),
) {
    let Some(analysis) = model.results.analysis() else {
        let inside = inset(canvas.frame(area, title, "", has_focus));
        let text = match model.failure() {
            Some(error) if lacks_codeword(model, error) => {
                "Type a codeword for every symbol, and the code is judged. Enter opens a cell."
            }
            Some(_) => "No code yet. Mend the source in view 1, or choose another method with m.",
            None => "Building the code…",
        };
        return canvas.paragraph(inside, text, Ink::Faint);
    };
    draw(analysis, canvas);
    if model.is_stale() {
        canvas.mark_stale(area);
    }
}

fn lacks_codeword(model: &Model, failure: &Error) -> bool {
    let design = model.design();
    let Place::Row(row) = failure.place() else {
        return false;
    };
    let is_empty = |row: &SourceRow| row.cell(SourceColumn::Codeword).is_none();
    design.method_column() == Some(SourceColumn::Codeword)
        && design.rows.get(row).is_some_and(is_empty)
}
