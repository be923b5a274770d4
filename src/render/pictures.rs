//! The pictures of a step, drawn in characters.

use super::drawing::Drawing;
use super::grid::Grid;
use super::line::{Ink, Line};
use super::step_table::StepTable;
use super::{diagram, intervals, reduction, states, tape};
use crate::coding_core::base::Notation;
use crate::coding_core::explain::{Picture, Room, TERMS, TableCell, TablePicture};

/// What a step's pictures may hold: more than a screen shows, as they scroll, but not without end.
pub(crate) const STEP_ROOM: Room = Room {
    rows: 40,
    columns: 10,
    nodes: 90,
    depth: 10,
    abreast: 12,
    bands: 8,
    width: 72,
    is_interactive: true,
};

/// The widest that a page of text is set.
pub(crate) const PAGE_COLUMNS: usize = 92;

/// What the pictures on a page may hold: the whole reduction of any sum that is written out.
pub(crate) const PAGE_ROOM: Room = Room {
    columns: TERMS,
    is_interactive: false,
    ..STEP_ROOM
};

/// Marks where a run of lit cells starts, for those who see no colour.
const RUN_MARK: &str = "▸";
const TITLE_ROWS: usize = 1;

/// A picture of a step, laid out for a space of `columns` by `rows`. It may overflow that space.
pub(crate) fn picture(
    picture: &Picture,
    notation: Notation,
    columns: usize,
    rows: usize,
) -> Drawing {
    match picture {
        Picture::Table(cells) => table(cells, notation, columns),
        Picture::Tree(tree) => diagram::fitted(tree, notation, columns, rows).annotated(),
        Picture::Intervals(nested) => intervals::bands(&nested.bands, notation, columns),
        Picture::Stairs(slices) => intervals::stairs(slices, columns, rows),
        Picture::Budget(slices) => intervals::budget(slices, columns),
        Picture::Sums(slices) => intervals::shares(slices, "cumulative probability", columns),
        Picture::Reduction(columns) => reduction::draw(columns, notation),
        Picture::Tape(cells) => tape::draw(cells, columns),
        Picture::States(diagram) => states::draw(diagram, notation, columns),
    }
}

pub(super) fn table(table: &TablePicture, notation: Notation, columns: usize) -> Drawing {
    let spelt = StepTable::of(table, notation);
    let mut grid = Grid::new(spelt.headings());
    for cells in &table.rows {
        grid.push(marked_row(cells, spelt.cells(cells)));
    }
    grid.indent_titles();
    // A table of two columns holds sentences, which wrap; a wider one scrolls.
    if grid.column_count() <= 2 {
        return wrapped_table(&grid, columns);
    }
    Drawing {
        lines: grid.lines(usize::MAX),
        focus: end_of_first_lit_cell(table, &grid),
        frozen: TITLE_ROWS,
    }
}

fn marked_row(cells: &[TableCell], texts: Vec<String>) -> Vec<Line> {
    let mut row = Vec::new();
    let mut is_in_run = false;
    for (cell, text) in cells.iter().zip(texts) {
        let mark = if cell.lit && !is_in_run {
            RUN_MARK
        } else {
            " "
        };

        row.push(Line::of(mark, Ink::Lit).and(text, Ink::lit_if(cell.lit)));
        is_in_run = cell.lit;
    }
    row
}

fn wrapped_table(grid: &Grid, columns: usize) -> Drawing {
    let lines = grid.wrapped(columns);
    let marked = lines
        .iter()
        .position(|line| line.to_string().starts_with(RUN_MARK));
    Drawing {
        lines,
        focus: marked.map(|y| (0, y)),
        frozen: TITLE_ROWS,
    }
}

fn end_of_first_lit_cell(table: &TablePicture, grid: &Grid) -> Option<(usize, usize)> {
    for (row, cells) in table.rows.iter().enumerate() {
        if let Some(column) = cells.iter().position(|cell| cell.lit) {
            let widths = grid.widths(usize::MAX);
            let x = widths[..=column].iter().map(|width| width + grid.gap).sum();
            return Some((x, TITLE_ROWS + row));
        }
    }
    None
}
