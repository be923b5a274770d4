//! Where a message's bits go, and what plainer codes would spend on it.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use super::letters::Letters;
use super::method::{MessageMethod, Run};
use super::transcript::Field;
use crate::coding_core::base::text::{counted, grouped};
use crate::coding_core::base::{Number, Progress, Symbol, bits_for};
use crate::coding_core::explain::{Check, Finding, Is, Sentence, Term, Theorem, sentence};
use crate::coding_core::source::Weights;

const ENTROPY_PLACES: usize = 1;

pub(crate) static TERMS: [&Term; 6] = [&BITS, &FIXED, &HUFFMAN, &ENTROPY, &GROWTH, &LOSSLESS];

static BITS: Term = Term::new(
    "bits sent",
    &["coded length", "where the bits go"],
    "These are all the bits of the coded message, sorted by what they say. The largest part is \
     where another setting can save the most.",
);

static FIXED: Term = Term::new(
    "fixed-length cost",
    &["uncompressed size"],
    "This is the same message with every symbol sent as its number. A method compresses only if \
     it spends less.",
)
.stating(
    "bits = n·⌈log₂ K⌉",
    "Here n is the message's length, and K the size of the alphabet.",
);

static HUFFMAN: Term = Term::new(
    "Huffman cost",
    &["static Huffman cost"],
    "This is the same message under the Huffman code for its own counts. The receiver would need \
     the code's table too, which is not counted.",
)
.stating(
    "bits = Σ count·length",
    "Here each count is that of a symbol in this message.",
);

static ENTROPY: Term = Term::new(
    "entropy cost",
    &["empirical entropy", "zeroth-order entropy"],
    "No code that knows only how often each symbol occurs can spend less than this on messages \
     with these counts. A method that finds repeats or context can.",
)
.stating(
    "bits = Σ count·log₂(n/count)",
    "Here each count is that of a symbol in this message, and n is their sum.",
);

static GROWTH: Term = Term::new(
    "expansion",
    &["short messages", "growth", "start-up cost"],
    "A short message often grows: the method pays to learn, or to close its stream, before there \
     is anything to gain. That cost is spread over a long message, as the chart of the rate shows.",
);

static LOSSLESS: Term = Term::new(
    "lossless coding",
    &["round trip", "lossless"],
    "A code is lossless if the decoder gets back every symbol from the bits alone. Here the bits \
     are really decoded, and set against the message.",
)
.stating("decode(encode(x)) = x", "Here x is any message.")
.because(
    "The encoder's state depends only on what the decoder will know by then. So the decoder can \
     keep the same state, and undo each token in turn.",
);

static ROUND_TRIP: Theorem = Theorem::new(
    "Round trip",
    "Decoding gives the message back",
    &["symbols back", "symbols sent"],
    &LOSSLESS,
);

pub(super) fn check_round_trip<M: MessageMethod>(run: &Run<M>) -> Check {
    let sent = run.message.len();
    let back = match run.read(&run.digits, Some(sent), &Progress::default()) {
        Ok((read, None)) if read.message.len() == sent => read
            .message
            .iter()
            .zip(&run.message)
            .filter(|(back, sent)| back == sent)
            .count(),
        _ => 0,
    };
    ROUND_TRIP.test(&Number::int(back), Is::Equal, &Number::int(sent))
}

/// Nothing for a method that does not say what its bits are for.
pub(super) fn findings<M: MessageMethod>(run: &Run<M>) -> Vec<Finding> {
    let counts = counts(&run.message);
    let weights = Weights::of_counts(counts.iter().map(|&count| count as u64));
    let Some(weights) = weights.filter(|_| !run.fields.is_empty()) else {
        return Vec::new();
    };
    let length = run.message.len();
    let width = bits_for(run.method.letters().map_or(run.source.len(), Letters::len));
    let fixed = format!(
        "{} ({} × {width})",
        counted(length * width, "bit"),
        grouped(length)
    );
    let entropy = weights.entropy().times(&Number::int(length));
    let entropy = sentence!(
        "{bits} bits",
        bits = Sentence::decimal(entropy, ENTROPY_PLACES)
    );
    let mut findings = vec![
        Finding::fact("sent", &BITS, counted(run.digits.len(), "bit")),
        Finding::fact("fixed length", &FIXED, fixed),
        Finding::fact(
            "own Huffman",
            &HUFFMAN,
            counted(huffman_cost(counts), "bit"),
        ),
        Finding::fact("own entropy", &ENTROPY, entropy),
    ];
    if let Some(excess @ 1..) = run.digits.len().checked_sub(length * width) {
        let text = format!("by {}, as short messages often do", counted(excess, "bit"));
        findings.push(Finding::fact("it grows", &GROWTH, text));
    }
    findings.push(Finding::fact("spent on", &BITS, spending(&run.fields)));
    findings
}

/// Such as `offsets 9, lengths 9, literals 6`.
pub(super) fn spending(fields: &[Field]) -> String {
    let mut parts: Vec<(&str, usize)> = Vec::new();
    for field in fields {
        match parts
            .iter_mut()
            .find(|(purpose, _)| *purpose == field.purpose)
        {
            Some((_, bits)) => *bits += field.digits.len(),
            None => parts.push((field.purpose, field.digits.len())),
        }
    }
    let part = |(purpose, bits): &(&str, usize)| format!("{purpose} {}", grouped(bits));
    parts.iter().map(part).collect::<Vec<_>>().join(", ")
}

fn counts(message: &[Symbol]) -> Vec<usize> {
    let mut counts = BTreeMap::new();
    for &symbol in message {
        *counts.entry(symbol).or_insert(0) += 1;
    }
    counts.into_values().collect()
}

/// Each merge adds a bit to all the symbols under it.
fn huffman_cost(counts: Vec<usize>) -> usize {
    let mut heap: BinaryHeap<Reverse<usize>> = counts.into_iter().map(Reverse).collect();
    let mut bits = 0;
    while let (Some(Reverse(least)), Some(Reverse(next))) = (heap.pop(), heap.pop()) {
        bits += least + next;
        heap.push(Reverse(least + next));
    }
    bits
}
