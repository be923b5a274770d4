//! Small pieces of sentences: quotations, numbers, lists and suggestions.

use std::fmt::Display;

use super::unprintable::printable;

/// A quotation is cut after this many characters.
const QUOTED_CHARACTERS: usize = 48;
/// Only this much of a misspelt name is compared.
const COMPARED_CHARACTERS: usize = 64;
/// The Jaro–Winkler similarity above which one name is a likely slip for another.
const SLIP_SIMILARITY: f64 = 0.8;

/// The user's text inside a sentence: safe, in quotes, and cut when long.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(QUOTED_CHARACTERS) {
        Some((end, _)) => format!("\"{}…\"", printable(&text[..end])),
        None => format!("\"{}\"", printable(text)),
    }
}

/// `1048576` as `1,048,576`.
pub(crate) fn grouped(number: impl Display) -> String {
    let digits = number.to_string();
    let mut out = String::new();
    for (i, digit) in digits.chars().enumerate() {
        if i > 0 && (digits.len() - i).is_multiple_of(3) {
            out.push(',');
        }
        out.push(digit);
    }
    out
}

/// `1 symbol`, `2 symbols`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    let plural = if count == 1 { "" } else { "s" };
    format!("{} {noun}{plural}", grouped(count))
}

/// The first `most` items, and how many more there are.
pub(crate) fn listed(
    items: impl ExactSizeIterator<Item = String>,
    separator: &str,
    most: usize,
) -> String {
    // "… +1" is no shorter than the item that it hides.
    let most = if items.len() == most + 1 {
        most + 1
    } else {
        most
    };
    let more = items.len().saturating_sub(most);
    let shown = items.take(most).collect::<Vec<_>>().join(separator);
    if more == 0 {
        shown
    } else {
        format!("{shown} … +{}", grouped(more))
    }
}

/// The mend for a misspelt name: the nearest one known, or else all of them.
pub(crate) fn suggestion<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let known: Vec<&str> = known.into_iter().collect();
    match nearest(typed, &known) {
        Some(name) => format!("did you mean \"{name}\"?"),
        None => format!("use one of {}", known.join(", ")),
    }
}

/// The known name that `typed` is a likely slip for.
pub(crate) fn nearest<'a>(typed: &str, known: &[&'a str]) -> Option<&'a str> {
    let &(similarity, name) = by_similarity(typed, known).first()?;
    (similarity > SLIP_SIMILARITY).then_some(name)
}

/// The most like `typed`, however unlike it they are.
pub(crate) fn nearest_few<'a>(typed: &str, known: &[&'a str], count: usize) -> Vec<&'a str> {
    let ranked = by_similarity(typed, known).into_iter();
    ranked.take(count).map(|(_, name)| name).collect()
}

fn by_similarity<'a>(typed: &str, known: &[&'a str]) -> Vec<(f64, &'a str)> {
    let compared = typed.chars().take(COMPARED_CHARACTERS);
    let typed: String = compared.flat_map(char::to_lowercase).collect();
    let rated = |&name: &&'a str| (strsim::jaro_winkler(&typed, &name.to_lowercase()), name);
    let mut ranked: Vec<(f64, &str)> = known.iter().rev().map(rated).collect();
    ranked.sort_by(|(one, _), (other, _)| other.total_cmp(one));
    ranked
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_grouped_in_threes() {
        assert_eq!(grouped(999), "999");
        assert_eq!(grouped(1000), "1,000");
        assert_eq!(grouped(1 << 20), "1,048,576");
    }
}
