//! Draws a chart: axes, a line per series, a legend, and the cursor.

use super::theme::Theme;
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::symbols::Marker;
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::{Canvas as Dots, Context, Points};

use super::area::{columns_of, part, past_column, row, rows_of, size};
use super::canvas::Canvas;
use crate::coding_core::explain::{Chart, ChartPoint};
use crate::render::axis::Axis;
use crate::render::{Ink, Line, width};
use crate::tui::input::Hit;

/// With more points than this, the first series is a line without marks.
const MARKED_POINTS: usize = 40;

/// How a series is drawn. They differ without colour.
struct Stroke {
    ink: Ink,
    /// For the legend.
    sample: &'static str,
    /// Of the dots along its line, every so-manyth is drawn.
    stride: usize,
}

const STROKES: [Stroke; 3] = [
    Stroke {
        ink: Ink::Digit,
        sample: "●",
        stride: 1,
    },
    Stroke {
        ink: Ink::Warning,
        sample: "⠒⠒⠒",
        stride: 1,
    },
    Stroke {
        ink: Ink::Plain,
        sample: "⠂⠐⠀⠂",
        stride: 3,
    },
];

struct Plot<'a> {
    chart: &'a Chart,
    area: Rect,
    /// Within the axes.
    field: Rect,
    /// The columns left of the upright axis.
    margin: usize,
    along: Axis,
    up: Axis,
}

pub(crate) fn draw(canvas: &mut Canvas, area: Rect, chart: &Chart, cursor: usize) {
    let plot = Plot::new(chart, area);
    draw_legend(canvas, area, chart);
    if plot.field.width < 2 || plot.field.height < 2 {
        return;
    }
    plot.draw_upright_axis(canvas);
    plot.draw_level_axis(canvas);
    let x = plot.along.cell(chart.points[cursor].x);
    let rule = vec![Line::of("┊", Ink::Lit); plot.up.cells];
    canvas.lines(part(plot.field, x, 0, 1, plot.up.cells), rule);
    plot.draw_lines(canvas);
    plot.record_hits(canvas);
    plot.draw_marks(canvas, cursor);
}

/// The first half of an upper bound may run off the top, which leaves the room to the rate.
fn values_in_view(chart: &Chart) -> impl Iterator<Item = f64> {
    chart.points.iter().enumerate().flat_map(|(index, point)| {
        let is_level = point.values.get(2) == chart.points[0].values.get(2) && index > 0;
        let series = if 2 * index < chart.points.len() && !is_level {
            2
        } else {
            usize::MAX
        };
        point.values.iter().take(series).flatten().copied()
    })
}

fn level_axis(chart: &Chart, cells: usize) -> Axis {
    let is_whole = chart.points.iter().all(|point| point.x.fract() == 0.0);
    let digits = chart.x_end.log10().max(0.0) as usize;
    let (label_cells, finest) = if is_whole {
        (digits + 3, 1.0)
    } else {
        (digits + 6, 0.0)
    };
    let xs = chart.points.iter().map(|point| point.x);
    Axis::new(xs.chain([chart.x_end]), cells, cells / label_cells, finest)
}

impl<'a> Plot<'a> {
    fn new(chart: &'a Chart, area: Rect) -> Self {
        let rows = rows_of(area).saturating_sub(4);
        let up = Axis::new(values_in_view(chart), rows, rows / 2, 0.0).rounded_out();
        let margin = up.ticks().map(|(_, label)| label.len()).fold(0, usize::max) + 1;
        let field = part(
            area,
            margin + 2,
            1,
            columns_of(area).saturating_sub(margin + 4),
            rows,
        );
        Self {
            chart,
            area,
            field,
            margin,
            along: level_axis(chart, columns_of(field)),
            up,
        }
    }

    fn draw_upright_axis(&self, canvas: &mut Canvas) {
        let rows = self.up.cells;
        let rule = vec![Line::of("│", Ink::Faint); rows];
        canvas.lines(part(self.area, self.margin, 1, 1, rows), rule);
        let cells = self.margin - 1;
        for (y, label) in self.up.ticks() {
            let tick = Line::of(format!("{label:>cells$} ┤"), Ink::Faint);
            canvas.line(row(self.area, rows - y.min(rows - 1)), tick);
        }
    }

    fn draw_level_axis(&self, canvas: &mut Canvas) {
        let columns = columns_of(self.area);
        let at = |x, below| part(self.area, x, self.up.cells + below, columns, 1);
        let rule = format!("└{}", "─".repeat(columns_of(self.field) + 1));
        canvas.line(at(self.margin, 1), Line::of(rule, Ink::Faint));
        for (cell, label) in self.along.ticks() {
            let x = cell + self.margin + 2;
            canvas.line(at(x, 1), Line::of("┬", Ink::Faint));
            let centred = x.saturating_sub(label.len() / 2);
            let left = centred.min(columns.saturating_sub(label.len()));
            canvas.line(at(left, 2), Line::of(label, Ink::Faint));
        }
        let title = self.chart.x.title();
        let left = (columns + self.margin).saturating_sub(width(title)) / 2;
        canvas.line(at(left, 3), title.into());
    }

    /// All series share one layer of braille dots, so that two lines in one cell both show.
    fn draw_lines(&self, canvas: &mut Canvas) {
        let theme = canvas.theme;
        let paint = |context: &mut Context| {
            for (series, stroke) in STROKES
                .iter()
                .enumerate()
                .take(self.chart.series.len())
                .rev()
            {
                let dots = dots(self.chart, series, [&self.along, &self.up]);
                let coords: Vec<Dot> = dots.into_iter().step_by(stroke.stride).collect();
                let color = theme.style(stroke.ink).fg.unwrap_or_default();
                context.draw(&Points {
                    coords: &coords,
                    color,
                });
            }
        };
        let (columns, rows) = size(self.field);
        Dots::default()
            .marker(Marker::Braille)
            .x_bounds([0.0, (2 * columns - 1) as f64])
            .y_bounds([0.0, (4 * rows - 1) as f64])
            .paint(paint)
            .render(self.field, canvas.buffer);
    }

