//! From an event to an action, and from an action to a change of state.

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use ratatui::layout::Position;

use super::state::App;
use crate::export::Format;
use crate::tui::dialogs::{
    browser, cell, converting, counting, exporting, formats, measuring, opening, pages, palette,
    picker, saving, texts,
};
use crate::tui::input::commands::Action;
use crate::tui::input::keys::action_of;
use crate::tui::input::{Hit, Input, Motion, ViewName};
use crate::tui::model::TerminalRequest;
use crate::tui::session::Session;

impl App {
    /// Starts the work that the screen needs, takes in what is done, and stops the rest.
    pub(crate) fn refresh(&mut self) {
        while let Some(typed_ahead) = self.session.end_file_job() {
            self.follow_opening();
            for event in typed_ahead {
                self.handle(event);
            }
        }
        self.follow_opening();
        let Session { model, popup, .. } = &mut self.session;
        let has_new_code = model.refresh();
        self.views.refresh(model, has_new_code);
        if let Some(popup) = popup {
            popup.refresh(&model.workers);
        }
        model.workers.shelve_unwanted();
    }

    fn follow_opening(&mut self) {
        if std::mem::take(&mut self.session.model.is_newly_opened) {
            self.views.reset();
        }
    }

    pub(crate) fn handle(&mut self, event: Event) {
        let action = event
            .as_key_event()
            .and_then(|key| action_of(key, &self.scopes()));
        if action.is_none()
            && let Some(file_job) = &mut self.session.file_job
        {
            return file_job.defer(event);
        }
        match event {
            Event::Key(key) => self.press(key),
            // Terminals send a pasted line end as a carriage return.
            Event::Paste(text) => {
                self.feed(Input::Paste(text.replace("\r\n", "\n").replace('\r', "\n")))
            }
            Event::Mouse(mouse) => self.point(mouse),
            _ => {}
        }
        self.refresh();
    }

    fn press(&mut self, mut key: KeyEvent) {
        // Esc and a quick next key arrive as Alt with that key. In a text field it is taken as Alt,
        // since a wrong Esc would throw the typing away.
        let popup = self.session.popup.as_ref();
        let is_typing = popup.map_or(self.view().takes_text(), |popup| popup.takes_text());
        let held = key.modifiers & (KeyModifiers::ALT | KeyModifiers::CONTROL);
        if held == KeyModifiers::ALT && matches!(key.code, KeyCode::Char(_)) && !is_typing {
            self.handle(Event::Key(KeyCode::Esc.into()));
            key.modifiers -= KeyModifiers::ALT;
        }
        self.feed(action_of(key, &self.scopes()).map_or(Input::Key(key), Input::Do));
    }

    fn point(&mut self, mouse: MouseEvent) {
        let wheel = match mouse.kind {
            MouseEventKind::Down(MouseButton::Left) => None,
            MouseEventKind::ScrollUp => Some(Motion::Up),
            MouseEventKind::ScrollDown => Some(Motion::Down),
            MouseEventKind::ScrollLeft => Some(Motion::Left),
            MouseEventKind::ScrollRight => Some(Motion::Right),
            _ => return,
        };
        let place = Position::new(mouse.column, mouse.row);
        let under = self.hits.iter().filter(|(area, _)| area.contains(place));
        let hits: Vec<Hit> = under.map(|&(_, hit)| hit).collect();
        if self.session.popup.is_none()
            && let Some(&Hit::Pane(pane)) = hits.first()
        {
            self.session.model.focus.pane = pane;
        }
        match (wheel, hits.last()) {
            (Some(motion), _) => self.feed(Input::Wheel(motion)),
            (None, Some(&Hit::Do(action))) => self.feed(Input::Do(action)),
            (None, Some(&hit)) => self.feed(Input::Click(hit)),
            (None, None) => {}
        }
    }

    fn feed(&mut self, input: Input) {
        let session = &mut self.session;
        session.model.notice = None;
        match input {
            Input::Do(Action::Suspend) => session.model.requests.push(TerminalRequest::Suspend),
            Input::Do(Action::Quit) => saving::quit(session),
            Input::Do(Action::Back) if session.file_job.is_some() => session.stop_file_job(false),
            _ if session.file_job.is_some() => {}
            _ if session.popup.is_some() => {
                if let Some(action) = session.feed_popup(input) {
                    self.feed(Input::Do(action));
                }
            }
            Input::Do(Action::Back) if session.model.workers.progress().is_some() => {
                session.model.workers.cancel()
            }
            _ => self.feed_view(input),
        }
    }

    /// The view has the first say.
    fn feed_view(&mut self, input: Input) {
        let view = self.views.current_mut(&self.session.model);
        if view.feed(&mut self.session, &input) {
            return;
        }
        match input {
            Input::Do(action) => self.act(action),
            Input::Paste(text) => cell::paste(&mut self.session, text),
            _ => {}
        }
    }

    fn act(&mut self, action: Action) {
        let content = self.view().content(&self.session.model);
        let scopes = self.view_scopes();
        let session = &mut self.session;
        let model = &mut session.model;
        match action {
            Action::Show(view) => self.show(view),
            Action::Back if model.focus.is_zoomed => model.focus.is_zoomed = false,
            Action::Back => model.workers.cancel(),
            Action::Zoom => model.focus.is_zoomed = !model.focus.is_zoomed,
            Action::Notation => model.chosen_notation = Some(model.notation().other()),
            Action::More | Action::Less => model.nudge(action == Action::More),
            Action::Add => model.add_symbol(),
            Action::Delete => model.delete_symbol(),
            Action::RowUp => model.move_row(-1),
            Action::RowDown => model.move_row(1),
            Action::Undo => model.undo(),
            Action::Redo => model.redo(),
            Action::Convert => converting::convert(session),
            Action::EditWords => texts::edit_words(session),
            Action::EditTitle => texts::edit_title(session),
            Action::EditNotes => texts::edit_notes(session),
            Action::PickMethod => picker::open(session),
            Action::New => opening::ask_for_list(session),
            Action::Open => opening::ask_for_file(session),
            Action::FromText => counting::ask_for_text(session),
            Action::Count => counting::ask_for_file(session),
            Action::Presets => browser::open(session),
            Action::Measure => measuring::ask_for_file(session),
            Action::Save => saving::save(session),
            Action::SaveAs => saving::save_as(session),
            Action::Export => formats::open(session, content),
            Action::CopyOut => exporting::copy(session, content.whole().written_as(Format::Text)),
            Action::About => session.open_popup(pages::notes(&session.model)),
            Action::Help => session.open_popup(pages::help(scopes)),
            Action::Palette => palette::open(session, scopes),
            Action::Mouse => self.switch_mouse(),
            Action::Resume => {
                model.workers.resume();
                model.requests.push(TerminalRequest::Redraw);
            }
            _ => {}
        }
    }

    pub(super) fn show(&mut self, view: ViewName) {
        let model = &mut self.session.model;
        // A view's results take about as much memory as the code itself.
        if model.workers.has_large_jobs && view != model.focus.view {
            self.views.reset();
        }
        self.views.current_mut(model).pause();
        model.focus.view = view;
        model.focus.is_zoomed = false;
        self.views.current_mut(model).enter(model);
    }

    fn switch_mouse(&mut self) {
        self.mouse = !self.mouse;
        let model = &mut self.session.model;
        model.requests.push(TerminalRequest::Redraw);
        if self.mouse {
            model.tell("The mouse is on");
        } else {
            model.tell("The mouse is off, so the terminal can select text");
        }
    }
}
