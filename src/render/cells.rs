//! Plain text measured in terminal cells.

use std::mem;

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

/// A line must have room for this, or a wide character would fit on none.
const WIDEST_CHARACTER: usize = 2;

pub(crate) fn width(text: &str) -> usize {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return text.len();
    }
    // Nearly all other text is ASCII and the program's own glyphs, which need no segmenting.
    let is_narrow = |c: char| matches!(c, ' '..='~' | '─'..='▟' | '≈' | '…' | '×' | '→' | '▸');
    if text.chars().all(is_narrow) {
        text.chars().count()
    } else {
        text.graphemes(true).map(UnicodeWidthStr::width).sum()
    }
}

/// Breaks at spaces, and inside a word only where it is longer than a line.
pub(crate) fn wrap(text: &str, most: usize) -> Vec<String> {
    let most = most.max(WIDEST_CHARACTER);
    let mut lines = Vec::new();
    let mut line = String::new();
    let mut used = 0;
    for word in text.split_inclusive(' ') {
        if used > 0 && used + width(word.trim_end()) > most {
            lines.push(line.trim_end().to_owned());
            line.clear();
            used = 0;
        }
        for grapheme in word.graphemes(true) {
            if used + grapheme.width() > most && grapheme != " " {
                lines.push(mem::take(&mut line));
                used = 0;
            }
            line += grapheme;
            used += grapheme.width();
        }
    }
    lines.push(line.trim_end().to_owned());
    lines
}
