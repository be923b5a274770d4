//! The metrics, in the order in which they are shown.

use super::efficiency::{COMPRESSION, EFFICIENCY, REDUNDANCY};
use super::entropy::{ENTROPY, INFORMATION};
use super::length::{KRAFT_SUM, LONGEST, MEAN_LENGTH, RATE, VARIANCE};
use super::metric::Metric;

pub(crate) static METRICS: [&Metric; 10] = [
    &ENTROPY,
    &MEAN_LENGTH,
    &RATE,
    &EFFICIENCY,
    &VARIANCE,
    &REDUNDANCY,
    &KRAFT_SUM,
    &LONGEST,
    &COMPRESSION,
    &INFORMATION,
];

pub(crate) static WORKED_IN_SOLUTION: [&Metric; 5] =
    [&ENTROPY, &MEAN_LENGTH, &RATE, &VARIANCE, &EFFICIENCY];

/// Those that work out the metric of this name in JSON.
pub(crate) fn behind(name: &str) -> Vec<&'static Metric> {
    match name {
        "entropy" => vec![&ENTROPY],
        "rate" => vec![&MEAN_LENGTH, &RATE],
        "efficiency" => vec![&EFFICIENCY],
        "kraft_sum" => vec![&KRAFT_SUM],
        _ => Vec::new(),
    }
}
