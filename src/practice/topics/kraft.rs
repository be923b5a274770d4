//! Kraft's inequality: whether given lengths can be those of a prefix code.

use super::topic::{Setting, Topic, is_plain};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Number, Symbol};
use crate::coding_core::explain::Part;
use crate::coding_core::methods::{Method, Options};
use crate::coding_core::source::Source;
use crate::design::{Design, SourceColumn, SourceRow};
use crate::practice::dice::Dice;
use crate::practice::figures;
use crate::practice::form::{Form, Reply};
use crate::practice::inputs::{Input, codewords, letter, method, search};
use crate::practice::level::Level;
use crate::practice::paper::{Cell, Paper};
use crate::practice::question::Question;

const YES_OR_NO: [&str; 2] = ["yes", "no"];

pub(super) static TOPIC: Topic = Topic {
    name: "kraft",
    task: "Test lengths by Kraft's inequality, and find a code",
    traps: ["a sum that is close to 1, on either side", "three digits"],
    likeness: |input| {
        let mut lengths = given_lengths(&input.analysis);
        lengths.sort_unstable();
        format!("{lengths:?}")
    },
    suits: |analysis| is_plain(analysis, Method::Lengths, &["radix"]),
    solution: [&[Part::Construction]; 3],
    ..Topic::new(draw, pose)
};

fn given_lengths(analysis: &Analysis) -> Vec<usize> {
    let lengths = analysis.source.typed_lengths().unwrap_or_default();
    lengths.into_iter().map(|length| length as usize).collect()
}

fn draw(dice: &mut Dice, level: Level) -> Input {
    let exists = dice.below(3) > 0;
    let radix = level.of([2, 2, 3]);
    let design = |dice: &mut Dice| {
        let count = dice.within(level.of([4..=7, 6..=9, 6..=10]));
        let row = |place| {
            let mut row = SourceRow::unweighted(letter(place).to_string());
            let length = dice.within(1..=level.of([5, 6, 4]));
            row.set_cell(SourceColumn::Length, Some(&length.to_string()));
            row
        };
        let options = method(Method::Lengths).with_radix(radix);
        Design::of_rows((0..count).map(row)).under(options)
    };
    let margin = Number::share(1, level.of([2, 8, 3]));
    let one = Number::int(1);
    search(dice, design, |analysis| {
        analysis.metrics().kraft_sum.as_ref().is_some_and(|sum| {
            (*sum <= one) == exists && one.minus(&margin) <= *sum && *sum <= one.plus(&margin)
        })
    })
}

fn pose(&Setting { analysis, .. }: &Setting) -> Paper {
    let digits = Reply::of(analysis.signs().all()).items().join(", ");
    let statement = format!(
        "A code with the digits {digits} is to have words of these lengths. Decide by Kraft's \
         inequality whether it can be a prefix code."
    );
    let mut paper = Paper::new(statement, &["symbol", "length"]);
    let lengths = given_lengths(analysis);
    for (symbol, &length) in (0..).zip(&lengths) {
        let name = analysis.source.alphabet.label(symbol);
        paper.add_row(vec![Cell::given(name), Cell::given(Number::int(length))]);
    }
    let sum = analysis.metrics().kraft_sum.as_ref();
    let exists = sum.is_some_and(|sum| *sum <= Number::int(1));
    paper.ask(figures::kraft_sum(analysis, &lengths));
    paper.ask([existence(exists), code(analysis, lengths, exists)]);
    paper
}

fn existence(exists: bool) -> Question {
    let [right, wrong] = if exists { ["yes", "no"] } else { ["no", "yes"] };
    Question::new(
        "a prefix code exists",
        Form::Choice(&YES_OR_NO),
        Reply::of([right]),
    )
    .named("exists")
    .asking("Is there a prefix code with these lengths?")
    .hinting("The Kraft sum is the share of the code tree that the words would take.")
    .knowing(
        Reply::of([wrong]),
        "Compare the Kraft sum with the whole tree, which is 1; a sum of just 1 still fits.",
    )
}

fn code(analysis: &Analysis, lengths: Vec<usize>, exists: bool) -> Question {
    let words = if exists {
        codewords(analysis)
    } else {
        Vec::new()
    };
    let source = analysis.source.clone();
    let options = method(Method::Custom).with_radix(analysis.options.radix);
    Question::new(
        "codewords",
        Form::Words(analysis.signs()),
        Reply::Items(words),
    )
    .asking("Give such a code's words in the table's order, or \"none\"")
    .hinting("Take the shortest lengths first, and give each the first word that is still free.")
    .criticised(move |reply| fault_of_code(reply.items(), &lengths, &source, &options))
    .open()
    .for_paper_if(!exists)
}

fn fault_of_code(
    words: &[String],
    lengths: &[usize],
    source: &Source,
    options: &Options,
) -> Option<String> {
    if words.is_empty() {
        return Some("The Kraft sum is within 1, so there is such a code.".to_owned());
    }
    if words.len() != lengths.len() {
        let count = lengths.len();
        return Some(format!("There are {count} symbols, and each needs a word."));
    }
    if let Some(row) = (0..words.len()).find(|&row| words[row].len() != lengths[row]) {
        let name = source.alphabet.label(row as Symbol);
        return Some(format!("{} has the wrong length for {name}.", words[row]));
    }
    let judged = source.clone().with_codewords(words);
    let judged = judged.and_then(|source| Analysis::new(&source, options));
    if judged.is_ok_and(|code| code.verdict().is_some_and(|verdict| verdict.is_prefix())) {
        return None;
    }
    Some(match starting_pair(words) {
        Some([short, long]) if short == long => format!("{short} is given to two symbols."),
        Some([short, long]) => {
            format!("{short} is the start of {long}, so that is no prefix code.")
        }
        None => "That is no prefix code.".to_owned(),
    })
}

/// A word that starts another, and that other.
pub(super) fn starting_pair(words: &[String]) -> Option<[&str; 2]> {
    let mut sorted: Vec<&str> = words.iter().map(String::as_str).collect();
    sorted.sort_unstable();
    let pair = sorted
        .windows(2)
        .find(|pair| pair[1].starts_with(pair[0]))?;
    Some([pair[0], pair[1]])
}
