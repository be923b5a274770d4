//! Lines that were written for the eye: `a: 0.4`, Markdown, and columns between spaces.

use std::mem;

use super::separated::closing_quote;
use crate::design::table::latex;
use crate::design::table::numbers::is_number;
use crate::design::table::record::{Record, TableCell, between};

const ENTITIES: [(&str, &str); 4] = [
    ("<!-- -->", ""),
    ("&lt;", "<"),
    ("&gt;", ">"),
    ("&amp;", "&"),
];
const ARROWS: [&str; 5] = ["→", "⇒", "↦", "->", "=>"];

/// `a: 0.4`, `a = 0.4` or `a → 01`, perhaps as an item of a list.
pub(crate) fn joined(line: &str) -> Option<[&str; 2]> {
    let joiners = ARROWS.into_iter().chain([":", "="]);
    let found =
        joiners.filter_map(|joiner| Some((line.rfind(joiner).filter(|&at| at > 0)?, joiner.len())));
    let (at, length) = found.max()?;
    let name = &line[..at];
    let name = name
        .strip_prefix("- ")
        .filter(|rest| !rest.trim().is_empty())
        .unwrap_or(name);
    let name = between(name.trim(), "**", "**").unwrap_or(name);
    Some([
        name,
        line[at + length..].trim().trim_end_matches([',', ';']),
    ])
}

pub(crate) fn joined_cells(line: &str) -> Vec<TableCell> {
    let Some([name, value]) = joined(line) else {
        return vec![TableCell::bare(line)];
    };
    // In "  : 17", one space is the symbol and the others are padding.
    let is_space = name.trim_matches(' ').is_empty();
    vec![
        TableCell::bare(if is_space { " " } else { name }),
        TableCell::bare(value),
    ]
}

pub(crate) fn is_markdown_rule(line: &str) -> bool {
    line.contains('-') && line.chars().all(|c| "|-:+= ".contains(c))
}

pub(crate) fn markdown_cells(line: &str) -> Vec<TableCell> {
    if is_markdown_rule(line) {
        return Vec::new();
    }
    let line = line.trim();
    let mut signs = line.strip_prefix('|').unwrap_or(line).chars().peekable();
    let mut cells = Vec::new();
    let mut cell = String::new();
    while let Some(sign) = signs.next() {
        match sign {
            '|' => cells.push(markdown_cell(&mem::take(&mut cell))),
            '\\' => cell.extend(
                [sign]
                    .into_iter()
                    .chain(signs.next_if(char::is_ascii_punctuation)),
            ),
            _ => cell.push(sign),
        }
    }
    cells.push(markdown_cell(&cell));
    cells
}

fn markdown_cell(text: &str) -> TableCell {
    let text = text.trim();
    let marked = between(text, "`", "`").or(between(text, "**", "**"));
    match between(text, "$", "$") {
        Some(formula) if !formula.ends_with('\\') => TableCell::bare(latex::plain_line(text)),
        _ => TableCell::bare(unescaped(marked.unwrap_or(text))),
    }
}

fn unescaped(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut signs = text.chars().peekable();
    while let Some(sign) = signs.next() {
        let escaped = signs.next_if(|next| sign == '\\' && next.is_ascii_punctuation());
        plain.push(escaped.unwrap_or(sign));
    }
    for (entity, meaning) in ENTITIES {
        if plain.contains(entity) {
            plain = plain.replace(entity, meaning);
        }
    }
    plain
}

pub(crate) fn spaced_cells(line: &str) -> Vec<TableCell> {
    let mut cells: Vec<TableCell> = Vec::new();
    let mut rest = line.trim_start();
    while !rest.is_empty() {
        let (cell, after) = quoted_word(rest).unwrap_or_else(|| word(rest));
        match cells.as_mut_slice() {
            [_, .., last] if cell.text == "%" && is_number(&last.text) => last.text.push('%'),
            _ => cells.push(cell),
        }
        rest = after.trim_start();
    }
    let is_rule =
        |cell: &TableCell| cell.text.len() > 2 && cell.text.chars().all(|c| "-=".contains(c));
    if cells.iter().all(is_rule) {
        Vec::new()
    } else {
        cells
    }
}

fn word(text: &str) -> (TableCell, &str) {
    let (word, rest) = text.split_at(text.find(char::is_whitespace).unwrap_or(text.len()));
    (TableCell::bare(word), rest)
}

fn quoted_word(text: &str) -> Option<(TableCell, &str)> {
    let opened = text.strip_prefix('"')?;
    let (inside, closing) = opened.split_at(closing_quote(opened)?);
    let rest = &closing[1..];
    let ends_word = rest.is_empty() || rest.starts_with(char::is_whitespace);
    ends_word.then(|| (TableCell::quoted(inside.replace("\"\"", "\"")), rest))
}

/// Where lines differ in their number of words, the extra ones belong to the symbol.
pub(crate) fn with_names_joined(mut records: Vec<Record>) -> Vec<Record> {
    let has_number = |record: &Record| record.filled().any(is_number);
    let rows = records
        .iter()
        .filter(|record| record.cells.len() > 1 && has_number(record));
    let fewest = rows.map(|record| record.cells.len()).min().unwrap_or(2);
    for record in &mut records {
        if record.cells.len() <= fewest || !has_number(record) || record.filled().all(is_number) {
            continue;
        }
        let first_word = record.cells.iter().position(|cell| !is_number(&cell.text));
        let start = first_word.unwrap_or(0).min(fewest - 1);
        let name = start..start + record.cells.len() - fewest + 1;
        let words: Vec<&str> = name.clone().map(|column| record.cell(column)).collect();
        let joined = TableCell::bare(words.join(" "));
        record.cells.splice(name, [joined]);
    }
    records
}
