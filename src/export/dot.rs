//! The tree for Graphviz.

use std::io::{self, Write};

use super::drawing::LONGEST_HEADING;
use super::figure::{Figure, TitledTree};
use super::report::Report;
use crate::coding_core::base::{Notation, PLACES};
use crate::coding_core::explain::{PictureNode, TreePicture};
use crate::render::clip;
use crate::render::layout::TreeLayout;
use crate::render::vector::LONGEST_LABEL;

/// Combining marks have no width, but count towards Graphviz's limit on the length of a string.
const MOST_CHARACTERS: usize = 400;
const GRAPH_STYLE: &str = "labelloc=t, ordering=out, fontname=Helvetica";
const NODE_STYLE: &str =
    "fontname=Helvetica, fontsize=12, shape=box, style=rounded, width=0.4, height=0.3";
const EDGE_STYLE: &str = "fontname=Helvetica, fontsize=12, arrowhead=none";

pub(crate) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let Figure { body, notes } = Figure::of(report);
    let mut heading = vec![report.heading()];
    heading.extend(notes);
    heading.retain(|_| !report.is_bare);
    writeln!(out, "digraph code {{")?;
    writeln!(
        out,
        "  graph [{}, {GRAPH_STYLE}];",
        label(&heading, LONGEST_HEADING)
    )?;
    writeln!(out, "  node [{NODE_STYLE}];")?;
    writeln!(out, "  edge [{EDGE_STYLE}];")?;
    for (number, TitledTree { title, tree }) in body.into_trees().iter().enumerate() {
        if let Some(title) = title {
            writeln!(
                out,
                "  subgraph cluster_{number} {{ {};",
                label(&[title], LONGEST_LABEL)
            )?;
        }
        write_tree(tree, number, report.notation, out)?;
        if title.is_some() {
            writeln!(out, "  }}")?;
        }
    }
    writeln!(out, "}}")
}

/// `number` keeps the names of its nodes apart from those of other trees.
fn write_tree(
    tree: &TreePicture,
    number: usize,
    notation: Notation,
    out: &mut dyn Write,
) -> io::Result<()> {
    let layout = TreeLayout::of(tree);
    let name = |index: usize| format!("n{number}_{index}");
    for (index, node) in tree.nodes.iter().enumerate() {
        let attributes = node_attributes(node, layout.is_leaf(index), notation);
        writeln!(out, "  {} [{attributes}];", name(index))?;
        if let Some(parent) = node.parent {
            let attributes = edge_attributes(node);
            writeln!(out, "  {} -> {} [{attributes}];", name(parent), name(index))?;
        }
    }
    Ok(())
}

fn node_attributes(node: &PictureNode, is_leaf: bool, notation: Notation) -> String {
    let mut lines = vec![clip(&node.name, LONGEST_LABEL)];
    if let Some(weight) = &node.weight {
        lines.push(weight.spell(notation, PLACES));
    }
    let look = if node.faint {
        r#"style="rounded,dashed", color=gray50, fontcolor=gray40"#
    } else if node.name.is_empty() && !is_leaf {
        "shape=ellipse"
    } else {
        r##"style="rounded,filled", fillcolor="#dbeafe""##
    };
    format!("{}, {look}", label(&lines, LONGEST_HEADING))
}

fn edge_attributes(node: &PictureNode) -> String {
    let edge = clip(&node.edge, LONGEST_LABEL);
    let mut attributes = label(&[format!(" {edge} ")], LONGEST_HEADING);
    if node.faint {
        attributes += ", style=dashed, color=gray50";
    }
    attributes
}

/// Lines of text as one label, each of at most `columns`.
fn label(lines: &[impl AsRef<str>], columns: usize) -> String {
    let mut lines: Vec<String> = lines
        .iter()
        .map(|line| escaped(&clipped(line.as_ref(), columns)))
        .collect();
    lines.retain(|line| !line.is_empty());
    format!("label=\"{}\"", lines.join("\\n"))
}

fn clipped(line: &str, columns: usize) -> String {
    let line = clip(line, columns);
    match line.char_indices().nth(MOST_CHARACTERS) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => line,
    }
}

/// Graphviz reads entities and backslashes even in quotes.
fn escaped(text: &str) -> String {
    text.replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;")
}
