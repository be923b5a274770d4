//! Golomb's code: n = q·m + s is q ones, a zero, then s in truncated binary. As a run-length code
//! it takes two symbols, and sends the lengths of the runs of the first.
//!
//! S. W. Golomb, "Run-Length Encodings", IEEE Transactions on Information Theory 12, 1966.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 4), ('b', 1)])?;
//! let options = Options::default().with_method(Method::Golomb).with_order(2);
//! let code = Analysis::new(&source, &options)?;
//! // Runs of 3 and of 0; the coder ends the last run itself.
//! assert_eq!(code.encode("aaab")?, "10100");
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

mod code;
mod file;
mod integers;
mod run_code;
mod runs;
mod steps;
mod sweeps;

use std::sync::Arc;

use crate::coding_core::base::limits::{ROWS, rows_limit};
use crate::coding_core::base::text::{grouped, quoted};
use crate::coding_core::base::{Error, ErrorKind, Result};
use crate::coding_core::families::{
    Code, CodeRequest, Family, FirstChart, Settings, Spec, UNARY, Unary,
};
use crate::coding_core::source::Source;
use run_code::{END, Golomb, RUN};
use runs::Runs;

pub(crate) use run_code::ORDER;

pub(crate) static SPEC: Spec = Spec {
    name: "golomb",
    title: "Golomb",
    summary: "Codes the lengths of the runs of the first of two symbols",
    task: "Find the Golomb code for its runs",
    options: &[&ORDER.spec, &UNARY.spec],
    integers: Some(|settings| integers::build(settings.get(&ORDER), unary(settings))),
    validate: |source, settings| order_in_force(source, settings).map(drop),
    sweeps: &[&sweeps::OVER_ORDER, &sweeps::OVER_P],
    first_chart: FirstChart::Sweep(&sweeps::OVER_ORDER),
    terms: &[&code::BEST_ORDER],
    singles_out: Some(RUN),
    file_coders: &[file::FIXED_ORDER, file::LEARNT_ORDER],
    ..Spec::new(Family::Parsing, build)
};

fn build(request: &CodeRequest) -> Result<Arc<dyn Code>> {
    let order = order_in_force(request.source, request.settings)?;
    Ok(Arc::new(Golomb::new(
        request.source,
        order,
        unary(request.settings),
    )?))
}

fn unary(settings: &Settings) -> Unary {
    settings.get(&UNARY).unwrap_or(Unary::Ones)
}

/// The order that was asked for, or else the best.
fn order_in_force(source: &Source, settings: &Settings) -> Result<usize> {
    validate_source(source)?;
    let asked = settings.get(&ORDER);
    let order = asked.or_else(|| Runs::new(source.weights(None)).best_order());
    order.filter(|&order| order < ROWS).ok_or_else(|| {
        let which = match asked {
            Some(order) => format!("order {order}"),
            None => "the best order".to_owned(),
        };
        let cause = format!("{which} makes too many rows: {}", rows_limit());
        let error = ORDER.spec.refusal(ErrorKind::Limit, cause);
        error.with_mend(format!("the most that works is {}", ROWS - 1))
    })
}

fn validate_source(source: &Source) -> Result<()> {
    if source.len() != 2 {
        let symbols = grouped(source.len());
        let cause = format!("needs exactly 2 symbols, and the source has {symbols}");
        return Err(Error::misfit(SPEC.name, cause));
    }
    let weights = source.weights(None);
    if let Some(never) = [RUN, END]
        .into_iter()
        .find(|&symbol| !weights.is_possible(symbol))
    {
        let mend = format!("give {} a weight", quoted(source.alphabet.name(never)));
        return Err(Error::misfit(SPEC.name, "needs both symbols to be possible").with_mend(mend));
    }
    Ok(())
}
