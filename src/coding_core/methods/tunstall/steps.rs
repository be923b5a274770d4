//! Tunstall's working: each expansion, with the mean word length so far.

use std::ops::Range;
use std::sync::Arc;

use super::build::Tunstall;
use super::growth::Growth;
use super::levels::Level;
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{Node, Number, Progress, Result};
use crate::coding_core::explain::{Picture, Room, Sentence, Steps, Viewport, only, sentence};
use crate::coding_core::families::parsing::Dictionary;

struct Replay {
    dictionary: Arc<Dictionary>,
    /// The inner nodes in the order of their expansion.
    order: Vec<Node>,
    /// Each node's place in `order`; leaves have none.
    turns: Vec<u32>,
    stretches: Vec<Stretch>,
    ends_in_tie: bool,
}

/// Steps that expand nodes of one probability.
struct Stretch {
    steps: Range<usize>,
    probability: Number,
    /// The mean word length before the first of them.
    mean_before: Number,
}

pub(crate) fn add(code: &Tunstall, steps: &mut Steps, progress: &Progress) -> Result<()> {
    let replay = Arc::new(Replay::new(code, progress)?);
    steps.add_chapter(&replay, replay.order.len(), Replay::text, Replay::pictures);
    Ok(())
}

impl Stretch {
    fn mean_after(&self, step: usize) -> Number {
        let expanded = Number::int(step + 1 - self.steps.start);
        self.mean_before.plus(&self.probability.times(&expanded))
    }
}

impl Replay {
    fn new(code: &Tunstall, progress: &Progress) -> Result<Self> {
        let dictionary = &code.dictionary;
        let weights = dictionary.weights().reduced();
        let growth = Growth::run(&weights, code.size.inner_nodes(), progress)?;
        let places = growth.builder.places();
        let mut order: Vec<Node> = growth
            .expanded
            .iter()
            .map(|&node| places[node as usize] as Node)
            .collect();
        let is_exact = dictionary
            .mean_length
            .as_ref()
            .is_some_and(|mean| !mean.is_rounded());
        let mut stretches = Vec::new();
        let mut mean_before = Number::int(0);
        for Level {
            nodes: steps,
            product,
        } in growth.levels
        {
            progress.report(steps.start, order.len())?;
            order[steps.clone()].sort_unstable();
            let probability = if is_exact {
                dictionary.node_probability(order[steps.start])
            } else {
                Number::rounded(product.value())
            };
            let stretch = Stretch {
                steps,
                probability,
                mean_before,
            };
            mean_before = stretch.mean_after(stretch.steps.end - 1);
            stretches.push(stretch);
        }
        let mut turns = vec![u32::MAX; dictionary.tree.len()];
        for (turn, &node) in (0..).zip(&order) {
            turns[node] = turn;
        }
        Ok(Self {
            dictionary: dictionary.clone(),
            order,
            turns,
            stretches,
            ends_in_tie: growth.ends_in_tie,
        })
    }

    fn stretch(&self, step: usize) -> &Stretch {
        let earlier = self
            .stretches
            .partition_point(|stretch| stretch.steps.end <= step);
        &self.stretches[earlier]
    }

    fn leaves_after(&self, step: usize) -> String {
        grouped(1 + (step + 1) * (self.dictionary.letters - 1))
    }

    fn text(&self, step: usize) -> Sentence {
        let stretch = self.stretch(step);
        let node = self.order[step];
        let action = match step {
            0 => "Start with a leaf for each possible symbol".into(),
            _ => sentence!(
                "Expand {word}, the most probable leaf at {p}",
                word = self.dictionary.node_label(node),
                p = self.dictionary.node_probability(node)
            ),
        };
        let is_last_stretch = stretch.steps.end == self.order.len();
        let is_tied = step + 1 < stretch.steps.end || (is_last_stretch && self.ends_in_tie);
        let tie = if is_tied {
            " (a tie, so the first in dictionary order)"
        } else {
            ""
        };
        let end = if step + 1 == self.order.len() {
            " No more fit."
        } else {
            ""
        };
        sentence!(
            "{action}{tie}. That makes {leaves} words, of mean length {mean}.{end}",
            action,
            tie,
            leaves = self.leaves_after(step),
            mean = stretch.mean_after(step),
            end
        )
    }

    fn pictures(&self, step: usize, room: Room) -> Vec<Picture> {
        let header = ["expanded", "p", "words", "mean length"];
        let mut pictures =
            vec![room.table(&header, step + 1, only(Some(step)), |step| self.cells(step))];
        pictures.extend(room.is_interactive.then(|| self.tree(step, room)));
        pictures
    }

    fn cells(&self, step: usize) -> Vec<Sentence> {
        let node = self.order[step];
        vec![
            if step == 0 {
                "(root)".into()
            } else {
                self.dictionary.node_label(node).into()
            },
            self.dictionary.node_probability(node).into(),
            self.leaves_after(step).into(),
            self.stretch(step).mean_after(step).into(),
        ]
    }

    fn tree(&self, step: usize, room: Room) -> Picture {
        let expanded = self.order[step];
        let is_open = |node: Node| self.turns[node] as usize <= step;
        let mut picture = self.dictionary.labelled().cut(Viewport {
            is_open: &is_open,
            ..Viewport::of(room, Some(expanded))
        });
        for drawn in &mut picture.nodes {
            if let Some(leaf) = drawn.node.filter(|&node| !is_open(node)) {
                drawn.name = self.dictionary.node_label(leaf);
                drawn.lit = self.dictionary.tree.parent(leaf) == expanded;
            }
        }
        Picture::Tree(picture)
    }
}
