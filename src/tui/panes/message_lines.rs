//! The message and its bits at the foot of the Source pane, with the chosen token lit in both.

use std::ops::Range;

use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::digit_char;
use crate::render::{Ink, Line, width};

pub(super) const LABEL_CELLS: usize = 10;

/// `None` under a method with codewords, and while there is no message.
pub(super) fn of(analysis: &Analysis, row: Option<usize>, columns: usize) -> Option<Vec<Line>> {
    let trace = analysis
        .code
        .trace()
        .filter(|trace| trace.token_count() > 0)?;
    let alphabet = &analysis.source.alphabet;
    let room = columns.saturating_sub(LABEL_CELLS);
    let (message, symbols) = trace.symbols(row);
    let symbol = |at: usize| alphabet.label(message[at]) + alphabet.separator();
    let (digits, bits) = trace.bits(row);
    let bit = |at: usize| digit_char(digits[at].into()).to_string();
    let label = if analysis.is_drawn {
        "drawn"
    } else {
        "message"
    };
    let first = Line::of("w ", Ink::Digit)
        .and(label, Ink::Faint)
        .padded(LABEL_CELLS);
    let second = Line::of("  bits", Ink::Faint).padded(LABEL_CELLS);
    Some(vec![
        first.then(around(message.len(), symbols, room, symbol)),
        second.then(around(digits.len(), bits, room, bit)),
    ])
}

/// As many of `count` items as fit, with the lit ones in brackets and in view.
fn around(count: usize, lit: Range<usize>, room: usize, item: impl Fn(usize) -> String) -> Line {
    let cells = |at: usize| width(&item(at));
    let mut start = lit.start;
    // The brackets, a mark at either end, and what follows the lit items up to half the room.
    let ahead: usize = (lit.start..count).take(room).map(cells).sum();
    let own: usize = lit.clone().take(room).map(cells).sum();
    let mut used = 3 + ahead.min(own.max(room / 2) + 1);
    while start > 0 && used + cells(start - 1) <= room + usize::from(start == 1) {
        start -= 1;
        used += cells(start);
    }
    let text = |items: Range<usize>| items.take(room).map(&item).collect::<String>();
    let mut line = Line::of(if start > 0 { "…" } else { "" }, Ink::Faint)
        .and(text(start..lit.start), Ink::Plain);
    if !lit.is_empty() {
        line = line.and(format!("[{}]", text(lit.clone()).trim_end()), Ink::Lit);
    }
    line.and(text(lit.end..count), Ink::Plain).clipped(room)
}
