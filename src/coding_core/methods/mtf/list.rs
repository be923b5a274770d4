//! The list of move-to-front, in which no move takes longer for a longer list.

use hashbrown::HashSet;

use crate::coding_core::base::limits::TRACED_SYMBOLS;
use crate::coding_core::base::{Result, RunningSums, Symbol};
use crate::coding_core::explain::{Brace, Picture, Room, Tape, TapeCell};
use crate::coding_core::families::message::{Letters, Transcript, bad_token};

const RANKS: &str = "ranks";

pub(crate) const RULE: &str = "Send each symbol's place in the list, its rank, and move it to the \
    front. The rank + 1 goes as a gamma word: in binary, after one zero fewer than it has bits. So \
    a symbol that came lately is cheap.";

/// Each letter has a seat, and its rank is the number of taken seats before that. A move takes a
/// new seat in front of all.
pub(crate) struct List {
    taken: RunningSums,
    /// By letter.
    seats: Vec<usize>,
    /// By seat.
    letters: Vec<usize>,
    front: usize,
}

impl List {
    /// With room for so many moves, or for one past the limit on a trace.
    pub(crate) fn new(letters: usize, moves: usize) -> Self {
        let front = moves.min(TRACED_SYMBOLS + 1);
        let seats = 0..front + letters;
        Self {
            taken: RunningSums::new(seats.clone().map(|seat| u32::from(seat >= front)).collect()),
            seats: (front..seats.end).collect(),
            letters: seats.map(|seat| seat.saturating_sub(front)).collect(),
            front,
        }
    }

    /// Moves a letter to the front, and returns the rank that it had.
    pub(crate) fn take(&mut self, letter: usize) -> usize {
        let seat = self.seats[letter];
        let rank = self.taken.before(seat);
        self.front -= 1;
        self.taken.add(seat, -1);
        self.taken.add(self.front, 1);
        self.seats[letter] = self.front;
        self.letters[self.front] = letter;
        rank as usize
    }

    /// Moves the letter of this rank to the front, and returns it.
    pub(crate) fn take_at(&mut self, rank: usize) -> Result<usize> {
        if rank >= self.seats.len() {
            let mend = format!("use 0 to {}, or a larger alphabet", self.seats.len() - 1);
            return Err(bad_token(format!("the list has no place {rank}"), mend));
        }
        let (seat, _) = self.taken.find(rank as u32);
        let letter = self.letters[seat];
        self.take(letter);
        Ok(letter)
    }
}

pub(crate) fn put_rank<Token>(rank: usize, out: &mut Transcript<Token>) {
    out.put_gamma(RANKS, rank + 1);
}

pub(crate) fn take_rank<Token>(wire: &mut Transcript<Token>) -> Result<usize> {
    Ok(wire.take_gamma(RANKS)? - 1)
}

/// The list after the symbols `before`, with one place lit.
pub(crate) fn list_picture(
    letters: &Letters,
    before: &[Symbol],
    rank: usize,
    room: Room,
) -> Picture {
    let mut seen = HashSet::new();
    let latest_first = before.iter().rev().map(|&symbol| letters.letter(symbol));
    let moved: Vec<usize> = latest_first
        .filter(|&letter| seen.insert(letter))
        .take(letters.names().len())
        .collect();
    let mut sorted = moved.clone();
    sorted.sort_unstable();
    // For each letter that has moved, how many before it have not.
    let unmoved_before: Vec<usize> = sorted
        .iter()
        .enumerate()
        .map(|(index, letter)| letter - index)
        .collect();
    let letter_at = |place: usize| match place.checked_sub(moved.len()) {
        Some(nth) => nth + unmoved_before.partition_point(|&count| count <= nth),
        None => moved[place],
    };
    let braces = vec![
        Brace::below(rank..rank + 1, format!("rank {rank}")),
        Brace::above(0..1, "front"),
    ];
    Picture::Tape(Tape::cut(letters.len(), braces, room.width, |place| {
        TapeCell {
            text: letters.label(letter_at(place)),
            number: Some(place as u64),
            lit: place == rank,
            faint: false,
        }
    }))
}
