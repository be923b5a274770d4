//! The theorems of every dictionary, and what they say.

use crate::coding_core::explain::{Term, Theorem};

pub(crate) static TERMS: [&Term; 2] = [&CAPACITY, &LEAF_COUNT];

static CAPACITY: Term = Term::new(
    "dictionary size",
    &["room"],
    "Each word of a dictionary is sent as its number, and all numbers have the same length. \
     Numbers that no word has are wasted.",
)
.stating(
    "M ≤ 2^bits",
    "Here M is the number of words, and bits the length of a codeword.",
)
.because("There are 2^bits strings of that many bits, and no two words may share one.");

static LEAF_COUNT: Term = Term::new(
    "leaf count",
    &["words", "number of words"],
    "A full dictionary cannot have just any number of words. It grows in steps of K − 1, so some \
     codewords are often left over.",
)
.stating(
    "M = 1 + (K−1)·α",
    "Here M is the number of words, K that of possible symbols, and α that of inner nodes.",
)
.because("The root alone is one leaf. Each expansion turns one leaf into K, which gains K − 1.");

pub(crate) static ROOM: Theorem = Theorem::new(
    "Room",
    "Every word has a number",
    &["M", "2^bits"],
    &CAPACITY,
);
pub(crate) static WORD_COUNT: Theorem = Theorem::new(
    "Words",
    "Each expansion adds K − 1 words",
    &["M", "1 + (K−1)·α"],
    &LEAF_COUNT,
);
