//! How many indices a dictionary may have, and how wide they are.

use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Error, ErrorKind, Result, bits_for};
use crate::coding_core::families::message::bad_token;
use crate::coding_core::families::{Key, OptionKind, OptionSpec, Settings};

pub(super) const INDICES: &str = "indices";
const WIDEST: usize = 32;

pub(crate) static INDEX_BITS: Key<Option<usize>> = Key {
    spec: OptionSpec {
        name: "index_bits",
        help: "The width of every index, which limits the dictionary; by default it grows",
        kind: OptionKind::OptionalCount {
            least: 1,
            unset: "grows",
        },
    },
    default: None,
};

#[derive(Clone, Copy)]
pub(super) struct Indices {
    /// The first index that is free at the start.
    pub start: usize,
    width: Option<usize>,
}

impl Indices {
    pub(super) fn new(start: usize, settings: &Settings) -> Result<Self> {
        let width = settings.get(&INDEX_BITS);
        let (cause, mend) = match width {
            Some(width) if width > WIDEST => (
                format!("index_bits cannot be {width}"),
                format!("the most is {WIDEST}"),
            ),
            Some(width) if width < bits_for(start) => (
                format!(
                    "index_bits {width} is too few for the alphabet, whose last index is {}",
                    start - 1
                ),
                format!("the least that works is {}", bits_for(start)),
            ),
            _ => return Ok(Self { start, width }),
        };
        Err(INDEX_BITS
            .spec
            .refusal(ErrorKind::Option, cause)
            .with_mend(mend))
    }

    /// The indices in use when the token in `row` is sent: each token before it added one.
    pub(super) fn used(self, row: usize) -> usize {
        let most = self
            .width
            .and_then(|width| 1usize.checked_shl(width as u32));
        (self.start + row).min(most.unwrap_or(usize::MAX))
    }

    /// The entry that the token in `row` adds, unless the dictionary is full.
    pub(super) fn added_by(self, row: usize) -> Option<usize> {
        (self.used(row + 1) > self.used(row)).then_some(self.start + row)
    }

    pub(super) fn width(self, row: usize) -> usize {
        self.width.unwrap_or_else(|| bits_for(self.used(row)))
    }

    pub(super) fn convention(self) -> String {
        self.width.map_or("growing indices".to_owned(), |width| {
            format!("{width}-bit indices")
        })
    }

    pub(super) fn introduction(self) -> String {
        match self.width {
            Some(width) => format!(
                "Every index takes {}, and the dictionary stops growing when they are used up.",
                counted(width, "bit")
            ),
            None => "An index takes just enough bits for the highest one so far.".to_owned(),
        }
    }

    /// For an index outside `first..self.used(row)`.
    pub(super) fn undefined(self, index: usize, first: usize, row: usize) -> Error {
        let cause = format!("index {index} is not defined yet");
        bad_token(
            cause,
            format!(
                "the indices here run from {first} to {}",
                self.used(row) - 1
            ),
        )
    }
}
