//! The pictures of a report, cut to a size that can be drawn.

use super::report::Report;

use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{Notation, Symbol};
use crate::coding_core::explain::{
    NestedIntervals, Picture, PictureNode, Room, TableCell, TreePicture, Viewport,
};
use crate::render::STEP_ROOM;
use crate::render::diagram::{left_out, stub_legend};

const NODES: usize = 256;
const DEPTH: usize = 24;
const CONTEXTS: usize = 12;
const BANDS: usize = 12;
const TAPE_CHARACTERS: usize = 54;
const TABLE_ROWS: usize = 32;

pub(crate) struct Figure {
    pub body: FigureBody,
    /// What is left out.
    pub notes: Vec<String>,
}

pub(crate) enum FigureBody {
    /// One, or for a Markov source one per context.
    Trees(Vec<TitledTree>),
    Other(Picture),
}

pub(crate) struct TitledTree {
    /// Its context, if it has one.
    pub title: Option<String>,
    pub tree: TreePicture,
}

impl FigureBody {
    /// For a format that draws nothing else.
    pub(crate) fn into_trees(self) -> Vec<TitledTree> {
        let tree = match self {
            Self::Trees(trees) => return trees,
            Self::Other(Picture::Intervals(nested)) => nested.as_tree(),
            Self::Other(Picture::Table(table)) => {
                let texts = |row: &Vec<TableCell>| {
                    row.iter()
                        .map(|cell| cell.text.spell(Notation::Plainest))
                        .collect::<Vec<_>>()
                        .join(" ")
                };
                fan(table.header.join(" "), table.rows.iter().map(texts))
            }
            Self::Other(Picture::Tape(tape)) => {
                fan(String::new(), tape.cells.into_iter().map(|cell| cell.text))
            }
            Self::Other(_) => return Vec::new(),
        };
        vec![TitledTree { title: None, tree }]
    }
}

/// Leaves in order under one root.
fn fan(root: String, leaves: impl Iterator<Item = String>) -> TreePicture {
    let node = |parent, name| PictureNode {
        parent,
        name,
        ..PictureNode::default()
    };
    let mut nodes = vec![node(None, root)];
    nodes.extend(leaves.map(|name| node(Some(0), name)));
    TreePicture {
        nodes,
        ..TreePicture::default()
    }
}

impl Figure {
    pub(crate) fn of(report: &Report) -> Self {
        let analysis = report.analysis;
        let source = &analysis.source;
        let contexts: Vec<Option<Symbol>> = match source.chain() {
            Some(_) => source.contexts().skip(1).take(CONTEXTS).collect(),
            None => vec![None],
        };
        let room = room(report, contexts.len());
        if analysis.code.tree(0).is_none() {
            let mut figure = Self::of_picture(whole_picture(report, room));
            let legend = analysis.code.trace().map(|trace| trace.legend());
            figure.notes.extend(
                legend
                    .filter(|legend| !legend.is_empty())
                    .map(str::to_owned),
            );
            return figure;
        }
        let trees = contexts
            .into_iter()
            .filter_map(|context| tree_after(report, context, room));
        let mut figure = Self::of_trees(trees.collect());
        if source.chain().is_some() && source.len() > CONTEXTS {
            let all = grouped(source.len());
            figure
                .notes
                .push(format!("the first {CONTEXTS} of {all} contexts are drawn"));
        }
        figure
    }

    fn of_picture(picture: Picture) -> Self {
        match picture {
            Picture::Tree(tree) => Self::of_trees(vec![TitledTree { title: None, tree }]),
            Picture::Intervals(nested) => Self::of_intervals(nested),
            other => Self {
                body: FigureBody::Other(other),
                notes: Vec::new(),
            },
        }
    }

    fn of_trees(trees: Vec<TitledTree>) -> Self {
        let legend = trees.iter().find_map(|titled| stub_legend(&titled.tree));
        Self {
            notes: trees.iter().filter_map(cut_note).chain(legend).collect(),
            body: FigureBody::Trees(trees),
        }
    }

    fn of_intervals(nested: NestedIntervals) -> Self {
        let depth = nested.bands.len() - 1;
        let mut notes = Vec::new();
        if depth < nested.symbols {
            let symbols = grouped(nested.symbols);
            notes.push(format!("cut at depth {depth}, of {symbols} symbols"));
        }
        Self {
            body: FigureBody::Other(Picture::Intervals(nested)),
            notes,
        }
    }
}

/// For each of so many trees. `Report::rows` cuts the pictures too.
fn room(report: &Report, trees: usize) -> Room {
    let for_all = report
        .rows
        .map_or(NODES, |rows| rows.saturating_mul(2).min(4 * NODES));
    let mut nodes = for_all / trees.isqrt();
    if report
        .rows
        .is_none_or(|rows| rows >= report.analysis.inputs().row_count())
    {
        nodes = nodes.max(NODES / 3);
    }
    let bands = report.rows.unwrap_or(BANDS).min(NODES) + 1;
    Room {
        nodes,
        depth: DEPTH,
        bands,
        width: TAPE_CHARACTERS,
        rows: report.rows.unwrap_or(TABLE_ROWS).clamp(1, NODES),
        ..STEP_ROOM
    }
}

/// Of a code that has no one tree.
fn whole_picture(report: &Report, room: Room) -> Picture {
    let focus = report
        .focus
        .filter(|_| report.analysis.spec().draws_message);
    let mut picture = report.analysis.code.picture(focus, room);
    if focus.is_none() && matches!(picture, Picture::Tree(_)) {
        picture = picture.unlit();
    }
    if let (Picture::Tree(tree), Some(labels)) = (&mut picture, report.labels) {
        labels.apply(tree, None);
    }
    picture
}

fn tree_after(report: &Report, context: Option<Symbol>, room: Room) -> Option<TitledTree> {
    let analysis = report.analysis;
    let whole = analysis
        .code
        .tree(analysis.first_row_after(context).unwrap_or(0))?;
    let mut tree = whole.cut(Viewport::of(room, None));
    if let Some(labels) = report.labels {
        labels.apply(&mut tree, Some(&whole));
    }
    Some(TitledTree {
        title: context.map(|context| format!("after {}", analysis.source.alphabet.label(context))),
        tree,
    })
}

fn cut_note(titled: &TitledTree) -> Option<String> {
    let cut = left_out(&titled.tree)?;
    Some(match &titled.title {
        Some(title) => format!("the tree {title} is {cut}"),
        None => format!("the tree is {cut}"),
    })
}
