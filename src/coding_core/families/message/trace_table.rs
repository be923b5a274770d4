//! The table of a coded message: a row for each token.

use super::method::{MessageMethod, Run};
use crate::coding_core::explain::{Column, InContext, Role, Table, Value, information_key};
use crate::coding_core::families::inputs::Inputs;

pub(crate) struct TraceTable<'a, M: MessageMethod>(pub &'a Run<M>);

impl<M: MessageMethod> Table for TraceTable<'_, M> {
    fn columns(&self) -> Vec<Column> {
        let mut columns = vec![Column::POSITION, Column::new(Role::Input, M::INPUT)];
        columns.extend(self.0.method.columns());
        columns.extend(M::HAS_BORDERS.then_some(Column::BITS));
        columns
    }

    fn len(&self) -> usize {
        self.0.trace.len()
    }

    fn value(&self, row: usize, role: Role) -> Value {
        let run = self.0;
        match role {
            Role::Position => (row + 1).into(),
            Role::Input => {
                let symbols = &run.message[run.trace[row].symbols.clone()];
                let word = (!symbols.is_empty()).then(|| symbols.iter().copied().collect());
                word.map(Value::Symbols).into()
            }
            Role::Probability => run.source.probability(run.source_row(row)).into(),
            Role::Bits => Value::Sentence(run.bits_of(row).into()),
            Role::Own(column) => M::cell(run, row, column),
            Role::Context | Role::Information | Role::Codeword | Role::Length => Value::Absent,
        }
    }

    fn first_symbol(&self, row: usize) -> InContext {
        self.0.source.symbol_in_row(self.0.source_row(row))
    }

    fn row_of(&self, first: InContext) -> Option<usize> {
        let wanted = self.0.source.row(first);
        let row = (0..self.len()).find(|&row| self.0.source_row(row) == wanted);
        // A symbol may occur only inside tokens.
        row.or(M::HAS_BORDERS.then_some(0))
    }

    fn sort_key(&self, row: usize, role: Role) -> u64 {
        match role {
            Role::Probability | Role::Information => {
                information_key(self.0.source.information(self.0.source_row(row)))
            }
            _ => 0,
        }
    }
}
