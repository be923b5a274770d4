//! Huffman's reduction in columns: a bracket joins the lowest entries of each, and an arrow takes
//! their sum to its place in the next.

use super::cells::width;
use super::drawing::Drawing;
use super::line::{Ink, Line, clip};
use crate::coding_core::base::text::{counted, grouped};
use crate::coding_core::base::{Notation, PLACES, Style};
use crate::coding_core::explain::{ReducedSource, Reduction};

const NAME_CELLS: usize = 14;
/// Of a bracket and the arrow after it, as in ` ─1┴─╯   `.
const LINK_CELLS: usize = 9;

/// All the stages side by side, to be scrolled.
pub(crate) fn draw(reduction: &Reduction, notation: Notation) -> Drawing {
    let columns = Columns::of(reduction, notation);
    let mut drawing = columns.band(0, reduction.stages.len());
    drawing.lines.extend(columns.notes());
    drawing
}

/// In bands of at most `most` cells, each starting with the stage that the last ended in.
pub(crate) fn folded(reduction: &Reduction, notation: Notation, most: usize) -> Vec<Line> {
    let columns = Columns::of(reduction, notation);
    let count = reduction.stages.len();
    let mut lines = Vec::new();
    let mut start = 0;
    loop {
        let fits = |&end: &usize| columns.band(start, end).width() <= most;
        let least = count.min(start + 2);
        let end = (least..=count).take_while(fits).last().unwrap_or(least);
        lines.extend(columns.band(start, end).lines);
        if end == count {
            lines.extend(columns.notes());
            return lines;
        }
        lines.extend([
            Line::default(),
            Line::of("and on from the last column:", Ink::Faint),
        ]);
        start = end - 1;
    }
}

struct Columns<'a> {
    reduction: &'a Reduction,
    style: Style,
}

impl<'a> Columns<'a> {
    fn of(reduction: &'a Reduction, notation: Notation) -> Self {
        let entries = reduction.stages.iter().flat_map(|stage| &stage.entries);
        let style = Style::of(entries.map(|entry| entry.weight.clone()), notation, PLACES);
        Self { reduction, style }
    }

    fn band(&self, start: usize, end: usize) -> Drawing {
        let stages = &self.reduction.stages;
        let mut drawing = Drawing::from(vec![Line::default(); stages[start].entries.len()]);
        let mut x = 0;
        for (index, stage) in stages.iter().enumerate().take(end).skip(start) {
            let mut cells = self.cells(stage);
            let column_width = cells.iter().map(Line::width).max().unwrap_or_default();
            if let Some(y) = stage.entries.iter().rposition(|entry| entry.lit) {
                drawing.focus = Some((x + column_width, y));
            }

            let is_last = index + 1 == stages.len();
            if index + 1 < end || (is_last && self.reduction.root.is_some()) {
                self.link(&mut cells, column_width, stage, stages.get(index + 1));
            }
            // Each column is padded by itself, so that the lines are never measured again.
            for (line, cell) in drawing.lines.iter_mut().zip(cells) {
                line.0.extend(cell.padded(column_width + LINK_CELLS).0);
            }
            x += column_width + LINK_CELLS;
        }
        drawing.lines = drawing.lines.into_iter().map(Line::trimmed).collect();
        drawing
    }

    fn cells(&self, stage: &ReducedSource) -> Vec<Line> {
        let names: Vec<String> = stage
            .entries
            .iter()
            .map(|entry| clip(&entry.name, NAME_CELLS))
            .collect();
        let weights: Vec<String> = stage
            .entries
            .iter()
            .map(|entry| self.style.spell(&entry.weight))
            .collect();
        let widest = |texts: &[String]| {
            texts
                .iter()
                .map(|text| width(text))
                .max()
                .unwrap_or_default()
        };
        let (name_cells, weight_cells) = (widest(&names), widest(&weights));
        let mut cells = Vec::new();
        for ((entry, name), weight) in stage.entries.iter().zip(names).zip(weights) {
            let ink = Ink::lit_if(entry.lit);
            let mut cell =
                Line::of(name, if entry.lit { ink } else { Ink::Strong }).padded(name_cells + 1);
            cell = cell.and(format!("{weight:>weight_cells$}"), ink);
            if let Some(word) = &entry.word {
                cell = cell.and(format!(" [{word}]"), Ink::Digit);
            }
            cells.push(cell);
        }
        cells
    }

    /// The bracket after a stage, and the arrow to `next` or else the root's weight.
    fn link(
        &self,
        lines: &mut [Line],
        x: usize,
        stage: &ReducedSource,
        next: Option<&ReducedSource>,
    ) {
        let digits = &self.reduction.digits;
        let last = stage.entries.len() - 1;
        let first = stage.entries.len().saturating_sub(digits.len());
        for (y, line) in lines.iter_mut().enumerate().take(last + 1) {
            if y >= first {
                let joint = match y {
                    _ if y == last => "┴─",
                    _ if y == first => "╮",
                    _ => "┤",
                };
                line.put(
                    x,
                    Line::of(" ─", Ink::Faint)
                        .and(digits[y - first], Ink::Digit)
                        .and(joint, Ink::Faint),
                );
            }
            let arrow = match (next.map(|next| next.sum_at), &self.reduction.root) {
                (None, Some(root)) if y == last => {
                    Line::from(format!(" {}", self.style.spell_alone(root)))
                }
                (None, _) => continue,
                (Some(_), _) if y == last => Line::of("╯", Ink::Faint),
                (Some(Some(place)), _) if y < place => continue,
                (Some(Some(place)), _) if y == place => Line::of("╭─▸", Ink::Faint),
                (Some(_), _) => Line::of("│", Ink::Faint),
            };
            line.put(x + 5, arrow);
        }
    }

    /// What is left out, and what the marks mean.
    fn notes(&self) -> Option<Line> {
        let Reduction {
            stages,
            hidden,
            stages_before,
            stages_after,
            ..
        } = self.reduction;
        let mut notes = Vec::new();
        if stages[0].entries.iter().any(|entry| entry.word.is_some()) {
            notes.push("codewords in square brackets".to_owned());
        }
        if self.style.is_rounded() {
            notes.push("weights rounded".to_owned());
        }
        if *hidden > 0 {
            notes.push(format!("{} more rows above", grouped(hidden)));
        }
        for (count, side) in [(stages_before, "left"), (stages_after, "right")] {
            notes.extend(
                (*count > 0).then(|| format!("{} off to the {side}", counted(*count, "column"))),
            );
        }
        (!notes.is_empty()).then(|| Line::of(format!("({})", notes.join("; ")), Ink::Faint))
    }
}
