//! A state diagram: the states in a row, arrows to the right above them and to the left below.

use std::ops::Range;

use super::cells::width;
use super::drawing::Drawing;
use super::line::{Ink, Line, clip};
use crate::coding_core::base::{Notation, Style};
use crate::coding_core::explain::States;

const NAME_CELLS: usize = 10;
const PLACES: usize = 3;
const WIDEST_GAP: usize = 12;

/// A transition between two states, whichever way it runs.
struct Arc {
    left: usize,
    right: usize,
    label: String,
    ink: Ink,
}

struct Layout {
    box_cells: usize,
    gap: usize,
    count: usize,
}

pub(crate) fn draw(states: &States, notation: Notation, columns: usize) -> Drawing {
    let style = Style::of(states.next.iter().flatten().cloned(), notation, PLACES);
    let count = states.names.len();
    let label = |from: usize, to: usize| {
        let p = &states.next[from][to];
        (!p.is_zero()).then(|| style.spell_alone(p))
    };
    let ink = |from, to, usual| {
        if states.lit == Some((from, to)) {
            Ink::Lit
        } else {
            usual
        }
    };
    let arcs = |is_rightward: bool| {
        let pairs =
            (1..count).flat_map(|span| (0..count - span).map(move |left| (left, left + span)));
        let arc = |(left, right)| {
            let (from, to) = if is_rightward {
                (left, right)
            } else {
                (right, left)
            };
            Some(Arc {
                left,
                right,
                label: label(from, to)?,
                ink: ink(from, to, Ink::Plain),
            })
        };
        pairs.filter_map(arc).collect::<Vec<Arc>>()
    };
    let names: Vec<Line> = states
        .names
        .iter()
        .map(|name| Line::of(clip(name, NAME_CELLS), Ink::Strong))
        .collect();
    let stay = |state| {
        label(state, state).map(|p| Line::of(format!("↺ {p}"), ink(state, state, Ink::Plain)))
    };
    let stays: Vec<Line> = (0..count)
        .map(|state| stay(state).unwrap_or_default())
        .collect();
    let (above, below) = (arcs(true), arcs(false));
    let widest_label = above
        .iter()
        .chain(&below)
        .map(|arc| width(&arc.label))
        .max()
        .unwrap_or_default();
    let box_cells = names
        .iter()
        .chain(&stays)
        .map(Line::width)
        .fold(2 * count - 1, usize::max)
        + 2;
    let spare = columns.saturating_sub(box_cells * count) / count.max(2).saturating_sub(1);
    let layout = Layout {
        box_cells,
        gap: spare.min(WIDEST_GAP).max(widest_label),
        count,
    };

    let mut lines = layout.lanes(&above, true);
    lines.reverse();
    lines.extend(layout.boxes(&names, &stays));
    lines.extend(layout.lanes(&below, false));
    let rounding = if style.is_rounded() { "; rounded" } else { "" };
    lines.push(Line::of(
        format!("(↺ stays in the state{rounding})"),
        Ink::Faint,
    ));
    lines.into()
}

impl Layout {
    fn left_of(&self, state: usize) -> usize {
        state * (self.box_cells + self.gap)
    }

    /// Where the arc between two states meets the first. Longer arcs lie outside shorter ones.
    fn port(&self, state: usize, other: usize) -> usize {
        let place = if other < state {
            state - 1 - other
        } else {
            state + self.count - 1 - other
        };
        self.left_of(state) + 2 + 2 * place
    }

    fn span(&self, arc: &Arc) -> Range<usize> {
        self.port(arc.left, arc.right)..self.port(arc.right, arc.left)
    }

    fn boxes(&self, names: &[Line], stays: &[Line]) -> [Line; 4] {
        let inside = self.box_cells - 2;
        let rule = "─".repeat(inside);
        let walled = |text: &Line| {
            let centred = Line::default()
                .padded((inside - text.width()) / 2)
                .then(text.clone());
            Line::of("│", Ink::Faint)
                .then(centred.padded(inside))
                .and("│", Ink::Faint)
        };
        let mut rows: [Line; 4] = Default::default();
        for (state, (name, stay)) in names.iter().zip(stays).enumerate() {
            let parts = [
                Line::of(format!("╭{rule}╮"), Ink::Faint),
                walled(name),
                walled(stay),
                Line::of(format!("╰{rule}╯"), Ink::Faint),
            ];
            for (row, part) in rows.iter_mut().zip(parts) {
                row.put(self.left_of(state), part);
            }
        }
        rows
    }

    /// The rows of one side, from the boxes outward: the arrowheads, then a lane for each arc that
    /// cannot share one.
    fn lanes(&self, arcs: &[Arc], is_above: bool) -> Vec<Line> {
        let blank = vec![(' ', Ink::Plain); self.left_of(self.count)];
        let mut rows = vec![blank.clone()];
        for arc in arcs {
            let Range { start, end } = self.span(arc);
            let is_taken =
                |row: &Vec<(char, Ink)>| row[start..=end].iter().any(|&(sign, _)| sign != ' ');
            let lane = rows.iter().rposition(is_taken).map_or(1, |taken| taken + 1);
            rows.resize(rows.len().max(lane + 1), blank.clone());
            let stroke = if arc.ink == Ink::Lit {
                Ink::Lit
            } else {
                Ink::Faint
            };
            for row in &mut rows[..lane] {
                row[start] = ('│', stroke);
                row[end] = ('│', stroke);
            }
            rows[lane][start..end].fill(('─', stroke));
            let (corners, head, tip) = if is_above {
                (['╭', '╮'], '▼', end)
            } else {
                (['╰', '╯'], '▲', start)
            };
            rows[lane][start].0 = corners[0];
            rows[lane][end] = (corners[1], stroke);
            rows[0][tip] = (head, arc.ink);
            // No arc rises between two boxes, so there the label is never crossed.
            let gap_start = self
                .left_of(arc.left + (arc.right - arc.left) / 2 + (arc.right - arc.left) % 2)
                - self.gap;
            let label_start = gap_start + (self.gap - width(&arc.label)) / 2;
            for (cell, sign) in rows[lane][label_start..].iter_mut().zip(arc.label.chars()) {
                *cell = (sign, arc.ink);
            }
        }
        let line = |row: Vec<(char, Ink)>| {
            row.into_iter()
                .fold(Line::default(), |line, (sign, ink)| line.and(sign, ink))
                .trimmed()
        };
        rows.into_iter()
            .filter(|_| !arcs.is_empty())
            .map(line)
            .collect()
    }
}
