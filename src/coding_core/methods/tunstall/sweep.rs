//! The chart of Tunstall's rate against the length of its codewords.

use std::sync::Arc;

use super::build::{BITS, SPARE, Size, Tunstall, bits_that_work};
use super::theorems::rate_bound;
use crate::coding_core::base::Result;
use crate::coding_core::base::text::counted;
use crate::coding_core::explain::{Chart, Quantity};
use crate::coding_core::families::parsing::Dictionary;
use crate::coding_core::families::{SWEEP_ROWS, Sweep, SweepRequest};

pub(crate) static OVER_BITS: Sweep = Sweep {
    name: "Tunstall",
    option: Some(&BITS.spec),
    run,
};

fn run(request: &SweepRequest) -> Result<Chart> {
    let letters = request.source.weights(None).possible_count;
    let spare = request.settings.get(&SPARE);
    let (least, most) = bits_that_work(letters.max(2), spare).into_inner();
    let quick = (SWEEP_ROWS.ilog2() as usize).max(least + 2);
    let last = request
        .current
        .map_or(quick, |own| own.max(quick))
        .min(most);
    let title = "Tunstall: rate against codeword bits";
    let mut chart = Chart::of_rate(title, Quantity::Bits, last as f64).with_series(if spare {
        "no-spare bound"
    } else {
        "bound"
    });
    if letters < 2 {
        chart.note = "Tunstall needs two possible symbols, so there is no rate".to_owned();
    }
    for bits in least..=last {
        let size = Size::full(letters, bits, spare);
        let built = dictionary(request, size);
        let without_spare = if spare {
            dictionary(
                request,
                Size {
                    spare: false,
                    ..size
                },
            )
        } else {
            built.clone()
        };
        request.progress.check()?;
        let rate = built.and_then(|dictionary| dictionary.rate());
        let bound = without_spare.and_then(|dictionary| rate_bound(&dictionary));
        let values = vec![
            rate.map(|rate| rate.value()),
            Some(request.entropy),
            bound.map(|bound| bound.value()),
        ];
        chart.push(
            bits as f64,
            counted(bits, "bit"),
            values,
            request.current == Some(bits),
        );
        (request.partial)(&chart);
    }
    Ok(chart.noting_first_close_point())
}

fn dictionary(request: &SweepRequest, size: Size) -> Option<Arc<Dictionary>> {
    if size.letters < 2 || size.validate().is_err() {
        return None;
    }
    let built = Tunstall::new(request.source, size, request.progress).ok()?;
    Some(built.dictionary)
}
