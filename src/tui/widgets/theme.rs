//! How each role looks: the terminal's own foreground and background, with ANSI colours as accents.

use ratatui::style::{Color, Modifier, Style};

use crate::render::Ink;

#[derive(Clone, Copy)]
pub(crate) struct Theme {
    pub has_colour: bool,
    pub is_ascii: bool,
}

impl Theme {
    pub(crate) fn of_user(is_ascii: bool) -> Self {
        Self {
            has_colour: std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()),
            is_ascii,
        }
    }

    pub(crate) fn style(self, ink: Ink) -> Style {
        let (colour, modifier) = match ink {
            Ink::Plain => (Color::Reset, Modifier::empty()),
            Ink::Faint => (Color::Reset, Modifier::DIM),
            Ink::Strong => (Color::Reset, Modifier::BOLD),
            Ink::Lit => (Color::Magenta, Modifier::BOLD),
            Ink::Cursor => (Color::Magenta, Modifier::BOLD | Modifier::REVERSED),
            // Cyan and yellow fade on white, and so does green, which is kept for ticks.
            Ink::Digit => (Color::LightBlue, Modifier::empty()),
            Ink::Bar => (Color::Blue, Modifier::empty()),
            Ink::Good => (Color::Green, Modifier::BOLD),
            Ink::Bad => (Color::Red, Modifier::BOLD),
            Ink::Warning => (Color::Red, Modifier::empty()),
        };
        // With no colour asked for at all, crossterm has none to turn into a full reset.
        let colour = if self.has_colour {
            colour
        } else {
            Color::Reset
        };
        Style::new()
            .fg(colour)
            .remove_modifier(!modifier)
            .add_modifier(modifier)
    }
}
