//! Golomb codes of run lengths.

use std::collections::BTreeSet;

use super::tables::spell;
use super::topic::{Setting, Topic, is_plain};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Number, Word, binary_value, bits_for};
use crate::coding_core::explain::{Value, sentence};
use crate::coding_core::methods::Method;
use crate::design::{Design, SourceRow};
use crate::practice::dice::Dice;
use crate::practice::figures;
use crate::practice::form::Reply;
use crate::practice::inputs::{Input, method, search};
use crate::practice::level::Level;
use crate::practice::paper::{Cell, Paper};
use crate::practice::question::Question;

const RUNS: usize = 4;
/// Of a user's own design.
const MOST_RUNS: usize = 12;

pub(super) static TOPIC: Topic = Topic {
    name: "golomb",
    task: "Code run lengths by quotient and remainder",
    traps: ["an order that is no power of two", "finding the best order"],
    likeness: |input| {
        let mut runs = runs(&input.analysis);
        runs.sort_unstable();
        format!("{} {runs:?}", detail(&input.analysis, "order"))
    },
    suits: |analysis| {
        let has_runs = !analysis.message.is_empty() && runs(analysis).len() <= MOST_RUNS;
        is_plain(analysis, Method::Golomb, &["order"]) && has_runs
    },
    solution: [&[]; 3],
    ..Topic::new(draw, pose)
};

fn detail(analysis: &Analysis, name: &str) -> usize {
    match analysis.details().into_iter().find(|(own, _)| *own == name) {
        Some((_, Value::Count(count))) => count,
        _ => 0,
    }
}

/// The second symbol ends each but the last.
fn runs(analysis: &Analysis) -> Vec<usize> {
    let runs = analysis.message.split(|&symbol| symbol == 1);
    runs.map(<[_]>::len).collect()
}

fn draw(dice: &mut Dice, level: Level) -> Input {
    let design = |dice: &mut Dice| {
        // With one end in so many symbols, the best order is about 0.7 times as many.
        let rarity = dice.within(4..=18);
        let rows = [("0", rarity - 1), ("1", 1)];
        let row = |(name, part)| SourceRow::new(name, format!("{part}/{rarity}"));
        let run = |_| "0".repeat(dice.within(0..=5 * rarity / 2));
        let runs: Vec<String> = (0..RUNS).map(run).collect();
        let design = Design::of_rows(rows.map(row)).under(method(Method::Golomb));
        design.sending(&runs.join("1"))
    };
    search(dice, design, |analysis| {
        let order = detail(analysis, "order");
        let remainders: BTreeSet<usize> = runs(analysis).iter().map(|run| run % order).collect();
        let lengths = remainders.iter().map(|&row| analysis.codeword_length(row));
        let has_both_widths = lengths.clone().min() != lengths.max();
        let has_trap = match level {
            Level::One => order.is_power_of_two() && order > 2,
            Level::Two | Level::Three => has_both_widths,
        };
        has_trap
            && remainders.len() >= RUNS - 1
            && BTreeSet::from_iter(runs(analysis)).len() == RUNS
    })
}

fn pose(
    &Setting {
        analysis, level, ..
    }: &Setting,
) -> Paper {
    let order = detail(analysis, "order");
    let is_order_asked = level == Level::Three;
    let which = if is_order_asked {
        let p = spell(analysis, &analysis.source.weights(None).probability(0));
        format!("A run goes on with p = {p}, and the order m is the least with p^m·(1 + p) ≤ 1.")
    } else {
        format!("The order is m = {order}.")
    };
    let statement = format!(
        "Code these run lengths in Golomb's code. {which} Write n = q·m + s as q ones, a zero, \
         and s in truncated binary: with b = ⌈log₂ m⌉, an s below 2^b − m takes b − 1 bits, and \
         any other is written as s + 2^b − m in b bits."
    );
    let mut paper = Paper::new(statement, &["run", "length", "codeword"]);
    paper.ask(is_order_asked.then(|| best_order(analysis, order)));
    for (number, run) in (1..).zip(runs(analysis)) {
        let word = paper.blank(codeword(analysis, order, run).named(format!("codeword_{number}")));
        let given = [number, run].map(|count| Cell::given(Number::int(count)));
        paper.add_row(given.into_iter().chain([word]).collect());
    }
    paper.ask(figures::all_bits(analysis));
    paper
}

fn best_order(analysis: &Analysis, order: usize) -> Question {
    let p = analysis.source.weights(None).probability(0);
    let product = |m| p.pow(m).times(&p.plus(&Number::int(1)));
    let working = sentence!(
        "p^m·(1 + p) is {above} for m = {lower}, and {within} for m = {order}.",
        above = product(order - 1),
        lower = order - 1,
        within = product(order),
        order
    );
    let mut question = Question::exact("m", Number::int(order))
        .worked(working)
        .named("order")
        .asking("Find the order m")
        .hinting("Start near −1/log₂ p, and try the whole numbers around it.")
        .advising("find the least m for which p^m·(1 + p) is at most 1");
    let classroom = detail(analysis, "classroom_order");
    question = question.knowing_number(
        Number::int(classroom),
        "That is ⌈−1/log₂ p⌉, a rule of thumb that misses here: test the inequality itself.",
    );
    question.knowing_number(
        Number::int(order - 1),
        "With that m, p^m·(1 + p) is still above 1.",
    )
}

fn codeword(analysis: &Analysis, order: usize, run: usize) -> Question {
    let row = |row| analysis.codeword(row).unwrap_or_default().digits();
    let quotient = run / order;
    let remainder = run % order;
    // The table's last row is a full group, and the others close a run.
    let word = row(order).repeat(quotient) + &row(remainder);
    let (unary, binary) = word.split_at(quotient + 1);
    let plain = Word::of_number(remainder as u64, 2, bits_for(order)).digits();
    let sent = binary_value(&analysis.signs().read(binary).unwrap_or_default()) as usize;
    let how = match sent - remainder {
        0 => String::new(),
        shift => format!(", with {shift} added,"),
    };
    let working = format!(
        "{run} = {quotient}·{order} + {remainder}. The quotient is sent as {unary}, and the \
         remainder{how} as {}.",
        if binary.is_empty() { "ε" } else { binary }
    );
    let opening = Reply::of(unary.chars());
    Question::digits(format!("codeword of {run}"), &word, analysis.signs())
        .asking(format!("Give the codeword of the run length {run}"))
        .worked(working)
        .hinting(format!(
            "Divide {run} by {order}. The quotient gives the ones, and the remainder follows the \
             zero."
        ))
        .knowing_digits(
            &format!("{unary}{plain}"),
            "That has the remainder in plain binary, and this order calls for truncated binary.",
        )
        .knowing_digits(
            &format!("{}{binary}", &unary[..quotient]),
            "The zero that ends the ones is missing.",
        )
        .knowing_digits(
            &format!("{}1{binary}", "0".repeat(quotient)),
            "The quotient is sent as ones and a zero here, and not as zeros and a one.",
        )
        .criticised(move |reply| {
            Some(if reply.items().starts_with(opening.items()) {
                "The quotient is right, but the remainder's bits are not.".to_owned()
            } else {
                format!("The quotient is wrong: write a one for each whole {order} in {run}.")
            })
        })
}
