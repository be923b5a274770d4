//! A Markdown table among other text.

use crate::coding_core::base::text::{listed, quoted};
use crate::design::table::cells::{is_markdown_rule, markdown_cells};
use crate::design::table::lines::{all_lines, lines};
use crate::design::table::record::Record;
use crate::design::table::source_comment::comment;

/// The lines left out that a note names.
const NAMED: usize = 3;

/// The first table: a heading, a rule, and the rows under them. Empty if there is none.
pub(crate) fn records(text: &str) -> Vec<Record> {
    let is_rule = |line: &str| line.contains('|') && line.contains("--") && is_markdown_rule(line);
    if !text.contains('|') {
        return Vec::new();
    }
    let Some(heading) = all_lines(text).skip(1).position(is_rule) else {
        return Vec::new();
    };
    let from_heading = (1..).zip(all_lines(text)).skip(heading);
    from_heading
        .take_while(|(_, line)| line.contains('|'))
        .map(|(line, text)| Record {
            line,
            cells: markdown_cells(text),
        })
        .filter(|record| record.width() > 0)
        .collect()
}

/// Names the lines around the table. `None` if there are none, or if all of them may be its rows.
pub(crate) fn left_out(text: &str, table: &[Record]) -> Option<String> {
    let own = table.first()?.line..=table.last()?.line;
    let is_other = |(number, line): &(u32, &str)| !own.contains(number) && comment(line).is_none();
    let others: Vec<(u32, &str)> = lines(text).filter(is_other).collect();
    if others
        .iter()
        .all(|(_, line)| line.contains('|') && !is_markdown_rule(line))
    {
        return None;
    }
    let cite = |(number, line): &(u32, &str)| format!("line {number}, {}", quoted(line.trim()));
    let cited = listed(others.iter().map(cite), "; ", NAMED);
    let (first, last) = own.into_inner();
    Some(format!(
        "only the table in lines {first} to {last} is read, and not {cited}"
    ))
}
