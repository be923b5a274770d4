//! A vector drawing as a `tikzpicture` that needs only `\usepackage{tikz}`. Its styles and the
//! nodes of its trees have names, so that it can be edited.

use std::io::{self, Write};

use super::latex_text::escaped;
use crate::render::vector::{
    BoxMark, BranchMark, FONT, LineMark, Mark, NodeMark, Point, Space, TextMark, Tone,
    VectorDrawing,
};

// The size of the type, in points.
const USUAL_TYPE: f64 = 9.0;
const SMALLEST_TYPE: f64 = 7.0;
/// Keeps two rounded corners from taking more than the side between them.
const CORNER_SHARE: f64 = 0.95;

/// The text of an article page.
pub(super) const PAGE: Paper = Paper {
    width: 343.0,
    height: 540.0,
};

/// Room on paper, in points.
#[derive(Clone, Copy)]
pub(super) struct Paper {
    pub width: f64,
    pub height: f64,
}

impl Paper {
    /// What a drawing may take, at the smallest type.
    pub(super) fn space(self) -> Space {
        let pixels_per_point = FONT / SMALLEST_TYPE;
        Space {
            width: self.width * pixels_per_point,
            height: self.height * pixels_per_point,
        }
    }

    /// Points per pixel. A drawing that does not fit at the smallest type overflows.
    pub(super) fn scale(self, drawing: &VectorDrawing) -> f64 {
        let fitting = (self.width / drawing.width).min(self.height / drawing.height);
        fitting.clamp(SMALLEST_TYPE / FONT, USUAL_TYPE / FONT)
    }
}

/// As a file of its own, to be read into a document.
pub(super) fn write_figure(
    drawing: &VectorDrawing,
    title: &str,
    out: &mut dyn Write,
) -> io::Result<()> {
    writeln!(out, "% {}", escaped(title))?;
    writeln!(out, r"% Needs \usepackage{{tikz}}.")?;
    if !drawing.fits(PAGE.space()) {
        writeln!(
            out,
            "% At {SMALLEST_TYPE} pt this is larger than a page's text; --rows cuts it."
        )?;
    }
    write_colours(out)?;
    writeln!(out, r"\begin{{tikzpicture}}[{STYLES},")?;
    write_body(drawing, PAGE.scale(drawing), out)
}

/// What the pictures of a document share.
pub(super) fn write_preamble(out: &mut dyn Write) -> io::Result<()> {
    write_colours(out)?;
    writeln!(out, r"\tikzset{{{STYLES}}}")
}

/// In a document that has the preamble.
pub(super) fn write(drawing: &VectorDrawing, scale: f64, out: &mut dyn Write) -> io::Result<()> {
    write!(out, r"\begin{{tikzpicture}}[")?;
    write_body(drawing, scale, out)
}

const STYLES: &str = r"
  ink/.style={color=prefixlabink},
  lit/.style={color=prefixlablit, thick},
  digit/.style={color=prefixlabdigit},
  faint/.style={color=prefixlabfaint, dashed},
  word/.style={rectangle, draw, fill=prefixlabword, rounded corners=2.5pt, node font=\bfseries},
  inner/.style={rectangle, draw, fill=prefixlabpaper, rounded corners=6pt},
  branch/.style={draw},
  branch label/.style={digit, fill=prefixlabpaper, inner sep=1pt, node font=\bfseries}";

fn write_colours(out: &mut dyn Write) -> io::Result<()> {
    for tone in Tone::ALL {
        writeln!(
            out,
            r"\definecolor{{prefixlab{}}}{{HTML}}{{{}}}%",
            tone.name(),
            tone.hex()
        )?;
    }
    Ok(())
}

/// TeX's numbers stop at 16,384, so coordinates are written in points, already scaled.
fn write_body(drawing: &VectorDrawing, scale: f64, out: &mut dyn Write) -> io::Result<()> {
    writeln!(
        out,
        "  x=1pt, y=-1pt, inner sep=0pt, font={}]",
        font(FONT * scale)
    )?;
    let corner = coordinate(Point::new(drawing.width, drawing.height), scale);
    writeln!(out, r"  \useasboundingbox (0,0) rectangle {corner};")?;
    for mark in &drawing.marks {
        let command = match mark {
            Mark::Line(line) => line_path(line, scale),
            Mark::Box(outline) => box_path(outline, scale),
            Mark::Text(text) => text_node(text, scale),
            Mark::Node(node) => tree_node(node, scale),
            Mark::Branch(branch) => branch_path(branch),
        };
        writeln!(out, "  {command};")?;
    }
    writeln!(out, r"\end{{tikzpicture}}%")
}

/// In whole points, which every font has.
fn font(points: f64) -> String {
    let points = (points + 1e-6).floor();
    format!(r"\fontsize{{{points}}}{{{points}}}\selectfont")
}

fn line_path(mark: &LineMark, scale: f64) -> String {
    let points: Vec<String> = mark
        .points
        .iter()
        .map(|&point| coordinate(point, scale))
        .collect();
    format!(r"\draw[{}] {}", mark.tone.name(), points.join(" -- "))
}

fn box_path(mark: &BoxMark, scale: f64) -> String {
    let radius = CORNER_SHARE * mark.radius.min(mark.width / 2.0) * scale;
    let border = mark
        .border
        .map(|tone| format!("{}, draw, ", tone.name()))
        .unwrap_or_default();
    let from = coordinate(mark.top_left(), scale);
    let to = coordinate(mark.bottom_right(), scale);
    format!(
        r"\path[{border}fill=prefixlab{}, rounded corners={radius:.2}pt] {from} rectangle {to}",
        mark.fill.name()
    )
}

fn text_node(mark: &TextMark, scale: f64) -> String {
    let weight = if mark.is_bold {
        r", node font=\bfseries"
    } else {
        ""
    };
    let centre = coordinate(mark.centre, scale);
    format!(
        r"\node[{}{weight}] at {centre} {{\strut {}}}",
        mark.tone.name(),
        escaped(&mark.text)
    )
}

fn tree_node(mark: &NodeMark, scale: f64) -> String {
    let kind = if mark.is_word { "word" } else { "inner" };
    let BoxMark {
        centre,
        width,
        height,
        ..
    } = mark.outline;
    let size = format!(
        "minimum width={:.1}pt, minimum height={:.1}pt",
        width * scale,
        height * scale
    );
    format!(
        r"\node[{}, {kind}, {size}] ({}) at {} {{\strut {}}}",
        mark.text.tone.name(),
        mark.name,
        coordinate(centre, scale),
        escaped(&mark.text.text)
    )
}

fn branch_path(mark: &BranchMark) -> String {
    let [from, to] = &mark.ends;
    let (leaving, arriving) = if mark.is_sideways {
        ("east", "west")
    } else {
        ("south", "north")
    };
    let label = match escaped(&mark.label.text) {
        text if text.is_empty() => text,
        text => format!("node[branch label, pos={}] {{{text}}} ", mark.share),
    };
    format!(
        r"\path[{}, branch] ({from}.{leaving}) -- {label}({to}.{arriving})",
        mark.line.tone.name()
    )
}

fn coordinate(point: Point, scale: f64) -> String {
    format!("({:.1},{:.1})", point.x * scale, point.y * scale)
}
