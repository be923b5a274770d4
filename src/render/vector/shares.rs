//! Parts of the unit interval: laid end to end in a bar, or as the steps of a staircase.

use super::drawing::VectorDrawing;
use super::marks::{BoxMark, Point, Tone};
use super::sizes::{BOX_HEIGHT, Space, text_width};
use crate::coding_core::explain::Slice;
use crate::render::line::clip;

const WIDEST: f64 = 520.0;
const STAIRS_HEIGHT: f64 = 200.0;
const TREAD: f64 = 56.0;
const TICK: f64 = 5.0;
/// What the scale's numbers take beside the picture.
const MARGIN: f64 = 40.0;
const LONGEST_NAME: usize = 10;

fn tone(slice: &Slice) -> Tone {
    if slice.lit { Tone::Lit } else { Tone::Ink }
}

pub(super) fn draw_bar(slices: &[Slice], whole: &str, space: Space) -> VectorDrawing {
    let spent = slices.last().map_or(0.0, |slice| slice.to);
    let unit = WIDEST.min(space.width - MARGIN) / spent.max(1.0);
    let mut drawing = VectorDrawing::default();
    let mut add_part = |from: f64, to: f64, fill, border| {
        let centre = Point::new(unit * from.midpoint(to), 0.0);
        drawing.add_box(BoxMark {
            centre,
            width: unit * (to - from),
            height: BOX_HEIGHT,
            radius: 0.0,
            fill,
            border: Some(border),
        });
    };
    add_part(0.0, 1.0, Tone::Paper, Tone::Faint);
    for slice in slices {
        add_part(slice.from, slice.to, Tone::Word, tone(slice));
    }
    for slice in slices {
        let name = clip(&slice.label, LONGEST_NAME);
        let centre = Point::new(unit * slice.from.midpoint(slice.to), 0.0);
        if text_width(&name) as f64 <= unit * (slice.to - slice.from) {
            drawing.add_text(centre, &name, tone(slice), slice.lit);
        } else if slice.lit {
            drawing.add_text(centre.moved(0.0, -BOX_HEIGHT), &name, Tone::Lit, true);
        }
    }
    for (share, text) in [(0.0, "0"), (0.5, whole), (1.0, "1")] {
        drawing.add_text(
            Point::new(unit * share, BOX_HEIGHT),
            text,
            Tone::Faint,
            false,
        );
    }
    drawing.cropped()
}

/// A dot marks the middle of each step.
pub(super) fn draw_stairs(slices: &[Slice], space: Space) -> VectorDrawing {
    let tread = TREAD.min((space.width - MARGIN) / (slices.len() + 1) as f64);
    let at =
        |step: usize, share: f64| Point::new(tread * step as f64, STAIRS_HEIGHT * (1.0 - share));
    let mut drawing = VectorDrawing::default();
    drawing.add_path(
        vec![at(0, 1.0), at(0, 0.0), at(slices.len() + 1, 0.0)],
        Tone::Ink,
    );
    for (share, text) in [(0.0, "0"), (0.5, "0.5"), (1.0, "1")] {
        drawing.add_line(at(0, share), at(0, share).moved(-TICK, 0.0), Tone::Ink);
        drawing.add_text(
            at(0, share).moved(-MARGIN / 2.0, 0.0),
            text,
            Tone::Faint,
            false,
        );
    }
    for (step, slice) in (1..).zip(slices) {
        drawing.add_path(
            vec![
                at(step, slice.from),
                at(step, slice.to),
                at(step + 1, slice.to),
            ],
            tone(slice),
        );
        drawing.add_dot(at(step, slice.from.midpoint(slice.to)), tone(slice));
        let name = clip(&slice.label, (tread as usize / text_width("m")).max(1));
        drawing.add_text(
            at(step, 0.0).moved(0.0, BOX_HEIGHT / 2.0),
            &name,
            tone(slice),
            slice.lit,
        );
    }
    drawing.cropped()
}
