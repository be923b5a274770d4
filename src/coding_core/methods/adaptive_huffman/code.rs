//! Adaptive Huffman coding as a member of the message family.

use std::marker::PhantomData;
use std::sync::Arc;

use super::picture::{self, Scene};
use super::tree::{Content, GrowingTree, ROOT, Shift};
use crate::coding_core::base::text::{counted, quoted};
use crate::coding_core::base::{Progress, Result, Symbol};
use crate::coding_core::explain::{Column, Picture, Record, Room, Steps, Value};
use crate::coding_core::families::message::{
    LITERALS, Letters, MessageMethod, Run, Transcript, bad_token,
};

const PATHS: &str = "paths";
/// The tree is kept at so many points of the message, and rebuilt from there for a picture.
const KEPT_TREES: usize = 24;

pub(super) struct Adaptive<T> {
    letters: Letters,
    tree: PhantomData<T>,
}

pub(super) struct Turn {
    is_new: bool,
    shifts: Vec<Shift>,
}

pub(super) struct KeptTrees<T> {
    /// Tree i is that before symbol i·`spacing`.
    trees: Vec<T>,
    spacing: usize,
}

fn take_turn(tree: &mut impl GrowingTree, symbol: Symbol) -> Turn {
    let is_new = tree.leaf(symbol).is_none();
    let mut shifts = Vec::new();
    tree.update(symbol, &mut |shift| shifts.push(shift));
    Turn { is_new, shifts }
}

impl<T: GrowingTree> Adaptive<T> {
    pub(super) fn new(letters: Letters) -> Self {
        Self {
            letters,
            tree: PhantomData,
        }
    }

    /// The e and r of K = 2ᵉ + r.
    fn split_size(&self) -> (usize, usize) {
        let exponent = self.letters.len().ilog2() as usize;
        (exponent, self.letters.len() - (1 << exponent))
    }

    fn put_new(&self, symbol: Symbol, out: &mut Transcript<Turn>) {
        let (exponent, rest) = self.split_size();
        match self.letters.letter(symbol) {
            letter if letter < 2 * rest => out.put(LITERALS, letter, exponent + 1),
            letter => out.put(LITERALS, letter - rest, exponent),
        }
    }

    fn take_new(&self, tree: &T, wire: &mut Transcript<Turn>) -> Result<Symbol> {
        let (exponent, rest) = self.split_size();
        let letter = match wire.take(LITERALS, exponent)? {
            start if start < rest => 2 * start + wire.take(LITERALS, 1)?,
            start => start + rest,
        };
        let symbol = self.letters.symbol(letter)?;
        if tree.leaf(symbol).is_some() {
            let cause = format!(
                "{} is sent as new, but is known",
                quoted(self.letters.names().name(symbol))
            );
            return Err(bad_token(cause, "send its path in place of NYT's"));
        }
        Ok(symbol)
    }

    fn take_symbol(&self, tree: &T, wire: &mut Transcript<Turn>) -> Result<Symbol> {
        let mut place = ROOT;
        let mut depth = 0;
        while let Content::Inner(child) = tree.content(place) {
            place = child + usize::from(wire.unread().get(depth) != Some(&1));
            depth += 1;
        }
        wire.take_digits(PATHS, depth)?;
        match tree.content(place) {
            Content::Leaf(symbol) => Ok(symbol),
            _ => self.take_new(tree, wire),
        }
    }

    /// The root's number. It is 2K − 1 as in the books, unless NYT could then fall below 1.
    fn top(&self) -> usize {
        (2 * self.letters.len() - 1).max(2 * self.letters.names().len() + 1)
    }

    fn update_text(&self, turn: &Turn) -> String {
        let shift = |&Shift { from, to, is_swap }: &Shift| {
            let (from, to) = (self.top() - from, self.top() - to);
            if is_swap {
                format!("#{from} swaps with #{to}")
            } else {
                format!("#{from} slides to #{to}")
            }
        };
        let split = if turn.is_new { "NYT splits. " } else { "" };
        let moves: Vec<String> = turn.shifts.iter().map(shift).collect();
        if moves.is_empty() {
            format!("{split}The weights go up, and no node moves.")
        } else {
            format!("{split}On the way up, {}.", moves.join(", then "))
        }
    }
}

/// The tree after the first `count` symbols, with the path to a symbol, or else to NYT, lit.
fn tree_picture<T: GrowingTree>(
    run: &Run<Adaptive<T>>,
    count: usize,
    lit: Symbol,
    shifts: &[Shift],
    room: Room,
) -> Picture {
    let KeptTrees { trees, spacing } = &run.ending;
    let kept = (count / spacing).min(trees.len() - 1);
    let mut tree = trees[kept].clone();
    for &symbol in &run.message[kept * spacing..count] {
        tree.update(symbol, &mut |_| ());
    }
    let scene = Scene {
        focus: tree.leaf(lit).unwrap_or(tree.nyt()),
        tree: &tree,
        names: &run.source.alphabet,
        top: run.method.top(),
        shifts,
    };
    scene.picture(room)
}

impl<T: GrowingTree> MessageMethod for Adaptive<T> {
    type Token = Turn;
    type Ending = KeptTrees<T>;

    const LEGEND: &str = picture::LEGEND;

    fn columns(&self) -> Vec<Column> {
        Column::own(["new", "moves"]).collect()
    }

