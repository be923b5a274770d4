//! Values as a program writes them: a set, a vector, a list of tuples, a dictionary or a matrix, in
//! Python, MATLAB or R.

use crate::design::table::numbers::{any_rough_value, is_about_one, is_number};
use crate::design::table::record::{Cells, Record, TableCell, between};

const BRACKETS: [(&str, &str); 3] = [("(", ")"), ("[", "]"), ("{", "}")];
/// Calls that only hold their argument.
const WRAPPERS: [&str; 7] = [
    "Counter",
    "OrderedDict",
    "dict",
    "np.array",
    "numpy.array",
    "array",
    "c",
];

#[derive(Debug, PartialEq)]
enum Token<'a> {
    Open,
    Close,
    /// `:` or `=`.
    Joiner,
    /// `;`, which ends a row of a matrix.
    RowEnd,
    Quoted(String),
    Bare(&'a str),
}

/// What stands inside the outer brackets, as in `p = [ … ];` or `Counter({ … })`.
pub(crate) fn body(text: &str) -> Option<&str> {
    let value = without_assignment(text.trim().trim_end_matches([';', '.']).trim_end());
    let Some(argument) = WRAPPERS
        .iter()
        .find_map(|name| between(value.strip_prefix(name)?, "(", ")"))
    else {
        return inside_brackets(value);
    };
    inside_brackets(argument.trim()).or(Some(argument))
}

fn without_assignment(text: &str) -> &str {
    let rest = text.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
    let value = ["=", "<-", ":="]
        .iter()
        .find_map(|sign| rest.trim_start().strip_prefix(sign));
    value
        .filter(|_| rest.len() < text.len())
        .map_or(text, str::trim_start)
}

fn inside_brackets(text: &str) -> Option<&str> {
    BRACKETS
        .iter()
        .find_map(|(open, close)| between(text, open, close))
}

/// Rows, or quoted keys with their values; `None` for anything else, such as a flat list.
pub(crate) fn cells(text: &str) -> Option<Cells> {
    let Some(body) = body(text) else {
        return bare_matrix(text).map(Cells::Grid);
    };
    let tokens = tokens(body)?;
    match tokens.as_slice() {
        [Token::Open, ..] => groups(&tokens).map(Cells::Grid),
        [Token::Quoted(_), Token::Joiner, ..] => entries(&tokens).map(Cells::Pairs),
        _ => matrix_rows(&tokens).map(Cells::Grid),
    }
}

/// Without brackets, semicolons may also part a plain list, so the rows must sum to 1.
fn bare_matrix(text: &str) -> Option<Vec<Record>> {
    if !text.contains(';') || text.trim().contains('\n') {
        return None;
    }
    let rows = matrix_rows(&tokens(text.trim().trim_end_matches(';'))?)?;
    let sums_to_one = |row: &&Record| is_about_one(row.filled().filter_map(any_rough_value).sum());
    (2 * rows.iter().filter(sums_to_one).count() > rows.len()).then_some(rows)
}

/// `['k', 'm']`.
pub(crate) fn strings(text: &str) -> Option<Vec<String>> {
    let string = |token| match token {
        Token::Quoted(text) => Some(text),
        _ => None,
    };
    tokens(body(text)?)?.into_iter().map(string).collect()
}

/// `(k, 7), (m, 4)`.
fn groups(tokens: &[Token]) -> Option<Vec<Record>> {
    let row = |group: &[Token]| match group {
        [Token::Open, values @ .., Token::Close] => record(values),
        _ => None,
    };
    tokens
        .split_inclusive(|token| *token == Token::Close)
        .map(row)
        .collect()
}

/// `'k': 7, 'm': 4`.
fn entries(tokens: &[Token]) -> Option<Vec<Record>> {
    let pair = |entry: &[Token]| match entry {
        [Token::Quoted(key), Token::Joiner, value] => Some(Record::pair(1, key, cell(value)?.text)),
        _ => None,
    };
    tokens.chunks(3).map(pair).collect()
}

/// `.85 .15; .35 .65`, with as many rows as columns.
fn matrix_rows(tokens: &[Token]) -> Option<Vec<Record>> {
    let rows: Vec<Record> = tokens
        .split(|token| *token == Token::RowEnd)
        .map(record)
        .collect::<Option<_>>()?;
    let is_row = |row: &Record| row.cells.len() == rows.len() && row.filled().all(is_number);
    (rows.len() > 1 && rows.iter().all(is_row)).then_some(rows)
}

fn record(values: &[Token]) -> Option<Record> {
    let cells = values.iter().map(cell).collect::<Option<_>>()?;
    Some(Record { line: 1, cells })
}

fn cell(token: &Token) -> Option<TableCell> {
    match token {
        Token::Quoted(text) => Some(TableCell::quoted(text)),
        Token::Bare(text) => Some(TableCell::bare(*text)),
        _ => None,
    }
}

/// `None` if a quote is never closed.
fn tokens(mut text: &str) -> Option<Vec<Token<'_>>> {
    let is_gap = |c: char| c.is_whitespace() || c == ',';
    let mut tokens = Vec::new();
    loop {
        text = text.trim_start_matches(is_gap);
        let Some(first) = text.chars().next() else {
            return Some(tokens);
        };
        let (token, length) = match first {
            '(' | '[' => (Token::Open, 1),
            ')' | ']' => (Token::Close, 1),
            ':' | '=' => (Token::Joiner, 1),
            ';' => (Token::RowEnd, 1),
            '"' | '\'' => string(text, first)?,
            _ => {
                let end = text
                    .find(|c| is_gap(c) || "()[]:=;".contains(c))
                    .unwrap_or(text.len());
                (Token::Bare(&text[..end]), end)
            }
        };
        tokens.push(token);
        text = &text[length..];
    }
}

/// The string that the text starts with, and its length with the quotes.
fn string(text: &str, quote: char) -> Option<(Token<'static>, usize)> {
    let mut value = String::new();
    let mut signs = text.char_indices().skip(1);
    while let Some((at, sign)) = signs.next() {
        if sign == quote {
            return Some((Token::Quoted(value), at + 1));
        }
        value.push(if sign == '\\' {
            escaped(&mut signs)?
        } else {
            sign
        });
    }
    None
}

/// What follows a backslash, as Python reads it.
fn escaped(signs: &mut impl Iterator<Item = (usize, char)>) -> Option<char> {
    let digits = match signs.next()?.1 {
        'n' => return Some('\n'),
        'r' => return Some('\r'),
        't' => return Some('\t'),
        'x' => 2,
        'u' => 4,
        'U' => 8,
        other => return Some(other),
    };
    let hex: String = signs.take(digits).map(|(_, digit)| digit).collect();
    char::from_u32(u32::from_str_radix(&hex, 16).ok()?)
}
