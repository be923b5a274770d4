//! The Tree pane: the diagram or the outline, or the picture that a method has in place of a tree.

use std::cell::Cell;

use ratatui::layout::Rect;

use crate::coding_core::analysis::{Analysis, stationary_steps};
use crate::coding_core::base::{Node, ROOT, Tree};
use crate::coding_core::explain::LabelledTree;
use crate::render::{self, Ink, Line, intervals};
use crate::tui::input::commands::Action;
use crate::tui::input::{Hit, Input, Motion, PaneName};
use crate::tui::model::{Model, Selection};
use crate::tui::widgets::pictures::{self, WHOLE_NODES};
use crate::tui::widgets::{Canvas, Outline, Pan, columns_of, inset, rows_of, split_last_rows};

/// The leaves, or rows, that a page key moves by.
const PAGE: usize = 10;

#[derive(Default)]
pub(crate) struct TreePane {
    /// `None` goes by the tree's size.
    is_outline: Option<bool>,
    /// Of a Markov source, in place of the code's picture.
    shows_states: bool,
    outline: Outline,
    pan: Pan,
    was_top_down: Cell<bool>,
}

impl TreePane {
    /// Nodes are numbered anew in each code.
    pub(crate) fn forget_folds(&mut self) {
        self.outline = Outline::default();
    }

    fn shows_outline(&self, tree: &Tree) -> bool {
        self.is_outline.unwrap_or(tree.len() > WHOLE_NODES)
    }

    pub(crate) fn switch_form(&mut self, model: &mut Model) {
        let Some(analysis) = model.analysis() else {
            return;
        };
        let has_states = stationary_steps::diagram(&analysis.source, None).is_some();
        let labelled = model.selection.tree(&analysis);
        let was_outline = labelled
            .as_ref()
            .is_some_and(|own| self.shows_outline(own.tree));
        self.shows_states = has_states && !self.shows_states && !was_outline;
        if labelled.is_some() && !self.shows_states {
            self.is_outline = Some(!was_outline);
        }
        if labelled.is_some() || has_states {
            return;
        }
        let title = analysis.spec().title;
        let picture = analysis.spec().picture.to_lowercase();
        model.warn(format!(
            "{title} coding shows its {picture} in one form only"
        ));
    }

    pub(crate) fn feed(&mut self, model: &mut Model, input: &Input) -> bool {
        let Some(analysis) = model.analysis() else {
            return false;
        };
        let selection = &mut model.selection;
        let Some(labelled) = selection.tree(&analysis) else {
            return feed_rows(selection, &analysis, input);
        };
        let tree = labelled.tree;
        let node = selection.node(&labelled).unwrap_or(ROOT);
        let is_outline = self.shows_outline(tree);
        let target = match (input.motion(), input) {
            (Some(motion), _) if is_outline => self.outline.go(tree, node, motion),
            (Some(motion), _) => {
                let is_upright = self.was_top_down.get() && !matches!(input, Input::Wheel(_));
                let motion = if is_upright { motion.turned() } else { motion };
                let motion = if labelled.is_flipped {
                    upside_down(motion)
                } else {
                    motion
                };
                let leaf = selection.row.and_then(|row| labelled.node_of(row));
                walk(tree, node, leaf, motion).unwrap_or(node)
            }
            (_, Input::Do(Action::Toggle)) if is_outline && !tree.is_leaf(node) => {
                self.outline.switch_fold(tree, node);
                node
            }
            (_, &Input::Click(Hit::Node(clicked))) => {
                if is_outline && clicked == node {
                    self.outline.switch_fold(tree, node);
                }
                clicked
            }
            _ => return false,
        };
        selection.pick_node(&analysis, target);
        true
    }

