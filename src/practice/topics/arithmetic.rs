//! Arithmetic coding: narrowing an interval, and following a tag back.

use super::tables::{message_text, spell, value, weights_in_words};
use super::topic::{BUILDING, ENCODING, Setting, Topic, has_plain_source, is_plain};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Number, Symbol, digit_string};
use crate::coding_core::explain::{Role, Sentence, Value, sentence};
use crate::coding_core::methods::Method;
use crate::coding_core::source::Sums;
use crate::practice::dice::Dice;
use crate::practice::figures;
use crate::practice::form::{EXACT_PLACES, Reply};
use crate::practice::inputs::{
    Input, has_equals, message, method, probabilities, search, source_of,
};
use crate::practice::level::Level;
use crate::practice::paper::{Cell, Paper};
use crate::practice::question::Question;

const LOW: Role = Role::Own(0);
const SIZE: Role = Role::Own(1);

pub(super) static TOPIC: Topic = Topic {
    name: "arithmetic",
    task: "Narrow an interval, and find its codeword",
    traps: [
        "symbols that are not in order of probability",
        "decoding a tag",
    ],
    suits: |analysis| {
        let last = intervals(analysis)
            .pop()
            .filter(|_| !analysis.message.is_empty());
        // In a narrower interval, the places that are asked for would not tell the ends apart.
        let is_wide = last.is_some_and(|last| last.size >= Number::share(1, 10_000));
        is_plain(analysis, Method::Arithmetic, &[]) && has_plain_source(analysis) && is_wide
    },
    solution: [ENCODING, ENCODING, BUILDING],
    ..Topic::new(draw, pose)
};

struct Interval {
    low: Number,
    size: Number,
}

impl Interval {
    fn high(&self) -> Number {
        self.low.plus(&self.size)
    }

    fn spelt(&self) -> String {
        let [low, high] = [self.low.clone(), self.high()].map(|end| end.decimal(EXACT_PLACES));
        format!("[{low}, {high})")
    }
}

/// [0, 1), and then that after each symbol.
fn intervals(analysis: &Analysis) -> Vec<Interval> {
    let number = |row, role| match value(analysis, row, role) {
        Value::Number(number) | Value::Precise(number, _) => Some(number),
        _ => None,
    };
    let whole = Interval {
        low: Number::int(0),
        size: Number::int(1),
    };
    let after = |row| {
        Some(Interval {
            low: number(row, LOW)?,
            size: number(row, SIZE)?,
        })
    };
    let tokens = analysis.code.trace().map_or(0, |trace| trace.token_count());
    [whole]
        .into_iter()
        .chain((0..tokens).map_while(after))
        .collect()
}

fn draw(dice: &mut Dice, level: Level) -> Input {
    let symbols = level.of([3, 4, 3]);
    let length = level.of([3, 4, 4]);
    let design = |dice: &mut Dice| {
        let total = dice.one_of(level.of([&[10, 20], &[10, 10], &[10, 10]]));
        let mut parts = dice.split(total, symbols);
        if level == Level::One {
            parts.sort_by(|one, other| other.cmp(one));
        }
        let design = source_of(&parts).under(method(Method::Arithmetic));
        design.sending(&message(dice, symbols, length))
    };
    search(dice, design, |analysis| {
        let shares = probabilities(analysis);
        let is_sorted = shares.is_sorted_by(|one, next| one >= next);
        let has_trap = level.of([!has_equals(&shares), !is_sorted, true]);
        let is_varied = analysis
            .message
            .iter()
            .filter(|&&symbol| symbol > 0)
            .count()
            > 1
            && analysis.message.windows(2).any(|pair| pair[0] != pair[1]);
        let last = intervals(analysis).pop();
        has_trap && is_varied && last.is_some_and(|last| last.size >= Number::share(1, 500))
    })
}

fn pose(
    &Setting {
        analysis, level, ..
    }: &Setting,
) -> Paper {
    let source = format!(
        "A memoryless source has {}, laid on [0, 1) in that order.",
        weights_in_words(analysis)
    );
    match level {
        Level::Three => pose_decoding(analysis, &source),
        _ => pose_encoding(analysis, &source),
    }
}

fn pose_encoding(analysis: &Analysis, source: &str) -> Paper {
    let statement = format!(
        "{source} Find the interval [low, high) after each symbol of {}. The codeword is the \
         first ⌈log₂(1/size)⌉ + 1 bits of the last interval's midpoint.",
        message_text(analysis)
    );
    let mut paper = Paper::new(statement, &["symbol", "low", "high"]);
    let intervals = intervals(analysis);
    for (row, pair) in intervals.windows(2).enumerate() {
        let symbol = analysis.message[row];
        let [low, high] = ends(analysis, row, &pair[0], &pair[1]);
        let name = Cell::given(analysis.source.alphabet.label(symbol));
        let cells = vec![name, paper.blank(low), paper.blank(high)];
        paper.add_row(cells);
    }
    paper.ask(codeword(analysis));
    paper
}

