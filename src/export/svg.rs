//! A vector drawing as a self-contained picture.

use std::io::{self, Write};

use crate::render::vector::{BoxMark, LineMark, Mark, Point, TextMark, Tone, VectorDrawing};

/// From the centre of a text to its baseline, in units of its font's size.
const BASELINE: f64 = 0.35;
const MARGIN: f64 = 24.0;
/// Enough for the width of a line.
const BARE_MARGIN: f64 = 2.0;

/// A bare one has no background and next to no margin.
pub(super) fn write(
    drawing: VectorDrawing,
    title: &str,
    is_bare: bool,
    out: &mut dyn Write,
) -> io::Result<()> {
    let drawing = drawing.with_margins(if is_bare { BARE_MARGIN } else { MARGIN });
    write_opening(drawing.width, drawing.height, out)?;
    if !title.is_empty() {
        writeln!(out, "<title>{}</title>", escaped(title))?;
    }
    if !is_bare {
        writeln!(
            out,
            r#"<rect width="100%" height="100%" fill="{}"/>"#,
            colour(Tone::Paper)
        )?;
    }
    for mark in &drawing.marks {
        write_mark(mark, out)?;
    }
    writeln!(out, "</svg>")
}

fn write_mark(mark: &Mark, out: &mut dyn Write) -> io::Result<()> {
    match mark {
        Mark::Line(line) => write_line(line, out),
        Mark::Box(outline) => write_box(outline, out),
        Mark::Text(text) => write_text(text, out),
        Mark::Node(node) => {
            write_box(&node.outline, out)?;
            write_text(&node.text, out)
        }
        Mark::Branch(branch) => {
            write_line(&branch.line, out)?;
            if !branch.label.text.is_empty() {
                write_box(&branch.label.backing(), out)?;
            }
            write_text(&branch.label, out)
        }
    }
}

fn write_opening(width: f64, height: f64, out: &mut dyn Write) -> io::Result<()> {
    write!(out, r#"<svg xmlns="http://www.w3.org/2000/svg""#)?;
    write!(out, r#" width="{width:.0}" height="{height:.0}""#)?;
    write!(out, r#" viewBox="0 0 {width:.0} {height:.0}""#)?;
    write!(out, r#" font-family="Helvetica, Arial, sans-serif""#)?;
    writeln!(out, r#" text-anchor="middle">"#)
}

fn write_line(mark: &LineMark, out: &mut dyn Write) -> io::Result<()> {
    let points: Vec<String> = mark
        .points
        .iter()
        .map(|Point { x, y }| format!("{x:.1},{y:.1}"))
        .collect();
    write!(
        out,
        r#"<polyline points="{}" fill="none""#,
        points.join(" ")
    )?;
    write_stroke(mark.tone, out)?;
    writeln!(out, "/>")
}

fn write_box(mark: &BoxMark, out: &mut dyn Write) -> io::Result<()> {
    let Point { x, y } = mark.top_left();
    let BoxMark { width, height, .. } = mark;
    write!(out, r#"<rect x="{x:.1}" y="{y:.1}""#)?;
    write!(out, r#" width="{width:.1}" height="{height:.1}""#)?;
    write!(out, r#" rx="{}" fill="{}""#, mark.radius, colour(mark.fill))?;
    if let Some(border) = mark.border {
        write_stroke(border, out)?;
    }
    writeln!(out, "/>")
}

fn write_text(mark: &TextMark, out: &mut dyn Write) -> io::Result<()> {
    if mark.text.is_empty() {
        return Ok(());
    }
    // Slide programs ignore dominant-baseline, so the baseline is placed here.
    let Point { x, y } = mark.centre.moved(0.0, BASELINE * mark.font);
    write!(out, r#"<text x="{x:.1}" y="{y:.1}""#)?;
    write!(out, r#" font-size="{}""#, mark.font)?;
    write!(out, r#" fill="{}""#, colour(mark.tone))?;
    if mark.is_bold {
        write!(out, r#" font-weight="bold""#)?;
    }
    writeln!(out, ">{}</text>", escaped(&mark.text))
}

fn write_stroke(tone: Tone, out: &mut dyn Write) -> io::Result<()> {
    let width = if tone == Tone::Lit { 2.2 } else { 1.3 };
    write!(out, r#" stroke="{}" stroke-width="{width}""#, colour(tone))?;
    if tone.is_dashed() {
        write!(out, r#" stroke-dasharray="4 3""#)?;
    }
    Ok(())
}

fn colour(tone: Tone) -> String {
    format!("#{}", tone.hex())
}

/// For XML and HTML alike.
pub(super) fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}
