//! Shannon's and Elias's codes, whose words are digits of a sum of probabilities.

use dashu_int::UBig;

use super::tables::{spell, symbol_cells, weight_title};
use super::topic::{
    BUILDING, Setting, Topic, by_sorted_weights, by_weights, has_plain_source, is_plain,
};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Number, Word, leading_digits};
use crate::coding_core::methods::Method;
use crate::coding_core::source::{Sums, Weights};
use crate::practice::dice::Dice;
use crate::practice::figures;
use crate::practice::form::Reply;
use crate::practice::inputs::{
    Input, ROUND_TOTALS, has_equals, is_shapely, method, probabilities, search, source,
};
use crate::practice::level::Level;
use crate::practice::paper::Paper;
use crate::practice::question::Question;

const LONGEST_WORD: usize = 6;
/// A half and a quarter are whole shares of these.
const EVEN_TOTALS: [usize; 4] = [20, 40, 80, 100];

pub(super) static SHANNON: Topic = Topic {
    name: "shannon",
    task: "Find Shannon's codewords from cumulative sums",
    traps: ["equal probabilities", "a power of ½ too"],
    likeness: by_sorted_weights,
    suits: |analysis| is_plain(analysis, Method::Shannon, &[]) && has_plain_source(analysis),
    solution: [BUILDING; 3],
    ..Topic::new(draw_shannon, pose_shannon)
};

pub(super) static ELIAS: Topic = Topic {
    name: "elias",
    task: "Find Shannon–Fano–Elias codewords from midpoints",
    traps: ["a probability that is a power of ½", "more symbols"],
    likeness: by_weights,
    suits: |analysis| is_plain(analysis, Method::Elias, &[]) && has_plain_source(analysis),
    solution: [BUILDING; 3],
    ..Topic::new(draw_elias, pose_elias)
};

/// Its length needs no rounding up.
fn has_power_of_half(analysis: &Analysis) -> bool {
    let is_power = |p: &Number| p.information().is_some_and(|bits| !bits.is_rounded());
    probabilities(analysis).iter().any(is_power)
}

fn draw_shannon(dice: &mut Dice, level: Level) -> Input {
    let totals: &[usize] = level.of([&ROUND_TOTALS, &ROUND_TOTALS, &EVEN_TOTALS]);
    let count = level.of([4, 5, 6]);
    let design = |dice: &mut Dice| source(dice, count, totals).under(method(Method::Shannon));
    search(dice, design, |analysis| {
        has_equals(&probabilities(analysis)) == (level > Level::One)
            && has_power_of_half(analysis) == (level == Level::Three)
            && is_shapely(analysis, LONGEST_WORD)
    })
}

fn draw_elias(dice: &mut Dice, level: Level) -> Input {
    let totals: &[usize] = level.of([&[10, 20, 20, 50], &EVEN_TOTALS, &EVEN_TOTALS]);
    let count = level.of([4, 4, 6]);
    let design = |dice: &mut Dice| source(dice, count, totals).under(method(Method::Elias));
    search(dice, design, |analysis| {
        has_power_of_half(analysis) == (level > Level::One)
            && (level > Level::One || !has_equals(&probabilities(analysis)))
            && is_shapely(analysis, LONGEST_WORD)
    })
}

/// The weight that stands before `row` in `order`.
fn before(weights: &Weights, order: &[u32], row: usize) -> UBig {
    let place = order.iter().take_while(|&&own| own as usize != row).count();
    Sums::of(weights, order.iter().copied()).before(place)
}

