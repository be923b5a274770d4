//! The theorems that more than one family tests.

use crate::coding_core::base::{Node, Number, PLACES, Tree, precise_sum};
use crate::coding_core::explain::{
    Block, Check, Formula, Is, Sentence, TERMS, Term, Theorem, sentence,
};

/// The tail probabilities of a larger tree are not added up.
const SMALL_TREE: usize = 4096;

pub(crate) static TERMS_IN_COMMON: [&Term; 4] =
    [&KRAFT, &SOURCE_CODING, &MEAN_DEPTH, &LEAF_ENTROPY];

pub(crate) static KRAFT: Term = Term::new(
    "Kraft's inequality",
    &["Kraft", "Kraft–McMillan inequality", "Kraft's budget"],
    "Short codewords are scarce: each takes a share of the code tree, and the shorter it is the \
     more it takes. A prefix code with given lengths exists exactly when their shares add up to \
     at most 1.",
)
.stating(
    "Σ r^−length ≤ 1",
    "Here r is the number of code digits, and the sum runs over the codewords.",
)
.because(
    "Draw the full tree down to the longest length, N. A codeword covers the r^(N−length) leaves \
     below it, and as no codeword starts another, no leaf is covered twice. There are only r^N \
     leaves; divide by that.",
);

pub(crate) static SOURCE_CODING: Term = Term::new(
    "Shannon's bounds",
    &[
        "Shannon",
        "source coding theorem",
        "noiseless coding theorem",
        "Shannon's first theorem",
    ],
    "No code that can be decoded is shorter on average than the entropy. A good prefix code stays \
     within one digit of it, and blocks of n symbols share that digit between them.",
)
.stating(
    "H ≤ L < H + 1",
    "Here H is the entropy and L the mean length, both in code digits.",
)
.because(
    "A codeword of some length is just right for the probability q = r^−length. Coding p as if it \
     were q costs H plus a divergence, and that is never negative. The other way, log(1/p) rounded \
     up gives lengths that keep Kraft's inequality and add less than 1 each.",
);

pub(crate) static MEAN_DEPTH: Term = Term::new(
    "mean depth",
    &["node sum", "path length lemma", "tail sum"],
    "The mean depth of a tree's leaves can be found without any depth: add up the probabilities of \
     the inner nodes, the root included. That is why Huffman's merged weights add up to L.",
)
.stating(
    "Σ P(leaf)·depth = Σ P(inner node)",
    "Here P is the probability of passing through a node.",
)
.because(
    "A leaf at depth d lies under exactly d inner nodes, so the right side counts its \
     probability d times. Level by level, the same sum adds up the chances of going deeper than \
     0, 1, 2 and so on.",
);

pub(crate) static LEAF_ENTROPY: Term = Term::new(
    "leaf entropy",
    &["word entropy", "leaf entropy theorem"],
    "Cutting a message into words neither adds information nor loses any. A word holds as much as \
     the symbols in it, on average.",
)
.stating(
    "H(words) = E[length]·H",
    "Here H(words) is the entropy of the tree's leaves, E[length] their mean depth, and H the \
     entropy of one step down the tree.",
)
.because(
    "Each inner node draws one more symbol, which adds H times the probability of getting there. \
     Those probabilities add up to the mean depth.",
);

pub(crate) static NODE_SUM: Theorem = Theorem::new(
    "Node sum",
    "Inner nodes sum to the mean depth",
    &["mean depth", "Σ P(inner node)"],
    &MEAN_DEPTH,
);

pub(crate) static ABOVE_ENTROPY: Theorem = Theorem::new(
    "Shannon",
    "The rate is at least the entropy",
    &["H", "rate"],
    &SOURCE_CODING,
)
.bound();

static WORD_ENTROPY: Theorem = Theorem::new(
    "Entropy",
    "Parsing keeps the entropy",
    &["H(words)", "E[length]·H"],
    &LEAF_ENTROPY,
);

/// `information` is that of each leaf.
fn leaf_terms(information: impl Iterator<Item = f64>) -> impl Iterator<Item = f64> {
    let possible = information.filter(|bits| bits.is_finite());
    possible.map(|bits| bits * (-bits).exp2())
}

/// Parsing a source into words keeps its entropy. `information` is that of each word.
pub(crate) fn check_word_entropy(
    information: impl Iterator<Item = f64>,
    mean_length: &Number,
    entropy: &Number,
) -> Check {
    let of_words = Number::rounded(precise_sum(leaf_terms(information)));
    WORD_ENTROPY.test(&of_words, Is::Equal, &mean_length.times(entropy))
}

/// Its two sides, each on its own.
pub(crate) fn word_entropy_proof(
    information: impl Iterator<Item = f64> + Clone,
    mean_length: &Number,
    entropy: &Number,
) -> Vec<Block> {
    let terms = leaf_terms(information.clone());
    let shown =
        leaf_terms(information).map(|term| Sentence::decimal(Number::rounded(term), PLACES));
    let leaves = Formula::of("H(words)")
        .is("Σ P(word)·log₂(1/P(word))")
        .is(Sentence::sum(shown))
        .gives(&Number::rounded(precise_sum(terms)));
    let steps = Formula::of("E[length]·H")
        .is(sentence!("{mean_length}·{entropy}", mean_length, entropy))
        .gives(&mean_length.times(entropy));
    vec![leaves.into(), steps.into()]
}

/// The inner nodes' probabilities as terms, and the same gathered by depth.
pub(crate) fn mean_depth_proof(
    tree: &Tree,
    probability: impl Fn(Node) -> Number,
    mean: &Number,
) -> Vec<Block> {
    let terms = tree
        .inner_nodes()
        .map(|node| Sentence::from(probability(node)));
    let by_node = Formula::of("Σ P(inner node)")
        .is(Sentence::sum(terms))
        .gives(mean);
    if tree.len() > SMALL_TREE {
        return vec![by_node.into()];
    }
    let mut tails: Vec<Number> = Vec::new();
    for node in tree.inner_nodes().filter(|&node| tree.depth(node) <= TERMS) {
        let depth = tree.depth(node);
        tails.resize(tails.len().max(depth + 1), Number::int(0));
        tails[depth] = tails[depth].plus(&probability(node));
    }
    let by_depth = Formula::of("Σ P(deeper than d)")
        .is(Sentence::sum(tails.into_iter().map(Sentence::from)))
        .gives(mean);
    vec![by_node.into(), by_depth.into()]
}
