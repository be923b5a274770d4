//! LaTeX: a `tabular`, an `array` or a matrix, and lists with fractions and dollars.

use crate::design::table::lines::all_lines;
use crate::design::table::record::{Record, TableCell};

const GRIDS: [&str; 6] = [
    "tabular}",
    "longtable}",
    "array}",
    "pmatrix}",
    "bmatrix}",
    "matrix}",
];
const FRACTIONS: [&str; 3] = ["\\frac{", "\\dfrac{", "\\tfrac{"];
/// Commands whose one argument is plain text.
const FONTS: [&str; 5] = [
    "\\texttt{",
    "\\textbf{",
    "\\text{",
    "\\mathrm{",
    "\\mathtt{",
];
const RULES: [&str; 5] = [
    "\\hline",
    "\\endhead",
    "\\toprule",
    "\\midrule",
    "\\bottomrule",
];
const SIGNS: [(&str, &str); 17] = [
    ("\\textbackslash{}", "\\"),
    ("\\textasciitilde{}", "~"),
    ("\\textasciicircum{}", "^"),
    ("\\textless{}", "<"),
    ("\\textgreater{}", ">"),
    ("\\textbar{}", "|"),
    ("\\leftarrow", "←"),
    ("\\rightarrow", "→"),
    ("\\left", ""),
    ("\\right", ""),
    ("\\,", " "),
    ("\\{", "{"),
    ("\\}", "}"),
    ("\\%", "%"),
    ("\\_", "_"),
    ("\\#", "#"),
    ("\\textvisiblespace{}", " "),
];

/// Where the rows of the first grid start.
fn grid_start(text: &str) -> Option<usize> {
    text.match_indices("\\begin{").find_map(|(at, begin)| {
        let rest = &text[at + begin.len()..];
        let name = GRIDS.into_iter().find(|name| rest.starts_with(name))?;
        let mut rest = &rest[name.len()..];
        if !name.contains("matrix") {
            (_, rest) = argument(rest.trim_start().strip_prefix('{')?)?;
        }
        Some(text.len() - rest.len())
    })
}

pub(crate) fn is_tabular(text: &str) -> bool {
    grid_start(text).is_some()
}

pub(crate) fn records(text: &str) -> Vec<Record> {
    let Some(start) = grid_start(text) else {
        return Vec::new();
    };
    let body = text[start..].split("\\end{").next().unwrap_or_default();
    let mut line = all_lines(&text[..start]).count() as u32;
    let mut records = Vec::new();
    for row in body.split("\\\\") {
        let mut bare = row.to_owned();
        for rule in RULES {
            bare = bare.replace(rule, "");
        }
        line += row.matches('\n').count() as u32;
        let record = Record {
            line,
            cells: cells(&bare),
        };
        if record.width() > 0 && !is_figure(&bare) {
            records.push(record);
        }
    }
    records
}

/// A line such as "entropy H ≈ 2.04", which stands across the foot of an exported table.
fn is_figure(row: &str) -> bool {
    let states_a_value = row.contains(" = ") || row.contains("approx");
    row.trim_start().starts_with("\\multicolumn")
        && row.contains("}{r}{")
        && !row.contains('&')
        && states_a_value
}

fn cells(row: &str) -> Vec<TableCell> {
    // Escaped signs hide while the true ones are dealt with.
    let hidden = row.replace("\\&", "\u{1}").replace("\\$", "\u{2}");
    let hidden = hidden
        .replace("{\\approx}", "≈")
        .replace("{\\varepsilon}", "ε");
    let cell = |cell: &str| {
        let plain = without_commands(&cell.trim().replace('$', ""));
        TableCell::bare(plain.replace('\u{1}', "&").replace('\u{2}', "$"))
    };
    hidden.split('&').map(cell).collect()
}

/// A line with its LaTeX, if it has any, made plain.
pub(crate) fn plain_line(line: &str) -> String {
    let has_fraction = ["\\frac", "\\dfrac", "\\tfrac"]
        .iter()
        .any(|name| line.contains(name));
    if has_mathematics(line) {
        without_commands(&line.replace('$', ""))
    } else if has_fraction {
        without_commands(line)
    } else {
        line.to_owned()
    }
}

/// Dollars that hug what they enclose; any others are symbols.
fn has_mathematics(line: &str) -> bool {
    let parts: Vec<&str> = line.split('$').collect();
    let is_formula = |pair: &[&str]| {
        let is_hugged = !pair[0].is_empty() && pair[0].trim() == pair[0];
        is_hugged && !pair[1].starts_with(|c: char| c.is_alphanumeric() || "=:".contains(c))
    };
    parts.len() > 2 && parts.len() % 2 == 1 && parts[1..].chunks(2).all(is_formula)
}

fn without_commands(mut text: &str) -> String {
    let mut plain = String::new();
    while let Some(at) = text.find('\\') {
        plain += &text[..at];
        let (meaning, rest) = command(&text[at..]).unwrap_or(("\\".to_owned(), &text[at + 1..]));
        plain += &meaning;
        text = rest;
    }
    plain + text
}

/// What the command at the start stands for, and the text after it.
fn command(text: &str) -> Option<(String, &str)> {
    if let Some(rest) = FRACTIONS.iter().find_map(|name| text.strip_prefix(name)) {
        let (above, rest) = argument(rest)?;
        let (below, rest) = argument(rest.strip_prefix('{')?)?;
        return Some((format!("{above}/{below}"), rest));
    }
    if let Some(rest) = text.strip_prefix("\\frac")
        && let [above @ b'0'..=b'9', below @ b'0'..=b'9', ..] = *rest.as_bytes()
    {
        return Some((
            format!("{}/{}", char::from(above), char::from(below)),
            &rest[2..],
        ));
    }
    if let Some(rest) = FONTS.iter().find_map(|name| text.strip_prefix(name)) {
        return argument(rest).map(|(inner, rest)| (inner.to_owned(), rest));
    }
    SIGNS
        .iter()
        .find_map(|(name, sign)| Some(((*sign).to_owned(), text.strip_prefix(name)?)))
}

/// The text up to the brace that closes an open one, and the text after that.
fn argument(text: &str) -> Option<(&str, &str)> {
    // A longer one is no number and no symbol, and looking on would make a long text slow.
    const LONGEST: usize = 4096;
    let mut depth = 0;
    for (at, sign) in text.char_indices().take(LONGEST) {
        match sign {
            '{' => depth += 1,
            '}' if depth == 0 => return Some((&text[..at], &text[at + 1..])),
            '}' => depth -= 1,
            _ => {}
        }
    }
    None
}
