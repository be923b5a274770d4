//! The best binary code with no word longer than a limit.

use dashu_int::UBig;

use super::merges::{Merges, Ties};
use super::package_merge;
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{ErrorKind, Progress, Result, Tree, bits_for};
use crate::coding_core::families::symbol::{BLOCK, Codebook, RADIX, kraft};
use crate::coding_core::families::{Key, OptionKind, OptionSpec, Settings};
use crate::coding_core::source::{Source, Weights};

pub(crate) static MAX_LENGTH: Key<Option<usize>> = Key {
    spec: OptionSpec {
        name: "max_length",
        help: "Longest codeword allowed, by package-merge (binary only)",
        kind: OptionKind::OptionalCount {
            least: 0,
            unset: "none",
        },
    },
    default: None,
};

/// Huffman's own lengths if they keep the limit, and otherwise package-merge's; in canonical form.
pub(crate) fn tree(
    weights: &Weights,
    ties: Ties,
    limit: usize,
    progress: &Progress,
) -> Result<Tree> {
    let merges = Merges::run(weights, weights.sorted(), 2, ties, progress)?;
    let free = merges.tree(weights.len());
    let mut lengths: Vec<Option<u32>> = (0..weights.len())
        .map(|row| free.length_of(row).map(|length| length as u32))
        .collect();
    if lengths
        .iter()
        .flatten()
        .any(|&length| length as usize > limit)
    {
        lengths = package_merge::lengths(weights, &merges.sorted, limit, progress)?;
    }
    kraft::construct(&lengths, 2)
}

/// The block length has been validated.
pub(crate) fn validate(source: &Source, settings: &Settings) -> Result<()> {
    let Some(limit) = settings.get(&MAX_LENGTH) else {
        return Ok(());
    };
    let refusal = |cause: String| MAX_LENGTH.spec.refusal(ErrorKind::Option, cause);
    let radix = settings.get(&RADIX);
    if radix != 2 {
        let cause = format!("max_length is for binary codes, and the radix is {radix}");
        return Err(refusal(cause).with_mend("use radix 2, or no limit"));
    }
    let words = most_possible_symbols(source).pow(settings.get(&BLOCK) as u32);
    let least = bits_for(words);
    if limit < least {
        let cause = format!(
            "max_length {limit} has no room for {} words",
            grouped(words)
        );
        return Err(refusal(cause).with_mend(format!("the least that works is {least}")));
    }
    Ok(())
}

/// In any one context.
fn most_possible_symbols(source: &Source) -> usize {
    match source.chain() {
        Some(chain) => chain
            .rows
            .iter()
            .map(|row| row.possible_count)
            .fold(1, usize::max),
        None => source.weights(None).possible_count,
    }
}

/// What the limit adds to Σ weight · length; `None` without a limit.
pub(crate) fn cost(book: &Codebook) -> Option<UBig> {
    book.settings().get(&MAX_LENGTH)?;
    let free = Merges::of(&book.request, &Progress::default()).ok()?;
    Some(book.moment(1) - free.cost(book.weights()))
}
