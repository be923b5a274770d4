//! Tables and tapes as vector drawings.

use super::drawing::VectorDrawing;
use super::marks::{BoxMark, Point, Tone};
use super::sizes::{BOX_HEIGHT, LONGEST_LABEL, text_width};
use crate::coding_core::base::Notation;
use crate::coding_core::explain::{Brace, TablePicture, Tape, TapeCell};
use crate::render::line::clip;
use crate::render::step_table::StepTable;

const PADDING: f64 = 16.0;
/// The room of one brace with its label.
const LANE: f64 = 34.0;
const TICK: f64 = 6.0;

fn cell_width(text: &str) -> f64 {
    // Most characters are narrower than the widest, so a long text needs less than they would.
    text_width(text) as f64 * 0.9 + PADDING
}

/// Where each cell starts, and where the last ends.
fn edges(widths: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut edges = vec![0.0];
    for width in widths {
        edges.push(edges[edges.len() - 1] + width);
    }
    edges
}

fn add_cell(
    drawing: &mut VectorDrawing,
    centre: Point,
    width: f64,
    is_lit: bool,
    border: Option<Tone>,
) {
    drawing.add_box(BoxMark {
        centre,
        width,
        height: BOX_HEIGHT,
        radius: 0.0,
        fill: if is_lit { Tone::Word } else { Tone::Paper },
        border,
    });
}

pub(crate) fn draw_table(table: &TablePicture, notation: Notation) -> VectorDrawing {
    let spelt = StepTable::of(table, notation);
    let mut rows = vec![
        spelt
            .headings()
            .into_iter()
            .map(|(title, _)| title)
            .collect::<Vec<_>>(),
    ];
    rows.extend(table.rows.iter().map(|row| spelt.cells(row)));
    for text in rows.iter_mut().flatten() {
        *text = clip(text.trim(), 2 * LONGEST_LABEL);
    }
    let widest = |column: usize| {
        rows.iter()
            .filter_map(|row| row.get(column))
            .map(|text| cell_width(text))
            .fold(0.0, f64::max)
    };
    let edges = edges((0..table.header.len()).map(widest));
    let width = edges[edges.len() - 1];
    let mut drawing = VectorDrawing::default();
    for (index, row) in rows.iter().enumerate() {
        let y = BOX_HEIGHT * (index as f64 + 0.5);
        let is_lit = index > 0 && table.rows[index - 1].iter().any(|cell| cell.lit);
        add_cell(
            &mut drawing,
            Point::new(width / 2.0, y),
            width,
            is_lit,
            None,
        );
        for (text, ends) in row.iter().zip(edges.windows(2)) {
            drawing.add_text(
                Point::new(ends[0].midpoint(ends[1]), y),
                text,
                Tone::Ink,
                index == 0,
            );
        }
    }
    drawing.add_line(
        Point::new(0.0, BOX_HEIGHT),
        Point::new(width, BOX_HEIGHT),
        Tone::Ink,
    );
    drawing.cropped()
}

/// Each brace with the first lane in which neither it nor its label meets another.
fn lanes<'a>(mut braces: Vec<&'a Brace>, edges: &[f64]) -> Vec<(usize, &'a Brace)> {
    braces.sort_by_key(|brace| brace.cells.start);
    let mut ends: Vec<f64> = Vec::new();
    let place = |brace: &'a Brace| {
        let (left, right) = (edges[brace.cells.start], edges[brace.cells.end]);
        let overhang = (0.8 * text_width(&brace.label) as f64 - (right - left)).max(0.0) / 2.0;
        let lane = ends
            .iter()
            .position(|&end| end <= left - overhang)
            .unwrap_or(ends.len());
        ends.resize(ends.len().max(lane + 1), 0.0);
        ends[lane] = right + overhang;
        (lane, brace)
    };
    braces.into_iter().map(place).collect()
}

pub(crate) fn draw_tape(tape: &Tape) -> VectorDrawing {
    let number = |cell: &TapeCell| {
        cell.number
            .map(|number| number.to_string())
            .unwrap_or_default()
    };
    let text = |cell: &TapeCell| clip(&cell.text, LONGEST_LABEL);
    let edges = edges(
        tape.cells
            .iter()
            .map(|cell| cell_width(&text(cell)).max(cell_width(&number(cell)))),
    );
    let (above, below): (Vec<&Brace>, Vec<&Brace>) =
        tape.braces.iter().partition(|brace| brace.is_above);
    let has_numbers = tape.cells.iter().any(|cell| cell.number.is_some());
    let bottom = BOX_HEIGHT * if has_numbers { 2.0 } else { 1.0 };
    let mut drawing = VectorDrawing::default();
    for (cell, ends) in tape.cells.iter().zip(edges.windows(2)) {
        let centre = Point::new(ends[0].midpoint(ends[1]), BOX_HEIGHT / 2.0);
        let tone = if cell.faint { Tone::Faint } else { Tone::Ink };
        add_cell(
            &mut drawing,
            centre,
            ends[1] - ends[0],
            cell.lit,
            Some(tone),
        );
        drawing.add_text(centre, &text(cell), tone, cell.lit);
        drawing.add_text(
            centre.moved(0.0, BOX_HEIGHT),
            &number(cell),
            Tone::Faint,
            false,
        );
    }
    for (braces, start, away) in [(above, 0.0, -1.0), (below, bottom, 1.0)] {
        for (lane, brace) in lanes(braces, &edges) {
            let y = start + away * (LANE * lane as f64 + 2.0 * TICK);
            let [left, right] =
                [brace.cells.start, brace.cells.end].map(|cell| Point::new(edges[cell], y));
            let [left, right] = [left.moved(TICK / 2.0, 0.0), right.moved(-TICK / 2.0, 0.0)];
            drawing.add_line(left, right, Tone::Digit);
            for end in [left, right] {
                drawing.add_line(end, end.moved(0.0, -away * TICK), Tone::Digit);
            }
            drawing.add_text(
                left.towards(right, 0.5).moved(0.0, away * 2.0 * TICK),
                &brace.label,
                Tone::Digit,
                false,
            );
        }
    }
    drawing.cropped()
}
