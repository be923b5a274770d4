//! What a problem gives and asks: a statement, a table with blank cells, and questions.

use std::collections::HashMap;

use super::form::Form;
use super::question::Question;
use crate::coding_core::base::Notation;
use crate::coding_core::explain::{Picture, Sentence, TableCell, TablePicture};

const BLANK: &str = "________";
/// In the cell that is being asked for.
const ASKED: &str = "?";
/// A sheet has so many rows for tokens, so that it does not tell how many there are.
const ROWS_TO_GROW_IN: usize = 10;

#[derive(Default)]
pub(crate) struct Paper {
    /// It names every convention but those for ties.
    pub statement: String,
    /// On paper there is one key, so ties have a rule. At the screen any tie-break is right.
    pub tie_rule: &'static str,
    pub questions: Vec<Question>,
    header: Vec<String>,
    rows: Vec<Vec<Cell>>,
    /// Whether a row shows at the screen only once it is reached.
    grows: bool,
    /// What the screen shows while a question is open.
    aids: HashMap<usize, Aid>,
}

pub(super) enum Cell {
    Given(Sentence),
    /// The answer to this question.
    Asked(usize),
    /// Room for working, which the screen fills in once so many questions are settled.
    Working(usize, Sentence),
}

pub(super) struct Aid {
    pub caption: String,
    pub picture: Picture,
}

/// How much of the table is filled in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shown {
    /// The columns that are given, and no others.
    Given,
    Blanks,
    /// The questions before this one are settled.
    UpTo(usize),
    Answers,
}

impl Cell {
    pub(super) fn given(text: impl Into<Sentence>) -> Self {
        Self::Given(text.into())
    }

    fn question(&self) -> Option<usize> {
        match *self {
            Self::Asked(question) => Some(question),
            Self::Given(_) | Self::Working(..) => None,
        }
    }
}

impl Paper {
    pub(super) fn new(statement: impl Into<String>, header: &[&str]) -> Self {
        Self {
            statement: statement.into(),
            header: header.iter().map(|&title| title.to_owned()).collect(),
            ..Self::default()
        }
    }

    pub(super) fn growing(mut self) -> Self {
        self.grows = true;
        self
    }

    /// Questions are put in the order in which they are added.
    pub(super) fn ask(&mut self, questions: impl IntoIterator<Item = Question>) {
        self.questions.extend(questions);
    }

    /// Adds a question whose answer fills a cell.
    pub(super) fn blank(&mut self, question: Question) -> Cell {
        self.questions.push(question);
        Cell::Asked(self.questions.len() - 1)
    }

    /// A cell that follows from the questions so far.
    pub(super) fn working(&self, text: impl Into<Sentence>) -> Cell {
        Cell::Working(self.questions.len(), text.into())
    }

    /// Sets a picture beside the next question.
    pub(super) fn aid(&mut self, caption: impl Into<String>, picture: Picture) {
        let caption = caption.into();
        self.aids
            .insert(self.questions.len(), Aid { caption, picture });
    }

    pub(super) fn aid_to(&self, question: usize) -> Option<&Aid> {
        self.aids.get(&question)
    }

    pub(super) fn add_row(&mut self, cells: Vec<Cell>) {
        self.rows.push(cells);
    }

    /// What a sheet says of the table, if that has blanks, and the first question in it.
    pub(crate) fn table_task(&self) -> Option<(usize, String)> {
        let blanks = || self.rows.iter().flatten().filter_map(Cell::question);
        let places = blanks().find_map(|place| match self.questions[place].form {
            Form::Number(places) => places,
            _ => None,
        });
        let task = match places {
            Some(places) => format!("Fill in the table, to {places} decimal places."),
            None if self.grows => "Fill in as many rows of the table as you need.".to_owned(),
            None => "Fill in the table.".to_owned(),
        };
        Some((blanks().min()?, task))
    }

    /// Those with no cell, each with its place among all.
    pub(crate) fn loose_questions(&self) -> impl Iterator<Item = (usize, &Question)> {
        let is_loose = |&(place, _): &(usize, &Question)| {
            let mut cells = self.rows.iter().flatten();
            !cells.any(|cell| cell.question() == Some(place))
        };
        self.questions.iter().enumerate().filter(is_loose)
    }

    /// `None` if there is nothing to show.
    pub(crate) fn table(&self, shown: Shown, notation: Notation) -> Option<TablePicture> {
        let is_given = |column: usize| {
            let mut cells = self.rows.iter().map(|row| &row[column]);
            cells.all(|cell| matches!(cell, Cell::Given(_)))
        };
        let is_kept = |&column: &usize| shown != Shown::Given || is_given(column);
        let columns: Vec<usize> = (0..self.header.len()).filter(is_kept).collect();
        let spelt = |row: &Vec<Cell>| {
            let cell = |&column: &usize| self.spell(&row[column], shown, notation);
            columns.iter().map(cell).collect()
        };
        let rows = self.rows.iter().filter(|row| self.is_reached(row, shown));
        let title = |&column: &usize| self.header[column].clone();
        let mut table = TablePicture {
            header: columns.iter().map(title).collect(),
            rows: rows.map(spelt).collect(),
        };
        while self.grows && shown == Shown::Blanks && table.rows.len() < ROWS_TO_GROW_IN {
            let mut cells = vec![BLANK.into(); columns.len()];
            cells[0] = (table.rows.len() + 1).into();
            table.push(cells, false);
        }
        (columns.len() > 1).then_some(table)
    }

    fn is_reached(&self, row: &[Cell], shown: Shown) -> bool {
        match shown {
            Shown::UpTo(open) if self.grows => {
                row.iter().filter_map(Cell::question).any(|own| own <= open)
            }
            _ => true,
        }
    }

    fn spell(&self, cell: &Cell, shown: Shown, notation: Notation) -> TableCell {
        let settled = match shown {
            Shown::Given | Shown::Blanks => None,
            Shown::UpTo(open) => Some(open),
            Shown::Answers => Some(self.questions.len()),
        };
        let is_open = matches!(*cell, Cell::Asked(own) if settled == Some(own));
        let text = match *cell {
            Cell::Given(ref text) => text.clone(),
            _ if settled.is_none() => BLANK.into(),
            _ if is_open => ASKED.into(),
            Cell::Asked(own) if Some(own) < settled => {
                self.questions[own].shown_answer(notation).into()
            }
            Cell::Working(needed, ref text) if Some(needed) <= settled => text.clone(),
            Cell::Asked(_) | Cell::Working(..) => Sentence::default(),
        };
        TableCell { text, lit: is_open }
    }
}
