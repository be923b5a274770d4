//! Moodle XML: a cloze question for each problem, in a category for each topic.
//!
//! Moodle marks each blank alone, so only what no tie-break can change is asked.

use std::io::{self, Write};

use super::content::{self, Exercises};
use crate::coding_core::base::Notation;
use crate::coding_core::explain::Block;
use crate::export::solution::web_page;
use crate::export::svg::escaped;
use crate::practice::{Form, Problem, ProblemId, Question, Reply, Shown, TOPICS};

const NUMERICAL: &str = "NUMERICAL";
/// Moodle makes a box as wide as its longest answer, so a wrong one of this length hides the rest.
const BOX_WIDTHS: [usize; 2] = [24, 64];

pub(super) fn write(exercises: &Exercises, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>")?;
    for topic in TOPICS {
        let all = exercises.sheets.iter().flatten();
        let ids: Vec<ProblemId> = all.filter(|id| id.topic == topic).copied().collect();
        if !ids.is_empty() {
            writeln!(out, r#"<question type="category">"#)?;
            write_element(
                "category",
                &format!("$course$/prefixlab/{}", topic.name),
                out,
            )?;
            writeln!(out, "</question>")?;
        }
        content::write_each(&ids, out, |_, id, out| write_question(id, out))?;
    }
    writeln!(out, "</quiz>")
}

/// `opening` is the element's name, and any attributes.
fn write_element(opening: &str, text: &str, out: &mut dyn Write) -> io::Result<()> {
    let name = opening.split(' ').next().unwrap_or(opening);
    writeln!(out, "<{opening}><text>{}</text></{name}>", escaped(text))
}

fn write_question(id: ProblemId, out: &mut dyn Write) -> io::Result<()> {
    let problem = Problem::of(id);
    let paper = problem.paper();
    let notation = problem.notation();
    let mut given = vec![Block::from(paper.statement.as_str())];
    given.extend(paper.table(Shown::Given, notation).map(Block::Table));
    let mut text = html(&given, notation)?;
    for question in paper.questions.iter().filter(|own| own.is_tie_proof) {
        text += &format!(
            "<p>{} {}</p>\n",
            escaped(&question.prompt()),
            blank(question)
        );
    }
    if text.contains(NUMERICAL) {
        text += "<p>Write numbers with digits and a point: a fraction is not read.</p>\n";
    }
    let mut solution = content::problem(&problem, true);
    solution.extend(content::worked_solution(&problem)?);
    writeln!(out, r#"<question type="cloze">"#)?;
    write_element("name", &id.to_string(), out)?;
    write_element(r#"questiontext format="html""#, &text, out)?;
    write_element(
        r#"generalfeedback format="html""#,
        &html(&solution, notation)?,
        out,
    )?;
    writeln!(out, "</question>")
}

fn html(blocks: &[Block], notation: Notation) -> io::Result<String> {
    let mut bytes = Vec::new();
    for block in blocks {
        web_page::write_block(block, notation, &mut bytes)?;
    }
    String::from_utf8(bytes).map_err(io::Error::other)
}

fn blank(question: &Question) -> String {
    let (kind, answers) = match question.form {
        Form::Number(_) => (NUMERICAL, listed_answers(question)),
        Form::Choice(options) => ("MULTICHOICE", choices(question, options)),
        _ => {
            let mut answers = listed_answers(question);
            let [usual, wide] = BOX_WIDTHS;
            let fits = spellings(question, &question.right)
                .iter()
                .all(|text| text.len() <= usual);
            answers.push(format!(
                "%0%{}",
                "x".repeat(if fits { usual } else { wide })
            ));
            ("SHORTANSWER_C", answers)
        }
    };
    format!("{{1:{kind}:{}}}", answers.join("~"))
}

/// The right answer, and then each known mistake with its diagnosis.
fn listed_answers(question: &Question) -> Vec<String> {
    let right = [&question.right].into_iter().chain(&question.equals);
    let right = right.flat_map(|reply| spellings(question, reply));
    let mut answers: Vec<String> = right.map(|text| format!("={text}")).collect();
    for mistake in &question.mistakes {
        let diagnosis = escaped(&mistake.diagnosis);
        let wrong = spellings(question, &mistake.reply).into_iter().take(1);
        answers.extend(wrong.map(|text| format!("%0%{text}#{diagnosis}")));
    }
    answers
}

/// The ways in which a student may type an answer.
fn spellings(question: &Question, reply: &Reply) -> Vec<String> {
    let plain = question.form.spell(reply);
    match (&question.form, question.form.tolerance()) {
        (_, Some(tolerance)) => vec![format!("{plain}:{}", tolerance.value())],
        (Form::Token(..), _) => {
            let fields = reply.items();
            let mut texts = Vec::from([", ", ",", " "].map(|gap| fields.join(gap)));
            texts.extend([plain.clone(), plain.replace(' ', "")]);
            texts.dedup();
            texts
        }
        (Form::Numbers, _) => Vec::from([" ", ", ", ","].map(|gap| reply.items().join(gap))),
        _ if reply.items().is_empty() => Vec::new(),
        _ => vec![plain],
    }
}

fn choices(question: &Question, options: &[&str]) -> Vec<String> {
    let choice = |&option: &&str| {
        let mut mistakes = question.mistakes.iter();
        match mistakes.find(|mistake| mistake.reply.items() == [option]) {
            Some(mistake) => format!("{option}#{}", escaped(&mistake.diagnosis)),
            None if option == question.answer() => format!("={option}"),
            None => option.to_owned(),
        }
    };
    options.iter().map(choice).collect()
}
