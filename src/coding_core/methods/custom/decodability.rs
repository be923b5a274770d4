//! The test of Sardinas and Patterson (1953).
//!
//! Two parses of one string run side by side; what the one ahead has and the other lacks is a
//! *dangling suffix*. The code is ambiguous exactly when the suffix can become empty.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::{iter, mem};

use hashbrown::{HashMap, HashSet};

use crate::coding_core::base::{Progress, ROOT, Result, Tree, WordList};

/// A shortest string of digits with two parses, which are lists of rows.
pub(crate) struct Ambiguity {
    pub digits: Vec<u8>,
    pub parses: [Vec<u32>; 2],
}

/// The word of `row`, from digit `start` on.
#[derive(Clone, Copy)]
pub(crate) struct Suffix {
    row: u32,
    start: u32,
}

/// The parse that is behind takes the word of `row`, which leaves `suffix` dangling.
#[derive(Clone, Copy)]
pub(crate) struct Move {
    pub row: u32,
    pub suffix: Suffix,
    pub overtakes: bool,
}

pub(crate) struct Search<'a> {
    words: &'a WordList<u8>,
    tree: &'a Tree,
}

impl Suffix {
    pub(crate) fn digits(self, words: &WordList<u8>) -> &[u8] {
        &words[self.row as usize][self.start as usize..]
    }
}

impl<'a> Search<'a> {
    /// `tree` is that of `words`.
    pub(crate) fn new(words: &'a WordList<u8>, tree: &'a Tree) -> Self {
        Self { words, tree }
    }

    /// The textbook's sets: the suffixes that are new in each round, up to an empty set or one with
    /// a codeword in it.
    pub(crate) fn suffix_sets(&self, progress: &Progress) -> Result<Vec<Vec<Move>>> {
        let mut seen = HashSet::new();
        let mut set = Vec::new();
        self.each_opening(progress, |opening| {
            if seen.insert(self.left_by(opening)) {
                set.push(opening);
            }
        })?;
        let mut sets = Vec::new();
        loop {
            let mut following = Vec::new();
            let mut holds_a_word = false;
            for &known in &set {
                progress.check()?;
                holds_a_word |= self.left_by(known).is_empty();
                self.each_move(known.suffix, |next| {
                    holds_a_word |= self.left_by(next).is_empty();
                    if seen.insert(self.left_by(next)) {
                        following.push(next);
                    }
                });
            }
            let is_last = set.is_empty() || holds_a_word;
            sets.push(set);
            if is_last {
                return Ok(sets);
            }
            set = following;
        }
    }

    /// Dijkstra's search over dangling suffixes, by the length of the parse that is ahead.
    pub(crate) fn shortest_ambiguity(&self, progress: &Progress) -> Result<Option<Ambiguity>> {
        if let Some(&empty) = self.tree.rows_at(ROOT).first()
            && self.words.len() > 1
        {
            return Ok(Some(Ambiguity {
                digits: Vec::new(),
                parses: [vec![empty], vec![empty, empty]],
            }));
        }
        let mut frontier = Frontier::new(self.words);
        self.each_opening(progress, |opening| {
            let length = self.word(opening.suffix.row).len();
            frontier.offer(self.left_by(opening), length, opening, None);
        })?;
        while let Some(Reverse((length, at))) = frontier.queue.pop() {
            progress.check()?;
            let last = frontier.trail[at as usize].taken;
            if self.left_by(last).is_empty() {
                return Ok(Some(self.retrace(&frontier.trail, at)));
            }
            if *frontier.shortest(self.left_by(last)) != length {
                continue;
            }
            self.each_move(last.suffix, |next| {
                let left = self.left_by(next);
                let gained = if next.overtakes { left.len() } else { 0 };
                frontier.offer(left, length + gained, next, Some(at));
            });
        }
        Ok(None)
    }

