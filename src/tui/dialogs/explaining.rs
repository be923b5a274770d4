//! A term's explanation, worked with the design on screen.

use ratatui::layout::Rect;

use super::exporting;
use crate::coding_core::analysis::glossary;
use crate::coding_core::base::Notation;
use crate::coding_core::explain::{Block, Term};
use crate::render::{PAGE_ROOM, document};
use crate::tui::input::Input;
use crate::tui::input::commands::{Action, Scope};
use crate::tui::model::Model;
use crate::tui::session::{Next, Popup, Session, finish};
use crate::tui::widgets::{Canvas, Scroll};

const WIDEST: usize = 88;

/// A document to read and to copy.
struct Reader {
    title: String,
    blocks: Vec<Block>,
    notation: Notation,
    scroll: Scroll,
}

/// A proof on a million rows takes a while, so it is a job.
pub(crate) fn open(session: &mut Session, term: &'static Term) {
    let analysis = session.model.analysis();
    session.start_file_job("explaining", move |_| {
        let blocks = glossary::explanation(term, analysis.as_deref(), PAGE_ROOM);
        finish(move |session| show(session, capitalised(term.name), blocks))
    });
}

pub(crate) fn show(session: &mut Session, title: String, blocks: Vec<Block>) {
    session.open_popup(Reader {
        title,
        blocks,
        notation: session.model.notation(),
        scroll: Scroll::default(),
    });
}

fn capitalised(name: &str) -> String {
    let mut letters = name.chars();
    letters
        .next()
        .into_iter()
        .flat_map(char::to_uppercase)
        .chain(letters)
        .collect()
}

impl Popup for Reader {
    fn scopes(&self) -> &'static [Scope] {
        &[Scope::Explanation, Scope::Reader, Scope::Moving]
    }

    fn feed(&mut self, session: &mut Session, input: Input) -> Next {
        match (input.motion(), input) {
            (Some(motion), _) => self.scroll.slide(motion),
            (_, Input::Do(Action::Notation)) => self.notation = self.notation.other(),
            (_, Input::Do(Action::CopyOut)) => {
                let lines = document::lines(&self.blocks, self.notation, WIDEST);
                let text = lines.iter().map(|line| format!("{line}\n")).collect();
                exporting::copy_text(&mut session.model, text);
            }
            _ => {}
        }
        Next::Stay
    }

    fn draw(&self, _: &Model, canvas: &mut Canvas, area: Rect) {
        let lines = |columns| document::lines(&self.blocks, self.notation, columns);
        canvas.page(area, &self.title, WIDEST, &self.scroll, lines);
    }
}
