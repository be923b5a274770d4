//! `prefixlab encode`.

use super::failure::{Outcome, bad_usage};
use super::input::{InputArgs, analyze};
use super::output::{Output, Plain};
use super::{integers, progress_bar};
use crate::coding_core::base::{Alphabet, Word, digit_string};
use crate::export::Format;
use crate::export::json::{self, Object};
use crate::storage::Home;

/// Turn a message, or whole numbers, into digits
#[derive(clap::Args)]
#[command(after_help = "Examples:
  prefixlab encode abracadabra --message abba
  prefixlab encode --integers \"2 6 9\" --order 5
  prefixlab encode --integers \"1 4 100\" --method universal --family omega")]
pub(crate) struct Args {
    /// Code these whole numbers, under Golomb's --order or --method universal
    #[arg(
        long,
        value_name = "LIST",
        allow_hyphen_values = true,
        conflicts_with_all = ["origin", "message"]
    )]
    integers: Option<String>,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: Output<Plain>,
}

pub(crate) fn run(args: &Args, flags: &[&str]) -> Outcome {
    match &args.integers {
        Some(list) => encode_integers(args, list, flags),
        None => encode_message(args),
    }
}

fn encode_integers(args: &Args, list: &str, flags: &[&str]) -> Outcome {
    let code = integers::code(&args.input, flags)?;
    let numbers = integers::parse(list)?;
    let codewords = code.encode(&numbers)?;
    let codewords: Vec<String> = codewords.iter().map(Word::digits).collect();
    let digits = codewords.concat();
    args.output.write(&Home::Nowhere, |out| {
        if args.output.format() != Format::Json {
            writeln!(out, "{digits}")?;
            // A program that reads the digits gets nothing else.
            if args.output.is_for_terminal() {
                writeln!(out, "\n{}", integers::working(code.as_ref(), &numbers))?;
            }
            return Ok(());
        }
        let mut object = Object::new(out)
            .field("digits", digits)?
            .field("codewords", codewords)?;
        for (name, value) in code.details(&numbers) {
            object = object.field(name, json::typed(&value, &Alphabet::default()))?;
        }
        object.end()
    })?;
    Ok(())
}

fn encode_message(args: &Args) -> Outcome {
    let mut opened = args.input.open()?;
    // Taken out of the design, so that a message that does not fit is an error here and not a
    // warning.
    let text = std::mem::take(&mut opened.design.message);
    if text.is_empty() && args.input.message.is_none() {
        return Err(bad_usage(
            "this design has no message; give one with --message",
        ));
    }
    let analysis = analyze(&opened)?;
    let alphabet = &analysis.source.alphabet;
    let message = alphabet
        .read(&text)
        .map_err(|error| error.at("the message"))?;
    let coder = analysis.coder()?;
    let coded = progress_bar::shown("encoding", |progress| coder.encode(&message, progress))?;
    let digits = digit_string(&coded.digits);
    args.output.write(&opened.home, |out| {
        if args.output.format() != Format::Json {
            return writeln!(out, "{digits}");
        }
        let mut object = Object::new(out)
            .field("digits", digits)?
            .field("length", message.len())?;
        for (name, value) in &coded.details {
            object = object.field(name, json::typed(value, alphabet))?;
        }
        object.end()
    })?;
    Ok(())
}
