//! Sorts the suffixes of a text in linear time, by induced sorting.
//!
//! G. Nong, S. Zhang and W. H. Chan, "Linear Suffix Array Construction by Almost Pure
//! Induced-Sorting", Data Compression Conference, 2009.

const EMPTY: u32 = u32::MAX;

/// The starts of the suffixes in dictionary order; of two where one starts the other, the shorter
/// comes first. Every letter is below `letters`.
pub(crate) fn sorted_suffixes<L: Copy + Ord + Into<u32>>(text: &[L], letters: usize) -> Vec<u32> {
    if text.is_empty() {
        return Vec::new();
    }
    let sorter = Sorter::new(text, letters);
    let valleys = sorter.valleys();
    let mut order = vec![EMPTY; text.len()];
    let mut by_stretch = Vec::with_capacity(valleys.len());
    sorter.induce(&valleys, &mut order, |valley| by_stretch.push(valley));
    let (names, distinct) = sorter.name_stretches(&valleys, &by_stretch);
    // At most half of the places are valleys, so this goes no more than 32 calls deep.
    let mut sorted = if distinct < names.len() {
        sorted_suffixes(&names, distinct)
    } else {
        inverse(&names)
    };
    for valley in &mut sorted {
        *valley = valleys[*valley as usize];
    }
    sorter.induce(&sorted, &mut order, |_| ());
    order
}

/// The place of each number in a permutation.
pub(crate) fn inverse(permutation: &[u32]) -> Vec<u32> {
    let mut places = vec![0; permutation.len()];
    for (place, &number) in (0..).zip(permutation) {
        places[number as usize] = place;
    }
    places
}

struct Sorter<'a, L> {
    text: &'a [L],
    /// Where the suffixes of each first letter start in the order, and where the last ones end.
    starts: Vec<u32>,
}

impl<'a, L: Copy + Ord + Into<u32>> Sorter<'a, L> {
    fn new(text: &'a [L], letters: usize) -> Self {
        let mut starts = vec![0; letters + 1];
        for &letter in text {
            starts[letter.into() as usize + 1] += 1;
        }
        for letter in 0..letters {
            starts[letter + 1] += starts[letter];
        }
        Self { text, starts }
    }

    fn letter(&self, at: usize) -> usize {
        self.text[at].into() as usize
    }

    /// A suffix *rises* if it sorts before the next one. A valley rises after one that falls: the
    /// paper's LMS.
    fn valleys(&self) -> Vec<u32> {
        // Every place is written and only a valley is kept, so that no branch depends on the text.
        let mut valleys = vec![0; self.text.len() / 2 + 1];
        let mut count = 0;
        let mut next_rises = false;
        for (at, pair) in self.text.windows(2).enumerate().rev() {
            let rises = (pair[0] < pair[1]) | ((pair[0] == pair[1]) & next_rises);
            valleys[count] = at as u32 + 1;
            count += usize::from(next_rises & !rises);
            next_rises = rises;
        }
        valleys.truncate(count);
        valleys.reverse();
        valleys
    }

    /// From the valleys in order follow the falling suffixes, and from those the rising ones.
    /// `meet` is given the valleys in their new order, from the last to the first.
    fn induce(&self, valleys: &[u32], order: &mut [u32], mut meet: impl FnMut(u32)) {
        order.fill(EMPTY);
        let mut ends = self.starts[1..].to_vec();
        for &valley in valleys.iter().rev() {
            self.put_last(valley as usize, &mut ends, order);
        }
        let mut fronts = self.starts.clone();
        self.put_first(self.text.len() - 1, &mut fronts, order);
        for place in 0..order.len() {
            // The only rising suffixes here are valleys, which follow no equal letter.
            if let Some(before) = preceding(order[place])
                && self.text[before] >= self.text[before + 1]
            {
                self.put_first(before, &mut fronts, order);
            }
        }
        ends.copy_from_slice(&self.starts[1..]);
        for place in (0..order.len()).rev() {
            let Some(before) = preceding(order[place]) else {
                continue;
            };
            let letter = self.letter(before + 1);
            // Of one letter's suffixes, those that rise stand after those that fall.
            let rises = place >= fronts[letter] as usize;
            if self.letter(before) < letter + usize::from(rises) {
                self.put_last(before, &mut ends, order);
            } else if rises {
                meet(order[place]);
            }
        }
    }

    fn put_first(&self, at: usize, fronts: &mut [u32], order: &mut [u32]) {
        let front = &mut fronts[self.letter(at)];
        order[*front as usize] = at as u32;
        *front += 1;
    }

    fn put_last(&self, at: usize, ends: &mut [u32], order: &mut [u32]) {
        let end = &mut ends[self.letter(at)];
        *end -= 1;
        order[*end as usize] = at as u32;
    }

    /// The rank of each stretch from one valley to the next, and the number of different ones.
    fn name_stretches(&self, valleys: &[u32], last_first: &[u32]) -> (Vec<u32>, usize) {
        // No two valleys are neighbours, so half a place tells them apart.
        let mut numbers = vec![0; self.text.len() / 2 + 1];
        for (number, &valley) in (0u32..).zip(valleys) {
            numbers[valley as usize / 2] = number;
        }
        let mut names = vec![0; valleys.len()];
        let mut distinct = 0;
        let mut last = None;
        for &start in last_first.iter().rev() {
            let number = numbers[start as usize / 2] as usize;
            // The last stretch runs to the end of the text, and equals no other.
            let stretch = valleys
                .get(number + 1)
                .map(|&end| &self.text[start as usize..=end as usize]);
            if stretch.is_none() || stretch != last {
                distinct += 1;
            }
            names[number] = distinct - 1;
            last = stretch;
        }
        (names, distinct as usize)
    }
}

fn preceding(suffix: u32) -> Option<usize> {
    (suffix != EMPTY && suffix > 0).then(|| suffix as usize - 1)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::coding_core::tests::seeded;

    proptest! {
        #![proptest_config(seeded(400))]

        #[test]
        fn the_order_is_that_of_a_plain_sort(text in prop::collection::vec(0..3u8, 0..120)) {
            let mut plain: Vec<u32> = (0..text.len() as u32).collect();
            plain.sort_by_key(|&start| &text[start as usize..]);
            prop_assert_eq!(sorted_suffixes(&text, 3), plain);
        }
    }
}
