//! Integer arithmetic coding as a member of the message family.

use std::sync::Arc;

use super::model::Model;
use super::registers::{Registers, Turn};
use super::telling;
use crate::coding_core::base::text::{counted, grouped};
use crate::coding_core::base::{Error, Progress, Result, binary_value};
use crate::coding_core::explain::{Column, Picture, Record, Room, Steps, Value};
use crate::coding_core::families::OptionSpec;
use crate::coding_core::families::message::{MessageMethod, Run, Transcript, bad_token};

const RESCALING: &str = "rescaling";
const CLOSING: &str = "closing";

pub(super) struct IntegerArithmetic(pub Model);

/// The decoder's m bits, which run ahead of what the encoder has sent.
struct Tag<'a> {
    value: u64,
    digits: &'a [u8],
    read: usize,
}

impl<'a> Tag<'a> {
    fn new(digits: &'a [u8], precision: usize) -> Result<Self> {
        let start = digits
            .get(..precision)
            .ok_or_else(|| too_few(digits.len()))?;
        Ok(Self {
            value: binary_value(start),
            digits,
            read: precision,
        })
    }

    /// Follows a turn, and returns the registers after it and the number of bits that it sent.
    fn follow(&mut self, turn: Turn) -> Result<(Registers, usize)> {
        let mut registers = turn.narrowed();
        let mut sent = Vec::new();
        while let Some(rescaling) = registers.rescale(&mut sent) {
            let bit = *self
                .digits
                .get(self.read)
                .ok_or_else(|| too_few(self.read))?;
            self.value = rescaling.apply(self.value, bit, registers.precision);
            self.read += 1;
        }
        Ok((registers, sent.len()))
    }
}

fn too_few(bits: usize) -> Error {
    let cause = format!("the decoder needs more than these {}", counted(bits, "bit"));
    bad_token(cause, "add the missing ones, or zeros; or lower the length")
}

/// The tag before each symbol.
fn tags(run: &Run<IntegerArithmetic>) -> Result<Vec<u64>> {
    let mut tag = Tag::new(&run.digits, run.ending)?;
    let mut tags = Vec::new();
    for event in &run.trace {
        tags.push(tag.value);
        tag.follow(event.token)?;
    }
    Ok(tags)
}

impl MessageMethod for IntegerArithmetic {
    type Token = Turn;
    /// The precision.
    type Ending = usize;

    const HAS_BORDERS: bool = false;
    const LEGEND: &str = "wait: a bit is pending";

    fn columns(&self) -> Vec<Column> {
        Column::own(["low", "high", "sends"]).collect()
    }

    fn encode(&self, out: &mut Transcript<Turn>, progress: &Progress) -> Result<usize> {
        if self.0.frequencies.is_some() {
            self.0.source.validate_message(&out.message)?;
        }
        let length = out.message.len();
        let mut registers = Registers::new(self.0.precision(length)?);
        let mut counts = self.0.first_counts();
        let mut sent = Vec::new();
        for position in 0..length {
            progress.tick(position, length)?;
            let turn = Turn {
                before: registers,
                share: counts.take(out.message[position]),
            };
            registers = turn.narrowed();
            while registers.rescale(&mut sent).is_some() {}
            out.put_digits(RESCALING, sent.drain(..));
            out.end_token(turn, position..position + 1);
        }
        out.put_digits(CLOSING, registers.last_bits());
        Ok(registers.precision)
    }

    fn decode(
        &self,
        wire: &mut Transcript<Turn>,
        length: Option<usize>,
        progress: &Progress,
    ) -> Result<()> {
        let length = length.unwrap_or(0);
        let mut registers = Registers::new(self.0.precision(length)?);
        let mut counts = self.0.first_counts();
        let digits = wire.digits.clone();
        let mut tag = Tag::new(&digits, registers.precision)?;
        for position in 0..length {
            progress.tick(position, length)?;
            let symbol = counts.owner(registers.slot(tag.value, counts.total()));
            let turn = Turn {
                before: registers,
                share: counts.take(symbol),
            };
            let (after, sent) = tag
                .follow(turn)
                .map_err(|error| error.at(format!("symbol {}", grouped(position + 1))))?;
            registers = after;
            wire.take_digits(RESCALING, sent)?;
            wire.append(symbol)?;
            wire.end_decoded(turn);
        }
        wire.take_digits(CLOSING, wire.unread().len()).map(drop)
    }

    fn needs_length(&self) -> bool {
        true
    }

    fn cell(run: &Run<Self>, row: usize, column: usize) -> Value {
        let (_, value) = Self::record(run, row).swap_remove(column + 1);
        value
    }

    fn record(run: &Run<Self>, row: usize) -> Record {
        let Registers { low, high, .. } = run.token(row).narrowed();
        vec![
            ("symbol", Value::Symbol(run.message[row])),
            ("low", (low as usize).into()),
            ("high", (high as usize).into()),
            ("digits", Value::Digits(run.word_of(row))),
        ]
    }

    fn picture(run: &Run<Self>, row: usize, room: Room) -> Picture {
        telling::picture(*run.token(row), &run.text_of(row), room)
    }

    fn tell(run: &Run<Self>, row: usize) -> String {
        telling::encoding(*run.token(row), &run.text_of(row), &run.word_of(row))
    }

    fn steps(run: Arc<Run<Self>>, _: &'static str, steps: &mut Steps, _: &Progress) -> Result<()> {
        let model = &run.method.0;
        let learning = "Every frequency f starts at 1, and gains 1 after its symbol. Their total \
                        is T, and c is the sum of those before a symbol.";
        let opening = model
            .frequencies
            .as_ref()
            .map_or(learning.to_owned(), |fixed| fixed.introduction());
        steps.add(&run, opening, |run, room| {
            let fixed = run.method.0.frequencies.iter();
            fixed.map(|fixed| fixed.table(&run.source, room)).collect()
        });
        steps.tell(format!(
            "The precision is m = {}, as 2^(m − 2) must reach {}. Start with low = 0 and high = \
             {}. {}",
            run.ending,
            model.total(run.message.len()),
            Registers::new(run.ending).high,
            telling::NARROWING
        ));
        steps.tell(telling::RESCALING);
        steps.tell(telling::ENDING);
        run.add_tokens(steps, |run, row, room| Some(Self::picture(run, row, room)));
        steps.tell(telling::closing(*run.token(run.trace.len() - 1)));
        run.add_total(steps);
        Ok(())
    }

    fn decoder_steps(run: Arc<Run<Self>>, steps: &mut Steps) {
        steps.tell(format!(
            "The decoder takes the first {} as its tag, and keeps low and high as the encoder did. \
             The tag's place between them, scaled to T, tells each symbol.",
            counted(run.ending, "bit")
        ));
        let tags = tags(&run).unwrap_or_default();
        let count = tags.len();
        let text = move |run: &Run<Self>, row: usize| {
            telling::decoding(*run.token(row), tags[row], &run.text_of(row))
        };
        steps.add_chapter(&run, count, text, |run, row, room| {
            Vec::from_iter(room.is_interactive.then(|| Self::picture(run, row, room)))
        });
        run.add_result(steps);
    }

    fn conventions(&self) -> Vec<String> {
        match (&self.0.frequencies, self.0.precision(0)) {
            (Some(_), Ok(precision)) => vec![format!("m = {precision}")],
            _ => vec!["adaptive".to_owned()],
        }
    }

    fn ending_details(&precision: &usize) -> Record {
        vec![("precision", precision.into())]
    }

    fn value_in_effect(run: &Run<Self>, _: &OptionSpec) -> Option<usize> {
        Some(run.ending)
    }
}
