//! Move-to-front: a symbol is sent as its place in a list, and then moves to the front of it.
//!
//! B. Ya. Ryabko, "Data Compression by Means of a 'Book Stack'", 1980; J. L. Bentley, D. D.
//! Sleator, R. E. Tarjan and V. K. Wei, "A Locally Adaptive Data Compression Scheme", 1986.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 1), ('b', 1)])?;
//! let code = Analysis::new(&source, &Options::default().with_method(Method::Mtf))?;
//! // The ranks 1, 0 and 0.
//! assert_eq!(code.encode("bbb")?, "01011");
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

mod list;

use std::sync::Arc;

use crate::coding_core::base::{Progress, Result};
use crate::coding_core::explain::{Column, Picture, Record, Room, Steps, Value};
use crate::coding_core::families::Spec;
use crate::coding_core::families::message::{self, Letters, MessageMethod, Run, Transcript, typed};

pub(super) use list::{List, RULE, list_picture, put_rank, take_rank};

pub(crate) static SPEC: Spec = Spec {
    name: "mtf",
    title: "Move-to-front",
    summary: "Sends a place in a list, where recent symbols come first",
    task: "Code a message by move-to-front",
    picture: "List",
    ..message::by_alphabet(|request| {
        message::build(
            MoveToFront(Letters::new(request.source, request.settings)?),
            request,
        )
    })
};

struct MoveToFront(Letters);

impl MoveToFront {
    fn expand(&self, rank: usize, list: &mut List, wire: &mut Transcript<usize>) -> Result<()> {
        wire.append(self.0.symbol(list.take_at(rank)?)?)?;
        wire.end_decoded(rank);
        Ok(())
    }
}

impl MessageMethod for MoveToFront {
    /// The rank.
    type Token = usize;
    type Ending = ();

    const LEGEND: &str = "before the move";
    const TYPED_TOKENS: Option<&str> = Some("1 1 0 2");

    fn columns(&self) -> Vec<Column> {
        Column::own(["rank"]).collect()
    }

    fn encode(&self, out: &mut Transcript<usize>, progress: &Progress) -> Result<()> {
        let length = out.message.len();
        let mut list = List::new(self.0.len(), length);
        for position in 0..length {
            progress.tick(position, length)?;
            let rank = list.take(self.0.letter(out.message[position]));
            put_rank(rank, out);
            out.end_token(rank, position..position + 1);
        }
        Ok(())
    }

    fn decode(&self, wire: &mut Transcript<usize>, _: Option<usize>, _: &Progress) -> Result<()> {
        let mut list = List::new(self.0.len(), wire.digits.len());
        while wire.goes_on(None) {
            let rank = take_rank(wire)?;
            self.expand(rank, &mut list, wire)?;
        }
        Ok(())
    }

    fn read_tokens(&self, text: &str, out: &mut Transcript<usize>) -> Result<()> {
        let mut list = List::new(self.0.len(), text.len());
        typed::each_number(text, |rank| {
            put_rank(rank, out);
            self.expand(rank, &mut list, out)
        })
    }

    fn needs_length(&self) -> bool {
        false
    }

    fn cell(run: &Run<Self>, row: usize, _: usize) -> Value {
        (*run.token(row)).into()
    }

    fn record(run: &Run<Self>, row: usize) -> Record {
        vec![
            ("symbol", Value::Symbol(run.message[row])),
            ("rank", (*run.token(row)).into()),
        ]
    }

    fn picture(run: &Run<Self>, row: usize, room: Room) -> Picture {
        list_picture(&run.method.0, &run.message[..row], *run.token(row), room)
    }

    fn tell(run: &Run<Self>, row: usize) -> String {
        let (symbol, rank, bits) = (run.text_of(row), *run.token(row), run.bits_of(row));
        let motion = if rank == 0 {
            "It stays at the front"
        } else {
            "Move it to the front"
        };
        format!(
            "{symbol} is at place {rank}. Send the gamma word of {}: {bits}. {motion}.",
            rank + 1
        )
    }

    fn steps(run: Arc<Run<Self>>, _: &'static str, steps: &mut Steps, _: &Progress) -> Result<()> {
        steps.tell(format!(
            "{} That is the list at the start.",
            run.method.0.introduction(0)
        ));
        steps.tell(RULE);
        run.add_encoding(steps);
        Ok(())
    }

    fn decoder_steps(run: Arc<Run<Self>>, steps: &mut Steps) {
        steps.tell("The decoder starts with the same list, and makes the same moves.");
        run.add_decoding(steps, Run::forwards);
    }

    fn tell_decoding(run: &Run<Self>, row: usize) -> String {
        let (symbol, rank, bits) = (run.text_of(row), *run.token(row), run.bits_of(row));
        format!(
            "{bits} is {}, so the place is {rank}. There stands {symbol}.",
            rank + 1
        )
    }

    fn conventions(&self) -> Vec<String> {
        vec!["gamma ranks".to_owned()]
    }

    fn letters(&self) -> Option<&Letters> {
        Some(&self.0)
    }
}
