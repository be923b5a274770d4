//! The chapters that most message methods share: a step for each token, out and back.

use std::ops::Range;
use std::sync::Arc;

use super::costs::spending;
use super::method::{MessageMethod, Run};
use super::trace_table::TraceTable;
use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Signs, digit_string};
use crate::coding_core::explain::{Part, Picture, Room, Sentence, Steps, Table, Value, only};

/// Of a longer code, only the start is written out.
const WRITTEN_BITS: usize = 400;

impl<M: MessageMethod> Run<M> {
    /// A step for each token, and one for all the bits.
    pub(crate) fn add_encoding(self: &Arc<Self>, steps: &mut Steps) {
        self.add_tokens(steps, |run, row, room| Some(M::picture(run, row, room)));
        self.add_total(steps);
    }

    /// A step for each token, with `state` beside the trace.
    pub(crate) fn add_tokens(
        self: &Arc<Self>,
        steps: &mut Steps,
        state: fn(&Self, usize, Room) -> Option<Picture>,
    ) {
        steps.begin(Part::Encoding);
        steps.add_chapter(self, self.trace.len(), M::tell, move |run, row, room| {
            let table = run.trace_picture(row + 1, only(Some(row)), room);
            state(run, row, room).into_iter().chain([table]).collect()
        });
    }

    /// All the bits, or the start of very many.
    pub(crate) fn written_bits(&self) -> String {
        let mut bits = digit_string(&self.digits[..self.digits.len().min(WRITTEN_BITS)]);
        if self.digits.len() > WRITTEN_BITS {
            bits.push('…');
        }
        bits
    }

    pub(crate) fn add_total(&self, steps: &mut Steps) {
        let bits = self.written_bits();
        steps.tell(format!(
            "So the message is sent as {bits}: {} in all ({}).",
            counted(self.digits.len(), "bit"),
            spending(&self.fields)
        ));
    }

    /// A step for each token in the order in which the decoder meets them, and one for the result.
    pub(crate) fn add_decoding(
        self: &Arc<Self>,
        steps: &mut Steps,
        row_of_turn: fn(&Self, usize) -> usize,
    ) {
        let text = move |run: &Self, turn| M::tell_decoding(run, row_of_turn(run, turn));
        steps.add_chapter(self, self.trace.len(), text, move |run, turn, room| {
            let picture = room
                .is_interactive
                .then(|| M::picture(run, row_of_turn(run, turn), room));
            Vec::from_iter(picture)
        });
        self.add_result(steps);
    }

    pub(crate) fn add_result(&self, steps: &mut Steps) {
        steps.tell(format!(
            "That gives back {}.",
            self.text(0..self.message.len())
        ));
    }

    /// For `add_decoding`, where the decoder follows the encoder.
    pub(crate) fn forwards(&self, turn: usize) -> usize {
        turn
    }

    /// For `add_decoding`, where the last symbol comes out first.
    pub(crate) fn backwards(&self, turn: usize) -> usize {
        self.trace.len() - 1 - turn
    }

    /// The first `count` rows of the trace.
    fn trace_picture(&self, count: usize, lit: Range<usize>, room: Room) -> Picture {
        let table = TraceTable(self);
        let columns = table.columns();
        let header: Vec<&str> = columns.iter().map(|column| column.title).collect();
        let cells = |row| {
            columns
                .iter()
                .map(|column| self.spelt(table.value(row, column.role)))
                .collect()
        };
        room.table(&header, count, lit, cells)
    }

    fn spelt(&self, value: Value) -> Sentence {
        value.in_words(&self.source.alphabet, &Signs::plain(2))
    }
}
