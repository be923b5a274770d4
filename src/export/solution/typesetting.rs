//! What an article and slides share: the preamble, formulas and tables.

use std::io::{self, Write};

use crate::coding_core::base::Notation;
use crate::coding_core::explain::{Formula, TablePicture};
use crate::export::latex::{align_letter, row_line, title_line};
use crate::export::latex_text::{breakable, escaped};
use crate::export::maths::Maths;
use crate::export::tikz;
use crate::render::step_table::StepTable;
use crate::render::width;

/// The characters that the space between two columns is worth.
const COLUMN_GAP: usize = 2;
const NARROWEST_PARAGRAPH: usize = 13;

const PACKAGES: &str = r"\usepackage{amsmath, array, tikz}
\providecommand{\lt}{<}
\newenvironment{working}
  {\begin{list}{}{\leftmargin=2em\topsep=2pt}\item\raggedright\lineskip=4pt\lineskiplimit=4pt}
  {\end{list}}";

pub(super) fn write_preamble(out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{PACKAGES}")?;
    tikz::write_preamble(out)
}

/// In the running style, so that a long sum breaks at its signs.
pub(super) fn in_line(formula: &Formula, notation: Notation) -> String {
    let maths = Maths::of(formula, notation);
    format!("${}$ {}", maths.latex(), escaped(&maths.unit))
        .trim_end()
        .to_owned()
}

pub(super) fn write_formula(
    formula: &Formula,
    notation: Notation,
    out: &mut dyn Write,
) -> io::Result<()> {
    writeln!(
        out,
        r"\begin{{working}}{}\end{{working}}",
        in_line(formula, notation)
    )
}

/// A table with its cells spelt.
pub(super) struct Table<'a> {
    picture: &'a TablePicture,
    spelt: StepTable<'a>,
    /// Of each column, in characters.
    widths: Vec<usize>,
}

impl<'a> Table<'a> {
    pub(super) fn of(picture: &'a TablePicture, notation: Notation) -> Self {
        let spelt = StepTable::of(picture, notation);
        let mut widths: Vec<usize> = spelt
            .headings()
            .iter()
            .map(|(title, _)| width(title))
            .collect();
        for row in &picture.rows {
            for (widest, text) in widths.iter_mut().zip(spelt.cells(row)) {
                *widest = width(&text).max(*widest);
            }
        }
        Self {
            picture,
            spelt,
            widths,
        }
    }

    /// In characters, with no cell broken.
    pub(super) fn width(&self) -> usize {
        self.width_within(usize::MAX)
    }

    fn width_within(&self, most: usize) -> usize {
        self.widths
            .iter()
            .map(|&width| width.min(most) + COLUMN_GAP)
            .sum()
    }

    /// A line holds `characters`; the widest columns break their cells to fit it.
    pub(super) fn write(
        &self,
        kind: &str,
        characters: usize,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let most =
            (NARROWEST_PARAGRAPH..characters).rfind(|&most| self.width_within(most) <= characters);
        let most = most.unwrap_or(NARROWEST_PARAGRAPH);
        let headings = self.spelt.headings();
        write!(out, r"\begin{{{kind}}}{{")?;
        for (&(_, align), &width) in headings.iter().zip(&self.widths) {
            if width > most {
                let share = most as f64 / characters as f64;
                write!(
                    out,
                    r">{{\raggedright\arraybackslash}}p{{{share:.2}\textwidth}}"
                )?;
            } else {
                write!(out, "{}", align_letter(align))?;
            }
        }
        writeln!(out, "}}\n\\hline\n{}\n\\hline", title_line(&headings))?;
        if kind == "longtable" {
            writeln!(out, r"\endhead")?;
        }
        for row in &self.picture.rows {
            let cell = |(text, is_lit): (String, bool)| match is_lit {
                true => format!(
                    r"\textcolor{{prefixlablit}}{{\bfseries {}}}",
                    breakable(&text)
                ),
                false => breakable(&text),
            };
            let cells = self
                .spelt
                .cells(row)
                .into_iter()
                .zip(row.iter().map(|cell| cell.lit));
            writeln!(out, "{}", row_line(cells.map(cell)))?;
        }
        writeln!(out, "\\hline\n\\end{{{kind}}}%")
    }
}
