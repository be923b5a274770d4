//! A code's table of typed values. Rows are made when they are asked for: there can be a million.

use super::value::Value;
use crate::coding_core::base::Symbol;

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// The place of a token in the message, from 1.
    Position,
    /// The symbol before, for a Markov source.
    Context,
    /// The source symbols that the row stands for.
    Input,
    Probability,
    /// log2(1/p).
    Information,
    Codeword,
    Length,
    /// What a token of a trace is sent as.
    Bits,
    /// One of the method's own columns, counted from 0.
    Own(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Column {
    pub role: Role,
    pub title: &'static str,
}

/// A symbol of the source, and in a Markov source the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct InContext {
    pub symbol: Symbol,
    pub context: Option<Symbol>,
}

/// Every table has at least one row.
pub(crate) trait Table {
    fn columns(&self) -> Vec<Column>;

    fn len(&self) -> usize;

    fn value(&self, row: usize, role: Role) -> Value;

    /// The symbol that a row starts with.
    fn first_symbol(&self, row: usize) -> InContext;

    /// A row that starts with this symbol.
    fn row_of(&self, first: InContext) -> Option<usize>;

    /// What orders the rows by a column of numbers or codewords, without spelling them.
    fn sort_key(&self, row: usize, role: Role) -> u64;
}

impl Column {
    pub(crate) const POSITION: Self = Self::new(Role::Position, "#");
    pub(crate) const CONTEXT: Self = Self::new(Role::Context, "after");
    pub(crate) const PROBABILITY: Self = Self::new(Role::Probability, "p");
    pub(crate) const INFORMATION: Self = Self::new(Role::Information, "info");
    pub(crate) const CODEWORD: Self = Self::new(Role::Codeword, "codeword");
    pub(crate) const BITS: Self = Self::new(Role::Bits, "bits");
    pub(crate) const LENGTH: Self = Self::new(Role::Length, "length");

    pub(crate) const fn new(role: Role, title: &'static str) -> Self {
        Self { role, title }
    }

    /// The method's own columns, numbered in this order.
    pub(crate) fn own(
        titles: impl IntoIterator<Item = &'static str>,
    ) -> impl Iterator<Item = Self> {
        (0..)
            .zip(titles)
            .map(|(index, title)| Self::new(Role::Own(index), title))
    }
}

/// A sort key that rises with the information. It only arranges rows, so a float may decide.
pub(crate) fn information_key(bits: f64) -> u64 {
    bits.max(0.0).to_bits()
}
