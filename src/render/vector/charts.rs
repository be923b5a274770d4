//! A chart as a vector drawing. Its lines differ without colour: dotted with marks, plain, dashed.

use super::drawing::VectorDrawing;
use super::marks::{BoxMark, Point, Tone};
use super::sizes::text_width;
use crate::coding_core::explain::Chart;
use crate::render::axis::Axis;

const WIDTH: usize = 560;
const HEIGHT: usize = 300;
const TICKS: usize = 6;
const TICK: f64 = 5.0;
const LINE_HEIGHT: f64 = 22.0;
const SAMPLE: f64 = 30.0;
const RING: f64 = 15.0;
/// With more points than this, only some are marked.
const MARKS: usize = 25;
const TONES: [Tone; 3] = [Tone::Lit, Tone::Digit, Tone::Faint];

struct Plot<'a> {
    chart: &'a Chart,
    along: Axis,
    up: Axis,
    drawing: VectorDrawing,
}

pub(crate) fn draw_chart(chart: &Chart) -> VectorDrawing {
    let values = chart
        .points
        .iter()
        .flat_map(|point| point.values.iter().flatten().copied());
    let is_whole = chart.points.iter().all(|point| point.x.fract() == 0.0);
    let xs = chart
        .points
        .iter()
        .map(|point| point.x)
        .chain([chart.x_end]);
    let mut plot = Plot {
        chart,
        along: Axis::new(xs, WIDTH, 2 * TICKS - 2, if is_whole { 1.0 } else { 0.0 }),
        up: Axis::new(values, HEIGHT, TICKS, 0.0).rounded_out(),
        drawing: VectorDrawing::default(),
    };
    plot.add_axes();
    for series in (0..chart.series.len()).rev() {
        plot.add_series(series);
    }
    plot.add_legend();
    plot.drawing.cropped()
}

fn add_ring(drawing: &mut VectorDrawing, centre: Point) {
    drawing.add_box(BoxMark {
        centre,
        width: RING,
        height: RING,
        radius: RING / 2.0,
        fill: Tone::Paper,
        border: Some(Tone::Ink),
    });
    drawing.add_dot(centre, Tone::Lit);
}

impl Plot<'_> {
    fn place(&self, point: usize, series: usize) -> Option<Point> {
        let own = &self.chart.points[point];
        Some(Point::new(
            self.along.position(own.x),
            -self.up.position(own.values[series]?),
        ))
    }

    fn add_axes(&mut self) {
        let corner = Point::new(-LINE_HEIGHT / 2.0, LINE_HEIGHT / 2.0);
        let top = Point::new(corner.x, -(HEIGHT as f64));
        self.drawing.add_path(
            vec![top, corner, Point::new(WIDTH as f64, corner.y)],
            Tone::Ink,
        );
        for (cell, label) in self.along.ticks() {
            let foot = Point::new(cell as f64, corner.y);
            self.drawing
                .add_line(foot, foot.moved(0.0, TICK), Tone::Ink);
            self.drawing.add_text(
                foot.moved(0.0, LINE_HEIGHT - TICK),
                &label,
                Tone::Ink,
                false,
            );
        }
        for (cell, label) in self.up.ticks() {
            let foot = Point::new(corner.x, -(cell as f64));
            self.drawing
                .add_line(foot, foot.moved(-TICK, 0.0), Tone::Ink);
            self.drawing.add_text(
                foot.moved(-TICK - text_width(&label) as f64 / 2.0 - 2.0, 0.0),
                &label,
                Tone::Ink,
                false,
            );
        }
        let below = Point::new(WIDTH as f64 / 2.0, corner.y + 2.0 * LINE_HEIGHT);
        self.drawing
            .add_text(below, self.chart.x.title(), Tone::Ink, false);
        self.drawing.add_text(
            top.moved(0.0, -LINE_HEIGHT),
            self.chart.y.title(),
            Tone::Ink,
            false,
        );
    }

    fn add_series(&mut self, series: usize) {
        let places: Vec<Option<Point>> = (0..self.chart.points.len())
            .map(|point| self.place(point, series))
            .collect();
        for unbroken in places.split(Option::is_none) {
            self.drawing
                .add_path(unbroken.iter().flatten().copied().collect(), TONES[series]);
        }
        if series > 0 {
            return;
        }
        for &place in places
            .iter()
            .step_by(places.len().div_ceil(MARKS).max(1))
            .flatten()
        {
            self.drawing.add_dot(place, Tone::Lit);
        }
        if let Some(own) = self.chart.current.and_then(|point| places[point]) {
            add_ring(&mut self.drawing, own);
        }
    }

    fn add_legend(&mut self) {
        let own = self.chart.current.map(|_| "this design");
        let mut start = Point::new(0.0, 3.7 * LINE_HEIGHT);
        for (index, name) in self.chart.series.iter().copied().chain(own).enumerate() {
            let middle = start.moved(SAMPLE / 2.0, 0.0);
            if index == self.chart.series.len() {
                add_ring(&mut self.drawing, middle);
            } else {
                self.drawing
                    .add_line(start, start.moved(SAMPLE, 0.0), TONES[index]);
            }
            if index == 0 {
                self.drawing.add_dot(middle, Tone::Lit);
            }
            let width = text_width(name) as f64 * 0.8 + LINE_HEIGHT / 2.0;
            self.drawing.add_text(
                start.moved(SAMPLE + width / 2.0, 0.0),
                name,
                Tone::Ink,
                false,
            );
            start.x += SAMPLE + width + LINE_HEIGHT;
        }
    }
}
