//! What the verdicts on a typed code mean.

use crate::coding_core::explain::Term;

pub(crate) static TERMS: [&Term; 6] =
    [&CLASS, &MEND, &COMPLETE, &OPTIMAL, &SIBLINGS, &BEST_LENGTHS];

pub(crate) static CLASS: Term = Term::new(
    "unique decodability",
    &[
        "class",
        "prefix code",
        "instantaneous code",
        "uniquely decodable",
        "ambiguous",
        "singular",
        "Sardinas–Patterson",
    ],
    "A code is uniquely decodable if no string of digits can be cut into codewords in two ways; if \
     one can, it is ambiguous, and singular if two symbols even share a word. In a prefix code no \
     word starts another, so each is known the moment that it ends. The steps work the \
     Sardinas–Patterson test, which decides.",
);

pub(crate) static MEND: Term = Term::new(
    "mend",
    &["improvement"],
    "A small change that would make this code a prefix code, or a shorter one. Make it, and the \
     verdict follows.",
);

pub(crate) static COMPLETE: Term = Term::new(
    "complete code",
    &["complete", "full tree", "exhaustive code"],
    "A prefix code is complete if its tree has no unused branch, so that any digits can be \
     decoded. A binary code that is not complete has a word that could be shorter.",
)
.stating("Σ r^−length = 1", "Here r is the number of code digits.");

pub(crate) static OPTIMAL: Term = Term::new(
    "optimal code",
    &["optimal", "compact code"],
    "A code is optimal if no uniquely decodable code has a smaller mean length for these \
     probabilities. Huffman's code always is, so it is the yardstick.",
);

pub(crate) static SIBLINGS: Term = Term::new(
    "sibling property",
    &["Huffman code"],
    "A tree comes from Huffman's algorithm exactly when its nodes can be listed by weight with \
     each next to its sibling. An optimal code need not be a Huffman code.",
);

pub(crate) static BEST_LENGTHS: Term = Term::new(
    "best lengths",
    &["optimal lengths"],
    "These lengths, for the likeliest symbol first, reach the least mean length. With ties there \
     are several such lists, which differ in their variance.",
);
