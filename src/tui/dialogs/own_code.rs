//! Starts a code that the user types: from empty cells, or from the code on screen.

use crate::design::SourceColumn;
use crate::tui::input::{PaneName, ViewName};
use crate::tui::model::Model;
use crate::tui::popups::{Menu, Reply};
use crate::tui::session::Session;

pub(super) fn go_to_method_column(model: &mut Model) {
    let design = model.design();
    let is_methods = |column| Some(column) == design.method_column();
    if let Some(column) = design.columns().into_iter().position(is_methods) {
        model.selection.column = column;
    }
}

/// Whether the preview has filled in codewords, where the design had none.
pub(super) fn is_being_started(model: &Model) -> bool {
    let before = model.history.accepted();
    let mut rows = before.rows.iter();
    model.design().method_column() == Some(SourceColumn::Codeword)
        && before.method_column() != Some(SourceColumn::Codeword)
        && rows.all(|row| row.cell(SourceColumn::Codeword).is_none())
}

/// So that Enter opens a codeword's cell, from wherever the picker was opened.
fn go_to_cells(model: &mut Model) {
    model.focus.view = ViewName::Design;
    model.focus.pane = PaneName::Source;
    go_to_method_column(model);
}

/// `edit` is the name of the change, for undo.
pub(super) fn ask_how_to_start(session: &mut Session, edit: &'static str) {
    let from_empty = move |session: &mut Session| {
        let model = &mut session.model;
        let options = model.design().options().clone();
        model.history.withdraw();
        model.change(edit, |design| *design.options_mut() = options);
        // It would be the answer.
        model.results.hide();
        model.selection.symbol = 0;
        go_to_cells(model);
    };
    let from_screen = |session: &mut Session| {
        session.model.history.accept();
        go_to_cells(&mut session.model);
    };
    let replies = vec![
        Reply::new(
            'e',
            "Empty cells: type your own answer, and have it judged",
            from_empty,
        ),
        Reply::new('c', "The code on screen, to change it", from_screen),
    ];
    session.open_popup(Menu::new(
        "Your code",
        "What should the codewords start from?",
        replies,
    ));
}
