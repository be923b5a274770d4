//! Information, entropy, and what a fixed-length code wastes.

use super::tables::{symbol_cells, weight_title};
use super::topic::{Setting, Topic, by_sorted_weights, has_plain_source, is_plain};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::Number;
use crate::coding_core::explain::{Formula, Sentence, Step, sentence};
use crate::coding_core::methods::Method;
use crate::practice::dice::Dice;
use crate::practice::figures;
use crate::practice::inputs::{Input, has_equals, method, probabilities, search, source_of};
use crate::practice::level::Level;
use crate::practice::paper::{Cell, Paper};
use crate::practice::question::Question;

pub(super) static TOPIC: Topic = Topic {
    name: "entropy",
    task: "Find a source's information and entropy",
    traps: [
        "counts in place of probabilities",
        "a symbol that never occurs",
    ],
    likeness: by_sorted_weights,
    suits: |analysis| is_plain(analysis, Method::Fixed, &[]) && has_plain_source(analysis),
    solution: [&[]; 3],
    ..Topic::new(draw, pose)
};

fn draw(dice: &mut Dice, level: Level) -> Input {
    let totals: &[usize] = level.of([&[10, 20, 20, 100], &[25, 40, 50, 80], &[32, 48, 60, 64]]);
    let design = |dice: &mut Dice| {
        let total = dice.one_of(totals);
        let mut parts = dice.split(total, level.of([4, 5, 5]));
        parts.extend((level == Level::Three).then_some(0));
        dice.shuffle(&mut parts);
        source_of(&parts).under(method(Method::Fixed))
    };
    search(dice, design, |analysis| {
        level > Level::One || !has_equals(&probabilities(analysis))
    })
}

fn pose(&Setting { analysis, .. }: &Setting) -> Paper {
    let mut paper = Paper::new(
        "A memoryless source has these symbols. Find the information of each in bits, and the \
         entropy. Then judge the shortest binary code that gives every listed symbol a word of \
         the same length.",
        &["symbol", weight_title(analysis), "information"],
    );
    let shares = probabilities(analysis);
    for (row, p) in shares.iter().enumerate() {
        let mut cells = symbol_cells(analysis, row);
        cells.push(match information(analysis, row) {
            // It could be copied from the equal one above.
            Some(question) if shares[..row].contains(p) => paper.blank(question.for_paper_if(true)),
            Some(question) => paper.blank(question),
            None => Cell::given("never occurs"),
        });
        paper.add_row(cells);
    }
    paper.ask(figures::entropy(analysis));
    paper.ask(fixed_length(analysis));
    paper.ask(figures::efficiency(analysis));
    paper
}

fn information(analysis: &Analysis, row: usize) -> Option<Question> {
    let weights = analysis.source.weights(None);
    let p = weights.probability(row);
    let bits = p.information()?;
    let name = analysis.input_label(row);
    let label = format!("information of {name}");
    let inverse = Sentence::inverse(&p);
    let formula = Formula::of(format!("I({name})")).is(sentence!("log₂({inverse})", inverse));
    let working = Step::reckoning(
        sentence!("{name} has p = {p}.", name, p),
        [formula.gives(&bits).counted_in("bits")],
    );
    let count = weights.shown(&weights.each[row]);
    let question = figures::in_bits(label, &bits)
        .worked(working)
        .hinting("The information is log₂(1/p), where p is the symbol's share of all the weights.")
        .advising("take log₂(1/p), with p as a share of the total")
        .knowing_number(
            p.times(&bits),
            "That is its term of the entropy: the information is not weighted by p.",
        )
        .knowing_number(
            weights.are_counts.then(|| Number::rounded(count.log2())),
            "That is log₂ of the count: make it a probability first.",
        );
    Some(question)
}

fn fixed_length(analysis: &Analysis) -> Option<Question> {
    let length = analysis.metrics().rate.clone()?;
    let symbols = analysis.source.len();
    let question = Question::exact("L", length.clone())
        .named("rate")
        .asking("Give the length L of that code's words")
        .worked(format!(
            "The fewest bits that number {symbols} symbols are ⌈log₂ {symbols}⌉ = {length}."
        ))
        .hinting("With n bits there are 2^n words, and each symbol needs its own.")
        .advising(format!(
            "find the fewest bits that number {symbols} symbols"
        ))
        .knowing_number(
            length.minus(&Number::int(1)),
            format!("That many bits make fewer than {symbols} words: round up."),
        );
    Some(question)
}
