//! Cuts a spelt formula into the atoms of its mathematics. Whatever is not known is text.

/// Each sign, followed by its command in LaTeX.
pub(super) const SIGNS: [(char, &str); 26] = [
    ('=', "="),
    ('+', "+"),
    ('−', "-"),
    ('<', r"\lt"),
    ('/', "/"),
    ('(', "("),
    (')', ")"),
    ('[', r"\lbrack"),
    (']', r"\rbrack"),
    (',', ","),
    ('≈', r"\approx"),
    ('≤', r"\le"),
    ('≥', r"\ge"),
    ('·', r"\cdot"),
    ('×', r"\times"),
    ('÷', r"\div"),
    ('Σ', r"\sum"),
    ('⌈', r"\lceil"),
    ('⌉', r"\rceil"),
    ('⌊', r"\lfloor"),
    ('⌋', r"\rfloor"),
    ('‖', r"\Vert"),
    ('…', r"\dots"),
    ('←', r"\leftarrow"),
    ('π', r"\pi"),
    ('α', r"\alpha"),
];
/// What follows one of these, up to the closing bracket, holds the user's symbols.
const BEFORE_SYMBOLS: [&str; 4] = ["π(", "P(", "L(", "H("];
/// A fraction with a longer part is written with a slash, where a line can break.
const LONGEST_PART: usize = 12;

#[derive(Clone)]
pub(super) enum Atom {
    Number(String),
    Fraction(String, String),
    Letter(char),
    Sign(char),
    /// With whether its base 2 is written.
    Log(bool),
    /// Of the atom before.
    Power(Vec<Atom>),
    Text(String),
}

pub(super) fn atoms(text: &str) -> Vec<Atom> {
    let mut atoms = Vec::new();
    let mut rest = text.trim_start();
    while !rest.is_empty() {
        let after = take(rest, &mut atoms);
        rest = after.trim_start();
        // Words that follow one another are one text.
        if let [.., Atom::Text(words), Atom::Text(next)] = &mut atoms[..] {
            *words = format!("{words} {next}");
            atoms.pop();
        }
    }
    atoms
}

fn split_where(text: &str, belongs: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !belongs(c)).unwrap_or(text.len()))
}

fn is_sign(c: char) -> bool {
    SIGNS.iter().any(|&(sign, _)| sign == c)
}

fn plain_atom(c: char) -> Atom {
    if is_sign(c) {
        Atom::Sign(c)
    } else {
        Atom::Letter(c)
    }
}

/// Adds the first atoms of a text that is not empty, and returns the rest.
fn take<'a>(text: &'a str, atoms: &mut Vec<Atom>) -> &'a str {
    if let Some(opening) = BEFORE_SYMBOLS
        .iter()
        .find(|opening| text.starts_with(*opening))
        && let Some((symbols, rest)) = up_to_bracket(&text[opening.len()..])
    {
        atoms.extend(opening.chars().map(plain_atom));
        atoms.extend([Atom::Text(symbols.to_owned()), Atom::Sign(')')]);
        return rest;
    }
    let first = text.chars().next().unwrap_or(' ');
    let after_first = &text[first.len_utf8()..];
    let (atom, rest) = match first {
        '0'..='9' => number(text, matches!(atoms.last(), Some(Atom::Sign('/')))),
        '²' => (Atom::Power(vec![Atom::Number("2".to_owned())]), after_first),
        '^' if !atoms.is_empty() => power(after_first),
        _ if is_sign(first) => (Atom::Sign(first), after_first),
        _ => word(text, first),
    };
    atoms.push(atom);
    rest
}

/// A symbol may itself be a bracket, so the first character never closes.
fn up_to_bracket(text: &str) -> Option<(&str, &str)> {
    let closes = |&(at, _): &(usize, &str)| at > 0 && !text[..at].ends_with(' ');
    let (end, _) = text.match_indices(')').find(closes)?;
    Some((&text[..end], &text[end + 1..]))
}

fn number(text: &str, is_divisor: bool) -> (Atom, &str) {
    let is_part = |c: char| c.is_ascii_digit() || c == '.';
    let (above, rest) = split_where(text, is_part);
    if let Some(exponent) = rest.strip_prefix("e-") {
        let end = text.len() - split_where(exponent, is_part).1.len();
        return (Atom::Text(text[..end].to_owned()), &text[end..]);
    }
    let (below, after) = split_where(rest.strip_prefix('/').unwrap_or_default(), is_part);
    let is_raised = after.starts_with(['^', '²']);
    if below.is_empty() || is_raised || is_divisor || above.len().max(below.len()) > LONGEST_PART {
        return (Atom::Number(above.to_owned()), rest);
    }
    (Atom::Fraction(above.to_owned(), below.to_owned()), after)
}

fn power(text: &str) -> (Atom, &str) {
    let bracketed = text
        .strip_prefix('(')
        .and_then(|inside| inside.split_once(')'));
    let (exponent, rest) =
        bracketed.unwrap_or_else(|| split_where(text, |c| c.is_ascii_alphanumeric() || c == '−'));
    // An exponent has no exponent of its own, so this goes one call deep.
    (Atom::Power(atoms(&exponent.replace(['^', '²'], " "))), rest)
}

fn word(text: &str, first: char) -> (Atom, &str) {
    let (word, rest) = match split_where(text, |c| {
        !c.is_whitespace() && !is_sign(c) && !"^²".contains(c)
    }) {
        ("", _) => text.split_at(first.len_utf8()),
        parts => parts,
    };
    let atom = match word {
        "log" => Atom::Log(false),
        "log₂" => Atom::Log(true),
        _ if word.len() == 1 && first.is_ascii_alphabetic() => Atom::Letter(first),
        _ => Atom::Text(word.to_owned()),
    };
    (atom, rest)
}
