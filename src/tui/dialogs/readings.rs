//! Reads a text or a file. Where it can be read in several ways, shows each and asks.

use std::sync::Arc;

use crate::coding_core::base::text::{counted, printable, visible};
use crate::coding_core::base::{Progress, Result};
use crate::design::table::{Hints, Refusal};
use crate::design::{Design, SourceColumn, SourceRow};
use crate::render::grid::{Align, Grid};
use crate::render::{Ink, Line};
use crate::storage::Opened;
use crate::tui::model::Model;
use crate::tui::popups::{Menu, Reply};
use crate::tui::session::{Session, finish};

/// The symbols, and the rows of a matrix, that a preview shows at most.
const PREVIEWED_SYMBOLS: usize = 5;
const PREVIEWED_STATES: usize = 3;
const PREVIEW_COLUMNS: usize = 54;

pub(crate) type ReadDesign = Arc<dyn Fn(&Hints) -> Result<Opened, Refusal> + Send + Sync>;
/// What is done with a design once it is read.
type Take = fn(&mut Model, Opened);

/// The explorer can ask where the command line can only warn.
pub(crate) fn asking() -> Hints {
    Hints {
        asks: true,
        ..Hints::default()
    }
}

pub(crate) fn read_or_ask(session: &mut Session, read: ReadDesign, hints: Hints, take: Take) {
    session.start_file_job("reading", move |progress| match read(&hints) {
        Ok(opened) => finish(move |session| take(&mut session.model, opened)),
        Err(refusal) if refusal.choices.is_empty() => Err(refusal.error),
        Err(refusal) => {
            let previews = previews(&refusal, &read, progress)?;
            finish(move |session| session.open_popup(question(refusal, previews, &read, take)))
        }
    });
}

fn question(refusal: Refusal, previews: Vec<Vec<Line>>, read: &ReadDesign, take: Take) -> Menu {
    let mut replies = Vec::new();
    for ((key, (label, hints)), preview) in ('1'..='9').zip(refusal.choices).zip(previews) {
        let read = read.clone();
        let reply = Reply::new(key, label, move |session| {
            read_or_ask(session, read, hints, take)
        });
        replies.push(reply.previewing(preview));
    }
    Menu::new("Which is meant?", refusal.error.without_mend(), replies)
}

/// What each choice really reads as.
fn previews(refusal: &Refusal, read: &ReadDesign, progress: &Progress) -> Result<Vec<Vec<Line>>> {
    let mut previews = Vec::new();
    for (_, (_, hints)) in ('1'..='9').zip(&refusal.choices) {
        progress.check()?;
        let unasked = Hints {
            asks: false,
            ..hints.clone()
        };
        previews.push(match read(&unasked) {
            Ok(opened) => preview(&opened.design),
            Err(next) if !next.choices.is_empty() => {
                vec![Line::of("one more question follows", Ink::Faint)]
            }
            Err(fault) => {
                let text = format!("✗ {}", printable(&fault.error.without_mend()));
                Line::wrapped(&text, Ink::Bad, PREVIEW_COLUMNS)
            }
        });
    }
    Ok(previews)
}

/// The first symbols, laid sideways, over their cells.
fn preview(design: &Design) -> Vec<Line> {
    let rows: Vec<&SourceRow> = design.rows.iter().take(PREVIEWED_SYMBOLS).collect();
    let mut titles = vec![counted(design.rows.len(), "symbol")];
    titles.extend(rows.iter().map(|row| visible(&row.symbol)));
    if design.rows.len() > rows.len() {
        titles.push("…".to_owned());
    }
    let mut grid = Grid::new(titles.into_iter().map(|title| (title, Align::Left)));
    let mut push = |name: String, cells: Vec<Option<&str>>| {
        if cells.iter().any(Option::is_some) {
            let cells = cells
                .into_iter()
                .map(|cell| Line::from(printable(cell.unwrap_or_default())));
            grid.push(
                [Line::of(name, Ink::Faint)]
                    .into_iter()
                    .chain(cells)
                    .collect(),
            );
        }
    };
    for (name, column) in [
        ("weight", SourceColumn::Weight),
        ("codeword", SourceColumn::Codeword),
    ] {
        push(
            name.to_owned(),
            rows.iter().map(|row| row.cell(column)).collect(),
        );
    }
    for row in rows.iter().take(PREVIEWED_STATES) {
        let next = (0..rows.len()).map(|to| row.cell(SourceColumn::Next(to)));
        push(format!("after {}", visible(&row.symbol)), next.collect());
    }
    grid.lines(PREVIEW_COLUMNS)
}
