//! Arithmetic coding as a member of the message family.

use std::sync::Arc;

use super::coder::{Arithmetic, Rounded};
use super::file::SourceRange;
use super::interval::{Answer, Interval};
use super::steps::TAG_PLACES;
use super::terms::{INTERVAL, NO_MESSAGE, TAG};
use super::{steps, tag, theorems};
use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Number, Progress, Result, Symbol};
use crate::coding_core::explain::{
    Check, Column, Finding, Metrics, Picture, Record, Room, Sentence, Steps, Value, sentence,
    window,
};
use crate::coding_core::families::files::FileCoder;
use crate::coding_core::families::message::{MessageMethod, Run, Transcript};
use crate::coding_core::families::{DecodedTag, InputTable, LongRun};
use crate::coding_core::source::{Source, Weight};

impl MessageMethod for Arithmetic {
    type Token = Rounded;
    type Ending = Interval;

    const HAS_BORDERS: bool = false;
    const LONG_RUN: LongRun = LongRun::Entropy;

    fn columns(&self) -> Vec<Column> {
        let mut columns = vec![Column::PROBABILITY];
        columns.extend(Column::own(["low", "size"]));
        columns
    }

    fn encode(&self, out: &mut Transcript<Rounded>, progress: &Progress) -> Result<Interval> {
        let interval = self.interval(&out.message, progress)?;
        out.digits = interval.codeword();
        self.narrow(out);
        Ok(interval)
    }

    fn digits(&self, message: &[Symbol], progress: &Progress) -> Result<Vec<u8>> {
        Ok(self.interval(message, progress)?.codeword())
    }

    fn decode(
        &self,
        wire: &mut Transcript<Rounded>,
        length: Option<usize>,
        progress: &Progress,
    ) -> Result<()> {
        let length = length.unwrap_or(0);
        self.slices.validate_length(length)?;
        wire.message = self.slices.decode(&wire.digits, length, progress)?;
        self.narrow(wire);
        Ok(())
    }

    fn needs_length(&self) -> bool {
        true
    }

    fn record(run: &Run<Self>, row: usize) -> Record {
        vec![("symbol", Value::Symbol(run.message[row]))]
    }

    fn cell(run: &Run<Self>, row: usize, column: usize) -> Value {
        let band = run.band(row + 1);
        match column {
            0 => Value::Precise(band.low, band.places),
            _ => band.size.into(),
        }
    }

    fn picture(run: &Run<Self>, row: usize, room: Room) -> Picture {
        // With an even number of bands, the spare one shows what the symbol leads to.
        let middle = row + usize::from(room.bands.is_multiple_of(2));
        run.bands(window(middle, run.message.len() + 1, room.bands), Some(row))
    }

    fn overview(run: &Run<Self>, room: Room) -> Picture {
        run.bands(window(0, run.message.len() + 1, room.bands), None)
    }

    fn steps(
        run: Arc<Run<Self>>,
        whose: &'static str,
        steps: &mut Steps,
        progress: &Progress,
    ) -> Result<()> {
        steps::add(run, whose, steps, progress)
    }

    fn decode_tag(
        &self,
        tag: &Weight,
        length: usize,
        progress: &Progress,
    ) -> Option<Result<DecodedTag>> {
        Some(tag::decode(self, tag, length, progress))
    }

    fn conventions(&self) -> Vec<String> {
        let mut words = vec!["exact".to_owned(), "midpoint".to_owned()];
        if self.source.chain().is_some() {
            words.push("per context".to_owned());
        }
        words
    }

    fn checks(run: &Run<Self>, metrics: &Metrics) -> Vec<Check> {
        let mean_rate = theorems::check_mean_rate(&run.source, metrics);
        let mut checks = Vec::new();
        if !run.message.is_empty() || mean_rate.is_none() {
            checks.push(theorems::check_length(&run.ending));
        }
        checks.extend(mean_rate);
        checks
    }

    fn findings(run: &Run<Self>) -> Vec<Finding> {
        if run.message.is_empty() {
            let text = "none yet; the rate is that of a message, and tends to the entropy";
            return vec![Finding::fact("message", &NO_MESSAGE, text)];
        }
        let last = run.band(run.message.len());
        let decimal = |number: Number| Sentence::decimal(number, last.places + TAG_PLACES);
        let interval = sentence!(
            "[{low}, {high})",
            low = decimal(last.low.clone()),
            high = decimal(last.high.clone())
        );
        let mut findings = Vec::from(run.ending.answers().map(finding));
        findings.push(Finding::fact("interval", &INTERVAL, interval));
        findings.push(Finding::fact("tag", &TAG, decimal(run.tag())));
        findings
    }

    fn ending_details(interval: &Interval) -> Record {
        let ends = vec![
            ("low", interval.low().into()),
            ("high", interval.high().into()),
        ];
        vec![("interval", Value::Record(ends))]
    }

    fn details(run: &Run<Self>) -> Record {
        let answers = run.ending.answers();
        let codewords = answers.map(|answer| (answer.name, Value::Digits(answer.word)));
        let mut details = Self::ending_details(&run.ending);
        details.push(("codewords", Value::Record(codewords.into())));
        details
    }

    fn source_table<'a>(&'a self, source: &'a Source) -> InputTable<'a> {
        let slice = |row| self.slices.of(source.symbol_in_row(row));
        InputTable::of_source(source)
            .with_column("low", move |row| slice(row).low().into())
            .with_column("high", move |row| slice(row).high().into())
    }

    fn for_files(&self) -> Option<Box<dyn FileCoder<Symbol>>> {
        Some(Box::new(SourceRange::new(&self.source)))
    }
}

impl Arithmetic {
    fn interval(&self, message: &[Symbol], progress: &Progress) -> Result<Interval> {
        self.slices.validate_length(message.len())?;
        self.source.validate_message(message)?;
        self.slices.interval(None, message, progress)
    }
}

fn finding(answer: Answer) -> Finding {
    let bits = counted(answer.word.len(), "bit");
    let text = format!("{} ({bits})", answer.word.digit_label());
    Finding::fact(answer.name, answer.term, text)
}
