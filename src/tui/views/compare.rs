//! The Compare view: every method ranked, and the chosen one against a rival.

use ratatui::layout::Rect;

use super::contest;
use super::view::{View, draw_code, usual_scopes};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::analysis::compare::{Comparison, Contest, RankedCode};
use crate::coding_core::base::{Notation, Number};
use crate::coding_core::explain::sentence;
use crate::coding_core::methods::Method;
use crate::export::compare::{Ranking, left_out, rate_bars};
use crate::render::grid::Grid;
use crate::render::{Ink, Line};
use crate::tui::input::commands::{Action, Scope};
use crate::tui::input::{Hit, Input, Motion, ViewName};
use crate::tui::jobs::Task;
use crate::tui::model::{Content, Model, Revision, Shown};
use crate::tui::session::Session;
use crate::tui::widgets::marker;
use crate::tui::widgets::{
    Canvas, Scroll, columns_of, inset, row, rows_of, size, split_columns, split_rows,
};

const LEAST_BAR: usize = 9;
const WIDEST_BAR: usize = 60;
const DETAIL_ROWS: usize = 8;
const MESSAGE_COLUMNS: usize = 22;
const WIDEST_MESSAGE_COLUMNS: usize = 31;
/// So many of the ranking's last columns give way in a narrow view.
const DISPENSABLE: usize = 3;

pub(crate) struct CompareView {
    comparison: Task<Revision, Comparison>,
    contest: Task<(Revision, [Method; 2]), Option<Contest>>,
    /// `None` is the design's own method.
    chosen: Option<Method>,
    rival: Option<Method>,
    ranking: Scroll,
    on_message: Scroll,
    words: Scroll,
}

impl Default for CompareView {
    fn default() -> Self {
        Self {
            comparison: Task::new("comparing"),
            contest: Task::new("comparing"),
            chosen: None,
            rival: None,
            ranking: Scroll::default(),
            on_message: Scroll::default(),
            words: Scroll::default(),
        }
    }
}

impl CompareView {
    /// The ranking, and the place of the chosen entry in it: the best, if that has no place.
    fn chosen(&self, model: &Model) -> Option<(&Comparison, usize)> {
        let comparison = self
            .comparison
            .latest()
            .filter(|ranked| !ranked.entries.is_empty())?;
        let method = self.chosen.unwrap_or(model.design().options.method);
        let place = comparison
            .entries
            .iter()
            .position(|entry| entry.options.method == method);
        Some((comparison, place.unwrap_or(0)))
    }

    /// The chosen entry and its rival: the one asked for, or else the design's own code, or else
    /// the best.
    fn pair(&self, model: &Model) -> Option<[&RankedCode; 2]> {
        let (comparison, place) = self.chosen(model)?;
        let entry = &comparison.entries[place];
        let preferred = self.rival.unwrap_or(model.design().options.method);
        let rivals = comparison.rivals(entry);
        Some([
            entry,
            rivals.min_by_key(|rival| rival.options.method != preferred)?,
        ])
    }

    fn next_rival(&self, model: &Model, motion: Motion) -> Option<Method> {
        let [entry, rival] = self.pair(model)?;
        let rivals = self.comparison.latest()?.rivals(entry);
        let methods: Vec<Method> = rivals.map(|rival| rival.options.method).collect();
        Some(motion.round(&methods, rival.options.method))
    }

    fn adopt(&self, model: &mut Model, entry: &RankedCode) {
        if model.current().is_none() || self.comparison.fresh().is_none() {
            return;
        }
        if entry.options != *model.design().options() {
            model.change("change the method", |design| {
                *design.options_mut() = entry.options.clone()
            });
        }
        model.tell(format!(
            "The design uses {}; view 1 shows it",
            entry.description
        ));
    }

