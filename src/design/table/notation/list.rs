//! A list on one line: `a=0.4 b=0.6`, `a: 2, b: 1`, `a 2 b 1`, or bare values.

use super::literal;
use crate::coding_core::base::text::{from_visible, quoted};
use crate::coding_core::base::{Error, ErrorKind, Result};
use crate::design::table::lines::lines;
use crate::design::table::numbers::is_number;
use crate::design::table::record::{Record, TableCell, between};

/// What opens the probability of a symbol.
pub(super) const EVENTS: [&str; 3] = ["P(", "p(", "Pr("];

/// What stands between a name and its value.
const JOINERS: [char; 2] = ['=', ':'];
/// What stands between two items, besides white space.
const SEPARATORS: [char; 2] = [',', ';'];

/// Bare values name themselves s1, s2, … With `are_words`, whatever has no joiner is a value.
pub(crate) fn pairs(text: &str, are_words: bool) -> Result<Vec<Record>> {
    let text = with_plain_arrows(literal::body(text).unwrap_or(text.trim()));
    let mut items = items(&unchained(&text), are_words);
    end_the_sentence(&mut items);
    let mut items = items.iter().peekable();
    let mut pairs = Vec::new();
    let mut has_bare_value = false;
    let mut loose_name = None;
    while let Some(item) = items.next() {
        let (name, value) = if let Some(at) = item.rfind(JOINERS).filter(|&at| at > 0) {
            (name(&item[..at]), &item[at + 1..])
        } else if are_words || is_numeric(unquoted(item)) && !is_quoted_name(item, items.peek()) {
            has_bare_value = true;
            (format!("s{}", pairs.len() + 1), item.as_str())
        } else if let Some(weight) = items.next_if(|next| is_bare_weight(next)) {
            loose_name = Some(item);
            (name(item), weight.as_str())
        } else {
            let cause = format!("{} has no weight", quoted(item));
            let mend = "write it as name=weight, as in a=0.4; or, if this is a text, count it";
            return Err(refusal(&cause, mend));
        };
        pairs.push(Record::pair(1, name, unquoted(value)));
    }
    // Among bare weights, what looks like a name is more likely a mistyped number.
    if has_bare_value && let Some(slip) = loose_name {
        let cause = format!("{} is not a number", quoted(slip));
        return Err(refusal(
            &cause,
            "mend it, or name every symbol, as in a=0.4",
        ));
    }
    if pairs.is_empty() {
        let mend = "type weights such as 0.5 0.3 0.2, or a=5 b=2 c=1";
        return Err(refusal("the source is empty", mend));
    }
    name_the_events(&mut pairs);
    Ok(pairs)
}

/// Whether every value is a number.
pub(crate) fn is_sound(pairs: &[Record]) -> bool {
    pairs.iter().all(|pair| is_number(pair.cell(1)))
}

/// Whether a text of several lines is one list, with several named items on its first line.
pub(crate) fn is_wrapped(text: &str) -> bool {
    let Some((_, first)) = lines(text).next() else {
        return false;
    };
    let items = items(first, false);
    items.len() > 1 && items.iter().all(|item| item.contains(JOINERS))
}

fn refusal(cause: &str, mend: &str) -> Error {
    Error::new(ErrorKind::Format, cause).with_mend(mend)
}

/// An arrow joins only in a list that has no other joiner, where it cannot be a symbol.
fn with_plain_arrows(text: &str) -> String {
    if text.contains(JOINERS) || text.matches('→').count() + text.matches("->").count() < 2 {
        return text.to_owned();
    }
    text.replace('→', "=").replace("->", "=")
}

/// `b = c = 1/4` gives each of the two that value.
fn unchained(text: &str) -> String {
    let mut words: Vec<String> = text.split_whitespace().map(str::to_owned).collect();
    let is_name = |word: &str| word.starts_with(char::is_alphabetic) && !word.contains(SEPARATORS);

    for at in (2..words.len().saturating_sub(2)).rev() {
        let is_link = words[at - 1] == "=" && words[at + 1] == "=" && is_name(&words[at]);
        if is_link && is_numeric(&words[at + 2]) {
            let next = words[at + 2].split(' ').next().unwrap_or_default();
            let value = next.trim_end_matches([',', ';', '.']);
            words[at] = format!("{value} {}", words[at]);
        }
    }
    words.join(" ")
}

