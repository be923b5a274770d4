//! The working of the transform and of its inverse.

use std::sync::Arc;

use super::rotations::{Rotations, successors, walk};
use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Alphabet, Number, Symbol, Word, bits_for};
use crate::coding_core::explain::{Picture, Room, Steps, only};
use crate::coding_core::families::message::{Letters, MessageMethod, Run};
use crate::coding_core::methods::mtf::{RULE, list_picture};

/// The characters of a row that its other columns take.
const BESIDE_ROTATION: usize = 18;

/// A run whose tokens are ranks, and which ends in sorted rotations.
pub(super) trait Sorted: MessageMethod<Token = usize, Ending = Rotations> {}

impl<M: MessageMethod<Token = usize, Ending = Rotations>> Sorted for M {}

pub(super) fn last_column(run: &Run<impl Sorted>) -> Vec<Symbol> {
    (0..run.message.len())
        .map(|row| run.message[run.ending.last(row)])
        .collect()
}

/// Its first symbols, as far as they fit.
fn rotation_label(run: &Run<impl Sorted>, row: usize, room: Room) -> String {
    let alphabet = &run.source.alphabet;
    let (before, after) = run.message.split_at(run.ending.starts[row] as usize);
    let mut label = String::new();
    for &symbol in after.iter().chain(before) {
        if label.chars().count() + BESIDE_ROTATION >= room.width && !label.is_empty() {
            return label + "…";
        }
        if !label.is_empty() {
            label += alphabet.separator();
        }
        label += &alphabet.label(symbol);
    }
    label
}

pub(super) fn rotations_picture(run: &Run<impl Sorted>, lit: Option<usize>, room: Room) -> Picture {
    room.table(
        &["row", "rotation", "last"],
        run.message.len(),
        only(lit),
        |row| {
            let mark = if row == run.ending.row { " ◂" } else { "" };
            let last = run.source.alphabet.label(run.message[run.ending.last(row)]);
            vec![
                Number::int(row).into(),
                rotation_label(run, row, room).into(),
                (last + mark).into(),
            ]
        },
    )
}

fn list_before<M: Sorted>(run: &Run<M>, row: usize, room: Room) -> Option<Picture> {
    let letters = run.method.letters()?;
    Some(list_picture(
        letters,
        &last_column(run)[..row],
        *run.token(row),
        room,
    ))
}

pub(super) fn add_transform<M: Sorted>(run: &Arc<Run<M>>, letters: &Letters, steps: &mut Steps) {
    let (length, row) = (run.message.len(), run.ending.row);
    let table = |run: &Run<M>, room| vec![rotations_picture(run, Some(run.ending.row), room)];
    let sorting = format!(
        "{} Write out the message's {}, and sort them by that alphabet. The message itself is row \
         {row}, marked ◂.",
        letters.introduction(0),
        counted(length, "rotation")
    );
    steps.add(run, sorting, table);
    let column = format!(
        "The last column is {}. Each of its symbols comes just before its row's start, so symbols \
         in a like context stand together.",
        run.source.alphabet.text_label(&last_column(run))
    );
    steps.add(run, column, table);
    let width = bits_for(length);
    steps.tell(format!(
        "Send the row {row} in {}: {}. Then code the column by move-to-front, with the alphabet as \
         the list. {RULE}",
        counted(width, "bit"),
        Word::of_number(row as u64, 2, width).digit_label()
    ));
    run.add_tokens(steps, list_before);
    run.add_total(steps);
}

/// What the decoder knows: the two columns, and how they link the rows.
struct Columns {
    names: Arc<Alphabet>,
    last: Vec<Symbol>,
    successors: Vec<u32>,
    /// The row that starts at each position of the message.
    walk: Vec<usize>,
}

impl Columns {
    fn first(&self, row: usize) -> String {
        self.names.label(self.last[self.successors[row] as usize])
    }

    fn picture(&self, lit: Option<usize>, room: Room) -> Vec<Picture> {
        let cells = |row: usize| {
            vec![
                Number::int(row).into(),
                self.first(row).into(),
                self.names.label(self.last[row]).into(),
                Number::int(self.successors[row] as usize).into(),
            ]
        };
        vec![room.table(
            &["row", "first", "last", "next row"],
            self.last.len(),
            only(lit),
            cells,
        )]
    }

    fn text(&self, position: usize) -> String {
        let row = self.walk[position];
        let (symbol, next) = (self.first(row), self.successors[row]);
        format!(
            "Row {row} starts with {symbol}: write it. The same {symbol} ends row {next}, so go \
             there."
        )
    }
}

pub(super) fn add_inverse<M: Sorted>(run: &Arc<Run<M>>, letters: &Letters, steps: &mut Steps) {
    let last = last_column(run);
    steps.tell(format!(
        "The first bits give the row, {}. Undoing move-to-front on the rest gives the last \
         column, {}.",
        run.ending.row,
        run.source.alphabet.text_label(&last)
    ));
    let as_letters: Vec<u32> = last
        .iter()
        .map(|&symbol| letters.letter(symbol) as u32)
        .collect();
    let successors = successors(&as_letters);
    let columns = Arc::new(Columns {
        names: run.source.alphabet.clone(),
        walk: walk(&successors, run.ending.row).collect(),
        last,
        successors,
    });
    let linking = "Sort the last column to get the first. Equal symbols stand in the same order \
                   in both, so each row's first symbol ends a known row. That row starts one \
                   symbol later.";
    steps.add(&columns, linking, |columns, room| {
        columns.picture(None, room)
    });
    steps.add_chapter(
        &columns,
        columns.walk.len(),
        Columns::text,
        |columns, position, room| columns.picture(Some(columns.walk[position]), room),
    );
    run.add_result(steps);
}
