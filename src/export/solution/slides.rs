//! The solution as beamer slides: a frame for each step, with its picture always in one place.

use std::io::{self, Write};

use super::outline::{Entry, each_entry};
use super::typesetting::{Table, in_line, write_formula, write_preamble};
use crate::coding_core::base::Notation;
use crate::coding_core::base::text::printable;
use crate::coding_core::explain::{Formula, Picture, Room, Step, Steps, TablePicture};
use crate::export::latex_text::breakable;
use crate::export::report::Report;
use crate::export::tikz::{self, Paper};
use crate::render::vector::{self, VectorDrawing};
use crate::render::{STEP_ROOM, clip};

const OPENING: &str = r"\documentclass[aspectratio=169, 10pt, t]{beamer}
\usefonttheme[onlymath]{serif}
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=7mm, text margin right=7mm}";
/// Under the sentence.
const STAGE: Paper = Paper {
    width: 408.0,
    height: 163.0,
};
const SENTENCE_HEIGHT: f64 = 46.0;
/// Between two pictures, in points.
const GAP: f64 = 16.0;
// The measures of a table, in points.
const CHARACTER: f64 = 4.9;
const ROW: f64 = 10.0;
/// The characters of a sentence above a picture, and of one alone.
const BESIDE_PICTURE: usize = 330;
const ON_FRAME: usize = 560;

/// From the roomiest down: the first in which the pictures fit is taken.
const ROOMS: [Room; 3] = [room(12, 6, 4), room(8, 4, 3), room(5, 2, 2)];

const fn room(rows: usize, columns: usize, bands: usize) -> Room {
    Room {
        rows,
        columns,
        bands,
        nodes: 4 * rows,
        depth: rows,
        abreast: rows,
        width: 5 * rows,
        ..STEP_ROOM
    }
}

enum Prop {
    Table(TablePicture),
    Drawing(VectorDrawing),
}

pub(super) fn write(report: &Report, working: &Steps, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{OPENING}")?;
    write_preamble(out)?;
    let title = report.design.title.trim();
    let description = report.analysis.description();
    let (title, subtitle) = if title.is_empty() {
        (description.as_str(), "")
    } else {
        (title, description.as_str())
    };
    let [title, subtitle] =
        [title, subtitle].map(|text| breakable(&clip(&printable(text), ON_FRAME / 4)));
    writeln!(
        out,
        "\\title{{{title}}}\n\\subtitle{{{subtitle}}}\n\\date{{}}"
    )?;
    writeln!(
        out,
        "\\begin{{document}}\n\\begin{{frame}}[c]\\titlepage\\end{{frame}}"
    )?;
    let mut part = "";
    each_entry(report, working, |entry| match entry {
        Entry::Heading(own) => {
            part = own;
            Ok(())
        }
        Entry::Gap(sentence) => writeln!(
            out,
            "\n\\begin{{frame}}{{{part}}}\n{}\n\\end{{frame}}",
            breakable(&sentence)
        ),
        Entry::Step(step) => write_frames(working, step, report.notation, out),
        Entry::Summary(step) => write_other_pictures(working, step, report.notation, out),
    })?;
    writeln!(out, r"\end{{document}}")
}

fn write_frames(
    working: &Steps,
    number: usize,
    notation: Notation,
    out: &mut dyn Write,
) -> io::Result<()> {
    let step = working.step(number);
    let is_all_there = step.spell(notation).chars().count() <= BESIDE_PICTURE;
    let Step { text, formulas } = step;
    let sentence = text.spell(notation);
    let opening = frame_opening(working, number);
    let props = props(working, number, notation);
    if props.is_empty() || !is_all_there {
        for share in shares(&formulas, notation) {
            writeln!(
                out,
                "{opening}\n\\raggedright {}",
                breakable(&clip(&sentence, 2 * ON_FRAME))
            )?;
            share
                .iter()
                .try_for_each(|formula| write_formula(formula, notation, out))?;
            writeln!(out, r"\end{{frame}}")?;
        }
    }
    if props.is_empty() {
        return Ok(());
    }
    let mut sentence = breakable(&clip(&sentence, BESIDE_PICTURE));
    for (index, formula) in formulas.iter().enumerate().filter(|_| is_all_there) {
        sentence += if index == 0 { r"\\[2pt]" } else { r", \quad " };
        sentence += &in_line(formula, notation);
    }
    writeln!(
        out,
        "{opening}\n\\parbox[t][{SENTENCE_HEIGHT}pt]{{\\textwidth}}%"
    )?;
    writeln!(out, r"{{\raggedright\small {sentence}}}\par")?;
    write_stage(&props, notation, out)?;
    writeln!(out, r"\end{{frame}}")
}

