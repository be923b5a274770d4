//! A message lined up with its digits.

use std::ops::Range;

use crate::coding_core::base::limits::{MESSAGE_SYMBOLS, PRINTED_SYMBOLS};
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{
    Error, ErrorKind, Node, ROOT, Result, Symbol, Tree, Word, message_too_long,
};
use crate::coding_core::explain::{Edges, LabelledTree, Record};

/// The result of encoding or of decoding.
#[derive(Clone, Debug, Default)]
pub(crate) struct Coded {
    pub symbols: Vec<Symbol>,
    pub digits: Vec<u8>,
    pub pieces: Vec<Piece>,
    /// What else the encoder has to tell a program.
    pub details: Record,
    /// Whether the pieces only share out the digits, which stand for the message as a whole.
    pub is_fused: bool,
    /// Why the decoder stopped, where it has more to say than that a piece is no word.
    pub refusal: Option<Error>,
}

/// Some symbols and the digits that stand for them.
#[derive(Clone, Debug)]
pub(crate) struct Piece {
    pub symbols: Range<usize>,
    pub digits: Range<usize>,
    pub meaning: Meaning,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Meaning {
    /// The codeword of this table row.
    Row(usize),
    /// The end of a message, which stops at this inner node of a parse tree.
    Tail(Node),
    /// The token in this row of a trace.
    Token(usize),
    /// Digits that belong to no token, and what they are for.
    Header(&'static str),
    CutOff,
    Impossible,
}

impl Piece {
    pub(crate) fn is_fault(&self) -> bool {
        matches!(self.meaning, Meaning::CutOff | Meaning::Impossible)
    }

    /// Its row of the code's table.
    pub(crate) fn row(&self) -> Option<usize> {
        match self.meaning {
            Meaning::Row(row) | Meaning::Token(row) => Some(row),
            Meaning::Tail(_) | Meaning::Header(_) | Meaning::CutOff | Meaning::Impossible => None,
        }
    }
}

impl Coded {
    /// Appends a piece.
    pub(crate) fn push(
        &mut self,
        symbols: impl IntoIterator<Item = Symbol>,
        digits: impl IntoIterator<Item = u8>,
        meaning: Meaning,
    ) -> Result<()> {
        let first_symbol = self.symbols.len();
        let first_digit = self.digits.len();
        self.symbols.extend(symbols);
        self.digits.extend(digits);
        self.pieces.push(Piece {
            symbols: first_symbol..self.symbols.len(),
            digits: first_digit..self.digits.len(),
            meaning,
        });
        if self.digits.len() > PRINTED_SYMBOLS {
            let limit = grouped(PRINTED_SYMBOLS);
            let cause = format!("the coded message is past the limit of {limit} digits");
            return Err(Error::new(ErrorKind::Limit, cause).with_mend("shorten it"));
        }
        if self.symbols.len() > MESSAGE_SYMBOLS {
            return Err(message_too_long());
        }
        Ok(())
    }

    pub(crate) fn push_word(
        &mut self,
        symbols: &[Symbol],
        codeword: &Word,
        meaning: Meaning,
    ) -> Result<()> {
        let digits = codeword.items().map(|digit| digit as u8);
        self.push(symbols.iter().copied(), digits, meaning)
    }

    /// Reads the next word of a prefix code from the digits not yet read, and appends its piece.
    /// `input` gives the symbols of a row of the tree.
    pub(crate) fn read_word(
        &mut self,
        tree: &Tree,
        digits: &[u8],
        first_row: usize,
        input: impl Fn(usize) -> Word,
    ) -> Result<()> {
        let rest = &digits[self.digits.len()..];
        let mut node = ROOT;
        let mut used = 0;
        let (symbols, meaning) = loop {
            if let Some(&row) = tree.rows_at(node).first() {
                break (input(row as usize), Meaning::Row(first_row + row as usize));
            }
            let Some(&digit) = rest.get(used) else {
                break (Word::default(), Meaning::CutOff);
            };
            used += 1;
            match tree.child(node, digit.into()) {
                Some(child) if !tree.span(child).is_empty() => node = child,
                _ => break (Word::default(), Meaning::Impossible),
            }
        };
        self.push(symbols.items(), rest[..used].iter().copied(), meaning)
    }

    /// Drops the symbols past `length`, such as the padding of a last block.
    pub(crate) fn truncate(&mut self, length: usize) {
        self.symbols.truncate(length);
        let from_last = self.pieces.iter_mut().rev();
        for piece in from_last.take_while(|piece| piece.symbols.end > length) {
            piece.symbols = piece.symbols.start.min(length)..length;
        }
    }

    /// Whether its pieces are a trace's tokens, and no codewords.
    pub(crate) fn has_tokens(&self) -> bool {
        self.pieces
            .iter()
            .any(|piece| matches!(piece.meaning, Meaning::Token(_)))
    }

    pub(crate) fn digits_of(&self, piece: &Piece) -> &[u8] {
        &self.digits[piece.digits.clone()]
    }

    /// Where a piece ends in a tree. Digits that are no word lead as far as the tree goes.
    pub(crate) fn node_reached(&self, piece: &Piece, labelled: &LabelledTree) -> Option<Node> {
        match (labelled.edges, piece.meaning) {
            (Edges::Digits(_), _) => Some(labelled.tree.follow(self.digits_of(piece))),
            (_, Meaning::Row(row)) => labelled.node_of(row),
            (_, Meaning::Tail(node)) => Some(node),
            _ => None,
        }
    }

    /// The first digits that are no codeword, as a refusal.
    pub(crate) fn fault(&self) -> Option<Error> {
        if self.refusal.is_some() {
            return self.refusal.clone();
        }
        let piece = self.pieces.iter().find(|piece| piece.is_fault())?;
        let word = Word::of_digits(self.digits_of(piece)).digit_label();
        let at = grouped(piece.digits.start + 1);
        Some(if piece.meaning == Meaning::CutOff {
            let cause = format!(
                "the digits stop inside a codeword: {word}, from digit {at}, is unfinished"
            );
            Error::new(ErrorKind::Digits, cause).with_mend("complete or drop it")
        } else {
            let cause = format!("{word}, from digit {at}, starts no codeword");
            Error::new(ErrorKind::Digits, cause).with_mend("check the digits against the table")
        })
    }
}
