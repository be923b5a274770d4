//! The solution as text or Markdown.

use std::io::{self, Write};

use super::outline::{Entry, Gallery, each_entry, write_flowing};
use crate::coding_core::explain::{Block, Step, Steps};
use crate::export::report::Report;
use crate::export::{markdown, text};
use crate::render::{PAGE_COLUMNS, PAGE_ROOM, document};

pub(super) fn write_markdown(
    report: &Report,
    working: &Steps,
    out: &mut dyn Write,
) -> io::Result<()> {
    markdown::title(&report.heading(), out)?;
    let paragraph =
        |number, text: &str| format!("\n**Step {number}.** {}", markdown::escaped(text));
    write_flowing(report, working, out, paragraph, markdown::write_block)
}

fn step_label(step: usize) -> String {
    format!("{}. ", step + 1)
}

pub(super) fn write_text(report: &Report, working: &Steps, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{}", report.heading())?;
    let mut page = Page {
        report,
        out,
        indent: step_label(working.len() - 1).len(),
        needs_gap: false,
    };
    let mut gallery = Gallery::default();
    each_entry(report, working, |entry| match entry {
        Entry::Heading(part) => page.write_apart(part),
        Entry::Gap(sentence) => page.write_apart(&format!("{sentence} --all prints them.")),
        Entry::Step(step) => page.write_step(step, working.step(step)),
        Entry::Summary(step) => gallery
            .summary(report.notation, working, step, PAGE_ROOM)
            .iter()
            .try_for_each(|block| {
                writeln!(page.out)?;
                page.write_block(block)
            }),
    })
}

struct Page<'a> {
    report: &'a Report<'a>,
    out: &'a mut dyn Write,
    /// The columns that the steps' numbers take.
    indent: usize,
    /// Whether something other than a step's sentence came last.
    needs_gap: bool,
}

impl Page<'_> {
    fn write_apart(&mut self, line: &str) -> io::Result<()> {
        self.needs_gap = true;
        writeln!(self.out, "\n{line}")
    }

    fn write_step(&mut self, number: usize, step: Step) -> io::Result<()> {
        if std::mem::take(&mut self.needs_gap) {
            writeln!(self.out)?;
        }
        let sentence = step.text.spell(self.report.notation);
        text::hanging(
            &step_label(number),
            &sentence,
            self.indent,
            self.report.width,
            self.out,
        )?;
        step.formulas
            .into_iter()
            .try_for_each(|formula| self.write_block(&formula.into()))
    }

    fn write_block(&mut self, block: &Block) -> io::Result<()> {
        self.needs_gap = true;
        let columns = self
            .report
            .width
            .saturating_sub(self.indent)
            .min(PAGE_COLUMNS);
        text::indented(
            &document::block(block, self.report.notation, columns),
            self.indent,
            self.out,
        )
    }
}
