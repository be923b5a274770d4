//! Markov sources: the stationary distribution, the entropy rate, and a code for each context.

use super::topic::{Setting, Topic, is_plain};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Number, Symbol};
use crate::coding_core::explain::Part;
use crate::coding_core::methods::Method;
use crate::coding_core::source::{Source, Weights};
use crate::design::{Design, SourceRow};
use crate::practice::dice::Dice;
use crate::practice::figures;
use crate::practice::inputs::{Input, has_equals, letter, search, weight};
use crate::practice::level::Level;
use crate::practice::paper::{Cell, Paper};
use crate::practice::question::Question;

/// Of a stationary share, so that the equations can be solved by hand.
const LARGEST_DENOMINATOR: usize = 40;

pub(super) static TOPIC: Topic = Topic {
    name: "markov",
    task: "Find a Markov source's long run and entropy rate",
    traps: [
        "three states, and a code for each",
        "a step that cannot happen",
    ],
    suits: |analysis| is_plain(analysis, Method::Huffman, &["ties"]) && shares(analysis).is_some(),
    solution: [&[Part::LongRun]; 3],
    ..Topic::new(draw, pose)
};

fn shares(analysis: &Analysis) -> Option<&[Number]> {
    analysis.source.chain()?.stationary.as_deref()
}

fn draw(dice: &mut Dice, level: Level) -> Input {
    let states = level.of([2, 3, 3]);
    let total = level.of([20, 10, 10]);
    let design = |dice: &mut Dice| {
        let sparse_row = (level == Level::Three).then(|| dice.below(states));
        let row = |place| {
            let zeros = usize::from(sparse_row == Some(place));
            let mut parts = dice.split(total, states - zeros);
            parts.resize(states, 0);
            dice.shuffle(&mut parts);
            let next = parts.iter().map(|&part| weight(part, total).into());
            SourceRow::markov(letter(place).to_string(), next.collect())
        };
        Design::of_rows((0..states).map(row))
    };
    search(dice, design, |analysis| {
        let shares = shares(analysis).unwrap_or_default();
        let all_are_whole = |denominator| {
            let scaled = |share: &Number| share.times(&Number::int(denominator));
            shares
                .iter()
                .all(|share| scaled(share).exact_decimal(0).is_some())
        };
        let first_row = &analysis.source.weights(Some(0)).reduced().each;
        let has_memory = *first_row != analysis.source.weights(Some(1)).reduced().each;
        has_memory
            && !shares.is_empty()
            && !has_equals(shares)
            && !shares.iter().any(Number::is_zero)
            && (1..=LARGEST_DENOMINATOR).any(all_are_whole)
    })
}

fn pose(&Setting { analysis, .. }: &Setting) -> Paper {
    let source = &analysis.source;
    let symbols = 0..source.len() as Symbol;
    let names: Vec<String> = symbols
        .map(|symbol| source.alphabet.label(symbol))
        .collect();
    let mut header = vec!["after"];
    header.extend(names.iter().map(String::as_str));
    header.extend(["π", "H of the row"]);
    let mut paper = Paper::new(
        "In this Markov source, each row gives the probabilities of the symbol that comes next. \
         Find each symbol's stationary probability π, and each row's entropy in bits.",
        &header,
    );
    let mut rows: Vec<Vec<Cell>> = Vec::new();
    for ((context, name), share) in (0..).zip(&names).zip(shares(analysis).unwrap_or_default()) {
        let mut cells = vec![Cell::given(name.as_str())];
        let weights = source.weights(Some(context));
        cells.extend((0..source.len()).map(|next| Cell::given(weights.probability(next))));
        cells.push(paper.blank(stationary(source, context, share)));
        rows.push(cells);
    }
    for ((context, name), mut cells) in (0..).zip(&names).zip(rows) {
        cells.push(paper.blank(row_entropy(name, source.weights(Some(context)))));
        paper.add_row(cells);
    }
    paper.ask(entropy_rate(analysis));
    // Two symbols take one bit in any context.
    paper.ask(rate(analysis).filter(|_| source.len() > 2));
    paper
}

fn mean_over_rows(source: &Source, of_row: impl Fn(Symbol) -> Number) -> Option<Number> {
    let total = Number::sum((0..source.len() as Symbol).map(of_row));
    total.over(&Number::int(source.len()))
}

fn stationary(source: &Source, symbol: Symbol, share: &Number) -> Question {
    let name = source.alphabet.label(symbol);
    let into_it = |context| source.weights(Some(context)).probability(symbol as usize);
    Question::rounded(format!("π({name})"), share.clone())
        .named(format!("stationary_{name}"))
        .asking(format!("Find π({name})"))
        .hinting(format!(
            "π({name}) is the sum, over the rows, of the row's π times its entry under {name}. \
             Write that for each symbol, and use that the π add up to 1."
        ))
        .advising(format!(
            "balance what flows into {name} with what flows out"
        ))
        .knowing_number(
            mean_over_rows(source, into_it),
            "That is the mean of its column, but the rows are not in use equally often.",
        )
        .knowing_number(
            Number::int(1).minus(share),
            format!("That is the share of all that is not {name}: the flows are turned round."),
        )
}

fn row_entropy(name: &str, weights: &Weights) -> Question {
    figures::in_bits(format!("H after {name}"), &weights.entropy())
        .named(format!("entropy_after_{name}"))
        .asking(format!("Find the entropy of the row after {name}"))
        .hinting("Take the row as a source of its own: Σ p·log₂(1/p). A p of 0 adds nothing.")
        .advising("add p·log₂(1/p) along the row")
}

fn entropy_rate(analysis: &Analysis) -> Option<Question> {
    let source = &analysis.source;
    let question = figures::in_bits("H", analysis.metrics().entropy.as_ref()?)
        .named("entropy")
        .asking("Find the entropy rate H in bits per symbol")
        .hinting("Each row is in use for the share π of the time.")
        .advising("weight each row's entropy by its π")
        .knowing_number(
            source.memoryless().entropy(),
            "That is the entropy of π, which ignores what the symbol before tells you.",
        )
        .knowing_number(
            mean_over_rows(source, |context| source.weights(Some(context)).entropy()),
            "That is the plain mean of the rows' entropies: weight each by its π.",
        );
    Some(question)
}

fn rate(analysis: &Analysis) -> Option<Question> {
    let blind = Analysis::new(&analysis.source.memoryless(), &analysis.options).ok()?;
    let question = Question::rounded("rate", analysis.metrics().rate.clone()?)
        .asking(
            "Each row gets its own binary Huffman code, with no word where p = 0. Find the rate",
        )
        .hinting("Find the mean length of each row's code, and weight those by π.")
        .advising("weight the mean length of each row's code by its π")
        .knowing_number(
            blind.metrics().rate.clone(),
            "That is the rate of one code for π, which ignores the symbol before.",
        );
    Some(question)
}
