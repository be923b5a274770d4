//! Cuts a tree down to the part that fits in a picture.

use super::labelled_tree::{Edges, LabelledTree};
use super::picture::{Picture, Room, window};
use super::tree_picture::{PictureNode, STUB, TreePicture};
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{Node, ROOT, Tree};

/// More missing branches than this are drawn as one.
const UNUSED_BRANCHES: usize = 3;

/// How much of a tree to draw.
#[derive(Clone, Copy)]
pub(crate) struct Viewport<'a> {
    pub nodes: usize,
    pub depth: usize,
    /// This node is drawn, and its path is lit.
    pub focus: Option<Node>,
    /// Whether a node has its children yet, while a tree grows step by step.
    pub is_open: &'a dyn Fn(Node) -> bool,
    /// Nodes from this one on do not exist yet.
    pub end: Node,
}

impl Viewport<'_> {
    pub(crate) fn new(nodes: usize, depth: usize, focus: Option<Node>) -> Self {
        Self {
            nodes,
            depth,
            focus,
            is_open: &|_| true,
            end: Node::MAX,
        }
    }

    pub(crate) fn of(room: Room, focus: Option<Node>) -> Self {
        Self::new(room.nodes, room.depth, focus)
    }
}

impl LabelledTree<'_> {
    /// The tree with the path to a table row lit.
    pub(crate) fn picture(&self, row: Option<usize>, room: Room) -> Picture {
        let focus = row.and_then(|row| self.node_of(row));
        Picture::Tree(self.cut(Viewport::of(room, focus)))
    }

    /// The tree from its root, or from an ancestor of the focus where that lies too deep.
    pub(crate) fn cut(&self, view: Viewport) -> TreePicture {
        let top = match view.focus {
            Some(focus) if self.tree.depth(focus) > view.depth => {
                (2..view.depth).fold(focus, |node, _| self.tree.parent(node))
            }
            _ => ROOT,
        };
        TreePicture {
            below: (top != ROOT).then(|| self.path_label(top)),
            ..self.cut_forest(&[top], view)
        }
    }

    pub(crate) fn cut_forest(&self, roots: &[Node], view: Viewport) -> TreePicture {
        let mut cutter = Cutter {
            labelled: self,
            view,
            levels: levels_that_fit(self.tree, roots, view),
            pending: Vec::new(),
            picture: TreePicture::default(),
        };
        for &root in roots {
            cutter.add_tree(root);
        }
        if self.is_flipped {
            cutter.picture.flip();
        }
        cutter.picture
    }
}

/// How many whole levels below the roots stay within the viewport's nodes; at least one.
fn levels_that_fit(tree: &Tree, roots: &[Node], view: Viewport) -> usize {
    let mut level = roots.to_vec();
    let mut count = roots.len();
    for depth in 0..view.depth {
        level.retain(|&node| node < view.end && (view.is_open)(node));
        count += level
            .iter()
            .map(|&node| tree.children(node).len())
            .sum::<usize>();
        if count > view.nodes {
            return depth.max(1);
        }
        level = level.iter().flat_map(|&node| tree.children(node)).collect();
    }
    view.depth
}

enum Pending {
    /// With its parent among the picture's nodes.
    Node(Node, Option<usize>),
    Stub(PictureNode),
}

struct Cutter<'a> {
    labelled: &'a LabelledTree<'a>,
    view: Viewport<'a>,
    /// Below these, only the path to the focus goes on.
    levels: usize,
    pending: Vec<Pending>,
    picture: TreePicture,
}

