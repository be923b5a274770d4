//! A message code as the rest of the program sees it.

use std::ops::Range;
use std::sync::Arc;

use super::costs;
use super::letters::{ALPHABET, Letters};
use super::lining_up::lined_up;
use super::method::{MessageMethod, Run};
use super::trace_table::TraceTable;
use super::transcript::{Transcript, validate_length};
use crate::coding_core::base::{Number, Progress, Result, Symbol};
use crate::coding_core::explain::{
    Check, Finding, Formula, Metrics, Part, Picture, Record, Room, Steps, Table,
};
use crate::coding_core::families::code::{
    Caveat, Code, Coder, DecodedTag, Decoder, LongRun, Summary, Trace, Typed,
};
use crate::coding_core::families::coded::Coded;
use crate::coding_core::families::files::FileCoder;
use crate::coding_core::families::options::OptionSpec;
use crate::coding_core::families::spec::{
    Build, CodeRequest, Family, FirstChart, Reads, Spec, Takes,
};
use crate::coding_core::source::Weight;
use crate::coding_core::source::sampling::example;

static OF_ALPHABET: [&OptionSpec; 1] = [&ALPHABET.spec];

/// The usual answers for a method that codes the design's message.
pub(crate) const fn spec(build: Build) -> Spec {
    Spec {
        reads: Reads::Message,
        first_chart: FirstChart::Messages,
        ..Spec::new(Family::Message, build)
    }
}

/// Those for one that works from whole frequencies.
pub(crate) const fn by_weights(build: Build) -> Spec {
    Spec {
        draws_message: true,
        ..spec(build)
    }
}

/// Those for one that ignores the weights.
pub(crate) const fn by_alphabet(build: Build) -> Spec {
    Spec {
        options: &OF_ALPHABET,
        takes: Takes::Any,
        covers_impossible_symbols: true,
        validate: |source, settings| Letters::count(source, settings).map(drop),
        ..by_weights(build)
    }
}

pub(crate) fn build(method: impl MessageMethod, request: &CodeRequest) -> Result<Arc<dyn Code>> {
    let run = Run::new(
        Arc::new(method),
        request.source,
        request.message,
        request.progress,
    )?;
    Ok(Arc::new(run))
}

impl<M: MessageMethod> Code for Run<M> {
    fn table(&self) -> Box<dyn Table + '_> {
        if self.trace.is_empty() {
            Box::new(self.method.source_table(&self.source))
        } else {
            Box::new(TraceTable(self))
        }
    }

    fn summary(&self) -> &dyn Summary {
        self
    }

    fn picture(&self, row: Option<usize>, room: Room) -> Picture {
        match row.filter(|&row| row < self.trace.len()) {
            Some(row) => M::picture(self, row, room),
            None => M::overview(self, room),
        }
    }

    fn steps(
        self: Arc<Self>,
        message: &[Symbol],
        steps: &mut Steps,
        progress: &Progress,
    ) -> Result<()> {
        let (example, whose) = example(&self.source, message);
        if example == self.message {
            return M::steps(self, whose, steps, progress);
        }
        M::steps(
            Arc::new(self.on(&example, progress)?),
            whose,
            steps,
            progress,
        )
    }

    fn message_steps(self: Arc<Self>, _: &[Symbol], steps: &mut Steps, _: &Progress) -> Result<()> {
        if !self.message.is_empty() {
            steps.begin(Part::Decoding);
            M::decoder_steps(self, steps);
        }
        Ok(())
    }

    fn coder(&self) -> Option<&dyn Coder> {
        Some(self)
    }

    fn trace(&self) -> Option<&dyn Trace> {
        Some(self)
    }
}

impl<M: MessageMethod> Trace for Run<M> {
    fn token_count(&self) -> usize {
        self.trace.len()
    }

    fn symbols(&self, row: Option<usize>) -> (&[Symbol], Range<usize>) {
        let event = row.and_then(|row| self.trace.get(row));
        (
            &self.message,
            event.map_or(0..0, |event| event.symbols.clone()),
        )
    }

