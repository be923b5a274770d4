//! A question as it is set: words around a set of codewords, a run of weights, or `P(a) = 0.4`.

use super::list::{self, EVENTS};
use crate::design::table::lines::lines;
use crate::design::table::numbers::{any_rough_value, is_about_one, is_number};
use crate::design::table::record::{Record, TableCell};

/// With fewer words in a row, a line may be that of a table.
const LEAST_WORDS: usize = 3;
/// A longer text is no question.
const LONGEST: usize = 4000;

/// `None` if the text is no prose, or gives no one source.
pub(crate) fn pairs(text: &str, are_words: bool) -> Option<Vec<Record>> {
    if text.len() > LONGEST || !is_prose(text) {
        return None;
    }
    let words: Vec<&str> = text.split_whitespace().collect();
    let found = events(text)
        .or_else(|| set(text, are_words))
        .or_else(|| run(&words))?;
    (found.len() > 1).then_some(found)
}

fn is_prose(text: &str) -> bool {
    let is_word = |word: &&str| word.chars().all(char::is_alphabetic);
    let has_words = |line: &str| {
        let words: Vec<&str> = line.split(' ').collect();
        words
            .windows(LEAST_WORDS)
            .any(|run| run.iter().all(is_word))
    };
    2 * lines(text).filter(|(_, line)| has_words(line)).count() > lines(text).count()
}

fn bare(word: &str) -> &str {
    word.trim_end_matches([',', ';', '.', '?'])
}

/// Every `P(a) = 0.4`, also as in `P(b) = P(c) = 0.25`.
fn events(text: &str) -> Option<Vec<Record>> {
    let mut items = Vec::new();
    let starts = text.char_indices().map(|(at, _)| &text[at..]);
    for start in starts.filter(|rest| EVENTS.iter().any(|open| rest.starts_with(open))) {
        let (event, _) = start.split_once(')')?;
        if let Some(value) = value_of(start) {
            items.push(format!("{})={value}", event.replace(' ', "")));
        }
    }
    list::pairs(&items.join(" "), false).ok()
}

/// The number at the end of a chain of events and equals signs.
fn value_of(mut chain: &str) -> Option<&str> {
    while EVENTS.iter().any(|open| chain.starts_with(open)) {
        let (_, after) = chain.split_once(')')?;
        chain = after.trim_start().strip_prefix('=')?.trim_start();
    }
    chain
        .split_whitespace()
        .next()
        .map(bare)
        .filter(|value| is_number(value))
}

/// The one set in braces that holds numbers.
fn set(text: &str, are_words: bool) -> Option<Vec<Record>> {
    let insides = text
        .split('{')
        .skip(1)
        .filter_map(|rest| rest.split_once('}'));
    let lists = insides.filter_map(|(inside, _)| list::pairs(inside, are_words).ok());
    only(lists.filter(|pairs| list::is_sound(pairs)))
}

/// The one run of numbers that sums to 1, named by a run of as many short words.
fn run(words: &[&str]) -> Option<Vec<Record>> {
    let sums_to_one = |run: &Vec<&str>| {
        run.len() > 1 && is_about_one(run.iter().filter_map(|value| any_rough_value(value)).sum())
    };
    let values = only(runs(words, is_number).into_iter().filter(sums_to_one))?;
    let is_name = |word: &str| word.chars().count() <= 2 && word.starts_with(char::is_alphabetic);
    let lists_of_names = runs(words, is_name).into_iter();
    let names = only(lists_of_names.filter(|run| run.len() == values.len()));
    let pair = |(index, value): (usize, &&str)| Record::pair(1, format!("s{}", index + 1), *value);
    let mut pairs: Vec<Record> = values.iter().enumerate().map(pair).collect();
    for (pair, name) in pairs.iter_mut().zip(names.unwrap_or_default()) {
        pair.cells[0] = TableCell::quoted(name);
    }
    Some(pairs)
}

/// The lists of items that fit, with a comma or an "and" between each two.
fn runs<'a>(words: &[&'a str], fits: impl Fn(&str) -> bool) -> Vec<Vec<&'a str>> {
    let mut runs: Vec<Vec<&str>> = Vec::new();
    let mut is_in_run = false;
    let mut is_joined = false;
    for &word in words {
        if word == "and" {
            is_joined = true;
            continue;
        }
        let item = bare(word);
        match runs.last_mut() {
            _ if !fits(item) => {}
            Some(run) if is_in_run && is_joined => run.push(item),
            _ => runs.push(vec![item]),
        }
        is_in_run = fits(item);
        is_joined = word.ends_with(',');
    }
    runs
}

fn only<T>(mut items: impl Iterator<Item = T>) -> Option<T> {
    items.next().filter(|_| items.next().is_none())
}
