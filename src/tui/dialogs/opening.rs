//! The ways to another design from a typed list, a paste or a file.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::readings::{ReadDesign, asking, read_or_ask};
use super::saving::after_saving;
use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Progress, Result};
use crate::coding_core::methods::Options;
use crate::design::table::{Hints, Refusal, read_typed};
use crate::design::{Design, Reading, read_content};
use crate::storage::{Home, Opened, open};
use crate::tui::model::Model;
use crate::tui::popups::Prompt;
use crate::tui::session::Session;
use crate::tui::widgets::TextField;

pub(crate) fn preview_new(model: &mut Model, design: Design) {
    model
        .history
        .preview_other(design.into(), false, "start a new design");
    model.welcome_design();
}

pub(crate) fn ask_for_list(session: &mut Session) {
    let hint = "All the weights on one line: 0.4 0.3 0.2 0.1, or 1/2 1/4 1/4, or a=5 b=2 c=1. A \
                table can be pasted.";
    after_saving(session, move |session| {
        let prompt = Prompt::live("New design", TextField::default(), preview_list);
        session.open_popup(
            prompt
                .hinting(hint)
                .on_table(open_table)
                .before_accepting(ask_about_list),
        );
    });
}

const LIST: &str = "the list";

/// A list that reads in several ways is shown in the first.
fn preview_list(model: &mut Model, text: &str) -> Result<()> {
    let reading = match read_typed(text, LIST, &asking()) {
        Err(Refusal { error, choices }) if !choices.is_empty() => {
            if let Ok(first) = read_typed(text, LIST, &choices[0].1) {
                preview_new(model, first.design);
            }
            model.warn(format!("{}. Enter asks which", error.without_mend()));
            return Ok(());
        }
        outcome => outcome?,
    };
    reading.design.source(&Progress::default())?;
    preview_new(model, reading.design);
    if !reading.notes.is_empty() {
        model.warn(reading.notes.join(". "));
    }
    Ok(())
}

fn ask_about_list(session: &mut Session, text: &str) {
    let outcome = read_typed(text, LIST, &asking());
    if outcome.is_err_and(|refusal| !refusal.choices.is_empty()) {
        let text = text.to_owned();
        let read: ReadDesign = Arc::new(move |hints| Ok(read_typed(&text, LIST, hints)?.into()));
        read_or_ask(session, read, asking(), |model, opened| {
            model.open(opened, false)
        });
    }
}

pub(crate) fn ask_for_file(session: &mut Session) {
    after_saving(session, |session| {
        let take = |session: &mut Session, path| {
            open_file(session, path);
            Ok(())
        };
        session.open_popup(Prompt::path("Open a design, a table or a preset", "", take));
    });
}

pub(crate) fn open_file(session: &mut Session, path: PathBuf) {
    let folders = session.model.folders.clone();
    let read: ReadDesign = Arc::new(move |hints| {
        let opened = open::named(&path, hints, &folders)?;
        folders.remember(&opened.home);
        Ok(opened)
    });
    read_or_ask(session, read, asking(), |model, opened| {
        model.open(opened, true)
    });
}

fn open_table(session: &mut Session, text: String) {
    read_paste(session, text, |model, opened| model.open(opened, false));
}

pub(crate) fn paste_source(session: &mut Session, text: String) {
    read_paste(session, text, replace_source);
}

fn read_paste(session: &mut Session, text: String, take: fn(&mut Model, Opened)) {
    let read: ReadDesign = Arc::new(move |hints| list_or_table(&text, hints));
    read_or_ask(session, read, asking(), take);
}

fn list_or_table(text: &str, hints: &Hints) -> Result<Opened, Refusal> {
    let label = "the paste";
    let is_sound = |reading: &Reading| reading.design.source(&Progress::default()).is_ok();
    // One line is first of all a list, but may yet be a table's row, with its decimal commas.
    if !text.trim().contains('\n') {
        match read_typed(text, label, hints) {
            Ok(reading) if is_sound(&reading) => return Ok(reading.into()),
            Err(question) if !question.choices.is_empty() => return Err(question),
            _ => {}
        }
    }
    let opened = Opened::from(read_content(text.into(), Path::new(label), hints)?);
    match opened.design.source(&Progress::default()) {
        Ok(_) => Ok(opened),
        Err(error) => Err(opened.design.locate(error).into()),
    }
}

/// A design with a file of its own keeps all but its rows; any other gives way, title and all.
fn replace_source(model: &mut Model, mut pasted: Opened) {
    let own = model.design().options();
    let fits_any_weights = own.method.spec().is_symbol_code() && !own.method.spec().is_users_own();
    if fits_any_weights && *pasted.design.options() == Options::default() {
        *pasted.design.options_mut() = Options {
            block: 1,
            max_length: None,
            ..own.clone()
        };
    }
    let mut parts = vec![counted(pasted.design.rows.len(), "symbol")];
    parts.extend_from_slice(&pasted.notes);
    if let Home::File(..) = model.history.home() {
        model.change("paste a table", |design| design.take_source(pasted.design));
    } else {
        model.open(pasted, false);
    }
    model.tell(format!("Pasted {}. u undoes it", parts.join("; ")));
}
