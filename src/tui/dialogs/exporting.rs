//! Results on their way out: to a file, or to the clipboard.

use std::path::PathBuf;

use super::saving;
use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Error, ErrorKind};
use crate::design::path_label;
use crate::export::Format;
use crate::storage::store;
use crate::tui::model::{Export, Model, Subject, TerminalRequest};
use crate::tui::popups::Prompt;
use crate::tui::session::{Session, finish};

/// Terminals drop longer clipboard requests without a word.
const CLIPBOARD_BYTES: usize = 74_000;

/// What there is to export; a stale result is refused.
pub(crate) fn subject(model: &mut Model) -> Option<Subject> {
    if let Some(shown) = model.current() {
        return Some(Subject {
            shown: shown.clone(),
            notation: model.notation(),
            row: model.selection.row,
        });
    }
    let why = model
        .failure()
        .map_or("it is still being built".to_owned(), Error::to_string);
    let cause = format!("there is no code to export: {why}");
    model.refuse(&Error::new(ErrorKind::Request, cause));
    None
}

pub(crate) fn ask_for_file(session: &mut Session, export: Export) {
    let Some(subject) = subject(&mut session.model) else {
        return;
    };
    let title = format!("Export {} to", export.name());
    let suggestion = saving::suggested_path(&session.model, &export.tag(), export.format);
    session.open_popup(Prompt::path(&title, &suggestion, move |session, path| {
        let path = saving::with_ending(path, export.format);
        Format::validate_ending(&path)?;
        saving::protect(&session.model, &path, false)?;
        let subject = subject.clone();
        saving::after_replacing(session, path, move |session, path| {
            write(session, export, subject, path)
        });
        Ok(())
    }));
}

fn write(session: &mut Session, export: Export, subject: Subject, path: PathBuf) {
    session.start_file_job("exporting", move |progress| {
        export.render(&subject, None, progress, |write| store::write(&path, write))?;
        finish(move |session| session.model.tell(format!("Wrote {}", path_label(&path))))
    });
}

pub(crate) fn copy(session: &mut Session, export: Export) {
    if !export.format.is_text() {
        let error = Error::new(ErrorKind::Request, "a workbook cannot be copied");
        let mend = "Enter writes it to a file, and csv can be copied";
        return session.model.refuse(&error.with_mend(mend));
    }
    let Some(subject) = subject(&mut session.model) else {
        return;
    };
    session.start_file_job("copying", move |progress| {
        let (text, _) = export.head(&subject, None, CLIPBOARD_BYTES + 1, progress)?;
        finish(|session| copy_text(&mut session.model, text))
    });
}

pub(crate) fn copy_text(model: &mut Model, text: String) {
    if text.len() > CLIPBOARD_BYTES {
        let error = Error::new(
            ErrorKind::Request,
            "this is too long for a terminal's clipboard",
        );
        return model.refuse(&error.with_mend("e writes it to a file"));
    }
    let lines = counted(text.lines().count(), "line");
    let caveat = if model.is_under_tmux {
        "tmux needs `set-clipboard on`, or else"
    } else {
        "if your terminal does not take it,"
    };
    model.tell(format!("Copied {lines}; {caveat} e writes a file"));
    model.requests.push(TerminalRequest::Copy(text));
}
