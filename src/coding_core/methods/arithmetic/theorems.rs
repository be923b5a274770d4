//! The bounds on the length of an arithmetic codeword.

use super::interval::Interval;
use super::terms::{MEAN_OVERHEAD, OVERHEAD};
use crate::coding_core::base::{Number, Progress, ceil_log};
use crate::coding_core::explain::{Check, Is, Metrics, Theorem};
use crate::coding_core::source::Source;

/// The mean over all messages is checked for a length that gives at most this many.
const MESSAGES_CHECKED: usize = 1024;

static LENGTH: Theorem = Theorem::new(
    "Length",
    "Under 2 bits over the information",
    &["bits", "information + 2"],
    &OVERHEAD,
)
.bound();
static MEAN_RATE: Theorem = Theorem::new(
    "Mean rate",
    "The mean rate is within 2/n of H",
    &["H", "mean rate", "H + 2/n"],
    &MEAN_OVERHEAD,
);

pub(crate) fn check_length(interval: &Interval) -> Check {
    let information = interval.width().information();
    debug_assert!(information.is_some(), "a message that is coded can occur");
    let bound = information
        .unwrap_or_else(|| Number::int(0))
        .plus(&Number::int(2));
    LENGTH.test(&Number::int(interval.codeword_length()), Is::Below, &bound)
}

/// Over every message of a few symbols, from a memoryless source.
pub(crate) fn check_mean_rate(source: &Source, metrics: &Metrics) -> Option<Check> {
    let entropy = metrics
        .entropy
        .as_ref()
        .filter(|_| source.chain().is_none())?;
    let are_few = |&length: &u32| {
        source
            .len()
            .checked_pow(length)
            .is_some_and(|count| count <= MESSAGES_CHECKED)
    };
    let length = (2..=10).take_while(are_few).last().unwrap_or(1) as usize;
    let messages = source
        .weights(None)
        .blocks(length, &Progress::default())
        .ok()?;
    let weights = messages.possible().map(|row| &messages.each[row as usize]);
    let bits = weights
        .map(|weight| weight * (ceil_log(weight, &messages.total, 2) + 1))
        .sum();
    let rate = Number::ratio(&bits, &(&messages.total * length));
    let bound = entropy.plus(&Number::share(2, length));
    let check = MEAN_RATE.test_chain(entropy, &[(Is::AtMost, &rate), (Is::Below, &bound)]);
    Some(check.noting(format!(", for n = {length}")))
}
