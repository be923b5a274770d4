//! A page to read.

use ratatui::layout::Rect;

use crate::render::Line;
use crate::tui::input::Input;
use crate::tui::input::commands::Scope;
use crate::tui::model::Model;
use crate::tui::session::{Next, Popup, Session};
use crate::tui::widgets::{Canvas, Scroll};

pub(crate) struct Page {
    title: &'static str,
    widest: usize,
    /// The page, for a given width.
    lines: Box<dyn Fn(usize) -> Vec<Line>>,
    scroll: Scroll,
}

impl Page {
    pub(crate) fn new(
        title: &'static str,
        widest: usize,
        lines: impl Fn(usize) -> Vec<Line> + 'static,
    ) -> Self {
        Self {
            title,
            widest,
            lines: Box::new(lines),
            scroll: Scroll::default(),
        }
    }
}

impl Popup for Page {
    fn scopes(&self) -> &'static [Scope] {
        &[Scope::Reader, Scope::Moving]
    }

    fn feed(&mut self, _: &mut Session, input: Input) -> Next {
        if let Some(motion) = input.motion() {
            self.scroll.slide(motion);
        }
        Next::Stay
    }

    fn draw(&self, _: &Model, canvas: &mut Canvas, area: Rect) {
        canvas.page(area, self.title, self.widest, &self.scroll, &self.lines);
    }
}
