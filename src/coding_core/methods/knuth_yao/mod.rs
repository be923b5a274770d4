//! Knuth–Yao sampling: symbol x has a leaf at depth k when bit k of p(x) is 1, and fair coin flips
//! walk the tree.
//!
//! D. E. Knuth and A. C. Yao, "The Complexity of Nonuniform Random Number Generation", in
//! Algorithms and Complexity, 1976.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 2), ('b', 1), ('c', 1)])?;
//! let options = Options::default().with_method(Method::KnuthYao);
//! let code = Analysis::new(&source, &options)?;
//! assert_eq!(code.decode("01011", None)?, ["a", "b", "c"]);
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

mod expansion;
mod sampler;
mod steps;

use std::sync::Arc;

use crate::coding_core::base::{Progress, Result, Symbol};
use crate::coding_core::explain::{
    Block, Check, Finding, Formula, Is, LabelledTree, Metrics, Picture, Room, Steps, Table, Term,
    Theorem, Value, sentence,
};
use crate::coding_core::families::symbol::DYADIC;
use crate::coding_core::families::{
    Caveat, Code, CodeRequest, Decoder, Family, InputTable, Spec, Summary,
};
use sampler::KnuthYao;

pub(crate) static SPEC: Spec = Spec {
    name: "knuth-yao",
    title: "Knuth–Yao",
    summary: "The reverse: draws a symbol with the fewest coin flips",
    task: "Find the Knuth–Yao tree that draws from it with a fair coin",
    terms: &[&FLIPS, &ENDLESS],
    ..Spec::new(Family::Sampling, build)
};

static FLIPS: Term = Term::new(
    "Knuth–Yao bound",
    &["Knuth–Yao", "coin flips", "random number generation"],
    "Drawing a symbol with a fair coin takes at least as many flips as the symbol holds bits. This \
     tree is the best there is, and needs fewer than two flips more.",
)
.stating(
    "H ≤ flips < H + 2",
    "Here H is the entropy, and flips the mean number of them for one draw.",
)
.because(
    "Each flip has one bit of entropy, so the entropy of the leaves equals the mean number of \
     flips. A leaf tells its symbol, which is H bits, and also which of that symbol's leaves it \
     is. As those halve in probability at least, that is under 2 bits more.",
);

static ENDLESS: Term = Term::new(
    "Knuth–Yao tree",
    &["tree", "DDG tree", "binary expansion"],
    "A symbol has a leaf at depth k if bit k of its probability is 1. Where the bits never end, \
     neither does the tree; they repeat, and a draw still ends for certain.",
);

static BOUNDS: Theorem = Theorem::new(
    "Knuth–Yao",
    "Knuth–Yao: flips within 2 of H",
    &["H", "flips", "H + 2"],
    &FLIPS,
)
.bound();
static NO_WASTE: Theorem = Theorem::new(
    "No waste",
    "A dyadic source takes just H flips",
    &["flips", "H"],
    &DYADIC,
);

fn build(request: &CodeRequest) -> Result<Arc<dyn Code>> {
    Ok(Arc::new(KnuthYao::new(request.source, request.progress)?))
}

impl Code for KnuthYao {
    fn table(&self) -> Box<dyn Table + '_> {
        let binary = |symbol| Value::Sentence(self.in_binary(symbol).into());
        Box::new(InputTable::of_source(&self.source).with_column("binary", binary))
    }

    fn summary(&self) -> &dyn Summary {
        self
    }

    fn picture(&self, row: Option<usize>, room: Room) -> Picture {
        self.labelled().picture(row, room)
    }

    fn steps(self: Arc<Self>, _: &[Symbol], steps: &mut Steps, _: &Progress) -> Result<()> {
        steps::add(&self, steps);
        Ok(())
    }

    fn tree(&self, _: usize) -> Option<LabelledTree<'_>> {
        Some(self.labelled())
    }

    fn sampler(&self) -> Option<&dyn Decoder> {
        Some(self)
    }

    fn prepare(&self) {
        self.tree.prepare();
    }
}

impl Summary for KnuthYao {
    fn metrics(&self) -> Metrics {
        Metrics {
            rate: Some(self.flips.clone()),
            ..Metrics::default()
        }
    }

    fn conventions(&self) -> Vec<String> {
        vec!["leaves first".to_owned()]
    }

    fn checks(&self, metrics: &Metrics) -> Vec<Check> {
        let mut checks = Vec::new();
        if let Some(entropy) = &metrics.entropy {
            checks.push(BOUNDS.test_within(entropy, &self.flips, 2));
        }
        if let Some(entropy) = self.source.weights(None).adic_entropy(2) {
            checks.push(NO_WASTE.test(&self.flips, Is::Equal, &entropy));
        }
        checks
    }

    fn findings(&self) -> Vec<Finding> {
        vec![Finding::fact("tree", &ENDLESS, self.ending())]
    }

    fn rate_formula(&self) -> Option<Formula> {
        Some(steps::series(self))
    }

    fn proof(&self, theorem: &Term, _: Room) -> Vec<Block> {
        if *theorem != FLIPS {
            return Vec::new();
        }
        let entropy = self.source.weights(None).entropy();
        let rest = self.flips.minus(&entropy).settled();
        let leaves = Formula::of("H(leaves)")
            .is("H + H(which leaf)")
            .is(sentence!("{entropy} + {rest}", entropy, rest))
            .gives(&self.flips);
        vec![steps::series(self).gives(&self.flips).into(), leaves.into()]
    }

    fn caveat(&self) -> Option<Caveat> {
        Some(Caveat::Sampler)
    }
}
