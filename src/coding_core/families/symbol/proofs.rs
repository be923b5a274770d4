//! Why the theorems of every symbol code are true, shown on one codebook.

use std::collections::BTreeMap;

use dashu_int::UBig;

use super::claims::budget;
use super::codebook::Codebook;
use super::terms::{DIVERGENCE, DYADIC, MCMILLAN};
use super::theorems::{Facts, divergence, slack};
use crate::coding_core::base::{Number, ROOT, TreeBuilder};
use crate::coding_core::explain::{
    Block, Formula, LabelledTree, Picture, Room, STUB, Sentence, TERMS, TablePicture, Term,
    bits_per_digit, sentence,
};
use crate::coding_core::families::theorems::{KRAFT, MEAN_DEPTH, SOURCE_CODING, mean_depth_proof};

/// The full tree is drawn while it has at most this many leaves.
const FULL_TREE_LEAVES: usize = 32;
/// The leaves under longer words are too many to write out.
const LONGEST_COUNTED: usize = 30;
/// The numbers of words at which McMillan's bound is tried.
const POWERS: [usize; 6] = [1, 2, 5, 10, 100, 1000];

pub(crate) fn of(book: &Codebook, theorem: &Term, room: Room) -> Vec<Block> {
    if *theorem == KRAFT {
        kraft(book, room)
    } else if *theorem == MCMILLAN {
        mcmillan(book, room)
    } else if [&SOURCE_CODING, &DIVERGENCE, &DYADIC].contains(&theorem) {
        side_by_side(book, room)
    } else if *theorem == MEAN_DEPTH {
        let probability = |node| book.weights().share(&book.node_weight(node));
        let mut blocks = mean_depth_proof(&book.tree, probability, &book.mean_length());
        blocks.push(book.labelled().picture(None, room).into());
        blocks
    } else {
        Vec::new()
    }
}

fn kraft(book: &Codebook, room: Room) -> Vec<Block> {
    let mut blocks = Vec::new();
    let radix = book.radix();
    let depth = book.longest();
    if depth <= LONGEST_COUNTED {
        let leaves = |length: usize| UBig::from(radix).pow(depth - length).to_string();
        let covered = (0..book.row_count())
            .filter_map(|row| book.length(row))
            .map(leaves);
        let (spent, whole) = book.kraft_parts();
        let sum = Formula::of("leaves covered")
            .is(Sentence::sum(covered.map(Sentence::from)))
            .is(spent.to_string())
            .counted_in(format!("of {radix}^{depth} = {whole}"));
        blocks.push(sum.into());
    }
    if book.exists() {
        blocks.extend(covered_tree(book, room).map(Block::from));
        blocks.push(
            "Or read each word as the digits after a point. The numbers that start with it fill \
             an interval of length r^−length, and no two of these overlap."
                .into(),
        );
        blocks.push(intervals(book, room).into());
    }
    blocks.push(Picture::Budget(budget(book, usize::MAX, None)).into());
    blocks
}

/// The full tree, each leaf named for the word that covers it.
fn covered_tree(book: &Codebook, room: Room) -> Option<Picture> {
    let leaves = (book.radix() as usize).checked_pow(book.longest() as u32);
    leaves.filter(|&leaves| leaves <= FULL_TREE_LEAVES)?;
    let mut builder = TreeBuilder::with_capacity(FULL_TREE_LEAVES);
    let mut names = Vec::new();
    // A node of the full tree, its depth, and the book's node or the word's that it lies at or
    // under.
    let mut pending = vec![(0, 0, Some(ROOT))];
    while let Some((copy, depth, node)) = pending.pop() {
        let word = node.and_then(|node| book.tree.rows_at(node).first());
        if depth == book.longest() {
            builder.mark(copy, names.len() as u32);
            names.push(word.map_or(STUB.to_owned(), |&row| book.name(row as usize)));
            continue;
        }
        for digit in 0..book.radix() {
            let below = if word.is_some() {
                node
            } else {
                node.and_then(|node| book.tree.child(node, digit))
            };
            pending.push((builder.add(copy, digit), depth + 1, below));
        }
    }
    let tree = builder.finish(names.len());
    let labelled = LabelledTree {
        tree: &tree,
        weight: Box::new(|_| None),
        name: Box::new(|leaf| names[leaf].clone()),
        ..book.labelled()
    };
    let mut picture = labelled.picture(None, room);
    if let Picture::Tree(drawn) = &mut picture {
        drawn.stub = names
            .iter()
            .any(|name| name == STUB)
            .then_some("not covered");
    }
    Some(picture)
}

