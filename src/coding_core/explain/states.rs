//! A Markov source as a diagram of its states.

use crate::coding_core::base::Number;

#[derive(Clone, Debug)]
pub(crate) struct States {
    pub names: Vec<String>,
    /// `next[a][b]` is the probability of b after a.
    pub next: Vec<Vec<Number>>,
    /// A transition, from and to.
    pub lit: Option<(usize, usize)>,
}
