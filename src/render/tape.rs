//! A tape in characters, with its braces above and below.

use std::ops::Range;

use super::cells::width;
use super::drawing::Drawing;
use super::line::{Ink, Line};
use crate::coding_core::explain::{Brace, Tape, TapeCell};

/// A brace with its label, and the column at which it starts.
struct Placed {
    column: usize,
    text: String,
    ink: Ink,
}

pub(super) fn draw(tape: &Tape, columns: usize) -> Drawing {
    let mut spans = Vec::new();
    let mut texts = Line::default();
    let mut numbers = Line::default();
    for cell in &tape.cells {
        let start = spans.last().map_or(0, |last: &Range<usize>| last.end + 1);
        let number = cell
            .number
            .map(|number| number.to_string())
            .unwrap_or_default();
        spans.push(start..start + width(&cell.text).max(number.len()));
        texts = texts.padded(start).and(&cell.text, ink(cell));
        let number_ink = if cell.lit { Ink::Lit } else { Ink::Faint };
        numbers = numbers.padded(start).and(number, number_ink);
    }
    let side = |is_above| {
        let braces = tape
            .braces
            .iter()
            .filter(|brace| brace.is_above == is_above);
        lanes(braces.map(|brace| place(brace, &spans, columns)).collect())
    };
    let mut lines = side(true);
    lines.reverse();
    lines.push(texts);
    if tape.cells.iter().any(|cell| cell.number.is_some()) {
        lines.push(numbers);
    }
    lines.extend(side(false));
    lines.into()
}

fn ink(cell: &TapeCell) -> Ink {
    match (cell.lit, cell.faint) {
        (true, _) => Ink::Lit,
        (_, true) => Ink::Faint,
        _ => Ink::Strong,
    }
}

/// The label goes inside the brace if it fits, else after it, else before it.
fn place(brace: &Brace, spans: &[Range<usize>], columns: usize) -> Placed {
    let column = spans[brace.cells.start].start;
    let cells = spans[brace.cells.end - 1].end - column;
    let (open, close, pointer, ink) = if brace.is_above {
        ('╭', '╮', "▾", Ink::Faint)
    } else {
        ('╰', '╯', "▴", Ink::Digit)
    };
    let label = &brace.label;
    let bare = match cells.checked_sub(2) {
        Some(inside) if width(label) <= inside => {
            let text = format!("{open}{label:─^inside$}{close}");
            return Placed { column, text, ink };
        }
        Some(inside) => format!("{open}{}{close}", "─".repeat(inside)),
        None => pointer.to_owned(),
    };
    let overflows = column + cells + 1 + width(label) > columns;
    let (column, text) = match column.checked_sub(width(label) + 1) {
        Some(earlier) if overflows => (earlier, format!("{label} {bare}")),
        _ => (column, format!("{bare} {label}")),
    };
    Placed { column, text, ink }
}

/// Each brace on the first line that has room for it.
fn lanes(mut braces: Vec<Placed>) -> Vec<Line> {
    braces.sort_by_key(|brace| brace.column);
    let mut lanes: Vec<Line> = Vec::new();
    for Placed { column, text, ink } in braces {
        let free = lanes.iter().position(|lane| lane.width() < column);
        let lane = free.unwrap_or(lanes.len());
        lanes.resize(lanes.len().max(lane + 1), Line::default());
        lanes[lane] = std::mem::take(&mut lanes[lane])
            .padded(column)
            .and(text, ink);
    }
    lanes
}
