//! Tokens as a book prints them: `5 2 3`, `(7,4,r)`, `⟨0,C(w)⟩`.

use super::transcript::bad_token;
use crate::coding_core::base::text::{grouped, quoted};
use crate::coding_core::base::{Alphabet, Result, Symbol};

const OPENERS: [char; 5] = ['(', '<', '[', '⟨', '〈'];
const CLOSERS: [char; 5] = [')', '>', ']', '⟩', '〉'];
const SEPARATORS: [char; 2] = [',', ';'];
const QUOTES: [(&str, &str); 5] = [
    ("C(", ")"),
    ("'", "'"),
    ("\"", "\""),
    ("‘", "’"),
    ("“", "”"),
];

pub(crate) enum TypedToken<'a> {
    /// What stands between the brackets.
    Bracketed(&'a str),
    Bare(&'a str),
}

impl<'a> TypedToken<'a> {
    pub(crate) fn inside(&self) -> &'a str {
        let (Self::Bracketed(inside) | Self::Bare(inside)) = self;
        inside
    }
}

/// Gives each token to `take`, and names the one that it refuses.
pub(crate) fn each_token(
    text: &str,
    names: &Alphabet,
    mut take: impl FnMut(TypedToken) -> Result<()>,
) -> Result<()> {
    let is_symbol = |c: char| names.find(c.encode_utf8(&mut [0; 4])).is_some();
    let is_gap = |c: char| c.is_whitespace() || (SEPARATORS.contains(&c) && !is_symbol(c));
    let mut rest = without_list_brackets(text).trim_start_matches(is_gap);
    let mut number = 0;
    while !rest.is_empty() {
        number += 1;
        let (token, after) = next_token(rest, is_gap);
        let whole = &rest[..rest.len() - after.len()];
        take(token).map_err(|error| error.at(place(number, whole)))?;
        rest = after.trim_start_matches(is_gap);
    }
    Ok(())
}

/// The same for tokens that are plain numbers.
pub(crate) fn each_number(text: &str, mut take: impl FnMut(usize) -> Result<()>) -> Result<()> {
    let marks = [&SEPARATORS[..], &OPENERS, &CLOSERS].concat();
    let is_gap = |c: char| c.is_whitespace() || marks.contains(&c);
    for (index, word) in text
        .split(is_gap)
        .filter(|word| !word.is_empty())
        .enumerate()
    {
        number(word)
            .and_then(&mut take)
            .map_err(|error| error.at(place(index + 1, word)))?;
    }
    Ok(())
}

/// Some symbols and then a number, such as `nnbaaa 3` or `("nnbaaa", 3)`.
pub(crate) fn text_and_number(text: &str, names: &Alphabet) -> Result<(Vec<Symbol>, usize)> {
    let text = text.trim_end();
    let bracketed = text
        .strip_prefix(OPENERS)
        .and_then(|rest| rest.strip_suffix(CLOSERS));
    let Some((symbols, last)) = bracketed
        .unwrap_or(text)
        .rsplit_once([' ', '\t', '\n', ','])
    else {
        return Err(bad_token(
            "the tokens lack the row",
            "write the last column, a space, and the row",
        ));
    };
    if number(last).is_err() {
        return Err(bad_token(
            "the tokens do not end in a row's number",
            "write the last column first, and then the row",
        ));
    }
    let bare = symbols.strip_suffix(',').unwrap_or(symbols);
    let read = names
        .read(symbols)
        .or_else(|_| names.read(unquoted(bare).unwrap_or(bare)));
    Ok((
        read.map_err(|error| error.at("the last column"))?,
        number(last).map_err(|error| error.at("the row"))?,
    ))
}

fn unquoted(text: &str) -> Option<&str> {
    QUOTES
        .iter()
        .find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close))
}

fn place(number: usize, token: &str) -> String {
    format!("token {}, {}", grouped(number), quoted(token))
}

/// A list of tokens may stand in brackets of its own, as Python prints it.
fn without_list_brackets(text: &str) -> &str {
    let inside = text
        .trim()
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'));
    inside
        .filter(|inside| inside.trim_start().starts_with(['(', '\'', '"']))
        .unwrap_or(text)
}

/// A bracket that no number follows is a symbol.
fn after_opener(text: &str) -> Option<&str> {
    let inside = text.strip_prefix(OPENERS)?;
    // Some books leave out LZ78's index 0.
    let lacks_index = inside
        .strip_prefix(',')
        .is_some_and(|rest| rest.chars().nth(1).is_some_and(|c| CLOSERS.contains(&c)));
    (lacks_index
        || inside
            .trim_start()
            .starts_with(|c: char| c.is_ascii_digit()))
    .then_some(inside)
}

fn next_token(text: &str, is_gap: impl Fn(char) -> bool) -> (TypedToken<'_>, &str) {
    if let Some(inside) = after_opener(text) {
        // Of two closing brackets in a row, the first is a symbol or ends one.
        let ends_token = |&(at, closer): &(usize, &str)| {
            let after = &inside[at + closer.len()..];
            !after.starts_with(CLOSERS) && !after.starts_with(['\'', '"'])
        };
        let (end, closer) = inside
            .match_indices(CLOSERS)
            .find(ends_token)
            .unwrap_or((inside.len(), ""));
        let after = &inside[end + closer.len()..];
        return (
            TypedToken::Bracketed(&inside[..end]),
            after.strip_prefix(SEPARATORS).unwrap_or(after),
        );
    }
    // In `0,0,a` the commas are inside the token.
    let has_fields = text.trim_start_matches(|c: char| c.is_ascii_digit()).len() < text.len();
    let ends_word = |&(at, c): &(usize, char)| {
        let is_field_comma = has_fields && c == ',' && !text[at + 1..].starts_with(' ');
        at > 0 && ((is_gap(c) && !is_field_comma) || after_opener(&text[at..]).is_some())
    };
    let end = text
        .char_indices()
        .find(ends_word)
        .map_or(text.len(), |(at, _)| at);
    (TypedToken::Bare(&text[..end]), &text[end..])
}

pub(crate) fn number(field: &str) -> Result<usize> {
    let digits = field.trim();
    // Small enough that sums of such numbers cannot overflow.
    digits
        .parse::<u32>()
        .map(|number| number as usize)
        .map_err(|_| {
            let mend = format!("write one from 0 to {}", grouped(u32::MAX));
            bad_token(
                format!("{} is no number that a token can hold", quoted(digits)),
                mend,
            )
        })
}

/// A field that is one symbol, if the source has it.
pub(crate) fn find_symbol(field: &str, names: &Alphabet) -> Option<Symbol> {
    let trimmed = field.trim();

    let space = (trimmed.is_empty() && !field.is_empty()).then_some(" ");
    let spellings = [Some(trimmed), unquoted(trimmed), space];
    spellings
        .into_iter()
        .flatten()
        .find_map(|spelling| names.find_typed(spelling))
}

pub(crate) fn symbol(field: &str, names: &Alphabet) -> Result<Symbol> {
    find_symbol(field, names).ok_or_else(|| {
        let cause = format!("{} is not a symbol of the source", quoted(field.trim()));
        bad_token(cause, "correct it, or add it to the source")
    })
}
