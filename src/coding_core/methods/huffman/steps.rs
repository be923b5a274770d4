//! Huffman's working: the reduced sources and the growing forest, then the digits handed back down.

use std::sync::Arc;

use super::limit::MAX_LENGTH;
use super::merges::{Merges, TIES, Ties};
use super::package_merge;
use super::replay::{Replay, Shown};
use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Node, Number, Progress, Result};
use crate::coding_core::explain::{
    Formula, Insert, Picture, Room, Sentence, Step, Steps, Viewport, sentence,
};
use crate::coding_core::families::symbol::Codebook;

/// The most members of a merge that a sentence names.
const NAMED_MEMBERS: usize = 12;

pub(crate) fn add(book: &Arc<Codebook>, steps: &mut Steps, progress: &Progress) -> Result<()> {
    let replay = Arc::new(match book.settings().get(&MAX_LENGTH) {
        Some(_) => Replay::new(book, progress)?,
        None => Replay::of(Merges::of(&book.request, progress)?, book.clone()),
    });
    let count = replay.merges.count();
    if replay.merges.radix > 2 && count > 0 {
        steps.tell(replay.dummies_step());
    }
    steps.add_chapter(
        &replay,
        count + 1,
        Replay::merge_text,
        Replay::merge_pictures,
    );
    steps.add_chapter(&replay, count, Replay::digits_text, Replay::digits_pictures);
    let Some(limit) = book.settings().get(&MAX_LENGTH) else {
        return Ok(());
    };
    let longest = replay.book.longest();
    if longest > limit {
        let reach = package_merge::reach(book.weights(), &replay.merges.sorted, limit, progress)?;
        let text = format!(
            "The longest word has {longest} bits, past the limit of {limit}, so package-merge \
             chooses how many of the lightest symbols reach each depth."
        );
        steps.add(&Arc::new(reach), text, |reach, room| {
            let cells = |level: usize| {
                [level + 1, reach[level]]
                    .map(|count| Number::int(count).into())
                    .to_vec()
            };
            vec![room.table(
                &["depth", "symbols that reach it"],
                reach.len(),
                0..0,
                cells,
            )]
        });
    }
    let text = format!("No length is above {limit}; assign the words in canonical form.");
    steps.add(book, text, Codebook::pictures);
    Ok(())
}

impl Replay {
    fn members<T: Insert>(
        &self,
        merge: usize,
        describe: impl Fn(Node) -> T,
        separator: &str,
    ) -> Sentence {
        let nodes = self.book.tree.children(self.sum(merge));
        let named = Sentence::join(nodes.take(NAMED_MEMBERS).map(describe), separator);
        if self.merges.radix > NAMED_MEMBERS {
            named.and(separator).and("…")
        } else {
            named
        }
    }

    fn dummies_step(&self) -> Step {
        let Merges {
            sorted,
            leaves,
            radix,
            ..
        } = &self.merges;
        let dummies = leaves - sorted.len();
        let outcome = match dummies {
            0 => "Here none is needed.".to_owned(),
            _ => format!("Here that takes {}.", counted(dummies, "dummy symbol")),
        };
        let text = format!(
            "Each merge turns r = {radix} entries into one, and the last must be full too. If the \
             K = {} symbols do not come out even, add dummies of weight 0. {outcome}",
            sorted.len()
        );
        let formula = Formula::of("dummies")
            .is("(1 − K) mod (r − 1)")
            .is(format!("(1 − {}) mod {}", sorted.len(), radix - 1))
            .gives(&Number::int(dummies));
        Step::reckoning(text, [formula])
    }

    fn opening(&self) -> String {
        if self.merges.count() == 0 {
            return "Only one symbol is possible, so nothing is merged and its codeword is empty."
                .to_owned();
        }
        let top = self.book.signs().sign(0);
        format!(
            "Sort the {} by falling weight, equals in source order. Then keep merging the lowest \
             {}; the upper branch is always {top}.",
            counted(self.merges.sorted.len(), self.book.noun()),
            self.merges.radix
        )
    }

    fn merge_text(&self, step: usize) -> Sentence {
        let Some(merge) = step.checked_sub(1) else {
            return self.opening().into();
        };
        let book = &self.book;
        let separator = if self.merges.radix == 2 {
            " and "
        } else {
            ", "
        };
        let is_last = step == self.merges.count();
        sentence!(
            "Merge {names} into {name}: {terms} = {sum}.{spared}{placed} {total}",
            names = self.members(merge, |node| book.short_name(node), separator),
            name = if is_last {
                "the root".to_owned()
            } else {
                book.short_name(self.sum(merge))
            },
            terms = self.members(merge, |node| book.shown_weight(node), " + "),
            sum = book.shown_weight(self.sum(merge)),
            spared = self.spared_by_tie(merge),
            placed = self.placed_by_tie(merge),
            total = self.total_text(merge, is_last)
        )
    }

