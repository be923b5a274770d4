//! `prefixlab decode`.

use serde_json::Value;

use super::code_flags::no_effect;
use super::console::warn;
use super::failure::Outcome;
use super::input::{InputArgs, analyze, read_standard_input};
use super::output::{Output, Plain};
use super::{integers, progress_bar};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Signs, Symbol};
use crate::coding_core::families::{Coded, Piece};
use crate::design::decode::BYTE_ORDER_MARK;
use crate::export::Format;
use crate::export::json::Object;
use crate::storage::Home;

const INTEGER_RADIX: u32 = 2;

/// Turn digits back into a message, or into whole numbers
#[derive(clap::Args)]
#[command(after_help = "Examples:
  prefixlab decode abracadabra --digits 10000011
  prefixlab decode arithmetic-badcab --digits 1000010001010 --length 6
  prefixlab decode --source \"A=.5 B=.3 C=.2\" --method arithmetic --tag 0.6321 --length 4
    prefixlab decode lz77-overlap --tokens \"(0,0,d) (7,4,r)\"
  prefixlab decode --integers --digits 0101001 --order 5")]
pub(crate) struct Args {
    /// The digits, or - to read them from standard input; white space is skipped
    #[arg(long, allow_hyphen_values = true, required_unless_present_any = ["tag", "tokens"])]
    digits: Option<String>,
    /// Tokens as a book prints them, or -, for lz77, lzss, lz78, lzw, mtf and bwt
    #[arg(long, allow_hyphen_values = true)]
    #[arg(conflicts_with_all = ["digits", "tag", "integers"])]
    tokens: Option<String>,
    /// A number in [0, 1) in place of the digits, for arithmetic coding
    #[arg(long, value_name = "NUMBER", requires = "length")]
    #[arg(conflicts_with_all = ["digits", "integers"])]
    tag: Option<String>,
    /// The message's length in symbols. It cuts off padding; arithmetic codes, ANS and bwt need it
    #[arg(long, value_name = "N")]
    length: Option<usize>,
    /// Read whole numbers, under Golomb's --order or --method universal
    #[arg(long, conflicts_with_all = ["origin", "length"])]
    integers: bool,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: Output<Plain>,
}

impl Args {
    fn digits(&self, signs: Signs) -> Outcome<Vec<u8>> {
        let digits = signs.read(&typed_or_piped(self.digits.as_deref().unwrap_or_default())?);
        Ok(digits.map_err(|error| error.at("--digits"))?)
    }
}

fn typed_or_piped(typed: &str) -> Outcome<String> {
    let text = match typed {
        "-" => String::from_utf8_lossy(&read_standard_input()?).into_owned(),
        _ => typed.to_owned(),
    };
    Ok(text.trim_start_matches(BYTE_ORDER_MARK).to_owned())
}

pub(crate) fn run(args: &Args, flags: &[&str]) -> Outcome {
    if args.integers {
        decode_integers(args, flags)
    } else {
        decode_message(args)
    }
}

fn decode_integers(args: &Args, flags: &[&str]) -> Outcome {
    let code = integers::code(&args.input, flags)?;
    let numbers = code.decode(&args.digits(Signs::plain(INTEGER_RADIX))?)?;
    let names: Vec<String> = numbers.iter().map(u64::to_string).collect();
    args.output.write(&Home::Nowhere, |out| {
        if args.output.format() != Format::Json {
            return writeln!(out, "{}", names.join(" "));
        }
        Object::new(out)
            .field("symbols", names)?
            .field("integers", numbers)?
            .end()
    })?;
    Ok(())
}

fn decode_message(args: &Args) -> Outcome {
    let mut opened = args.input.open()?;
    opened.design.message = Default::default();
    if args.input.message.is_some() {
        warn(&[no_effect("message", "decode")]);
    }
    let analysis = analyze(&opened)?;
    let message = match args.tag.as_ref().zip(args.length) {
        Some((tag, length)) => {
            progress_bar::shown("decoding", |progress| {
                analysis.decode_tag(tag, length, progress)
            })?
            .symbols
        }
        None => from_digits(args, &analysis)?,
    };
    let alphabet = &analysis.source.alphabet;
    let symbols = message.iter().copied();
    args.output.write(&opened.home, |out| {
        if args.output.format() != Format::Json {
            return writeln!(out, "{}", alphabet.write_typeable(&message));
        }
        let names: Value = symbols.map(|symbol| alphabet.name(symbol)).collect();
        Object::new(out).field("symbols", names)?.end()
    })?;
    Ok(())
}

fn from_digits(args: &Args, analysis: &Analysis) -> Outcome<Vec<Symbol>> {
    let (digits, length) = match &args.tokens {
        Some(tokens) => {
            let typed = analysis.read_tokens(&typed_or_piped(tokens)?)?;
            (typed.digits, args.length.max(Some(typed.length)))
        }
        None => (args.digits(analysis.signs())?, args.length),
    };
    let mut coded = progress_bar::shown("decoding", |progress| {
        analysis.decode_strictly(&digits, length, progress)
    })?;
    if let Some(length) = args.length {
        warn_of_unread(&coded, length);
        coded.truncate(length);
    }
    Ok(coded.symbols)
}

/// Padding in the last codeword is usual, but whole codewords past `length` are not.
fn warn_of_unread(coded: &Coded, length: usize) {
    let is_unread = |piece: &&Piece| piece.symbols.start >= length && !piece.symbols.is_empty();
    let unread = coded.pieces.iter().filter(is_unread).count();
    if unread > 0 {
        let codewords = counted(unread, "codeword");
        warn(&[format!("--length {length} leaves {codewords} unread")]);
    }
}
