//! A figure on its way out as SVG or TikZ, with its title and caption.

use std::io::{self, Write};

use super::figure::{Figure, FigureBody, TitledTree};
use super::format::Format;
use super::report::Report;
use super::{svg, tikz};
use crate::coding_core::base::Notation;
use crate::render::vector::{self, Space, VectorDrawing, draw_tree};
use crate::render::{clip, summary};

/// In characters.
pub(super) const LONGEST_HEADING: usize = 120;
/// The height that is kept for a caption.
const CAPTION: f64 = 110.0;
/// Trees side by side go on in a new row past this.
const ROW_WIDTH: f64 = 1100.0;

/// The room for a figure in this format.
pub(super) fn space(format: Format) -> Space {
    let page = tikz::PAGE.space();
    match format {
        Format::Tikz => Space {
            height: page.height - CAPTION,
            ..page
        },
        _ => Space::ANY,
    }
}

/// TikZ goes into a document, which gives it a title of its own.
pub(super) fn write_captioned(
    report: &Report,
    mut drawing: VectorDrawing,
    (title, caption): (&str, &[String]),
    format: Format,
    out: &mut dyn Write,
) -> io::Result<()> {
    for line in caption
        .iter()
        .filter(|line| !report.is_bare && !line.is_empty())
    {
        drawing = drawing.with_note(line);
    }
    match format {
        Format::Tikz => tikz::write_figure(&drawing, title, out),
        _ if report.is_bare => svg::write(drawing, "", true, out),
        _ => svg::write(
            drawing.with_heading(&clip(title, LONGEST_HEADING)),
            title,
            false,
            out,
        ),
    }
}

pub(super) fn write(report: &Report, format: Format, out: &mut dyn Write) -> io::Result<()> {
    let figure = Figure::of(report);
    let space = space(format);
    let drawing = match &figure.body {
        FigureBody::Other(picture) => vector::picture(picture, report.notation, space),
        FigureBody::Trees(trees) => draw_trees(report, trees, space),
    };
    let mut caption = Vec::from_iter(verdict(report));
    // An exercise's blank tree must not give its answers away.
    if format == Format::Svg && report.labels.is_none_or(|labels| labels.weights) {
        caption.push(figures(report));
    }
    caption.extend(figure.notes);
    if let FigureBody::Trees(trees) = &figure.body
        && trees
            .iter()
            .any(|titled| titled.tree.weight_style(report.notation).is_rounded())
    {
        caption.push("the weights are rounded".to_owned());
    }
    write_captioned(report, drawing, (&report.heading(), &caption), format, out)
}

/// The entropy, and the last two of the headline: what is sent, and the efficiency.
fn figures(report: &Report) -> String {
    let mut facts = summary::headline(report.analysis, Notation::Decimals);
    if facts.len() > 3 {
        facts.drain(1..facts.len() - 2);
    }
    facts
        .iter()
        .map(|fact| fact.stated(""))
        .collect::<Vec<_>>()
        .join(", ")
}

/// On a code that the user gave.
fn verdict(report: &Report) -> Option<String> {
    let finding = report
        .analysis
        .findings()
        .first()
        .filter(|_| report.analysis.spec().is_users_own())?;
    let text = format!("{}: {}", finding.label, finding.text.spell(report.notation));
    Some(clip(&text, LONGEST_HEADING))
}

fn draw_trees(report: &Report, trees: &[TitledTree], space: Space) -> VectorDrawing {
    // Of several, two stand side by side.
    let own_space = match trees.len() {
        0 | 1 => space,
        count => Space {
            width: space.width * 0.47,
            height: space.height / count.div_ceil(2) as f64,
        }
        .less_a_line()
        .less_a_line(),
    };
    let draw = |(number, titled): (usize, &TitledTree)| match &titled.title {
        Some(title) => draw_tree(
            &titled.tree,
            report.notation,
            own_space,
            &format!("t{number}n"),
        )
        .with_title(title),
        None => draw_tree(&titled.tree, report.notation, own_space, "n"),
    };
    VectorDrawing::in_rows(
        trees.iter().enumerate().map(draw),
        space.width.min(ROW_WIDTH),
    )
}
