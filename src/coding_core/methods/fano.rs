//! Shannon–Fano splitting: sort, cut where the two totals are closest, and repeat in each part.
//!
//! R. M. Fano, "The Transmission of Information", Technical Report 65, MIT Research Laboratory of
//! Electronics, 1949.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 15), ('b', 7), ('c', 6), ('d', 6), ('e', 5)])?;
//! let options = Options::default().with_method(Method::Fano);
//! let code = Analysis::new(&source, &options)?;
//! let words: Vec<String> = code.codewords().map(|(_, word)| word).collect();
//! assert_eq!(words, ["00", "01", "10", "110", "111"]);
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

use std::cmp::Ordering;
use std::iter;
use std::ops::Range;
use std::sync::Arc;

use crate::coding_core::base::{Node, Number, Progress, ROOT, Result, TreeBuilder};
use crate::coding_core::explain::{Picture, Room, Sentence, Steps, Viewport, sentence};
use crate::coding_core::families::symbol::{
    self, BLOCK, CANONICAL, Codebook, CodebookRequest, MIRROR, Recipe, SIGNS,
};
use crate::coding_core::families::{Choice, Key, Spec};
use crate::coding_core::source::Sums;

pub(crate) static SPEC: Spec = Spec {
    name: "fano",
    title: "Shannon–Fano",
    summary: "Sorts, then splits top down into nearly equal halves",
    task: "Find its Shannon–Fano code",
    options: &[
        &BLOCK.spec,
        &SPLIT.spec,
        &CANONICAL.spec,
        &MIRROR.spec,
        &SIGNS.spec,
    ],
    ..symbol::spec(|request| symbol::build(&RECIPE, request))
};

static RECIPE: Recipe = Recipe::new(build, steps);

pub(crate) static SPLIT: Key<Split> = Key::choice(
    "split",
    "Of two equally good cuts, take the earlier or the later",
    Split::Earlier,
);

fn build(request: CodebookRequest, progress: &Progress) -> Result<Codebook> {
    let split = request.settings.get(&SPLIT);
    let sorted = request.weights.sorted();
    let sums = Sums::of(&request.weights, sorted.iter().copied());
    let mut builder = TreeBuilder::with_capacity(sorted.len());
    let mut parts = vec![(0, 0..sorted.len())];
    while let Some((node, part)) = parts.pop() {
        if part.len() == 1 {
            progress.tick(sorted.len() - part.end, sorted.len())?;
            builder.mark(node, sorted[part.start]);
        } else {
            let cut = best_cut(&sums, part.clone(), split).at;
            parts.push((builder.add(node, 0), part.start..cut));
            parts.push((builder.add(node, 1), cut..part.end));
        }
    }
    let tree = builder.finish(request.weights.len());
    Ok(Codebook::new(request, tree))
}

struct Cut {
    /// Where the second part starts.
    at: usize,
    /// Whether another cut was as good.
    is_tied: bool,
}

/// `sums` holds the weight before each symbol. The best cut is next to the middle of the part.
fn best_cut(sums: &Sums, part: Range<usize>, split: Split) -> Cut {
    let twice_middle = sums.before(part.start) + sums.before(part.end);
    let later = sums.reaching(&((&twice_middle + 1u8) >> 1), part.start + 1..part.end - 1);
    let earlier = later - 1;
    if earlier == part.start {
        return Cut {
            at: later,
            is_tied: false,
        };
    }
    let balance = (sums.before(earlier) + sums.before(later)).cmp(&twice_middle);
    let at = match (balance, split) {
        (Ordering::Less, _) | (Ordering::Equal, Split::Later) => later,
        (Ordering::Greater, _) | (Ordering::Equal, Split::Earlier) => earlier,
    };
    Cut {
        at,
        is_tied: balance.is_eq(),
    }
}

/// Which of two equally good cuts Shannon–Fano splitting takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Split {
    /// The one nearer the most probable symbol.
    #[default]
    Earlier,
    /// The one further from it.
    Later,
}

impl Choice for Split {
    const CHOICES: &[Self] = &[Self::Earlier, Self::Later];

    fn choice_name(self) -> &'static str {
        match self {
            Self::Earlier => "earlier",
            Self::Later => "later",
        }
    }
}

/// The tree's inner nodes are the cuts, and its rows are in sorted order.
struct Replay {
    book: Arc<Codebook>,
    cuts: Vec<Node>,
}

