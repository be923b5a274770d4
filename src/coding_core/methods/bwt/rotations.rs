//! The sorted rotations of a text, and the way back from their last column.

use crate::coding_core::base::suffixes::sorted_suffixes;

pub(crate) struct Rotations {
    /// Where each row starts in the text.
    pub starts: Vec<u32>,
    /// The first row that is the text itself.
    pub row: usize,
}

impl Rotations {
    /// Every letter is below `letters`.
    pub(super) fn of(text: &[u32], letters: usize) -> Self {
        // A rotation is the start of a suffix of the text written twice.
        let twice = [text, text].concat();
        let mut starts = sorted_suffixes(&twice, letters);
        starts.retain(|&start| (start as usize) < text.len());
        let row = starts.partition_point(|&start| &twice[start as usize..][..text.len()] < text);
        Self { starts, row }
    }

    /// Where a row's last symbol stands in the text.
    pub(super) fn last(&self, row: usize) -> usize {
        (self.starts[row] as usize + self.starts.len() - 1) % self.starts.len()
    }
}

/// For each row, the row that starts one symbol later. The k-th a of the first column is the k-th a
/// of the last, so a stable sort of the last column gives it.
pub(super) fn successors(last: &[u32]) -> Vec<u32> {
    let mut rows: Vec<u32> = (0..last.len() as u32).collect();
    rows.sort_by_key(|&row| last[row as usize]);
    rows
}

/// The rows that start at each position of the text, from the text's own row on.
pub(super) fn walk(successors: &[u32], row: usize) -> impl Iterator<Item = usize> {
    let next = |&row: &usize| successors.get(row).map(|&next| next as usize);
    std::iter::successors(Some(row), next).take(successors.len())
}
