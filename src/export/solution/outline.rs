//! What a written solution holds, and in what order. Every format sets the same outline.

use std::io::{self, Write};
use std::ops::Range;

use crate::coding_core::base::Notation;
use crate::coding_core::base::text::grouped;
use crate::coding_core::explain::{Block, Room, Step, Steps};
use crate::export::format::Format;
use crate::export::report::Report;
use crate::render::{PAGE_COLUMNS, PAGE_ROOM, document};

/// However little room there is, a chapter keeps its first step and its last.
const LEAST_OF_CHAPTER: usize = 2;

pub(super) enum Entry {
    Heading(&'static str),
    Step(usize),
    /// A sentence in place of the steps that are left out.
    Gap(String),
    /// This step ends a chapter, which its pictures sum up.
    Summary(usize),
}

/// About as many steps as anyone reads, or sits through.
pub(crate) fn usual_length(format: Format) -> Option<usize> {
    match format {
        Format::Json => None,
        Format::Beamer => Some(60),
        Format::Latex | Format::Html => Some(300),
        _ => Some(1000),
    }
}

/// The longest chapters give way, so that the figures at the end always stand.
pub(super) fn each_entry(
    report: &Report,
    working: &Steps,
    mut write: impl FnMut(Entry) -> io::Result<()>,
) -> io::Result<()> {
    let chapters = working.chapters();
    let longest = longest_chapter(&chapters, report.rows);
    let mut part = "";
    for chapter in chapters {
        if working.part(chapter.start) != part {
            part = working.part(chapter.start);
            write(Entry::Heading(part))?;
        }
        let last = chapter.end - 1;
        for step in (chapter.start..last).take(longest - 1) {
            write(Entry::Step(step))?;
        }
        if chapter.len() > longest {
            let steps = grouped(chapter.len() - longest);
            write(Entry::Gap(format!(
                "… {steps} steps are left out, which go the same way."
            )))?;
        }
        write(Entry::Step(last))?;
        write(Entry::Summary(last))?;
    }
    Ok(())
}

/// The outline for a format that sets blocks one after another.
pub(super) fn write_flowing(
    report: &Report,
    working: &Steps,
    out: &mut dyn Write,
    step_paragraph: fn(usize, &str) -> String,
    write_block: fn(&Block, Notation, &mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let notation = report.notation;
    let mut gallery = Gallery::default();
    each_entry(report, working, |entry| {
        let blocks = match entry {
            Entry::Heading(part) => vec![Block::Heading(part)],
            Entry::Gap(sentence) => vec![Block::from(sentence.as_str())],
            Entry::Summary(step) => gallery.summary(notation, working, step, PAGE_ROOM),
            Entry::Step(step) => {
                let Step { text, formulas } = working.step(step);
                writeln!(out, "{}", step_paragraph(step + 1, &text.spell(notation)))?;
                formulas.into_iter().map(Block::from).collect()
            }
        };
        blocks
            .iter()
            .try_for_each(|block| write_block(block, notation, out))
    })
}

/// The whole working with no headings or numbers, to stand inside another document.
pub(crate) fn blocks(working: &Steps, notation: Notation) -> Vec<Block> {
    let mut gallery = Gallery::default();
    let mut blocks = Vec::new();
    for chapter in working.chapters() {
        let last = chapter.end - 1;
        blocks.extend(chapter.flat_map(|step| working.step(step).blocks()));
        blocks.extend(gallery.summary(notation, working, last, PAGE_ROOM));
    }
    blocks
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

/// The pictures of a document so far, so that none is printed twice.
#[derive(Default)]
pub(super) struct Gallery(Vec<Vec<String>>);

impl Gallery {
    /// Those of a step that are new, with nothing lit.
    pub(super) fn summary(
        &mut self,
        notation: Notation,
        working: &Steps,
        step: usize,
        room: Room,
    ) -> Vec<Block> {
        let mut blocks = Vec::new();
        for picture in working.pictures(step, room) {
            let block = picture.unlit().into();
            let lines = document::block(&block, notation, PAGE_COLUMNS);
            let look = lines.iter().map(ToString::to_string).collect();
            if !self.0.contains(&look) {
                self.0.push(look);
                blocks.push(block);
            }
        }
        blocks
    }
}
