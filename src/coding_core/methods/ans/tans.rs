//! tANS: the state stays between T and 2T − 1 by shedding its low bits, so a table can hold the
//! whole coder.
//!
//! J. Duda, "Asymmetric Numeral Systems", arXiv:0902.0271, 2009.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('A', 3), ('B', 3), ('C', 2)])?;
//! let code = Analysis::new(&source, &Options::default().with_method(Method::Tans))?;
//! // The last state 11, and then the bits of B, C and A.
//! assert_eq!(code.encode("ACB")?, "101110010");
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

use std::sync::Arc;

use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Number, Progress, Result, Symbol, bits_for};
use crate::coding_core::explain::{Column, Picture, Record, Room, Steps, Value, only};
use crate::coding_core::families::message::{
    self, Frequencies, MessageMethod, Run, Transcript, bad_token,
};
use crate::coding_core::families::{Code, CodeRequest, Spec};
use crate::coding_core::source::Source;

const LAST_STATE: &str = "the state";
const SHED: &str = "symbols";
const MOST_STATES: u64 = 1 << 16;

pub(crate) static SPEC: Spec = Spec {
    name: "tans",
    title: "tANS",
    summary: "ANS in a table of states, as in Zstandard",
    task: "Code a message from it by tANS",
    picture: "States",
    validate: |source, _| frequencies(source).map(drop),
    ..message::by_weights(build)
};

fn frequencies(source: &Source) -> Result<Frequencies> {
    Frequencies::of(source, SPEC.name, MOST_STATES)
}

fn build(request: &CodeRequest) -> Result<Arc<dyn Code>> {
    let frequencies = frequencies(request.source)?;
    let method = Tans {
        source: request.source.clone(),
        total: frequencies.total() as usize,
        frequencies,
    };
    message::build(method, request)
}

struct Tans {
    source: Source,
    frequencies: Frequencies,
    total: usize,
}

/// The states on either side of a symbol.
#[derive(Clone, Copy)]
struct Hop {
    before: usize,
    /// The low bits that are cut off `before`.
    shed: usize,
    after: usize,
}

impl Hop {
    /// What is left of the state, from f to 2f − 1.
    fn kept(self) -> usize {
        self.before >> self.shed
    }
}

impl Tans {
    fn state_width(&self) -> usize {
        bits_for(2 * self.total)
    }

    /// A symbol's c and f.
    fn share(&self, symbol: Symbol) -> (usize, usize) {
        let share = self.frequencies.share(symbol);
        (share.start as usize, share.size as usize)
    }

    fn hop(&self, before: usize, symbol: Symbol) -> Hop {
        let (start, size) = self.share(symbol);
        let shed = (before / size).ilog2() as usize;
        let after = self.total + start + (before >> shed) - size;
        Hop {
            before,
            shed,
            after,
        }
    }

    /// The symbol that leads to a state, and what was kept of the state before.
    fn origin(&self, state: usize) -> (Symbol, usize) {
        let symbol = self.frequencies.owner((state - self.total) as u64);
        let (start, size) = self.share(symbol);
        (symbol, state - self.total - start + size)
    }

    /// The tokens come last first, and their symbols are not yet in place.
    fn read(&self, length: usize, wire: &mut Transcript<Hop>) -> Result<()> {
        let mut state = wire.take(LAST_STATE, self.state_width())?;
        if !(self.total..2 * self.total).contains(&state) {
            let mend = format!(
                "start with one from {} to {}",
                self.total,
                2 * self.total - 1
            );
            return Err(bad_token(format!("there is no state {state}"), mend));
        }
        wire.end_header();
        for _ in 0..length {
            let after = state;
            let (symbol, kept) = self.origin(after);
            let mut shed = 0;
            state = kept;
            while state < self.total {
                state = 2 * state + wire.unread().get(shed).map_or(0, |&bit| usize::from(bit));
                shed += 1;
            }
            wire.take_digits(SHED, shed)?;
            wire.append(symbol)?;
            wire.end_decoded(Hop {
                before: state,
                shed,
                after,
            });
        }
        wire.expect_end()?;
        if state != self.total {
            let cause = format!(
                "the state ends at {state}, and not at {} where it began",
                self.total
            );
            return Err(
                bad_token(cause, "check the bits and the length").at("after the last token")
            );
        }
        Ok(())
    }

    fn table(&self, lit: Option<usize>, room: Room) -> Picture {
        let lit = only(lit.map(|state| state - self.total));
        room.table(&["state", "symbol", "from x"], self.total, lit, |slot| {
            let (symbol, kept) = self.origin(self.total + slot);
            let name = self.source.alphabet.label(symbol);
            vec![
                Number::int(self.total + slot).into(),
                name.into(),
                Number::int(kept).into(),
            ]
        })
    }
}

