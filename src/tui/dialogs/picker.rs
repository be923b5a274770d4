//! Chooses the method and its options. The design follows each move; Enter keeps it and Esc puts it
//! back.

use std::sync::Arc;

use crossterm::event::{KeyCode, KeyEvent};
use ratatui::layout::Rect;

use super::own_code::{self, go_to_method_column};
use super::picker_list::MethodList;
use super::picker_options::{draw_chips, takes_number, turned};
use super::texts;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::text::printable;
use crate::coding_core::base::{Error, Progress, Result};
use crate::coding_core::families::{OptionKind, OptionSpec, OptionValue, Spec, Takes};
use crate::coding_core::methods::{Method, Options};
use crate::coding_core::source::Source;
use crate::design::Design;
use crate::render::{Ink, Line, summary, width};
use crate::tui::input::commands::{Action, Scope};
use crate::tui::input::{Hit, Input};
use crate::tui::model::Model;
use crate::tui::session::{Next, Popup, Session};
use crate::tui::widgets::marker;
use crate::tui::widgets::{
    Canvas, TextField, below_row, columns_of, inset, row, rows_of, split_last_rows, split_rows,
};

/// A larger source has its codewords or lengths filled in on Enter, and not while the user passes
/// by.
const LIVE_ROWS: usize = 4096;
const DETAIL_ROWS: usize = 6;
const NAME_CELLS: usize = 21;
const MOST_DIGITS: usize = 9;
const EDIT: &str = "change the method";

struct Picker {
    options: Options,
    /// The chosen method's place in the list.
    place: usize,
    /// Among the method's options.
    chosen_option: usize,
    /// The digits typed for that option so far.
    typed: String,
    /// The source and the code from when the picker was opened.
    source: Option<Source>,
    before: Option<Arc<Analysis>>,
    /// For each method, why it does not fit the source.
    misfits: Vec<Option<Error>>,
    list: MethodList,
}

pub(crate) fn open(session: &mut Session) {
    let model = &session.model;
    let options = model.design().options().clone();
    let mut picker = Picker {
        place: Method::ALL
            .iter()
            .take_while(|&&method| method != options.method)
            .count(),
        options,
        chosen_option: 0,
        typed: String::new(),
        source: model.current_source().cloned(),
        before: model.analysis(),
        misfits: Vec::new(),
        list: MethodList::default(),
    };
    picker.misfits = Method::ALL
        .iter()
        .map(|&method| picker.fitted(method).err())
        .collect();
    session.open_popup(picker);
}

impl Picker {
    fn fitted(&self, method: Method) -> Result<Options> {
        match &self.source {
            Some(source) => self.options.fitted(method, source),
            None => Ok(self.options.clone().with_method(method)),
        }
    }