    fn draw_comparison(&self, model: &Model, analysis: &Analysis, canvas: &mut Canvas, area: Rect) {
        let entropy = analysis.metrics().entropy.as_ref();
        let detail = match entropy
            .map(|entropy| sentence!(" = {entropy}", entropy).spell(Notation::Decimals))
        {
            Some(entropy) => format!("bits per symbol, against H{entropy}"),
            None => "no weights, so no rates".to_owned(),
        };
        let Some((comparison, place)) = self.chosen(model) else {
            let inside = inset(canvas.frame(area, "Compare", &detail, true));
            return canvas.paragraph(inside, "Comparing…", Ink::Faint);
        };
        let most_rows = rows_of(area).saturating_sub(DETAIL_ROWS).max(6);
        let (top, bottom) = split_rows(area, most_rows.min(comparison.entries.len() + 3));
        let on_message = Ranking::on_message(comparison);
        let beside = if on_message.is_some() {
            (columns_of(area) / 4).clamp(MESSAGE_COLUMNS, WIDEST_MESSAGE_COLUMNS)
        } else {
            0
        };
        let (top, right) = split_columns(top, columns_of(top).saturating_sub(beside));
        if let Some(ranking) = on_message {
            let method = comparison.entries[place].options.method;
            let chosen = comparison
                .by_message()
                .iter()
                .position(|entry| entry.options.method == method);
            draw_on_message(canvas, right, ranking, chosen, &self.on_message);
        }
        let inside = canvas.frame(top, "In the long run", &detail, true);
        self.draw_ranking(model, canvas, inside, entropy);
        let key = format!("● this design  * has a caveat  {}", self.ranking.hidden());
        canvas.footnote(top, key.trim(), Ink::Faint);
        self.draw_details(
            model,
            canvas,
            bottom,
            comparison,
            &comparison.entries[place],
        );
    }

    fn draw_ranking(
        &self,
        model: &Model,
        canvas: &mut Canvas,
        area: Rect,
        entropy: Option<&Number>,
    ) {
        let Some((comparison, place)) = self.chosen(model) else {
            return;
        };
        let entries = &comparison.entries;
        let room = columns_of(area).saturating_sub(3);
        let shown =
            self.ranking
                .window(Some(place), entries.len(), rows_of(area).saturating_sub(1));
        let ranking = Ranking::in_long_run(comparison);
        let mut grid = Grid::new(ranking.headings);
        for index in shown.clone() {
            let ink = Ink::lit_if(index == place);
            let texts = ranking.rows[index].iter();
            grid.push(texts.map(|text| Line::of(text, ink)).collect());
        }
        for _ in 0..DISPENSABLE {
            if !grid.squeeze(room.saturating_sub(LEAST_BAR + 1)) {
                grid.remove_column(grid.column_count() - 1);
            }
        }
        let bar_cells = room.saturating_sub(grid.width() + 2).min(WIDEST_BAR);
        let bars = rate_bars(comparison, entropy, bar_cells);
        let own_method = model.design().options.method;
        for (y, line) in grid.lines(room).into_iter().enumerate() {
            let index = y.checked_sub(1).map(|offset| shown.start + offset);
            let is_own = index.is_some_and(|index| entries[index].options.method == own_method);
            let dot = if is_own { "● " } else { "  " };
            let start = marker(index == Some(place)).and(dot, Ink::Digit);
            let bar = bars[index.map_or(0, |index| index + 1)].clone();
            canvas.line(
                row(area, y),
                start.then(line).and(" ", Ink::Plain).then(bar),
            );
            if let Some(index) = index {
                canvas.hit(row(area, y), Hit::Item(index));
            }
        }
    }

    fn draw_details(
        &self,
        model: &Model,
        canvas: &mut Canvas,
        area: Rect,
        comparison: &Comparison,
        entry: &RankedCode,
    ) {
        let contest = self
            .pair(model)
            .and(self.contest.fresh())
            .and_then(Option::as_ref);
        let left_columns = columns_of(area) / if contest.is_some() { 2 } else { 1 };
        let (left, right) = split_columns(area, left_columns);
        let spec = entry.options.method.spec();
        let inside = inset(canvas.frame(left, spec.title, &entry.conventions, false));
        let (columns, rows) = size(inside);
        let mut lines = Vec::new();
        if let Some(caveat) = entry.caveat {
            lines.extend(Line::wrapped(
                &format!("* {}", caveat.long_run_note()),
                Ink::Plain,
                columns,
            ));
        }
        if let Some(contest) = contest {
            lines.extend(Line::wrapped(
                &contest.verdict.spell(model.notation()),
                Ink::Strong,
                columns,
            ));
            contest::draw_words(canvas, right, contest, model.notation(), &self.words);
        }
        let summary = Line::wrapped(&format!("{}.", spec.summary), Ink::Plain, columns);
        if lines.len() + summary.len() <= rows {
            lines.splice(0..0, summary);
        }
        lines.extend(left_out_lines(
            comparison,
            columns,
            rows.saturating_sub(lines.len()),
        ));
        canvas.lines(inside, lines);
    }
}

