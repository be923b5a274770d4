//! The title bar and the footer.

use ratatui::layout::Rect;

use crate::coding_core::base::text::printable;
use crate::render::{Ink, Line};
use crate::tui::input::commands::{self, Action, Command, Scope};
use crate::tui::input::{Hit, ViewName};
use crate::tui::model::Model;
use crate::tui::widgets::{Canvas, columns_of, part};

/// Below this width, only the current tab is named.
const NAMED_TABS: usize = 78;
/// Below this width, the tabs stand close, to leave room for the design's name.
const SPACED_TABS: usize = 100;

pub(crate) fn draw_title_bar(model: &Model, canvas: &mut Canvas, area: Rect) {
    let columns = columns_of(area);
    let tab = |(number, view): (usize, ViewName)| {
        let title = view.title();
        let key = Line::of(format!(" {number}"), Ink::Digit);
        if view == model.focus.view {
            let gap = if columns < SPACED_TABS { " " } else { "" };
            Line::of(format!("{gap}[{number} {title}]"), Ink::Lit)
        } else if columns < NAMED_TABS {
            key
        } else if columns < SPACED_TABS {
            key.and(format!(" {title}"), Ink::Plain)
        } else {
            key.and(format!(" {title} "), Ink::Plain)
        }
    };
    let tabs: Vec<Line> = (1..).zip(ViewName::ALL).map(tab).collect();
    let mut x = columns.saturating_sub(tabs.iter().map(Line::width).sum());
    canvas.line(part(area, 0, 0, x.saturating_sub(1), 1), title(model, x));
    for (view, tab) in ViewName::ALL.into_iter().zip(tabs) {
        let place = part(area, x, 0, tab.width(), 1);
        x += tab.width();
        canvas.button(place, tab, Hit::Do(Action::Show(view)));
    }
}

/// The design's name, and as room allows the program's and the design's title.
fn title(model: &Model, room: usize) -> Line {
    let own_title = &*model.design().title;
    let file_name = model.history.home().name();
    let name = match &file_name {
        Some(name) => name,
        None if own_title.is_empty() => "untitled",
        None => own_title,
    };
    let mut mark = Line::default();
    if model.history.is_unsaved() {
        mark = Line::of(if room > 44 { "* unsaved" } else { "*" }, Ink::Lit);
    }
    let line = Line::of(format!(" {}", printable(name)), Ink::Strong);
    let mut line = line
        .clipped(room.saturating_sub(mark.width() + 1))
        .then(mark);
    if line.width() + 12 <= room {
        line = Line::of(" prefixlab ", Ink::Digit).then(line);
    }
    if file_name.is_some() && name != own_title && line.width() + 16 < room {
        line = line.and(format!("  {}", printable(own_title)), Ink::Faint);
    }
    line
}

pub(crate) fn draw_footer(scopes: &[Scope], canvas: &mut Canvas, area: Rect) {
    let mut x = 1;
    for command in hinted(scopes, columns_of(area)) {
        let (keys, word) = command.hint.split_once(' ').unwrap_or_default();
        let hint = Line::of(keys, Ink::Digit).and(format!(" {word}"), Ink::Plain);
        canvas.button(
            part(area, x, 0, hint_cells(command) - 2, 1),
            hint,
            Hit::Do(command.action),
        );
        x += hint_cells(command);
    }
}

/// With the gap after it.
fn hint_cells(command: &Command) -> usize {
    command.hint.chars().count() + 2
}

/// As many as fit, the most specific first; help and quit always do.
fn hinted(scopes: &[Scope], columns: usize) -> Vec<&'static Command> {
    let mut hinted: Vec<&Command> = Vec::new();
    for command in commands::within(scopes).filter(|command| !command.hint.is_empty()) {
        if hinted.iter().all(|known| known.action != command.action) {
            hinted.push(command);
        }
    }
    hinted.sort_by_key(|command| matches!(command.action, Action::Help | Action::Quit));
    let is_vital =
        |command: &Command| matches!(command.action, Action::Help | Action::Back | Action::Quit);
    while hinted.iter().copied().map(hint_cells).sum::<usize>() > columns + 1 {
        let spare = hinted.iter().rposition(|command| !is_vital(command));
        hinted.remove(spare.unwrap_or(hinted.len() - 1));
    }
    hinted
}
