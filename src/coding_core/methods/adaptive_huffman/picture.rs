//! The adaptive tree with its weights and numbers.

use std::collections::BTreeSet;

use super::tree::{Content, GrowingTree, Place, ROOT, Shift};
use crate::coding_core::base::{Alphabet, Number};
use crate::coding_core::explain::{Picture, PictureNode, Room, TreePicture};

pub(super) const LEGEND: &str = "after the update; #number, ⇄ moved";

pub(super) struct Scene<'a, T> {
    pub tree: &'a T,
    pub names: &'a Alphabet,
    /// The root's number.
    pub top: usize,
    /// The path to it is lit.
    pub focus: Place,
    pub shifts: &'a [Shift],
}

impl<T: GrowingTree> Scene<'_, T> {
    /// The heaviest nodes, and the path to the focus.
    pub(super) fn picture(&self, room: Room) -> Picture {
        let path: BTreeSet<Place> = self.tree.climb(self.focus).chain([ROOT]).collect();
        let mut nodes = Vec::new();
        let mut pending = vec![(ROOT, None)];
        while let Some((place, parent)) = pending.pop() {
            let lit = path.contains(&place);
            let name = match self.tree.content(place) {
                Content::Nyt => "NYT ".to_owned(),
                Content::Leaf(symbol) => self.names.label(symbol) + " ",
                Content::Inner(child) if lit || child < room.nodes => {
                    pending.extend([child, child + 1].map(|child| (child, Some(nodes.len()))));
                    String::new()
                }
                Content::Inner(_) => "… ".to_owned(),
            };
            nodes.push(PictureNode {
                parent,
                edge: parent.map(|_| (place % 2).to_string()).unwrap_or_default(),
                name: format!("{name}#{}{}", self.top - place, self.mark(place)),
                weight: Some(Number::int(self.tree.weight(place))),
                lit,
                ..PictureNode::default()
            });
        }
        Picture::Tree(TreePicture {
            nodes,
            ..TreePicture::default()
        })
    }

    fn mark(&self, place: Place) -> &'static str {
        let has_moved = |shift: &Shift| shift.to == place || shift.from == place;
        if self.shifts.iter().any(has_moved) {
            "⇄"
        } else {
            ""
        }
    }
}
