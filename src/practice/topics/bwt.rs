//! The Burrows–Wheeler transform, and its inverse.

use super::tables::{count, message_text, sorted_symbols, token_spans};
use super::topic::{Setting, Topic, is_plain};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Number, Symbol, shared_length};
use crate::coding_core::explain::{Part, Role};
use crate::coding_core::methods::Method;
use crate::practice::dice::Dice;
use crate::practice::form::{Form, Reply};
use crate::practice::inputs::{self, Input, method, search};
use crate::practice::level::Level;
use crate::practice::paper::{Cell, Paper};
use crate::practice::question::Question;

const RANK: Role = Role::Own(1);
/// Of a user's own message, as every rotation is typed.
const LONGEST_MESSAGE: usize = 12;

pub(super) static TOPIC: Topic = Topic {
    name: "bwt",
    task: "Sort a text's rotations, and undo the transform",
    traps: [
        "rotations that start alike, and move-to-front",
        "the inverse",
    ],
    suits: |analysis| {
        is_plain(analysis, Method::Bwt, &[]) && analysis.message.len() <= LONGEST_MESSAGE
    },
    solution: [&[], &[], &[Part::Decoding]],
    ..Topic::new(draw, pose)
};

/// In the core's order. A token is the last symbol of its rotation.
fn rotations(analysis: &Analysis) -> Vec<Vec<Symbol>> {
    let message = &analysis.message;
    let spans = token_spans(analysis).into_iter();
    spans
        .map(|last| [&message[last.end..], &message[..last.end]].concat())
        .collect()
}

fn column(rotations: &[Vec<Symbol>], place: usize) -> Vec<Symbol> {
    rotations.iter().map(|rotation| rotation[place]).collect()
}

fn own_row(analysis: &Analysis, rotations: &[Vec<Symbol>]) -> usize {
    let earlier = rotations.iter().take_while(|&own| *own != analysis.message);
    earlier.count()
}

fn draw(dice: &mut Dice, level: Level) -> Input {
    let design = |dice: &mut Dice| {
        let letters = level.of([dice.within(3..=4), 3, 3]);
        inputs::text(dice, letters, level.of([6, 7, 7])).under(method(Method::Bwt))
    };
    search(dice, design, |analysis| {
        let rotations = rotations(analysis);
        let shared = |pair: &[Vec<Symbol>]| shared_length(&pair[0], &pair[1]);
        let longest = rotations.windows(2).map(shared).fold(0, usize::max);
        level.of([1..=1, 2..=5, 1..=5]).contains(&longest) && own_row(analysis, &rotations) > 0
    })
}

fn pose(
    &Setting {
        analysis, level, ..
    }: &Setting,
) -> Paper {
    let rotations = rotations(analysis);
    match level {
        Level::Three => pose_inverse(analysis, &rotations),
        _ => pose_transform(analysis, &rotations, level),
    }
}

fn pose_transform(analysis: &Analysis, rotations: &[Vec<Symbol>], level: Level) -> Paper {
    let statement = format!(
        "Find the Burrows–Wheeler transform of {}. Sort all its rotations in dictionary order, \
         with no end marker. Rows count from 0.",
        message_text(analysis)
    );
    let mut paper = Paper::new(statement, &["row", "rotation"]);
    for row in 0..rotations.len() {
        let rotation = paper.blank(rotation(analysis, rotations, row));
        paper.add_row(vec![Cell::given(row), rotation]);
    }
    let last = column(rotations, rotations.len() - 1);
    let row = own_row(analysis, rotations);
    let spell = |rotation: &Vec<Symbol>| analysis.source.alphabet.text_label(rotation);
    let working = format!(
        "Move the first symbol to the end, again and again, and sort what that gives: {}. Read \
         off the last symbol of each.",
        Vec::from_iter(rotations.iter().map(spell)).join(", ")
    );
    paper.ask([
        Question::symbols("last column", &last, &analysis.source)
            .named("last")
            .worked(working)
            .hinting("Read the last symbol of each row, from the top down.")
            .advising("read the last symbol of each row, from the top down")
            .knowing(
                Reply::of_symbols(&column(rotations, 0), &analysis.source.alphabet),
                "That is the first column, which holds nothing but the counts.",
            ),
        Question::exact("row", Number::int(row))
            .asking("Which row is the first to hold the message itself?")
            .worked(format!("The message itself is in row {row}."))
            .hinting("Look for the rotation that starts where the message does.")
            .advising("look for the message among the rows")
            .knowing_number(Number::int(row + 1), "Rows count from 0 here."),
    ]);
    paper.ask((level == Level::Two).then(|| ranks(analysis)));
    paper
}

