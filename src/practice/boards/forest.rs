//! The trees that a student has grown so far.

use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Node, Number, Result};
use crate::coding_core::explain::{PictureNode, TreePicture};
use crate::coding_core::methods::{Method, Options};
use crate::coding_core::source::Source;

#[derive(Default)]
pub(super) struct Forest {
    pub twigs: Vec<Twig>,
}

/// A node of the forest.
pub(super) struct Twig {
    pub name: String,
    pub weight: Number,
    /// On the branch from its parent.
    pub edge: String,
    pub children: Vec<usize>,
    /// Of the code's table, at a leaf that stands for one.
    pub row: Option<usize>,
}

impl Forest {
    pub(super) fn add(&mut self, name: String, weight: Number, row: Option<usize>) -> usize {
        self.twigs.push(Twig {
            name,
            weight,
            edge: String::new(),
            children: Vec::new(),
            row,
        });
        self.twigs.len() - 1
    }

    pub(super) fn hang(&mut self, parent: usize, edge: impl ToString, child: usize) {
        self.twigs[child].edge = edge.to_string();
        self.twigs[parent].children.push(child);
    }

    /// Depth first, each with its parent's place in that order.
    fn walk(&self, roots: &[usize]) -> Vec<(usize, Option<usize>)> {
        let mut order = Vec::new();
        let mut pending: Vec<_> = roots.iter().rev().map(|&root| (root, None)).collect();
        while let Some((twig, parent)) = pending.pop() {
            let children = self.twigs[twig].children.iter().rev();
            pending.extend(children.map(|&child| (child, Some(order.len()))));
            order.push((twig, parent));
        }
        order
    }

    /// From left to right.
    pub(super) fn leaves(&self, root: usize) -> Vec<usize> {
        let twigs = self.walk(&[root]).into_iter().map(|(twig, _)| twig);
        twigs
            .filter(|&twig| self.twigs[twig].children.is_empty())
            .collect()
    }

    /// `choices` are the twigs that can be picked; a click below one picks it too.
    pub(super) fn picture(&self, roots: &[usize], choices: &[usize], lit: &[usize]) -> TreePicture {
        let mut nodes: Vec<PictureNode> = Vec::new();
        for (place, parent) in self.walk(roots) {
            let twig = &self.twigs[place];
            let choice = choices.iter().position(|&own| own == place);
            let above = parent.and_then(|parent| nodes[parent].node);
            let is_named = twig.children.is_empty();
            nodes.push(PictureNode {
                parent,
                edge: twig.edge.clone(),
                name: if is_named { &twig.name } else { "" }.to_owned(),
                weight: Some(twig.weight.clone()),
                faint: twig.weight.is_zero(),
                lit: choice.is_some_and(|choice| lit.contains(&choice)),
                node: choice.map(|choice| choice as Node).or(above),
            });
        }
        TreePicture {
            nodes,
            ..TreePicture::default()
        }
    }

    /// The code whose words are the paths from `root`, for a source with a symbol for each row.
    pub(super) fn code(&self, root: usize, source: &Source, radix: u32) -> Result<Analysis> {
        let mut paths: Vec<String> = Vec::new();
        let mut words = vec![String::new(); source.len()];
        for (place, parent) in self.walk(&[root]) {
            let twig = &self.twigs[place];
            let path = parent.map_or(String::new(), |parent| paths[parent].clone() + &twig.edge);
            if let Some(row) = twig.row {
                words[row].clone_from(&path);
            }
            paths.push(path);
        }
        let options = Options::default()
            .with_method(Method::Custom)
            .with_radix(radix);
        Analysis::new(&source.clone().with_codewords(&words)?, &options)
    }
}
