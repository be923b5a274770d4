//! The solution as a LaTeX article.

use std::io::{self, Write};

use super::outline::{Entry, Gallery, each_entry};
use super::typesetting::{Table, write_formula, write_preamble};
use crate::coding_core::base::Notation;
use crate::coding_core::explain::{Block, Room, Step, Steps};
use crate::export::latex_text::breakable;
use crate::export::report::Report;
use crate::export::tikz::{self, Paper};
use crate::render::{PAGE_ROOM, vector};

const OPENING: &str = r"\documentclass[a4paper]{article}
\usepackage[margin=22mm]{geometry}
\usepackage{longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}";
/// The text of a page, less a little.
const PAGE: Paper = Paper {
    width: 465.0,
    height: 680.0,
};
/// In a line of a table.
const CHARACTERS: usize = 86;
/// A longer table may break across pages.
const UNBROKEN_ROWS: usize = 12;
/// A reduction of more rows would not fit a page once it is folded into bands.
const ROOM: Room = Room {
    rows: 32,
    columns: 12,
    ..PAGE_ROOM
};
const LARGE_ROOM: Room = Room { rows: 80, ..ROOM };
const SMALL_ROOM: Room = Room {
    rows: 12,
    columns: 6,
    ..ROOM
};

pub(in crate::export) fn begin(out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{OPENING}")?;
    write_preamble(out)?;
    writeln!(out, "\\begin{{document}}\n\\raggedright")
}

pub(super) fn write(report: &Report, working: &Steps, out: &mut dyn Write) -> io::Result<()> {
    begin(out)?;
    writeln!(out, r"\section*{{{}}}", breakable(&report.heading()))?;
    let mut gallery = Gallery::default();
    each_entry(report, working, |entry| match entry {
        Entry::Heading(part) => write_block(&Block::Heading(part), report.notation, out),
        Entry::Gap(sentence) => writeln!(out, "\n\\emph{{{}}}", breakable(&sentence)),
        Entry::Step(step) => write_step(step, working.step(step), report.notation, out),
        Entry::Summary(step) => {
            let blocks = gallery.summary(
                report.notation,
                working,
                step,
                room(working, step, report.notation),
            );
            blocks
                .iter()
                .try_for_each(|block| write_block(block, report.notation, out))
        }
    })?;
    writeln!(out, r"\end{{document}}")
}

fn room(working: &Steps, step: usize, notation: Notation) -> Room {
    let fits = |block: Block| match block {
        Block::Picture(picture) => {
            vector::picture(&picture, notation, PAGE.space()).fits(PAGE.space())
        }
        _ => true,
    };
    let suits = |&room: &Room| {
        working
            .pictures(step, room)
            .into_iter()
            .map(Block::from)
            .all(fits)
    };
    [LARGE_ROOM, ROOM]
        .into_iter()
        .find(suits)
        .unwrap_or(SMALL_ROOM)
}

fn write_step(
    number: usize,
    step: Step,
    notation: Notation,
    out: &mut dyn Write,
) -> io::Result<()> {
    writeln!(
        out,
        "\n\\textbf{{{}.}} {}",
        number + 1,
        breakable(&step.text.spell(notation))
    )?;
    step.formulas
        .iter()
        .try_for_each(|formula| write_formula(formula, notation, out))
}

fn write_block(block: &Block, notation: Notation, out: &mut dyn Write) -> io::Result<()> {
    match block {
        Block::Table(table) if table.rows.len() > UNBROKEN_ROWS => {
            Table::of(table, notation).write("longtable", CHARACTERS, out)
        }
        _ => write_unbroken_block(block, notation, out),
    }
}

pub(in crate::export) fn write_unbroken_block(
    block: &Block,
    notation: Notation,
    out: &mut dyn Write,
) -> io::Result<()> {
    match block {
        Block::Table(table) => {
            writeln!(out, r"\begin{{center}}")?;
            Table::of(table, notation).write("tabular", CHARACTERS, out)?;
            writeln!(out, r"\end{{center}}")
        }
        Block::Picture(picture) => {
            let drawing = vector::picture(picture, notation, PAGE.space());
            writeln!(out, r"\begin{{center}}")?;
            tikz::write(&drawing, PAGE.scale(&drawing), out)?;
            writeln!(out, r"\end{{center}}")
        }
        Block::Heading(part) => writeln!(out, "\n\\subsection*{{{part}}}"),
        Block::Sentence(sentence) => writeln!(out, "\n{}", breakable(&sentence.spell(notation))),
        Block::Formula(formula) => write_formula(formula, notation, out),
    }
}