fn steps(book: &Arc<Codebook>, steps: &mut Steps, _: &Progress) -> Result<()> {
    let replay = Arc::new(Replay {
        book: book.clone(),
        cuts: book.tree.inner_nodes().collect(),
    });
    steps.add_chapter(
        &replay,
        replay.cuts.len() + 1,
        Replay::text,
        Replay::pictures,
    );
    Ok(())
}

/// Whether a node has been cut once `last` has.
fn is_cut(node: Node, last: Option<Node>) -> bool {
    last.is_some_and(|last| node <= last)
}

impl Replay {
    /// The first step sorts, and cuts nothing.
    fn cut_in(&self, step: usize) -> Option<Node> {
        Some(self.cuts[step.checked_sub(1)?])
    }

    fn text(&self, step: usize) -> Sentence {
        let Some(node) = self.cut_in(step) else {
            return "Sort by falling weight, equals in source order. Then keep cutting each part \
                 where its two totals are closest."
                .into();
        };
        let book = &self.book;
        let parts = book.tree.children(node).map(|part| {
            sentence!(
                "{name}, with {total}, gets {digits}",
                name = book.group_name(part),
                total = book.shown_weight(part),
                digits = book.path_label(part)
            )
        });
        let split = book.settings().get(&SPLIT);
        let tie = if best_cut(book.sums(), book.tree.span(node), split).is_tied {
            let rule = split.choice_name();
            format!(" Two cuts tie, and the {rule} is taken (split {rule}).")
        } else {
            String::new()
        };
        sentence!(
            "Cut: {parts}.{lost}{tie}",
            parts = Sentence::join(parts, ", and "),
            lost = self.lost_cuts(node),
            tie
        )
    }

    /// The totals above and below a cut of a node's part.
    fn totals(&self, node: Node, at: usize) -> [Number; 2] {
        let (book, part) = (&self.book, self.book.tree.span(node));
        [part.start..at, at..part.end]
            .map(|side| book.weights().shown(&book.sums().over(iter::once(side))))
    }

    /// The cuts next to the one taken; those further off are worse still.
    fn lost_cuts(&self, node: Node) -> Sentence {
        let part = self.book.tree.span(node);
        let taken = self.book.tree.span(node + 1).end;
        let mut text = Sentence::default();
        for (at, way) in [(taken - 1, "higher"), (taken + 1, "lower")] {
            if part.start < at && at < part.end {
                let [above, below] = self.totals(node, at);
                text = text.and(sentence!(
                    " One {way} would set {above} against {below}.",
                    way,
                    above,
                    below
                ));
            }
        }
        text
    }

    fn pictures(&self, step: usize, room: Room) -> Vec<Picture> {
        let last = self.cut_in(step);
        let mut pictures = vec![self.table(last, room)];
        pictures.extend(room.is_interactive.then(|| self.tree(last, room)));
        pictures
    }

    fn table(&self, last: Option<Node>, room: Room) -> Picture {
        let book = &self.book;
        let weighed = last.filter(|_| room.is_interactive);
        let cells = |place: usize| {
            let row = book.row_at(place);
            let mut cells = vec![
                book.name(row).into(),
                book.weights().shown(&book.weights().each[row]).into(),
                self.digits_so_far(row, last).into(),
            ];
            if let Some(node) = weighed.filter(|&node| book.tree.span(node).contains(&(place + 1)))
                && book.tree.span(node).contains(&place)
            {
                let [above, below] = self.totals(node, place + 1);
                cells.push(sentence!("{above} : {below}", above, below));
            }
            cells
        };
        let lit = last.map_or(0..0, |node| book.tree.span(node));
        let mut header = vec![book.noun(), "weight", "digits"];
        header.extend(weighed.map(|_| "if cut below"));
        room.table(&header, book.tree.rows().len(), lit, cells)
    }

    fn digits_so_far(&self, row: usize, last: Option<Node>) -> String {
        let tree = &self.book.tree;
        let mut node = tree.known_node(row);
        while node != ROOT && !is_cut(tree.parent(node), last) {
            node = tree.parent(node);
        }
        if node == ROOT {
            String::new()
        } else {
            self.book.path_label(node)
        }
    }

    fn tree(&self, last: Option<Node>, room: Room) -> Picture {
        let book = &self.book;
        let is_open = |node| is_cut(node, last);
        let mut picture = book.labelled().cut(Viewport {
            is_open: &is_open,
            ..Viewport::of(room, last)
        });
        for drawn in &mut picture.nodes {
            let Some(node) = drawn.node else { continue };
            drawn.lit |= node != ROOT && Some(book.tree.parent(node)) == last;
            if !is_open(node) {
                drawn.name = book.group_name(node);
            }
        }
        Picture::Tree(picture)
    }
}
