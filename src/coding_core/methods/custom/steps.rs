//! The working of the Sardinas–Patterson test: a set of dangling suffixes for each round, then the
//! verdict.

use std::sync::Arc;

use super::advice;
use super::decodability::{Move, Search};
use super::optimality::merge_order;
use crate::coding_core::base::text::listed;
use crate::coding_core::base::{Node, Progress, ROOT, Result, Word};
use crate::coding_core::explain::{
    Picture, Room, Sentence, Steps, TablePicture, Viewport, only, sentence,
};
use crate::coding_core::families::symbol::Codebook;

/// The most suffixes of a set that are listed.
const LISTED: usize = 10;

struct Rounds {
    book: Arc<Codebook>,
    words: Vec<Vec<u8>>,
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
                "Where a codeword starts a suffix of S{round} or the other way round, keep what \
                 dangles and is new"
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

    fn outcome(&self, round: usize) -> String {
        let tree = &self.book.tree;
        let ends_the_test = |digits: &&[u8]| {
            tree.descend(digits)
                .is_some_and(|node| node == ROOT || !tree.rows_at(node).is_empty())
        };
        match self.suffixes(round).find(ends_the_test) {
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
        let lit = self.sets[round].first().map(|found| found.row as usize);
        vec![
            room.table(&header, round + 1, only(Some(round)), cells),
            self.book.labelled().picture(lit, room),
        ]
    }
}
