//! What the methods that code a whole message share. Such a method keeps its own loops, which fill
//! in a transcript: the message, its bits, and a token for each turn.

mod code;
mod costs;
mod frequencies;
mod letters;
mod lining_up;
mod method;
mod steps;
mod trace_table;
mod transcript;
pub(crate) mod typed;

pub(crate) use code::{build, by_alphabet, by_weights, spec};
pub(crate) use costs::TERMS;
pub(crate) use frequencies::{Frequencies, Share};
pub use letters::Lettering;
pub(crate) use letters::{ALPHABET, LITERALS, Letters, by_code_point};
pub(crate) use method::{MessageMethod, Run, symbol_at};
pub(crate) use transcript::{Event, Transcript, bad_token, cut_off, validate_length};