    /// A click goes to the nearest point.
    fn record_hits(&self, canvas: &mut Canvas) {
        let mut before = None;
        for (index, point) in self.chart.points.iter().enumerate() {
            let x = self.along.cell(point.x);
            let from = before.map_or(0, |before: usize| (before + x).div_ceil(2));
            canvas.hit(past_column(self.field, from), Hit::Item(index));
            before = Some(x);
        }
    }

    fn draw_marks(&self, canvas: &mut Canvas, cursor: usize) {
        let Chart {
            points, current, ..
        } = self.chart;
        let all = if points.len() <= MARKED_POINTS {
            0..points.len()
        } else {
            0..0
        };
        for index in all.chain([cursor]).chain(*current) {
            let Some(value) = points[index].values[0] else {
                continue;
            };
            let (glyph, usual) = if *current == Some(index) {
                ("◆", Ink::Strong)
            } else {
                ("●", Ink::Digit)
            };
            let ink = if index == cursor { Ink::Lit } else { usual };
            let x = self.along.cell(points[index].x);
            let y = (self.up.cells - 1).saturating_sub(self.up.cell(value));
            canvas.line(part(self.field, x, y, 1, 1), Line::of(glyph, ink));
        }
    }
}

/// The chart as lines of text, with the cursor at the design's own point.
pub(crate) fn in_characters(chart: &Chart, columns: u16, rows: u16) -> Vec<String> {
    let area = Rect::new(0, 0, columns, rows);
    let mut buffer = Buffer::empty(area);
    if !chart.points.is_empty() {
        let theme = Theme {
            has_colour: false,
            is_ascii: false,
        };
        draw(
            &mut Canvas::new(&mut buffer, theme),
            area,
            chart,
            chart.current.unwrap_or(0),
        );
    }
    let text = |row: &[Cell]| {
        row.iter()
            .map(Cell::symbol)
            .collect::<String>()
            .trim_end()
            .to_owned()
    };
    buffer.content.chunks(columns.into()).map(text).collect()
}

fn draw_legend(canvas: &mut Canvas, area: Rect, chart: &Chart) {
    let mut strokes = STROKES;
    if chart.points.len() > MARKED_POINTS {
        strokes[0].sample = "⠶⠶⠶";
    }
    let mut legend = Line::default();
    for (&name, stroke) in chart.series.iter().zip(strokes) {
        legend = legend
            .and(format!("  {} ", stroke.sample), stroke.ink)
            .and(name, Ink::Plain);
    }
    if chart.current.is_some() {
        legend = legend
            .and("  ◆ ", Ink::Strong)
            .and("this design", Ink::Plain);
    }
    let left = columns_of(area).saturating_sub(legend.width());
    canvas.line(area, Line::from(chart.y.title()).padded(left).then(legend));
}

/// Across and up. A cell is two dots across and four up.
type Dot = (f64, f64);

/// Straight between neighbouring points.
fn dots(chart: &Chart, series: usize, [along, up]: [&Axis; 2]) -> Vec<Dot> {
    let is_level = |pair: &[ChartPoint]| pair[0].values[series] == pair[1].values[series];
    let is_floor = chart.entropy == Some(series) && chart.points.windows(2).all(is_level);
    let dot = |point: &ChartPoint| {
        let value = point.values[series]?;
        let mut y = 4.0 * up.position(value) + 1.5;
        // A mark stands in the middle of its cell. A level entropy keeps below that, or a rate
        // would seem to beat it.
        if is_floor {
            y = y.min(4.0 * up.cell(value) as f64 + 1.0);
        }
        Some((2.0 * along.position(point.x) + 0.5, y))
    };
    let ends: Vec<Option<Dot>> = chart.points.iter().map(dot).collect();
    let mut dots = Vec::new();
    for pair in ends.windows(2) {
        if let [Some(from), Some(to)] = *pair {
            dots.extend(segment(from, to));
        }
    }
    dots.extend(ends.last().copied().flatten());
    dots
}

/// Without its end.
fn segment((x, y): Dot, (end_x, end_y): Dot) -> impl Iterator<Item = Dot> {
    let run = end_x - x;
    let rise = end_y - y;
    let count = run.abs().max(rise.abs()).ceil().max(1.0);
    (0..count as usize).map(move |step| {
        let share = step as f64 / count;
        (x + share * run, y + share * rise)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::coding_core::explain::{Chart, ChartPoint, Quantity};
    use crate::render::axis::Axis;

    #[test]
    fn the_mark_of_a_rate_is_never_below_a_level_entropy() {
        let axis = Axis {
            low: 0.0,
            high: 1.0,
            cells: 11,
            step: 0.2,
        };
        for entropy in (0..100).map(|percent| f64::from(percent) / 100.0) {
            let point = |x| ChartPoint {
                x,
                name: String::new(),
                values: vec![Some(entropy + 0.001), Some(entropy)],
            };
            let chart = Chart {
                points: vec![point(0.0), point(1.0)],
                ..Chart::of_rate("", Quantity::Bits, 1.0)
            };
            let mark = 4.0 * axis.cell(entropy + 0.001) as f64 + 1.5;
            let line = dots(&chart, 1, [&axis, &axis]);
            assert!(
                line.len() > 2 && line.iter().all(|dot| dot.1 < mark && mark - dot.1 < 5.0),
                "{entropy}"
            );
        }
    }
}