    fn spec(&self) -> &'static Spec {
        self.options.method.spec()
    }

    fn misfit(&self) -> Option<&Error> {
        self.misfits[self.place].as_ref()
    }

    fn needs_converting(&self) -> bool {
        let is_markov = self
            .source
            .as_ref()
            .is_some_and(|source| source.chain().is_some());
        is_markov && !self.spec().takes_markov()
    }

    fn option(&self) -> Option<&'static OptionSpec> {
        self.spec().options.get(self.chosen_option).copied()
    }

    /// Whether the method's column is too long to fill in passing.
    fn is_slow(&self, model: &Model) -> bool {
        self.spec().takes == Takes::Unweighted && model.design().rows.len() > LIVE_ROWS
    }

    fn go_to(&mut self, model: &mut Model, place: usize) {
        if place != self.place && place < Method::ALL.len() {
            self.place = place;
            self.options.method = Method::ALL[place];
            self.chosen_option = 0;
            self.preview(model);
        }
    }

    fn preview(&self, model: &mut Model) {
        let mut design = model.history.accepted().clone();
        match self.fitted(self.options.method) {
            Ok(options) if options != *design.options() && !self.is_slow(model) => {
                *design.options_mut() = options;
                design.fill_method_column(self.before.as_deref());
                model.history.preview(design, EDIT);
            }
            _ => model.history.withdraw(),
        }
    }

    fn accept(&self, session: &mut Session) -> Next {
        let fits = self.misfit().is_none();
        if fits && !self.is_slow(&session.model) {
            if own_code::is_being_started(&session.model) {
                own_code::ask_how_to_start(session, EDIT);
            } else {
                session.model.history.accept();
                go_to_method_column(&mut session.model);
            }
            return Next::Close;
        }
        if fits || self.needs_converting() {
            self.accept_as_job(session);
        }
        Next::Stay
    }

    fn accept_as_job(&self, session: &mut Session) {
        let mut options = self.options.clone();
        let source = self.source.clone();
        let before = self.before.clone();
        let change = move |design: &mut Design, _: &Progress| {
            if let Some(source) = &source {
                options = options.fitted(options.method, &source.memoryless())?;
            }
            *design.options_mut() = options;
            if let Some(source) = source.filter(|source| source.chain().is_some()) {
                design.make_memoryless(&source);
            }
            design.fill_method_column(before.as_deref());
            Ok(())
        };
        session.edit_as_job(EDIT, change, go_to_method_column);
    }

    /// Gives the chosen option a value made from its present one.
    fn set(
        &mut self,
        model: &mut Model,
        value: impl FnOnce(&OptionSpec, OptionValue) -> OptionValue,
    ) {
        let Some(option) = self.option() else { return };
        let Ok(options) = self.fitted(self.options.method) else {
            return;
        };
        let value = value(option, options.get(option));
        match self.changed(options, option, &value) {
            Ok(options) => self.options = options,
            Err(error) => model.refuse(&error),
        }
        self.preview(model);
    }

    fn changed(
        &self,
        mut options: Options,
        option: &OptionSpec,
        value: &OptionValue,
    ) -> Result<Options> {
        options.set(option, value)?;
        if let Some(source) = &self.source {
            options.validated(source)?;
        }
        Ok(options)
    }

    /// Returns whether the option now has that value.
    fn take_number(&mut self, model: &mut Model, typed: String) -> bool {
        let number = typed.parse().map_or(OptionValue::Unset, OptionValue::Count);
        self.typed = typed;
        self.set(model, |_, _| number.clone());
        self.option()
            .is_some_and(|option| self.options.get(option) == number)
    }

    fn take_key(&mut self, model: &mut Model, mut typed: String, key: KeyEvent) {
        if let KeyCode::Char(digit @ '0'..='9') = key.code
            && self.option().is_some_and(takes_number)
        {
            if typed.len() >= MOST_DIGITS {
                typed.clear();
            }
            typed.push(digit);
            self.take_number(model, typed);
        }
    }

    fn turn(&mut self, session: &mut Session, step: i64) -> Next {
        let typed = self
            .option()
            .filter(|option| matches!(option.kind, OptionKind::List | OptionKind::Text));
        if let Some(option) = typed
            && self.accept(session) == Next::Close
        {
            // The prompt takes the place of any question on how to start.
            session.model.history.accept();
            match option.kind {
                OptionKind::Text => texts::edit_option(session, option),
                _ => texts::edit_words(session),
            }
            return Next::Close;
        }
        let shown = session.model.analysis();
        self.set(&mut session.model, |option, value| {
            turned(option, value, step, shown.as_deref())
        });
        Next::Stay
    }

    /// Types into the search, and goes to the best match.
    fn search(&mut self, model: &mut Model, edit: impl FnOnce(&mut TextField)) {
        edit(self.list.search.get_or_insert_default());
        if let Some(place) = self.list.best_match() {
            self.go_to(model, place);
        }
    }

    fn method_line(&self, index: usize) -> Line {
        let spec = Method::ALL[index].spec();
        let is_chosen = index == self.place;
        let (usual, remark) = match &self.misfits[index] {
            Some(misfit) => (
                Ink::Faint,
                Line::of(format!("✗ {}", misfit.cause()), Ink::Faint),
            ),
            None => (Ink::Strong, Line::of(spec.summary, Ink::lit_if(is_chosen))),
        };
        let ink = if is_chosen { Ink::Lit } else { usual };
        let name = marker(is_chosen).and(format!(" {}", spec.name), ink);
        name.padded(NAME_CELLS).then(remark)
    }

    fn draw_details(&self, model: &Model, canvas: &mut Canvas, area: Rect) {
        let mut notice = model.notice_lines(columns_of(area));
        if let Some(misfit) = self.misfit() {
            let mut text = format!("✗ {misfit}.");
            if self.needs_converting() {
                text += " Enter converts it: each symbol gets its long-run share.";
            }
            let (top, rest) = split_last_rows(area, notice.len());
            canvas.paragraph(top, &text, Ink::Plain);
            return canvas.lines(rest, notice);
        }
        let previewed = model.design().options();
        let options = if previewed.method == self.options.method {
            previewed
        } else {
            &self.options
        };
        draw_chips(canvas, area, options, self.chosen_option, &self.typed);
        let help = self
            .option()
            .map_or("This method has no options", |option| option.help);
        let chip_rows = if columns_of(area) < 72 { 2 } else { 1 };
        canvas.line(row(area, chip_rows), Line::of(help, Ink::Faint));
        if notice.is_empty() {
            notice.extend(self.figures(model));
        }
        canvas.lines(below_row(area, 3), notice);
    }

    /// The rate and the efficiency; the entropy only where it is all there is.
    fn figures(&self, model: &Model) -> Option<Line> {
        let analysis = &model.current()?.analysis;
        if analysis.options.method != self.options.method {
            return None;
        }
        let facts = summary::headline(analysis, model.notation());
        let mut line = Line::default();
        for fact in facts.iter().skip(facts.len().saturating_sub(2)) {
            line = line.and(format!("{} ", fact.label), Ink::Faint);
            line = line.and(format!("{}   ", fact.text), Ink::Strong);
        }
        Some(line.trimmed())
    }
}

