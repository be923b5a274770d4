//! What a sheet says of a problem, whatever its format.

use std::io::{self, Write};

use rayon::prelude::*;

use crate::coding_core::explain::Block;
use crate::export::solution;
use crate::practice::{Form, Paper, Problem, ProblemId, Question, Shown};

/// The problems that are held in memory at once.
const BATCH: usize = 256;

pub(crate) struct Exercises {
    /// One for each student.
    pub sheets: Vec<Vec<ProblemId>>,
    /// `None` where every problem was asked for by its id.
    pub seed: Option<u64>,
    pub has_key: bool,
    /// Columns for printed text.
    pub width: usize,
}

/// Writes each problem on all cores, and passes them on in order. `write` is given its place too.
pub(super) fn write_each(
    ids: &[ProblemId],
    out: &mut dyn Write,
    write: impl Fn(usize, ProblemId, &mut dyn Write) -> io::Result<()> + Sync,
) -> io::Result<()> {
    let written = |(place, &id)| {
        let mut bytes = Vec::new();
        write(place, id, &mut bytes).map(|()| bytes)
    };
    let numbered: Vec<(usize, &ProblemId)> = ids.iter().enumerate().collect();
    for batch in numbered.chunks(BATCH) {
        let all: Vec<_> = batch
            .par_iter()
            .copied()
            .map(written)
            .collect::<io::Result<_>>()?;
        out.write_all(&all.concat())?;
    }
    Ok(())
}

/// With the rule for ties.
pub(super) fn statement(paper: &Paper) -> String {
    let statement = format!("{} {}", paper.statement, paper.tie_rule);
    statement.trim_end().to_owned()
}

/// With the choices, where there are some.
pub(super) fn prompt(question: &Question) -> String {
    match question.form {
        Form::Choice(options) => format!("{} ({})", question.prompt(), options.join(", ")),
        _ => question.prompt(),
    }
}

/// The statement, the table and the questions; in a key each has its answer.
pub(super) fn problem(problem: &Problem, has_key: bool) -> Vec<Block> {
    let paper = problem.paper();
    let notation = problem.notation();
    let mut tasks = Vec::from_iter(paper.table_task());
    for (place, question) in paper.loose_questions() {
        let mut task = prompt(question);
        if has_key {
            task += &format!(" Answer: {}.", question.keyed_answer(notation));
        }
        tasks.push((place, task));
    }
    tasks.sort();
    let shown = if has_key {
        Shown::Answers
    } else {
        Shown::Blanks
    };
    let mut blocks = vec![Block::from(statement(&paper).as_str())];
    blocks.extend(paper.table(shown, notation).map(Block::Table));
    let lettered = |(letter, (_, task))| Block::Sentence(format!("({letter}) {task}").into());
    blocks.extend(('a'..).zip(tasks).map(lettered));
    blocks
}

pub(super) fn worked_solution(problem: &Problem) -> io::Result<Vec<Block>> {
    let working = problem.solution().map_err(io::Error::other)?;
    Ok(solution::blocks(&working, problem.notation()))
}
