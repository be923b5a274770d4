//! The Message view: a message over its digits, what it costs, and what a changed digit does to it.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use ratatui::layout::Rect;

use super::message_prompts::{
    Draw, Wire, ask_for_tokens_or_tag, digits_prompt, draw_prompt, signs,
};
use super::piece_picture::{PiecePicture, has_room_for_picture};
use super::view::{View, draw_code, usual_scopes};
use crate::coding_core::analysis::exchange::Exchange;
use crate::coding_core::base::text::{counted, grouped};
use crate::coding_core::base::{Progress, Signs, digit_string};
use crate::coding_core::explain::digit_name;
use crate::coding_core::families::Coded;
use crate::render::{Ink, summary};
use crate::tui::dialogs::{exporting, texts};
use crate::tui::input::commands::{Action, Scope};
use crate::tui::input::{Hit, Input, ViewName};
use crate::tui::jobs::Task;
use crate::tui::model::{Model, Revision, Shown};
use crate::tui::session::Session;
use crate::tui::widgets::{
    Canvas, Cursor, Pan, STRIP_ROWS, Strip, columns_of, facts, inset, rows_of, split_rows,
};

pub(crate) struct MessageView {
    exchange: Task<(Revision, usize), Exchange>,
    /// The design that the last exchange is of.
    coded_under: Option<Revision>,
    wire: Rc<RefCell<Wire>>,
    next_draw: Rc<Cell<Draw>>,
    /// The first piece shown of each strip.
    wire_top: Cell<usize>,
    sent_top: Cell<usize>,
    /// Of a strip, as last drawn.
    columns: Cell<usize>,
    pan: Pan,
}

impl Default for MessageView {
    fn default() -> Self {
        Self {
            exchange: Task::new("coding the message"),
            coded_under: None,
            wire: Rc::default(),
            next_draw: Rc::new(Cell::new(Draw::FIRST)),
            wire_top: Cell::new(0),
            sent_top: Cell::new(0),
            columns: Cell::new(1),
            pan: Pan::default(),
        }
    }
}

impl MessageView {
    fn cursor(&self) -> Cursor {
        self.wire.borrow().cursor
    }

    fn set_cursor(&self, cursor: Cursor) {
        self.wire.borrow_mut().cursor = cursor;
    }

    fn has_changed_digits(&self) -> bool {
        self.wire.borrow().changed_digits().is_some()
    }

    /// The changed digits, or else those sent.
    fn digits(&self) -> Vec<u8> {
        match (self.wire.borrow().changed_digits(), self.exchange.latest()) {
            (Some(changed), _) => changed.to_vec(),
            (None, Some(exchange)) => exchange.sent.digits.clone(),
            (None, None) => Vec::new(),
        }
    }

