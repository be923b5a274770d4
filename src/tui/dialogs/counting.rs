//! A new design from the counts of a typed text or of a file.

use std::path::PathBuf;

use super::opening::preview_new;
use super::saving::after_saving;
use crate::coding_core::base::text::from_visible;
use crate::coding_core::base::{Progress, Result};
use crate::coding_core::methods::Options;
use crate::design::count::{Unit, count_text};
use crate::storage::{count_file, store};
use crate::tui::model::Model;
use crate::tui::popups::{Menu, Prompt, Reply};
use crate::tui::session::{Session, finish};

#[derive(Clone, Copy)]
struct Way {
    key: char,
    name: &'static str,
    unit: Unit,
    in_context: bool,
}

const OF_BYTES: [Way; 2] = [
    Way::plain('b', "bytes", Unit::Bytes),
    Way::in_context('B', "bytes, each after the one before", Unit::Bytes),
];

const OF_TEXT: [Way; 4] = [
    Way::plain('c', "characters", Unit::Chars),
    Way::plain('w', "words", Unit::Words),
    Way::in_context('C', "characters, each after the one before", Unit::Chars),
    Way::in_context('W', "words, each after the one before", Unit::Words),
];

impl Way {
    const fn plain(key: char, name: &'static str, unit: Unit) -> Self {
        Self {
            key,
            name,
            unit,
            in_context: false,
        }
    }

    const fn in_context(key: char, name: &'static str, unit: Unit) -> Self {
        Self {
            key,
            name,
            unit,
            in_context: true,
        }
    }
}

pub(crate) fn ask_for_text(session: &mut Session) {
    after_saving(session, |session| {
        let modes = OF_TEXT.map(|way| way.name).into();
        let prompt = Prompt::with_modes("Count a text", modes, preview_counts);
        let hint = "Type or paste a text. Its counts are the weights, and it is the message.";
        session.open_popup(prompt.hinting(hint));
    });
}

fn preview_counts(model: &mut Model, text: &str, mode: usize) -> Result<()> {
    let way = OF_TEXT[mode];
    let mut design = count_text(&from_visible(text), way.unit, way.in_context)?;
    // Whoever studies a way to code messages wants it for the new one too.
    let before = model.history.accepted().options();
    if before.method.spec().draws_message
        && let Ok(options) = design
            .source(&Progress::default())
            .and_then(|source| before.fitted(before.method, &source))
    {
        design.options_mut().clone_from(&Options {
            preload: None,
            ..options
        });
    }
    preview_new(model, design);
    Ok(())
}

pub(crate) fn ask_for_file(session: &mut Session) {
    after_saving(session, |session| {
        session.open_popup(Prompt::path("Count a file", "", ask_for_way))
    });
}

fn ask_for_way(session: &mut Session, path: PathBuf) -> Result<()> {
    store::check_exists(&path)?;
    let mut replies = Vec::new();
    for way in OF_BYTES.into_iter().chain(OF_TEXT) {
        let path = path.clone();
        replies.push(Reply::new(way.key, way.name, move |session| {
            count(session, path, way)
        }));
    }
    session.open_popup(Menu::new("Count a file", "What is one symbol?", replies));
    Ok(())
}

fn count(session: &mut Session, path: PathBuf, way: Way) {
    session.start_file_job("counting", move |progress| {
        let opened = count_file(&path, way.unit, way.in_context, None, progress)?;
        finish(|session| session.model.open(opened, true))
    });
}
