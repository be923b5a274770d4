//! What a method that codes whole messages spends on long ones, drawn from the source.

use super::model::Analysis;
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{Number, Progress, Result, precise_sum};
use crate::coding_core::explain::{Chart, Quantity};
use crate::coding_core::methods::{Method, Options};
use crate::coding_core::source::sampling;

const SEED: u64 = 1;
/// The symbols from which the long run is estimated.
const SAMPLE: usize = 10_000;
/// The chart's messages have 2 to the power of these lengths.
const POWERS: std::ops::RangeInclusive<u32> = 2..=16;

/// The entropy, and what the code spends beyond the information in a long message. Taking the
/// excess leaves out most of the luck of the draw. `None` without an entropy.
pub(super) fn estimated_rate(analysis: &Analysis, progress: &Progress) -> Option<Number> {
    let entropy = analysis.metrics().entropy.as_ref()?.value();
    let message = sampling::draw(&analysis.source, SAMPLE, SEED);
    let bits = analysis
        .code
        .coder()?
        .digits(&message, progress)
        .ok()?
        .len();
    let excess = bits as f64 - precise_sum(analysis.source.information_in(&message));
    Some(Number::rounded(entropy + excess.max(0.0) / SAMPLE as f64))
}

/// The rate on longer and longer starts of one message. LZW stands in for a method with codewords.
pub(super) fn chart(
    own: &Analysis,
    progress: &Progress,
    partial: &dyn Fn(&Chart),
) -> Result<Chart> {
    let source = &own.source;
    let stand_in = match own.code.trace() {
        Some(_) => None,
        None => Some(Analysis::build(
            source,
            &Options::default().with_method(Method::Lzw),
            "",
            progress,
        )?),
    };
    let analysis = stand_in.as_ref().unwrap_or(own);
    let blind = source.memoryless().weights(None).entropy().value();
    let mut floors = vec![source.entropy().map(|entropy| entropy.value())];
    let title = format!("{}: rate against message length", analysis.spec().title);
    let mut chart = Chart::of_rate(title, Quantity::LogLength, f64::from(*POWERS.end()));
    chart.note = "on one message that is drawn from the source".to_owned();
    if source.chain().is_some() {
        chart = chart.with_series("entropy without context");
        floors.push(Some(blind));
    } else if !source.is_weighted() {
        chart.title += ", for equal weights";
        floors = vec![Some(blind)];
    }
    let message = sampling::draw(source, 1 << POWERS.end(), SEED);
    for power in POWERS {
        let length = 1 << power;
        let digits = analysis.coder()?.digits(&message[..length], progress);
        progress.check()?;
        let mut values = vec![
            digits
                .ok()
                .map(|digits| digits.len() as f64 / length as f64),
        ];
        values.extend(&floors);
        chart.push(
            power.into(),
            format!("{} symbols", grouped(length)),
            values,
            false,
        );
        partial(&chart);
    }
    Ok(chart)
}