    /// Of what the decoder reads.
    fn strip<'a>(&self, exchange: &'a Exchange) -> Strip<'a> {
        Strip {
            coded: exchange.on_the_wire(),
            alphabet: &exchange.analysis.source.alphabet,
            signs: exchange.analysis.signs(),
            cursor: self.cursor(),
            is_active: true,
            hides_unread: exchange.received.is_some() && exchange.damage.is_none(),
            against: exchange
                .damage
                .as_ref()
                .map(|damage| (&exchange.sent, damage)),
            unfinished: None,
        }
    }

    /// In a larger radix, the digit goes up by one.
    fn flip(&self, model: &mut Model) {
        let mut digits = self.digits();
        let Some(digit) = digits.get_mut(self.cursor().digit) else {
            return model.warn("There is no digit to flip");
        };
        *digit = (*digit + 1) % signs(model).radix as u8;
        self.wire
            .borrow_mut()
            .set_digits(model, Some(digits.into()));
    }

    fn edit_digits(&self, session: &mut Session) {
        let text = match self.exchange.latest() {
            Some(exchange) => spaced_digits(exchange.on_the_wire(), exchange.analysis.signs()),
            None => digit_string(&self.digits()),
        };
        session.open_popup(digits_prompt(&self.wire, &text));
    }

    fn draw_waiting(&self, canvas: &mut Canvas, area: Rect) {
        let inside = inset(canvas.frame(area, "Message", "", true));
        let mend = if self.has_changed_digits() {
            "Esc puts the digits back; D edits them."
        } else {
            "Enter edits the message."
        };
        let text = match self.exchange.error() {
            Some(error) => format!("✗ {error}. {mend}"),
            None => "Coding…".to_owned(),
        };
        canvas.paragraph(inside, &text, Ink::Plain);
    }

    fn draw_exchange(&self, model: &Model, canvas: &mut Canvas, area: Rect, exchange: &Exchange) {
        self.columns.set(columns_of(area).saturating_sub(4));
        let strips = if exchange.damage.is_some() { 2 } else { 1 };
        let height = if has_room_for_picture(model, canvas) {
            let most = (rows_of(area) / 2).max(2 * (STRIP_ROWS + 2) - 1);
            let inside = (most / strips).saturating_sub(2);
            let each = self.strip(exchange).height(self.columns.get(), inside) + 2;
            most.min(each * strips)
        } else {
            rows_of(area) / strips * strips
        };
        let (top, rest) = split_rows(area, height);
        self.draw_strips(canvas, top, exchange);
        let picture = PiecePicture {
            analysis: &exchange.analysis,
            decoding: exchange.decoding.as_ref(),
            coded: exchange.on_the_wire(),
            piece: self.cursor().piece,
            digit: Some(self.cursor().digit),
            pan: &self.pan,
        };
        let figures = picture.draw(canvas, rest, model.notation());
        let title = if exchange.received.is_some() {
            "Cost of the message sent"
        } else {
            "Cost"
        };
        facts::draw(canvas, figures, title, &summary::exchange(exchange));
    }

    /// What was sent stands above what came, if digits were changed in place.
    fn draw_strips(&self, canvas: &mut Canvas, mut area: Rect, exchange: &Exchange) {
        let wire = self.strip(exchange);
        let words = wire.coded.pieces.len();
        let word = words.min(wire.cursor.piece + 1);
        let noun = if exchange.decoding.trace().is_some() {
            "part"
        } else {
            "word"
        };
        let mut footnote = if wire.coded.is_fused && exchange.received.is_none() {
            "these are no codewords: each symbol only stands over its share of the bits".to_owned()
        } else {
            format!("{noun} {} of {}", grouped(word), grouped(words))
        };
        if exchange.damage.is_some() {
            let (top, bottom) = split_rows(area, rows_of(area) / 2);
            let cursor = Cursor::at_digit(&exchange.sent, wire.cursor.digit);
            let sent = Strip {
                coded: &exchange.sent,
                cursor,
                is_active: false,
                against: None,
                ..wire
            };
            let inside = canvas.frame(top, "Sent", &extent(exchange, sent.coded), false);
            sent.draw(canvas, inset(inside), &self.sent_top);
            footnote.insert_str(0, "✗ changed  ~ damaged  ✓ in step again · ");
            area = bottom;
        } else if exchange.received.is_some() {
            footnote.insert_str(0, "g goes to the start, → reads a digit · ");
        }
        let inside = canvas.frame(area, title(exchange), &extent(exchange, wire.coded), true);
        wire.draw(canvas, inset(inside), &self.wire_top);
        canvas.footnote(area, &footnote, Ink::Faint);
    }
}

fn title(exchange: &Exchange) -> &'static str {
    if exchange.damage.is_some() {
        "Received"
    } else if exchange.received.is_some() {
        "Your digits, decoded"
    } else if exchange.is_sample {
        "A sample message"
    } else {
        "Message"
    }
}

fn extent(exchange: &Exchange, coded: &Coded) -> String {
    let symbols = counted(coded.symbols.len(), "symbol");
    let digits = counted(
        coded.digits.len(),
        digit_name(exchange.analysis.options.radix),
    );
    format!("{symbols} in {digits}")
}

