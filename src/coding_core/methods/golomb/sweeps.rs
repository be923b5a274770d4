//! The charts of Golomb's rate: against the order, and at the best order against p.

use std::collections::BTreeSet;

use super::run_code::ORDER;
use super::runs::Runs;
use crate::coding_core::base::{PLACES, Result};
use crate::coding_core::explain::{Chart, Quantity};
use crate::coding_core::families::{Sweep, SweepRequest};
use crate::coding_core::source::binary_entropy;

pub(crate) static OVER_ORDER: Sweep = Sweep {
    name: "Golomb m",
    option: Some(&ORDER.spec),
    run: over_order,
};

pub(crate) static OVER_P: Sweep = Sweep {
    name: "Golomb p",
    option: None,
    run: over_p,
};

/// A larger best order is out of any table's reach, and is not charted.
const LARGEST_BEST: usize = 1 << 40;

fn over_order(request: &SweepRequest) -> Result<Chart> {
    let runs = Runs::new(&request.two_symbols());
    let best = runs
        .best_order()
        .filter(|&best| best < LARGEST_BEST)
        .unwrap_or(1);
    let first = (best / 4).max(1);
    let last = (3 * best).max(12);
    let stride = (last - first) / request.points + 1;
    let mut orders: BTreeSet<usize> = (first..=last).step_by(stride).collect();
    orders.insert(best);
    orders.extend(request.current);
    let mut chart = Chart::of_rate("Golomb: rate against order", Quantity::GolombOrder, 0.0);
    chart.note = request.two_symbols_note();
    for order in orders {
        let remark = if order == best { " (the best)" } else { "" };
        let name = format!("m = {order}{remark}");
        let values = vec![rate(&runs, order), Some(binary_entropy(runs.p.value()))];
        chart.push(order as f64, name, values, request.current == Some(order));
        chart.x_end = order as f64;
    }
    Ok(chart)
}

/// From p = ½ on, where runs begin to pay.
fn over_p(request: &SweepRequest) -> Result<Chart> {
    let title = "Golomb's rate at its best order, against p";
    let mut chart = Chart::of_rate(title, Quantity::Probability, 1.0);
    chart.note = request.two_symbols_note();
    for (weights, is_current) in request.sources_over_p(request.points / 2) {
        let runs = Runs::new(&weights);
        let p = runs.p.value();
        let mut name = format!("p = {}", runs.p.decimal(PLACES));
        let mut values = vec![None, Some(binary_entropy(p))];
        if weights.possible_count == 2
            && let Some(order) = runs.best_order()
        {
            name += &format!(", m = {order}");
            values[0] = rate(&runs, order);
        }
        chart.push(p, name, values, is_current);
    }
    Ok(chart)
}

fn rate(runs: &Runs, order: usize) -> Option<f64> {
    Some(runs.metrics(order).rate?.value())
}
