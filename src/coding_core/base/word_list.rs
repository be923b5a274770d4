//! Many words in one block of memory, and their dictionary order.

use std::ops::Index;

use super::bits::bits_for;

pub(crate) struct WordList<T> {
    items: Vec<T>,
    /// Word i is `items[starts[i]..starts[i + 1]]`.
    starts: Vec<usize>,
    /// The bits of one item in a key.
    width: usize,
}

impl<T> Index<usize> for WordList<T> {
    type Output = [T];

    fn index(&self, row: usize) -> &[T] {
        &self.items[self.starts[row]..self.starts[row + 1]]
    }
}

impl<T: Copy + Into<u32>, W: IntoIterator<Item = T>> FromIterator<W> for WordList<T> {
    fn from_iter<I: IntoIterator<Item = W>>(words: I) -> Self {
        let mut items = Vec::new();
        let mut starts = vec![0];
        for word in words {
            items.extend(word);
            starts.push(items.len());
        }
        let highest = items.iter().map(|&item| item.into()).fold(0, u32::max);
        Self {
            items,
            starts,
            width: bits_for(highest as usize + 2),
        }
    }
}

impl<T: Copy + Ord + Into<u32>> WordList<T> {
    pub(crate) fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// A number that sorts as the start of `word` does, where that is a part of some word here.
    fn key(&self, word: &[T]) -> u64 {
        let start = &word[..word.len().min(self.key_length())];
        // No item is 0 in a key, so a word sorts before those that it starts.
        let append = |key: u64, &item: &T| key << self.width | (u64::from(item.into()) + 1);
        let key = start.iter().fold(0, append);
        key.unbounded_shl(((self.key_length() - start.len()) * self.width) as u32)
    }

    fn key_length(&self) -> usize {
        u64::BITS as usize / self.width
    }

    /// A number that no other part of a word here has; `None` for a long one.
    pub(crate) fn whole_key(&self, word: &[T]) -> Option<u64> {
        (word.len() <= self.key_length()).then(|| self.key(word))
    }

    /// The rows in dictionary order, and equals in their own.
    pub(crate) fn sorted_rows(&self) -> Vec<u32> {
        let keyed = |row: usize| (self.key(&self[row]), row as u32);
        let mut rows: Vec<(u64, u32)> = (0..self.len()).map(keyed).collect();
        rows.sort_unstable();
        for alike in rows.chunk_by_mut(|one, next| one.0 == next.0) {
            alike.sort_by_key(|&(_, row)| &self[row as usize]);
        }
        rows.into_iter().map(|(_, row)| row).collect()
    }

    /// Whether no word ends another, or equals it.
    pub(crate) fn is_suffix_free(&self) -> bool {
        let backwards = |row: usize| self[row].iter().rev().copied();
        let reversed: Self = (0..self.len()).map(backwards).collect();
        let starts_next =
            |pair: &[u32]| reversed[pair[1] as usize].starts_with(&reversed[pair[0] as usize]);
        !reversed.sorted_rows().windows(2).any(starts_next)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::coding_core::tests::seeded;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn the_order_and_the_suffixes_are_those_of_the_plain_words(
            stem in prop::collection::vec(0..3u8, 0..40),
            ends in prop::collection::vec(prop::collection::vec(0..3u8, 0..6), 1..9),
        ) {
            let words: Vec<Vec<u8>> = ends.iter().map(|end| [&stem[..], end].concat()).collect();
            let list: WordList<u8> = words.iter().cloned().collect();
            let mut rows: Vec<u32> = (0..words.len() as u32).collect();
            rows.sort_by_key(|&row| &words[row as usize]);
            prop_assert_eq!(list.sorted_rows(), rows);
            let endings = |word: &Vec<u8>| words.iter().filter(|end| word.ends_with(end)).count();
            prop_assert_eq!(list.is_suffix_free(), words.iter().all(|word| endings(word) == 1));
        }
    }
}
