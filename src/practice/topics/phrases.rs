//! LZ78 and LZW, which number the phrases that they have seen.

use std::ops::Range;

use super::tables::{
    add_tape, count, message_rate, message_text, numbered_symbols, sorted_symbols, text,
    token_spans, value,
};
use super::topic::{ENCODING, Setting, Topic, by_repeats, is_plain};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Number, Symbol, bits_for};
use crate::coding_core::explain::{Brace, Role, Value};
use crate::coding_core::methods::Method;
use crate::practice::dice::Dice;
use crate::practice::form::{Form, Reply};
use crate::practice::inputs::{self, Input, method, search};
use crate::practice::level::Level;
use crate::practice::paper::{Cell, Paper};
use crate::practice::question::Question;

const INDEX: Role = Role::Own(0);
/// LZ78's next symbol, or LZW's new entry.
const SECOND: Role = Role::Own(1);
/// No drawn message fills a dictionary of this width.
const INDEX_BITS: usize = 4;

pub(super) static LZ78: Topic = Topic {
    name: "lz78",
    task: "Cut a text into phrases, each one symbol longer",
    traps: [
        "a last phrase that is unfinished",
        "indices that grow in width",
    ],
    likeness: by_repeats,
    suits: |analysis| is_plain(analysis, Method::Lz78, &[]),
    ..Topic::new(draw_lz78, pose_lz78)
};

pub(super) static LZW: Topic = Topic {
    name: "lzw",
    task: "Encode and decode by LZW's growing dictionary",
    traps: [
        "decoding, with an entry used before it is finished",
        "two such entries, and three symbols",
    ],
    suits: |analysis| is_plain(analysis, Method::Lzw, &["first_index"]),
    solution: [ENCODING, &[], &[]],
    ..Topic::new(draw_lzw, pose_lzw)
};

/// The phrases that are known when a token is made, and the text that it starts.
struct Known {
    first_index: usize,
    /// As they are shown.
    entries: Vec<(Vec<Symbol>, String)>,
    rest: Vec<Symbol>,
}

impl Known {
    fn new(analysis: &Analysis, first_index: usize, phrases: &[Vec<Symbol>], start: usize) -> Self {
        let entry =
            |phrase: &Vec<Symbol>| (phrase.clone(), analysis.source.alphabet.text_label(phrase));
        Self {
            first_index,
            entries: phrases.iter().map(entry).collect(),
            rest: analysis.message[start..].to_vec(),
        }
    }

    /// Of an index that is not the right one.
    fn fault(&self, index: usize) -> String {
        let place = index.checked_sub(self.first_index);
        match place.and_then(|place| self.entries.get(place)) {
            None => format!("There is no entry {index} yet."),
            Some((phrase, _)) if self.rest.starts_with(phrase) => {
                format!("Entry {index} fits, but a longer known phrase does too.")
            }
            Some((_, text)) => format!("Entry {index} is {text}, which is not what comes next."),
        }
    }
}

fn has_long_phrase(analysis: &Analysis) -> bool {
    token_spans(analysis).iter().any(|span| span.len() >= 3)
}

fn index_width(analysis: &Analysis) -> String {
    match analysis.options.index_bits {
        Some(bits) => format!("An index takes {bits} bits"),
        None => "An index takes ⌈log₂ n⌉ bits, where n is the next free index".to_owned(),
    }
}

fn draw_lz78(dice: &mut Dice, level: Level) -> Input {
    let mut options = method(Method::Lz78);
    options.index_bits = (level < Level::Three).then_some(INDEX_BITS);
    let design = |dice: &mut Dice| {
        let letters = level.of([dice.within(2..=3), 2, 3]);
        inputs::text(dice, letters, level.of([12, 15, 17])).under(options.clone())
    };
    search(dice, design, |analysis| {
        let last = token_spans(analysis).len() - 1;
        let is_unfinished = matches!(value(analysis, last, SECOND), Value::Absent);
        is_unfinished == (level > Level::One) && has_long_phrase(analysis)
    })
}

