//! Stand-ins for the program's own glyphs, for a terminal that shows only ASCII. Columns stay where
//! they are.

use std::ops::RangeInclusive;

use crate::coding_core::base::Alphabet;

const STAND_INS: [(&str, &str); 32] = [
    ("─╴╶╌−–ε", "-"),
    ("━╸╺╼╾", "="),
    ("│╵╷┊‖▏▎▍", "|"),
    ("┃╹╻╽╿█▉▊▋▌", "#"),
    ("▒▓⇄", "%"),
    ("▸▶›→", ">"),
    ("‹←◂", "<"),
    ("▾▼↓", "v"),
    ("▴▲↑↺", "^"),
    ("≤", "<="),
    ("≥", ">="),
    ("≠", "!="),
    ("≈", "~"),
    ("×✗", "x"),
    ("✓", "+"),
    ("·•", "*"),
    ("●∘", "o"),
    ("◆", "@"),
    ("…", "."),
    ("␣", "_"),
    ("÷", "/"),
    ("⌈⌊", "["),
    ("⌉⌋", "]"),
    ("Σ", "S"),
    ("π", "P"),
    ("α", "a"),
    ("²₂", "2"),
    ("ⁿ", "n"),
    ("ʷ", "w"),
    ("½", "h"),
    ("η", "e"),
    ("σ", "s"),
];

const BOX_DRAWING: RangeInclusive<char> = '\u{2500}'..='\u{257f}';
const BRAILLE: RangeInclusive<char> = '\u{2800}'..='\u{28ff}';
const BLANK_BRAILLE: char = '\u{2800}';

/// One character, or two where the second takes the place of the space that follows. A symbol of
/// `alphabet` is the user's own, and stays.
pub(crate) fn stand_in(glyph: char, alphabet: Option<&Alphabet>) -> Option<&'static str> {
    if glyph.is_ascii() || alphabet.is_some_and(|alphabet| is_symbol(glyph, alphabet)) {
        return None;
    }
    for (glyphs, plain) in STAND_INS {
        if glyphs.contains(glyph) {
            return Some(plain);
        }
    }
    match glyph {
        BLANK_BRAILLE => Some(" "),
        _ if BRAILLE.contains(&glyph) => Some("."),
        _ if BOX_DRAWING.contains(&glyph) => Some("+"),
        _ => None,
    }
}

fn is_symbol(glyph: char, alphabet: &Alphabet) -> bool {
    alphabet.find(glyph.encode_utf8(&mut [0; 4])).is_some()
}

pub(crate) fn text(text: &str, alphabet: Option<&Alphabet>) -> String {
    let mut out = String::with_capacity(text.len());
    let mut glyphs = text.chars().peekable();
    while let Some(glyph) = glyphs.next() {
        let Some(plain) = stand_in(glyph, alphabet) else {
            out.push(glyph);
            continue;
        };
        out += plain;
        if plain.len() > 1 {
            glyphs.next_if_eq(&' ');
        }
    }
    out
}

/// Whether the locale is set, and is not UTF-8.
pub(crate) fn is_called_for() -> bool {
    for name in ["LC_ALL", "LC_CTYPE", "LANG"] {
        if let Ok(locale) = std::env::var(name)
            && !locale.is_empty()
        {
            return !locale.to_lowercase().replace('-', "").contains("utf8");
        }
    }
    false
}
