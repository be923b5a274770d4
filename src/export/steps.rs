//! The working as a solution to hand in: every step, and the pictures that sum up each chapter.

use std::io::{self, Write};
use std::ops::Range;

use serde_json::json;

use super::format::Format;
use super::json::Object;
use super::report::Report;
use super::stopping::until_stopped;
use super::{blocks, markdown, text};
use crate::coding_core::base::text::grouped;
use crate::coding_core::explain::{Block, Step, Steps};
use crate::render::{PAGE_ROOM, document};

const WIDEST_BLOCK: usize = 92;
/// However little room there is, a chapter keeps its first step and its last.
const LEAST_OF_CHAPTER: usize = 2;

/// `Report::rows` is about the most steps to write. The longest chapters give way, so that the
/// figures at the end always stand.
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
            needs_gap: false,
        };
        solution.write()
    })
}

/// The most steps of one chapter with which all stay within `most`.
fn longest_chapter(chapters: &[Range<usize>], most: Option<usize>) -> usize {
    let Some(most) = most else { return usize::MAX };
    let fits = |&longest: &usize| {
        chapters
            .iter()
            .map(|steps| steps.len().min(longest))
            .sum::<usize>()
            <= most
    };
    (LEAST_OF_CHAPTER..=most)
        .take_while(fits)
        .last()
        .unwrap_or(LEAST_OF_CHAPTER)
}

fn step_label(step: usize) -> String {
    format!("{}. ", step + 1)
}

fn write_json(report: &Report, working: &Steps, out: &mut dyn Write) -> io::Result<()> {
    let steps = (0..working.len()).map(|step| {
        let text = working.step(step).spell(report.notation);
        json!({ "number": step + 1, "text": text, "part": working.part(step) })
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
    /// Whether something other than a sentence came last.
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
        let chapters = self.working.chapters();
        let longest = longest_chapter(&chapters, self.report.rows);
        let mut part = "";
        for chapter in chapters {
            let own = self.working.part(chapter.start);
            if own != part {
                self.write_heading(own)?;
                part = own;
            }
            self.write_chapter(chapter, longest)?;
        }
        Ok(())
    }

    fn write_heading(&mut self, part: &'static str) -> io::Result<()> {
        self.needs_gap = true;
        if self.is_markdown {
            blocks::write_markdown(&Block::Heading(part), self.report.notation, self.out)
        } else {
            writeln!(self.out, "\n{part}")
        }
    }

    fn write_chapter(&mut self, chapter: Range<usize>, longest: usize) -> io::Result<()> {
        let last = chapter.end - 1;
        for step in (chapter.start..last).take(longest - 1) {
            self.write_step(step)?;
        }
        if chapter.len() > longest {
            let steps = grouped(chapter.len() - longest);
            writeln!(
                self.out,
                "\n… {steps} steps are left out; --all prints them."
            )?;
            self.needs_gap = true;
        }
        self.write_step(last)?;
        for picture in self.working.pictures(last, PAGE_ROOM) {
            self.write_picture(&picture.unlit().into())?;
        }
        Ok(())
    }

    fn write_step(&mut self, step: usize) -> io::Result<()> {
        let Step { text, formulas } = self.working.step(step);
        let sentence = text.spell(self.report.notation);
        if self.is_markdown {
            writeln!(
                self.out,
                "\n**Step {}.** {}",
                step + 1,
                markdown::escaped(&sentence)
            )?;
        } else {
            if std::mem::take(&mut self.needs_gap) {
                writeln!(self.out)?;
            }
            text::hanging(
                &step_label(step),
                &sentence,
                self.indent,
                self.report.width,
                self.out,
            )?;
        }
        formulas
            .into_iter()
            .try_for_each(|formula| self.write_block(&formula.into()))
    }

    fn columns(&self) -> usize {
        self.report
            .width
            .saturating_sub(self.indent)
            .min(WIDEST_BLOCK)
    }

    fn write_picture(&mut self, picture: &Block) -> io::Result<()> {
        let lines = document::block(picture, self.report.notation, self.columns());
        let look: Vec<String> = lines.iter().map(ToString::to_string).collect();
        if self.drawn.contains(&look) {
            return Ok(());
        }
        self.drawn.push(look);
        if !self.is_markdown {
            writeln!(self.out)?;
        }
        self.write_block(picture)
    }

    fn write_block(&mut self, block: &Block) -> io::Result<()> {
        self.needs_gap = true;
        if self.is_markdown {
            return blocks::write_markdown(block, self.report.notation, self.out);
        }
        let lines = document::block(block, self.report.notation, self.columns());
        text::indented(&lines, self.indent, self.out)
    }
}
