//! Builds the coders for a file's counts, and sends the file through them.

use std::ops::Range;

use rayon::prelude::*;

use super::passes::{CODING_BYTES, CODING_TEXT, CODING_TEXTS_BITS, COUNTING_TEXTS_BYTES, Passes};
use super::plan::Plan;
use crate::coding_core::analysis::files::{DESIGN_CODER, DesignCoder};
use crate::coding_core::base::{ErrorKind, Result};
use crate::coding_core::families::files::{
    BuildFileCoder, FileCoderSpec, Letter, SymbolCounts, Trial, TrialResult, file_changed,
};
use crate::design::count::{Unit, split};
use crate::design::path_label;

pub(crate) struct Trials<'a> {
    pub passes: Passes<'a>,
    pub plan: Plan<'a>,
    pub coders: Vec<&'static FileCoderSpec>,
    /// As `Plan::stride`.
    pub stride: usize,
    pub results: Vec<TrialResult>,
    pub notes: Vec<String>,
    /// Told of each result as soon as it is ready.
    pub report: &'a (dyn Fn(&TrialResult) + Sync),
}

impl<'a> Trials<'a> {
    /// Where the symbols are bytes, one pass serves the coders of symbols and those of bits.
    pub(crate) fn code_bytes(&mut self, counts: &SymbolCounts) -> Result<()> {
        let mut trials = self.build(counts, for_bytes)?;
        trials.extend(self.design_trial(counts)?);
        trials.extend(self.build(counts, for_bits)?);
        self.run_on_bytes(trials, CODING_BYTES)
    }

    pub(crate) fn code_text(&mut self, counts: &mut SymbolCounts) -> Result<()> {
        let mut trials = self.build(counts, |coder| coder.for_text)?;
        trials.extend(self.design_trial(counts)?);
        let unit = self.plan.unit;
        let counted_symbols = counts.alphabet.len();
        let code = |text: &str| {
            let symbols = split(text, unit, &mut counts.alphabet)?;
            if counts.alphabet.len() > counted_symbols {
                return Err(file_changed());
            }
            // Cutting a text into symbols takes long, so it is done once for all coders.
            let feed = |trial: &mut Trial<_>| self.feed(trial, &symbols);
            trials.par_iter_mut().with_max_len(1).try_for_each(feed)
        };
        let passes = &self.passes;
        passes.pass(CODING_TEXT, |stream| stream.each_text(unit, code))?;
        for trial in trials {
            self.results.push(self.finish(trial));
        }
        Ok(())
    }

    /// The coders of bits take a text as its bytes, which need counts of their own. Returns the
    /// number of bytes.
    pub(crate) fn code_bits_of_text(&mut self) -> Result<u64> {
        let (counts, _) = self.passes.pass(COUNTING_TEXTS_BYTES, |stream| {
            stream.counts(Unit::Bytes, false)
        })?;
        let trials = self.build(&counts, for_bits)?;
        self.run_on_bytes(trials, CODING_TEXTS_BITS)?;
        Ok(counts.length())
    }

    /// Of the coders for which `builder` gives a way. One whose table would pass a limit is left
    /// out, with a note.
    fn build<L: Letter>(
        &mut self,
        counts: &SymbolCounts,
        builder: fn(&FileCoderSpec) -> Option<BuildFileCoder<L>>,
    ) -> Result<Vec<Trial<'a, L>>> {
        let mut trials = Vec::new();
        for coder in &self.coders {
            let Some(build) = builder(coder) else {
                continue;
            };
            match build(counts, self.passes.progress) {
                Ok(built) => trials.push(Trial::of(coder, built, self.stride)),
                Err(error) if error.kind() == ErrorKind::Limit => {
                    let note = format!("{} is left out: {}", coder.name, error.cause());
                    self.notes.push(note);
                }
                Err(error) => return Err(error),
            }
        }
        Ok(trials)
    }

    fn design_trial<L: Letter>(&mut self, counts: &SymbolCounts) -> Result<Option<Trial<'a, L>>> {
        let Some(design) = self.plan.design else {
            return Ok(None);
        };
        match DesignCoder::new(design, counts, self.passes.progress) {
            Ok(coder) => Ok(Some(Trial::new(DESIGN_CODER, Box::new(coder)))),
            Err(error) if self.plan.design_is_optional => {
                let why = error.without_mend();
                let note = format!("the design on screen is not tried, as {why}");
                self.notes.push(note);
                Ok(None)
            }
            Err(error) => Err(error.at(path_label(self.passes.path))),
        }
    }

    fn run_on_bytes(&mut self, trials: Vec<Trial<u8>>, parts: Range<usize>) -> Result<()> {
        let results = self
            .passes
            .pass_for_each(parts, trials, |mut trial, stream| {
                stream.each_block(|block| self.feed(&mut trial, block))?;
                Ok(self.finish(trial))
            })?;
        self.results.extend(results);
        Ok(())
    }

    fn feed<L: Letter>(&self, trial: &mut Trial<L>, block: &[L]) -> Result<()> {
        self.passes.progress.check()?;
        if block.is_empty() {
            return Ok(());
        }
        trial.feed(block)
    }

    fn finish<L: Letter>(&self, trial: Trial<L>) -> TrialResult {
        let result = trial.finish();
        (self.report)(&result);
        result
    }
}

fn for_bytes(coder: &FileCoderSpec) -> Option<BuildFileCoder<u8>> {
    if coder.codes_bytes() {
        None
    } else {
        Some(coder.for_bytes)
    }
}

fn for_bits(coder: &FileCoderSpec) -> Option<BuildFileCoder<u8>> {
    if coder.codes_bytes() {
        Some(coder.for_bytes)
    } else {
        None
    }
}
