//! Variable-to-fixed codes: a message is parsed into the words of a dictionary, and each word is
//! sent as its number.
//!
//! A method builds a `Dictionary` and implements `ParsingMethod`. The table, the tree, the common
//! theorems and the coder are shared.

mod code;
mod coder;
mod dictionary;
mod terms;

use super::options::{Key, OptionKind, OptionSpec};

pub(crate) use code::{ParseCode, ParsingMethod};
pub(crate) use dictionary::Dictionary;
pub(crate) use terms::TERMS;

pub(crate) static WORDS: Key<Option<Vec<String>>> = Key {
    spec: OptionSpec {
        name: "words",
        help: "The dictionary, in the order of its numbering",
        kind: OptionKind::List,
    },
    default: None,
};
