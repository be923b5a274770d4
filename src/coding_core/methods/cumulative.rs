//! Codewords as the leading digits of a cumulative sum: what Shannon's and Elias's codes have in
//! common.

use std::sync::Arc;

use dashu_int::UBig;

use crate::coding_core::base::{
    Number, Progress, Result, TreeBuilder, Word, ceil_log, leading_digits,
};
use crate::coding_core::explain::{Picture, Room, Sentence, Slice, Steps, only, sentence, window};
use crate::coding_core::families::symbol::{Codebook, CodebookRequest, MIRROR};

/// Digits of an expansion that are shown past the cut.
const DIGITS_PAST_CUT: usize = 3;

/// The point of a symbol's slice of [0, 1) whose digits are its codeword.
#[derive(Clone, Copy)]
pub(crate) enum Anchor {
    Start,
    /// One more digit keeps the word inside the slice, with no need to sort.
    Middle,
}

/// How one symbol gets its word.
struct Derivation {
    point: Number,
    /// With a bar at the cut.
    expansion: String,
    length: usize,
    codeword: String,
}

impl Anchor {
    pub(crate) fn build(
        self,
        request: CodebookRequest,
        order: &[u32],
        progress: &Progress,
    ) -> Result<Codebook> {
        let weights = &request.weights;
        let twice_total = &weights.total * 2u8;
        let mut builder = TreeBuilder::with_capacity(order.len());
        let mut before = UBig::ZERO;
        let mut digits = Vec::new();
        for (done, &row) in order.iter().enumerate() {
            progress.tick(done, order.len())?;
            let (point, length) = self.locate(&request, &before, row as usize);
            leading_digits(&point, &twice_total, request.radix, length, &mut digits);
            builder.add_word(&digits, row)?;
            before += &weights.each[row as usize];
        }
        let tree = builder.finish(weights.len());
        Ok(Codebook::new(request, tree))
    }

    /// The point, as a numerator over twice the total, and the codeword's length.
    fn locate(self, request: &CodebookRequest, before: &UBig, row: usize) -> (UBig, usize) {
        let weight = &request.weights.each[row];
        let length = ceil_log(weight, &request.weights.total, request.radix);
        match self {
            Self::Start => (before * 2u8, length),
            Self::Middle => (before * 2u8 + weight, length + 1),
        }
    }

    /// One step per symbol. Words rise with their sums, so the tree holds the rows in the order
    /// that built them.
    pub(crate) fn add_steps(self, book: &Arc<Codebook>, opening: &'static str, steps: &mut Steps) {
        let text = move |book: &Codebook, step: usize| match step.checked_sub(1) {
            Some(place) => self.text(book, place),
            None => opening.into(),
        };
        let pictures = move |book: &Codebook, done, room| {
            vec![self.table(book, done, room), self.slices(book, done, room)]
        };
        steps.add_chapter(book, book.tree.rows().len() + 1, text, pictures);
    }

    fn derive(self, book: &Codebook, place: usize) -> Derivation {
        let before = book.sums().before(place);
        let (point, length) = self.locate(&book.request, &before, book.row_at(place));
        let twice_total = &book.weights().total * 2u8;
        let mut digits = Vec::new();
        let count = length + DIGITS_PAST_CUT;
        leading_digits(&point, &twice_total, book.radix(), count, &mut digits);
        let codeword = Word::from_iter(digits[..length].iter().copied()).digit_label();
        let past_cut = Word::from_iter(digits[length..].iter().copied()).digit_label();
        let ends = (&point * UBig::from(book.radix()).pow(count) % &twice_total).is_zero();
        let kept = if length == 0 { "" } else { &codeword };
        let dots = if ends { "" } else { "…" };
        Derivation {
            point: Number::ratio(&point, &twice_total),
            expansion: format!("0.{kept}|{past_cut}{dots}"),
            length,
            codeword: book.codeword_label(book.row_at(place)),
        }
    }

    fn text(self, book: &Codebook, place: usize) -> Sentence {
        let row = book.row_at(place);
        let Derivation {
            point,
            expansion,
            length,
            codeword,
        } = self.derive(book, place);
        let (anchor, extra) = match self {
            Self::Start => ("The sum before it", ""),
            Self::Middle => ("Its midpoint", " + 1"),
        };
        sentence!(
            "{name} has p = {p}, so its length is ⌈log 1/p⌉{extra} = {length}. {anchor} is \
             {point}, or {expansion} in base {radix}. The digits before the bar give \
             {codeword}{turned}.",
            turned = if book.settings().get(&MIRROR) {
                ", mirrored"
            } else {
                ""
            },
            name = book.name(row),
            p = book.weights().probability(row),
            extra,
            length,
            anchor,
            point,
            expansion,
            radix = book.radix(),
            codeword
        )
    }

    fn table(self, book: &Codebook, done: usize, room: Room) -> Picture {
        let cells = |place: usize| {
            let row = book.row_at(place);
            let derived = self.derive(book, place);
            let mut cells = vec![
                book.name(row).into(),
                book.probability_cell(row),
                derived.point.into(),
            ];
            if place < done {
                cells.extend([
                    derived.expansion.into(),
                    Number::int(derived.length).into(),
                    derived.codeword.into(),
                ]);
            }
            cells
        };
        let anchor = match self {
            Self::Start => "sum before",
            Self::Middle => "midpoint",
        };
        let header = [book.noun(), "p", anchor, "expansion", "length", "codeword"];
        room.table(
            &header,
            book.tree.rows().len(),
            only(done.checked_sub(1)),
            cells,
        )
    }

    fn slices(self, book: &Codebook, done: usize, room: Room) -> Picture {
        let sum_before = |place: usize| book.weights().share(&book.sums().before(place)).value();
        let slice = |place: usize| Slice {
            label: book.name(book.row_at(place)),
            from: sum_before(place),
            to: sum_before(place + 1),
            lit: place + 1 == done,
        };
        let shown = window(done.saturating_sub(1), book.tree.rows().len(), room.abreast);
        let slices = shown.map(slice).collect();
        match self {
            Self::Start => Picture::Sums(slices),
            Self::Middle => Picture::Stairs(slices),
        }
    }
}
