//! A worked solution as a document: text, Markdown, LaTeX, slides or a web page.

pub(super) mod article;
mod outline;
mod plain;
mod slides;
mod typesetting;
pub(super) mod web_page;

use std::io::{self, Write};

use serde_json::json;

use super::drawing;
use super::format::Format;
use super::json::Object;
use super::report::Report;
use super::stopping::until_stopped;
use crate::coding_core::explain::Steps;
use crate::render::STEP_ROOM;
use crate::render::vector::{self, VectorDrawing};

pub(crate) use outline::{blocks, usual_length};

/// `Report::rows` is about the most steps to write.
pub(crate) fn write(
    report: &Report,
    working: &Steps,
    format: Format,
    out: &mut dyn Write,
) -> io::Result<()> {
    until_stopped(report.progress, out, |out| match format {
        Format::Json => write_json(report, working, out),
        Format::Latex => article::write(report, working, out),
        Format::Beamer => slides::write(report, working, out),
        Format::Html => web_page::write(report, working, out),
        Format::Markdown => plain::write_markdown(report, working, out),
        _ => plain::write_text(report, working, out),
    })
}

/// The pictures of one step as a figure; or of them, only the one that is `alone`.
pub(crate) fn write_step(
    report: &Report,
    working: &Steps,
    (step, alone): (usize, Option<usize>),
    format: Format,
    out: &mut dyn Write,
) -> io::Result<()> {
    let space = drawing::space(format);
    let pictures = working.pictures(step, STEP_ROOM).into_iter().enumerate();
    let chosen = pictures.filter(|&(index, _)| alone.is_none_or(|alone| alone == index));
    let drawings = chosen.map(|(_, picture)| vector::picture(&picture, report.notation, space));
    let title = format!("{}, step {}", report.heading(), step + 1);
    let caption = [working.step(step).text.spell(report.notation)];
    drawing::write_captioned(
        report,
        VectorDrawing::in_rows(drawings, space.width),
        (&title, &caption),
        format,
        out,
    )
}

fn write_json(report: &Report, working: &Steps, out: &mut dyn Write) -> io::Result<()> {
    let steps = (0..working.len()).map(|step| {
        let text = working.step(step).spell(report.notation);
        json!({ "number": step + 1, "text": text, "part": working.part(step) })
    });
    Object::new(out)
        .field("title", &*report.design.title)?
        .field("method", report.analysis.options.method.name())?
        .field("step_count", working.len())?
        .list("steps", steps)?
        .end()
}
