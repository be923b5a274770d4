//! Cuts a transcript's digits into pieces, each under the symbols that it stands for.

use std::ops::Range;

use super::transcript::Transcript;
use crate::coding_core::base::Error;
use crate::coding_core::families::coded::{Coded, Meaning, Piece};

/// The pieces come in the order of the digits, which need not be that of the message.
pub(super) fn lined_up<Token>(
    transcript: &Transcript<Token>,
    has_borders: bool,
    fault: Option<Error>,
) -> Coded {
    let Transcript {
        message,
        digits,
        trace,
        ..
    } = transcript;
    let mut order: Vec<usize> = (0..trace.len()).collect();
    order.sort_by_key(|&row| (trace[row].digits.start, trace[row].digits.end));
    let mut pieces = Vec::with_capacity(trace.len());
    let mut reached = 0;
    for row in order {
        let own = &trace[row].digits;
        let start = own.start.min(digits.len());
        pieces.extend(header(transcript, reached..start, 0));
        reached = own.end.min(digits.len());
        pieces.push(Piece {
            symbols: trace[row].symbols.clone(),
            digits: start..reached,
            meaning: Meaning::Token(row),
        });
    }
    let rest = reached..digits.len();
    if fault.is_some() {
        pieces.push(Piece {
            symbols: message.len()..message.len(),
            digits: rest,
            meaning: Meaning::Impossible,
        });
    } else {
        pieces.extend(header(transcript, rest, message.len()));
    }
    Coded {
        symbols: message.clone(),
        digits: digits.clone(),
        pieces,
        is_fused: !has_borders,
        refusal: fault,
        ..Coded::default()
    }
}

/// Digits that belong to no token, if there are any.
fn header<Token>(transcript: &Transcript<Token>, digits: Range<usize>, at: usize) -> Option<Piece> {
    if digits.is_empty() {
        return None;
    }
    let field = transcript
        .fields
        .iter()
        .rfind(|field| field.digits.contains(&digits.start));
    Some(Piece {
        symbols: at..at,
        digits,
        meaning: Meaning::Header(field.map_or("unread", |field| field.purpose)),
    })
}
