//! Tells which notation a whole text is in.

use super::{counted, json, list, literal, markdown, report, script, sentence};
use crate::coding_core::base::limits::ROWS;
use crate::coding_core::base::text::{listed, printable};
use crate::design::table::hints::{Hints, Refusal};
use crate::design::table::latex;
use crate::design::table::lines::{all_lines, is_skipped, lines};
use crate::design::table::numbers::is_number;
use crate::design::table::reader::Reader;
use crate::design::table::record::{Cells, Record};

/// No list of the most rows takes more characters a row, unless it is JSON.
const LIST_CHARACTERS: usize = 8 * ROWS;

/// The values that a note names.
const NAMED_VALUES: usize = 8;

pub(crate) fn is_json(text: &str) -> bool {
    json::cells(text).is_ok()
}

/// `None` for plain lines of cells.
pub(crate) fn unwrap(reader: &mut Reader, text: &str) -> Result<Option<Cells>, Refusal> {
    refuse_picture(reader, text)?;
    // R prints a vector after the number of its first item.
    let text = text.strip_prefix("[1] ").unwrap_or(text);
    let mut not_json = None;
    if opens_with_bracket(text) {
        if let Some(table) = report::json_table(reader, text)? {
            return Ok(Some(Cells::Known(table)));
        }
        match json::cells(&without_remarks(text)) {
            Ok(cells) => return Ok(Some(cells)),
            Err(error) => not_json = Some(printable(&error.to_string())),
        }
    }
    if reader.hints.delimiter.is_some() {
        return Ok(None);
    }
    if let Some(cells) = grid_among_text(reader, text)? {
        return Ok(Some(cells));
    }
    if text.len() < LIST_CHARACTERS
        && let Some(cells) = literal_or_list(&without_remarks(text), reader.hints)
    {
        return Ok(Some(cells));
    }
    if let Some(cells) = among_other_text(reader, text)? {
        return Ok(Some(cells));
    }
    if let Some(fault) = not_json {
        let cause = format!("this JSON cannot be read: {fault}");
        return Err(reader.refuse(
            0,
            cause,
            "mend it there, or give a symbol and its weight on each line",
        ));
    }
    Ok(counted::pairs(text).map(Cells::Pairs))
}

fn refuse_picture(reader: &Reader, text: &str) -> Result<(), Refusal> {
    let starts = ["<svg", "<?xml", "digraph ", "\\begin{tikzpicture}"];
    let mut first_lines = lines(text).take(4);
    if first_lines.any(|(_, line)| starts.iter().any(|start| line.starts_with(start))) {
        let mend = "open the design, or a table such as its csv";
        return Err(reader.refuse(0, "this is a picture or a document, and no table", mend));
    }
    Ok(())
}

/// A source in a few lines of a program, or in the words of a question.
pub(crate) fn among_other_text(reader: &mut Reader, text: &str) -> Result<Option<Cells>, Refusal> {
    let are_words = reader.hints.wants_words();
    if script::is_script(text) {
        let Some(cells) = script::cells(text, are_words) else {
            let cause = "this is a program, and does not spell out one list of weights";
            return Err(reader.refuse(
                0,
                cause,
                "give the numbers themselves, as in [0.5, 0.3, 0.2]",
            ));
        };
        if lines(text).nth(1).is_some() {
            reader
                .notes
                .push("only the program's list of values, and of names, is read".to_owned());
        }
        return Ok(Some(cells));
    }
    let Some(pairs) = sentence::pairs(&latex::plain_line(text), are_words) else {
        return Ok(None);
    };
    let values = listed(
        pairs.iter().map(|pair| pair.cell(1).to_owned()),
        ", ",
        NAMED_VALUES,
    );
    reader
        .notes
        .push(format!("of the text, only {values} is read"));
    Ok(Some(Cells::Pairs(pairs)))
}

/// A table of LaTeX, of Markdown or of a printed report.
fn grid_among_text(reader: &mut Reader, text: &str) -> Result<Option<Cells>, Refusal> {
    let is_latex = latex::is_tabular(text);
    let mut records = if is_latex {
        latex::records(text)
    } else {
        markdown::records(text)
    };
    if records.is_empty() && !is_latex {
        records = report::text_records(text);
    }
    if is_own_report(reader.hints, &records) {
        report::refuse_cut(reader, text)?;
        return Ok(Some(Cells::Known(report::table(reader, records)?)));
    }
    if !is_latex {
        let Some(note) = markdown::left_out(text, &records) else {
            return Ok(None);
        };
        reader.notes.push(note);
    }
    Ok(Some(Cells::Grid(records)))
}

fn is_own_report(hints: &Hints, records: &[Record]) -> bool {
    !hints.names_a_column() && records.len() > 1 && report::is_heading(&records[0])
}

/// A bracket may also be the first symbol of a table.
fn opens_with_bracket(text: &str) -> bool {
    let mut lines = lines(text);
    let Some(rest) = lines
        .next()
        .and_then(|(_, line)| line.trim().strip_prefix(['{', '[']))
    else {
        return false;
    };
    let has_weight = lines.next().is_some() && rest.starts_with(' ') && is_number(rest);
    !has_weight && !rest.starts_with([',', ';', '\t', ':'])
}

/// Comments and fences become empty lines, which keeps the lines' numbers.
fn without_remarks(text: &str) -> String {
    let kept = all_lines(text).map(|line| if is_skipped(line) { "" } else { line });
    kept.collect::<Vec<_>>().join("\n")
}

fn literal_or_list(text: &str, hints: &Hints) -> Option<Cells> {
    let is_one_line = lines(text).nth(1).is_none();
    let plain = if is_one_line {
        latex::plain_line(text)
    } else {
        text.to_owned()
    };
    if let Some(cells) = literal::cells(&plain) {
        return Some(cells);
    }
    let is_list = is_one_line || literal::body(&plain).is_some() || list::is_wrapped(&plain);
    if !is_list || is_number(&plain) {
        return None;
    }
    let pairs = list::pairs(&plain, hints.wants_words()).ok()?;
    let fits = hints.wants_words() || list::is_sound(&pairs);
    (pairs.len() > 1 && fits).then_some(Cells::Pairs(pairs))
}
