//! LZ77.

use super::tables::{add_tape, count, message_rate, message_text, text, token_spans};
use super::topic::{Setting, Topic, by_repeats, is_plain};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Symbol, bits_for};
use crate::coding_core::explain::{Brace, Role};
use crate::coding_core::methods::Method;
use crate::practice::dice::Dice;
use crate::practice::form::{Form, Reply};
use crate::practice::inputs::{self, Input, method, search};
use crate::practice::level::Level;
use crate::practice::paper::{Cell, Paper};
use crate::practice::question::Question;

const OFFSET: Role = Role::Own(0);
const LENGTH: Role = Role::Own(1);

pub(super) static TOPIC: Topic = Topic {
    name: "lz77",
    task: "Find the matches in a sliding window",
    traps: [
        "a match that runs into itself",
        "a small window, and two matches that tie",
    ],
    likeness: by_repeats,
    suits: |analysis| is_plain(analysis, Method::Lz77, &["window", "max_match"]),
    ..Topic::new(draw, pose)
};

/// The coder's place in a message, and the match that it takes there.
struct Place {
    /// Each symbol by its name.
    message: Vec<String>,
    start: usize,
    offset: usize,
    length: usize,
    window: usize,
    max_match: usize,
}

fn places(analysis: &Analysis) -> Vec<Place> {
    let label = |&symbol: &Symbol| analysis.source.alphabet.label(symbol);
    let spans = token_spans(analysis).into_iter().enumerate();
    let places = spans.map(|(row, span)| Place {
        message: analysis.message.iter().map(label).collect(),
        start: span.start,
        offset: count(analysis, row, OFFSET),
        length: count(analysis, row, LENGTH),
        window: analysis.options.window,
        max_match: analysis.options.max_match,
    });
    places.collect()
}

impl Place {
    fn matches(&self, offset: usize, length: usize) -> bool {
        let rest = &self.message[self.start..];
        (1..=self.start).contains(&offset)
            && length < rest.len()
            && self.message[self.start - offset..].starts_with(&rest[..length])
    }

    /// Those further back with a match as long.
    fn tied_offsets(&self) -> impl Iterator<Item = usize> {
        let further = self.offset + 1..=self.window.min(self.start);
        further.filter(|&offset| self.length > 0 && self.matches(offset, self.length))
    }

    fn is_tied(&self) -> bool {
        self.tied_offsets().next().is_some()
    }

    fn runs_into_itself(&self) -> bool {
        self.length > self.offset
    }

    fn misses_longer_match(&self) -> bool {
        (self.window + 1..=self.start).any(|offset| self.matches(offset, self.length + 1))
    }

    fn fault(&self, offset: usize, length: usize) -> String {
        let next = &self.message[self.start];
        if length == 0 && self.length > 0 {
            format!("{next} is in the window, so there is a match.")
        } else if length == 0 && offset > 0 {
            "With no match, the offset is 0 too.".to_owned()
        } else if length > 0 && offset == 0 {
            "Offset 0 means no match: the symbol just before has offset 1.".to_owned()
        } else if offset > self.start.min(self.window) {
            format!("Offset {offset} reaches back past the start of the window.")
        } else if length > self.max_match {
            format!("No match may be longer than {}.", self.max_match)
        } else if self.start + length >= self.message.len() {
            "That leaves no symbol to end the token, so the match must stop earlier.".to_owned()
        } else if length > 0 && !self.matches(offset, length) {
            let copied = self.message[self.start - offset..][..length].concat();
            format!("From {offset} back, that copies {copied}, which is not what comes next.")
        } else if length < self.length && length == offset && offset == self.offset {
            "That match goes on: it may run past the coder's place, into what it copies.".to_owned()
        } else if length < self.length {
            "That is a match, but the window has a longer one.".to_owned()
        } else if offset != self.offset {
            "That match is long enough, but an equal one starts nearer.".to_owned()
        } else {
            "The numbers are right, but the token ends with the symbol after the match.".to_owned()
        }
    }
}

fn draw(dice: &mut Dice, level: Level) -> Input {
    let options = method(Method::Lz77).with_window(level.of([16, 8, 4]));
    let length = level.of([12, 14, 16]);
    let design = |dice: &mut Dice| inputs::text(dice, 3, length).under(options.clone());
    search(dice, design, |analysis| {
        let places = places(analysis);
        let has = |trap: fn(&Place) -> bool| places.iter().any(trap);
        let has_trap = match level {
            Level::One => !has(Place::is_tied) && !has(Place::runs_into_itself),
            Level::Two => has(Place::runs_into_itself),
            Level::Three => has(Place::is_tied) && has(Place::misses_longer_match),
        };
        has_trap && has(|place| place.length >= 3) && places.len() <= level.of([6, 6, 7])
    })
}

fn pose(&Setting { analysis, .. }: &Setting) -> Paper {
    let window = analysis.options.window;
    let max_match = analysis.options.max_match;
    let statement = format!(
        "Code {} by LZ77, with a window of {window} and matches of at most {max_match}. A token \
         is (offset, length, next symbol) for the longest match, the nearest of equals; offset 1 \
         is the symbol before. A match may run past the coder's place, but leaves a symbol to \
         follow it. No match is (0, 0, symbol).",
        message_text(analysis)
    );
    let mut paper = Paper::new(statement, &["#", "token", "text"]).growing();
    for (row, place) in places(analysis).into_iter().enumerate() {
        let known = place.start.saturating_sub(window)..place.start;
        add_tape(&mut paper, analysis, Brace::above(known, "window"));
        let token = paper.blank(token(analysis, row, place));
        let covered = paper.working(text(analysis, row, Role::Input));
        paper.add_row(vec![Cell::given(row + 1), token, covered]);
    }
    let widths = format!(
        "An offset takes {} bits, a length {} and a symbol {}. ",
        bits_for(window),
        bits_for(max_match + 1),
        bits_for(analysis.source.len())
    );
    paper.ask(message_rate(analysis, &widths));
    paper
}

fn token(analysis: &Analysis, row: usize, place: Place) -> Question {
    let next = &place.message[place.start + place.length];
    let token = |first: usize, second: usize| {
        Reply::of([first.to_string(), second.to_string(), next.clone()])
    };
    let form = Form::Token(2, analysis.source.alphabet.clone());
    Question::new(
        format!("token {}", row + 1),
        form,
        token(place.offset, place.length),
    )
    .asking(format!("Give token {} as offset, length, symbol", row + 1))
    .hinting(format!(
        "Try each {} in the window, and count how far the two texts agree from there.",
        place.message[place.start]
    ))
    .knowing(
        token(place.length, place.offset),
        "The two numbers are swapped: the offset comes first.",
    )
    .tied_with(
        place
            .tied_offsets()
            .map(|offset| token(offset, place.length)),
    )
    .criticised(move |reply| Some(place.fault(reply.field(0)?, reply.field(1)?)))
}
