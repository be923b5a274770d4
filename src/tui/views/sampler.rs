//! The Message view of a method that samples: flip coins, and watch the frequencies and the mean
//! settle.

use std::cell::Cell;
use std::sync::Arc;

use ratatui::layout::Rect;

use super::piece_picture::{PiecePicture, has_room_for_picture};
use super::view::{View, draw_code, usual_scopes};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::Number;
use crate::coding_core::base::limits::MESSAGE_SYMBOLS;
use crate::coding_core::base::text::{counted, grouped};
use crate::coding_core::families::Tally;
use crate::coding_core::source::Source;
use crate::render::grid::{Align, Grid};
use crate::render::{Ink, Line, bar, summary};
use crate::tui::input::commands::{Action, Scope};
use crate::tui::input::{Input, ViewName};
use crate::tui::jobs::Task;
use crate::tui::model::{Model, Revision, Shown};
use crate::tui::session::Session;
use crate::tui::widgets::{
    Canvas, Cursor, Pan, STRIP_ROWS, Scroll, Strip, facts, inset, size, split_rows,
};

const MANY: usize = 1000;
/// The columns of the table, without its bars.
const TABLE_CELLS: usize = 29;

pub(crate) struct SamplerView {
    tally: Task<(Revision, usize, u64), (Arc<Analysis>, Tally)>,
    flips: usize,
    seed: u64,
    /// The first piece shown.
    top: Cell<usize>,
    table: Scroll,
    pan: Pan,
}

impl Default for SamplerView {
    fn default() -> Self {
        Self {
            tally: Task::new("flipping coins"),
            flips: 0,
            seed: 1,
            top: Cell::new(0),
            table: Scroll::default(),
            pan: Pan::default(),
        }
    }
}

impl SamplerView {
    fn flip(&mut self, count: usize) {
        self.flips = MESSAGE_SYMBOLS.min(self.flips + count);
    }

    fn draw_flips(&self, model: &Model, canvas: &mut Canvas, area: Rect) {
        let (top, mut rest) = split_rows(area, STRIP_ROWS + 2);
        let detail = format!("{}, seed {}", counted(self.flips, "flip"), self.seed);
        let inside = inset(canvas.frame(top, "Coin flips", &detail, true));
        let Some((analysis, tally)) = self.tally.latest() else {
            return canvas.paragraph(inside, &self.tally.status("Flipping…"), Ink::Faint);
        };
        let coded = &tally.coded;
        if coded.pieces.is_empty() {
            let text = "Space flips a coin, and X a thousand. The flips walk down the tree; a leaf \
                        is a draw.";
            canvas.paragraph(inside, text, Ink::Plain);
        }
        let cursor = Cursor::at_digit(coded, usize::MAX);
        let strip = Strip {
            signs: analysis.signs(),
            hides_unread: false,
            coded,
            alphabet: &analysis.source.alphabet,
            cursor,
            is_active: false,
            against: None,
            unfinished: Some("…"),
        };
        strip.draw(canvas, inside, &self.top);
        if has_room_for_picture(model, canvas) {
            let picture = PiecePicture {
                decoding: analysis.code.as_ref(),
                digit: None,
                analysis,
                coded,
                piece: cursor.piece,
                pan: &self.pan,
            };
            rest = picture.draw(canvas, rest, model.notation());
        }
        let figures = summary::tally(analysis, tally, model.notation());
        let table = facts::draw(canvas, rest, "Draws", &figures);
        canvas.lines(table, self.table_lines(&analysis.source, tally, table));
        canvas.footnote(rest, &self.table.hidden(), Ink::Faint);
    }

    fn table_lines(&self, source: &Source, tally: &Tally, area: Rect) -> Vec<Line> {
        let (columns, rows) = size(area);
        let mut grid = Grid::new([
            ("symbol", Align::Left),
            ("drawn", Align::Right),
            ("share", Align::Right),
            ("p", Align::Right),
            ("", Align::Left),
        ]);
        let draws = Number::int(tally.coded.symbols.len());
        for symbol in self
            .table
            .window(None, tally.counts.len(), rows.saturating_sub(1))
        {
            let count = tally.counts[symbol];
            let (text, share) = match Number::int(count).over(&draws) {
                Some(share) => (share.rounded_to(3), share.value()),
                None => ("–".to_owned(), 0.0),
            };
            grid.push(vec![
                source.alphabet.label(symbol as u32).into(),
                grouped(count).into(),
                Line::of(text, Ink::Strong),
                source
                    .weights(None)
                    .probability(symbol)
                    .rounded_to(3)
                    .into(),
                Line::of(bar(share, columns.saturating_sub(TABLE_CELLS)), Ink::Bar),
            ]);
        }
        grid.squeeze(columns);
        grid.lines(columns)
    }
}

impl View for SamplerView {
    fn name(&self) -> ViewName {
        ViewName::Message
    }

    fn suits(&self, model: &Model) -> bool {
        let analysis = model.results.analysis();
        analysis.is_some_and(|analysis| analysis.code.sampler().is_some())
    }

    fn scopes(&self, _: &Model) -> Vec<Scope> {
        usual_scopes(Scope::Sampler)
    }

    fn refresh(&mut self, model: &Model) {
        let Some(Shown {
            analysis, revision, ..
        }) = model.settled()
        else {
            return;
        };
        let Self { flips, seed, .. } = *self;
        self.tally
            .want(&model.workers, (revision, flips, seed), move |progress| {
                let tally =
                    Tally::of(analysis.decoder()?, &analysis.source, flips, seed, progress)?;
                Ok((analysis, tally))
            });
    }

    fn feed(&mut self, _: &mut Session, input: &Input) -> bool {
        match (input.motion(), input) {
            (Some(motion), _) => self.table.slide(motion),
            (_, Input::Do(Action::Toggle)) => self.flip(1),
            (_, Input::Do(Action::FlipMany)) => self.flip(MANY),
            (_, Input::Do(Action::Draw)) => {
                self.flips = 0;
                self.seed += 1;
            }
            _ => return false,
        }
        true
    }

    fn draw(&self, model: &Model, canvas: &mut Canvas, area: Rect) {
        draw_code(model, canvas, area, "Message", true, |_, canvas| {
            self.draw_flips(model, canvas, area)
        });
    }

    fn reset(&mut self) {
        *self = Self::default();
    }
}
