//! Tunstall codes.

use super::tables::weights_in_words;
use super::topic::{Setting, Topic, has_plain_source, is_plain};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Number, Progress, Symbol};
use crate::coding_core::families::Piece;
use crate::coding_core::methods::Method;
use crate::practice::boards::{Board, Expanding};
use crate::practice::dice::Dice;
use crate::practice::figures;
use crate::practice::form::{Form, Reply};
use crate::practice::inputs::{Input, message, method, probabilities, search, source};
use crate::practice::level::Level;
use crate::practice::paper::Paper;
use crate::practice::question::Question;

/// Deeper words have probabilities that are tiresome to work out.
const LONGEST_WORD: usize = 4;

pub(super) static TOPIC: Topic = Topic {
    name: "tunstall",
    task: "Grow a Tunstall tree, leaf by leaf",
    traps: ["leaves that are equally probable", "four bits"],
    likeness: |input| {
        let weights = input.analysis.source.weights(None).reduced();
        format!("{:?}", weights.each)
    },
    suits: |analysis| is_plain(analysis, Method::Tunstall, &["bits"]) && has_plain_source(analysis),
    board: |analysis| Some(Box::new(Expanding::new(analysis))),
    ..Topic::new(draw, pose)
};

fn draw(dice: &mut Dice, level: Level) -> Input {
    let design = |dice: &mut Dice| {
        let (symbols, bits) = match level {
            Level::One => (3, 3),
            Level::Two => dice.one_of(&[(2, 3), (3, 3)]),
            Level::Three => (3, 4),
        };
        let any_total = dice.within(5..=level.of([25, 36, 25]));
        let options = method(Method::Tunstall).with_bits(bits);
        let design = source(dice, symbols, &[10, 20, 20, any_total]).under(options);
        let length = dice.within(5..=7);
        design.sending(&message(dice, symbols, length))
    };
    search(dice, design, |analysis| {
        let inputs = analysis.inputs();
        (0..inputs.row_count()).all(|row| inputs.input_length(row) <= LONGEST_WORD)
            && is_whole_words(&analysis.message, analysis)
            && probabilities(analysis)
                .windows(2)
                .any(|pair| pair[0] != pair[1])
            && meets_tie(analysis) == (level > Level::One)
    })
}

fn is_whole_words(message: &[Symbol], code: &Analysis) -> bool {
    let coder = code.coder();
    let coded = coder.and_then(|coder| coder.encode(message, &Progress::default()));
    let is_whole = |piece: &Piece| {
        let row = piece.row();
        row.is_some_and(|row| code.inputs().input_length(row) == piece.symbols.len())
    };
    coded.is_ok_and(|coded| coded.pieces.iter().all(is_whole))
}

/// Whether some step has more than one right move.
fn meets_tie(analysis: &Analysis) -> bool {
    let mut board = Expanding::new(analysis);
    while !board.is_done() {
        let is_right = |&pick: &usize| board.fault(&[pick]).is_none();
        if (0..board.choices().len()).filter(is_right).count() > 1 {
            return true;
        }
        board.play(&board.model_move());
    }
    false
}

fn pose(&Setting { analysis, code, .. }: &Setting) -> Paper {
    let bits = analysis.codeword_length(0).unwrap_or_default();
    let statement = format!(
        "A memoryless source has {}. Grow the largest Tunstall dictionary that codewords of \
         {bits} bits can number. Number its words from 0, in dictionary order.",
        weights_in_words(analysis)
    );
    let mut paper = Paper::new(statement, &[]);
    paper.tie_rule = "Of equally probable leaves, expand the first in dictionary order.";
    let words = Number::int(code.inputs().row_count());
    paper.ask([
        Question::exact("words", words)
            .asking("How many words does the dictionary have?")
            .for_paper_if(true),
        dictionary(code),
    ]);
    paper.ask(mean_word_length(code));
    paper.ask(rate(code, bits));
    paper.ask(encoding(analysis, code));
    paper
}

fn dictionary(code: &Analysis) -> Question {
    let words = (0..code.inputs().row_count()).map(|row| code.input_label(row));
    Question::new("dictionary", Form::Text, Reply::of(words))
        .asking("List its words in order")
        .tied_if(true)
        .for_paper_if(true)
}

fn mean_word_length(code: &Analysis) -> Option<Question> {
    let mean = code.metrics().mean_input_length.clone()?;
    let inputs = code.inputs();
    let symbols = (0..inputs.row_count()).map(|row| inputs.input_length(row));
    let question = Question::rounded("symbols per word", mean.clone())
        .named("mean_input_length")
        .asking("Find the mean number of symbols in a word")
        .hinting("It is also the sum of the probabilities of all the inner nodes.")
        .advising("weight each word's length by its probability")
        .knowing_number(
            Number::share(symbols.sum(), inputs.row_count()),
            "That is the plain mean of the lengths: weight each by its probability.",
        )
        .knowing_number(
            mean.minus(&Number::int(1)),
            "That leaves out every word's first symbol: the root is an inner node too.",
        );
    Some(question)
}

fn rate(code: &Analysis, bits: usize) -> Option<Question> {
    let rate = code.metrics().rate.clone()?;
    let question = Question::rounded("rate", rate.clone())
        .asking("Find the rate in bits per symbol")
        .hinting("One codeword is sent for each word, however many symbols that has.")
        .advising("share a codeword's bits among the symbols of a word")
        .knowing_number(
            Number::int(bits),
            "That is per word: divide by the symbols in a word.",
        )
        .knowing_number(
            Number::int(1).over(&rate),
            "That is upside down: it is symbols per bit.",
        );
    Some(question)
}

fn encoding(analysis: &Analysis, code: &Analysis) -> Option<Question> {
    let question = figures::encoding(analysis, code)?
        .hinting("Cut the message into leaves of the tree, and number the leaves in order from 0.")
        .advising("cut the message into words, and write each word's number in binary")
        .tied_if(meets_tie(analysis));
    // What is sent for an unfinished last word is a convention of its own.
    is_whole_words(&analysis.message, code).then_some(question)
}
