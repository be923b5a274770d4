//! Under a coded message: the path of one piece in the tree, or the coder's state at it.

use ratatui::layout::Rect;

use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Node, Notation, Word};
use crate::coding_core::explain::{Edges, LabelledTree};
use crate::coding_core::families::{Code, Coded, Meaning, Piece};
use crate::render::{Ink, Line, clip};
use crate::tui::model::Model;
use crate::tui::widgets::{Canvas, Pan, columns_of, inset, pictures, split_columns, split_rows};

pub(crate) struct PiecePicture<'a> {
    pub analysis: &'a Analysis,
    /// The code as the decoder sees it.
    pub decoding: &'a dyn Code,
    pub coded: &'a Coded,
    pub piece: usize,
    /// The last digit that is read; `None` shows the whole piece.
    pub digit: Option<usize>,
    pub pan: &'a Pan,
}

pub(crate) fn has_room_for_picture(model: &Model, canvas: &Canvas) -> bool {
    !model.focus.is_zoomed && !canvas.is_small()
}

impl PiecePicture<'_> {
    /// Draws at the left of `area`, and returns the rest.
    pub(crate) fn draw(&self, canvas: &mut Canvas, area: Rect, notation: Notation) -> Rect {
        let analysis = self.analysis;
        let kept = (columns_of(area) * 2 / 5).clamp(38, 64);
        let (left, rest) = split_columns(area, columns_of(area).saturating_sub(kept));
        let piece = self.coded.pieces.get(self.piece);
        let row = self.row();
        let title = pictures::title(analysis, row);
        let inside = canvas.frame(left, &title, &analysis.description(), false);
        if let Some(labelled) = analysis.code.tree(row.unwrap_or(0)) {
            let node = piece.and_then(|piece| self.node_reached(piece, &labelled));
            let reading = piece
                .zip(self.digit)
                .map(|(piece, digit)| self.reading(piece, digit, columns_of(inset(inside))));
            let (above, inside) = split_rows(inside, usize::from(reading.is_some()));
            canvas.lines(inset(above), reading);
            let drawn = pictures::draw_tree(canvas, inside, &labelled, node, notation, self.pan);
            canvas.footnote(left, &drawn.caption, Ink::Faint);
        } else {
            let hidden = pictures::draw_state(canvas, inside, self.decoding, row, notation);
            canvas.footnote(left, &hidden, Ink::Faint);
        }
        rest
    }

    /// The path grows by a branch with each digit. A parse tree has no digits to follow.
    fn node_reached(&self, piece: &Piece, labelled: &LabelledTree) -> Option<Node> {
        let Some(digit) = self.digit.filter(|&digit| digit + 1 < piece.digits.end) else {
            return self.coded.node_reached(piece, labelled);
        };
        let read = self.coded.digits.get(piece.digits.start..=digit)?;
        matches!(labelled.edges, Edges::Digits(_)).then(|| labelled.tree.follow(read))
    }

    /// What the decoder has read of the piece, and whether that is a word yet.
    fn reading(&self, piece: &Piece, digit: usize, columns: usize) -> Line {
        let end = piece.digits.end.min(digit + 1).max(piece.digits.start);
        let read = Word::of_digits(&self.coded.digits[piece.digits.start..end]);
        let verdict = self.analysis.verdict();
        let looks_ahead = verdict.is_some_and(|verdict| !verdict.is_prefix());
        let outcome = match piece.meaning {
            _ if end < piece.digits.end && looks_ahead => {
                Line::of("later digits say: go on", Ink::Plain)
            }
            _ if end < piece.digits.end => Line::of("no symbol yet; → reads on", Ink::Plain),
            Meaning::CutOff => Line::of("the digits end too soon", Ink::Bad),
            Meaning::Impossible => Line::of("no word starts so", Ink::Bad),
            _ => {
                let symbols = &self.coded.symbols[piece.symbols.clone()];
                let named = self.analysis.source.alphabet.text_label(symbols);
                let opening = if looks_ahead {
                    "looking ahead, it is "
                } else {
                    "that is "
                };
                Line::of(opening, Ink::Plain).and(
                    if symbols.is_empty() {
                        "the end"
                    } else {
                        &named
                    },
                    Ink::Lit,
                )
            }
        };
        let digits = clip(&self.analysis.signs().label(&read), columns / 3);
        Line::from("Read ")
            .and(digits, Ink::Digit)
            .and(": ", Ink::Plain)
            .then(outcome)
    }

    /// The piece's own row; for digits that are no word, any row of the tree that read them.
    fn row(&self) -> Option<usize> {
        let piece = self.coded.pieces.get(self.piece)?;
        if self.decoding.trace().is_some() {
            return piece.row();
        }
        let before = self.coded.symbols[..piece.symbols.start].last().copied();
        piece
            .row()
            .or_else(|| self.analysis.first_row_after(before))
    }
}
