//! The Charts view: one sweep at a time, with a cursor that reads it.

use ratatui::layout::Rect;

use super::view::{View, draw_code, usual_scopes};
use crate::coding_core::analysis::charts::Topic;
use crate::coding_core::explain::{Chart, ChartPoint};
use crate::render::{Ink, Line};
use crate::tui::input::commands::{Action, Scope};
use crate::tui::input::{Hit, Input, Motion, ViewName};
use crate::tui::jobs::Task;
use crate::tui::model::{Content, Model, Revision, Shown};
use crate::tui::session::Session;
use crate::tui::widgets::{Canvas, columns_of, inset, part, plot, split_last_rows, split_rows};

/// The points that a page key moves by.
const PAGE: usize = 10;

pub(crate) struct ChartsView {
    chart: Task<(Revision, Topic), (Topic, Chart)>,
    /// `None` goes by the method.
    topic: Option<Topic>,
    /// `None` stays at the current design.
    cursor: Option<usize>,
}

impl Default for ChartsView {
    fn default() -> Self {
        Self {
            chart: Task::new("sweeping"),
            topic: None,
            cursor: None,
        }
    }
}

impl ChartsView {
    fn topic(&self, model: &Model) -> Topic {
        self.topic
            .unwrap_or_else(|| Topic::for_method(model.design().options.method))
    }

    fn switch_to(&mut self, topic: Option<Topic>) {
        self.topic = topic;
        self.cursor = None;
    }

    /// The chart of the chosen topic, and the point under the cursor.
    fn chart(&self, model: &Model) -> Option<(&Chart, usize)> {
        let (_, chart) = self
            .chart
            .latest()
            .filter(|(topic, _)| *topic == self.topic(model))?;
        let last = chart.points.len().checked_sub(1)?;
        let cursor = self.cursor.or(chart.current).unwrap_or(0);
        Some((chart, cursor.min(last)))
    }

    fn adopt(&mut self, model: &mut Model, point: &ChartPoint) {
        let topic = self.topic(model);
        let options = topic.adopt(point.x, model.design().options());
        let Some((options, source)) = options.zip(model.results.source().cloned()) else {
            return model.warn("This chart has no setting to adopt");
        };
        self.topic = Some(topic);
        let is_adopted = model.edit("change the method", |design| {
            options.validated(&source)?;
            *design.options_mut() = options;
            Ok(())
        });
        if is_adopted {
            model.tell(format!("The design has {}; view 1 shows it", point.name));
        }
    }

    fn draw_chart(&self, model: &Model, canvas: &mut Canvas, area: Rect) {
        let drawn = self.chart(model);
        let title = drawn.map_or("", |(chart, _)| &chart.title);
        let (tabs, rest) = split_rows(inset(canvas.frame(area, "Charts", title, true)), 1);
        draw_tabs(canvas, tabs, self.topic(model));
        let Some((chart, cursor)) = drawn else {
            return canvas.paragraph(rest, &self.chart.status("Sweeping…"), Ink::Faint);
        };
        let (field, below) = split_last_rows(rest, 2);
        plot::draw(canvas, field, chart, cursor);
        canvas.lines(below, readout(chart, cursor, columns_of(rest)));
        canvas.footnote(area, &chart.note, Ink::Plain);
    }
}

fn draw_tabs(canvas: &mut Canvas, area: Rect, chosen: Topic) {
    let mut x = 0;
    for (index, topic) in Topic::all().into_iter().enumerate() {
        let name = topic.name();
        let tab = if topic == chosen {
            Line::of(format!("[{name}]"), Ink::Lit)
        } else {
            format!(" {name} ").into()
        };
        let place = part(area, x, 0, tab.width(), 1);
        x += tab.width() + 1;
        canvas.button(place, tab, Hit::Part(index));
    }
}

fn spelt(value: f64) -> String {
    if value.fract() == 0.0 {
        format!("{value}")
    } else {
        format!("≈{value:.4}")
    }
}

/// The values under the cursor, on as many lines as they need.
fn readout(chart: &Chart, cursor: usize, columns: usize) -> Vec<Line> {
    let point = &chart.points[cursor];
    let mut parts = Vec::new();
    for (name, value) in chart.series.iter().zip(&point.values) {
        let value = value.map_or("none".to_owned(), spelt);
        parts.push(Line::of(format!("{name} "), Ink::Faint).and(value, Ink::Strong));
    }
    if let Some(excess) = chart.excess(cursor).filter(|&excess| excess > 0.0) {
        let percent = Line::of(format!("≈{:.2} %", 100.0 * excess), Ink::Strong);
        parts.push(percent.and(" above the entropy", Ink::Faint));
    }
    let mut lines = Vec::new();
    let mut line = Line::of(format!("▸ {}", point.name), Ink::Lit);
    for part in parts {
        if line.width() + 2 + part.width() > columns {
            lines.push(std::mem::take(&mut line));
        }
        line = line.and("  ", Ink::Plain).then(part);
    }
    lines.push(line);
    lines
}

impl View for ChartsView {
    fn name(&self) -> ViewName {
        ViewName::Charts
    }

    fn scopes(&self, _: &Model) -> Vec<Scope> {
        usual_scopes(Scope::Charts)
    }

    fn refresh(&mut self, model: &Model) {
        let Some(Shown {
            analysis, revision, ..
        }) = model.settled()
        else {
            return;
        };
        let topic = self.topic(model);
        self.chart.want_gradually(
            &model.workers,
            (revision, topic),
            move |progress, partial| {
                let show = |so_far: &Chart| partial((topic, so_far.clone()));
                Ok((topic, topic.chart(&analysis, progress, &show)?))
            },
        );
    }

    fn feed(&mut self, session: &mut Session, input: &Input) -> bool {
        let model = &mut session.model;
        match (input.motion(), input, self.chart(model)) {
            (Some(motion @ (Motion::Up | Motion::Down)), ..) => {
                self.switch_to(Some(motion.round(&Topic::all(), self.topic(model))));
            }
            (_, &Input::Click(Hit::Part(index)), _) => {
                self.switch_to(Topic::all().get(index).copied())
            }
            (Some(motion), _, Some((chart, at))) => {
                self.cursor = Some(motion.turned().down_a_list(at, chart.points.len(), PAGE));
            }
            (_, &Input::Click(Hit::Item(point)), _) => self.cursor = Some(point),
            (_, Input::Do(Action::Accept), Some((chart, at))) => {
                let point = chart.points[at].clone();
                self.adopt(model, &point);
            }
            _ => return false,
        }
        true
    }

    fn draw(&self, model: &Model, canvas: &mut Canvas, area: Rect) {
        draw_code(model, canvas, area, "Charts", true, |_, canvas| {
            self.draw_chart(model, canvas, area)
        });
    }

    fn content(&self, model: &Model) -> Content {
        Content::Chart(self.topic(model))
    }

    fn reset(&mut self) {
        *self = Self::default();
    }
}
