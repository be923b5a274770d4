//! Makes a tree smaller by folding the subtrees that matter least.

use crate::coding_core::explain::{PictureNode, TreePicture};
use crate::render::layout::TreeLayout;

pub(super) const NOTE: &str = "… stands for a subtree that is folded to fit";
/// Of a large tree, one twig in so many is folded at a time.
const PACE: usize = 24;

/// The tree without its rarest twigs, which are the inner nodes with only leaves under them. `None`
/// if only the roots' branches and the lit path are left.
pub(super) fn fold_rarest(tree: &TreePicture) -> Option<TreePicture> {
    let layout = TreeLayout::of(tree);
    let nodes = &tree.nodes;
    let is_twig = |&index: &usize| {
        let is_spare = |&child: &usize| layout.is_leaf(child) && !nodes[child].lit;
        !layout.is_leaf(index)
            && layout.children[index].iter().all(is_spare)
            && (nodes[index].parent.is_some() || layout.roots.len() > 1)
    };
    let mut twigs: Vec<usize> = (0..nodes.len()).filter(is_twig).collect();
    // The floats only choose what is drawn. Among equals, the deepest go first.
    let weight = |index: usize| {
        nodes[index]
            .weight
            .as_ref()
            .map_or(0.0, |weight| weight.value())
    };
    twigs.sort_by(|&one, &other| {
        weight(one)
            .total_cmp(&weight(other))
            .then(layout.depths[other].cmp(&layout.depths[one]))
    });
    twigs.truncate(1 + nodes.len() / PACE);
    if twigs.is_empty() {
        return None;
    }
    let mut kept = Vec::new();
    let mut places = vec![0; nodes.len()];
    for (index, node) in nodes.iter().enumerate() {
        if node.parent.is_some_and(|parent| twigs.contains(&parent)) {
            continue;
        }
        places[index] = kept.len();
        let is_folded = twigs.contains(&index);
        kept.push(PictureNode {
            parent: node.parent.map(|parent| places[parent]),
            name: if is_folded {
                format!("{} …", node.name).trim().to_owned()
            } else {
                node.name.clone()
            },
            faint: node.faint || is_folded,
            ..node.clone()
        });
    }
    Some(TreePicture {
        nodes: kept,
        ..tree.clone()
    })
}
