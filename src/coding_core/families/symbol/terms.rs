//! The theorems of every symbol code, and what they say.

use crate::coding_core::explain::{Term, Theorem};
use crate::coding_core::families::theorems::{KRAFT, SOURCE_CODING};

pub(crate) static TERMS: [&Term; 3] = [&MCMILLAN, &DYADIC, &DIVERGENCE];

pub(crate) static MCMILLAN: Term = Term::new(
    "McMillan's inequality",
    &["McMillan", "McMillan's theorem"],
    "Even a code that is not prefix must keep Kraft's inequality, or it cannot be uniquely \
     decodable. So looking ahead gains nothing; but a sum of at most 1 does not make a code \
     decodable.",
)
.stating(
    "S = Σ r^−length ≤ 1",
    "Here r is the number of code digits, and S the Kraft sum.",
)
.because(
    "S^k adds r^−n for every string of k codewords, where n is its length. If no two strings are \
     equal, at most r^n have length n, so each length adds at most 1 and S^k ≤ k·N, with N the \
     longest codeword. A power of a number above 1 would outgrow that.",
);

pub(crate) static DYADIC: Term = Term::new(
    "dyadic source",
    &["no waste", "D-adic", "r-adic", "absolutely optimal"],
    "If every probability is a power of 1/r, every ideal length log(1/p) is a whole number. Then \
     nothing is rounded up, and the entropy is met exactly.",
)
.stating(
    "p = r^−length, so L = H",
    "Here r is the number of code digits, L the mean length and H the entropy.",
)
.because("Each term p·length of L is then the very term p·log(1/p) of H.");

pub(crate) static DIVERGENCE: Term = Term::new(
    "divergence",
    &[
        "gap",
        "relative entropy",
        "Kullback–Leibler",
        "KL divergence",
        "mismatch",
        "wrong code",
    ],
    "A code is longer than the entropy for just two reasons. Its lengths suit other probabilities \
     than the source's, and it may leave part of the tree unused.",
)
.stating(
    "L − H = D(p‖q) + log(1/S)",
    "Here S is the Kraft sum, q = r^−length ÷ S are the probabilities that the lengths suit, and \
     D(p‖q) = Σ p·log(p/q) is the divergence. Logarithms are to the base r, the number of code \
     digits.",
)
.because(
    "By the definition of q, each length is log(1/p) + log(p/q) + log(1/S). Take the mean of that \
     over p, and the three terms become H, D(p‖q) and log(1/S).",
);

pub(crate) static FITS_TREE: Theorem = Theorem::new(
    "Kraft",
    "Kraft: the words fit in the tree",
    &["Kraft sum", "1"],
    &KRAFT,
);
pub(crate) static MAY_BE_DECODABLE: Theorem = Theorem::new(
    "Kraft",
    "McMillan: Kraft sum is at most 1",
    &["Kraft sum", "1"],
    &MCMILLAN,
);
pub(crate) static LOWER_BOUND: Theorem = Theorem::new(
    "Shannon",
    "Shannon: L is at least H",
    &["H", "L"],
    &SOURCE_CODING,
)
.bound();
pub(crate) static BOTH_BOUNDS: Theorem = Theorem::new(
    "Shannon",
    "Shannon: L is within 1 of H",
    &["H", "L", "H + 1"],
    &SOURCE_CODING,
)
.bound();
pub(crate) static NO_WASTE: Theorem = Theorem::new(
    "No waste",
    "Ideal lengths are whole, so L = H",
    &["L", "H"],
    &DYADIC,
);
pub(crate) static GAP: Theorem = Theorem::new(
    "Gap",
    "L − H is mismatch plus unused tree",
    &["L − H", "D(p‖q) + log(1/S)"],
    &DIVERGENCE,
);
