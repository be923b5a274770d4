//! Saving, and the questions that keep work from being lost.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::coding_core::base::{Error, ErrorKind, Result};
use crate::design::path_label;
use crate::export::Format;
use crate::storage::Home;
use crate::storage::store::{self, Stamp};
use crate::tui::model::{Model, TerminalRequest};
use crate::tui::popups::{Menu, Prompt, Reply};
use crate::tui::session::{Session, finish};

/// What to go on with once the design is saved.
type Sequel = Arc<dyn Fn(&mut Session) + Send + Sync>;

pub(crate) fn save(session: &mut Session) {
    save_then(session, Arc::new(|_| ()));
}

pub(crate) fn save_as(session: &mut Session) {
    save_as_then(session, Arc::new(|_| ()));
}

/// Runs `then` at once if nothing is unsaved, and otherwise asks first.
pub(crate) fn after_saving(
    session: &mut Session,
    then: impl Fn(&mut Session) + Send + Sync + 'static,
) {
    if session.model.history.is_unsaved() {
        session.open_popup(unsaved_question(&session.model, Arc::new(then)));
    } else {
        then(session);
    }
}

fn unsaved_question(model: &Model, sequel: Sequel) -> Menu {
    let name = model
        .history
        .home()
        .name()
        .unwrap_or("This design".to_owned());
    let without_saving = sequel.clone();
    let replies = vec![
        Reply::new('s', "Save", |session| save_then(session, sequel)).also('y'),
        Reply::new('d', "Discard the edits", move |session| {
            without_saving(session)
        })
        .also('n'),
        Reply::new('c', "Cancel", |_| ()),
    ];
    let question = format!("{name} has unsaved edits. Save them?");
    Menu::new("Unsaved edits", question, replies)
}

/// During a job on a file it stops that. Asked again while its question is open, it quits and
/// leaves the draft.
pub(crate) fn quit(session: &mut Session) {
    if session.file_job.is_some() {
        return session.stop_file_job(true);
    }
    let popup = session.popup.take();
    let model = &mut session.model;
    if popup.as_ref().is_none_or(|popup| popup.shows_work()) {
        model.history.accept();
    } else {
        model.history.withdraw();
    }
    let insists = popup.is_some_and(|popup| popup.is_last_question());
    if !model.history.is_unsaved() || (insists && model.draft_writer.flush()) {
        return model.requests.push(TerminalRequest::Quit);
    }
    if insists {
        model.warn("No recovery draft can be kept; s saves, and d quits without saving");
    }
    let question = unsaved_question(model, Arc::new(quit_without_draft));
    session.open_popup(question.before_quitting());
}

fn quit_without_draft(session: &mut Session) {
    let history = &mut session.model.history;
    history.mark_saved(history.revision(), history.home().clone());
    session.model.requests.push(TerminalRequest::Quit);
}

fn save_then(session: &mut Session, sequel: Sequel) {
    match session.model.history.home().clone() {
        Home::File(path, stamp) if !session.model.folders.holds_preset(&path) => {
            write_design(session, path, Some(stamp), sequel);
        }
        _ => save_as_then(session, sequel),
    }
}

fn save_as_then(session: &mut Session, sequel: Sequel) {
    let suggestion = suggested_path(&session.model, "", Format::Toml);
    let take = move |session: &mut Session, path| {
        save_to(session, with_ending(path, Format::Toml), sequel.clone())
    };
    session.open_popup(Prompt::path("Save as", &suggestion, take));
}

fn save_to(session: &mut Session, path: PathBuf, sequel: Sequel) -> Result<()> {
    protect(&session.model, &path, true)?;
    match session.model.history.home().clone() {
        Home::File(own, stamp) if store::is_same_file(&own, &path) => {
            write_design(session, path, Some(stamp), sequel);
        }
        _ => after_replacing(session, path, |session, path| {
            write_design(session, path, None, sequel)
        }),
    }
    Ok(())
}

/// A new file's name without an ending gets the format's.
pub(crate) fn with_ending(mut path: PathBuf, format: Format) -> PathBuf {
    if path.extension().is_none() && !path.exists() {
        path.set_extension(format.extension());
    }
    path
}

/// Beside the design's own file if it has one, and never that file unless it is a design.
pub(crate) fn suggested_path(model: &Model, tag: &str, format: Format) -> String {
    let home = model.history.home();
    let base = match home.path() {
        Some(path) => path.to_owned(),
        None => home.name().unwrap_or("design".to_owned()).into(),
    };
    let mut path = base.with_extension(format!("{tag}{}", format.extension()));
    if home.protect(&path, format == Format::Toml).is_err() {
        path = base.with_extension(format!("code.{}", format.extension()));
    }
    path.to_string_lossy().into_owned()
}

/// Refuses to write over a preset, or over the data that the design came from.
pub(crate) fn protect(model: &Model, path: &Path, is_design: bool) -> Result<()> {
    if model.folders.holds_preset(path) {
        let cause = format!(
            "{} is a preset, and is never written over",
            path_label(path)
        );
        return Err(Error::new(ErrorKind::Request, cause).with_mend("choose another name"));
    }
    model.history.home().protect(path, is_design)
}

/// Runs `write` at once if there is no such file, and otherwise asks first.
pub(crate) fn after_replacing(
    session: &mut Session,
    path: PathBuf,
    write: impl FnOnce(&mut Session, PathBuf) + 'static,
) {
    if !path.is_file() {
        return write(session, path);
    }
    let question = format!("{} already exists. Replace it?", path_label(&path));
    let replies = vec![
        Reply::new('n', "No, keep it", |_| ()),
        Reply::new('y', "Yes, replace it", |session| write(session, path)),
    ];
    session.open_popup(Menu::new("Replace a file", question, replies));
}

/// `expected` is the file as it was last read or written; if it is no longer so, the user is asked.
fn write_design(session: &mut Session, path: PathBuf, expected: Option<Stamp>, sequel: Sequel) {
    let design = session.model.design().clone();
    let revision = session.model.history.revision();
    let folders = session.model.folders.clone();
    let job = session.start_file_job("saving", move |_| {
        if expected.is_some_and(|stamp| has_changed(&path, stamp)) {
            return finish(|session| ask_about_change_on_disk(session, path, sequel));
        }
        let home = Home::File(path.clone(), store::save(&design, &path)?);
        folders.remember(&home);
        finish(move |session| {
            session.model.history.mark_saved(revision, home);
            session.model.tell(format!("Saved {}", path_label(&path)));
            sequel(session);
        })
    });
    job.can_stop = false;
}

fn has_changed(path: &Path, stamp: Stamp) -> bool {
    path.is_file() && !store::read(path).is_ok_and(|bytes| Stamp::of(&bytes) == stamp)
}

fn ask_about_change_on_disk(session: &mut Session, path: PathBuf, sequel: Sequel) {
    let question = format!(
        "{} has changed on disk since it was opened.",
        path_label(&path)
    );
    let after_renaming = sequel.clone();
    let rename = |session: &mut Session| save_as_then(session, after_renaming);
    let overwrite = |session: &mut Session| write_design(session, path, None, sequel);
    let replies = vec![
        Reply::new('a', "Save under another name", rename),
        Reply::new('o', "Overwrite it", overwrite).also('y'),
        Reply::new('c', "Cancel", |_| ()).also('n'),
    ];
    session.open_popup(Menu::new("Changed on disk", question, replies));
}
