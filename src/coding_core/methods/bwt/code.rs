//! The Burrows–Wheeler transform as a member of the message family.

use std::sync::Arc;

use super::rotations::{Rotations, successors, walk};
use super::steps;
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{Progress, Result, Symbol, bits_for};
use crate::coding_core::explain::{Column, Picture, Record, Room, Steps, Value};
use crate::coding_core::families::message::{
    Letters, MessageMethod, Run, Transcript, bad_token, typed, validate_length,
};
use crate::coding_core::methods::mtf::{List, put_rank, take_rank};

const ROW: &str = "the row";

pub(super) struct Bwt(pub Letters);

impl Bwt {
    fn letters_of(&self, symbols: &[Symbol]) -> Vec<u32> {
        symbols
            .iter()
            .map(|&symbol| self.0.letter(symbol) as u32)
            .collect()
    }

    /// Each token gets its symbol once the order of the message is known.
    fn write(&self, last: &[u32], row: usize, out: &mut Transcript<usize>) {
        out.put(ROW, row, bits_for(last.len()));
        out.end_header();
        let mut list = List::new(self.0.len(), last.len());
        for &letter in last {
            let rank = list.take(letter as usize);
            put_rank(rank, out);
            out.end_token(rank, 0..0);
        }
    }

    fn read(&self, length: usize, wire: &mut Transcript<usize>) -> Result<()> {
        let row = wire.take(ROW, bits_for(length))?;
        wire.end_header();
        let mut list = List::new(self.0.len(), length);
        let mut last = Vec::new();
        for _ in 0..length {
            let rank = take_rank(wire)?;
            last.push(self.0.symbol(list.take_at(rank)?)?);
            wire.end_token(rank, 0..0);
        }
        wire.expect_end()?;
        self.invert(&self.letters_of(&last), row, wire)
            .map_err(|error| error.at("the last column"))
    }

    /// Not every column is the last one of some message, so the result is transformed again.
    fn invert(&self, last: &[u32], row: usize, wire: &mut Transcript<usize>) -> Result<()> {
        if row >= last.len().max(1) {
            let mend = format!(
                "rows count from 0, so use 0 to {}",
                grouped(last.len().saturating_sub(1))
            );
            return Err(bad_token(format!("there is no row {row}"), mend));
        }
        let successors = successors(last);
        let text: Vec<u32> = walk(&successors, row)
            .map(|row| last[successors[row] as usize])
            .collect();
        let rotations = Rotations::of(&text, self.0.len());
        if (0..last.len()).any(|row| text[rotations.last(row)] != last[row]) {
            return Err(bad_token(
                "no message gives it",
                "check it for a wrong or missing symbol",
            ));
        }
        wire.message = text
            .iter()
            .map(|&letter| self.0.symbol(letter as usize))
            .collect::<Result<_>>()?;
        place_tokens(&rotations, wire);
        Ok(())
    }
}

fn place_tokens(rotations: &Rotations, transcript: &mut Transcript<usize>) {
    for (row, event) in transcript.trace.iter_mut().enumerate() {
        event.symbols = rotations.last(row)..rotations.last(row) + 1;
    }
}

impl MessageMethod for Bwt {
    /// The rank of a symbol of the last column.
    type Token = usize;
    type Ending = Rotations;

    const INPUT: &str = "last";
    const LEGEND: &str = "◂ is the message";
    const TYPED_TOKENS: Option<&str> = Some("nnbaaa 3");

    fn columns(&self) -> Vec<Column> {
        Column::own(["row", "rank"]).collect()
    }

    fn encode(&self, out: &mut Transcript<usize>, progress: &Progress) -> Result<Rotations> {
        let text = self.letters_of(&out.message);
        let rotations = Rotations::of(&text, self.0.len());
        progress.check()?;
        let last: Vec<u32> = (0..text.len())
            .map(|row| text[rotations.last(row)])
            .collect();
        self.write(&last, rotations.row, out);
        place_tokens(&rotations, out);
        Ok(rotations)
    }

    fn decode(
        &self,
        wire: &mut Transcript<usize>,
        length: Option<usize>,
        _: &Progress,
    ) -> Result<()> {
        let read = self
            .read(length.unwrap_or(0), wire)
            .map_err(|error| error.or_at(wire.place()));
        if read.is_err() {
            // A column that is not whole gives no symbol of the message.
            wire.trace.clear();
        }
        read
    }

    fn read_tokens(&self, text: &str, out: &mut Transcript<usize>) -> Result<()> {
        let (column, row) = typed::text_and_number(text, self.0.names())?;
        validate_length(column.len())?;
        let last = self.letters_of(&column);
        self.write(&last, row, out);
        self.invert(&last, row, out)
            .map_err(|error| error.at("the last column"))
    }

    /// The width of the row depends on it.
    fn needs_length(&self) -> bool {
        true
    }

    fn cell(run: &Run<Self>, row: usize, column: usize) -> Value {
        if column == 0 { row } else { *run.token(row) }.into()
    }

    fn record(run: &Run<Self>, row: usize) -> Record {
        let symbol = run.message[run.ending.last(row)];
        vec![
            ("symbol", Value::Symbol(symbol)),
            ("rank", (*run.token(row)).into()),
        ]
    }

    fn picture(run: &Run<Self>, row: usize, room: Room) -> Picture {
        steps::rotations_picture(run, Some(row), room)
    }

    fn overview(run: &Run<Self>, room: Room) -> Picture {
        steps::rotations_picture(run, None, room)
    }

    fn tell(run: &Run<Self>, row: usize) -> String {
        let (symbol, rank, bits) = (run.text_of(row), run.token(row), run.bits_of(row));
        format!("Row {row} ends in {symbol}, which is at place {rank} of the list. Send {bits}.")
    }

    fn steps(run: Arc<Run<Self>>, _: &'static str, steps: &mut Steps, _: &Progress) -> Result<()> {
        steps::add_transform(&run, &run.method.0, steps);
        Ok(())
    }

    fn decoder_steps(run: Arc<Run<Self>>, steps: &mut Steps) {
        steps::add_inverse(&run, &run.method.0, steps);
    }

    fn conventions(&self) -> Vec<String> {
        vec!["then move-to-front".to_owned()]
    }

    fn letters(&self) -> Option<&Letters> {
        Some(&self.0)
    }

    fn details(run: &Run<Self>) -> Record {
        let last = steps::last_column(run).into_iter().collect();
        vec![
            ("last", Value::Symbols(last)),
            ("row", run.ending.row.into()),
        ]
    }
}
