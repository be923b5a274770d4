//! A message through a code with codewords: encoded word by word, and read back.

use std::sync::Arc;

use super::code::Code;
use super::coded::{Coded, Meaning, Piece};
use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Alphabet, Number, Progress, Result, Signs, Symbol, Word};
use crate::coding_core::explain::{
    Edges, Formula, Part, Picture, Room, Sentence, Step, Steps, digit_name, only, sentence,
};

pub(crate) struct Sending {
    code: Arc<dyn Code>,
    alphabet: Arc<Alphabet>,
    signs: Signs,
    coded: Coded,
    /// What the message is called.
    whose: &'static str,
}

impl Sending {
    /// `None`, after a step that says why, if the message cannot be encoded.
    pub(crate) fn begin(
        code: Arc<dyn Code>,
        (alphabet, signs): (&Arc<Alphabet>, Signs),
        (message, whose): (&[Symbol], &'static str),
        steps: &mut Steps,
        progress: &Progress,
    ) -> Result<Option<Arc<Self>>> {
        let Some(encoded) = code.coder().map(|coder| coder.encode(message, progress)) else {
            return Ok(None);
        };
        progress.check()?;
        steps.begin(Part::Encoding);
        match encoded {
            Ok(coded) => Ok(Some(Arc::new(Self {
                code,
                alphabet: alphabet.clone(),
                signs,
                coded,
                whose,
            }))),
            Err(error) => {
                steps.tell(format!("Encoding {whose} fails: {error}."));
                Ok(None)
            }
        }
    }

    /// `how` says what the next word is, as in "the next symbol is".
    pub(crate) fn add_words(self: &Arc<Self>, how: &'static str, steps: &mut Steps) {
        let text = move |sending: &Self, index| sending.word_text(how, index);
        steps.add_chapter(self, self.coded.pieces.len(), text, Self::word_pictures);
    }

    /// All the digits, and what they cost.
    pub(crate) fn add_total(&self, steps: &mut Steps) {
        let Coded {
            symbols, digits, ..
        } = &self.coded;
        let digit = digit_name(self.signs.radix);
        let text = format!(
            "So {} is sent as {}: {} for {}.",
            self.whose,
            self.signs.label(&Word::of_digits(digits)),
            counted(digits.len(), digit),
            counted(symbols.len(), "symbol")
        );
        let rate = Formula::of("its rate")
            .is(format!("{} ÷ {}", digits.len(), symbols.len()))
            .gives(&Number::share(digits.len(), symbols.len()))
            .counted_in(format!("{digit}s/symbol"));
        steps.tell(Step::reckoning(text, [rate]));
    }

    pub(crate) fn add_decoding(self: &Arc<Self>, steps: &mut Steps) {
        steps.begin(Part::Decoding);
        let verdict = self.code.codewords().and_then(|words| words.verdict());
        if verdict.is_some_and(|verdict| !verdict.is_decodable()) {
            return steps.tell(
                "The code is not uniquely decodable, so the receiver cannot be sure to get the \
                 message back.",
            );
        }
        let looks_ahead = verdict.is_some_and(|verdict| !verdict.is_prefix());
        let text = move |sending: &Self, index| sending.reading_text(looks_ahead, index);
        let pictures = |sending: &Self, index: usize, room: Room| {
            let is_last = index + 1 == sending.coded.pieces.len();
            let row = sending.coded.pieces[index].row();
            // In print the last picture stands for all, and the tree is there already.
            let row = row.filter(|_| !is_last || room.is_interactive);
            row.map(|row| sending.code.picture(Some(row), room))
                .into_iter()
                .collect()
        };
        steps.add_chapter(self, self.coded.pieces.len(), text, pictures);
    }

    fn symbols_of(&self, piece: &Piece) -> String {
        self.alphabet
            .text_label(&self.coded.symbols[piece.symbols.clone()])
    }

    fn digits_of(&self, piece: &Piece) -> String {
        self.signs
            .label(&Word::of_digits(self.coded.digits_of(piece)))
    }

    /// The input of the piece's codeword, which goes on past the end of a short message.
    fn whole_input(&self, piece: &Piece) -> String {
        match piece.row().zip(self.code.codewords()) {
            Some((row, words)) => self.alphabet.word_label(&words.input(row)),
            None => self.symbols_of(piece),
        }
    }

    /// Names the code that a piece is from, where there is one for each context.
    fn context_of(&self, piece: &Piece, closing: &str) -> String {
        let row = piece.row().zip(self.code.codewords());
        match row.and_then(|(row, words)| words.context(row)) {
            Some(context) => format!(
                ", in the code after {}{closing}",
                self.alphabet.label(context)
            ),
            None => String::new(),
        }
    }

    fn word_text(&self, how: &str, index: usize) -> Sentence {
        let piece = &self.coded.pieces[index];
        let opening = match index {
            0 => format!(
                "Encode {}, {}. First",
                self.whose,
                self.alphabet.text_label(&self.coded.symbols)
            ),
            _ => "Next".to_owned(),
        };
        let opening = opening + &self.context_of(piece, ",");
        let (symbols, whole, digits) = (
            self.symbols_of(piece),
            self.whole_input(piece),
            self.digits_of(piece),
        );
        if let Meaning::Tail(_) = piece.meaning {
            sentence!(
                "{opening}, only {symbols} is left, which is no word. The spare word and the \
                 tail's number are sent: {digits}.",
                opening,
                symbols,
                digits
            )
        } else if symbols != whole {
            sentence!(
                "{opening}, only {symbols} is left. It is filled up to {whole}, and sent as \
                 {digits}.",
                opening,
                symbols,
                whole,
                digits
            )
        } else {
            sentence!(
                "{opening} comes {how}{symbols}, sent as {digits}.",
                opening,
                how,
                symbols,
                digits
            )
        }
    }

    fn word_pictures(&self, index: usize, room: Room) -> Vec<Picture> {
        let cells = |index: usize| {
            let piece = &self.coded.pieces[index];
            let so_far = piece.digits.end.to_string();
            vec![
                self.symbols_of(piece).into(),
                self.digits_of(piece).into(),
                so_far.into(),
            ]
        };
        let so_far = format!("{}s so far", digit_name(self.signs.radix));
        let mut pictures = vec![room.table(
            &["input", "sent as", &so_far],
            index + 1,
            only(Some(index)),
            cells,
        )];
        if room.is_interactive {
            pictures.push(self.code.picture(self.coded.pieces[index].row(), room));
        }
        pictures
    }

    fn reading_text(&self, looks_ahead: bool, index: usize) -> String {
        let piece = &self.coded.pieces[index];
        let (digits, whole) = (self.digits_of(piece), self.whole_input(piece));
        let tree = self.code.tree(0);
        let walks = tree.is_some_and(|tree| matches!(tree.edges, Edges::Digits(_)));
        let reading = if looks_ahead {
            format!("Only {digits} leaves a rest that can be read, so the next is {whole}.")
        } else if walks {
            let context = self.context_of(piece, "");
            format!("From the root{context}, {digits} leads to the leaf {whole}.")
        } else {
            format!("{digits} stands for {whole}.")
        };
        if index + 1 < self.coded.pieces.len() {
            return reading;
        }
        let cut = if whole == self.symbols_of(piece) {
            ""
        } else {
            "Drop what was added at the end. "
        };
        format!(
            "{reading} {cut}That gives back {}.",
            self.alphabet.text_label(&self.coded.symbols)
        )
    }
}