    pub(crate) fn draw(
        &self,
        model: &Model,
        analysis: &Analysis,
        canvas: &mut Canvas,
        area: Rect,
        marked: Option<Node>,
    ) {
        let row = model.selection.row;
        let notation = model.notation();
        let has_focus = model.focus.pane == PaneName::Tree;
        let transition = (
            model.selection.symbol,
            model.selection.column.saturating_sub(1),
        );
        if self.shows_states
            && let Some(diagram) = stationary_steps::diagram(&analysis.source, Some(transition))
        {
            let inside = canvas.frame(area, "States", "", has_focus);
            let mut drawing =
                render::picture(&diagram, notation, columns_of(inside), rows_of(inside));
            let legend = drawing.lines.pop().unwrap_or_default().to_string();
            canvas.drawing(inside, &drawing, &self.pan);
            let is_cut =
                drawing.width() > columns_of(inside) || drawing.lines.len() > rows_of(inside);
            return canvas.footnote(
                area,
                if is_cut {
                    "cut; Tab here and z zoom"
                } else {
                    &legend
                },
                Ink::Faint,
            );
        }
        let title = pictures::title(analysis, row);
        let inside = canvas.frame(area, &title, &analysis.description(), has_focus);
        let Some(labelled) = model.selection.tree(analysis) else {
            let hidden =
                pictures::draw_state(canvas, inside, analysis.code.as_ref(), row, notation);
            return canvas.footnote(area, &hidden, Ink::Faint);
        };
        let node = model.selection.node(&labelled);
        let columns = columns_of(inset(inside));
        let footer = match node {
            _ if let Some(marked) = marked => {
                let text = format!(
                    "x swaps with {} {}",
                    labelled.path_label(marked),
                    labelled.node_name(marked)
                );
                vec![Line::of(text, Ink::Lit)]
            }
            Some(node) if has_focus && !labelled.tree.is_leaf(node) => {
                question(&labelled, node, columns)
            }
            _ => budget(analysis, row, columns).unwrap_or_default(),
        };
        let (inside, below) = split_last_rows(inside, footer.len());
        canvas.lines(inset(below), footer);
        let caption = if self.shows_outline(labelled.tree) {
            self.outline.draw(canvas, inside, &labelled, node, notation)
        } else {
            let drawn = pictures::draw_tree(canvas, inside, &labelled, node, notation, &self.pan);
            self.was_top_down.set(drawn.is_top_down);
            drawn.caption
        };
        canvas.footnote(area, &caption, Ink::Faint);
    }
}

/// Without a tree, every arrow moves along the table.
fn feed_rows(selection: &mut Selection, analysis: &Analysis, input: &Input) -> bool {
    let Some(motion) = input.motion() else {
        return false;
    };
    let motion = if motion.is_sideways() {
        motion.turned()
    } else {
        motion
    };
    let row = motion.down_a_list(selection.row.unwrap_or(0), usize::MAX, PAGE);
    selection.pick_row(analysis, row);
    true
}

fn upside_down(motion: Motion) -> Motion {
    match motion {
        Motion::Up => Motion::Down,
        Motion::Down => Motion::Up,
        Motion::PageUp => Motion::PageDown,
        Motion::PageDown => Motion::PageUp,
        other => other,
    }
}

/// As in the sideways diagram: left is the parent, and right is the child on the way back to
/// `leaf`.
fn walk(tree: &Tree, node: Node, leaf: Option<Node>, motion: Motion) -> Option<Node> {
    let mut leaves_above = (0..node).rev().filter(|&other| tree.is_leaf(other));
    let mut leaves_below = (node + 1..tree.len()).filter(|&other| tree.is_leaf(other));
    match motion {
        Motion::Left => Some(tree.parent(node)),
        Motion::Right => {
            let back = leaf.filter(|&leaf| leaf != node && tree.is_under(leaf, node));
            tree.nth_child(node, back.map_or(0, |leaf| tree.branch_towards(node, leaf)))
        }
        Motion::Up => inner_sibling(tree, node, -1).or_else(|| leaves_above.next()),
        Motion::Down => inner_sibling(tree, node, 1).or_else(|| leaves_below.next()),
        Motion::PageUp => leaves_above.take(PAGE).last(),
        Motion::PageDown => leaves_below.take(PAGE).last(),
        Motion::First => Some(ROOT),
        Motion::Last => Some(tree.len() - 1),
    }
}

/// The neighbour of an inner node.
fn inner_sibling(tree: &Tree, node: Node, step: isize) -> Option<Node> {
    if node == ROOT || tree.is_leaf(node) {
        return None;
    }
    let parent = tree.parent(node);
    tree.nth_child(
        parent,
        tree.branch_towards(parent, node).checked_add_signed(step)?,
    )
}

fn question(labelled: &LabelledTree, node: Node, columns: usize) -> Vec<Line> {
    let place = if node == ROOT {
        "First".to_owned()
    } else {
        format!("After {}", labelled.path_label(node))
    };
    let text = format!("{place}: {}", labelled.question(node));
    let mut lines = Line::wrapped(&text, Ink::Lit, columns);
    lines.truncate(2);
    lines
}

fn budget(analysis: &Analysis, row: Option<usize>, columns: usize) -> Option<Vec<Line>> {
    let slices = analysis.code.codewords()?.budget(row)?;
    Some(intervals::budget(&slices, columns).lines)
}
