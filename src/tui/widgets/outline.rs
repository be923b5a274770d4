//! The foldable outline of a tree.
//!
//! tui-tree-widget flattens all that it is given, recurses, and indents without bound. So the folds
//! and the moves are kept here, and the widget gets only the rows in view, re-rooted to a depth
//! that fits.

use std::cell::Cell;
use std::collections::HashMap;
use std::iter::successors;

use ratatui::layout::Rect;
use ratatui::text::{Span, Text};

use super::area::{row, size};
use super::canvas::Canvas;
use super::outline_rows::OutlineRows;
use super::theme::Theme;
use super::tree_items::TreeItems;
use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Node, Notation, PLACES, ROOT, Tree};
use crate::coding_core::explain::LabelledTree;
use crate::render::{Ink, Line};
use crate::tui::input::{Hit, Motion};

/// The ancestors that stay open when the selection moves on.
const KEPT_ANCESTORS: usize = 64;
/// The columns that indenting leaves to a label.
const LABEL_CELLS: usize = 26;
const MOST_LEVELS: usize = 24;

#[derive(Default)]
pub(crate) struct Outline {
    folds: HashMap<Node, bool>,
    top: Cell<Node>,
    page: Cell<usize>,
}

impl Outline {
    fn rows<'a>(&'a self, tree: &'a Tree, focus: Node) -> OutlineRows<'a> {
        OutlineRows {
            tree,
            folds: &self.folds,
            focus,
        }
    }

    pub(crate) fn switch_fold(&mut self, tree: &Tree, node: Node) {
        let is_open = self.rows(tree, node).is_open(node);
        self.folds.insert(node, !is_open);
    }

    /// Left folds, and then climbs; right unfolds, and then descends.
    pub(crate) fn go(&mut self, tree: &Tree, node: Node, motion: Motion) -> Node {
        let up = successors(Some(node), |&node| {
            (node != ROOT).then(|| tree.parent(node))
        });
        for ancestor in up.skip(1).take(KEPT_ANCESTORS) {
            self.folds.insert(ancestor, true);
        }
        let rows = self.rows(tree, node);
        let page = self.page.get().max(2);
        let target = match motion {
            Motion::Left if !rows.is_open(node) => Some(tree.parent(node)),
            Motion::Right if rows.is_open(node) || tree.is_leaf(node) => tree.nth_child(node, 0),
            Motion::Left | Motion::Right => {
                self.switch_fold(tree, node);
                None
            }
            Motion::Up => rows.backward(node).nth(1),
            Motion::Down => rows.onward(node).nth(1),
            Motion::PageUp => rows.backward(node).take(page).last(),
            Motion::PageDown => rows.onward(node).take(page).last(),
            Motion::First => Some(ROOT),
            Motion::Last => Some(rows.last_under(ROOT)),
        };
        target.unwrap_or(node)
    }

    /// The rows in view: from the same top as before while the focus is among them.
    fn window(&self, rows: &OutlineRows, height: usize) -> Vec<Node> {
        let above: Vec<Node> = rows.backward(rows.focus).take(height).collect();
        let left_below = rows.onward(rows.focus).take(height).count();
        let old_top = above.iter().rposition(|&node| node >= self.top.get());
        let wanted = old_top.unwrap_or(0).max(height - left_below);
        let top = above.get(wanted).or(above.last()).copied().unwrap_or(ROOT);
        self.top.set(top);
        self.page.set(height);
        rows.onward(top).take(height).collect()
    }

    /// Returns a caption.
    pub(crate) fn draw(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        labelled: &LabelledTree,
        focus: Option<Node>,
        notation: Notation,
    ) -> String {
        let (columns, height) = size(area);
        let tree = labelled.tree;
        let rows = self.rows(tree, focus.unwrap_or(ROOT));
        let shown = self.window(&rows, height);
        let levels = (columns.saturating_sub(LABEL_CELLS) / 2).min(MOST_LEVELS);
        let base = base_depth(&rows, &shown, levels);
        let mut items = TreeItems::default();
        for (y, &node) in shown.iter().enumerate() {
            let level = tree.depth(node).saturating_sub(base).min(levels);
            let is_lit = focus.is_some_and(|focus| tree.is_under(focus, node));
            let line = label(labelled, node, is_lit, notation);
            let line = line.clipped(columns.saturating_sub(2 * level + 4));
            let is_folded = !tree.is_leaf(node) && !rows.is_open(node);
            items.push(level, node, styled(line, canvas.theme), is_folded);
            if focus == Some(node) {
                items.select_last();
            }
            canvas.hit(row(area, y), Hit::Node(node));
        }
        items.render(area, canvas.buffer);
        let nodes = counted(tree.len(), "node");
        if base > 0 {
            format!("{nodes}, from depth {base}")
        } else {
            nodes
        }
    }
}

/// The depth that is not indented, so that the focus lies within `levels` of it.
fn base_depth(rows: &OutlineRows, shown: &[Node], levels: usize) -> usize {
    let depth = rows.tree.depth(rows.focus);
    if depth < levels {
        return 0;
    }
    let shallowest = shown.iter().map(|&node| rows.tree.depth(node)).min();
    shallowest.unwrap_or(0).max(depth + 1 - levels)
}

fn styled(line: Line, theme: Theme) -> Text<'static> {
    let spans = line
        .0
        .into_iter()
        .map(|(text, ink)| Span::styled(text, theme.style(ink)));
    ratatui::text::Line::from_iter(spans).into()
}

fn label(labelled: &LabelledTree, node: Node, is_lit: bool, notation: Notation) -> Line {
    let tree = labelled.tree;
    let ink = |usual| if is_lit { Ink::Lit } else { usual };
    let edge = if node == ROOT {
        "root".to_owned()
    } else {
        labelled.edge_label(tree.edge(node))
    };
    let name_ink = if tree.rows_at(node).is_empty() {
        Ink::Faint
    } else {
        Ink::Strong
    };
    let weight =
        (labelled.weight)(node).map(|weight| format!("({})", weight.spell(notation, PLACES)));
    let parts = [
        (edge, Ink::Digit),
        (labelled.node_name(node), name_ink),
        (weight.unwrap_or_default(), Ink::Plain),
    ];
    let mut line = Line::default();
    for (text, usual) in parts {
        if !text.is_empty() {
            line = line.and(text + "  ", ink(usual));
        }
    }
    if tree.is_leaf(node) {
        line.and(labelled.path_label(node), ink(Ink::Digit))
    } else {
        line.and(
            format!("holds {}", labelled.names_under(node, 3)),
            Ink::Faint,
        )
    }
}