impl Popup for Picker {
    fn scopes(&self) -> &'static [Scope] {
        match self.list.search {
            Some(_) => &[Scope::Search, Scope::Dialog],
            None => &[Scope::Picker, Scope::Dialog, Scope::Moving],
        }
    }

    fn takes_text(&self) -> bool {
        self.list.search.is_some()
    }

    fn feed(&mut self, session: &mut Session, input: Input) -> Next {
        let typed = std::mem::take(&mut self.typed);
        let model = &mut session.model;
        let is_searching = self.list.search.is_some();
        match (input.motion(), input) {
            (_, Input::Do(Action::Find)) => self.list.search = Some(TextField::default()),
            (_, Input::Key(key)) if is_searching => {
                self.search(model, |field| _ = field.press(key))
            }
            (_, Input::Paste(text)) => self.search(model, |field| field.paste(&text)),
            (_, Input::Do(Action::Accept)) if self.list.best_match().is_none() => {}
            (Some(motion), _) if motion.is_sideways() => {
                let options = Vec::from_iter(0..self.spec().options.len());
                self.chosen_option = motion.round(&options, self.chosen_option);
            }
            (Some(motion), _) => self.go_to(model, self.list.moved(self.place, motion)),
            (_, Input::Click(Hit::Item(place))) if place != self.place => self.go_to(model, place),
            // A typed number that was refused is not dropped in silence.
            (_, Input::Do(Action::Accept))
                if !typed.is_empty() && !self.take_number(model, typed.clone()) => {}
            (_, Input::Do(Action::Accept) | Input::Click(Hit::Item(_))) => {
                return self.accept(session);
            }
            (_, Input::Click(Hit::Part(index))) if index != self.chosen_option => {
                self.chosen_option = index
            }
            (_, Input::Do(Action::More) | Input::Click(Hit::Part(_))) => {
                return self.turn(session, 1);
            }
            (_, Input::Do(Action::Less)) => return self.turn(session, -1),
            (_, Input::Do(Action::Reset)) => self.set(model, |_, _| OptionValue::Unset),
            (_, Input::Key(key)) => self.take_key(model, typed, key),
            _ => {}
        }
        Next::Stay
    }

    fn draw(&self, model: &Model, canvas: &mut Canvas, area: Rect) {
        let height = MethodList::full_height() + DETAIL_ROWS;
        let (_, inside) = canvas.dialog(area, (80, height), "Method");
        let (list, details) =
            split_rows(inside, rows_of(inside).saturating_sub(DETAIL_ROWS).max(1));
        let hidden = self
            .list
            .draw(canvas, list, self.place, |place| self.method_line(place));
        let (rule, details) = split_rows(inset(details), 1);
        let search = match &self.list.search {
            Some(field) => Line::of(format!("search: {}▏", printable(field.text())), Ink::Lit),
            None => Line::default(),
        };
        let hidden = if hidden.is_empty() {
            hidden
        } else {
            format!(" {hidden}")
        };
        let dashes = columns_of(rule).saturating_sub(search.width() + width(&hidden));
        canvas.line(rule, search.and("─".repeat(dashes) + &hidden, Ink::Faint));
        self.draw_details(model, canvas, details);
    }

    fn shows_notices(&self) -> bool {
        true
    }

    /// A method that was only passed over is no work.
    fn shows_work(&self) -> bool {
        false
    }
}
