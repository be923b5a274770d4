//! What a code offers, and what the codes of each family share.

mod code;
mod coded;
pub(crate) mod files;
mod input_table;
mod inputs;
mod integers;
pub(crate) mod message;
pub(crate) mod message_steps;
mod options;
pub(crate) mod parsing;
mod sampling;
mod spec;
mod sweep;
pub(crate) mod symbol;
pub(crate) mod theorems;
mod verdict;

pub(crate) use code::{
    Caveat, Code, Coder, Codewords, DecodedTag, Decoder, LongRun, Summary, Typed,
};
pub(crate) use coded::{Coded, Meaning, Piece};
pub(crate) use input_table::InputTable;
pub(crate) use inputs::Inputs;
pub(crate) use integers::{IntegerCode, UNARY};
pub(crate) use options::{Choice, Key, OptionKind, OptionSpec, OptionType, OptionValue, Settings};
pub(crate) use sampling::Tally;
pub(crate) use spec::{CodeRequest, Family, FirstChart, Reads, Spec, Takes};
pub(crate) use sweep::{SWEEP_ROWS, Sweep, SweepRequest};

pub use integers::Unary;
pub use message::Lettering;
pub use verdict::{Class, Verdict, Witness};
