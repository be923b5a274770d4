//! The bound on a Tunstall code's rate, and the balance of its words.

use super::build::Tunstall;
use crate::coding_core::base::{Node, Number};
use crate::coding_core::explain::{Check, Is, Term, Theorem};
use crate::coding_core::families::Inputs;
use crate::coding_core::families::parsing::Dictionary;
use crate::coding_core::source::Weights;

pub(crate) static RATE_BOUND: Term = Term::new(
    "Tunstall's bound",
    &["Tunstall"],
    "A Tunstall code wastes no more than a fixed number of bits on each word. As the words grow \
     longer, its rate therefore closes in on the entropy.",
)
.stating(
    "rate < H + (log₂(1/p_min) + log₂(1 + (K−1)/M)) ÷ E[length]",
    "Here H is the entropy, p_min the least probability of a symbol, K the number of symbols, M \
     that of words, and E[length] their mean length.",
)
.because(
    "The words are nearly equally likely, so their entropy is within log₂(1/p_min) of log₂ M. \
     Fewer than K − 1 codewords are left over. And the words' entropy is E[length]·H.",
);

pub(crate) static EVEN_WORDS: Term = Term::new(
    "balance",
    &["Tunstall's lemma", "nearly equiprobable words"],
    "Codewords of one length suit words of one probability. Always expanding the likeliest word \
     keeps them as near to that as can be.",
)
.stating(
    "Q·p_min ≤ P(word) ≤ Q",
    "Here Q is the probability of the word expanded last, and p_min the least of a symbol.",
)
.because(
    "No leaf is likelier than Q, or it would have been expanded instead. Each leaf's parent was \
     expanded no later, so it has at least Q, and the leaf at least p_min of that.",
);

static BOUND: Theorem = Theorem::new(
    "Tunstall",
    "Tunstall: the rate is near H",
    &["rate", "bound"],
    &RATE_BOUND,
)
.bound();
static BALANCE: Theorem = Theorem::new(
    "Balance",
    "Words' p differ by 1/p_min at most",
    &["Q·p_min", "least", "greatest", "Q"],
    &EVEN_WORDS,
);

pub(crate) fn check(code: &Tunstall) -> Vec<Check> {
    let dictionary = &code.dictionary;
    let mut checks = Vec::new();
    if !code.size.spare
        && code.size.fills_its_bits()
        && let Some((rate, bound)) = dictionary.rate().zip(rate_bound(dictionary))
    {
        checks.push(BOUND.test(&rate, Is::Below, &bound));
    }
    checks.extend(check_balance(code));
    checks
}

/// Of a code with no spare word.
pub(crate) fn rate_bound(dictionary: &Dictionary) -> Option<Number> {
    let weights = dictionary.weights();
    let unused = (dictionary.letters - 1) as f64 / dictionary.row_count() as f64;
    let slack = weights.information(rarest(weights)?) + (1.0 + unused).log2();
    let per_symbol = Number::rounded(slack).over(dictionary.mean_length.as_ref()?)?;
    Some(weights.entropy().plus(&per_symbol))
}

fn check_balance(code: &Tunstall) -> Option<Check> {
    let dictionary = &code.dictionary;
    let information = dictionary.node_information();
    let by_information = |a: &Node, b: &Node| information[*a].total_cmp(&information[*b]);
    let least = dictionary.node_probability(dictionary.word_nodes().max_by(by_information)?);
    let greatest = dictionary.node_probability(dictionary.word_nodes().min_by(by_information)?);
    let last = dictionary.node_probability(code.last_expanded);
    let weights = dictionary.weights();
    let floor = last.times(&weights.probability(rarest(weights)?));
    let chain = [&least, &greatest, &last].map(|next| (Is::AtMost, next));
    Some(BALANCE.test_chain(&floor, &chain))
}

fn rarest(weights: &Weights) -> Option<usize> {
    let letters = weights.possible().map(|letter| letter as usize);
    letters.min_by_key(|&letter| &weights.each[letter])
}
