//! Chooses the sheet, and hands it to the stages that every table goes through.

use super::book::Book;
use super::sheet::Sheet;
use crate::coding_core::base::text::{listed, quoted};
use crate::design::reading::Reading;
use crate::design::table::hints::{Decimal, Hints, Refusal};
use crate::design::table::reader::{Reader, Way};
use crate::design::table::record::Cells;
use crate::design::table::stages::interpret;

/// The sheets that a message names.
const LISTED: usize = 8;

pub(crate) fn read(bytes: &[u8], label: &str, hints: &Hints) -> Result<Reading, Refusal> {
    let mut chooser = Reader::new(label, hints);
    let mut book = Book::open(bytes).map_err(|error| chooser.locate(0, error))?;
    let sheet = match &hints.sheet {
        Some(wanted) => named_sheet(&chooser, &mut book, wanted)?,
        None => first_with_values(&mut chooser, &mut book)?,
    };
    let label = format!("{label}, sheet {}", quoted(&sheet.name));
    let known_mark = (!sheet.has_typed_numbers).then_some(Decimal::Point);
    let hints = Hints {
        decimal: known_mark.or(hints.decimal),
        ..hints.clone()
    };
    let reader = Reader {
        notes: chooser.notes,
        ..Reader::new(&label, &hints)
    };
    interpret(reader, Cells::Grid(sheet.into_records()))
}

/// By name, or by number from 1.
fn named_sheet(reader: &Reader, book: &mut Book, wanted: &str) -> Result<Sheet, Refusal> {
    let names = book.names();
    let lower = wanted.trim().to_lowercase();
    let by_name = names
        .iter()
        .find(|name| name.trim().to_lowercase() == lower);
    let by_number = || names.get(wanted.parse::<usize>().ok()?.checked_sub(1)?);
    let Some(name) = by_name.or_else(by_number) else {
        let known = listed(names.iter().map(|name| quoted(name)), " or ", LISTED);
        let cause = format!("there is no sheet {}", quoted(wanted));
        return Err(reader.refuse(0, cause, &format!("choose {known}")));
    };
    book.sheet(name).map_err(|error| reader.locate(0, error))
}

fn first_with_values(reader: &mut Reader, book: &mut Book) -> Result<Sheet, Refusal> {
    let mut first = None;
    let mut names = Vec::new();
    for name in book.shown_names() {
        let sheet = book.sheet(&name).map_err(|error| reader.locate(0, error))?;
        if sheet.has_values() {
            first.get_or_insert(sheet);
            names.push(name);
        }
    }
    let Some(first) = first else {
        let mend = "give a symbol and its weight in each row; formulas count once a spreadsheet \
                    has worked them out and saved them";
        return Err(reader.refuse(0, "no sheet of this workbook holds numbers", mend));
    };
    if names.len() > 1 {
        let way = |name: &String| {
            let title = format!("the sheet {}", quoted(name));
            reader.way(title, |hints| hints.sheet = Some(name.clone()))
        };
        let ways: Vec<Way> = names.iter().map(way).collect();
        let all = listed(names.iter().map(|name| quoted(name)), ", ", LISTED);
        let mend = "the first is read, and --sheet names another";
        reader.doubt(format!("the sheets {all} hold numbers"), mend, ways)?;
    }
    Ok(first)
}
