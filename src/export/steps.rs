//! The working as a solution to hand in: every sentence, and the pictures that sum up each stage.

use std::io::{self, Write};

use serde_json::json;

use super::format::Format;
use super::json::Object;
use super::report::Report;
use super::stopping::until_stopped;
use super::{markdown, text};
use crate::coding_core::base::Notation;
use crate::coding_core::base::text::grouped;
use crate::coding_core::explain::{Picture, Steps, TablePicture};
use crate::render::step_table::StepTable;
use crate::render::{self, STEP_ROOM};

const PICTURE_ROWS: usize = 30;
const WIDEST_PICTURE: usize = 90;

/// `Report::rows` is the most steps to write; the last one always is among them.
pub(crate) fn write(
    report: &Report,
    working: &Steps,
    format: Format,
    out: &mut dyn Write,
) -> io::Result<()> {
    until_stopped(report.progress, out, |out| {
        if format == Format::Json {
            return write_json(report, working, out);
        }
        let mut solution = Solution {
            report,
            working,
            out,
            is_markdown: format == Format::Markdown,
            indent: step_label(working.len() - 1).len(),
            drawn: Vec::new(),
            needs_gap: true,
        };
        solution.write()
    })
}

/// The first steps, as many as there is room for, and the last.
fn kept_steps(report: &Report, working: &Steps) -> impl Iterator<Item = usize> {
    let last = working.len() - 1;
    (0..kept_count(report, working) - 1).chain([last])
}

fn kept_count(report: &Report, working: &Steps) -> usize {
    report.rows_kept(working.len()).max(1)
}

fn step_label(step: usize) -> String {
    format!("{}. ", step + 1)
}

fn write_json(report: &Report, working: &Steps, out: &mut dyn Write) -> io::Result<()> {
    let steps = kept_steps(report, working).map(|step| {
        let sentence = working.text(step).spell(report.notation);
        json!({ "number": step + 1, "text": sentence })
    });
    Object::new(out)
        .field("title", &*report.design.title)?
        .field("method", report.analysis.options.method.name())?
        .field("step_count", working.len())?
        .list("steps", steps)?
        .end()
}

/// The working on its way out as text or Markdown.
struct Solution<'a> {
    report: &'a Report<'a>,
    working: &'a Steps,
    out: &'a mut dyn Write,
    is_markdown: bool,
    /// The columns that the steps' numbers take.
    indent: usize,
    /// The text of each picture so far, so that none is printed twice.
    drawn: Vec<Vec<String>>,
    /// Whether the heading or a picture came last.
    needs_gap: bool,
}

impl Solution<'_> {
    fn write(&mut self) -> io::Result<()> {
        let heading = self.report.heading();
        if self.is_markdown {
            markdown::title(&heading, self.out)?;
        } else {
            writeln!(self.out, "{heading}")?;
        }
        let count = self.working.len();
        let left_out = count - kept_count(self.report, self.working);
        for step in kept_steps(self.report, self.working) {
            if step + 1 == count && left_out > 0 {
                let steps = grouped(left_out);
                writeln!(
                    self.out,
                    "\n… {steps} steps are left out; --all prints them."
                )?;
            }
            self.write_sentence(step)?;
            if self.working.is_milestone(step) {
                for picture in self.working.pictures(step, STEP_ROOM) {
                    self.write_picture(&picture.unlit())?;
                }
            }
        }
        Ok(())
    }

    fn write_sentence(&mut self, step: usize) -> io::Result<()> {
        let sentence = self.working.text(step).spell(self.report.notation);
        if self.is_markdown {
            let sentence = markdown::escaped(&sentence);
            return writeln!(self.out, "\n**Step {}.** {sentence}", step + 1);
        }
        if self.needs_gap {
            writeln!(self.out)?;
            self.needs_gap = false;
        }
        let label = step_label(step);
        text::hanging(&label, &sentence, self.indent, self.report.width, self.out)
    }

    fn write_picture(&mut self, picture: &Picture) -> io::Result<()> {
        let notation = self.report.notation;
        let room = self.report.width.saturating_sub(self.indent);
        let columns = room.min(WIDEST_PICTURE);
        let lines = render::picture(picture, notation, columns, PICTURE_ROWS).lines;
        let look: Vec<String> = lines.iter().map(ToString::to_string).collect();
        if self.drawn.contains(&look) {
            return Ok(());
        }
        self.drawn.push(look);
        self.needs_gap = true;
        if !self.is_markdown {
            writeln!(self.out)?;
            return text::indented(&lines, self.indent, self.out);
        }
        match picture {
            Picture::Table(table) => write_markdown_table(table, notation, self.out),
            _ => markdown::fenced(&lines, self.out),
        }
    }
}

fn write_markdown_table(
    table: &TablePicture,
    notation: Notation,
    out: &mut dyn Write,
) -> io::Result<()> {
    let spelt = StepTable::of(table, notation);
    markdown::header(spelt.headings(), out)?;
    for row in &table.rows {
        markdown::row(spelt.cells(row), out)?;
    }
    Ok(())
}
