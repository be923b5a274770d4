//! Two symbol codes head to head, under the ranking of the Compare view.

use ratatui::layout::Rect;

use crate::coding_core::analysis::compare::Contest;
use crate::coding_core::base::Notation;
use crate::coding_core::explain::{Column, Role};
use crate::render::code_table::CodeTable;
use crate::render::grid::{Align, Grid};
use crate::render::{Ink, Line};
use crate::tui::widgets::{Canvas, Scroll, columns_of, inset, rows_of};

fn names(contest: &Contest) -> [&'static str; 2] {
    contest
        .codes
        .each_ref()
        .map(|code| code.options.method.name())
}

/// The two codewords of each row, with a tick for the shorter.
pub(crate) fn draw_words(
    canvas: &mut Canvas,
    area: Rect,
    contest: &Contest,
    notation: Notation,
    scroll: &Scroll,
) {
    let names = names(contest);
    let inside = inset(canvas.frame(area, &names.join(" against "), "", false));
    let count = contest.codes[0].inputs().row_count();
    let shown = scroll.window(None, count, rows_of(inside).saturating_sub(1));
    let table = |code| CodeTable::of(code).styled(shown.clone(), notation);
    let tables = contest.codes.each_ref().map(table);
    let mut shared = tables[0].columns();
    shared.retain(|column| matches!(column.role, Role::Context | Role::Input | Role::Probability));
    let titles = shared.iter().map(|&column| tables[0].heading(column));
    let mut grid = Grid::new(titles.chain(names.map(|name| (name.to_owned(), Align::Left))));
    for row in shown {
        let shared_cell = |column: &Column| tables[0].cell(row, column.role, notation).into();
        let mut cells: Vec<Line> = shared.iter().map(shared_cell).collect();
        let lengths = contest
            .codes
            .each_ref()
            .map(|code| code.codeword_length(row));
        for (side, table) in tables.iter().enumerate() {
            let is_shorter = lengths[side].is_some() && lengths[side] < lengths[1 - side];
            let word = Line::of(table.cell(row, Role::Codeword, notation), Ink::Digit);
            cells.push(if is_shorter {
                word.and(" ✓", Ink::Good)
            } else {
                word
            });
        }
        grid.push(cells);
    }
    grid.squeeze(columns_of(inside));
    canvas.lines(inside, grid.lines(columns_of(inside)));
    canvas.footnote(area, &scroll.hidden(), Ink::Faint);
}
