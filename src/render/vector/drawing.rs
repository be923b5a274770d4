//! A vector drawing, and the ways to put several together.

use super::marks::{BOLD_CHARACTER, BoxMark, LineMark, Mark, Point, TextMark, Tone};
use super::sizes::{FONT, Space};
use crate::render::cells::wrap;

/// Between the parts of a figure.
const GAP: f64 = 36.0;
/// Between a figure and a line of its caption.
const LEADING: f64 = 8.0;
const HEADING_FONT: f64 = 18.0;
/// A caption may be this wide under a narrower figure.
const CAPTION_WIDTH: f64 = 720.0;
const DOT: f64 = 7.0;
const ARROW_LENGTH: f64 = 9.0;
const ARROW_SPREAD: f64 = 4.0;

/// Once it is `cropped`, it starts at the origin and its size is that of its marks.
#[derive(Default)]
pub(crate) struct VectorDrawing {
    pub width: f64,
    pub height: f64,
    /// In the order of painting.
    pub marks: Vec<Mark>,
}

impl VectorDrawing {
    pub(super) fn add_line(&mut self, from: Point, to: Point, tone: Tone) {
        self.add_path(vec![from, to], tone);
    }

    pub(super) fn add_path(&mut self, points: Vec<Point>, tone: Tone) {
        if points.len() > 1 {
            self.marks.push(Mark::Line(LineMark { points, tone }));
        }
    }

    /// A path with a head at its end.
    pub(super) fn add_arrow(&mut self, points: Vec<Point>, tone: Tone) {
        if let [.., before, tip] = points[..] {
            let length = (tip.x - before.x).hypot(tip.y - before.y).max(f64::EPSILON);
            let base = tip.towards(before, ARROW_LENGTH / length);
            let (right, down) = (
                (before.y - tip.y) / length * ARROW_SPREAD,
                (tip.x - before.x) / length * ARROW_SPREAD,
            );
            self.add_path(
                vec![base.moved(right, down), tip, base.moved(-right, -down)],
                tone,
            );
        }
        self.add_path(points, tone);
    }

    pub(super) fn add_box(&mut self, mark: BoxMark) {
        self.marks.push(Mark::Box(mark));
    }

    pub(super) fn add_dot(&mut self, centre: Point, fill: Tone) {
        self.add_box(BoxMark {
            centre,
            width: DOT,
            height: DOT,
            radius: DOT / 2.0,
            fill,
            border: None,
        });
    }

    pub(super) fn add_text(&mut self, centre: Point, text: &str, tone: Tone, is_bold: bool) {
        if !text.is_empty() {
            self.marks
                .push(Mark::Text(TextMark::new(centre, text, tone, is_bold)));
        }
    }

    /// A text that hides the lines behind it.
    pub(super) fn add_label(&mut self, centre: Point, text: &str, tone: Tone) {
        self.add_box(TextMark::new(centre, text, tone, false).backing());
        self.add_text(centre, text, tone, false);
    }

    pub(super) fn cropped(mut self) -> Self {
        let points: Vec<Point> = self.marks.iter().flat_map(Mark::extent).collect();
        let least = |of: fn(&Point) -> f64| points.iter().map(of).reduce(f64::min).unwrap_or(0.0);
        let (left, top) = (least(|point| point.x), least(|point| point.y));
        self.width = -least(|point| -point.x) - left;
        self.height = -least(|point| -point.y) - top;
        for mark in &mut self.marks {
            mark.shift(-left, -top);
        }
        self
    }

    pub(crate) fn fits(&self, space: Space) -> bool {
        self.width <= space.width && self.height <= space.height
    }

    /// Grows to hold `part` with its top left corner at `corner`.
    fn add_part(&mut self, part: Self, corner: Point) {
        self.width = self.width.max(corner.x + part.width);
        self.height = self.height.max(corner.y + part.height);
        for mut mark in part.marks {
            mark.shift(corner.x, corner.y);
            self.marks.push(mark);
        }
    }

    /// From left to right, going on in a new row past `width`.
    pub(crate) fn in_rows(parts: impl IntoIterator<Item = Self>, width: f64) -> Self {
        let mut drawing = Self::default();
        let mut corner = Point::default();
        for part in parts {
            if corner.x > 0.0 && corner.x + part.width > width {
                corner = Point::new(0.0, drawing.height + GAP);
            }
            let right = corner.x + part.width;
            drawing.add_part(part, corner);
            corner.x = right + GAP;
        }
        drawing
    }

    /// Under the title of a whole figure.
    pub(crate) fn with_heading(self, heading: &str) -> Self {
        self.caption(heading, Tone::Ink, HEADING_FONT, true)
            .above(self, 2.0 * LEADING)
    }

    /// Under the title of one part of a figure.
    pub(crate) fn with_title(self, title: &str) -> Self {
        self.caption(title, Tone::Ink, FONT, true)
            .above(self, LEADING)
    }

    pub(crate) fn with_note(self, note: &str) -> Self {
        let caption = self.caption(note, Tone::Faint, FONT, false);
        self.above(caption, LEADING)
    }

    pub(crate) fn with_margins(self, margin: f64) -> Self {
        let mut framed = Self::default();
        framed.add_part(self, Point::new(margin, margin));
        framed.width += margin;
        framed.height += margin;
        framed
    }

    fn caption(&self, text: &str, tone: Tone, font: f64, is_bold: bool) -> Self {
        let characters = self.width.max(CAPTION_WIDTH) / (BOLD_CHARACTER * font);
        let mut caption = Self::default();
        for (row, line) in wrap(text, characters as usize).iter().enumerate() {
            let centre = Point::new(0.0, 1.3 * font * row as f64);
            caption.marks.push(Mark::Text(TextMark {
                font,
                ..TextMark::new(centre, line, tone, is_bold)
            }));
        }
        caption.cropped()
    }

    /// Both centred.
    fn above(self, below: Self, gap: f64) -> Self {
        let width = self.width.max(below.width);
        let upper_corner = Point::new((width - self.width) / 2.0, 0.0);
        let lower_corner = Point::new((width - below.width) / 2.0, self.height + gap);
        let mut drawing = Self::default();
        drawing.add_part(self, upper_corner);
        drawing.add_part(below, lower_corner);
        drawing
    }
}