    fn bits(&self, row: Option<usize>) -> (&[u8], Range<usize>) {
        let event = row.and_then(|row| self.trace.get(row));
        (
            &self.digits,
            event.map_or(0..0, |event| event.digits.clone()),
        )
    }

    fn record(&self, row: usize) -> Record {
        M::record(self, row)
    }

    fn tell(&self, row: usize) -> String {
        if self.is_received {
            M::tell_decoding(self, row)
        } else {
            M::tell(self, row)
        }
    }

    fn legend(&self) -> &'static str {
        M::LEGEND
    }

    fn long_run(&self) -> LongRun {
        M::LONG_RUN
    }

    fn replay(&self, digits: &[u8], length: usize, progress: &Progress) -> Result<Arc<dyn Code>> {
        let (transcript, _) = self.read(digits, Some(length), progress)?;
        let encoded = self.on(&transcript.message, progress)?;
        Ok(Arc::new(Self {
            transcript,
            is_received: true,
            ..encoded
        }))
    }

    fn token_example(&self) -> Option<&'static str> {
        M::TYPED_TOKENS
    }

    fn read_tokens(&self, text: &str) -> Result<Typed> {
        let mut out = Transcript::of_message(&[]);
        self.method.read_tokens(text, &mut out)?;
        Ok(Typed {
            length: out.message.len(),
            digits: out.digits,
        })
    }
}

impl<M: MessageMethod> Summary for Run<M> {
    fn metrics(&self) -> Metrics {
        let rate = Number::int(self.digits.len()).over(&Number::int(self.message.len()));
        Metrics {
            rate,
            ..Metrics::default()
        }
    }

    fn conventions(&self) -> Vec<String> {
        let mut words = self.method.conventions();
        words.extend(self.method.letters().and_then(Letters::convention));
        words
    }

    fn checks(&self, metrics: &Metrics) -> Vec<Check> {
        let own = M::checks(self, metrics);
        if own.is_empty() {
            vec![costs::check_round_trip(self)]
        } else {
            own
        }
    }

    fn findings(&self) -> Vec<Finding> {
        let mut findings = costs::findings(self);
        findings.extend(M::findings(self));
        findings
    }

    fn rate_formula(&self) -> Option<Formula> {
        let quotient = format!("{} ÷ {}", self.digits.len(), self.message.len());
        Some(Formula::of("rate").is("bits ÷ symbols").is(quotient))
    }

    fn details(&self) -> Record {
        M::details(self)
    }

    fn value_in_effect(&self, option: &OptionSpec) -> Option<usize> {
        M::value_in_effect(self, option)
    }

    fn alphabet_size(&self) -> Option<usize> {
        self.method.letters().map(Letters::len)
    }

    fn caveat(&self) -> Option<Caveat> {
        Some(if self.message.is_empty() {
            Caveat::Limit
        } else {
            Caveat::OfMessage
        })
    }
}

impl<M: MessageMethod> Decoder for Run<M> {
    fn decode(&self, digits: &[u8], length: Option<usize>, progress: &Progress) -> Result<Coded> {
        let (transcript, fault) = self.read(digits, length, progress)?;
        Ok(lined_up(&transcript, M::HAS_BORDERS, fault))
    }

    fn decode_tag(
        &self,
        tag: &Weight,
        length: usize,
        progress: &Progress,
    ) -> Option<Result<DecodedTag>> {
        self.method.decode_tag(tag, length, progress)
    }

    fn needs_length(&self) -> bool {
        self.method.needs_length()
    }
}

impl<M: MessageMethod> Coder for Run<M> {
    fn encode(&self, message: &[Symbol], progress: &Progress) -> Result<Coded> {
        let run = self.on(message, progress)?;
        Ok(Coded {
            details: M::ending_details(&run.ending),
            ..lined_up(&run, M::HAS_BORDERS, None)
        })
    }

    fn digits(&self, message: &[Symbol], progress: &Progress) -> Result<Vec<u8>> {
        validate_length(message.len())?;
        self.method.digits(message, progress)
    }

    fn for_files(&self) -> Option<Box<dyn FileCoder<Symbol>>> {
        self.method.for_files()
    }
}