fn pose_shannon(&Setting { analysis, .. }: &Setting) -> Paper {
    let mut paper = Paper::new(
        "Find Shannon's binary code for this memoryless source. Sort by falling probability, \
         with equals in the order given. A symbol's word is the first ⌈log₂(1/p)⌉ bits of F, the \
         sum of the probabilities before it.",
        &["symbol", weight_title(analysis), "F", "codeword"],
    );
    let weights = analysis.source.weights(None);

    let unsorted: Vec<u32> = weights.possible().collect();
    for row in 0..weights.len() {
        let name = analysis.input_label(row);
        let start = before(weights, &weights.sorted(), row);
        let is_tied = weights
            .each
            .iter()
            .filter(|&own| *own == weights.each[row])
            .count()
            > 1;
        let sum = Question::exact(format!("F of {name}"), weights.share(&start))
            .asking(format!("Give F of {name}, the sum before it once sorted"))
            .hinting(format!(
                "Add the probabilities of the symbols that sort before {name}."
            ))
            .advising("sort by falling probability, and add what comes before")
            .knowing_number(
                weights.share(&before(weights, &unsorted, row)),
                "That is the sum in the order given: sort by falling probability first.",
            )
            .knowing_number(
                weights.share(&(&start + &weights.each[row])),
                format!("That has {name}'s own probability in it: add only those before it."),
            )
            .knowing_number(
                weights.shown(&start),
                "That is a sum of counts: divide by their total.",
            );
        let word = codeword(analysis, row, &(start * 2u8), "⌈log₂(1/p)⌉");
        let mut cells = symbol_cells(analysis, row);
        cells.push(paper.blank(sum.tied_if(is_tied)));
        cells.push(paper.blank(word.tied_if(is_tied)));
        paper.add_row(cells);
    }
    paper.ask(figures::of_symbol_code(analysis));
    paper
}

fn pose_elias(&Setting { analysis, .. }: &Setting) -> Paper {
    let mut paper = Paper::new(
        "Find the binary Shannon–Fano–Elias code for this memoryless source. Keep the order \
         given. A symbol's word is the first ⌈log₂(1/p)⌉ + 1 bits of its midpoint: the sum of \
         the probabilities before it, plus half of its own.",
        &["symbol", weight_title(analysis), "midpoint", "codeword"],
    );
    let weights = analysis.source.weights(None);
    let unsorted: Vec<u32> = weights.possible().collect();
    let half_of = |twice: &UBig| Number::ratio(twice, &(&weights.total * 2u8));
    for row in 0..weights.len() {
        let own = &weights.each[row];
        let start = before(weights, &unsorted, row);
        let twice_middle = &start * 2u8 + own;
        let label = format!("midpoint of {}", analysis.input_label(row));
        let middle = Question::exact(label, half_of(&twice_middle))
            .hinting("Add the probabilities above it in the table, and half of its own.")
            .advising("add the probabilities above it, and half of its own")
            .knowing_number(
                weights.share(&start),
                "That is where its share starts: add half of its own probability.",
            )
            .knowing_number(
                weights.share(&(&start + own)),
                "That is where its share ends: add only half of its own probability.",
            )
            .knowing_number(
                half_of(&(before(weights, &weights.sorted(), row) * 2u8 + own)),
                "That is its midpoint after sorting, and this code does not sort.",
            );
        let word = codeword(analysis, row, &twice_middle, "⌈log₂(1/p)⌉ + 1");
        let mut cells = symbol_cells(analysis, row);
        cells.push(paper.blank(middle));
        cells.push(paper.blank(word));
        paper.add_row(cells);
    }
    paper.ask(figures::of_symbol_code(analysis));
    paper
}

/// The word is cut from `twice_point`, which is over twice the total.
fn codeword(analysis: &Analysis, row: usize, twice_point: &UBig, rule: &'static str) -> Question {
    let word = analysis.codeword(row).unwrap_or_default().digits();
    let twice_total = &analysis.source.weights(None).total * 2u8;
    let cut_at = |length| {
        let mut digits = Vec::new();
        leading_digits(twice_point, &twice_total, 2, length, &mut digits);
        Word::from_iter(digits).digits()
    };
    let point = spell(analysis, &Number::ratio(twice_point, &twice_total));
    let length = word.len();
    let label = format!("codeword of {}", analysis.input_label(row));
    Question::digits(label, &word, analysis.signs())
        .hinting(format!(
            "Double {point} again and again: each whole part is the next bit, and the rest goes \
             on. Stop after {rule} bits."
        ))
        .knowing_digits(
            &cut_at(length - 1),
            format!("Those bits are right, but too few: the length is {rule}, rounded up."),
        )
        .knowing_digits(
            &cut_at(length + 1),
            format!("Those bits are right, but too many: work out {rule} again."),
        )
        .criticised(move |reply: &Reply| {
            Some(if reply.items().len() == length {
                format!("The length is right, but those are not the first bits of {point}.")
            } else {
                format!("That has the wrong length: work out {rule} first.")
            })
        })
}
