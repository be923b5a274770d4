//! Finds a command, or a term to explain, by name.

use ratatui::layout::Rect;

use super::explaining;
use crate::coding_core::analysis::glossary;
use crate::coding_core::explain::Term;
use crate::coding_core::methods::{Method, OPTIONS};
use crate::export::Format;
use crate::render::Ink;
use crate::tui::input::Input;
use crate::tui::input::commands::{self, Action, Scope};
use crate::tui::model::Model;
use crate::tui::session::{Next, Popup, Session};
use crate::tui::widgets::{Canvas, Entry, SearchList};

#[derive(Clone, Copy, PartialEq)]
enum Choice {
    Do(Action),
    Explain(&'static Term),
}

struct Palette(SearchList<Choice>);

/// `scopes` are the view's.
pub(crate) fn open(session: &mut Session, mut scopes: Vec<Scope>) {
    // A pane mostly repeats commands of its view, whose labels say more on their own.
    if scopes.contains(&Scope::Design) {
        scopes.rotate_left(1);
    }
    let mut entries: Vec<Entry<Choice>> = Vec::new();
    for command in commands::within(&scopes) {
        let is_listed = !matches!(command.action, Action::Move(_) | Action::Palette);
        if is_listed
            && entries
                .iter()
                .all(|known| known.value != Choice::Do(command.action))
        {
            entries.push(Entry {
                group: String::new(),
                name: command.label.to_owned(),
                remark: command.keys.first().copied().unwrap_or_default().to_owned(),
                keywords: keywords(command.action).join(" "),
                value: Choice::Do(command.action),
            });
        }
    }
    entries.extend(glossary::terms().into_iter().map(|term| Entry {
        group: String::new(),
        name: format!("Explain: {}", term.name),
        remark: String::new(),
        keywords: term.also.join(" "),
        value: Choice::Explain(term),
    }));
    session.open_popup(Palette(SearchList::new(entries, 0)));
}

/// The names that lie behind a command.
fn keywords(action: Action) -> Vec<&'static str> {
    match action {
        Action::PickMethod => {
            let methods = Method::ALL.iter().map(|method| method.name());
            methods
                .chain(OPTIONS.iter().map(|option| option.name))
                .collect()
        }
        Action::Export => Format::ALL
            .map(Format::name)
            .into_iter()
            .chain(["steps", "compare", "chart"])
            .collect(),
        _ => Vec::new(),
    }
}

impl Popup for Palette {
    fn scopes(&self) -> &'static [Scope] {
        &[Scope::Search, Scope::Dialog]
    }

    fn takes_text(&self) -> bool {
        true
    }

    fn feed(&mut self, session: &mut Session, input: Input) -> Next {
        match self.0.feed(input) {
            Some(&Choice::Do(action)) => Next::Act(action),
            Some(&Choice::Explain(term)) => {
                explaining::open(session, term);
                Next::Close
            }
            None => Next::Stay,
        }
    }

    fn draw(&self, _: &Model, canvas: &mut Canvas, area: Rect) {
        let (outside, inside) = canvas.dialog(area, (66, 16), "Commands and terms");
        let hidden = self.0.draw(canvas, inside);
        canvas.footnote(outside, &hidden, Ink::Plain);
    }
}
