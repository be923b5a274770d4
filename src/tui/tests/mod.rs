//! The explorer, driven by events and read from its frames.

mod editing;
mod files;
mod keys_page;
mod monkey;
mod practising;
mod screens;
mod views;

use std::time::Duration;

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::app::App;
use super::input::keys::NAMED_KEYS;
use super::jobs::Workers;
use super::model::Model;
use super::widgets::Theme;
use crate::coding_core::methods::Method;
use crate::design::table::Hints;
use crate::render::width;
use crate::storage::folders::Folders;
use crate::storage::{Opened, open};

struct Explorer {
    app: App,
    size: (u16, u16),
}

/// By its name in the command table.
fn key(name: &str) -> Option<KeyEvent> {
    if let Some(rest) = name.strip_prefix("Alt-") {
        let code = key(rest).map_or(KeyCode::Char(rest.chars().next()?), |key| key.code);
        return Some(KeyEvent::new(code, KeyModifiers::ALT));
    }
    if let Some(letter) = name.strip_prefix("Ctrl-") {
        let letter = letter.chars().next()?.to_ascii_lowercase();
        return Some(KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL));
    }
    if let Some((code, _)) = NAMED_KEYS.into_iter().find(|&(_, own)| own == name) {
        return Some(code.into());
    }
    let number = name.strip_prefix('F')?.parse().ok()?;
    Some(KeyCode::F(number).into())
}

fn mouse(kind: MouseEventKind, (column, row): (u16, u16)) -> Event {
    Event::Mouse(MouseEvent {
        kind,
        column,
        row,
        modifiers: KeyModifiers::NONE,
    })
}

impl Explorer {
    fn with(opened: Opened, folders: Folders) -> Self {
        let mut workers = Workers::new(|| ());
        workers.fixed_wait = Some(Duration::MAX);
        let mut app = App::new(
            opened,
            folders,
            Theme {
                has_colour: true,
                is_ascii: false,
            },
            workers,
        );
        app.refresh();
        Self {
            app,
            size: (80, 24),
        }
    }

    /// A preset or a file, with no home folder.
    fn on(name: impl AsRef<std::path::Path>) -> Self {
        Self::with(
            open::named(name.as_ref(), &Hints::default(), &Folders::default()).unwrap(),
            Folders::default(),
        )
    }

    fn model(&self) -> &Model {
        &self.app.session.model
    }

    fn model_mut(&mut self) -> &mut Model {
        &mut self.app.session.model
    }

    fn sized(mut self, columns: u16, rows: u16) -> Self {
        self.size = (columns, rows);
        self
    }

    /// Each word is a key's name, or else is typed. `m:fano` picks that method.
    fn keys(&mut self, words: &str) -> &mut Self {
        for word in words.split_whitespace() {
            match (key(word), word.strip_prefix("m:")) {
                (Some(key), _) => self.send(Event::Key(key)),
                (None, Some(method)) => self.pick(method),
                (None, None) => self.typing(word),
            };
        }
        self
    }

    /// Opens the picker, and moves to the method of this name.
    fn pick(&mut self, name: &str) -> &mut Self {
        let marked = format!("▸ {name} ");
        self.keys("m g");
        for _ in Method::ALL {
            if !self.screen().contains(&marked) {
                self.keys("↓");
            }
        }
        self.shows(&marked)
    }

    fn typing(&mut self, text: &str) -> &mut Self {
        for letter in text.chars() {
            self.app.handle(Event::Key(KeyCode::Char(letter).into()));
        }
        self
    }

    fn send(&mut self, event: Event) -> &mut Self {
        self.frame();
        self.app.handle(event);
        self
    }

    fn paste(&mut self, text: &str) -> &mut Self {
        self.send(Event::Paste(text.to_owned()))
    }

    /// Where `text` first shows.
    fn place_of(&mut self, text: &str) -> (u16, u16) {
        let screen = self.screen();
        let found = screen
            .lines()
            .zip(0..)
            .find_map(|(line, y)| Some((width(&line[..line.find(text)?]) as u16, y)));
        found.unwrap_or_else(|| panic!("no {text:?} in\n{screen}"))
    }

    fn click(&mut self, text: &str) -> &mut Self {
        let place = self.place_of(text);
        self.send(mouse(MouseEventKind::Down(MouseButton::Left), place))
    }

    fn frame(&mut self) -> Buffer {
        let mut buffer = Buffer::empty(Rect::new(0, 0, self.size.0, self.size.1));
        self.app.draw(&mut buffer);
        buffer
    }

    fn screen(&mut self) -> String {
        let buffer = self.frame();
        let line = |y| {
            let mut text = String::new();
            for x in 0..self.size.0 {
                // A wide glyph covers the next cell too.
                if width(&text) <= x.into() {
                    text += buffer[(x, y)].symbol();
                }
            }
            text.trim_end().to_owned() + "\n"
        };
        (0..self.size.1).map(line).collect()
    }

    /// Runs of spaces and borders count as one space.
    #[track_caller]
    fn shows(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        let bare = screen.replace(['│', '┃', '┗'], " ");
        let words: Vec<&str> = bare.split_whitespace().collect();
        assert!(words.join(" ").contains(text), "no {text:?} in\n{screen}");
        self
    }

    /// As `symbol=weight` pairs.
    fn source(&self) -> String {
        let rows = self
            .model()
            .design()
            .rows
            .iter()
            .map(|row| format!("{}={}", row.symbol, row.weight.as_deref().unwrap_or("")));
        rows.collect::<Vec<_>>().join(" ")
    }

    fn codewords(&self) -> String {
        self.model()
            .analysis()
            .unwrap()
            .rows()
            .filter_map(|row| row.codeword)
            .collect::<Vec<_>>()
            .join(" ")
    }
}
