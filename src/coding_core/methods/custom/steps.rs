//! The working of the Sardinas–Patterson test: a set of dangling suffixes for each round, then the
//! verdict.

use std::sync::Arc;

use super::advice;
use super::decodability::{Move, Search};
use super::optimality::merge_order;
use crate::coding_core::base::text::listed;
use crate::coding_core::base::{Node, Progress, ROOT, Result, Word, WordList};
use crate::coding_core::explain::{
    Picture, Room, Sentence, Steps, TablePicture, Viewport, only, sentence,
};
use crate::coding_core::families::symbol::Codebook;

/// The most suffixes of a set that are listed.
const LISTED: usize = 10;

struct Rounds {
    book: Arc<Codebook>,
    words: WordList<u8>,
    sets: Vec<Vec<Move>>,
}

pub(crate) fn add(book: &Arc<Codebook>, steps: &mut Steps, progress: &Progress) -> Result<()> {
    let words = book.source().typed_codewords(book.signs())?;
    let sets = Search::new(&words, &book.tree).suffix_sets(progress)?;
    let rounds = Arc::new(Rounds {
        book: book.clone(),
        words,
        sets,
    });
    let opening = "To test for unique decodability, follow two readings of the same digits. \
                   Where one is ahead, the digits that it is ahead by dangle. If a dangling \
                   suffix is ever a codeword, the other can catch up, and the code is ambiguous.";
    steps.add(book, opening, |book, room| {
        vec![book.labelled().picture(None, room)]
    });
    steps.add_chapter(&rounds, rounds.sets.len(), Rounds::text, Rounds::pictures);
    let Some(verdict) = &book.verdict else {
        return Ok(());
    };
    let mut table = TablePicture::new(&["verdict", ""]);
    for finding in advice::findings(book) {
        table.push(vec![finding.label.into(), finding.text], false);
    }
    let text = format!("So the code is {}.", advice::class(book, verdict));
    steps.add(&Arc::new(table), text, |table, _| {
        vec![Picture::Table(table.clone())]
    });
    if verdict.huffman == Some(true) {
        add_merges(book, steps);
    }
    Ok(())
}

/// The merges by which Huffman's algorithm arrives at the typed code.
fn add_merges(book: &Arc<Codebook>, steps: &mut Steps) {
    let merges = Arc::new((book.clone(), merge_order(book)));
    let text = |(book, order): &(Arc<Codebook>, Vec<Node>), merge: usize| {
        let parts = || book.tree.children(order[merge]);
        sentence!(
            "{opening}Merge {names}, the two lightest: {terms} = {sum}.",
            opening = if merge == 0 {
                "Huffman's algorithm can give this very code. "
            } else {
                ""
            },
            names = Sentence::join(parts().map(|node| book.short_name(node)), " and "),
            terms = Sentence::join(parts().map(|node| book.shown_weight(node)), " + "),
            sum = book.shown_weight(order[merge])
        )
    };
    steps.add_chapter(
        &merges,
        merges.1.len(),
        text,
        |(book, order), merge, room| {
            vec![Picture::Tree(
                book.labelled().cut(Viewport::of(room, Some(order[merge]))),
            )]
        },
    );
}

impl Rounds {
    fn suffixes(&self, round: usize) -> impl ExactSizeIterator<Item = &[u8]> {
        self.sets[round]
            .iter()
            .map(|found| found.suffix.digits(&self.words))
    }

    fn set(&self, round: usize) -> String {
        let members = self
            .suffixes(round)
            .map(|digits| self.book.signs().label(&Word::of_digits(digits)));
        format!("{{{}}}", listed(members, ", ", LISTED))
    }

    fn text(&self, round: usize) -> Sentence {
        let how = match round {
            0 => "Where one codeword starts another, keep what dangles".to_owned(),
            _ => format!(
                "Set each suffix of S{round} against each codeword. Where one starts the other, \
                 keep what dangles, if it is new"
            ),
        };
        format!(
            "{how}: S{} = {}. {}.",
            round + 1,
            self.set(round),
            self.outcome(round)
        )
        .into()
    }

    fn ends_the_test(&self, digits: &[u8]) -> bool {
        let tree = &self.book.tree;
        tree.descend(digits)
            .is_some_and(|node| node == ROOT || !tree.rows_at(node).is_empty())
    }

    /// The longer string, the shorter one that starts it, and what dangles.
    fn subtraction(&self, found: &Move) -> Vec<Sentence> {
        let rest = found.suffix.digits(&self.words);
        let word = &self.words[found.row as usize];
        let (longer, shorter) = if found.overtakes {
            (word.to_vec(), &word[..word.len() - rest.len()])
        } else {
            ([word, rest].concat(), word)
        };
        let label = |digits| self.book.signs().label(&Word::of_digits(digits)).into();
        vec![label(&longer), label(shorter), label(rest)]
    }

    fn outcome(&self, round: usize) -> String {
        match self
            .suffixes(round)
            .find(|digits| self.ends_the_test(digits))
        {
            Some([]) => "Nothing dangles between two equal words".to_owned(),
            Some(word) => format!(
                "The suffix {} is itself a codeword",
                self.book.signs().label(&Word::of_digits(word))
            ),
            None if self.sets[round].is_empty() => "It is empty, so the test ends".to_owned(),
            None => "None is a codeword".to_owned(),
        }
    }

    fn pictures(&self, round: usize, room: Room) -> Vec<Picture> {
        let cells = |round: usize| vec![format!("S{}", round + 1).into(), self.set(round).into()];
        let header = ["set", "dangling suffixes"];
        let set = &self.sets[round];
        let subtraction = |index: usize| self.subtraction(&set[index]);
        let last = self
            .suffixes(round)
            .position(|digits| self.ends_the_test(digits));
        let mut pictures = vec![room.table(&header, round + 1, only(Some(round)), cells)];
        if !set.is_empty() {
            let header = ["string", "starts with", "and leaves"];
            pictures.push(room.table(&header, set.len(), only(last), subtraction));
        }
        let focus = last.and_then(|index| {
            self.book
                .tree
                .descend(set[index].suffix.digits(&self.words))
        });
        pictures.push(Picture::Tree(
            self.book.labelled().cut(Viewport::of(room, focus)),
        ));
        pictures
    }
}