/// Puts tokens that were written or read last first in the order of the message.
fn turn_round(transcript: &mut Transcript<Hop>) {
    transcript.trace.reverse();
    for (position, event) in transcript.trace.iter_mut().enumerate() {
        event.symbols = position..position + 1;
    }
}

impl MessageMethod for Tans {
    type Token = Hop;
    type Ending = ();

    const LEGEND: &str = "x is what the cut leaves";

    fn columns(&self) -> Vec<Column> {
        Column::own(["x", "state"]).collect()
    }

    fn encode(&self, out: &mut Transcript<Hop>, _: &Progress) -> Result<()> {
        self.source.validate_message(&out.message)?;
        let mut state = self.total;
        let mut hops = Vec::with_capacity(out.message.len());
        for &symbol in &out.message {
            let hop = self.hop(state, symbol);
            state = hop.after;
            hops.push(hop);
        }
        out.put(LAST_STATE, state, self.state_width());
        out.end_header();
        for hop in hops.into_iter().rev() {
            out.put(SHED, hop.before, hop.shed);
            out.end_token(hop, 0..0);
        }
        turn_round(out);
        Ok(())
    }

    fn decode(
        &self,
        wire: &mut Transcript<Hop>,
        length: Option<usize>,
        _: &Progress,
    ) -> Result<()> {
        let read = self.read(length.unwrap_or(0), wire);
        wire.message.reverse();
        turn_round(wire);
        read
    }

    fn needs_length(&self) -> bool {
        true
    }

    fn cell(run: &Run<Self>, row: usize, column: usize) -> Value {
        let hop = *run.token(row);
        if column == 0 { hop.kept() } else { hop.after }.into()
    }

    fn record(run: &Run<Self>, row: usize) -> Record {
        vec![
            ("symbol", Value::Symbol(run.message[row])),
            ("state", Value::Sentence(run.token(row).after.into())),
            ("digits", Value::Digits(run.word_of(row))),
        ]
    }

    fn picture(run: &Run<Self>, row: usize, room: Room) -> Picture {
        run.method.table(Some(run.token(row).after), room)
    }

    fn overview(run: &Run<Self>, room: Room) -> Picture {
        run.method.table(None, room)
    }

    fn tell(run: &Run<Self>, row: usize) -> String {
        let hop = *run.token(row);
        let (start, size) = run.method.share(run.message[row]);
        let cut = match hop.shed {
            0 => format!("{} is already", hop.before),
            _ => format!(
                "cut {} off {}, which leaves {}",
                run.bits_of(row),
                hop.before,
                hop.kept()
            ),
        };
        format!(
            "{} needs x below {}: {cut}. The new state is {} + {start} + {} − {size} = {}.",
            run.text_of(row),
            2 * size,
            run.method.total,
            hop.kept(),
            hop.after
        )
    }

    fn steps(run: Arc<Run<Self>>, _: &'static str, steps: &mut Steps, _: &Progress) -> Result<()> {
        let total = run.method.total;
        steps.add(&run, run.method.frequencies.introduction(), |run, room| {
            vec![run.method.frequencies.table(&run.source, room)]
        });
        let rule = format!(
            "The states run from {total} to {}, and x starts at {total}. Before a symbol, cut low \
             bits off x until it is below 2f. The new state is T + c + x − f.",
            2 * total - 1
        );
        steps.add(&run, rule, |run, room| vec![run.method.table(None, room)]);
        steps.tell(format!(
            "The decoder will run backwards. So the last state is sent first, in {}, and then the \
             bits that were cut off, last symbol first.",
            counted(run.method.state_width(), "bit")
        ));
        run.add_encoding(steps);
        Ok(())
    }

    fn tell_decoding(run: &Run<Self>, row: usize) -> String {
        let hop = *run.token(row);
        let filling = match hop.shed {
            0 => "That is a state already".to_owned(),
            _ => format!(
                "Append {} to reach the state {}",
                run.bits_of(row),
                hop.before
            ),
        };
        format!(
            "State {} gives {}, and came from x = {}. {filling}.",
            hop.after,
            run.text_of(row),
            hop.kept()
        )
    }

    fn decoder_steps(run: Arc<Run<Self>>, steps: &mut Steps) {
        steps.tell(format!(
            "The first bits are the state {}. The table gives its symbol and its x. Bits are \
             appended to x until it is a state again. The symbols come out last first.",
            run.token(run.trace.len() - 1).after
        ));
        run.add_decoding(steps, Run::backwards);
    }

    fn conventions(&self) -> Vec<String> {
        vec![counted(self.total, "state")]
    }
}
