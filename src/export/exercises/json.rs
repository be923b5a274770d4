//! Problems with their answers, for a program.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::content::{self, Exercises};
use crate::coding_core::explain::Block;
use crate::export::json::Object;
use crate::practice::{Problem, ProblemId, Question, Shown};
use crate::render::{PAGE_COLUMNS, document};

pub(super) fn write(exercises: &Exercises, out: &mut dyn Write) -> io::Result<()> {
    let sheets = (1..).zip(&exercises.sheets);
    let all = sheets.flat_map(|(sheet, ids)| ids.iter().map(move |&id| exercise(sheet, id)));
    Object::new(out)
        .field("seed", exercises.seed)?
        .list("exercises", all)?
        .end()
}

fn exercise(sheet: usize, id: ProblemId) -> Value {
    let problem = Problem::of(id);
    let paper = problem.paper();
    let mut prompt = content::statement(&paper);
    if let Some(table) = paper.table(Shown::Given, problem.notation()) {
        prompt.push('\n');
        for line in document::block(&Block::Table(table), problem.notation(), PAGE_COLUMNS) {
            prompt += &format!("\n{line}");
        }
    }
    json!({
        "id": id.to_string(),
        "topic": id.topic.name,
        "level": id.level.number(),
        "sheet": sheet,
        "prompt": prompt,
        "design": problem.design.to_toml(),
        "parts": Vec::from_iter(paper.questions.iter().map(part)),
    })
}

fn part(question: &Question) -> Value {
    json!({
        "name": question.name,
        "prompt": content::prompt(question),
        "answer": question.answer(),
        "tolerance": question.form.tolerance().map(|tolerance| tolerance.value()),
    })
}
