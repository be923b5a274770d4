//! A report's figure as a vector drawing.

use super::figure::{Figure, FigureBody, TitledTree};
use super::report::Report;
use crate::coding_core::base::Notation;
use crate::render::vector::{self, VectorDrawing, draw_tree};
use crate::render::{clip, summary};

/// In characters.
pub(super) const LONGEST_HEADING: usize = 120;

/// For a document, which has a caption of its own.
pub(crate) fn bare(report: &Report) -> VectorDrawing {
    let figure = Figure::of(report);
    finished(body(&figure, report.notation), &figure)
}

/// With the title above and the headline metrics below.
pub(crate) fn with_heading(report: &Report) -> VectorDrawing {
    let figure = Figure::of(report);
    let heading = clip(&report.heading(), LONGEST_HEADING);
    let mut drawing = body(&figure, report.notation).with_heading(&heading);
    let mut metrics = Vec::new();
    for fact in summary::headline(report.analysis, report.notation) {
        metrics.push(format!("{} {}", fact.label, fact.text));
    }
    if !metrics.is_empty() {
        drawing = drawing.with_note(&metrics.join("  ·  "));
    }
    finished(drawing, &figure)
}

fn body(figure: &Figure, notation: Notation) -> VectorDrawing {
    match &figure.body {
        FigureBody::Other(picture) => vector::picture(picture, notation),
        FigureBody::Trees(trees) => {
            VectorDrawing::in_rows(trees.iter().map(|titled| titled_tree(titled, notation)))
        }
    }
}

fn titled_tree(titled: &TitledTree, notation: Notation) -> VectorDrawing {
    let drawing = draw_tree(&titled.tree, notation);
    match &titled.title {
        Some(title) => drawing.with_title(title),
        None => drawing,
    }
}

/// With the figure's notes, and margins.
fn finished(mut drawing: VectorDrawing, figure: &Figure) -> VectorDrawing {
    for note in &figure.notes {
        drawing = drawing.with_note(note);
    }
    drawing.with_margins()
}