fn pose_lz78(&Setting { analysis, .. }: &Setting) -> Paper {
    let statement = format!(
        "Code {} by LZ78. A token is (index, next symbol) for the longest known phrase, and \
         makes the next entry. Entry 0 is the empty phrase, and the others count from 1. If the \
         text ends on a known phrase, the last token is its index alone.",
        message_text(analysis)
    );
    let mut paper = Paper::new(statement, &["#", "token", "phrase"]).growing();
    let mut phrases = vec![Vec::new()];
    for (row, span) in token_spans(analysis).into_iter().enumerate() {
        add_tape(&mut paper, analysis, Brace::above(0..span.start, "coded"));
        let known = Known::new(analysis, 0, &phrases, span.start);
        let token = paper.blank(pair(analysis, row, known));
        let phrase = paper.working(text(analysis, row, Role::Input));
        paper.add_row(vec![Cell::given(row + 1), token, phrase]);
        phrases.push(analysis.message[span].to_vec());
    }
    let symbol_bits = bits_for(analysis.source.len());
    let widths = format!("{}, and a symbol {symbol_bits}. ", index_width(analysis));
    paper.ask(message_rate(analysis, &widths));
    paper
}

fn pair(analysis: &Analysis, row: usize, known: Known) -> Question {
    let alphabet = &analysis.source.alphabet;
    let index = count(analysis, row, INDEX);
    let mut fields = vec![index.to_string()];
    if let Value::Symbol(next) = value(analysis, row, SECOND) {
        fields.push(alphabet.label(next));
    }
    let wrong_symbol = match fields.len() {
        1 => "The index is right, but no symbol is left to follow that phrase.",
        _ => "The index is right, but the token ends with the symbol after that phrase.",
    };
    let form = Form::Token(1, alphabet.clone());
    Question::new(format!("token {}", row + 1), form, Reply::Items(fields))
        .asking(format!("Give token {} as index, symbol", row + 1))
        .hinting("Read on while the text is still a known phrase; 0 if not even one symbol is.")
        .criticised(move |reply| match reply.field(0)? {
            given if given == index => Some(wrong_symbol.to_owned()),
            given => Some(known.fault(given)),
        })
}

/// The index of the entry that LZW's token in `row` starts.
fn entry_started_by(analysis: &Analysis, row: usize) -> usize {
    analysis.options.first_index + analysis.source.len() + row
}

fn uses_unfinished_entry(analysis: &Analysis, row: usize) -> bool {
    row > 0 && count(analysis, row, INDEX) == entry_started_by(analysis, row - 1)
}

/// The alphabet, and then each token's phrase with the symbol after it.
fn lzw_entries(analysis: &Analysis, tokens: &[Range<usize>]) -> Vec<Vec<Symbol>> {
    let letters = sorted_symbols(analysis)
        .into_iter()
        .map(|symbol| vec![symbol]);
    let longer = |span: &Range<usize>| analysis.message[span.start..=span.end].to_vec();
    letters.chain(tokens.iter().map(longer)).collect()
}

fn draw_lzw(dice: &mut Dice, level: Level) -> Input {
    let options = method(Method::Lzw).with_index_bits(INDEX_BITS);
    let design = |dice: &mut Dice| {
        let letters = level.of([dice.within(2..=3), 2, 3]);
        inputs::text(dice, letters, level.of([12, 12, 16])).under(options.clone())
    };
    search(dice, design, |analysis| {
        let tokens = token_spans(analysis).len();
        let traps = (0..tokens).filter(|&row| uses_unfinished_entry(analysis, row));
        traps.count() == level.of([0, 1, 2])
            && tokens <= level.of([8, 8, 10])
            && has_long_phrase(analysis)
    })
}

fn pose_lzw(
    &Setting {
        analysis, level, ..
    }: &Setting,
) -> Paper {
    let rules = format!(
        "The dictionary starts as {}. Each index stands for the longest known phrase. That \
         phrase and the symbol after it make the next entry.",
        numbered_symbols(analysis, analysis.options.first_index)
    );
    match level {
        Level::One => pose_lzw_encoding(analysis, &rules),
        _ => pose_lzw_decoding(analysis, &rules),
    }
}

