//! The cells and questions that topics take from a method's own table.

use std::ops::Range;

use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Number, PLACES, Symbol};
use crate::coding_core::explain::{Brace, Picture, Role, Sentence, Tape, TapeCell, Value};
use crate::coding_core::families::message::by_code_point;
use crate::practice::form::Reply;
use crate::practice::paper::{Cell, Paper};
use crate::practice::question::Question;

/// A tape is cut to this many characters, which a small screen can hold beside a table.
const TAPE_WIDTH: usize = 40;

pub(super) fn spell(analysis: &Analysis, number: &Number) -> String {
    number.spell(analysis.source.notation, PLACES)
}

/// `count` or `p`.
pub(super) fn weight_title(analysis: &Analysis) -> &'static str {
    if analysis.source.weights(None).are_counts {
        "count"
    } else {
        "p"
    }
}

/// A symbol and its weight.
pub(super) fn symbol_cells(analysis: &Analysis, row: usize) -> Vec<Cell> {
    let weights = analysis.source.weights(None);
    vec![
        Cell::given(analysis.source.alphabet.label(row as Symbol)),
        Cell::given(weights.shown(&weights.each[row])),
    ]
}

/// Such as `the probabilities a: 0.7, b: 0.3`.
pub(super) fn weights_in_words(analysis: &Analysis) -> String {
    let weights = analysis.source.weights(None);
    let named = |(symbol, weight)| {
        let name = analysis.source.alphabet.label(symbol);
        format!("{name}: {}", spell(analysis, &weights.shown(weight)))
    };
    let list: Vec<String> = (0..).zip(&weights.each).map(named).collect();
    let noun = if weights.are_counts {
        "counts"
    } else {
        "probabilities"
    };
    format!("the {noun} {}", list.join(", "))
}

pub(super) fn message_text(analysis: &Analysis) -> String {
    analysis.source.alphabet.text_label(&analysis.message)
}

/// The symbols in the order in which a method that ignores the weights numbers them.
pub(super) fn sorted_symbols(analysis: &Analysis) -> Vec<Symbol> {
    by_code_point(&analysis.source.alphabet)
}

/// Such as `a = 0, b = 1`.
pub(super) fn numbered_symbols(analysis: &Analysis, first: usize) -> String {
    let named = |(number, symbol)| format!("{} = {number}", analysis.source.alphabet.label(symbol));
    let numbered = (first..).zip(sorted_symbols(analysis));
    numbered.map(named).collect::<Vec<_>>().join(", ")
}

/// The codeword of a row, read off the tree that the student has built.
pub(super) fn path_question(analysis: &Analysis, code: &Analysis, row: usize) -> Question {
    let name = analysis.input_label(row);
    let word = code.codeword(row).unwrap_or_default().digits();
    let backwards = String::from_iter(word.chars().rev());
    let highest = analysis.options.radix - 1;
    let mirrored = |digit: char| char::from_digit(highest - digit.to_digit(highest + 1)?, 36);
    let mirrored: String = word.chars().filter_map(mirrored).collect();
    Question::digits(format!("codeword of {name}"), &word, analysis.signs())
        .hinting(format!(
            "Go from the root down to {name}, and write the digit of each branch."
        ))
        .advising(format!("follow the branches from the root to {name}"))
        .knowing_digits(
            &backwards,
            "That is the path from the leaf up, and a codeword is read from the root down.",
        )
        .knowing_digits(
            &mirrored,
            "Those digits are the other way round: see which branch has the 0.",
        )
        .tied_if(true)
}

/// A cell of the method's own table.
pub(super) fn value(analysis: &Analysis, row: usize, role: Role) -> Value {
    analysis.code.table().value(row, role)
}

/// The same where it is a count, and otherwise 0.
pub(super) fn count(analysis: &Analysis, row: usize, role: Role) -> usize {
    match value(analysis, row, role) {
        Value::Count(count) => count,
        _ => 0,
    }
}

/// The same in words.
pub(super) fn text(analysis: &Analysis, row: usize, role: Role) -> Sentence {
    value(analysis, row, role).in_words(&analysis.source.alphabet, &analysis.signs())
}

/// The part of the message that each token stands for.
pub(super) fn token_spans(analysis: &Analysis) -> Vec<Range<usize>> {
    let Some(trace) = analysis.code.trace() else {
        return Vec::new();
    };
    let span = |row| trace.symbols(Some(row)).1;
    (0..trace.token_count()).map(span).collect()
}

/// Sets the message beside the next question, with a brace over the part from `known` on that is
/// coded, and one under what is still to come.
pub(super) fn add_tape(paper: &mut Paper, analysis: &Analysis, known: Brace) {
    let message = &analysis.message;
    let next = known.cells.end;
    let cell = |place: usize| TapeCell {
        text: analysis.source.alphabet.label(message[place]),
        lit: place == next,
        faint: place < known.cells.start,
        ..TapeCell::default()
    };
    let braces = vec![Brace::below(next..message.len(), "to code"), known.clone()];
    let tape = Tape::cut(message.len(), braces, TAPE_WIDTH, cell);
    paper.aid("", Picture::Tape(tape));
}

/// The bits of a message for each of its symbols; `widths` says what a token takes.
pub(super) fn message_rate(analysis: &Analysis, widths: &str) -> Option<Question> {
    let rate = analysis.metrics().rate.as_ref()?;
    let length = Number::int(analysis.message.len());
    let tokens = Number::int(token_spans(analysis).len());
    let bits = rate.times(&length);
    let question = Question::rounded("rate", rate.clone())
        .asking(format!("{widths}Find the rate in bits per symbol"))
        .hinting("Add up the bits of all the tokens, and divide by the symbols of the message.")
        .advising("count the bits of all the tokens, and the symbols of the message")
        .knowing_number(
            bits.over(&tokens),
            "That is per token: divide by the symbols of the message.",
        )
        .knowing(
            Reply::Number(bits),
            "That is the whole message's bits: divide by its symbols.",
        );
    Some(question)
}
