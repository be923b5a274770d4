//! The prompts of the Message view, and what they share with it.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use crate::coding_core::base::limits::TRACED_SYMBOLS;
use crate::coding_core::base::text::{counted, grouped};
use crate::coding_core::base::{Error, ErrorKind, Result, Signs};
use crate::coding_core::source::sampling;
use crate::tui::dialogs::explaining;
use crate::tui::model::{Model, Revision};
use crate::tui::popups::Prompt;
use crate::tui::session::{Session, finish};
use crate::tui::widgets::{Cursor, TextField};

/// The digits on their way to the decoder.
#[derive(Default)]
pub(crate) struct Wire {
    /// The digits in place of those sent, and the design that they were changed under.
    changed: Option<(Revision, Arc<[u8]>)>,
    /// The length of the message that typed tokens stand for.
    pub typed_length: Option<usize>,
    /// Counts the changes.
    pub changes: usize,
    pub cursor: Cursor,
}

impl Wire {
    pub(crate) fn changed_digits(&self) -> Option<Arc<[u8]>> {
        self.changed.as_ref().map(|(_, digits)| digits.clone())
    }

    /// `None` puts the sent digits back.
    pub(crate) fn set_digits(&mut self, model: &Model, digits: Option<Arc<[u8]>>) {
        let revision = model.results.shown.as_ref().map(|shown| shown.revision);
        self.changed = revision.zip(digits);
        self.typed_length = self.typed_length.filter(|_| self.changed.is_some());
        self.changes += 1;
    }

    /// Changed digits mean nothing under another design.
    pub(crate) fn follow(&mut self, revision: Revision) {
        if self
            .changed
            .take_if(|(under, _)| *under != revision)
            .is_some()
        {
            self.typed_length = None;
        }
    }
}

pub(crate) fn signs(model: &Model) -> Signs {
    let analysis = model.results.analysis();
    analysis.map_or(Signs::plain(2), |analysis| analysis.signs())
}

pub(crate) fn digits_prompt(wire: &Rc<RefCell<Wire>>, text: &str) -> Prompt {
    let before = wire.borrow().changed_digits();
    let for_typing = wire.clone();
    let for_cancelling = wire.clone();
    let read = move |model: &mut Model, text: &str| {
        let digits = signs(model).read(text)?;
        let mut wire = for_typing.borrow_mut();
        wire.cursor.digit = digits.len();
        wire.set_digits(model, Some(digits.into()));
        Ok(())
    };
    let hint = "They are decoded as you type, and spaces are skipped. Typing replaces the text; → \
                keeps it.";
    Prompt::live("Digits", TextField::selected(text), read)
        .hinting(hint)
        .on_cancel(move |model| for_cancelling.borrow_mut().set_digits(model, before))
}

pub(crate) fn ask_for_tokens_or_tag(session: &mut Session, wire: &Rc<RefCell<Wire>>) {
    let analysis = session.model.analysis();
    let Some(example) = analysis.and_then(|analysis| analysis.code.trace()?.token_example()) else {
        return ask_for_tag(session);
    };
    let wire = wire.clone();
    let read = move |model: &mut Model, text: &str| {
        let Some(analysis) = model.analysis() else {
            return Ok(());
        };
        let typed = analysis.read_tokens(text)?;
        let mut wire = wire.borrow_mut();
        wire.cursor.digit = typed.digits.len();
        wire.typed_length = Some(typed.length);
        wire.set_digits(model, Some(typed.digits.into()));
        Ok(())
    };
    let prompt = Prompt::on_enter("Decode tokens", TextField::default(), read);
    session.open_popup(prompt.hinting(format!("As a book prints them, such as {example}.")));
}

fn ask_for_tag(session: &mut Session) {
    let hint = "A number below 1, and how many symbols it holds, as in 0.6321 4. The method must \
                be arithmetic.";
    session.open_popup(Prompt::acting("Decode a tag", decode_tag).hinting(hint));
}

fn decode_tag(session: &mut Session, text: &str) -> Result<()> {
    let parts: Vec<&str> = text
        .split([' ', ','])
        .filter(|part| !part.is_empty())
        .collect();
    let (Some(analysis), [tag, length]) = (session.model.analysis(), parts.as_slice()) else {
        return Err(Error::new(
            ErrorKind::Request,
            "type the tag and the length, such as 0.6321 4",
        ));
    };
    let length = length.parse().map_err(|_| {
        Error::new(
            ErrorKind::Request,
            "the length is a whole number, such as 4",
        )
    })?;
    let tag = (*tag).to_owned();
    session.start_file_job("decoding", move |progress| {
        let decoded = analysis.decode_tag(&tag, length, progress)?;
        finish(|session| explaining::show(session, "The tag, decoded".to_owned(), decoded.working))
    });
    Ok(())
}

/// A message to draw from the source.
#[derive(Clone, Copy)]
pub(crate) struct Draw {
    length: usize,
    seed: u64,
}

impl Draw {
    pub(crate) const FIRST: Self = Self {
        length: 24,
        seed: 1,
    };

    /// Makes it the design's message, and sets `next` to the one after.
    pub(crate) fn make(self, model: &mut Model, next: &Cell<Self>) {
        let Self { length, seed } = self;
        let Some(source) = model.current_source() else {
            return;
        };
        next.set(Self {
            length,
            seed: seed.wrapping_add(1),
        });
        let message = source.alphabet.write(sampling::draw(source, length, seed));
        model.change("draw a message", |design| design.message = message.into());
        let symbols = counted(length, "symbol");
        model.tell(format!("Drew {symbols} with seed {seed}; R sets both"));
    }

    /// A length, and a seed in place of this one's.
    fn retyped(self, text: &str) -> Result<Self> {
        let parts = text.split([' ', ',']).filter(|part| !part.is_empty());
        let numbers: Option<Vec<u64>> = parts.map(|part| part.parse().ok()).collect();
        let (length, seed) = match numbers.as_deref() {
            Some(&[length]) => (length, self.seed),
            Some(&[length, seed]) => (length, seed),
            _ => {
                return Err(Error::new(
                    ErrorKind::Request,
                    "type two whole numbers, such as 100 7",
                ));
            }
        };
        if !(1..=TRACED_SYMBOLS as u64).contains(&length) {
            let error = Error::new(ErrorKind::Request, format!("the length cannot be {length}"));
            return Err(error.with_mend(format!("use 1 to {}", grouped(TRACED_SYMBOLS))));
        }
        Ok(Self {
            length: length as usize,
            seed,
        })
    }
}

pub(crate) fn draw_prompt(next: Rc<Cell<Draw>>) -> Prompt {
    let offered = next.get();
    let field = TextField::selected(&format!("{} {}", offered.length, offered.seed));
    let read = move |model: &mut Model, text: &str| {
        offered.retyped(text)?.make(model, &next);
        Ok(())
    };
    let hint = "Its length, and a seed. The same seed draws the same message.";
    Prompt::on_enter("Draw a message", field, read).hinting(hint)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_length_of_typed_tokens_goes_with_their_digits() {
        let mut wire = Wire {
            changed: Some((1, Arc::from([1, 0]))),
            typed_length: Some(4),
            ..Wire::default()
        };
        wire.follow(1);
        assert_eq!(wire.typed_length, Some(4));
        wire.follow(2);
        assert_eq!(wire.typed_length, None);
    }
}
