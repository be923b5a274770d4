//! Codes that are given: to classify them, and to decode with them.

use super::kraft::starting_pair;
use super::tables::{symbol_cells, weight_title};
use super::topic::{Setting, Topic, is_plain};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Number, Progress, Symbol, digit_string};
use crate::coding_core::explain::Part;
use crate::coding_core::families::{Class, Verdict};
use crate::coding_core::methods::Method;
use crate::design::{Design, SourceColumn, SourceRow};
use crate::practice::dice::Dice;
use crate::practice::figures;
use crate::practice::form::{Form, Reply};
use crate::practice::inputs::{
    Input, codewords, is_shapely, lengths, letter, message, method, search, source,
};
use crate::practice::level::Level;
use crate::practice::paper::{Cell, Paper};
use crate::practice::question::Question;

/// From best to worst.
const CLASSES: [&str; 4] = ["prefix", "uniquely-decodable", "ambiguous", "singular"];
const LONGEST_WORD: usize = 4;
/// A longer string with two parses is not found by hand.
const LONGEST_WITNESS: usize = 8;

pub(super) static CLASSIFY: Topic = Topic {
    name: "classify",
    task: "Tell prefix, decodable and ambiguous codes apart",
    traps: [
        "codes that are not prefix may yet be decodable",
        "the same, with five words",
    ],
    likeness: by_codewords,
    suits: |analysis| {
        is_plain(analysis, Method::Custom, &["radix"]) && !lengths(analysis).contains(&0)
    },
    solution: [&[Part::Construction]; 3],
    ..Topic::new(draw_to_classify, pose_to_classify)
};

pub(super) static DECODE: Topic = Topic {
    name: "decode",
    task: "Decode digits under a given code",
    traps: [
        "not a prefix code, so look ahead",
        "the same, with five words",
    ],
    solution: [&[Part::Decoding]; 3],
    ..Topic::new(draw_to_decode, pose_to_decode)
};

fn by_codewords(input: &Input) -> String {
    let mut words = codewords(&input.analysis);
    words.sort();
    words.join(" ")
}

fn with_codewords(mut design: Design, words: &[String]) -> Design {
    for (row, word) in design.rows.iter_mut().zip(words) {
        row.set_cell(SourceColumn::Codeword, Some(word));
    }
    design.under(method(Method::Custom))
}

fn any_words(dice: &mut Dice, count: usize) -> Vec<String> {
    let mut word = |_| {
        let length = dice.within(1..=LONGEST_WORD);
        (0..length).map(|_| dice.one_of(&['0', '1'])).collect()
    };
    (0..count).map(&mut word).collect()
}

/// The leaves of a full binary tree.
fn prefix_words(dice: &mut Dice, count: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    while words.len() < count {
        let word = words.swap_remove(dice.below(words.len()));
        words.extend([format!("{word}0"), format!("{word}1")]);
    }
    dice.shuffle(&mut words);
    words
}

fn draw_to_classify(dice: &mut Dice, level: Level) -> Input {
    use Class::{Ambiguous, Prefix, Singular, UniquelyDecodable};
    let class = dice.one_of(match level {
        Level::One => &[Prefix, Prefix, Ambiguous, Ambiguous, Singular],
        _ => &[
            UniquelyDecodable,
            UniquelyDecodable,
            Ambiguous,
            Ambiguous,
            Prefix,
        ],
    });
    let count = level.of([4, 4, 5]);
    let design = |dice: &mut Dice| {
        let rows = (0..count).map(|place| SourceRow::unweighted(letter(place).to_string()));
        with_codewords(Design::of_rows(rows), &any_words(dice, count))
    };
    let longest_witness = level.of([LONGEST_WORD, LONGEST_WITNESS, LONGEST_WITNESS]);
    search(dice, design, |analysis| {
        let Some(verdict) = analysis.verdict().filter(|verdict| verdict.class == class) else {
            return false;
        };
        let sum = analysis.metrics().kraft_sum.as_ref();
        let fits_tree = sum.is_some_and(|sum| *sum <= Number::int(1));
        let witness = verdict.witness.as_ref();
        witness.is_none_or(|witness| witness.digits.len() <= longest_witness)
            && (fits_tree || level == Level::One)
            && is_shapely(analysis, LONGEST_WORD)
    })
}

fn draw_to_decode(dice: &mut Dice, level: Level) -> Input {
    let count = level.of([5, 4, 5]);
    let design = |dice: &mut Dice| {
        let mut words = prefix_words(dice, count);
        // Backwards, a prefix code is still decodable.
        if level > Level::One {
            words = words
                .iter()
                .map(|word| word.chars().rev().collect())
                .collect();
        }
        let design = with_codewords(source(dice, count, &[10, 20]), &words);
        design.sending(&message(dice, count, level.of([7, 6, 8])))
    };
    search(dice, design, |analysis| {
        let is_used = |symbol: &Symbol| analysis.message.contains(symbol);
        analysis.verdict().is_some_and(Verdict::is_prefix) == (level == Level::One)
            && (0..count as Symbol).filter(is_used).count() >= count - 1
            && is_shapely(analysis, LONGEST_WORD)
    })
}