/// At the end of a chapter, each picture that found no room beside the first gets a frame.
fn write_other_pictures(
    working: &Steps,
    step: usize,
    notation: Notation,
    out: &mut dyn Write,
) -> io::Result<()> {
    for index in props(working, step, notation).len()..working.pictures(step, ROOMS[0]).len() {
        let opening = frame_opening(working, step);
        writeln!(
            out,
            "{opening}\n\\parbox[t][{SENTENCE_HEIGHT}pt]{{\\textwidth}}{{}}\\par"
        )?;
        write_stage(&alone(working, step, index, notation), notation, out)?;
        writeln!(out, r"\end{{frame}}")?;
    }
    Ok(())
}

fn frame_opening(working: &Steps, step: usize) -> String {
    format!(
        "\n\\begin{{frame}}{{{}: step {}}}",
        working.part(step),
        step + 1
    )
}

/// As many formulas to a frame as it holds; one empty share if there are none.
fn shares(formulas: &[Formula], notation: Notation) -> Vec<Vec<&Formula>> {
    let mut shares = vec![Vec::new()];
    let mut used = 0;
    for formula in formulas {
        // Each starts a line of its own.
        let length = formula.spell(notation).chars().count() + ON_FRAME / 14;
        if used > 0 && used + length > ON_FRAME {
            shares.push(Vec::new());
            used = 0;
        }
        used += length;
        if let Some(share) = shares.last_mut() {
            share.push(formula);
        }
    }
    shares
}

impl Prop {
    fn of(picture: Picture, notation: Notation, paper: Paper) -> Self {
        match picture {
            Picture::Table(table) => Self::Table(table),
            other => Self::Drawing(vector::picture(&other, notation, paper.space())),
        }
    }

    /// At the smallest type.
    fn size(&self, notation: Notation) -> Paper {
        match self {
            Self::Table(table) => Paper {
                width: Table::of(table, notation).width() as f64 * CHARACTER,
                height: (table.rows.len() + 1) as f64 * ROW,
            },
            Self::Drawing(drawing) => {
                let points = STAGE.width / STAGE.space().width;
                Paper {
                    width: drawing.width * points,
                    height: drawing.height * points,
                }
            }
        }
    }
}

/// What is left of the stage's width, which is negative if they overflow it.
fn spare_width(props: &[Prop], notation: Notation) -> f64 {
    STAGE.width + GAP
        - props
            .iter()
            .map(|prop| prop.size(notation).width + GAP)
            .sum::<f64>()
}

/// All the step's pictures side by side if they fit, and otherwise the first alone.
fn props(working: &Steps, step: usize, notation: Notation) -> Vec<Prop> {
    let pictures = working.pictures(step, ROOMS[0]).into_iter();
    let all: Vec<Prop> = pictures
        .map(|picture| Prop::of(picture, notation, STAGE))
        .collect();
    if fit(&all, notation) {
        all
    } else {
        alone(working, step, 0, notation)
    }
}

/// One picture, in the largest room at which it fits.
fn alone(working: &Steps, step: usize, index: usize, notation: Notation) -> Vec<Prop> {
    let mut props = Vec::new();
    for room in ROOMS {
        let picture = working.pictures(step, room).into_iter().nth(index);
        props = Vec::from_iter(picture.map(|picture| Prop::of(picture, notation, STAGE)));
        if fit(&props, notation) {
            break;
        }
    }
    props
}

fn fit(props: &[Prop], notation: Notation) -> bool {
    let is_low = props
        .iter()
        .all(|prop| prop.size(notation).height <= STAGE.height);
    is_low && spare_width(props, notation) >= 0.0
}

/// The pictures hang from its top left corner, so that they stay in place from frame to frame.
fn write_stage(props: &[Prop], notation: Notation, out: &mut dyn Write) -> io::Result<()> {
    let spare = spare_width(props, notation).max(0.0) / props.len() as f64;
    for (index, prop) in props.iter().enumerate() {
        if index > 0 {
            write!(out, r"\hspace{{{GAP}pt}}")?;
        }
        writeln!(out, r"\raisebox{{-\height}}{{%")?;
        match prop {
            Prop::Table(table) => {
                write!(out, r"\footnotesize")?;
                Table::of(table, notation).write(
                    "tabular",
                    (STAGE.width / CHARACTER) as usize,
                    out,
                )?;
            }
            Prop::Drawing(drawing) => {
                let paper = Paper {
                    width: prop.size(notation).width + spare,
                    ..STAGE
                };
                tikz::write(drawing, paper.scale(drawing), out)?;
            }
        }
        writeln!(out, "}}%")?;
    }
    Ok(())
}
