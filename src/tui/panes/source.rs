//! The Source pane: the design's rows as typed, with their probabilities.

use ratatui::layout::Rect;

use super::sheet::Sheet;
use super::{message_lines, shares};
use crate::coding_core::base::text::{counted, printable};
use crate::coding_core::families::Reads;
use crate::design::{Design, word_list};
use crate::render::{Ink, Line, wrap};
use crate::tui::dialogs::cell;
use crate::tui::input::commands::Action;
use crate::tui::input::{Hit, Input, PaneName};
use crate::tui::model::Model;
use crate::tui::session::Session;
use crate::tui::widgets::marker;
use crate::tui::widgets::{
    Canvas, Pan, below_row, columns_of, inset, past_column, prose, row, size, split_last_rows,
};

/// More than a line holds.
const SHOWN_WORDS: usize = 100;
const SHOWN_CHARACTERS: usize = 200;
const LEAST_NOTE_ROWS: usize = 2;

#[derive(Default)]
pub(crate) struct SourcePane {
    pan: Pan,
}

impl SourcePane {
    pub(crate) fn feed(&mut self, session: &mut Session, input: &Input) -> bool {
        let model = &mut session.model;
        let own_row = model.selection.symbol;
        let own_column = model.selection.column;
        match (input.motion(), input) {
            (Some(motion), _) if motion.is_sideways() => {
                let columns = model.design().columns().len();
                model.select_cell(own_row, motion.turned().down_a_list(own_column, columns, 1));
            }
            (Some(motion), _) => {
                let rows = model.design().rows.len();
                model.select_cell(
                    motion.down_a_list(own_row, rows, self.pan.down.page()),
                    own_column,
                );
            }
            (_, &Input::Click(Hit::Cell { row, column })) => {
                model.select_cell(row, column);
                if row == own_row && column == own_column {
                    cell::open(session);
                }
            }
            _ => return false,
        }
        true
    }

    pub(crate) fn draw(&self, model: &Model, canvas: &mut Canvas, area: Rect) {
        let design = model.design();
        let mut detail = counted(design.rows.len(), "symbol");
        if design.is_markov() {
            detail += ", Markov";
        }
        let has_focus = model.focus.pane == PaneName::Source;
        let inside = canvas.frame(area, "Source", &detail, has_focus);
        let columns = columns_of(inset(inside));
        let coded = model
            .current()
            .and_then(|shown| message_lines::of(&shown.analysis, model.selection.row, columns));
        let typed = coded.unwrap_or_else(|| Vec::from_iter(typed_line(design)));
        let (table, below) = split_last_rows(inside, typed.len());
        let sheet = Sheet::of(model, &self.pan, table);
        for (y, index) in (1..).zip(sheet.rows.clone()) {
            let hit = Hit::Cell {
                row: index,
                column: model.selection.column,
            };
            canvas.button(row(table, y), marker(index == model.selection.symbol), hit);
        }
        let used = sheet.draw(model, canvas, table);
        let sideways = self.pan.across.hidden_sideways();
        if sideways.is_empty() {
            shares::draw(
                model,
                canvas,
                inset(past_column(table, used)),
                sheet.rows.clone(),
            );
        }
        if !typed.is_empty() {
            canvas.lines(inset(below), typed);
            if design.options.method.spec().reads == Reads::Message {
                canvas.message = row(past_column(inset(below), message_lines::LABEL_CELLS), 0);
            }
            canvas.hit(below, Hit::Do(Action::EditWords));
        }
        let spare = inset(below_row(table, sheet.rows.len() + 2));
        let has_notes_unseen = !design.notes.is_empty() && size(spare).1 < LEAST_NOTE_ROWS;
        draw_notes(design, canvas, spare);
        let notes = if has_notes_unseen { "i notes" } else { "" };
        let hidden = format!("{notes}  {sideways}").trim().to_owned();
        let hidden = format!("{hidden}  {}", self.pan.down.hidden());
        canvas.footnote(area, hidden.trim(), Ink::Faint);
    }
}

/// What the method needs typed besides the rows.
fn typed_line(design: &Design) -> Option<Line> {
    let (label, text) = match (design.options.method.spec().reads, &design.options.words) {
        (Reads::Words, Some(words)) => (
            "words",
            word_list::spell(&words[..words.len().min(SHOWN_WORDS)]),
        ),
        (Reads::Words, None) => ("words", "the single symbols".to_owned()),
        (Reads::Message, _) if design.message.is_empty() => ("message", "none yet".to_owned()),
        (Reads::Message, _) => {
            let start: String = design.message.chars().take(SHOWN_CHARACTERS).collect();
            ("message", printable(&start))
        }
        _ => return None,
    };
    let key = Line::of("w ", Ink::Digit);
    Some(
        key.and(format!("{label} "), Ink::Faint)
            .and(text, Ink::Strong),
    )
}

/// The design's notes, at the foot of whatever room the rows leave.
fn draw_notes(design: &Design, canvas: &mut Canvas, area: Rect) {
    let (columns, rows) = size(area);
    if design.notes.is_empty() || rows < LEAST_NOTE_ROWS {
        return;
    }
    let mut lines = prose::paragraphs(&design.notes, Ink::Faint, columns);
    if lines.len() > rows {
        let more = Line::of(" i", Ink::Digit).and(" more", Ink::Faint);
        let room = columns.saturating_sub(more.width() + 1);
        let words = wrap(&lines[rows - 1].to_string(), room).swap_remove(0);
        lines.truncate(rows - 1);
        lines.push(Line::of(format!("{}…", words.trim_end_matches('.')), Ink::Faint).then(more));
    }
    let (_, place) = split_last_rows(area, lines.len());
    canvas.hit(place, Hit::Do(Action::About));
    canvas.lines(place, lines);
}
