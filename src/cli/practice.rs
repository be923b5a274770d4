//! `prefixlab practice`.

use super::console::{columns, tell};
use super::exercises::{Drawing, with_topics};
use super::explore::{self, can_draw, default_start};
use super::failure::Outcome;
use super::output::{Output, Plain};
use crate::export::Format;
use crate::export::exercises::{self, Exercises};
use crate::practice::{ProblemId, Request, fresh_seed};
use crate::storage::Home;
use crate::tui::{PracticeStart, Start};

const EXAMPLES: &str = "Examples:
  prefixlab practice
  prefixlab practice ternary --level 2
  prefixlab practice huffman-2-4711-v1";

const NEEDS_TERMINAL: &str = "Answers are marked only on a terminal.";

/// Work problems step by step in the explorer, and be marked
#[derive(clap::Args)]
#[command(after_help = with_topics(EXAMPLES))]
pub(crate) struct Args {
    /// A topic, or the id of a problem; with neither, the list of topics opens
    #[arg(value_name = "TOPIC or ID")]
    topic: Option<String>,
    #[command(flatten)]
    drawing: Drawing,
}

pub(crate) fn run(args: &Args, ascii: bool, mouse: bool) -> Outcome {
    let level = args.drawing.level.unwrap_or_default();
    let seed = args.drawing.seed;
    let practice = match args.topic.as_deref().map(Request::read).transpose()? {
        Some(Request::Problem(id)) => {
            args.drawing.validate_for_ids()?;
            PracticeStart::Problem(id)
        }
        Some(Request::Topic(topic)) => {
            let seed = seed.unwrap_or_else(fresh_seed);
            PracticeStart::Problem(ProblemId { topic, level, seed })
        }
        None => PracticeStart::List { level, seed },
    };
    if !can_draw() {
        return print(practice, ascii);
    }
    explore::open(ascii, mouse, |_| {
        Ok(Start {
            practice: Some(practice),
            ..default_start()?
        })
    })
}

fn print(practice: PracticeStart, ascii: bool) -> Outcome {
    let PracticeStart::Problem(id) = practice else {
        let topics = with_topics(NEEDS_TERMINAL);
        return Ok(Output::<Plain>::default()
            .draw(&Home::Nowhere, ascii, None, |out| writeln!(out, "{topics}"))?);
    };
    let sheet = Exercises {
        sheets: vec![vec![id]],
        seed: None,
        has_key: false,
        width: columns(),
    };
    Output::<Plain>::default().draw(&Home::Nowhere, ascii, None, |out| {
        exercises::write(&sheet, Format::Text, out)
    })?;
    tell("note", &NEEDS_TERMINAL);
    Ok(())
}