fn ends(analysis: &Analysis, row: usize, old: &Interval, new: &Interval) -> [Question; 2] {
    let symbol = analysis.message[row];
    let name = analysis.source.alphabet.label(symbol);
    let weights = analysis.source.weights(None);
    let before = weights.share(&Sums::in_source_order(weights).before(symbol as usize));
    let p = weights.probability(symbol as usize);
    let text = analysis
        .source
        .alphabet
        .text_label(&analysis.message[..=row]);
    let size = spell(analysis, &old.size);
    let end = |which: &str, right: Number, share: Number| {
        Question::exact(format!("{which} after {text}"), right)
            .asking(format!("Give {which} after {text}"))
            .advising(format!("take {name}'s slice of the interval before"))
            .knowing_number(
                old.low.plus(&share),
                "That adds a share of [0, 1): scale it by the interval's size first.",
            )
            .knowing_number(
                old.size.times(&share),
                "That is measured from 0: add the low end of the interval before.",
            )
    };
    let low = end("low", new.low.clone(), before.clone())
        .hinting(format!(
            "Add to the old low its size, {size}, times the sum of the probabilities before {name}."
        ))
        .knowing_number(new.high(), format!("That is where {name}'s slice ends."));
    let high = end("high", new.high(), before.plus(&p))
        .hinting(format!(
            "Add to the new low the old size, {size}, times the probability of {name}."
        ))
        .knowing_number(new.size.clone(), "That is the size: add it to low.");
    [low, high]
}

fn codeword(analysis: &Analysis) -> Option<Question> {
    let (bits, _) = analysis.code.trace()?.bits(None);
    let word = digit_string(bits);
    let length = word.len();
    let question = figures::encoding(analysis, analysis)?
        .asking("Give the codeword")
        .hinting("Double the midpoint again and again: each whole part is the next bit.")
        .knowing_digits(
            &word[..length - 1],
            "Those bits are right, but one is missing: the length is ⌈log₂(1/size)⌉ + 1.",
        )
        .criticised(move |reply: &Reply| {
            let fault = if reply.items().len() == length {
                "The length is right, but those are not the first bits of the midpoint."
            } else {
                "That has the wrong length: work out ⌈log₂(1/size)⌉ + 1 first."
            };
            Some(fault.to_owned())
        });
    Some(question)
}

fn pose_decoding(analysis: &Analysis, source: &str) -> Paper {
    let intervals = intervals(analysis);
    let last = &intervals[intervals.len() - 1];
    let tag = last.low.plus(&last.high()).times(&Number::share(1, 2));
    let statement = format!(
        "{source} A message of {} symbols has the tag {}, the midpoint of its interval. Decode it.",
        analysis.message.len(),
        tag.decimal(EXACT_PLACES)
    );
    let mut paper = Paper::new(statement, &["#", "symbol", "low", "high"]);
    for (row, (old, new)) in intervals.iter().zip(&intervals[1..]).enumerate() {
        let working = sentence!(
            "Within {old}, the tag is {share} of the way along, in the slice of {name}: {new}.",
            old = old.spelt(),
            share = tag
                .minus(&old.low)
                .over(&old.size)
                .unwrap_or(Number::int(0)),
            name = analysis.source.alphabet.label(analysis.message[row]),
            new = new.spelt()
        );
        let symbol = symbol_of_tag(analysis, row).worked(working);
        let mut cells = vec![Cell::given(row + 1), paper.blank(symbol)];
        let end = |end| paper.working(Sentence::precise(end, EXACT_PLACES));
        cells.extend([new.low.clone(), new.high()].map(end));
        paper.add_row(cells);
    }
    paper.ask(codeword(analysis).map(|question| {
        let word = question.answer();
        let working = sentence!(
            "The size is {size}, so the codeword is the first {length} bits of the tag: {word}.",
            size = last.size,
            length = word.len(),
            word
        );
        question
            .asking("Give the codeword: the first ⌈log₂(1/size)⌉ + 1 bits of the tag")
            .worked(working)
    }));
    paper
}

fn symbol_of_tag(analysis: &Analysis, row: usize) -> Question {
    let right = analysis.message[row];
    let source = &analysis.source;
    let mut question = Question::symbols(format!("symbol {}", row + 1), &[right], source)
        .asking(format!("Give symbol {}", row + 1))
        .hinting("Work out (tag − low) ÷ size for the interval so far, and see whose slice has it.")
        .advising("give one symbol");
    for symbol in 0..source.len() as Symbol {
        let name = source.alphabet.label(symbol);
        let diagnosis = format!("The tag is not in {name}'s slice of the interval so far.");
        question = question.knowing(Reply::of([name]), diagnosis);
    }
    question
}