    fn word(&self, row: u32) -> &'a [u8] {
        &self.words[row as usize]
    }

    /// What dangles after a move.
    fn left_by(&self, taken: Move) -> &'a [u8] {
        taken.suffix.digits(self.words)
    }

    /// One parse takes the word of `suffix.row`, the other a different word that starts it.
    fn each_opening(&self, progress: &Progress, mut found: impl FnMut(Move)) -> Result<()> {
        // Words that start the current one; in dictionary order, each follows those that start it.
        let mut starters: Vec<u32> = Vec::new();
        for (done, &row) in self.tree.rows().iter().enumerate() {
            progress.tick(done, self.words.len())?;
            let word = self.word(row);
            while starters
                .last()
                .is_some_and(|&last| !word.starts_with(self.word(last)))
            {
                starters.pop();
            }
            for &starter in &starters {
                let start = self.word(starter).len() as u32;
                found(Move {
                    row: starter,
                    suffix: Suffix { row, start },
                    overtakes: false,
                });
            }
            if starters
                .last()
                .is_none_or(|&last| self.word(last).len() < word.len())
            {
                starters.push(row);
            }
        }
        Ok(())
    }

    /// The moves by the words that start `suffix`, and by those that it starts.
    fn each_move(&self, suffix: Suffix, mut found: impl FnMut(Move)) {
        let digits = suffix.digits(self.words);
        let mut node = ROOT;
        for &digit in digits {
            // A lone word is quicker compared than walked.
            if let [row] = *self.tree.rows_under(node) {
                if self.word(row).starts_with(digits) || digits.starts_with(self.word(row)) {
                    found(self.taking(row, suffix));
                }
                return;
            }
            if let Some(&row) = self.tree.rows_at(node).first() {
                found(self.taking(row, suffix));
            }
            let Some(child) = self.tree.child(node, digit.into()) else {
                return;
            };
            node = child;
        }
        for &row in self.tree.rows_under(node) {
            found(self.taking(row, suffix));
        }
    }

    fn taking(&self, row: u32, dangling: Suffix) -> Move {
        let lead = dangling.digits(self.words).len() as u32;
        let length = self.word(row).len() as u32;
        let overtakes = length > lead;
        let suffix = if overtakes {
            Suffix { row, start: lead }
        } else {
            Suffix {
                start: dangling.start + length,
                ..dangling
            }
        };
        Move {
            row,
            suffix,
            overtakes,
        }
    }

    fn retrace(&self, trail: &[Visit], last: u32) -> Ambiguity {
        let backwards = iter::successors(Some(last), |&at| trail[at as usize].after);
        let mut moves: Vec<Move> = backwards.map(|at| trail[at as usize].taken).collect();
        moves.reverse();
        let mut ahead = vec![moves[0].suffix.row];
        let mut behind = Vec::new();
        for taken in moves {
            behind.push(taken.row);
            if taken.overtakes {
                mem::swap(&mut ahead, &mut behind);
            }
        }
        let digits = ahead
            .iter()
            .flat_map(|&row| self.word(row))
            .copied()
            .collect();
        let mut parses = [ahead, behind];
        parses.sort();
        Ambiguity { digits, parses }
    }
}

/// A move that was worth trying.
struct Visit {
    taken: Move,
    /// The visit before it.
    after: Option<u32>,
}

struct Frontier<'a> {
    words: &'a WordList<u8>,
    trail: Vec<Visit>,
    /// A length, and the visit that has it.
    queue: BinaryHeap<Reverse<(usize, u32)>>,
    /// The least length at which each suffix dangles. Most are short, and found sooner by a number.
    of_short: HashMap<u64, usize>,
    of_long: HashMap<&'a [u8], usize>,
}

impl<'a> Frontier<'a> {
    fn new(words: &'a WordList<u8>) -> Self {
        Self {
            words,
            trail: Vec::new(),
            queue: BinaryHeap::new(),
            of_short: HashMap::new(),
            of_long: HashMap::new(),
        }
    }

    fn shortest(&mut self, dangling: &'a [u8]) -> &mut usize {
        match self.words.whole_key(dangling) {
            Some(key) => self.of_short.entry(key).or_insert(usize::MAX),
            None => self.of_long.entry(dangling).or_insert(usize::MAX),
        }
    }

    fn offer(&mut self, dangling: &'a [u8], length: usize, taken: Move, after: Option<u32>) {
        let shortest = self.shortest(dangling);
        if length < *shortest {
            *shortest = length;
            self.queue.push(Reverse((length, self.trail.len() as u32)));
            self.trail.push(Visit { taken, after });
        }
    }
}
