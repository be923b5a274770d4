//! What every construction offers.

use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::Result;
use crate::coding_core::explain::TreePicture;

/// A move is some of the `choices`, by their places.
pub(in crate::practice) trait Board {
    fn prompt(&self) -> String;

    fn choices(&self) -> Vec<String>;

    /// Whether these picks make up a whole move.
    fn is_move(&self, _picks: &[usize]) -> bool {
        true
    }

    /// Why a move is wrong; `None` for any that a tie-break allows.
    fn fault(&self, picks: &[usize]) -> Option<String>;

    fn model_move(&self) -> Vec<usize>;

    fn hint(&self) -> String;

    /// Makes a right move, and says what it did.
    fn play(&mut self, picks: &[usize]) -> String;

    fn is_done(&self) -> bool;

    /// With the `lit` choices lit. A node that stands for a choice has that as its `node`.
    fn picture(&self, lit: &[usize]) -> TreePicture;

    /// The code that the moves have made.
    fn code(&self) -> Result<Analysis>;
}
