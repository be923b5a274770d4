//! The rates of a ranking as bars.

use crate::coding_core::analysis::compare::Comparison;
use crate::coding_core::base::Number;
use crate::render::{Ink, Line, rod};

const ENTROPY_LINE: &str = "┊";
/// Stands in for 0 under a division.
const LEAST_DIVISOR: f64 = 1e-9;
/// A rate may pass the entropy by this much as a float where it equals it exactly.
const ROUNDING: f64 = 1e-12;

/// The rates as bars of up to `cells` cells, crossed by a line at the entropy; their title comes
/// first.
pub(crate) fn rate_bars(
    comparison: &Comparison,
    entropy: Option<&Number>,
    cells: usize,
) -> Vec<Line> {
    let Some(entropy) = entropy.map(Number::value) else {
        return vec![Line::default(); comparison.entries.len() + 1];
    };
    let mut rates = Vec::new();
    let mut highest = entropy.max(LEAST_DIVISOR);
    for entry in &comparison.entries {
        let rate = entry.long_run_bits.as_ref().map_or(0.0, Number::value);
        highest = highest.max(rate);
        rates.push(rate);
    }
    let room = cells.saturating_sub(1);
    let before = (entropy / highest * room as f64).round() as usize;

    let mut lines = vec![title(before)];
    for rate in rates {
        let within = rate / entropy.max(LEAST_DIVISOR);
        let beyond = (rate - entropy - ROUNDING) / (highest - entropy).max(LEAST_DIVISOR);
        let bar = Line::of(rod(within, before), Ink::Bar)
            .padded(before)
            .and(ENTROPY_LINE, Ink::Strong)
            .and(rod(beyond, room - before), Ink::Warning);
        lines.push(bar);
    }
    lines
}

/// The longest name that fits in the cells `before` the line, or else one after it.
fn title(before: usize) -> Line {
    let text = match ["entropy ", "H "].iter().find(|name| name.len() <= before) {
        Some(name) => format!("{name:>before$}{ENTROPY_LINE}"),
        None => format!("{:before$}{ENTROPY_LINE} H", ""),
    };
    Line::of(text, Ink::Faint)
}
