//! A few lines of Python, MATLAB or R: a list of weights, perhaps with a list of names beside it.

use super::{list, literal};
use crate::design::table::lines::lines;
use crate::design::table::record::{Cells, Record, TableCell};

/// A longer program is not looked through.
const LONGEST: usize = 1 << 16;

/// Whether a line gives a name to a list, or to what is worked out from one.
pub(crate) fn is_script(text: &str) -> bool {
    text.len() <= LONGEST && lines(text).any(|(_, line)| assigned(line).is_some())
}

/// `None` unless exactly one list holds values.
pub(crate) fn cells(text: &str, are_words: bool) -> Option<Cells> {
    let mut names = Vec::new();
    let mut found = Vec::new();
    for value in lines(text).filter_map(|(_, line)| assigned(line)) {
        let value = without_divisor(value).replace("**", "^");
        if let Some(cells) = r_matrix(&value).or_else(|| literal::cells(&value)) {
            found.push(cells);
        } else if let Some(pairs) = values(&value, are_words) {
            found.push(Cells::Pairs(pairs));
        } else {
            names.extend(literal::strings(&value));
        }
    }
    let mut cells = found.pop().filter(|_| found.is_empty())?;
    if let (Cells::Pairs(pairs), [names]) = (&mut cells, names.as_slice()) {
        if pairs.len() != names.len() {
            return None;
        }
        for (pair, name) in pairs.iter_mut().zip(names) {
            pair.cells[0] = TableCell::quoted(name);
        }
    }
    Some(cells)
}

/// What follows `=` or `<-`, without its comment, if it starts as a list does.
fn assigned(line: &str) -> Option<&str> {
    let (name, value) = line.split_once("<-").or_else(|| line.split_once('='))?;
    let is_name = |c: char| c.is_alphanumeric() || "_.()".contains(c);
    let value = value.split(" #").next()?.split("; %").next()?.trim();
    let opens = ["[", "{", "(", "c(", "matrix(", "np.array(", "list("];
    let is_list = opens.iter().any(|open| value.starts_with(open))
        && (value.contains(',') || value.contains(']'));
    let is_named = name.trim().starts_with(char::is_alphabetic) && name.trim().chars().all(is_name);
    (is_list && is_named).then(|| value.trim_end_matches(';'))
}

/// Weights that are all divided by one number give the same source.
fn without_divisor(value: &str) -> &str {
    let Some((list, divisor)) = value.rsplit_once('/') else {
        return value;
    };
    let is_one_number = divisor.trim().parse::<u64>().is_ok();
    if is_one_number && list.trim_end().ends_with([']', ')']) {
        list.trim_end()
    } else {
        value
    }
}

fn values(value: &str, are_words: bool) -> Option<Vec<Record>> {
    literal::body(value)?;
    list::pairs(value, are_words)
        .ok()
        .filter(|pairs| list::is_sound(pairs))
}

/// `matrix(c(…), nrow = 2, byrow = TRUE)`; without `byrow`, R fills it column by column.
fn r_matrix(value: &str) -> Option<Cells> {
    let (inside, options) = value.strip_prefix("matrix(c(")?.split_once(')')?;
    let numbers: Vec<&str> = inside.split(',').collect();
    let size = numbers.len().isqrt();
    let is_by_rows = options.replace(' ', "").contains("byrow=T");
    let cell = |row: usize, column: usize| {
        let at = if is_by_rows {
            row * size + column
        } else {
            column * size + row
        };
        TableCell::bare(numbers[at])
    };
    let record = |row: usize| Record {
        line: 1,
        cells: (0..size).map(|column| cell(row, column)).collect(),
    };
    (size * size == numbers.len()).then(|| Cells::Grid((0..size).map(record).collect()))
}