    fn encode(&self, out: &mut Transcript<Turn>, progress: &Progress) -> Result<KeptTrees<T>> {
        let length = out.message.len();
        let mut kept = KeptTrees {
            trees: Vec::new(),
            spacing: length / KEPT_TREES + 1,
        };
        let mut tree = T::default();
        for position in 0..length {
            progress.tick(position, length)?;
            if position.is_multiple_of(kept.spacing) {
                kept.trees.push(tree.clone());
            }
            let symbol = out.message[position];
            let leaf = tree.leaf(symbol);
            out.put_digits(PATHS, tree.path(leaf.unwrap_or(tree.nyt())));
            if leaf.is_none() {
                self.put_new(symbol, out);
            }
            out.end_token(take_turn(&mut tree, symbol), position..position + 1);
        }
        Ok(kept)
    }

    fn decode(
        &self,
        wire: &mut Transcript<Turn>,
        length: Option<usize>,
        progress: &Progress,
    ) -> Result<()> {
        let mut tree = T::default();
        while wire.goes_on(length) {
            progress.tick(wire.position(), wire.digits.len())?;
            let symbol = self.take_symbol(&tree, wire)?;
            wire.append(symbol)?;
            wire.end_decoded(take_turn(&mut tree, symbol));
        }
        wire.expect_end()
    }

    /// In an alphabet of one, the first symbol takes no bits.
    fn needs_length(&self) -> bool {
        self.letters.len() == 1
    }

    fn cell(run: &Run<Self>, row: usize, column: usize) -> Value {
        let Turn { is_new, shifts } = run.token(row);
        match column {
            0 => is_new.then(|| Value::Sentence("yes".into())).into(),
            _ => shifts.len().into(),
        }
    }

    fn record(run: &Run<Self>, row: usize) -> Record {
        vec![
            ("symbol", Value::Symbol(run.message[row])),
            ("digits", Value::Digits(run.word_of(row))),
        ]
    }

    fn picture(run: &Run<Self>, row: usize, room: Room) -> Picture {
        tree_picture(run, row + 1, run.message[row], &run.token(row).shifts, room)
    }

    fn tell(run: &Run<Self>, row: usize) -> String {
        let (symbol, bits) = (run.text_of(row), run.bits_of(row));
        let letter = run.method.letters.letter(run.message[row]);
        let sending = match (run.token(row).is_new, row) {
            (false, _) => format!("{symbol} is known. Send its path: {bits}."),
            (true, 0) => format!(
                "{symbol} is new, and NYT has no path yet. Send its number {letter}: {bits}."
            ),
            (true, _) => {
                format!("{symbol} is new. Send NYT's path, then its number {letter}: {bits}.")
            }
        };
        format!("{sending} {}", run.method.update_text(run.token(row)))
    }

    fn steps(run: Arc<Run<Self>>, _: &'static str, steps: &mut Steps, _: &Progress) -> Result<()> {
        let letters = &run.method.letters;
        let numbering = match run.method.split_size() {
            (exponent, 0) => format!("A number takes {}.", counted(exponent, "bit")),
            (exponent, rest) => format!(
                "As {} = 2^{exponent} + {rest}, a number k below {} takes {}, and any other is \
                 sent as k − {rest} in {exponent}.",
                letters.len(),
                2 * rest,
                counted(exponent + 1, "bit")
            ),
        };
        steps.tell(format!("{} {numbering}", letters.introduction(0)));
        steps.tell(
            "The tree starts as one leaf of weight 0: NYT, \"not yet transmitted\". A new symbol \
             splits it into NYT (0) and its own leaf (1). Nodes are numbered from the bottom up \
             and from left to right, and the numbers stay with the places.",
        );
        steps.tell(format!(
            "After each symbol the tree is updated. {}",
            T::RULE
        ));
        run.add_encoding(steps);
        Ok(())
    }

    fn tell_decoding(run: &Run<Self>, row: usize) -> String {
        let (symbol, bits) = (run.text_of(row), run.bits_of(row));
        let letter = run.method.letters.letter(run.message[row]);
        let reading = match (run.token(row).is_new, bits.split_once(' ')) {
            (false, _) => format!("{bits} leads to the leaf {symbol}."),
            (true, Some((path, number))) => {
                format!(
                    "{path} leads to NYT, so a number follows: {number} is {letter}, which is \
                     {symbol}."
                )
            }
            (true, None) => format!(
                "The tree is only NYT, so a number comes first: {bits} is {letter}, which is \
                 {symbol}."
            ),
        };
        format!("{reading} Update the tree as the encoder did.")
    }

    fn decoder_steps(run: Arc<Run<Self>>, steps: &mut Steps) {
        steps.tell(
            "The decoder starts with the same tree and makes the same updates, so no table is \
             sent.",
        );
        steps.add_chapter(
            &run,
            run.trace.len(),
            Self::tell_decoding,
            |run, row, room| {
                let before = || tree_picture(run, row, run.message[row], &[], room);
                Vec::from_iter(room.is_interactive.then(before))
            },
        );
        run.add_result(steps);
    }

    fn conventions(&self) -> Vec<String> {
        vec![T::NAME.to_owned()]
    }

    fn letters(&self) -> Option<&Letters> {
        Some(&self.letters)
    }
}
