//! What a table leaves open, and the user's answers.

use crate::coding_core::base::Error;

/// The user's answers to what a file leaves open.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Hints {
    pub decimal: Option<Decimal>,
    pub delimiter: Option<Delimiter>,
    /// By heading, or by number from 1.
    pub symbol_column: Option<String>,
    pub weight_column: Option<String>,
    pub codeword_column: Option<String>,
    pub encoding: Option<String>,
    /// Of a workbook: by name, or by number from 1.
    pub sheet: Option<String>,
    pub read_as: Option<ReadAs>,
    /// No row is dropped as a title or a total.
    pub keeps_rows: bool,
    /// The user has named a method, so a table need not suggest one.
    pub has_method: bool,
    /// Where several readings fit, refuse with the choices in place of taking the usual one.
    pub asks: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ReadAs {
    Weights,
    Code,
    Lengths,
    Matrix,
}

impl Hints {
    /// Whether the values are known to be codewords or their lengths.
    pub(crate) fn wants_words(&self) -> bool {
        matches!(self.read_as, Some(ReadAs::Code | ReadAs::Lengths))
    }

    pub(crate) fn names_a_column(&self) -> bool {
        self.symbol_column.is_some() || self.weight_column.is_some()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Decimal {
    Point,
    Comma,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Delimiter {
    Tab,
    Semicolon,
    Bar,
    /// A colon or an equals sign
    Colon,
    Comma,
    Space,
    /// One column only
    None,
}

/// Why a file did not open; for an ambiguous one, also each way to read it.
#[derive(Clone, Debug)]
pub(crate) struct Refusal {
    pub error: Error,
    pub choices: Vec<(String, Hints)>,
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self {
            error,
            choices: Vec::new(),
        }
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        refusal.error
    }
}
