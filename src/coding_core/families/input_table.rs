//! The table with a row for each input: its probability, then its codeword or the method's own
//! columns.

use super::code::Codewords;
use super::inputs::Inputs;
use crate::coding_core::explain::{Column, InContext, Role, Table, Value, information_key};
use crate::coding_core::source::Source;

type OwnColumn<'a> = (&'static str, Box<dyn Fn(usize) -> Value + 'a>);

pub(crate) struct InputTable<'a> {
    source: &'a Source,
    inputs: &'a dyn Inputs,
    /// What an input is called.
    noun: &'static str,
    codewords: Option<&'a dyn Codewords>,
    own: Vec<OwnColumn<'a>>,
}

impl<'a> InputTable<'a> {
    pub(crate) fn of_source(source: &'a Source) -> Self {
        Self {
            source,
            inputs: source,
            noun: "symbol",
            codewords: None,
            own: Vec::new(),
        }
    }

    pub(crate) fn of_codewords(
        source: &'a Source,
        noun: &'static str,
        codewords: &'a dyn Codewords,
    ) -> Self {
        Self {
            inputs: codewords,
            noun,
            codewords: Some(codewords),
            ..Self::of_source(source)
        }
    }

    pub(crate) fn with_column(
        mut self,
        title: &'static str,
        value: impl Fn(usize) -> Value + 'a,
    ) -> Self {
        self.own.push((title, Box::new(value)));
        self
    }

    fn length(&self, row: usize) -> Option<usize> {
        self.codewords?.length(row)
    }
}

impl Table for InputTable<'_> {
    fn columns(&self) -> Vec<Column> {
        let mut columns = Vec::new();
        if self.source.chain().is_some() {
            columns.push(Column::CONTEXT);
        }
        columns.push(Column::new(Role::Input, self.noun));
        if self.source.is_weighted() {
            columns.extend([Column::PROBABILITY, Column::INFORMATION]);
        }
        if self.codewords.is_some() {
            columns.extend([Column::CODEWORD, Column::LENGTH]);
        }
        columns.extend(Column::own(self.own.iter().map(|(title, _)| *title)));
        columns
    }

    fn len(&self) -> usize {
        self.inputs.row_count()
    }

    fn value(&self, row: usize, role: Role) -> Value {
        match role {
            Role::Position | Role::Bits => Value::Absent,
            Role::Context => self.inputs.context(row).map(Value::Symbol).into(),
            Role::Input => Value::Symbols(self.inputs.input(row)),
            Role::Probability => self.inputs.probability(row).into(),
            Role::Information => self.inputs.probability(row).information().into(),
            Role::Codeword => self
                .codewords
                .and_then(|code| code.codeword(row))
                .map(Value::Digits)
                .into(),
            Role::Length => self.length(row).into(),
            Role::Own(index) => self.own.get(index).map(|(_, value)| value(row)).into(),
        }
    }

    fn first_symbol(&self, row: usize) -> InContext {
        let first = self.inputs.input(row).items().next();
        debug_assert!(first.is_some(), "no input is empty");
        InContext {
            symbol: first.unwrap_or(0),
            context: self.inputs.context(row),
        }
    }

    fn row_of(&self, first: InContext) -> Option<usize> {
        self.inputs.row_of(first)
    }

    fn sort_key(&self, row: usize, role: Role) -> u64 {
        match (role, self.codewords) {
            (Role::Probability | Role::Information, _) => {
                information_key(self.inputs.information(row))
            }
            (Role::Codeword, Some(codewords)) => codewords.dictionary_order(row),
            (Role::Length, _) => self.length(row).map_or(u64::MAX, |length| length as u64),
            _ => 0,
        }
    }
}
