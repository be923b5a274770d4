//! Parsing a message into a dictionary's words, and reading their numbers back.

use std::cmp::Ordering;
use std::iter;

use super::dictionary::Dictionary;
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{
    Error, ErrorKind, Node, Progress, ROOT, Result, Symbol, Word, binary_value, bits_for,
};
use crate::coding_core::families::code::{Coder, Decoder};
use crate::coding_core::families::coded::{Coded, Meaning};
use crate::coding_core::families::inputs::Inputs;

/// How far a message follows the tree from some position.
struct Walk {
    node: Node,
    end: usize,
    /// The row of the longest word on the way, and where that ends.
    longest: Option<(usize, usize)>,
}

/// The inner nodes at which a message can end. The spare word is followed by the number of one.
struct Tails(Vec<Node>);

impl Tails {
    fn width(&self) -> usize {
        bits_for(self.0.len())
    }

    fn number(&self, node: Node) -> Word {
        let index = self.0.partition_point(|&tail| tail < node);
        Word::of_number(index as u64, 2, self.width())
    }
}

impl Dictionary {
    fn tails(&self) -> Option<Tails> {
        self.has_spare
            .then(|| Tails(self.tree.inner_nodes().skip(1).collect()))
    }

    fn walk(&self, message: &[Symbol], start: usize) -> Walk {
        let mut walk = Walk {
            node: ROOT,
            end: start,
            longest: None,
        };
        while let Some(&symbol) = message.get(walk.end)
            && let Some(child) = self.tree.child(walk.node, symbol)
        {
            walk.node = child;
            walk.end += 1;
            if let Some(&row) = self.tree.rows_at(child).first() {
                walk.longest = Some((row as usize, walk.end));
            }
        }
        walk
    }

    /// The codeword for a message that ends at an inner node.
    fn tail_word(&self, node: Node) -> (Word, Meaning) {
        if let Some(tails) = self.tails() {
            let spare = iter::repeat_n(1, self.bits);
            let word = spare.chain(tails.number(node).items()).collect();
            return (word, Meaning::Tail(node));
        }
        // The tail is completed to the first word below it.
        let rows = self.tree.rows_under(node).iter();
        let row = rows.fold(u32::MAX, |least, &row| least.min(row)) as usize;
        (self.number(row), Meaning::Row(row))
    }

    fn unparsable(&self, message: &[Symbol], start: usize, stuck: usize) -> Error {
        if !self.may_have_gaps {
            return self.source.impossible(message, stuck);
        }
        let text = self.source.alphabet.text_label(&message[start..=stuck]);
        let position = grouped(start + 1);
        let cause = format!("no word of the dictionary covers {text}, at position {position}");
        Error::new(ErrorKind::Message, cause).with_mend("add it as a word")
    }

    /// What the next digits mean, and how many of them that takes.
    fn read(&self, digits: &[u8], tails: Option<&Tails>) -> (Meaning, usize) {
        let Some((word, after)) = digits.split_at_checked(self.bits) else {
            return (Meaning::CutOff, digits.len());
        };
        let number = binary_value(word) as usize;
        if number < self.row_count() {
            return (Meaning::Row(number), self.bits);
        }
        let Some(tails) = tails.filter(|_| number + 1 == 1 << self.bits) else {
            return (Meaning::Impossible, self.bits);
        };
        // The spare word ends a message. Anywhere else it is damaged, and the next word is in step.
        match after.len().cmp(&tails.width()) {
            Ordering::Less => (Meaning::CutOff, digits.len()),
            Ordering::Equal => match tails.0.get(binary_value(after) as usize) {
                Some(&node) => (Meaning::Tail(node), digits.len()),
                None => (Meaning::Impossible, digits.len()),
            },
            Ordering::Greater => (Meaning::Impossible, self.bits),
        }
    }
}

impl Coder for Dictionary {
    fn encode(&self, message: &[Symbol], progress: &Progress) -> Result<Coded> {
        let mut coded = Coded::default();
        while coded.symbols.len() < message.len() {
            let start = coded.symbols.len();
            progress.report(start, message.len())?;
            let walk = self.walk(message, start);
            if let Some((row, end)) = walk.longest {
                coded.push_word(&message[start..end], &self.number(row), Meaning::Row(row))?;
            } else if walk.end < message.len() {
                return Err(self.unparsable(message, start, walk.end));
            } else {
                let (word, meaning) = self.tail_word(walk.node);
                coded.push_word(&message[start..], &word, meaning)?;
            }
        }
        Ok(coded)
    }
}

impl Decoder for Dictionary {
    fn decode(&self, digits: &[u8], length: Option<usize>, progress: &Progress) -> Result<Coded> {
        let tails = self.tails();
        let wanted = length.filter(|_| self.needs_length()).unwrap_or(0);
        let mut coded = Coded::default();
        while coded.digits.len() < digits.len() || coded.symbols.len() < wanted {
            progress.tick(coded.pieces.len(), digits.len() / self.bits.max(1))?;
            let rest = &digits[coded.digits.len()..];
            let (meaning, used) = if self.needs_length() && coded.symbols.len() >= wanted {
                (Meaning::Impossible, rest.len())
            } else {
                self.read(rest, tails.as_ref())
            };
            let word = match meaning {
                Meaning::Row(row) => self.input(row),
                Meaning::Tail(node) => self.tree.path(node),
                _ => Word::default(),
            };
            coded.push(word.items(), rest[..used].iter().copied(), meaning)?;
        }
        Ok(coded)
    }

    fn needs_length(&self) -> bool {
        self.bits == 0
    }
}