    /// The merged weights add up to the mean length.
    fn total_text(&self, merge: usize, is_last: bool) -> Sentence {
        let weights = self.book.weights();
        let total = weights.shown(&self.cost_so_far[merge]);
        let goal = if weights.are_counts {
            format!("{}·L", weights.total)
        } else {
            "L".to_owned()
        };
        match merge {
            _ if is_last => sentence!(
                "The total of all the sums, {total}, is {goal}.",
                total,
                goal
            ),
            0 => sentence!(
                "Keep a total of these sums: it will be {goal}, where L is the mean length.",
                goal
            ),
            _ => sentence!("The total so far is {total}.", total),
        }
    }

    /// Says so where an entry as light as one that is merged stays in the list.
    fn spared_by_tie(&self, merge: usize) -> String {
        let book = &self.book;
        let mut border = self.list(merge).skip(self.merges.radix - 1);
        match (border.next(), border.next()) {
            (Some(taken), Some(spared)) if book.node_weight(taken) == book.node_weight(spared) => {
                format!(
                    " {} ties with {}, but stands higher in the list.",
                    book.short_name(spared),
                    book.short_name(taken)
                )
            }
            _ => String::new(),
        }
    }

    /// Names the rule where the sum has an equal in the list.
    fn placed_by_tie(&self, merge: usize) -> &'static str {
        let book = &self.book;
        let sum = book.node_weight(self.sum(merge));
        let against_sum = |&row: &u32| sum.cmp(&book.weights().each[row as usize]);
        let equals_a_symbol = self.merges.sorted.binary_search_by(against_sum).is_ok();
        let equals_last_sum = self
            .newest(merge)
            .is_some_and(|last| book.node_weight(last) == sum);
        if !equals_a_symbol && !equals_last_sum {
            return "";
        }
        match book.settings().get(&TIES) {
            Ties::High => " The sum goes above its equals (ties high).",
            Ties::Low => " The sum goes below its equals (ties low).",
        }
    }

    fn merge_pictures(&self, stage: usize, room: Room) -> Vec<Picture> {
        let shown = Shown {
            stages: (stage + 1).saturating_sub(self.stages_abreast(room))..=stage,
            lit: stage,
            words_from: usize::MAX,
        };
        let mut pictures = vec![Picture::Reduction(self.reduction(&shown, room))];
        pictures.extend(room.is_interactive.then(|| self.forest(stage, room)));
        pictures
    }

    fn forest(&self, stage: usize, room: Room) -> Picture {
        let newest = self.newest(stage);
        let mut roots: Vec<Node> = self.list(stage).take(room.abreast).collect();
        roots.extend(newest.filter(|newest| !roots.contains(newest)));
        roots.reverse();
        let mut forest = self
            .book
            .labelled()
            .cut_forest(&roots, Viewport::of(room, newest));
        for at in 0..forest.nodes.len() {
            let is_just_merged = newest.is_some() && forest.parent_node(at) == newest;
            forest.nodes[at].lit |= is_just_merged;
        }
        Picture::Tree(forest)
    }

    fn digits_text(&self, step: usize) -> Sentence {
        let book = &self.book;
        let merge = self.merges.count() - 1 - step;
        let sum = self.sum(merge);
        let split = match step {
            0 => "Now go back, and add a digit at each split. Split the root".to_owned(),
            _ => format!(
                "Split {}, whose word is {}",
                book.short_name(sum),
                book.path_label(sum)
            ),
        };
        let share = |node| format!("{} gets {}", book.short_name(node), book.path_label(node));
        sentence!(
            "{split}: {shares}.",
            split,
            shares = self.members(merge, share, ", ")
        )
    }

    fn digits_pictures(&self, step: usize, room: Room) -> Vec<Picture> {
        let count = self.merges.count();
        let merge = count - 1 - step;
        let last = merge + self.stages_abreast(room) - 1;
        let shown = Shown {
            stages: merge..=if last + 1 >= count { count } else { last },
            lit: merge + 1,
            words_from: merge,
        };
        let mut pictures = vec![Picture::Reduction(self.reduction(&shown, room))];
        pictures.extend(
            room.is_interactive
                .then(|| self.tree_being_split(merge, room)),
        );
        pictures
    }

    fn tree_being_split(&self, merge: usize, room: Room) -> Picture {
        let split = self.sum(merge);
        let mut tree = self.book.labelled().cut(Viewport::of(room, Some(split)));
        for at in 0..tree.nodes.len() {
            tree.nodes[at].lit |= tree.parent_node(at) == Some(split);
        }
        Picture::Tree(tree)
    }
}
