//! `prefixlab check`.

use std::mem;
use std::path::{Path, PathBuf};

use hashbrown::HashMap;

use super::failure::Outcome;
use super::input::{InputArgs, is_standard_input, open_named};
use super::show;
use super::table_flags::TableFlags;
use crate::coding_core::base::text::{counted, quoted};
use crate::coding_core::base::{Error, ErrorKind, Result};
use crate::coding_core::families::OptionValue;
use crate::coding_core::families::symbol::RADIX;
use crate::coding_core::methods::Method;
use crate::design::table::{Hints, ReadAs, read_typed};
use crate::design::{Design, SourceColumn, SourceRow};
use crate::storage::Opened;

/// Judge codewords, or a list of lengths
#[derive(clap::Args)]
#[command(after_help = "Examples:
  prefixlab check 0 010 01 10
  prefixlab check 00 01 10 11 --source \"0.6 0.2 0.1 0.1\"
  prefixlab check --lengths 1 2 2 3")]
pub(crate) struct Args {
    /// A codeword for each symbol, named as in a=01 or in the source's order; or a file, or -
    #[arg(required = true, allow_negative_numbers = true)]
    words: Vec<String>,
    /// The words are lengths: is there a prefix code with them?
    #[arg(long)]
    lengths: bool,
    /// Judge against these weights: "a=0.4 b=0.6", or bare
    #[arg(long, value_name = "LIST", allow_hyphen_values = true)]
    source: Option<String>,
    /// Judge against the source of a design, table or preset
    #[arg(long, value_name = "INPUT", conflicts_with = "source")]
    design: Option<PathBuf>,
    /// Number of code digits, 2 to 36 [default: 2]
    #[arg(long, value_name = "N")]
    radix: Option<i64>,
    #[command(flatten)]
    printing: show::Printing,
    #[command(flatten)]
    table: TableFlags,
}

/// What the words on the command line are.
struct WordKind {
    method: Method,
    column: SourceColumn,
    read_as: ReadAs,
    noun: &'static str,
}

const CODEWORDS: WordKind = WordKind {
    method: Method::Custom,
    column: SourceColumn::Codeword,
    read_as: ReadAs::Code,
    noun: "codeword",
};
const LENGTHS: WordKind = WordKind {
    method: Method::Lengths,
    column: SourceColumn::Length,
    read_as: ReadAs::Lengths,
    noun: "length",
};

pub(crate) fn run(args: &Args, ascii: bool) -> Outcome {
    let kind = if args.lengths { LENGTHS } else { CODEWORDS };
    let given = read_words(&args.words, kind.read_as, &args.table)?;
    let input = InputArgs::of(args.design.clone(), args.source.clone());
    let mut opened = given;
    if input.is_given() {
        let given = mem::replace(&mut opened, input.open()?);
        let has_typed_names = args.words.iter().any(|word| is_named(word));
        fill_column(&mut opened.design, &given.design, &kind, has_typed_names)?;
        opened.notes.extend(given.notes);
        args.printing.output.protect(&given.home)?;
    }
    let options = opened.design.options_mut();
    options.method = kind.method;
    if let Some(radix) = args.radix {
        options.set(&RADIX.spec, &OptionValue::Count(radix))?;
    }
    args.printing.print(&opened, ascii)
}

/// One argument that is no word may name a file. An empty argument is the empty word.
fn read_words(arguments: &[String], read_as: ReadAs, table: &TableFlags) -> Outcome<Opened> {
    let hints = Hints {
        read_as: Some(read_as),
        ..table.hints()
    };
    if let [name] = arguments
        && !name.bytes().all(|byte| byte.is_ascii_digit())
        && (is_standard_input(Path::new(name)) || Path::new(name).is_file())
    {
        return Ok(open_named(Path::new(name), &hints)?);
    }
    let spelt = |argument: &String| {
        let ends_empty = argument.is_empty() || (argument.len() > 1 && argument.ends_with('='));
        if ends_empty {
            format!("{argument}ε")
        } else {
            argument.clone()
        }
    };
    let text = arguments.iter().map(spelt).collect::<Vec<_>>().join(" ");
    Ok(read_typed(&text, "the list", &hints)
        .map_err(Error::from)?
        .into())
}

/// Whether an argument joins a name to a word, by a sign or an arrow.
fn is_named(argument: &str) -> bool {
    argument.contains(['=', ':', '→', '>']) && !Path::new(argument).is_file()
}

/// Words with names go to their symbols, and the others in the source's order.
fn fill_column(
    design: &mut Design,
    given: &Design,
    kind: &WordKind,
    has_typed_names: bool,
) -> Result<()> {
    let noun = kind.noun;
    if design.rows.len() != given.rows.len() {
        let symbols = counted(design.rows.len(), "symbol");
        let words = counted(given.rows.len(), noun);
        let cause = format!("the source has {symbols}, but the list has {words}");
        return Err(
            Error::new(ErrorKind::Source, cause).with_mend(format!("give one {noun} per symbol"))
        );
    }
    let has_default_names = given
        .rows
        .iter()
        .zip(1..)
        .all(|(row, number)| row.symbol == format!("s{number}"));
    let are_bare = has_default_names && !has_typed_names;
    let by_name: HashMap<&str, &SourceRow> = given
        .rows
        .iter()
        .map(|row| (row.symbol.as_str(), row))
        .collect();
    for (row, in_place) in design.rows.iter_mut().zip(&given.rows) {
        let own = by_name.get(row.symbol.as_str()).copied();
        let Some(word) = (if are_bare { Some(in_place) } else { own }) else {
            let cause = format!("the list has no {noun} for {}", quoted(&row.symbol));
            return Err(Error::new(ErrorKind::Source, cause)
                .with_mend("use the names of the source, or none"));
        };
        row.set_cell(kind.column, word.cell(kind.column));
    }
    Ok(())
}
