//! Huffman's reduced sources in columns, with a bracket on each merge and an arrow to its sum.

use super::drawing::VectorDrawing;
use super::marks::{Point, Tone};
use super::sizes::{Space, text_width};
use crate::coding_core::base::text::{counted, grouped};
use crate::coding_core::base::{Notation, PLACES, Style};
use crate::coding_core::explain::{ReducedEntry, Reduction};
use crate::render::line::clip;

/// In characters.
const LONGEST_NAME: usize = 12;
const ROW: f64 = 26.0;
/// A digit stands above its branch, where it is not taken for a negative number.
const DIGIT_RISE: f64 = 9.0;
const CELL_GAP: f64 = 6.0;
/// From a column's end to its bracket, to the bend of its arrow, and to the next column.
const BRACKET: f64 = 26.0;
const BEND: f64 = 38.0;
const LINK: f64 = 58.0;

struct Painter<'a> {
    reduction: &'a Reduction,
    style: Style,
}

pub(super) fn draw_reduction(
    reduction: &Reduction,
    notation: Notation,
    space: Space,
) -> VectorDrawing {
    let entries = reduction.stages.iter().flat_map(|stage| &stage.entries);
    let style = Style::of(entries.map(|entry| entry.weight.clone()), notation, PLACES);
    let painter = Painter { reduction, style };
    let mut bands = Vec::new();
    let mut first = 0;
    loop {
        // A band has at least two columns, and the next starts with its last one again.
        let mut end = reduction.stages.len().min(first + 2);
        while end < reduction.stages.len() && painter.band(first, end + 1).width <= space.width {
            end += 1;
        }
        bands.push(painter.band(first, end));
        if end == reduction.stages.len() {
            break;
        }
        first = end - 1;
    }
    let drawing = VectorDrawing::in_rows(bands, 0.0);
    match painter.notes().as_slice() {
        [] => drawing,
        notes => drawing.with_note(&notes.join("; ")),
    }
}

fn y_of(row: usize) -> f64 {
    ROW * row as f64
}

impl Painter<'_> {
    fn notes(&self) -> Vec<String> {
        let Reduction {
            hidden,
            stages_before,
            stages_after,
            ..
        } = *self.reduction;
        let mut notes = Vec::from_iter(
            self.style
                .is_rounded()
                .then(|| "weights rounded".to_owned()),
        );
        notes.extend((hidden > 0).then(|| format!("{} more rows above", grouped(hidden))));
        let left_out = stages_before + stages_after;
        notes.extend((left_out > 0).then(|| format!("{} left out", counted(left_out, "column"))));
        notes
    }

    fn band(&self, first: usize, end: usize) -> VectorDrawing {
        let mut drawing = VectorDrawing::default();
        let mut left = 0.0;
        for stage in first..end {
            let right = self.add_column(&mut drawing, &self.reduction.stages[stage].entries, left);
            if stage + 1 < end || end == self.reduction.stages.len() {
                self.add_merge(&mut drawing, stage, right);
            }
            left = right + LINK;
        }
        drawing.cropped()
    }

    /// Returns where it ends.
    fn add_column(
        &self,
        drawing: &mut VectorDrawing,
        entries: &[ReducedEntry],
        mut left: f64,
    ) -> f64 {
        let texts = |entry: &ReducedEntry| {
            [
                clip(&entry.name, LONGEST_NAME),
                self.style.spell(&entry.weight),
                entry.word.clone().unwrap_or_default(),
            ]
        };
        let rows: Vec<[String; 3]> = entries.iter().map(texts).collect();
        for (part, usual) in [Tone::Ink, Tone::Ink, Tone::Digit].into_iter().enumerate() {
            let width = rows
                .iter()
                .map(|row| text_width(&row[part]))
                .max()
                .unwrap_or(0) as f64;
            for (index, (row, entry)) in rows.iter().zip(entries).enumerate() {
                let tone = if entry.lit { Tone::Lit } else { usual };
                drawing.add_text(
                    Point::new(left + width / 2.0, y_of(index)),
                    row[part].trim(),
                    tone,
                    part == 0,
                );
            }
            left += width + if width > 0.0 { CELL_GAP } else { 0.0 };
        }
        left
    }

    fn add_merge(&self, drawing: &mut VectorDrawing, stage: usize, right: f64) {
        let Reduction {
            stages,
            digits,
            root,
            ..
        } = self.reduction;
        let next = stages.get(stage + 1);
        let rows = stages[stage].entries.len();
        if (next.is_none() && root.is_none()) || rows == 0 {
            return;
        }
        let members = rows.saturating_sub(digits.len())..rows;
        let at = |reach: f64, y: f64| Point::new(right + reach, y);
        for (row, digit) in members.clone().zip(digits) {
            drawing.add_line(at(0.0, y_of(row)), at(BRACKET, y_of(row)), Tone::Ink);
            drawing.add_text(
                at(BRACKET / 2.0, y_of(row) - DIGIT_RISE),
                &digit.to_string(),
                Tone::Digit,
                false,
            );
        }
        let (top, bottom) = (y_of(members.start), y_of(rows - 1));
        drawing.add_line(at(BRACKET, top), at(BRACKET, bottom), Tone::Ink);
        let middle = top.midpoint(bottom);
        if let Some(next) = next {
            let y = next.sum_at.map_or(-ROW, y_of);
            drawing.add_arrow(
                vec![
                    at(BRACKET, middle),
                    at(BEND, middle),
                    at(BEND, y),
                    at(LINK - CELL_GAP, y),
                ],
                Tone::Ink,
            );
        } else if let Some(root) = root {
            let sum = self.style.spell_alone(root);
            drawing.add_line(at(BRACKET, middle), at(BEND, middle), Tone::Ink);
            drawing.add_text(
                at(BEND + CELL_GAP + text_width(&sum) as f64 / 2.0, middle),
                &sum,
                Tone::Ink,
                false,
            );
        }
    }
}
