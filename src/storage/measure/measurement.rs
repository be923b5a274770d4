//! A measurement from start to end, and what it finds.

use std::fs::File;
use std::path::Path;

use super::passes::{COUNTING, Passes, spool};
use super::plan::Plan;
use super::trials::Trials;
use crate::coding_core::analysis::files::DESIGN_CODER;
use crate::coding_core::base::{Number, Progress, Result};
use crate::coding_core::families::files::TrialResult;
use crate::coding_core::methods::file_coders;
use crate::design::count::Unit;
use crate::design::path_label;
use crate::storage::store;

#[derive(Clone)]
pub(crate) struct Measurement {
    pub name: String,
    pub unit: Unit,
    /// In symbols.
    pub length: u64,
    pub bytes: u64,
    pub distinct: usize,
    /// Bits per symbol, taking the symbols as independent.
    pub entropy: Number,
    pub results: Vec<TrialResult>,
    /// The bits by which the design's code is longer than the file's own Huffman code.
    pub mismatch_bits: Option<i64>,
    pub notes: Vec<String>,
}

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
    let passes = Passes {
        file,
        path,
        encoding: plan.encoding,
        progress,
    };
    let with_pairs = coders.iter().any(|coder| coder.needs_pairs);
    let (mut counts, note) =
        passes.pass(COUNTING, |stream| stream.counts(plan.unit, with_pairs))?;

    let mut trials = Trials {
        passes,
        plan,
        coders,
        stride: plan.stride(file.metadata().map_or(0, |metadata| metadata.len())),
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
        name: path_label(path),
        unit: plan.unit,
        length: counts.length(),
        bytes,
        distinct: counts.present().count(),
        entropy: counts.weights().entropy(),
        mismatch_bits: mismatch_bits(&trials.results),
        results: trials.results,
        notes: trials.notes,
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
