//! Labelled figures, with the labels in a column.

use ratatui::layout::Rect;

use super::area::{below_row, columns_of, past_column};
use super::canvas::Canvas;
use crate::render::summary::Fact;
use crate::render::{Ink, Line, rod, width, wrap};

const BAR_CELLS: usize = 24;
/// Where a long text goes on in a narrow pane.
const TIGHT_INDENT: usize = 2;

/// The lines of each fact.
pub(crate) fn lines(facts: &[Fact], columns: usize) -> Vec<Vec<Line>> {
    let widest = |are_claims: bool| {
        let alike = facts.iter().filter(|fact| fact.is_claim == are_claims);
        alike.map(|fact| width(&fact.heading())).fold(0, usize::max) + 1
    };
    let label_cells = widest(false).min(columns * 2 / 5);
    let of_fact = |fact: &Fact| {
        if fact.is_claim {
            vec![claim_line(fact, widest(true) + 1, columns)]
        } else {
            fact_lines(fact, label_cells, columns)
        }
    };
    facts.iter().map(of_fact).collect()
}

fn heading(fact: &Fact) -> Line {
    match fact.good {
        Some(true) => Line::of("✓ ", Ink::Good).and(fact.label, Ink::Plain),
        Some(false) if fact.is_claim => Line::of(format!("✗ fails {}", fact.label), Ink::Bad),
        Some(false) => Line::of(fact.heading(), Ink::Bad),
        None => Line::of(fact.label, Ink::Faint),
    }
}

/// One line, with the numbers only if they fit whole.
fn claim_line(fact: &Fact, label_cells: usize, columns: usize) -> Line {
    let claim = heading(fact);
    if label_cells.max(claim.width() + 1) + width(&fact.text) > columns {
        return claim;
    }
    let claim = claim.and(" ", Ink::Plain).padded(label_cells);
    claim.and(&fact.text, Ink::Plain)
}

/// Before the line breaks, the fraction beside a decimal gives way, and then the unit.
fn fitted_text(fact: &Fact, room: usize) -> String {
    let decimal = match fact.text.split_once(" ≈ ") {
        Some((_, decimal)) if fact.is_figure => format!("≈{decimal}"),
        _ => fact.text.clone(),
    };
    let choices = [fact.text_with_unit(), format!("{decimal} {}", fact.unit)];
    let fitting = choices.into_iter().find(|text| width(text) <= room);
    fitting.unwrap_or(decimal)
}

/// In a narrow pane, a long text goes on under its label.
fn fact_lines(fact: &Fact, label_cells: usize, columns: usize) -> Vec<Line> {
    let label = heading(fact).and(" ", Ink::Plain).padded(label_cells);
    let room = columns.saturating_sub(label.width());
    let text = fitted_text(fact, room);
    let start = wrap(&text, room).swap_remove(0);
    let mut first = label.and(&start, Ink::Plain);
    if let Some(share) = fact.share {
        let cells = room.saturating_sub(width(&start) + 1).min(BAR_CELLS);
        first = first.and(" ", Ink::Plain).and(rod(share, cells), Ink::Bar);
    }
    let rest = text.get(start.len()..).unwrap_or_default().trim();
    let is_tight = room < 2 * label_cells + 2 * TIGHT_INDENT && width(rest) > room;
    let indent = if is_tight { TIGHT_INDENT } else { label_cells };
    let mut lines = vec![first];
    for part in wrap(rest, columns.saturating_sub(indent)) {
        if !part.is_empty() {
            lines.push(Line::default().padded(indent).and(part, Ink::Plain));
        }
    }
    lines
}

/// In a frame of their own. Returns the room that is left under them.
pub(crate) fn draw(canvas: &mut Canvas, area: Rect, title: &str, facts: &[Fact]) -> Rect {
    let inside = past_column(canvas.frame(area, title, "", false), 1);
    let lines = lines(facts, columns_of(inside)).concat();
    let rest = below_row(inside, lines.len() + 1);
    canvas.lines(inside, lines);
    rest
}
