//! Each symbol's probability, or its stationary share, as a number and a bar.

use std::ops::Range;

use ratatui::layout::Rect;

use super::sheet::is_lit;
use crate::coding_core::base::{Number, PLACES, Style};
use crate::coding_core::source::Source;
use crate::design::Design;
use crate::render::{Ink, Line, bar, width};
use crate::tui::model::Model;
use crate::tui::widgets::{Canvas, columns_of, row};

const LEAST_BAR: usize = 4;

/// `None` while the source that was read has another symbol in this row.
fn share(source: &Source, design: &Design, row: usize) -> Option<Number> {
    let is_same = row < source.len() && source.alphabet.name(row as u32) == design.rows[row].symbol;
    if !is_same || !source.is_weighted() {
        return None;
    }
    match source.chain() {
        Some(chain) => Some(chain.stationary.as_ref()?[row].clone()),
        None => Some(source.weights(None).probability(row)),
    }
}

pub(crate) fn draw(model: &Model, canvas: &mut Canvas, area: Rect, rows: Range<usize>) {
    let Some(source) = model.results.source() else {
        return;
    };
    let shares: Vec<Option<Number>> = rows
        .clone()
        .map(|row| share(source, model.design(), row))
        .collect();
    if shares.iter().all(Option::is_none) {
        return;
    }
    let style = Style::of(shares.iter().flatten().cloned(), model.notation(), PLACES);
    let title = style.titled(if source.chain().is_some() { "π" } else { "p" });
    let mut texts = Vec::new();
    let mut values = Vec::new();
    for share in &shares {
        values.push(share.as_ref().map_or(0.0, Number::value));
        texts.push(share.as_ref().map_or(String::new(), |p| style.spell(p)));
    }
    let widest = texts
        .iter()
        .map(|text| width(text))
        .fold(width(&title), usize::max);
    let number_cells = if widest <= columns_of(area) {
        widest
    } else {
        0
    };
    let bar_cells = columns_of(area).saturating_sub(number_cells + 1);
    let number = |text: &str, ink| match number_cells {
        0 => Line::default(),
        _ => Line::of(format!("{text:>number_cells$}"), ink),
    };
    // Small probabilities are magnified by a power of two, which holds still while one is nudged.
    let largest = values.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    let scale = largest.log2().ceil().exp2();
    canvas.line(area, number(&title, Ink::Faint));
    for (offset, index) in rows.enumerate() {
        let is_lit = is_lit(model, index);
        let mut line = number(&texts[offset], Ink::lit_if(is_lit));
        if bar_cells >= LEAST_BAR {
            let ink = if is_lit { Ink::Lit } else { Ink::Bar };
            line = line.and(format!(" {}", bar(values[offset] / scale, bar_cells)), ink);
        }
        canvas.line(row(area, offset + 1), line);
    }
}
