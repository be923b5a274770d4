//! A problem from a design that no topic suits, made by blanking cells of its method's own table.

use super::tables::{message_rate, message_text, text, value, weights_in_words};
use super::topic::Setting;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{Error, ErrorKind, Number, Progress, Result, digit_string};
use crate::coding_core::explain::{Column, Part, Role, Value};
use crate::coding_core::families::Family;
use crate::practice::figures;
use crate::practice::paper::{Cell, Paper};
use crate::practice::question::Question;

const MOST_SYMBOLS: usize = 16;
/// Of a table of codewords or of tokens.
const MOST_ROWS: usize = 32;
/// Of a message that is coded as a whole.
const LONGEST_MESSAGE: usize = 64;
/// A method that codes a whole message states its rules in so many steps.
const RULE_STEPS: usize = 3;
pub(in crate::practice) const SOLUTION: &[Part] =
    &[Part::LongRun, Part::Construction, Part::Encoding];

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
    let is_traced = analysis
        .code
        .trace()
        .is_some_and(|trace| trace.token_count() > 0);
    if is_traced {
        paper = paper.growing();
    }
    let hint = rules(analysis);
    for row in 0..table.len() {
        let question = |column| cell_question(analysis, row, column);
        let questions: Vec<Option<Question>> = columns.iter().map(question).collect();
        let row_end = paper.questions.len() + questions.iter().flatten().count();
        let mut cells = Vec::new();
        for (column, question) in columns.iter().zip(questions) {
            let text = text(analysis, row, column.role);
            cells.push(match question {
                Some(question) => paper.blank(question.hinting(&hint)),
                // It would tell how the message is cut.
                None if is_traced && column.role != Role::Position => Cell::Working(row_end, text),
                None => Cell::Given(text),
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

/// The opening of the core's construction, which states the conventions.
fn rules(analysis: &Analysis) -> String {
    let Ok(mut steps) = analysis.working(&Progress::default()) else {
        return analysis.spec().summary.to_owned();
    };
    steps.keep_only(&[Part::Construction]);
    let count = if analysis.code.trace().is_some() {
        RULE_STEPS
    } else {
        1
    };
    let spell = |step| steps.step(step).spell(analysis.source.notation);
    Vec::from_iter((0..steps.len().min(count)).map(spell)).join(" ")
}

fn statement(analysis: &Analysis) -> String {
    let source = &analysis.source;
    let given = if source.is_weighted() && source.chain().is_none() {
        format!("A source has {}.", weights_in_words(analysis))
    } else {
        "The source is the one in view 1.".to_owned()
    };
    let task = analysis.spec().task;
    let mut statement = format!(
        "{given} {task} ({}). The hint has the rules.",
        analysis.conventions()
    );
    if analysis.code.trace().is_some() && !analysis.message.is_empty() {
        statement += &format!(" The message is {}.", message_text(analysis));
    }
    statement
}

/// For a cell that the method works out, and the user did not type.
fn cell_question(analysis: &Analysis, row: usize, column: &Column) -> Option<Question> {
    let is_worked_out = match column.role {
        Role::Own(_) | Role::Bits => true,
        Role::Input => analysis.spec().family == Family::Parsing && !analysis.spec().is_users_own(),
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
        Value::Symbols(word) => {
            Question::symbols(label, &Vec::from_iter(word.items()), &analysis.source)
        }
        Value::Sentence(text) if column.role != Role::Bits => {
            let whole: u64 = text.spell(analysis.source.notation).parse().ok()?;
            Question::exact(label, whole.into())
        }
        Value::Digits(word) => Question::digits(label, &word.digits(), signs),
        _ if column.role == Role::Bits => {
            let (all, own) = analysis.code.trace()?.bits(Some(row));
            Question::digits(label, &digit_string(&all[own]), signs)
        }
        _ => return None,
    };
    Some(question.advising("the hint has the method's rules"))
}