fn intervals(book: &Codebook, room: Room) -> Picture {
    let cells = |place: usize| {
        let row = book.row_at(place);
        let word = book.tree.known_word(row);
        let whole = UBig::from(book.radix()).pow(word.len());
        let start = word.value(book.radix());
        vec![
            book.name(row).into(),
            book.codeword_label(row).into(),
            Number::ratio(&start, &whole).into(),
            Number::ratio(&(start + 1u8), &whole).into(),
        ]
    };
    room.table(
        &["symbol", "codeword", "from", "up to"],
        book.tree.rows().len(),
        0..0,
        cells,
    )
}

fn mcmillan(book: &Codebook, room: Room) -> Vec<Block> {
    let mut blocks = Vec::new();
    let counts: Vec<(usize, usize)> = book.counts_by_length().collect();
    if counts.len() <= TERMS && book.longest() <= LONGEST_COUNTED {
        let mut pairs = BTreeMap::<usize, usize>::new();
        for (first, firsts) in &counts {
            for (second, seconds) in &counts {
                *pairs.entry(first + second).or_default() += firsts * seconds;
            }
        }
        let pairs = Vec::from_iter(pairs);
        let cells = |index: usize| {
            let (length, strings) = pairs[index];
            let room_for = Number::int(book.radix() as usize).pow(length);
            vec![
                Number::int(length).into(),
                Number::int(strings).into(),
                room_for.into(),
            ]
        };
        blocks.push("For k = 2, count the strings of two codewords by their length.".into());
        blocks.push(
            room.table(
                &["length n", "strings", "room r^n"],
                pairs.len(),
                0..0,
                cells,
            )
            .into(),
        );
    }
    let sum = book.kraft_sum();
    let mut table = TablePicture::new(&["k", "S^k", "k·N", ""]);
    for power in POWERS {
        let (grown, bound) = (sum.pow(power), Number::int(power * book.longest()));
        let verdict = if grown.compare(&bound).is_gt() {
            "too many: two strings are equal"
        } else {
            ""
        };
        table.push(
            vec![
                Number::int(power).into(),
                sentence!("{grown} ", grown),
                bound.into(),
                verdict.into(),
            ],
            false,
        );
    }
    blocks.push(
        sentence!(
            "Here S = {sum} and N = {longest}.",
            sum,
            longest = book.longest()
        )
        .into(),
    );
    blocks.push(Block::Table(table));
    blocks
}

/// p, q, the ideal length and the real one, whose means are H, D(p‖q) and L.
fn side_by_side(book: &Codebook, room: Room) -> Vec<Block> {
    let weights = book.weights();
    let Some(facts) = Facts::new(book, &weights.entropy()) else {
        return Vec::new();
    };
    let sum = book.kraft_sum();
    let per_digit = bits_per_digit(book.radix());
    let in_digits = |p: &Number| p.information().and_then(|bits| bits.over(&per_digit));
    let rows: Vec<usize> = weights.possible().map(|row| row as usize).collect();
    let cells = |index: usize| {
        let row = rows[index];
        let length = book.known_length(row);
        let p = weights.probability(row);
        let q = Number::share(1, book.radix() as usize)
            .pow(length)
            .over(&sum);
        let ideal = in_digits(&p);
        let excess = q
            .as_ref()
            .and_then(in_digits)
            .zip(ideal.as_ref())
            .map(|(own, ideal)| own.minus(ideal).settled());
        let numbers = [Some(p), q, ideal, excess, Some(Number::int(length))];
        let numbers = numbers
            .into_iter()
            .map(|number| number.map(Sentence::from).unwrap_or_default());
        [book.name(row).into()].into_iter().chain(numbers).collect()
    };
    let header = ["symbol", "p", "q", "log(1/p)", "log(p/q)", "length"];
    let terms = [facts.entropy.clone(), divergence(book), slack(book, &sum)];
    let total = Formula::of("L")
        .is("H + D(p‖q) + log(1/S)")
        .is(Sentence::join(terms, " + "))
        .gives(&facts.mean);
    vec![
        "Each q is r^−length divided by the Kraft sum S, so that they add up to 1.".into(),
        room.table(&header, rows.len(), 0..0, cells).into(),
        "Weighted by p, the last three columns add up to H, the divergence D(p‖q) and L. ".into(),
        total.into(),
    ]
}
