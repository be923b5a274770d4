//! Nested intervals as a vector drawing.

use super::drawing::VectorDrawing;
use super::marks::{BoxMark, Point, Tone};
use super::sizes::{BOX_HEIGHT, LEVEL, LONGEST_LABEL, Space, level_y, text_width};
use crate::coding_core::base::{Notation, Number, PLACES};
use crate::coding_core::explain::{Band, Slice};
use crate::render::line::clip;

const NARROWEST: f64 = 240.0;
const WIDEST: f64 = 620.0;
/// A longer end is written as a decimal.
const LONGEST_END: usize = 17;
/// Between a band and the number at its end.
const END_GAP: f64 = 8.0;
/// What each side takes beyond its longest number.
const SIDE_PADDING: f64 = 12.0;
/// From the centre of a band to that of a label that does not fit in its slice.
const LABEL_RISE: f64 = BOX_HEIGHT - 4.0;

pub(crate) fn draw_bands(bands: &[Band], notation: Notation, space: Space) -> VectorDrawing {
    let mut widest_end = 0;
    for end in bands.iter().flat_map(|band| spelt_ends(band, notation)) {
        widest_end = widest_end.max(text_width(&end));
    }
    let side = widest_end as f64 + SIDE_PADDING;
    let mut drawing = VectorDrawing::default();
    for (index, band) in bands.iter().enumerate() {
        let mut painter = BandPainter {
            drawing: &mut drawing,
            left: side,
            width: (space.width - 2.0 * side).clamp(NARROWEST, WIDEST),
            y: level_y(index),
        };
        painter.whole_band(band, notation);
        for slice in &band.slices {
            painter.slice(slice);
            if slice.lit && index + 1 < bands.len() {
                painter.open_out(slice);
            }
        }
    }
    drawing.cropped()
}

fn spelt_ends(band: &Band, notation: Notation) -> [String; 2] {
    let spelt = |end: &Number| match end.spell(notation, band.places) {
        long if long.len() > LONGEST_END => end.decimal(band.places),
        short => short,
    };
    [&band.low, &band.high].map(spelt)
}

struct BandPainter<'a> {
    drawing: &'a mut VectorDrawing,
    /// The x of the band's low end.
    left: f64,
    width: f64,
    y: f64,
}

impl BandPainter<'_> {
    /// The point that is `share` of the way along the band.
    fn at(&self, share: f64) -> Point {
        Point::new(self.left + self.width * share, self.y)
    }

    fn part(&mut self, from: f64, to: f64, is_filled: bool) {
        self.drawing.add_box(BoxMark {
            centre: self.at((from + to) / 2.0),
            width: self.width * (to - from),
            height: BOX_HEIGHT,
            radius: 0.0,
            fill: if is_filled { Tone::Word } else { Tone::Paper },
            border: Some(Tone::Ink),
        });
    }

    /// The band between its ends. One with no slices is the result, and shows its size.
    fn whole_band(&mut self, band: &Band, notation: Notation) {
        let is_result = band.slices.is_empty();
        self.part(0.0, 1.0, is_result);

        let [low, high] = spelt_ends(band, notation);
        let to_centre = |end: &str| END_GAP + text_width(end) as f64 / 2.0;
        let low_centre = self.at(0.0).moved(-to_centre(&low), 0.0);
        let high_centre = self.at(1.0).moved(to_centre(&high), 0.0);
        self.drawing.add_text(low_centre, &low, Tone::Ink, false);
        self.drawing.add_text(high_centre, &high, Tone::Ink, false);
        if is_result {
            let size = format!("size {}", band.size.spell(notation, PLACES));
            self.drawing.add_text(self.at(0.5), &size, Tone::Ink, false);
        }
    }

    /// A label that does not fit is left out, but the lit slice's stands above it.
    fn slice(&mut self, slice: &Slice) {
        self.part(slice.from, slice.to, slice.lit);
        let middle = self.at((slice.from + slice.to) / 2.0);
        let fits = text_width(&slice.label) as f64 <= self.width * (slice.to - slice.from);
        let centre = if fits {
            middle
        } else if slice.lit {
            middle.moved(0.0, -LABEL_RISE)
        } else {
            return;
        };
        let label = clip(&slice.label, LONGEST_LABEL);
        self.drawing.add_text(centre, &label, Tone::Ink, slice.lit);
    }

    /// Lines from the ends of a slice to those of the next band.
    fn open_out(&mut self, slice: &Slice) {
        for (end, opened) in [(slice.from, 0.0), (slice.to, 1.0)] {
            let from = self.at(end).moved(0.0, BOX_HEIGHT / 2.0);
            let to = self.at(opened).moved(0.0, LEVEL - BOX_HEIGHT / 2.0);
            self.drawing.add_line(from, to, Tone::Faint);
        }
    }
}
