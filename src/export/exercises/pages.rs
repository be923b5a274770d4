//! Sheets and keys for people to read: text, Markdown, LaTeX and HTML.

use std::io::{self, Write};

use super::content::{self, Exercises};
use crate::coding_core::base::Notation;
use crate::coding_core::explain::Block;
use crate::export::format::Format;
use crate::export::latex_text::breakable;
use crate::export::solution::{article, web_page};
use crate::export::{markdown, svg, text};
use crate::practice::{Problem, ProblemId};
use crate::render::{PAGE_COLUMNS, document};

struct Pages<'a> {
    format: Format,
    columns: usize,
    out: &'a mut dyn Write,
}

pub(super) fn write(exercises: &Exercises, format: Format, out: &mut dyn Write) -> io::Result<()> {
    let mut pages = Pages {
        format,
        columns: exercises.width.min(PAGE_COLUMNS),
        out,
    };
    pages.begin(&title(exercises, 0))?;
    let columns = pages.columns;
    // Each problem with its sheet, and its place on that.
    let sheets = exercises.sheets.iter().enumerate();
    let places: Vec<(usize, usize)> = sheets
        .flat_map(|(sheet, ids)| (0..ids.len()).map(move |place| (sheet, place)))
        .collect();
    content::write_each(&exercises.sheets.concat(), pages.out, |index, id, out| {
        let (sheet, place) = places[index];
        let mut pages = Pages {
            format,
            columns,
            out,
        };
        if place == 0 {
            pages.write_title(&title(exercises, sheet), sheet > 0)?;
        }
        pages.write_problem(place + 1, id, exercises.has_key)
    })?;
    pages.end()
}

fn title(exercises: &Exercises, place: usize) -> String {
    let mut title = "Source coding exercises".to_owned();
    if exercises.sheets.len() > 1 {
        title += &format!(", sheet {}", place + 1);
    }
    if exercises.has_key {
        title += ": the key";
    }
    title.extend(exercises.seed.map(|seed| format!(" (seed {seed})")));
    title
}

impl Pages<'_> {
    fn begin(&mut self, title: &str) -> io::Result<()> {
        match self.format {
            Format::Latex => {
                article::begin(self.out)?;
                // A blank must be high enough to write in.
                writeln!(self.out, r"\renewcommand{{\arraystretch}}{{1.35}}")
            }
            Format::Html => web_page::begin(title, self.out),
            _ => Ok(()),
        }
    }

    fn end(&mut self) -> io::Result<()> {
        match self.format {
            Format::Latex => writeln!(self.out, r"\end{{document}}"),
            Format::Html => writeln!(self.out, "</html>"),
            _ => Ok(()),
        }
    }

    fn write_title(&mut self, title: &str, is_on_new_page: bool) -> io::Result<()> {
        let page_break = match self.format {
            _ if !is_on_new_page => "",
            Format::Latex => "\n\\clearpage\\setcounter{page}{1}\n",
            Format::Html => "<div style=\"break-before: page\"></div>\n",
            Format::Markdown => "\n",
            _ => "\n\x0c\n",
        };
        let title = match self.format {
            Format::Latex => format!(r"\section*{{{}}}", breakable(title)),
            Format::Html => format!("<h1>{}</h1>", svg::escaped(title)),
            Format::Markdown => format!("# {}", markdown::escaped(title)),
            _ => format!("{title}\n{}", "=".repeat(title.len())),
        };
        writeln!(self.out, "{page_break}{title}")
    }

    fn write_problem(&mut self, number: usize, id: ProblemId, has_key: bool) -> io::Result<()> {
        let problem = Problem::of(id);
        // A problem is kept on one page. Its heading needs no escapes.
        let heading = format!("Problem {number} ({id})");
        let (opening, closing) = match self.format {
            Format::Latex => (
                format!(
                    "\n\\bigskip\\begin{{minipage}}{{\\textwidth}}\\raggedright\\parskip=4pt\n\
                     \\subsection*{{{heading}}}"
                ),
                "\\end{minipage}\\par\n",
            ),
            Format::Html => (
                format!("<section style=\"break-inside: avoid\">\n<h2>{heading}</h2>"),
                "</section>\n",
            ),
            Format::Markdown => (format!("\n## {heading}"), ""),
            _ => (format!("\n{heading}\n{}", "-".repeat(heading.len())), ""),
        };
        writeln!(self.out, "{opening}")?;
        self.write_blocks(&content::problem(&problem, has_key), problem.notation())?;
        write!(self.out, "{closing}")?;
        if has_key {
            self.write_solution(&problem)?;
        }
        Ok(())
    }

    fn write_solution(&mut self, problem: &Problem) -> io::Result<()> {
        let heading = match self.format {
            Format::Latex => "\n\\subsubsection*{Solution}",
            Format::Html => "<h3>Solution</h3>",
            Format::Markdown => "\n### Solution",
            _ => "\nSolution",
        };
        writeln!(self.out, "{heading}")?;
        self.write_blocks(&content::worked_solution(problem)?, problem.notation())
    }

    fn write_blocks(&mut self, blocks: &[Block], notation: Notation) -> io::Result<()> {
        let write_block = match self.format {
            Format::Latex => article::write_unbroken_block,
            Format::Html => web_page::write_block,
            Format::Markdown => markdown::write_block,
            _ => {
                writeln!(self.out)?;
                let lines = document::lines(blocks, notation, self.columns);
                return text::indented(&lines, 0, self.out);
            }
        };
        for block in blocks {
            write_block(block, notation, self.out)?;
        }
        Ok(())
    }
}
