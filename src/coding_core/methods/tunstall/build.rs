//! The size of a Tunstall code, and the dictionary of that size.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::growth::Growth;
use crate::coding_core::base::limits::{ROWS, rows_limit};
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{ErrorKind, Node, Progress, ROOT, Result, bits_for};
use crate::coding_core::families::parsing::Dictionary;
use crate::coding_core::families::{Key, OptionKind, OptionSpec, Settings};
use crate::coding_core::source::Source;

pub(crate) static BITS: Key<Option<usize>> = Key {
    spec: OptionSpec {
        name: "bits",
        help: "Length of every codeword",
        kind: OptionKind::OptionalCount {
            least: 0,
            unset: "auto",
        },
    },
    default: None,
};

pub(crate) static SPARE: Key<bool> = Key::switch(
    "spare",
    "Keep the all-ones word for a message's unfinished tail",
);

pub(crate) static SIZE: Key<Option<usize>> = Key {
    spec: OptionSpec {
        name: "size",
        help: "Most words in the dictionary; as many as fit by default",
        kind: OptionKind::OptionalCount {
            least: 2,
            unset: "auto",
        },
    },
    default: None,
};

#[derive(Clone, Copy)]
pub(crate) struct Size {
    /// The possible symbols; at least two.
    pub letters: usize,
    pub bits: usize,
    pub spare: bool,
    /// The most words, if that is not all that fit.
    pub words: Option<usize>,
}

impl Size {
    /// By default, the bits that the words need, or one more than the single symbols do.
    pub(crate) fn of(source: &Source, settings: &Settings) -> Self {
        let letters = source.weights(None).possible_count;
        let spare = settings.get(&SPARE);
        let usual = || (bits_for(letters) + 1).min(*bits_that_work(letters, spare).end());
        let words = settings.get(&SIZE);
        let needed = words.map(|words| bits_for(words.min(ROWS) + usize::from(spare)));
        let bits = settings.get(&BITS).or(needed).unwrap_or_else(usual);
        Self {
            letters,
            bits,
            spare,
            words,
        }
    }

    /// As many words as fit in `bits`.
    pub(crate) fn full(letters: usize, bits: usize, spare: bool) -> Self {
        Self {
            letters,
            bits,
            spare,
            words: None,
        }
    }

    pub(crate) fn fills_its_bits(self) -> bool {
        self.inner_nodes()
            == Self {
                words: None,
                ..self
            }
            .inner_nodes()
    }

    fn room(self) -> usize {
        (1 << self.bits) - usize::from(self.spare)
    }

    /// Each expansion, that of the root included, gains `letters` − 1 leaves.
    pub(crate) fn inner_nodes(self) -> usize {
        (self.words.unwrap_or(self.room()) - 1) / (self.letters - 1)
    }

    pub(crate) fn validate(self) -> Result<()> {
        let Self {
            letters,
            bits,
            spare,
            ..
        } = self;
        self.validate_words(letters, ROWS)?;
        let (least, most) = bits_that_work(letters, spare).into_inner();
        if bits < least {
            let symbols = grouped(letters);
            let spare = if spare { " and the spare word" } else { "" };
            let cause = format!("bits = {bits} has no room for {symbols} symbols{spare}");
            let error = BITS.spec.refusal(ErrorKind::Option, cause);
            return Err(error.with_mend(format!("the least that works is {least}")));
        }
        if bits > most {
            let cause = format!("bits = {bits} makes too many words: {}", rows_limit());
            let error = BITS.spec.refusal(ErrorKind::Limit, cause);
            return Err(error.with_mend(format!("the most that works is {most}")));
        }
        self.validate_words(letters, self.room())
    }

    fn validate_words(self, least: usize, most: usize) -> Result<()> {
        let Some(words) = self.words.filter(|words| !(least..=most).contains(words)) else {
            return Ok(());
        };
        let error = SIZE.spec.refusal(
            ErrorKind::Option,
            format!("size cannot be {}", grouped(words)),
        );
        let mend = format!(
            "use {} to {}: a word for each symbol, and a codeword for each word",
            grouped(least),
            grouped(most)
        );
        Err(error.with_mend(mend))
    }
}

/// For at least two possible symbols.
pub(crate) fn bits_that_work(letters: usize, spare: bool) -> RangeInclusive<usize> {
    let least = bits_for(letters + usize::from(spare));
    let fits =
        |&bits: &usize| Size::full(letters, bits, spare).inner_nodes() * (letters - 1) < ROWS;
    let most = (least..).take_while(fits).last().unwrap_or(least);
    least..=most
}

pub(crate) struct Tunstall {
    pub dictionary: Arc<Dictionary>,
    pub size: Size,
    pub last_expanded: Node,
}

impl Tunstall {
    pub(crate) fn new(source: &Source, size: Size, progress: &Progress) -> Result<Self> {
        let weights = source.reduced_weights(None);
        let growth = Growth::run(&weights, size.inner_nodes(), progress)?;
        let mean_length = growth.mean_length(&weights);
        let last = growth
            .builder
            .word(growth.expanded[growth.expanded.len() - 1]);
        let tree = growth.builder.finish_with_leaves();
        let last_expanded = tree.descend(&last);
        debug_assert!(last_expanded.is_some(), "the tree keeps every node");
        let mut dictionary = Dictionary::new(source, tree, size.bits, size.letters);
        dictionary.mean_length = Some(mean_length);
        dictionary.has_spare = size.spare;
        Ok(Self {
            dictionary: Arc::new(dictionary),
            size,
            last_expanded: last_expanded.unwrap_or(ROOT),
        })
    }
}