/// The list follows the chosen method.
fn draw_on_message(
    canvas: &mut Canvas,
    area: Rect,
    mut ranking: Ranking,
    chosen: Option<usize>,
    scroll: &Scroll,
) {
    let inside = inset(canvas.frame(area, "On this message", "", false));
    ranking.number_rows();
    let mut grid = Grid::new(ranking.headings);
    for index in scroll.window(
        chosen,
        ranking.rows.len(),
        rows_of(inside).saturating_sub(1),
    ) {
        let ink = Ink::lit_if(Some(index) == chosen);
        grid.push(
            ranking.rows[index]
                .iter()
                .map(|text| Line::of(text, ink))
                .collect(),
        );
    }
    grid.squeeze(columns_of(inside));
    canvas.lines(inside, grid.lines(columns_of(inside)));
    let hidden = scroll.hidden();
    let note = if hidden.is_empty() {
        "tables not counted".to_owned()
    } else {
        format!("no tables {hidden}")
    };
    canvas.footnote(area, &note, Ink::Faint);
}

/// The reasons if there is room for them all, else the names: no sentence stops halfway.
fn left_out_lines(comparison: &Comparison, columns: usize, rows: usize) -> Vec<Line> {
    let wrapped = |text: String| Line::wrapped(&text, Ink::Faint, columns);
    let mut lines: Vec<Line> = left_out(comparison).into_iter().flat_map(wrapped).collect();
    if lines.len() > rows {
        let names: Vec<&str> = comparison
            .left_out
            .iter()
            .map(|(method, _)| method.name())
            .collect();
        lines = wrapped(format!("Left out: {}", names.join(", ")));
    }
    if lines.len() > rows {
        return Vec::new();
    }
    if lines.len() < rows {
        lines.insert(0, Line::default());
    }
    lines
}

impl View for CompareView {
    fn name(&self) -> ViewName {
        ViewName::Compare
    }

    fn scopes(&self, _: &Model) -> Vec<Scope> {
        usual_scopes(Scope::Compare)
    }

    fn refresh(&mut self, model: &Model) {
        let Some(Shown {
            analysis,
            design,
            revision,
            ..
        }) = model.settled()
        else {
            return;
        };
        let current = analysis.clone();
        self.comparison
            .want_gradually(&model.workers, revision, move |progress, partial| {
                Comparison::of(&current, design.options(), progress, &|so_far| {
                    partial(so_far.clone())
                })
            });
        // Beside a large code there is room for only one more at a time.
        let is_large = analysis.is_large();
        if self.comparison.fresh().is_some()
            && (self.comparison.is_done() || !is_large)
            && let Some(pair) = self.pair(model)
        {
            let methods = pair.map(|entry| entry.options.method);
            let options = pair.map(|entry| entry.options.clone());
            if is_large {
                self.contest.forget_unless(&(revision, methods));
            }
            self.contest
                .want(&model.workers, (revision, methods), move |progress| {
                    Contest::of(&analysis, options.each_ref(), progress)
                });
        }
    }

    fn feed(&mut self, session: &mut Session, input: &Input) -> bool {
        let model = &mut session.model;
        let Some((comparison, place)) = self.chosen(model) else {
            return false;
        };
        let entries = &comparison.entries;
        let method_at = |place: usize| entries.get(place).map(|entry| entry.options.method);
        match (input.motion(), input) {
            (Some(motion), _) if motion.is_by_page() => self.words.slide(motion),
            (Some(motion), _) if motion.is_sideways() => {
                self.rival = self.next_rival(model, motion).or(self.rival)
            }
            (Some(motion), _) => {
                self.chosen = method_at(motion.down_a_list(place, entries.len(), 1))
            }
            (_, &Input::Click(Hit::Item(clicked))) if clicked != place => {
                self.chosen = method_at(clicked)
            }
            (_, Input::Do(Action::Accept) | Input::Click(Hit::Item(_))) => {
                self.adopt(model, &entries[place])
            }
            _ => return false,
        }
        true
    }

    fn draw(&self, model: &Model, canvas: &mut Canvas, area: Rect) {
        draw_code(model, canvas, area, "Compare", true, |analysis, canvas| {
            self.draw_comparison(model, analysis, canvas, area)
        });
    }

    fn reset(&mut self) {
        *self = Self::default();
    }

    fn content(&self, _: &Model) -> Content {
        Content::Comparison
    }
}
