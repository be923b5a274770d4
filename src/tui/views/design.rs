//! The Design view: four panes that share one selection.

use ratatui::layout::Rect;

use super::view::{View, draw_code};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::Node;
use crate::coding_core::families::Reads;
use crate::tui::dialogs::swapping::{self, Marked};
use crate::tui::dialogs::{cell, find, texts};
use crate::tui::input::commands::{Action, Scope};
use crate::tui::input::{Hit, Input, Motion, PaneName, ViewName};
use crate::tui::model::Model;
use crate::tui::panes::{CodePane, MetricsPane, SourcePane, TreePane};
use crate::tui::session::Session;
use crate::tui::widgets::{Canvas, size, split_columns, split_rows};

/// A taller Metrics pane would mostly stand empty.
const METRICS_ROWS: usize = 17;
/// The borders and the titles of a table.
const FRAME_ROWS: usize = 3;
const NOTE_ROWS: usize = 4;
const MESSAGE_ROWS: usize = 2;
const LEAST_SOURCE_ROWS: usize = 7;

#[derive(Default)]
pub(crate) struct DesignView {
    source: SourcePane,
    tree: TreePane,
    code: CodePane,
    metrics: MetricsPane,
    marked: Marked,
}

impl DesignView {
    /// Enter edits what the pane is about.
    fn accept(&mut self, session: &mut Session) {
        let model = &mut session.model;
        let pane = model.focus.pane;
        if pane == PaneName::Metrics {
            self.metrics.feed(session, &Input::Do(Action::Accept));
            return;
        }
        if pane != PaneName::Source && model.design().options.method.spec().reads == Reads::Message
        {
            return texts::edit_message(session);
        }
        let has_folded =
            pane == PaneName::Tree && self.tree.feed(model, &Input::Do(Action::Toggle));
        if !has_folded {
            cell::open(session);
        }
    }

    fn feed_pane(&mut self, session: &mut Session, input: &Input) -> bool {
        match session.model.focus.pane {
            PaneName::Source => self.source.feed(session, input),
            PaneName::Tree => self.tree.feed(&mut session.model, input),
            PaneName::Code => self.code.feed(&mut session.model, input),
            PaneName::Metrics => self.metrics.feed(session, input),
        }
    }

    fn marked_node(&self, model: &Model) -> Option<Node> {
        let (revision, node) = self.marked?;
        (model.current()?.revision == revision).then_some(node)
    }

    fn draw_pane(&self, model: &Model, canvas: &mut Canvas, area: Rect, pane: PaneName) {
        canvas.hit(area, Hit::Pane(pane));
        let mut with_code = |draw: &dyn Fn(&Analysis, &mut Canvas)| {
            draw_code(
                model,
                canvas,
                area,
                pane.title(),
                model.focus.pane == pane,
                draw,
            );
        };
        match pane {
            PaneName::Source => self.source.draw(model, canvas, area),
            PaneName::Tree => with_code(&|code, canvas| {
                self.tree
                    .draw(model, code, canvas, area, self.marked_node(model))
            }),
            PaneName::Code => with_code(&|code, canvas| self.code.draw(model, code, canvas, area)),
            PaneName::Metrics => {
                with_code(&|code, canvas| self.metrics.draw(model, code, canvas, area))
            }
        }
    }
}

/// A short source gives the rows that it does not need to a long table.
fn source_rows(model: &Model, half: usize, rows: usize) -> usize {
    let design = model.design();
    let table_rows = model
        .results
        .analysis()
        .map_or(0, |analysis| analysis.code.table().len());
    let below = if design.notes.is_empty() {
        1
    } else {
        NOTE_ROWS
    };
    let message = if design.options.method.spec().reads == Reads::Message {
        MESSAGE_ROWS
    } else {
        0
    };
    let needed = (design.rows.len() + FRAME_ROWS + below + message).max(LEAST_SOURCE_ROWS);
    half.min(needed.max(rows.saturating_sub(table_rows + FRAME_ROWS)))
}

impl View for DesignView {
    fn name(&self) -> ViewName {
        ViewName::Design
    }

    fn scopes(&self, model: &Model) -> Vec<Scope> {
        let pane = match model.focus.pane {
            PaneName::Source => Scope::Source,
            PaneName::Tree => Scope::Tree,
            PaneName::Code => Scope::Code,
            PaneName::Metrics => Scope::Metrics,
        };
        vec![
            pane,
            Scope::Views,
            Scope::Tabs,
            Scope::Design,
            Scope::Moving,
        ]
    }

    fn refresh(&mut self, model: &Model) {
        self.code.refresh(model);
    }

    fn feed(&mut self, session: &mut Session, input: &Input) -> bool {
        let focus = &mut session.model.focus;
        match input {
            Input::Do(Action::Next) => focus.pane = Motion::Right.round(&PaneName::ALL, focus.pane),
            Input::Do(Action::Previous) => {
                focus.pane = Motion::Left.round(&PaneName::ALL, focus.pane)
            }
            Input::Do(Action::TreeForm) => self.tree.switch_form(&mut session.model),
            Input::Do(Action::Swap) => swapping::mark_or_swap(session, &mut self.marked),
            Input::Do(Action::Find) => find::open(session),
            Input::Do(Action::Accept) => self.accept(session),
            _ => return self.feed_pane(session, input),
        }
        true
    }

    fn draw(&self, model: &Model, canvas: &mut Canvas, area: Rect) {
        if model.focus.is_zoomed || canvas.is_small() {
            return self.draw_pane(model, canvas, area, model.focus.pane);
        }
        let (columns, rows) = size(area);
        let half = rows / 2 + 1;
        let (left, right) = split_columns(area, (columns * 2 / 5).clamp(38, 72));
        let (source, code) = split_rows(left, source_rows(model, half, rows));
        let (tree, metrics) = split_rows(right, half.max(rows.saturating_sub(METRICS_ROWS)));
        for (pane, area) in PaneName::ALL.into_iter().zip([source, tree, code, metrics]) {
            self.draw_pane(model, canvas, area, pane);
        }
    }

    /// The form of the tree and the order of the table are the user's choice, and stay.
    fn reset(&mut self) {}

    /// The verdict on a user's own code stands at the top of Metrics, and must show as they type.
    fn welcome_code(&mut self, model: &Model) {
        self.tree.forget_folds();
        if model.design().options.method.spec().is_users_own() {
            self.metrics = MetricsPane::default();
        }
    }
}