fn rotation(analysis: &Analysis, rotations: &[Vec<Symbol>], row: usize) -> Question {
    let reply = |symbols: &Vec<Symbol>| Reply::of_symbols(symbols, &analysis.source.alphabet);
    let replies: Vec<Reply> = rotations.iter().map(reply).collect();
    let fault = move |given: &Reply| {
        let fault = match replies.iter().rposition(|own| own == given) {
            None => "That is no rotation: move symbols from the front of the message to its end.",
            Some(place) if place < row => "That rotation is in the table already.",
            Some(_) => "That is a rotation, but one that is still left sorts before it.",
        };
        Some(fault.to_owned())
    };
    Question::symbols(format!("row {row}"), &rotations[row], &analysis.source)
        .asking(format!("Give the rotation in row {row}"))
        .hinting("Of the rotations that are left, take the least; where they start alike, read on.")
        .criticised(fault)
}

fn ranks(analysis: &Analysis) -> Question {
    let ranks = (0..analysis.message.len()).map(|row| count(analysis, row, RANK));
    let alphabet = &analysis.source.alphabet;
    let mut symbols = sorted_symbols(analysis);
    let list = alphabet.text_label(&symbols);
    let mut moves = Vec::new();
    for rank in ranks.clone() {
        let name = alphabet.label(symbols[rank]);
        moves.push(format!(
            "{name} is at {rank} in {}",
            alphabet.text_label(&symbols)
        ));
        symbols[..=rank].rotate_right(1);
    }
    Question::new("ranks", Form::Numbers, Reply::of(ranks.clone()))
        .asking(format!(
            "Give the last column's move-to-front ranks, from 0, starting with the list {list}"
        ))
        .worked(format!(
            "Each symbol moves to the front once it is found: {}.",
            moves.join("; ")
        ))
        .hinting("Write each symbol's place in the list, and then move it to the front.")
        .advising("move each symbol to the front once its rank is written")
        .knowing(
            Reply::of(ranks.map(|rank| rank + 1)),
            "Ranks count from 0 here.",
        )
}

fn pose_inverse(analysis: &Analysis, rotations: &[Vec<Symbol>]) -> Paper {
    let source = &analysis.source;
    let last = column(rotations, rotations.len() - 1);
    let statement = format!(
        "The sorted rotations of a message, with no end marker, have the last column {}. The \
         message is in row {}, counted from 0. Undo this Burrows–Wheeler transform.",
        source.alphabet.text_label(&last),
        own_row(analysis, rotations)
    );
    let mut paper = Paper::new(statement, &["row", "first", "last"]);
    let first = column(rotations, 0);
    paper.ask([Question::symbols("first column", &first, source)
        .hinting("The rows are sorted, and every column holds the same symbols.")
        .advising("sort the symbols of the last column")]);
    for (row, (&first, &last)) in first.iter().zip(&last).enumerate() {
        let first = paper.working(source.alphabet.label(first));
        paper.add_row(vec![
            Cell::given(row),
            first,
            Cell::given(source.alphabet.label(last)),
        ]);
    }
    let backwards = Vec::from_iter(analysis.message.iter().rev().copied());
    let mut message = Question::symbols("message", &analysis.message, source)
        .hinting(
            "Write the row's first symbol. If that is the k-th such in the first column, go on in \
             the row with the k-th such in the last.",
        )
        .advising("match the k-th of a symbol in one column with its k-th in the other")
        .knowing(
            Reply::of_symbols(&backwards, &source.alphabet),
            "That is backwards: a row's last symbol comes before its first.",
        );
    for rotation in rotations {
        message = message.knowing(
            Reply::of_symbols(rotation, &source.alphabet),
            "That is the rotation in another row: start from the row that is given.",
        );
    }
    paper.ask([message]);
    paper
}
