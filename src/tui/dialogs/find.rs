//! Finds a symbol, a block or a word as it is typed.

use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::text::{from_visible, quoted};
use crate::coding_core::base::{Error, ErrorKind, Progress, Result};
use crate::coding_core::families::Meaning;
use crate::tui::model::Model;
use crate::tui::popups::Prompt;
use crate::tui::session::Session;
use crate::tui::widgets::TextField;

pub(crate) fn open(session: &mut Session) {
    let before = session.model.selection;
    let prompt = Prompt::live("Find", TextField::default(), find)
        .hinting("A symbol or a part of one; or a block or word of the code.")
        .on_cancel(move |model| model.select_cell(before.symbol, before.column));
    session.open_popup(prompt);
}

/// The very symbol comes first, then a word of the code, then a symbol that holds the text.
fn find(model: &mut Model, typed: &str) -> Result<()> {
    let column = model.selection.column;
    if let Some(source) = model.current_source()
        && let Some(symbol) = source.alphabet.find_typed(typed)
    {
        model.select_cell(symbol as usize, column);
        return Ok(());
    }
    if let Some(analysis) = model.analysis()
        && let Some(row) = word_row(&analysis, typed)
    {
        model.selection.pick_row(&analysis, row);
        return Ok(());
    }
    let text = from_visible(typed);
    let row = match model.current_source() {
        Some(source) => source
            .alphabet
            .first_holding(&text)
            .map(|symbol| symbol as usize),
        None => model
            .design()
            .rows
            .iter()
            .position(|row| row.symbol.contains(&text)),
    };
    let Some(row) = row else {
        let cause = format!("no symbol holds {}", quoted(typed));
        return Err(Error::new(ErrorKind::Request, cause));
    };
    model.select_cell(row, column);
    Ok(())
}

/// The row that coding the text starts with, if that takes several symbols.
fn word_row(analysis: &Analysis, typed: &str) -> Option<usize> {
    let symbols = analysis.source.alphabet.read(typed).ok()?;
    let coded = analysis
        .code
        .coder()?
        .encode(&symbols, &Progress::default())
        .ok()?;
    let first = coded
        .pieces
        .first()
        .filter(|piece| piece.symbols.len() > 1)?;
    match first.meaning {
        Meaning::Row(row) => Some(row),
        _ => None,
    }
}
