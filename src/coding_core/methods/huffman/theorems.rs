//! What holds of a Huffman code alone: that it is optimal, and Gallager's bound on its waste.

use std::f64::consts::{E, LOG2_E};

use super::limit;
use super::replay::Replay;
use crate::coding_core::base::{Number, Progress};
use crate::coding_core::explain::{
    Block, Check, Formula, Is, Room, Sentence, Term, Theorem, sentence,
};
use crate::coding_core::families::symbol::{Codebook, Facts};
use crate::coding_core::source::binary_entropy;

pub(crate) static OPTIMALITY: Term = Term::new(
    "Huffman is optimal",
    &[
        "Huffman",
        "Huffman's theorem",
        "optimality",
        "minimum-redundancy code",
        "exchange argument",
    ],
    "No prefix code for these probabilities has a smaller mean length. Others can tie with it, and \
     only longer blocks can beat it.",
)
.stating(
    "L = L(reduced) + merged weight",
    "Here L is the mean length, and the reduced source has the least likely entries merged into \
     one.",
)
.because(
    "In some best code the least likely are siblings at the bottom: if they are not, swap them \
     there, which never lengthens the code. Merging them lowers L by their total, whatever the \
     rest of the tree is. So a best code for the reduced source gives a best code for this one, \
     and so on down to one entry.",
);

pub(crate) static GALLAGER: Term = Term::new(
    "Gallager's bound",
    &["Gallager", "redundancy bound"],
    "A binary Huffman code usually wastes much less than the one bit that Shannon's bound allows. \
     It can waste much only if one symbol is very likely, since even that needs a whole bit.",
)
.stating(
    "L − H ≤ p_max + 0.086, or from p_max = 1/2 on, L − H ≤ 2 − h(p_max) − p_max",
    "Here L is the mean length, H the entropy, p_max the largest probability, and h the entropy of \
     a coin with that chance of heads.",
)
.because(
    "Each inner node spends one bit on a choice, and wastes the more the less even the choice \
     is. Huffman's siblings are neighbours by weight, so the choices are nearly even, except on \
     the way to the likeliest symbol.",
);

static LEAST_LIKELY_DEEPEST: Theorem = Theorem::new(
    "Optimal",
    "Huffman: no prefix code is shorter",
    &["length of the least likely", "longest length"],
    &OPTIMALITY,
);
const LITTLE_WASTE: &str = "Gallager: the waste is bounded";
static BALANCED: Theorem = Theorem::new(
    "Gallager",
    LITTLE_WASTE,
    &["L − H", "p_max + 0.086"],
    &GALLAGER,
);
static SKEWED: Theorem = Theorem::new(
    "Gallager",
    LITTLE_WASTE,
    &["L − H", "2 − h(p_max) − p_max"],
    &GALLAGER,
);

fn is_held_back(book: &Codebook) -> bool {
    limit::cost(book).is_some_and(|cost| !cost.is_zero())
}

pub(crate) fn bounds(facts: &Facts) -> Vec<Check> {
    if is_held_back(facts.book) {
        return Vec::new();
    }
    let mut checks = facts.within_one_digit();
    if facts.book.radix() == 2 {
        let (theorem, bound) = gallager_bound(facts.book);
        checks.insert(1, theorem.test(&facts.gap().settled(), Is::AtMost, &bound));
    }
    checks
}

fn gallager_bound(book: &Codebook) -> (&'static Theorem, Number) {
    let weights = book.weights();
    let heaviest = &weights.each[weights.likeliest()];
    let p = weights.share(heaviest).value();
    if heaviest * 2u8 >= weights.total {
        (&SKEWED, Number::rounded(2.0 - binary_entropy(p) - p))
    } else {
        (&BALANCED, Number::rounded(p + (2.0 * LOG2_E / E).log2()))
    }
}

/// Tests what the proof rests on.
pub(crate) fn optimality(facts: &Facts) -> Option<Check> {
    let book = facts.book;
    let row = deepest_of_least_likely(book).filter(|_| !is_held_back(book))?;
    let length = Number::int(book.known_length(row));
    Some(LEAST_LIKELY_DEEPEST.test(&length, Is::Equal, &Number::int(book.longest())))
}

fn deepest_of_least_likely(book: &Codebook) -> Option<usize> {
    let weights = book.weights();
    let rows = weights.possible().map(|row| row as usize);
    rows.min_by_key(|&row| {
        (
            &weights.each[row],
            std::cmp::Reverse(book.known_length(row)),
        )
    })
}

pub(crate) fn proof(book: &Codebook, theorem: &Term, room: Room) -> Vec<Block> {
    if *theorem == GALLAGER {
        let largest = book.weights().probability(book.weights().likeliest());
        let name = book.name(book.weights().likeliest());
        return vec![
            sentence!(
                "Here the likeliest is {name}, so p_max = {largest}.",
                name,
                largest
            )
            .into(),
        ];
    }
    if *theorem != OPTIMALITY {
        return Vec::new();
    }
    let Ok(replay) = Replay::new(book, &Progress::default()) else {
        return Vec::new();
    };
    let merged = |merge: usize| {
        book.weights()
            .share(&replay.book.node_weight(replay.sum(merge)))
    };
    let count = replay.merges.count();
    let total = Formula::of("L")
        .is("the sum of the merged weights")
        .is(Sentence::sum((0..count).map(|merge| merged(merge).into())))
        .gives(&book.mean_length());
    let cells = |stage: usize| {
        let spent = stage
            .checked_sub(1)
            .map(|merge| book.weights().share(&replay.cost_so_far[merge]));
        let mean = book.mean_length().minus(&spent.unwrap_or(Number::int(0)));
        let mut cells = vec![Number::int(replay.list_length(stage)).into(), mean.into()];
        cells.extend((stage < count).then(|| merged(stage).into()));
        cells
    };
    vec![
        "The path to the least likely is marked: it ends at the bottom, beside the next least \
         likely."
            .into(),
        replay
            .book
            .labelled()
            .picture(deepest_of_least_likely(&replay.book), room)
            .into(),
        "From each reduced source to the next, L falls by the merged weight.".into(),
        room.table(&["entries", "L", "merged weight"], count + 1, 0..0, cells)
            .into(),
        total.into(),
    ]
}
