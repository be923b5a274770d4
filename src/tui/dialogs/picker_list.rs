//! The picker's list: the methods under their families' headings, narrowed by a search.

use ratatui::layout::Rect;

use crate::coding_core::methods::Method;
use crate::render::{Ink, Line};
use crate::tui::input::{Hit, Motion};
use crate::tui::widgets::{Canvas, Scroll, TextField, row, rows_of};

#[derive(Default)]
pub(super) struct MethodList {
    /// `None` until the user asks to search.
    pub search: Option<TextField>,
    scroll: Scroll,
}

/// Without case and marks, so that `lz-77` and `shannon fano` are found.
fn plain(text: &str) -> String {
    text.chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

/// Each family where its first method is; the numbers are places in `Method::ALL`.
fn by_family() -> Vec<usize> {
    let group = |place: usize| Method::ALL[place].spec().group();
    let mut places: Vec<usize> = (0..Method::ALL.len()).collect();
    places.sort_by_key(|&place| {
        let is_no_code = Method::ALL[place].spec().is_sampler();
        (
            is_no_code,
            (0..place)
                .find(|&earlier| group(earlier) == group(place))
                .unwrap_or(place),
        )
    });
    places
}

impl MethodList {
    /// All its lines, headings included.
    pub(super) fn full_height() -> usize {
        let places = by_family();
        let groups = places.chunk_by(|&one, &next| {
            Method::ALL[one].spec().group() == Method::ALL[next].spec().group()
        });
        places.len() + groups.count()
    }

    fn typed(&self) -> String {
        self.search
            .as_ref()
            .map(|field| plain(field.text()))
            .unwrap_or_default()
    }

    fn matches(&self) -> Vec<usize> {
        let typed = self.typed();
        let mut places = by_family();
        places.retain(|&place| {
            let spec = Method::ALL[place].spec();
            [spec.name, spec.title, spec.summary]
                .iter()
                .any(|text| plain(text).contains(&typed))
        });
        places
    }

    /// The method of that very name, else one whose name starts so, else the first that is found.
    pub(super) fn best_match(&self) -> Option<usize> {
        let typed = self.typed();
        let distance = |&place: &usize| {
            let name = plain(Method::ALL[place].name());
            [
                name != typed,
                !name.starts_with(&typed),
                !plain(Method::ALL[place].spec().title).contains(&typed),
            ]
        };
        self.matches().into_iter().min_by_key(distance)
    }

    pub(super) fn moved(&self, from: usize, motion: Motion) -> usize {
        let matches = self.matches();
        let at = matches.iter().position(|&place| place == from).unwrap_or(0);
        let to = motion.down_a_list(at, matches.len(), self.scroll.page());
        matches.get(to).copied().unwrap_or(from)
    }

    /// Returns a word on the lines that are out of view.
    pub(super) fn draw(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        chosen: usize,
        line_of: impl Fn(usize) -> Line,
    ) -> String {
        let mut lines: Vec<(Line, Option<usize>)> = Vec::new();
        let mut heading = "";
        for place in self.matches() {
            let group = Method::ALL[place].spec().group();
            if group != heading {
                lines.push((Line::of(format!(" {group}"), Ink::Digit), None));
                heading = group;
            }
            lines.push((line_of(place), Some(place)));
        }
        if lines.is_empty() {
            lines.push((Line::of(" No method has these words.", Ink::Plain), None));
        }
        let focus = lines.iter().position(|&(_, place)| place == Some(chosen));
        // The line above first, so that a family's first method comes with its heading.
        self.scroll.window(
            focus.map(|line| line.saturating_sub(1)),
            lines.len(),
            rows_of(area),
        );
        for (y, index) in self
            .scroll
            .window(focus, lines.len(), rows_of(area))
            .enumerate()
        {
            match lines[index].clone() {
                (line, Some(place)) => canvas.button(row(area, y), line, Hit::Item(place)),
                (line, None) => canvas.line(row(area, y), line),
            }
        }
        self.scroll.hidden()
    }
}
