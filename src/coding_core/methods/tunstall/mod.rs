//! Tunstall's algorithm: while more leaves fit, expand the most probable one.
//!
//! B. P. Tunstall, "Synthesis of Noiseless Compression Codes", thesis, Georgia Institute of
//! Technology, 1967.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 7), ('b', 3)])?;
//! let options = Options::default().with_method(Method::Tunstall).with_bits(2);
//! let code = Analysis::new(&source, &options)?;
//! let words: Vec<String> = code.codewords().map(|(word, _)| word).collect();
//! assert_eq!(words, ["aaa", "aab", "ab", "b"]);
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

mod build;
mod file;
mod growth;
mod levels;
mod steps;
mod sweep;
mod theorems;

use std::sync::Arc;

use crate::coding_core::base::text::{counted, grouped};
use crate::coding_core::base::{Error, Progress, Result};
use crate::coding_core::explain::{Check, Finding, Record, Steps, Term};
use crate::coding_core::families::parsing::{Dictionary, ParseCode, ParsingMethod};
use crate::coding_core::families::{
    Code, CodeRequest, Family, FirstChart, Inputs, OptionSpec, Settings, Spec,
};
use crate::coding_core::source::Source;
use build::{Size, Tunstall};

pub(crate) use build::{BITS, SIZE, SPARE};
pub(crate) use sweep::OVER_BITS;

pub(crate) static SPEC: Spec = Spec {
    name: "tunstall",
    title: "Tunstall",
    summary: "Likely strings of any length get words of one length",
    task: "Find its Tunstall code",
    options: &[&BITS.spec, &SPARE.spec, &SIZE.spec],
    terms: &[&theorems::RATE_BOUND, &theorems::EVEN_WORDS, &WORDS],
    validate,
    sweeps: &[&OVER_BITS],
    first_chart: FirstChart::Sweep(&OVER_BITS),
    file_coders: &[file::CODER],
    ..Spec::new(Family::Parsing, build)
};

static WORDS: Term = Term::new(
    "Tunstall's dictionary",
    &["dictionary", "variable-to-fixed code"],
    "The message is cut into words from this dictionary, and each word is sent as its number. More \
     bits allow more and longer words, and a rate nearer the entropy.",
);

fn build(request: &CodeRequest) -> Result<Arc<dyn Code>> {
    let size = Size::of(request.source, request.settings);
    let tunstall = Tunstall::new(request.source, size, request.progress)?;
    Ok(Arc::new(ParseCode(tunstall)))
}

fn validate(source: &Source, settings: &Settings) -> Result<()> {
    if source.weights(None).possible_count < 2 {
        let cause = "needs at least 2 possible symbols, and the source has 1";
        return Err(Error::misfit(SPEC.name, cause).with_mend("give another a weight"));
    }
    Size::of(source, settings).validate()
}

impl ParsingMethod for Tunstall {
    fn dictionary(&self) -> &Arc<Dictionary> {
        &self.dictionary
    }

    fn steps(&self, steps: &mut Steps, progress: &Progress) -> Result<()> {
        steps::add(self, steps, progress)
    }

    fn conventions(&self) -> Vec<String> {
        let spare = if self.size.spare {
            "spare word"
        } else {
            "no spare"
        };
        let mut words = vec![counted(self.size.bits, "bit"), spare.to_owned()];
        words.extend(self.size.words.map(|size| format!("size {size}")));
        words
    }

    fn findings(&self) -> Vec<Finding> {
        let dictionary = &self.dictionary;
        let lengths = dictionary
            .word_nodes()
            .map(|node| dictionary.tree.depth(node));
        let text = format!(
            "{} of {}, up to {} long",
            grouped(dictionary.row_count()),
            grouped(1usize << self.size.bits),
            counted(lengths.fold(0, usize::max), "symbol")
        );
        vec![Finding::fact("words", &WORDS, text)]
    }

    fn details(&self) -> Record {
        vec![("bits", self.size.bits.into())]
    }

    fn theorems(&self) -> Vec<Check> {
        theorems::check(self)
    }

    fn bits_option(&self) -> Option<&'static OptionSpec> {
        Some(&BITS.spec)
    }
}