fn pose_lzw_encoding(analysis: &Analysis, rules: &str) -> Paper {
    let statement = format!("Code {} by LZW. {rules}", message_text(analysis));
    let mut paper = Paper::new(statement, &["#", "index", "phrase", "new entry"]).growing();
    let spans = token_spans(analysis);
    for (row, span) in spans.iter().enumerate() {
        add_tape(&mut paper, analysis, Brace::above(0..span.start, "coded"));
        let entries = lzw_entries(analysis, &spans[..row]);
        let known = Known::new(analysis, analysis.options.first_index, &entries, span.start);
        let index = Number::int(count(analysis, row, INDEX));
        let question = Question::exact(format!("index {}", row + 1), index)
            .asking(format!("Give the index that token {} sends", row + 1))
            .hinting("Read on while the text is still in the dictionary, and send that entry.")
            .advising("an index is a whole number")
            .criticised(move |reply| Some(known.fault(reply.field(0)?)));
        let mut cells = vec![Cell::given(row + 1), paper.blank(question)];
        cells.extend([Role::Input, SECOND].map(|role| paper.working(text(analysis, row, role))));
        paper.add_row(cells);
    }
    paper.ask(message_rate(
        analysis,
        &format!("{}. ", index_width(analysis)),
    ));
    paper
}

fn pose_lzw_decoding(analysis: &Analysis, rules: &str) -> Paper {
    let statement = format!("Decode these LZW indices. {rules}");
    let mut paper = Paper::new(statement, &["#", "index", "starts entry", "phrase"]);
    let spans = token_spans(analysis);
    for row in 0..spans.len() {
        let is_last = row + 1 == spans.len();
        let entry = (!is_last).then(|| entry_started_by(analysis, row).to_string());
        let cells = vec![
            Cell::given(row + 1),
            Cell::given(count(analysis, row, INDEX)),
            Cell::given(entry.unwrap_or_default()),
            paper.blank(phrase(analysis, &spans, row)),
        ];
        paper.add_row(cells);
    }
    let whole = Question::symbols("message", &analysis.message, &analysis.source);
    paper.ask([whole.for_paper_if(true)]);
    paper
}

fn phrase(analysis: &Analysis, spans: &[Range<usize>], row: usize) -> Question {
    let index = count(analysis, row, INDEX);
    let right = &analysis.message[spans[row].clone()];
    let reply = |symbols: &[Symbol]| Reply::of_symbols(symbols, &analysis.source.alphabet);
    let question = Question::symbols(format!("phrase {}", row + 1), right, &analysis.source)
        .asking(format!(
            "Give the phrase of token {}, whose index is {index}",
            row + 1
        ));
    let text = analysis.source.alphabet.text_label(right);
    let Some(maker) = index.checked_sub(entry_started_by(analysis, 0)) else {
        return question
            .worked(format!("Index {index} is the single symbol {text}."))
            .hinting("The lowest indices are the single symbols.")
            .advising("see how the dictionary starts");
    };
    let start = &right[..right.len() - 1];
    let next = if uses_unfinished_entry(analysis, row) {
        "this very phrase"
    } else {
        "the phrase after that"
    };
    let working = format!(
        "Entry {index} is the phrase of token {}, {}, and the first symbol of {next}: {text}.",
        maker + 1,
        analysis.source.alphabet.text_label(start)
    );
    let question = question.worked(working).knowing(
        reply(start),
        format!("That is only the phrase that starts entry {index}: one more symbol ends it."),
    );
    if uses_unfinished_entry(analysis, row) {
        let fault =
            format!("Entry {index} is not finished, but it ends as this very phrase starts");
        question
            .hinting(format!("{fault}, and it starts as the phrase before."))
            .criticised(move |_| Some(format!("{fault}.")))
    } else {
        question
            .hinting(format!(
                "Take the phrase that starts entry {index}, and the first symbol of the next."
            ))
            .advising(format!("find the row that starts entry {index}"))
    }
}
