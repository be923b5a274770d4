//! What a file is to be measured with.

use super::findings::Measurement;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::text::suggestion;
use crate::coding_core::base::{Error, ErrorKind, Result};
use crate::coding_core::families::files::{FILE_BLOCK, FileCoderSpec};
use crate::coding_core::methods::file_coders;
use crate::design::count::Unit;

/// A file of up to this many blocks is always coded whole.
const WHOLE_BLOCKS: usize = 16;
/// The most blocks that stand for a larger one.
const SAMPLED_BLOCKS: usize = 8;

#[derive(Clone, Copy, Default)]
pub(crate) struct Plan<'a> {
    pub unit: Unit,
    pub encoding: Option<&'a str>,
    /// Also try this design's own code.
    pub design: Option<&'a Analysis>,
    /// If the design cannot code the file, say so in a note and go on.
    pub design_is_optional: bool,
    /// Only the coders of these names; all if empty.
    pub coders: &'a [String],
    /// Code every block, however large the file.
    pub whole: bool,
    /// Shown the measurement each time that it has gained a result.
    pub partial: Option<&'a (dyn Fn(Measurement) + Sync)>,
}

impl Plan<'_> {
    /// Of a file of so many bytes, a coder that may estimate takes one block in this many.
    pub(super) fn stride(&self, bytes: usize) -> usize {
        let blocks = bytes.div_ceil(FILE_BLOCK);
        if self.whole || blocks <= WHOLE_BLOCKS {
            1
        } else {
            blocks.div_ceil(SAMPLED_BLOCKS)
        }
    }

    /// The coders asked for, in the order of their list.
    pub(super) fn wanted_coders(&self) -> Result<Vec<&'static FileCoderSpec>> {
        let known: Vec<&str> = file_coders().iter().map(|coder| coder.name).collect();
        for name in self.coders {
            if !known.contains(&name.as_str()) {
                let error = Error::new(ErrorKind::Request, format!("there is no coder {name:?}"));
                return Err(error.with_mend(suggestion(name, known)));
            }
        }
        let all = file_coders().into_iter();
        Ok(all.filter(|coder| self.wants(coder)).collect())
    }

    fn wants(&self, coder: &FileCoderSpec) -> bool {
        self.coders.is_empty() || self.coders.iter().any(|name| name == coder.name)
    }
}
