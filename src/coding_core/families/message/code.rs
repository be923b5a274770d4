//! A message code as the rest of the program sees it.

use std::sync::Arc;

use super::method::{MessageMethod, Run, symbol_at};
use super::recorders::{Silent, Trace};
use super::trace_table::TraceTable;
use crate::coding_core::base::{Number, Progress, Result, Symbol};
use crate::coding_core::explain::{
    Check, Finding, Formula, Metrics, Picture, Record, Room, Steps, Table,
};
use crate::coding_core::families::code::{Caveat, Code, Coder, DecodedTag, Decoder, Summary};
use crate::coding_core::families::coded::{Coded, Meaning, Piece};
use crate::coding_core::families::files::FileCoder;
use crate::coding_core::families::spec::{Build, CodeRequest, Family, Reads, Spec};
use crate::coding_core::source::Weight;
use crate::coding_core::source::sampling::example;

/// The usual answers for a method that codes the design's message.
pub(crate) const fn spec(build: Build) -> Spec {
    Spec {
        reads: Reads::Message,
        ..Spec::new(Family::Message, build)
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
        M::picture(self, row.filter(|&row| row < self.trace.len()), room)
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
        let run = Self::new(self.method.clone(), &self.source, &example, progress)?;
        M::steps(Arc::new(run), whose, steps, progress)
    }

    fn coder(&self) -> Option<&dyn Coder> {
        Some(self)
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
        self.method.conventions()
    }

    fn checks(&self, metrics: &Metrics) -> Vec<Check> {
        M::checks(self, metrics)
    }

    fn findings(&self) -> Vec<Finding> {
        M::findings(self)
    }

    fn rate_formula(&self) -> Option<Formula> {
        let quotient = format!("{} ÷ {}", self.digits.len(), self.message.len());
        Some(Formula::of("rate").is("bits ÷ symbols").is(quotient))
    }

    fn details(&self) -> Record {
        M::details(self)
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
        debug_assert!(length.is_some(), "the caller asks `needs_length`");
        let mut trace = Trace::new();
        let symbols = self
            .method
            .decode(digits, length.unwrap_or(0), &mut trace, progress)?;
        Ok(self.lined_up(symbols, digits.to_vec(), &trace))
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
        true
    }
}

impl<M: MessageMethod> Coder for Run<M> {
    fn encode(&self, message: &[Symbol], progress: &Progress) -> Result<Coded> {
        let mut trace = Trace::new();
        let (digits, ending) = self.method.encode(message, &mut trace, progress)?;
        Ok(Coded {
            details: M::ending_details(&ending),
            ..self.lined_up(message.to_vec(), digits, &trace)
        })
    }

    fn digits(&self, message: &[Symbol], progress: &Progress) -> Result<Vec<u8>> {
        let (digits, _) = self.method.encode(message, &mut Silent, progress)?;
        Ok(digits)
    }

    fn for_files(&self) -> Option<Box<dyn FileCoder<Symbol>>> {
        self.method.for_files()
    }
}

impl<M: MessageMethod> Run<M> {
    /// A piece for each token. The last takes the digits that are left.
    fn lined_up(&self, symbols: Vec<Symbol>, digits: Vec<u8>, trace: &Trace<M::Token>) -> Coded {
        let mut pieces = Vec::with_capacity(trace.len());
        let mut start = 0;
        for (index, event) in trace.iter().enumerate() {
            let is_last = index + 1 == trace.len();
            let end = if is_last {
                digits.len()
            } else {
                event.digits.min(digits.len())
            };
            let source_row = self.source.row(symbol_at(&symbols, event.symbols.start));
            pieces.push(Piece {
                symbols: event.symbols.clone(),
                digits: start..end,
                meaning: Meaning::Token { index, source_row },
            });
            start = end;
        }
        Coded {
            symbols,
            digits,
            pieces,
            details: Record::new(),
        }
    }
}