/// Drops the "and" and the full stop of `0.5, 0.3, and 0.2.`
fn end_the_sentence(items: &mut Vec<String>) {
    if let [first, .., and, last] = items.as_slice()
        && and == "and"
        && (is_bare_weight(first) || last.contains(JOINERS))
    {
        items.remove(items.len() - 2);
    }
    if let Some(last) = items.last_mut()
        && let Some(rest) = last.strip_suffix('.')
        && rest.ends_with(|c: char| c.is_ascii_digit() || c == '%')
    {
        last.pop();
    }
}

/// `P(k)` and `P(X=k)` name the symbol k, if every name is of that kind.
fn name_the_events(pairs: &mut [Record]) {
    let event = |pair: &Record| {
        let inner = EVENTS
            .iter()
            .find_map(|open| between(pair.name(0), open, ")"))?;
        Some(TableCell::quoted(inner.strip_prefix("X=").unwrap_or(inner)))
    };
    let events: Option<Vec<TableCell>> = pairs.iter().map(event).collect();
    for (pair, event) in pairs.iter_mut().zip(events.unwrap_or_default()) {
        pair.cells[0] = event;
    }
}

/// Whether it is meant as a number, sound or not.
fn is_numeric(item: &str) -> bool {
    let digits = item.trim_start_matches(['-', '+', '.', '−']);
    digits.starts_with(char::is_numeric)
}

fn is_bare_weight(item: &str) -> bool {
    is_numeric(item) && !item.contains(JOINERS)
}

/// As the `'7'` of `'7' 0.5`.
fn is_quoted_name(item: &str, next: Option<&&String>) -> bool {
    unquoted(item) != item && next.is_some_and(|next| is_bare_weight(next))
}

fn unquoted(text: &str) -> &str {
    between(text, "\"", "\"")
        .or(between(text, "'", "'"))
        .unwrap_or(text)
}

fn name(typed: &str) -> String {
    from_visible(unquoted(typed))
}

/// Each item is a name, a value, or the two with a joiner.
fn items(text: &str, are_words: bool) -> Vec<String> {
    let spaced = spaced_items(text);
    let mut items = Vec::new();
    for item in &spaced {
        let item = item.trim_end_matches(SEPARATORS);
        if are_words {
            items.extend(item.split(SEPARATORS).map(str::to_owned));
        } else if is_list(item, spaced.len() == 1) {
            let separator = if item.contains(';') { ';' } else { ',' };
            items.extend(item.split(separator).map(str::to_owned));
        } else {
            items.push(item.to_owned());
        }
    }
    items.retain(|item| !item.is_empty());
    items
}

/// Splits at white space, except inside such as `a = 1 / 3` or `60 %`.
fn spaced_items(text: &str) -> Vec<String> {
    let mut items: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match items.last_mut() {
            Some(last) if continues(last, word) => *last += word,
            _ => items.push(word.to_owned()),
        }
    }
    items
}

fn continues(item: &str, word: &str) -> bool {
    let awaits_number = item.len() > 1 && item.ends_with(['=', ':', '/']);
    let is_percent_sign = word.starts_with('%') && !word.contains(JOINERS);
    // As the `=7` of `k =7`; but `==1` and `:=5` name the signs themselves.
    let is_value =
        !item.contains(JOINERS) && word.strip_prefix(JOINERS).is_some_and(is_bare_weight);
    awaits_number || is_percent_sign || is_value || matches!(word, "=" | ":" | "/")
}

/// Whether the separators in an item part it. Among items set apart by spaces, the comma of 0,5 is
/// a slip for a point, which the weight's reader will name.
fn is_list(item: &str, is_alone: bool) -> bool {
    if !item.contains(JOINERS) {
        return is_alone || item.contains(['.', '/']);
    }
    let is_pair = |part: &&str| part.len() > 1 && part.contains(JOINERS);
    item.split(SEPARATORS).filter(is_pair).count() > 1
}
