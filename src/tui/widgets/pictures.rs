//! A code's own picture, fitted to an area: its tree, or what it has in place of one.

use ratatui::layout::Rect;

use super::area::{inset, size, split_last_rows};
use super::canvas::Canvas;
use super::placement::Pan;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{Node, Notation};
use crate::coding_core::explain::{LabelledTree, Picture, Room, TreePicture, Viewport};
use crate::coding_core::families::Code;
use crate::render::diagram::{self, TreeDrawing};
use crate::render::intervals::BAND_ROWS;
use crate::render::{self, Ink, Line, STEP_ROOM};
use crate::tui::input::Hit;

/// The diagram of a larger tree shows only the top and the selected path.
pub(crate) const WHOLE_NODES: usize = 130;
const WHOLE_DEPTH: usize = 16;
/// A tree of up to this many nodes scrolls. A larger one first gives up the levels that would not
/// fit.
const SMALL_NODES: usize = 40;

pub(crate) struct DrawnTree {
    /// What is left out of it, in words.
    pub caption: String,
    pub is_top_down: bool,
}

/// Names the context whose tree holds `row`.
pub(crate) fn title(analysis: &Analysis, row: Option<usize>) -> String {
    let picture = analysis.spec().picture;
    if analysis.source.chain().is_none() || analysis.code.codewords().is_none() {
        return picture.to_owned();
    }
    match analysis.inputs().context(row.unwrap_or(0)) {
        Some(context) => format!(
            "{picture} after {}",
            analysis.source.alphabet.label(context)
        ),
        None => format!("{picture} at the start"),
    }
}

pub(crate) fn draw_tree(
    canvas: &mut Canvas,
    area: Rect,
    labelled: &LabelledTree,
    focus: Option<Node>,
    notation: Notation,
    pan: &Pan,
) -> DrawnTree {
    let (picture, diagram) = fitted(labelled, focus, notation, area);
    let placement = canvas.drawing(area, &diagram.drawing, pan);
    for (drawn, &(x, y, cells)) in picture.nodes.iter().zip(&diagram.spots) {
        if let Some(node) = drawn.node {
            canvas.hit(
                placement.locate(x.saturating_sub(1), y, cells + 2),
                Hit::Node(node),
            );
        }
    }
    let caption = format!("{}  {}", diagram.caption, pan.down.hidden());
    DrawnTree {
        caption: caption.trim().to_owned(),
        is_top_down: diagram.is_top_down,
    }
}

/// Halves the number of nodes until the diagram is narrow enough.
fn fitted(
    labelled: &LabelledTree,
    focus: Option<Node>,
    notation: Notation,
    area: Rect,
) -> (TreePicture, TreeDrawing) {
    let (columns, rows) = size(area);
    let all = labelled.tree.len();
    let mut view = Viewport::new(WHOLE_NODES, WHOLE_DEPTH, focus);
    if all > WHOLE_NODES {
        view.nodes = rows.max(8) * 3 / 2;
        view.depth = (columns / 12).clamp(3, WHOLE_DEPTH);
    }
    let least = if all <= SMALL_NODES {
        view.nodes
    } else {
        view.nodes.min(SMALL_NODES / 4)
    };
    loop {
        let picture = labelled.cut(view);
        let diagram = diagram::fitted(&picture, notation, columns, rows);
        if view.nodes == least || diagram.drawing.width() <= columns {
            return (picture, diagram);
        }
        view.nodes = least.max(view.nodes / 2);
    }
}

/// The picture of a code that is no tree, around `row`. Returns a word on what is out of view.
pub(crate) fn draw_state(
    canvas: &mut Canvas,
    area: Rect,
    code: &dyn Code,
    row: Option<usize>,
    notation: Notation,
) -> String {
    let area = inset(area);
    let (columns, rows) = size(area);
    let room = Room {
        bands: ((rows + 1) / BAND_ROWS).max(1),
        // The titles, and a line at each end for the rows that are left out.
        rows: rows.saturating_sub(2).max(1),
        nodes: 2 * rows,
        depth: (columns / 8).clamp(2, WHOLE_DEPTH),
        width: columns,
        ..STEP_ROOM
    };
    let picture = code.picture(row, room);
    let drawing = render::picture(&picture, notation, columns, rows);
    let Some(trace) = code.trace() else {
        canvas.drawing(area, &drawing, &Pan::default());
        return String::new();
    };
    let row = row.filter(|&row| row < trace.token_count());
    let told = row.map(|row| trace.tell(row)).unwrap_or_default();
    let mut sentence = Line::wrapped(&told, Ink::Plain, columns);
    if told.is_empty() || drawing.lines.len() + sentence.len() > rows {
        sentence.clear();
    }
    let (above, below) = split_last_rows(area, sentence.len());
    let pan = Pan::default();
    canvas.drawing(above, &drawing, &pan);
    canvas.lines(below, sentence);
    match row {
        Some(row)
            if matches!(picture, Picture::Intervals(_)) && trace.token_count() > room.bands =>
        {
            format!(
                "around symbol {} of {}",
                grouped(row + 1),
                grouped(trace.token_count())
            )
        }
        _ if pan.down.hidden().is_empty() => trace.legend().to_owned(),
        _ => format!("z shows more  {}", pan.down.hidden()),
    }
}

/// With nothing selected and nothing to click.
pub(crate) fn draw_preview(
    canvas: &mut Canvas,
    area: Rect,
    analysis: &Analysis,
    notation: Notation,
) {
    let hits = canvas.hits.len();
    let context = analysis.source.chain().map(|_| 0);
    let row = analysis.first_row_after(context).unwrap_or(0);
    match analysis.code.tree(row) {
        Some(labelled) => _ = draw_tree(canvas, area, &labelled, None, notation, &Pan::default()),
        None => _ = draw_state(canvas, area, analysis.code.as_ref(), None, notation),
    }
    canvas.hits.truncate(hits);
}
