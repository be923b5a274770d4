//! A code's table as people read it.

use super::grid::Align;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Alphabet, Notation, PLACES, Signs, Style};
use crate::coding_core::explain::{Column, Role, Table, Value};

pub(crate) struct CodeTable<'a> {
    pub table: Box<dyn Table + 'a>,
    alphabet: &'a Alphabet,
    signs: Signs,
    /// Of each column of numbers, once it is `styled`.
    styles: Vec<(Role, Style)>,
}

const INFORMATION_PLACES: usize = 2;
/// Up to this many rows, those out of view decide how numbers are written too.
const ALL_DECIDE: usize = 300;

pub(crate) fn is_sortable(role: Role) -> bool {
    !matches!(
        role,
        Role::Position | Role::Context | Role::Bits | Role::Own(_)
    )
}

impl<'a> CodeTable<'a> {
    pub(crate) fn of(analysis: &'a Analysis) -> Self {
        Self {
            table: analysis.code.table(),
            alphabet: &analysis.source.alphabet,
            signs: analysis.signs(),
            styles: Vec::new(),
        }
    }

    /// Gives each column of numbers the one notation that suits the rows to be shown.
    pub(crate) fn styled(mut self, shown: impl Iterator<Item = usize>, notation: Notation) -> Self {
        let rows: Vec<usize> = if self.len() <= ALL_DECIDE {
            (0..self.len()).collect()
        } else {
            shown.collect()
        };
        let roles = self.columns().into_iter().map(|column| column.role);
        self.styles = roles
            .filter_map(|role| Some((role, self.style_for(&rows, role, notation)?)))
            .collect();
        self
    }

    fn style_for(&self, rows: &[usize], role: Role, notation: Notation) -> Option<Style> {
        let number = |&row: &usize| match self.table.value(row, role) {
            Value::Number(number) => Some((number, PLACES)),
            Value::Precise(number, places) => Some((number, places)),
            _ => None,
        };
        let numbers = || rows.iter().filter_map(number);
        let (notation, places) = match role {
            Role::Probability => (notation, numbers().next()?.1),
            Role::Information => (Notation::Decimals, INFORMATION_PLACES),
            Role::Own(_) => (notation, numbers().map(|(_, places)| places).max()?),
            _ => return None,
        };
        Some(Style::of(
            numbers().map(|(number, _)| number),
            notation,
            places,
        ))
    }

    pub(crate) fn style(&self, role: Role) -> Option<Style> {
        let found = self.styles.iter().find(|(own, _)| *own == role);
        found.map(|&(_, style)| style)
    }

    /// Numbers stand at the right, and their title says if they are rounded.
    pub(crate) fn heading(&self, column: Column) -> (String, Align) {
        match (self.style(column.role), column.role) {
            (Some(style), _) => (style.titled(column.title), Align::Right),
            (None, Role::Position | Role::Length) => (column.title.to_owned(), Align::Right),
            (None, Role::Own(_)) if self.holds_counts(column.role) => {
                (column.title.to_owned(), Align::Right)
            }
            (None, _) => (column.title.to_owned(), Align::Left),
        }
    }

    fn holds_counts(&self, role: Role) -> bool {
        (0..self.len().min(ALL_DECIDE))
            .any(|row| matches!(self.table.value(row, role), Value::Count(_)))
    }

    pub(crate) fn len(&self) -> usize {
        self.table.len()
    }

    pub(crate) fn columns(&self) -> Vec<Column> {
        self.table.columns()
    }

    pub(crate) fn cell(&self, row: usize, role: Role, notation: Notation) -> String {
        match (role, self.table.value(row, role)) {
            (Role::Context, Value::Absent) => "start".to_owned(),
            (Role::Information, Value::Absent) => "∞".to_owned(),
            (_, Value::Number(number) | Value::Precise(number, _))
                if let Some(style) = self.style(role) =>
            {
                style.spell(&number)
            }
            (Role::Codeword, Value::Absent) => "none".to_owned(),
            (_, value) => self.spell(&value, notation),
        }
    }

    fn spell(&self, value: &Value, notation: Notation) -> String {
        match value {
            Value::Absent => String::new(),
            Value::Count(count) => count.to_string(),
            Value::Number(number) => number.spell(notation, PLACES),
            Value::Precise(number, places) => number.spell(notation, *places),
            Value::Symbol(symbol) => self.alphabet.label(*symbol),
            Value::Symbols(word) => self.alphabet.word_label(word),
            Value::Digits(word) => self.signs.label(word),
            Value::Flag(true) => "yes".to_owned(),
            Value::Flag(false) => "no".to_owned(),
            Value::Sentence(sentence) => sentence.spell(notation),
            Value::List(items) => self.spell_all(items.iter(), notation),
            Value::Record(fields) => {
                self.spell_all(fields.iter().map(|(_, value)| value), notation)
            }
        }
    }

    fn spell_all<'v>(&self, values: impl Iterator<Item = &'v Value>, notation: Notation) -> String {
        let parts: Vec<String> = values.map(|value| self.spell(value, notation)).collect();
        parts.join(", ")
    }

    /// The rows in the order of a column.
    pub(crate) fn sorted(&self, role: Role) -> Vec<u32> {
        let mut rows: Vec<u32> = (0..self.len() as u32).collect();
        if role == Role::Input {
            rows.sort_by_cached_key(|&row| self.cell(row as usize, role, Notation::Fractions));
        } else {
            rows.sort_by_cached_key(|&row| self.table.sort_key(row as usize, role));
        }
        rows
    }
}
