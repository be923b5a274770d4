//! A problem from a design that no topic suits, made by blanking cells of its method's own table.

use super::tables::{message_rate, message_text, text, value, weights_in_words};
use super::topic::Setting;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{Error, ErrorKind, Number, Result, digit_string};
use crate::coding_core::explain::{Column, Part, Role, Value};
use crate::practice::figures;
use crate::practice::paper::{Cell, Paper};
use crate::practice::question::Question;

const MOST_SYMBOLS: usize = 16;
/// Of a table of codewords or of tokens.
const MOST_ROWS: usize = 32;
/// Of a message that is coded as a whole.
const LONGEST_MESSAGE: usize = 64;
pub(in crate::practice) const SOLUTION: &[Part] = &[
    Part::LongRun,
    Part::Construction,
    Part::Encoding,
    Part::Figures,
];

/// Refuses what nobody would work by hand, and what leaves nothing to ask.
pub(in crate::practice) fn validate(analysis: &Analysis) -> Result<()> {
    let coded = analysis.code.trace().map_or(0, |_| analysis.message.len());
    let sizes = [
        (analysis.source.len(), MOST_SYMBOLS, "symbols"),
        (coded, LONGEST_MESSAGE, "symbols in the message"),
        (analysis.code.table().len(), MOST_ROWS, "rows"),
    ];
    if let Some((size, most, noun)) = sizes.into_iter().find(|(size, most, _)| size > most) {
        let cause = format!("{} {noun} are too many to work by hand", grouped(size));
        return Err(Error::new(ErrorKind::Limit, cause).with_mend(format!("keep to {most}")));
    }
    if analysis.source.len() == 1 {
        let error = Error::new(ErrorKind::Source, "one symbol leaves nothing to ask");
        return Err(error.with_mend("add another"));
    }
    Ok(())
}

pub(in crate::practice) fn pose(&Setting { analysis, .. }: &Setting) -> Paper {
    let table = analysis.code.table();
    let is_useful = |column: &Column| !matches!(column.role, Role::Information | Role::Length);
    let columns: Vec<Column> = table.columns().into_iter().filter(is_useful).collect();
    let titles: Vec<&str> = columns.iter().map(|column| column.title).collect();
    let mut paper = Paper::new(statement(analysis), &titles);
    for row in 0..table.len() {
        let mut cells = Vec::new();
        for column in &columns {
            cells.push(match cell_question(analysis, row, column) {
                Some(question) => paper.blank(question),
                None => Cell::Given(text(analysis, row, column.role)),
            });
        }
        paper.add_row(cells);
    }
    let metrics = analysis.metrics();
    if analysis.code.trace().is_some() {
        paper.ask(message_rate(analysis, ""));
    } else if let Some(rate) = &metrics.rate {
        let question = Question::rounded("rate", rate.clone());
        paper.ask([question.hinting("Find the mean of what is sent for one source symbol.")]);
    }
    let entropy = metrics
        .entropy
        .as_ref()
        .map(|bits| figures::in_bits("entropy", bits));
    paper.ask(entropy.map(|question| question.hinting("It is the mean of log₂(1/p).")));
    paper
}

fn statement(analysis: &Analysis) -> String {
    let source = &analysis.source;
    let mut statement = format!("{} ({}).", analysis.spec().task, analysis.conventions());
    if source.is_weighted() && source.chain().is_none() {
        statement += &format!(" The source has {}.", weights_in_words(analysis));
    }
    if analysis.code.trace().is_some() && !analysis.message.is_empty() {
        statement += &format!(" The message is {}.", message_text(analysis));
    }
    statement
}

/// For a cell that the method works out, and the user did not type.
fn cell_question(analysis: &Analysis, row: usize, column: &Column) -> Option<Question> {
    let is_worked_out = match column.role {
        Role::Own(_) | Role::Bits => true,
        Role::Codeword => analysis.verdict().is_none(),
        _ => false,
    };
    let label = format!("{} in row {}", column.title, row + 1);
    let signs = analysis.signs();
    let question = match value(analysis, row, column.role) {
        _ if !is_worked_out => return None,
        Value::Count(count) => Question::exact(label, Number::int(count)),
        Value::Number(number) | Value::Precise(number, _) => Question::exact(label, number),
        Value::Symbol(symbol) => Question::symbols(label, &[symbol], &analysis.source),
        Value::Digits(word) => Question::digits(label, &word.digits(), signs),
        _ if column.role == Role::Bits => {
            let (all, own) = analysis.code.trace()?.bits(Some(row));
            Question::digits(label, &digit_string(&all[own]), signs)
        }
        _ => return None,
    };
    let spec = analysis.spec();
    Some(question.hinting(format!("{}. {}.", spec.title, spec.summary)))
}
