//! Edits the texts of a design: its message, its dictionary, its title and its notes.

use std::sync::Arc;

use crate::coding_core::base::text::{from_visible, quoted, typeable};
use crate::coding_core::base::{Error, ErrorKind, Result};
use crate::coding_core::families::parsing::WORDS;
use crate::coding_core::families::{OptionSpec, OptionValue, Reads};
use crate::design::{Design, word_list};
use crate::tui::model::Model;
use crate::tui::popups::Prompt;
use crate::tui::session::Session;
use crate::tui::widgets::TextField;

/// One of the design's texts.
type Text = fn(&mut Design) -> &mut Arc<str>;

fn preview_text(model: &mut Model, name: &'static str, part: Text, text: String) -> Result<()> {
    model.preview(name, |design| {
        *part(design) = text.into();
        Ok(())
    })
}

pub(crate) fn edit_title(session: &mut Session) {
    edit_text(session, "Title", |design| &mut design.title);
}

pub(crate) fn edit_notes(session: &mut Session) {
    edit_text(session, "Notes", |design| &mut design.notes);
}

fn edit_text(session: &mut Session, title: &str, part: Text) {
    let field = TextField::new(&typeable(part(&mut session.model.design().clone())));
    let prompt = Prompt::live(title, field, move |model, text| {
        preview_text(model, "edit the text", part, from_visible(text))
    });
    session.open_popup(prompt.hinting("It is saved with the design. \\n starts a new line."));
}

/// An option whose value is a text. An empty one unsets it.
pub(crate) fn edit_option(session: &mut Session, option: &'static OptionSpec) {
    let text = match session.model.design().options.get(option) {
        OptionValue::Name(text) => typeable(&text),
        _ => String::new(),
    };
    let preview = move |model: &mut Model, text: &str| {
        let value = match text {
            "" => OptionValue::Unset,
            _ => OptionValue::Name(text.to_owned()),
        };
        let mut options = model.design().options().clone();
        options.set(option, &value)?;
        if let Some(source) = model.results.source() {
            options.validated(source)?;
        }
        model.preview("set the option", |design| {
            design.options_mut().set(option, &value)
        })
    };
    let prompt = Prompt::live(option.name, TextField::selected(&text), preview);
    session.open_popup(prompt.hinting(format!("{}.", option.help)));
}

/// The words of a method that reads some, and otherwise the message.
pub(crate) fn edit_words(session: &mut Session) {
    let design = session.model.design();
    if design.options.method.spec().reads != Reads::Words {
        return edit_message(session);
    }
    let words = match &design.options.words {
        Some(words) => words.clone(),
        None => design
            .rows
            .iter()
            .map(|row| row.symbol.to_string())
            .collect(),
    };
    let field = TextField::new(&word_list::spell(&words));
    let hint = "The words, with commas between them. They are numbered in this order.";
    session.open_popup(Prompt::live("Dictionary", field, preview_words).hinting(hint));
}

fn preview_words(model: &mut Model, text: &str) -> Result<()> {
    let words = word_list::parse(text);
    if words.is_empty() {
        let error = Error::new(ErrorKind::Request, "a dictionary needs a word");
        return Err(error.with_mend("type some, with commas between them"));
    }
    if let Some(source) = model.results.source() {
        for word in &words {
            source
                .alphabet
                .read(word)
                .map_err(|error| error.at(quoted(word)))?;
        }
    }
    let words = OptionValue::List(words);
    model.preview("edit the words", |design| {
        design.options_mut().set(&WORDS.spec, &words)
    })
}

pub(crate) fn edit_message(session: &mut Session) {
    let model = &session.model;
    let drawn = model.analysis().filter(|analysis| analysis.is_drawn);
    let text = match drawn {
        Some(analysis) => analysis
            .source
            .alphabet
            .write(analysis.message.iter().copied()),
        None => model.design().message.to_string(),
    };
    let field = TextField::selected(&typeable(&text));
    let source = model.results.source();
    let is_spaced = source.is_some_and(|source| !source.alphabet.separator().is_empty());
    let spacing = if is_spaced {
        ", with spaces between them"
    } else {
        ""
    };
    let hint = format!(
        "Symbols of the source{spacing}. Typing replaces the text; → keeps it. For other symbols, \
         leave with Esc and press t."
    );
    session.open_popup(
        Prompt::live("Message", field, preview_message)
            .hinting(hint)
            .in_place(),
    );
}

fn preview_message(model: &mut Model, typed: &str) -> Result<()> {
    let text = from_visible(typed);
    if let Some(source) = model.results.source() {
        let spec = model.design().options.method.spec();
        spec.validate_message(source, &source.alphabet.read(&text)?)?;
    }
    preview_text(
        model,
        "edit the message",
        |design| &mut design.message,
        text,
    )
}
