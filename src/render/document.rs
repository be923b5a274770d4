//! The blocks of a solution or an explanation, in characters.

use super::cells::{width, wrap};
use super::line::{Ink, Line};
use super::{pictures, reduction};
use crate::coding_core::base::Notation;
use crate::coding_core::explain::{Block, Formula, Picture};

/// A taller tree is turned sideways.
const PICTURE_ROWS: usize = 30;
const INDENT: usize = 2;
/// After a longer name, the sides start on a line of their own.
const LONGEST_NAME: usize = 18;

/// One after another, with an empty line between all but a sentence and its formulas.
pub(crate) fn lines(blocks: &[Block], notation: Notation, columns: usize) -> Vec<Line> {
    let mut lines = Vec::new();
    let mut last: Option<&Block> = None;
    for own in blocks {
        let follows_on = matches!(
            (last, own),
            (None | Some(Block::Heading(_)), _)
                | (
                    Some(Block::Sentence(_) | Block::Formula(_)),
                    Block::Formula(_)
                )
        );
        if !follows_on {
            lines.push(Line::default());
        }
        lines.extend(block(own, notation, columns));
        last = Some(own);
    }
    lines
}

pub(crate) fn block(block: &Block, notation: Notation, columns: usize) -> Vec<Line> {
    let room = columns.saturating_sub(INDENT);
    let set_in = match block {
        Block::Heading(title) => return vec![Line::of(*title, Ink::Strong)],
        Block::Sentence(sentence) => {
            return Line::wrapped(&sentence.spell(notation), Ink::Plain, columns);
        }
        Block::Formula(own) => formula(own, notation, room),
        Block::Table(table) => pictures::table(table, notation, room).lines,
        Block::Picture(Picture::Reduction(columns)) => reduction::folded(columns, notation, room),
        Block::Picture(picture) => pictures::picture(picture, notation, room, PICTURE_ROWS).lines,
    };
    set_in
        .into_iter()
        .map(|line| Line::default().padded(INDENT).then(line))
        .collect()
}

/// On one line if it fits; otherwise the sides stand one under the other, short ones together.
pub(crate) fn formula(formula: &Formula, notation: Notation, columns: usize) -> Vec<Line> {
    let parts = formula.parts(notation);
    let whole = parts.join(" ");
    let [name, sides @ ..] = parts.as_slice() else {
        return Vec::new();
    };
    if width(&whole) <= columns || sides.is_empty() {
        return Line::wrapped(&whole, Ink::Digit, columns);
    }
    let stands_alone = width(name) > LONGEST_NAME.min(columns / 3);
    let margin = if stands_alone {
        INDENT
    } else {
        width(name) + 1
    };
    let room = columns.saturating_sub(margin);
    let mut rows: Vec<String> = Vec::new();
    let mut is_short = false;
    for side in sides {
        let was_short = std::mem::replace(&mut is_short, width(side) <= room / 3);
        match rows.last_mut() {
            Some(last) if was_short && is_short && width(last) + 1 + width(side) <= room => {
                *last = format!("{last} {side}")
            }
            _ => rows.extend(broken_at_signs(side, room)),
        }
    }
    let mut lines = Vec::from_iter(stands_alone.then(|| Line::of(name, Ink::Digit)));
    for row in rows {
        let start = if lines.is_empty() {
            Line::of(name, Ink::Digit)
        } else {
            Line::default()
        };
        lines.push(start.padded(margin).and(row, Ink::Digit));
    }
    lines
}

/// A long sum goes on before a plus sign, a little further in.
fn broken_at_signs(side: &str, columns: usize) -> Vec<String> {
    let mut rows: Vec<String> = Vec::new();
    for term in side.split(" + ") {
        match rows.last_mut() {
            Some(last) if width(last) + " + ".len() + width(term) <= columns => {
                *last = format!("{last} + {term}")
            }
            Some(_) => rows.push(format!("  + {term}")),
            None => rows.push(term.to_owned()),
        }
    }
    rows.iter().flat_map(|row| wrap(row, columns)).collect()
}
