//! Lays out the pictures of a step.

use ratatui::layout::Rect;

use crate::coding_core::base::Notation;
use crate::coding_core::explain::Picture;
use crate::render::{self, Drawing};
use crate::tui::widgets::{below_row, columns_of, part, past_column, rows_of, size};

const GUTTER: usize = 3;

#[derive(Clone)]
pub(crate) struct Placed {
    pub area: Rect,
    pub drawing: Drawing,
}

impl Placed {
    fn new(picture: &Picture, notation: Notation, area: Rect) -> Self {
        let drawing = render::picture(picture, notation, columns_of(area), rows_of(area));
        Self { area, drawing }
    }

    /// A row that is cut at the side is harder to read than a list that scrolls.
    fn loss(&self) -> usize {
        let hidden_percent =
            |room: usize, needed: usize| 100 - 100 * room.min(needed) / needed.max(1);
        let across = hidden_percent(columns_of(self.area), self.drawing.width());
        let down = hidden_percent(rows_of(self.area), self.drawing.lines.len());
        3 * across + down
    }
}

/// All the pictures, unless that would cut one that could be whole; then the first alone.
pub(crate) fn arrange_legibly(pictures: &[Picture], notation: Notation, area: Rect) -> Vec<Placed> {
    let together = arrange(pictures, notation, area);
    if pictures.len() < 2 {
        return together;
    }
    let alone = arrange(&pictures[..1], notation, area);
    let is_cut_across = |placed: &Placed| placed.drawing.width() > columns_of(placed.area);
    let first_loss = |layout: &[Placed]| layout.first().map_or(0, Placed::loss);
    if together.iter().any(is_cut_across) || first_loss(&together) > first_loss(&alone) {
        alone
    } else {
        together
    }
}

/// The first picture beside or above the rest, whichever way hides least.
fn arrange(pictures: &[Picture], notation: Notation, area: Rect) -> Vec<Placed> {
    let Some((first, rest)) = pictures.split_first() else {
        return Vec::new();
    };
    let alone = Placed::new(first, notation, area);
    if rest.is_empty() {
        return vec![alone];
    }
    let others = arrange(rest, notation, area);
    let mut layouts = Vec::new();
    for (own, for_rest) in splits(area, &alone.drawing, &others) {
        let mut layout = vec![Placed::new(first, notation, own)];
        layout.extend(arrange(rest, notation, for_rest));
        layouts.push(layout);
    }
    let loss = |layout: &Vec<Placed>| layout.iter().map(Placed::loss).sum::<usize>();
    layouts.into_iter().min_by_key(loss).unwrap_or_default()
}

/// The ways to divide `area` between the first picture and the others.
fn splits(area: Rect, first: &Drawing, others: &[Placed]) -> [(Rect, Rect); 3] {
    let (columns, rows) = size(area);
    let widest = others
        .iter()
        .map(|other| other.drawing.width())
        .fold(0, usize::max);
    let tallest = others
        .iter()
        .map(|other| other.drawing.lines.len())
        .fold(0, usize::max);
    let beside = |cells| {
        (
            part(area, 0, 0, cells, rows),
            past_column(area, cells + GUTTER),
        )
    };
    let above = |height| {
        (
            part(area, 0, 0, columns, height),
            below_row(area, height + 1),
        )
    };
    [
        beside(share(first.width(), widest, columns.saturating_sub(GUTTER))),
        above(share(first.lines.len(), tallest, rows.saturating_sub(1))),
        beside(first.width().min(columns * 2 / 3)),
    ]
}

/// Spare room is shared evenly; where there is too little, neither gets less than it needs of half.
fn share(own: usize, others: usize, room: usize) -> usize {
    match room.checked_sub(own + others) {
        Some(spare) => own + spare / 2,
        None => own.min(room.saturating_sub(others).max(room / 2)),
    }
}
