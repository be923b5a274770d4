//! A measurement from start to end.

use std::fs::File;
use std::path::Path;
use std::sync::Mutex;

use super::findings::Measurement;
use super::passes::{COUNTING, Passes, spool};
use super::plan::Plan;
use super::trials::Trials;
use crate::coding_core::analysis::files::DESIGN_CODER;
use crate::coding_core::base::{Progress, Result};
use crate::coding_core::families::files::TrialResult;
use crate::coding_core::methods::file_coders;
use crate::design::count::Unit;
use crate::design::path_label;
use crate::storage::store;

pub(crate) fn measure_path(path: &Path, plan: Plan, progress: &Progress) -> Result<Measurement> {
    let (mut file, _) = store::open(path)?;
    if !path.is_file() {
        file = spool(&mut file, path, progress)?;
    }
    measure(&file, path, plan, progress)
}

pub(crate) fn measure(
    file: &File,
    path: &Path,
    plan: Plan,
    progress: &Progress,
) -> Result<Measurement> {
    let coders = plan.wanted_coders()?;
    let passes = Passes::new(file, path, plan.encoding, progress)?;
    let with_pairs = coders.iter().any(|coder| coder.needs_pairs);
    let (mut counts, note) =
        passes.pass(COUNTING, |stream| stream.counts(plan.unit, with_pairs))?;

    let counted = Measurement {
        name: path_label(path),
        unit: plan.unit,
        length: counts.length(),
        bytes: passes.size as u64,
        distinct: counts.present().count(),
        entropy: counts.weights().entropy(),
        results: Vec::new(),
        mismatch_bits: None,
        notes: Vec::new(),
        is_finished: false,
    };
    let so_far = Mutex::new(counted.clone());
    let report = |result: &TrialResult| {
        if let (Some(partial), Ok(mut so_far)) = (plan.partial, so_far.lock()) {
            so_far.results.push(result.clone());
            partial(so_far.clone());
        }
    };
    let mut trials = Trials {
        stride: plan.stride(passes.size),
        passes,
        plan,
        coders,
        report: &report,
        results: Vec::new(),
        notes: Vec::from_iter(note),
    };
    let bytes = if plan.unit == Unit::Bytes {
        trials.code_bytes(&counts)?;
        counts.length()
    } else {
        trials.code_text(&mut counts)?;
        trials.code_bits_of_text()?
    };
    if plan.unit == Unit::Words {
        let note = "by words, white space is not coded, except by the coders of bits and bytes";
        trials.notes.push(note.to_owned());
    }
    // Programs know the places of the coders that carry their models from block to block.
    trials.results.sort_by_key(|result| {
        result
            .spec
            .filter(|spec| spec.may_estimate)
            .map(|spec| spec.rank)
    });

    Ok(Measurement {
        bytes,
        mismatch_bits: mismatch_bits(&trials.results),
        results: trials.results,
        notes: trials.notes,
        is_finished: true,
        ..counted
    })
}

/// `None` unless both the design and the baseline were tried.
fn mismatch_bits(results: &[TrialResult]) -> Option<i64> {
    let payload_bits = |name: &str| {
        let outcome = results.iter().find(|outcome| outcome.name == name)?;
        Some(outcome.payload_bits as i64)
    };
    let baseline = file_coders().into_iter().find(|coder| coder.is_baseline)?;
    Some(payload_bits(DESIGN_CODER)? - payload_bits(baseline.name)?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_result_is_shown_as_it_comes() {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, "abracadabra").unwrap();
        let shown = Mutex::new(Vec::new());
        let partial = |so_far: Measurement| {
            assert!(!so_far.is_finished);
            shown.lock().unwrap().push(so_far.results.len());
        };
        let plan = Plan {
            partial: Some(&partial),
            ..Plan::default()
        };
        let whole = measure_path(file.path(), plan, &Progress::default()).unwrap();
        assert!(whole.is_finished && whole.results.len() > 10);
        assert_eq!(
            *shown.lock().unwrap(),
            Vec::from_iter(1..=whole.results.len())
        );
    }
}