/// The digits, with a space between the pieces.
fn spaced_digits(coded: &Coded, signs: Signs) -> String {
    let pieces = coded.pieces.iter().filter(|piece| !piece.digits.is_empty());
    let words: Vec<String> = pieces
        .map(|piece| signs.write(coded.digits_of(piece)))
        .collect();
    words.join(" ")
}

/// These would act on the digits of an earlier design.
fn needs_fresh_digits(input: &Input) -> bool {
    matches!(
        input,
        Input::Do(Action::Toggle | Action::EditDigits | Action::CopyOut) | Input::Click(_)
    )
}

impl View for MessageView {
    fn name(&self) -> ViewName {
        ViewName::Message
    }

    fn scopes(&self, _: &Model) -> Vec<Scope> {
        usual_scopes(Scope::Message)
    }

    fn refresh(&mut self, model: &Model) {
        let Some(Shown {
            analysis, revision, ..
        }) = model.settled()
        else {
            return;
        };
        let mut wire = self.wire.borrow_mut();
        wire.follow(revision);
        let digits = wire.changed_digits();
        let length = wire.typed_length;
        let job =
            move |progress: &Progress| Exchange::of(analysis, digits.as_deref(), length, progress);
        if self
            .exchange
            .want(&model.workers, (revision, wire.changes), job)
            && let Some(exchange) = self.exchange.latest()
        {
            self.coded_under = Some(revision);
            wire.cursor = Cursor::at_digit(exchange.on_the_wire(), wire.cursor.digit);
        }
    }

    fn feed(&mut self, session: &mut Session, input: &Input) -> bool {
        let model = &mut session.model;
        let is_behind =
            self.coded_under != model.results.shown.as_ref().map(|shown| shown.revision);
        match (input, self.exchange.latest()) {
            (_, Some(_)) if is_behind && needs_fresh_digits(input) => {}
            (&(Input::Do(Action::Move(motion)) | Input::Wheel(motion)), Some(exchange)) => {
                self.set_cursor(self.strip(exchange).moved(motion, self.columns.get()));
            }
            (&Input::Click(Hit::Part(digit)), Some(exchange)) if digit != self.cursor().digit => {
                self.set_cursor(Cursor::at_digit(exchange.on_the_wire(), digit));
            }
            (Input::Do(Action::Toggle) | Input::Click(Hit::Part(_)), _) => self.flip(model),
            (Input::Do(Action::Back), _) if self.has_changed_digits() => {
                self.wire.borrow_mut().set_digits(model, None)
            }
            (Input::Do(Action::Accept), _) => texts::edit_message(session),
            (Input::Paste(text), _) => {
                texts::edit_message(session);
                session.paste_and_accept(text);
            }
            (Input::Do(Action::EditDigits), _) => self.edit_digits(session),
            (Input::Do(Action::DecodeTag), _) => ask_for_tokens_or_tag(session, &self.wire),
            (Input::Do(Action::Draw), _) => self.next_draw.get().make(model, &self.next_draw),
            (Input::Do(Action::DrawWithSeed), _) => {
                session.open_popup(draw_prompt(self.next_draw.clone()))
            }
            (Input::Do(Action::CopyOut), Some(exchange)) => {
                let signs = exchange.analysis.signs();
                exporting::copy_text(model, signs.write(&exchange.on_the_wire().digits));
            }
            _ => return false,
        }
        true
    }

    fn draw(&self, model: &Model, canvas: &mut Canvas, area: Rect) {
        draw_code(
            model,
            canvas,
            area,
            "Message",
            true,
            |_, canvas| match self.exchange.latest() {
                Some(exchange) => self.draw_exchange(model, canvas, area, exchange),
                None => self.draw_waiting(canvas, area),
            },
        );
    }

    fn reset(&mut self) {
        *self = Self::default();
    }
}
