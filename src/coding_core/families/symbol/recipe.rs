//! What a method gives to become a symbol code.

use std::sync::Arc;

use super::codebook::{Codebook, CodebookRequest};
use super::theorems::Facts;
use crate::coding_core::base::{Progress, Result};
use crate::coding_core::explain::{Block, Check, Finding, Record, Room, Steps, Term};
use crate::coding_core::families::options::OptionSpec;

pub(crate) struct Recipe {
    pub build: fn(CodebookRequest, &Progress) -> Result<Codebook>,
    /// Adds the steps by which `build` made the book.
    pub steps: fn(&Arc<Codebook>, &mut Steps, &Progress) -> Result<()>,
    /// Those beyond the theorems of every symbol code.
    pub theorems: fn(&Facts) -> Vec<Check>,
    /// That no code is better, for a method that promises it.
    pub optimality: fn(&Facts) -> Option<Check>,
    /// Why one of its own theorems is true, shown on the book.
    pub proof: fn(&Codebook, &Term, Room) -> Vec<Block>,

    pub findings: fn(&Codebook) -> Vec<Finding>,
    pub details: fn(&Codebook) -> Record,
    /// The option that limits the length of a codeword, if there is one.
    pub length_limit: Option<&'static OptionSpec>,
    /// Whether Kraft's budget stands under the tree.
    pub shows_budget: bool,
}

impl Recipe {
    pub(crate) const fn new(
        build: fn(CodebookRequest, &Progress) -> Result<Codebook>,
        steps: fn(&Arc<Codebook>, &mut Steps, &Progress) -> Result<()>,
    ) -> Self {
        Self {
            build,
            steps,
            theorems: |_| Vec::new(),
            optimality: |_| None,
            proof: |_, _, _| Vec::new(),

            findings: |_| Vec::new(),
            details: |_| Record::new(),
            length_limit: None,
            shows_budget: false,
        }
    }
}