impl Cutter<'_> {
    fn add_tree(&mut self, root: Node) {
        let last_depth = self.labelled.tree.depth(root) + self.levels;
        self.pending.push(Pending::Node(root, None));
        while let Some(next) = self.pending.pop() {
            let drawn = match next {
                Pending::Node(node, parent) => self.visit(node, parent, last_depth),
                Pending::Stub(stub) => stub,
            };
            self.picture.nodes.push(drawn);
        }
    }

    fn focus_under(&self, node: Node) -> Option<Node> {
        self.view
            .focus
            .filter(|&focus| self.labelled.tree.is_under(focus, node))
    }

    /// The node's picture. Its branches are queued, or else counted in its name.
    fn visit(&mut self, node: Node, parent: Option<usize>, last_depth: usize) -> PictureNode {
        let labelled = self.labelled;
        let tree = labelled.tree;
        let mut drawn = PictureNode {
            parent,
            edge: parent.map_or_else(String::new, |_| labelled.edge_label(tree.edge(node))),
            name: labelled.node_name(node),
            weight: (labelled.weight)(node),
            faint: tree.is_leaf(node) && tree.rows_at(node).is_empty(),
            lit: self.focus_under(node).is_some(),
            node: Some(node),
        };
        if tree.is_leaf(node) || !(self.view.is_open)(node) {
            return drawn;
        }
        if tree.depth(node) < last_depth || drawn.lit {
            self.queue_branches(node);
        } else {
            let hidden = tree.span(node).len() - tree.rows_at(node).len();
            drawn.faint = drawn.name.is_empty();
            drawn.name += &format!("…+{}", grouped(hidden));
            self.picture.cut = Some(last_depth);
        }
        drawn
    }

    /// The children that fit around the focus, and the node's unused branches.
    fn queue_branches(&mut self, node: Node) {
        let tree = self.labelled.tree;
        let count = if self.view.end > node + 1 {
            tree.branch_towards(node, self.view.end - 1) + 1
        } else {
            0
        };
        let towards_focus = self
            .focus_under(node)
            .map_or(0, |focus| tree.branch_towards(node, focus));
        let shown = window(towards_focus, count, (self.view.nodes / 2).max(2));
        if shown.len() < count && self.picture.cut.is_none() {
            self.picture.cut = Some(tree.depth(node) + 1);
        }
        let parent = Some(self.picture.nodes.len());
        let children = shown
            .clone()
            .filter_map(|position| tree.nth_child(node, position));
        let mut branches = Vec::from_iter(self.left_out(shown.start));
        branches.extend(children.map(|child| Pending::Node(child, parent)));
        branches.extend(self.left_out(count - shown.end));
        self.add_unused(node, count, &mut branches);
        if let Some(name) = self.labelled.beside.clone().filter(|_| node == ROOT) {
            branches.push(self.stub(String::new(), name));
        }
        self.pending.extend(branches.into_iter().rev());
    }

    fn add_unused(&mut self, node: Node, used: usize, branches: &mut Vec<Pending>) {
        let labelled = self.labelled;
        let Some(noun) = labelled.missing else { return };
        let missing = match labelled.edges {
            Edges::Digits(signs) => signs.radix as usize - used,
            Edges::Symbols(_, full) => full.saturating_sub(used),
        };
        if missing > UNUSED_BRANCHES {
            let name = format!("{} × {}", grouped(missing), noun);
            branches.push(self.stub("…".to_owned(), name));
            return;
        }
        let is_unused = |&edge: &u32| {
            labelled
                .tree
                .child(node, edge)
                .is_none_or(|child| child >= self.view.end)
        };
        for edge in (0..).filter(is_unused).take(missing) {
            let stub = self.stub(labelled.edge_label(edge), STUB.to_owned());
            self.picture.stub = Some(noun);
            branches.insert((edge as usize).min(branches.len()), stub);
        }
    }

    fn left_out(&self, children: usize) -> Option<Pending> {
        (children > 0).then(|| self.stub("…".to_owned(), format!("+{}", grouped(children))))
    }

    /// A stub under the node that is being visited.
    fn stub(&self, edge: String, name: String) -> Pending {
        Pending::Stub(PictureNode::stub(self.picture.nodes.len(), edge, name))
    }
}