fn code_table(statement: String, analysis: &Analysis) -> Paper {
    let is_weighted = analysis.source.is_weighted();
    let mut header = vec!["symbol"];
    header.extend(is_weighted.then(|| weight_title(analysis)));
    header.push("codeword");
    let mut paper = Paper::new(statement, &header);
    for (row, word) in codewords(analysis).into_iter().enumerate() {
        let mut cells = symbol_cells(analysis, row);
        cells.truncate(header.len() - 1);
        cells.push(Cell::given(word));
        paper.add_row(cells);
    }
    paper
}

fn pose_to_classify(&Setting { analysis, .. }: &Setting) -> Paper {
    let statement = "Classify this code. It is singular if two symbols share a word, and otherwise \
                     ambiguous if some digits have two parses. If none have, it is prefix where \
                     no word starts another, and otherwise just uniquely decodable.";
    let mut paper = code_table(statement.to_owned(), analysis);
    paper.ask(figures::kraft_sum(analysis, &lengths(analysis)));
    if let Some(verdict) = analysis.verdict() {
        paper.ask([class(analysis, verdict), witness(analysis, verdict)]);
    }
    paper.ask(figures::mean_length(analysis));
    paper
}

fn class(analysis: &Analysis, verdict: &Verdict) -> Question {
    let words = codewords(analysis);
    let not_prefix = match starting_pair(&words) {
        Some([short, long]) if short != long => {
            format!("{short} is the start of {long}, so this is no prefix code.")
        }
        _ => "Compare every word with every other once more.".to_owned(),
    };
    let look_at_words = "Look at the words themselves first: does any start another, or equal it?";
    let (not_decodable, not_ambiguous) = match verdict.class {
        Class::Prefix | Class::Singular => (look_at_words, look_at_words),
        _ => (
            "A Kraft sum within 1 proves nothing: follow the dangling suffixes to their end.",
            "A word that starts another is not yet an ambiguity: try to find two whole parses.",
        ),
    };
    let right = Reply::of([verdict.class.name()]);
    Question::new("class", Form::Choice(&CLASSES), right)
        .asking("Which class is it in?")
        .hinting(
            "Where one word starts another, keep the digits left over, and go on with those. The \
             code is ambiguous if such a rest is ever a codeword.",
        )
        .knowing(Reply::of([Class::Prefix.name()]), not_prefix)
        .knowing(Reply::of([Class::UniquelyDecodable.name()]), not_decodable)
        .knowing(Reply::of([Class::Ambiguous.name()]), not_ambiguous)
        .knowing(
            Reply::of([Class::Singular.name()]),
            "No two symbols share a word, so it is not singular.",
        )
}

fn witness(analysis: &Analysis, verdict: &Verdict) -> Question {
    let right = Reply::of(verdict.witness.as_ref().map(|witness| &witness.digits));
    let code = analysis.code.clone();
    let signs = analysis.signs();
    let fault = move |reply: &Reply| {
        let typed = reply.items().concat();
        let digits = signs.read(&typed).unwrap_or_default();
        // The decoder refuses only digits that have several parses.
        let coded = code
            .coder()?
            .decode(&digits, None, &Progress::default())
            .ok()?;
        Some(match coded.fault() {
            _ if typed.is_empty() => "There are such digits, as the code cannot be decoded.".into(),
            Some(_) => format!("{typed} cannot be cut into whole codewords at all."),
            None => format!("{typed} can be cut into codewords in only one way."),
        })
    };
    Question::new("digits with two parses", Form::Words(signs), right)
        .named("two_parses")
        .asking("Give a string of digits that has two parses, or \"none\"")
        .hinting("Start with a word that starts another, and add words to the shorter side.")
        .criticised(fault)
        .open()
        .for_paper_if(verdict.is_decodable())
}

fn pose_to_decode(&Setting { analysis, .. }: &Setting) -> Paper {
    let coder = analysis.coder();
    let digits = coder.and_then(|coder| coder.digits(&analysis.message, &Progress::default()));
    let digits = digit_string(&digits.unwrap_or_default());
    let statement = format!("A message was sent in this code, and the digits {digits} arrived.");
    let mut paper = code_table(statement, analysis);
    let own_rate = Number::share(digits.len(), analysis.message.len());
    paper.ask([decoding(analysis, digits)]);
    paper.ask(figures::mean_length(analysis).map(|question| {
        let diagnosis = "That is this message's own rate: L weights each word by its probability.";
        question
            .asking("Find the code's mean length L in bits per symbol")
            .knowing_number(own_rate, diagnosis)
    }));
    paper
}

fn decoding(analysis: &Analysis, digits: String) -> Question {
    let is_prefix = analysis.verdict().is_some_and(Verdict::is_prefix);
    let book: Vec<(String, String)> = analysis.codewords().collect();
    let fault = move |reply: &Reply| {
        let mut rest = digits.as_str();
        for (number, symbol) in (1..).zip(reply.items()) {
            let (_, word) = book.iter().find(|(name, _)| name == symbol)?;
            let Some(after) = rest.strip_prefix(word) else {
                return Some(format!(
                    "Symbol {number}, {symbol}, is {word}, but the digits left there are {}.",
                    if rest.is_empty() { "none" } else { rest }
                ));
            };
            rest = after;
        }
        Some(format!("That leaves the digits {rest} unread."))
    };
    Question::symbols("message", &analysis.message, &analysis.source)
        .asking("Decode them")
        .hinting(if is_prefix {
            "Read digits until they make a codeword, write its symbol, and start again."
        } else {
            "Several words can fit at the start. Go back when you are stuck, or read from the end."
        })
        .criticised(fault)
}
