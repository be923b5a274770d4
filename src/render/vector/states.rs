//! A Markov source's states on a circle, with an arrow for each transition.

use std::f64::consts::{PI, TAU};

use super::drawing::VectorDrawing;
use super::marks::{BoxMark, Point, Tone};
use super::sizes::text_width;
use crate::coding_core::base::{Notation, PLACES, Style};
use crate::coding_core::explain::States;
use crate::render::line::clip;

const LONGEST_NAME: usize = 6;
const LEAST_NODE_RADIUS: f64 = 18.0;
const LOOP_RADIUS: f64 = 15.0;
/// How far an arrow bows, so that the one back is apart from it.
const BOW: f64 = 34.0;
/// The straight pieces of a curve.
const PIECES: usize = 24;
/// Labels stand near the start of their arrows, away from the crowded middle.
const LABEL_SHARE: f64 = 0.38;

fn around(centre: Point, radius: f64, angle: f64) -> Point {
    centre.moved(radius * angle.cos(), radius * angle.sin())
}

fn distance(one: Point, other: Point) -> f64 {
    (one.x - other.x).hypot(one.y - other.y)
}

/// A curve from 0 to 1.
type Curve = Box<dyn Fn(f64) -> Point>;

fn bow(from: Point, to: Point) -> Curve {
    let across = (to.y - from.y).atan2(to.x - from.x) - PI / 2.0;
    let pull = around(from.towards(to, 0.5), BOW, across);
    Box::new(move |share| {
        from.towards(pull, share)
            .towards(pull.towards(to, share), share)
    })
}

/// Out of a node in the direction `angle`, and back.
fn own_loop(node: Point, radius: f64, angle: f64) -> Curve {
    let centre = around(node, radius + LOOP_RADIUS / 2.0, angle);
    Box::new(move |share| around(centre, LOOP_RADIUS, angle + PI + TAU * share))
}

pub(super) fn draw_states(states: &States, notation: Notation) -> VectorDrawing {
    let names: Vec<String> = states
        .names
        .iter()
        .map(|name| clip(name, LONGEST_NAME))
        .collect();
    let count = names.len();
    let radius = names
        .iter()
        .map(|name| text_width(name) as f64 / 2.0 + 6.0)
        .fold(LEAST_NODE_RADIUS, f64::max);
    let first_angle = if count == 2 { PI } else { -PI / 2.0 };
    let angle = |state: usize| first_angle + TAU * state as f64 / count as f64;
    let ring = radius + (34.0 * count as f64 - 26.0).max(70.0);
    let centre = |state: usize| around(Point::default(), ring, angle(state));
    let style = Style::of(states.next.iter().flatten().cloned(), notation, PLACES);

    let mut drawing = VectorDrawing::default();
    let mut labels = Vec::new();
    for (from, row) in states.next.iter().enumerate() {
        for (to, probability) in row
            .iter()
            .enumerate()
            .filter(|(_, probability)| !probability.is_zero())
        {
            let text = style.spell_alone(probability);
            let (curve, place) = if from == to {
                let beyond = radius
                    + 1.5 * LOOP_RADIUS
                    + 12.0
                    + angle(from).cos().abs() * text_width(&text) as f64 / 2.0;
                (
                    own_loop(centre(from), radius, angle(from)),
                    around(centre(from), beyond, angle(from)),
                )
            } else {
                let curve = bow(centre(from), centre(to));
                let place = curve(if count > 3 { LABEL_SHARE } else { 0.5 });
                (curve, place)
            };
            let points = (0..=2 * PIECES).map(|piece| curve(piece as f64 / (2 * PIECES) as f64));
            let outside = points.filter(|&point| {
                [from, to]
                    .iter()
                    .all(|&end| distance(point, centre(end)) > radius)
            });
            let tone = if states.lit == Some((from, to)) {
                Tone::Lit
            } else {
                Tone::Ink
            };
            drawing.add_arrow(outside.collect(), tone);
            labels.push((place, text));
        }
    }
    for (state, name) in names.iter().enumerate() {
        drawing.add_box(BoxMark {
            centre: centre(state),
            width: 2.0 * radius,
            height: 2.0 * radius,
            radius,
            fill: Tone::Word,
            border: Some(Tone::Ink),
        });
        drawing.add_text(centre(state), name, Tone::Ink, true);
    }
    for (place, text) in labels {
        drawing.add_label(place, &text, Tone::Digit);
    }
    let drawing = drawing.cropped();
    if style.is_rounded() {
        drawing.with_note("rounded")
    } else {
        drawing
    }
}
