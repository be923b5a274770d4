//! Chooses the problems of a sheet, no two of them alike.

use std::collections::HashSet;
use std::iter;

use super::dice::Dice;
use super::id::ProblemId;
use super::level::Level;
use super::topics::Topic;

/// Of one topic.
pub(crate) const MOST_PROBLEMS: usize = 10_000;
/// After so many repeats in a row, a topic has run dry.
const PATIENCE: usize = 60;
/// What a topic can make is counted from this seed, so that the number holds for every seed.
const COUNTING_SEED: u64 = 0;

/// `count` problems, of which the first has this very seed; or else the most that can be made.
pub(crate) fn select(
    topic: &'static Topic,
    level: Level,
    seed: u64,
    count: usize,
) -> Result<Vec<ProblemId>, usize> {
    let from = |seed| unlike_problems(ProblemId { topic, level, seed }, count.min(MOST_PROBLEMS));
    let (own, reserve) = rayon::join(|| from(seed), || from(COUNTING_SEED));
    if reserve.len() < count {
        return Err(reserve.len());
    }
    let mut seen = HashSet::new();
    let candidates = own.into_iter().chain(reserve);
    let unlike = candidates.filter_map(|(id, likeness)| seen.insert(likeness).then_some(id));
    Ok(unlike.take(count).collect())
}

/// Up to `most`, each with its likeness. Later seeds are drawn and not counted up, so that the
/// sheets of neighbouring seeds share nothing.
fn unlike_problems(first: ProblemId, most: usize) -> Vec<(ProblemId, String)> {
    let mut dice = Dice::new(first.seed, "sheet");
    let mut seen = HashSet::new();
    let mut found = Vec::new();
    let mut repeats = 0;
    for seed in iter::once(first.seed).chain(iter::repeat_with(|| dice.seed())) {
        if found.len() == most || repeats == PATIENCE {
            break;
        }
        let id = ProblemId { seed, ..first };
        let likeness = (id.topic.likeness)(&id.draw());
        repeats += 1;
        if seen.insert(likeness.clone()) {
            found.push((id, likeness));
            repeats = 0;
        }
    }
    found
}
