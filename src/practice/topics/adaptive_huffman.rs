//! Adaptive Huffman coding, by the FGK update.

use super::tables::{count, message_text, numbered_symbols, token_spans};
use super::topic::{Setting, Topic, is_plain};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::digit_string;
use crate::coding_core::explain::{Part, Picture, Role, Room};
use crate::coding_core::methods::Method;
use crate::practice::dice::Dice;
use crate::practice::figures;
use crate::practice::form::Reply;
use crate::practice::inputs::{self, Input, method, search};
use crate::practice::level::Level;
use crate::practice::paper::{Cell, Paper};
use crate::practice::question::Question;

const SWAPS: Role = Role::Own(1);
/// Enough for the whole tree of any problem.
const ROOM: Room = Room {
    rows: 40,
    columns: 1,
    nodes: 90,
    depth: 16,
    abreast: 1,
    bands: 1,
    width: 72,
    is_interactive: true,
};

pub(super) static TOPIC: Topic = Topic {
    name: "adaptive-huffman",
    task: "Update a Huffman tree after every symbol",
    traps: ["several swaps", "an alphabet whose size is no power of two"],
    suits: |analysis| is_plain(analysis, Method::AdaptiveHuffman, &[]) && analysis.source.len() > 1,
    solution: [&[Part::Construction, Part::Encoding]; 3],
    ..Topic::new(draw, pose)
};

fn draw(dice: &mut Dice, level: Level) -> Input {
    let length = level.of([6, 8, 9]);
    let design = |dice: &mut Dice| {
        inputs::text(dice, level.of([4, 4, 5]), length).under(method(Method::AdaptiveHuffman))
    };
    search(dice, design, |analysis| {
        // The last update changes no bits.
        let swaps: usize = (0..length - 1).map(|row| count(analysis, row, SWAPS)).sum();
        level.of([1..=2, 3..=5, 3..=6]).contains(&swaps)
    })
}

fn pose(&Setting { analysis, .. }: &Setting) -> Paper {
    let statement = format!(
        "Code {} by adaptive Huffman (FGK). A new symbol is sent as NYT's path and its number \
         ({}){}. NYT then splits into NYT (0) and its leaf (1). Nodes are numbered from the \
         bottom up, left to right. From the leaf to the root, each node swaps with the \
         highest-numbered of its weight, unless that is its parent, and then gains 1.",
        message_text(analysis),
        numbered_symbols(analysis, 0),
        numbering(analysis.source.len())
    );
    let mut paper = Paper::new(statement, &["#", "symbol", "bits"]);
    for row in 0..token_spans(analysis).len() {
        let name = |row: usize| analysis.source.alphabet.label(analysis.message[row]);
        // The tree lags by one update, which is the student's to make.
        if let Some(before_last) = row.checked_sub(2) {
            let caption = format!(
                "On paper, first update this tree for symbol {row}, {}.",
                name(row - 1)
            );
            paper.aid(
                caption,
                without_marks(analysis.code.picture(Some(before_last), ROOM)),
            );
        }
        let bits = paper.blank(bits(analysis, row));
        paper.add_row(vec![Cell::given(row + 1), Cell::given(name(row)), bits]);
    }
    paper.ask(figures::all_bits(analysis));
    paper
}

fn numbering(symbols: usize) -> String {
    let exponent = symbols.ilog2();
    match symbols - (1 << exponent) {
        0 => format!(" in {exponent} bits"),
        rest => format!(
            ": a number k below {1} in {0} bits, and any other as k − {rest} in {exponent}",
            exponent + 1,
            2 * rest
        ),
    }
}

/// The marks would be those of an update that is past.
fn without_marks(picture: Picture) -> Picture {
    let mut picture = picture.unlit();
    if let Picture::Tree(tree) = &mut picture {
        for node in &mut tree.nodes {
            node.name.retain(|sign| sign != '⇄');
        }
    }
    picture
}

fn sent(analysis: &Analysis, row: usize) -> String {
    let bits = analysis.code.trace().map(|trace| trace.bits(Some(row)));
    bits.map(|(all, own)| digit_string(&all[own]))
        .unwrap_or_default()
}

fn bits(analysis: &Analysis, row: usize) -> Question {
    let symbol = analysis.message[row];
    let name = analysis.source.alphabet.label(symbol);
    let word = sent(analysis, row);
    let question = Question::digits(format!("bits {}", row + 1), &word, analysis.signs())
        .asking(format!("Give the bits for symbol {}, {name}", row + 1));
    let earlier = analysis.message[..row]
        .iter()
        .rposition(|&own| own == symbol);
    let Some(earlier) = earlier else {
        return new_symbol(analysis, row, question);
    };
    let was_new = !analysis.message[..earlier].contains(&symbol);
    let stale = if was_new {
        format!("That sends {name} as new, but it has a leaf by now: send only its path.")
    } else {
        format!("That was {name}'s path before, and an update has moved it since.")
    };
    question
        .hinting(format!(
            "{name} is known. Make the last update, then read the path to its leaf."
        ))
        .advising(format!(
            "make the last update, swaps first, and follow the path to {name}"
        ))
        .knowing_digits(&sent(analysis, earlier), stale)
}

fn new_symbol(analysis: &Analysis, row: usize, question: Question) -> Question {
    let symbol = analysis.message[row];
    let name = analysis.source.alphabet.label(symbol);
    // As a message of its own, a symbol is sent as its number alone.
    let number = analysis
        .encode(analysis.source.alphabet.name(symbol))
        .unwrap_or_default();
    let word = sent(analysis, row);
    let path = word.strip_suffix(&number).unwrap_or_default();
    let ending = Reply::of(number.chars());
    question
        .hinting(match row {
            0 => "The tree is only NYT, whose path is empty.".to_owned(),
            _ => format!("{name} is new. Make the last update, then send NYT's path and a number."),
        })
        .knowing_digits(
            &number,
            "That is only its number: NYT's path must come first.",
        )
        .knowing_digits(
            path,
            "That is only NYT's path: the new symbol's number must follow.",
        )
        .criticised(move |reply| {
            Some(if reply.items().ends_with(ending.items()) {
                "The number at the end is right, but NYT's path is not.".to_owned()
            } else {
                format!("{name} is new, so its bits must end in its number.")
            })
        })
}
