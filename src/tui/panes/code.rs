//! The Code pane: the visible rows of the code's table, in any order.

use ratatui::layout::Rect;

use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Notation, PLACES, Style};
use crate::coding_core::explain::{Column, Role, Value};
use crate::render::code_table::{CodeTable, is_sortable};
use crate::render::grid::{Align, Grid};
use crate::render::{Ink, Line};
use crate::tui::input::commands::Action;
use crate::tui::input::{Hit, Input, PaneName};
use crate::tui::jobs::Task;
use crate::tui::model::{Model, Revision};
use crate::tui::widgets::marker;
use crate::tui::widgets::{Canvas, Scroll, columns_of, part, row, rows_of};

/// The columns that give way first in a narrow pane.
const DISPENSABLE: [Role; 4] = [Role::Information, Role::Length, Role::Bits, Role::Position];
/// Below this width, "length" is shortened.
const NARROW: usize = 44;
/// The columns left of the table, for the marker.
const MARGIN: usize = 2;

struct Permutation {
    /// The row at each place.
    rows: Vec<u32>,
    /// The place of each row.
    places: Vec<u32>,
}

impl Permutation {
    fn of(rows: Vec<u32>) -> Self {
        let mut places = vec![0; rows.len()];
        for (place, &row) in (0..).zip(&rows) {
            places[row as usize] = place;
        }
        Self { rows, places }
    }
}

pub(crate) struct CodePane {
    sort: Option<Role>,
    is_reversed: bool,
    order: Task<(Revision, Role), Permutation>,
    scroll: Scroll,
}

impl Default for CodePane {
    fn default() -> Self {
        Self {
            sort: None,
            is_reversed: false,
            order: Task::new("sorting the table"),
            scroll: Scroll::default(),
        }
    }
}

impl CodePane {
    fn permutation(&self, count: usize) -> Option<&Permutation> {
        let order = self.order.fresh()?;
        (self.sort.is_some() && order.rows.len() == count).then_some(order)
    }

    fn turned(&self, place: usize, count: usize) -> usize {
        if self.is_reversed {
            count - 1 - place
        } else {
            place
        }
    }

    fn row_at(&self, place: usize, count: usize) -> usize {
        let place = self.turned(place, count);
        self.permutation(count)
            .map_or(place, |order| order.rows[place] as usize)
    }

    fn place_of(&self, row: usize, count: usize) -> usize {
        let place = self
            .permutation(count)
            .map_or(row, |order| order.places[row] as usize);
        self.turned(place, count)
    }

    pub(crate) fn refresh(&mut self, model: &Model) {
        let (Some(shown), Some(role)) = (&model.results.shown, self.sort) else {
            return;
        };
        let analysis = shown.analysis.clone();
        self.order
            .want(&model.workers, (shown.revision, role), move |_| {
                Ok(Permutation::of(CodeTable::of(&analysis).sorted(role)))
            });
    }

    pub(crate) fn feed(&mut self, model: &mut Model, input: &Input) -> bool {
        let Some(analysis) = model.analysis() else {
            return false;
        };
        let table = CodeTable::of(&analysis);
        let count = table.len();
        match (input.motion(), input) {
            (Some(motion), _) if motion.is_sideways() => {
                self.sort = motion.round(&sorts(&table), self.sort);
                self.is_reversed = false;
            }
            (Some(motion), _) => {
                let place = model
                    .selection
                    .row
                    .map_or(0, |row| self.place_of(row, count));
                let place = motion.down_a_list(place, count, self.scroll.page());
                model
                    .selection
                    .pick_row(&analysis, self.row_at(place, count));
            }
            (_, Input::Do(Action::Toggle)) => self.is_reversed = !self.is_reversed,
            (_, &Input::Click(Hit::Sort(role))) => {
                self.is_reversed = self.sort == Some(role) && !self.is_reversed;
                self.sort = Some(role);
            }
            (_, &Input::Click(Hit::Row(row))) => model.selection.pick_row(&analysis, row),
            _ => return false,
        }
        true
    }

    pub(crate) fn draw(&self, model: &Model, analysis: &Analysis, canvas: &mut Canvas, area: Rect) {
        let table = CodeTable::of(analysis);
        let count = table.len();
        let has_focus = model.focus.pane == PaneName::Code;
        let inside = canvas.frame(area, "Code", &self.detail(&table), has_focus);
        let focus = model.selection.row.map(|row| self.place_of(row, count));
        let places = self
            .scroll
            .window(focus, count, rows_of(inside).saturating_sub(1));
        let rows: Vec<usize> = places.map(|place| self.row_at(place, count)).collect();

        let table = table.styled(rows.iter().copied(), model.notation());
        let mut columns = table.columns();
        let is_narrow = columns_of(inside) < NARROW;
        let mut grid = Grid::new(
            columns
                .iter()
                .map(|&column| title(&table, column, is_narrow)),
        );
        for &row in &rows {
            let is_lit = model.selection.lights(analysis, row);
            let cell = |&Column { role, .. }: &Column| {
                Line::of(table.cell(row, role, model.notation()), ink(role, is_lit))
            };
            grid.push(columns.iter().map(cell).collect());
        }
        let room = columns_of(inside).saturating_sub(MARGIN);
        self.narrow(&mut grid, &mut columns, room);

        let mut x = MARGIN;
        for (column, cells) in columns.iter().zip(grid.widths(room)) {
            if is_sortable(column.role) {
                canvas.hit(part(inside, x, 0, cells, 1), Hit::Sort(column.role));
            }
            x += cells + grid.gap;
        }
        for (y, line) in grid.lines(room).into_iter().enumerate() {
            let own = y.checked_sub(1).map(|index| rows[index]);
            let mark = marker(own.is_some() && own == model.selection.row);
            canvas.line(row(inside, y), mark.padded(MARGIN).then(line));
            if let Some(own) = own {
                canvas.hit(row(inside, y), Hit::Row(own));
            }
        }
        let exact = exact_probability(&table, model.selection.row, room / 2).unwrap_or_default();
        let note = format!("{exact}  {}", self.scroll.hidden());
        canvas.footnote(area, note.trim(), Ink::Faint);
    }

    fn detail(&self, table: &CodeTable) -> String {
        let mut detail = counted(table.len(), "row");
        if let Some(column) = table
            .columns()
            .iter()
            .find(|column| Some(column.role) == self.sort)
        {
            detail += &format!(", by {}", column.title);
        }
        if self.is_reversed {
            detail += ", reversed";
        }
        detail
    }

    /// The column that the rows are sorted by stays.
    fn narrow(&self, grid: &mut Grid, columns: &mut Vec<Column>, room: usize) {
        for spare in DISPENSABLE {
            if grid.width() > room
                && self.sort != Some(spare)
                && let Some(index) = columns.iter().position(|column| column.role == spare)
            {
                grid.remove_column(index);
                columns.remove(index);
            }
        }
        grid.squeeze(room);
    }
}

/// The table's own order comes first.
fn sorts(table: &CodeTable) -> Vec<Option<Role>> {
    let roles = table.columns().into_iter().map(|column| column.role);
    let mut sorts = vec![None];
    sorts.extend(roles.filter(|&role| is_sortable(role)).map(Some));
    sorts
}

/// The selected row's probability, where the column rounds it.
fn exact_probability(table: &CodeTable, row: Option<usize>, most_cells: usize) -> Option<String> {
    let row = row.filter(|_| {
        table
            .style(Role::Probability)
            .is_some_and(Style::is_rounded)
    })?;
    let Value::Number(p) = table.table.value(row, Role::Probability) else {
        return None;
    };
    let fraction = p.spell(Notation::Fractions, PLACES);
    (fraction.contains('/') && fraction.len() <= most_cells).then(|| format!("p = {fraction}"))
}

fn title(table: &CodeTable, column: Column, is_narrow: bool) -> (String, Align) {
    if is_narrow && column.role == Role::Length {
        ("len".to_owned(), Align::Right)
    } else {
        table.heading(column)
    }
}

fn ink(role: Role, is_lit: bool) -> Ink {
    if role == Role::Codeword && !is_lit {
        Ink::Digit
    } else {
        Ink::lit_if(is_lit)
    }
}
