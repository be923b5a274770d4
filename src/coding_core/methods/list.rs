//! The one list of methods. Each one's file describes it in a `Spec`.

use std::fmt;
use std::str::FromStr;

use super::{
    adaptive_huffman, ans, arithmetic, bwt, custom, dictionary, elias, fano, fixed, golomb,
    huffman, integer_arithmetic, knuth_yao, lengths, mtf, phrases, references, sequitur, shannon,
    tunstall, universal, window,
};
use crate::coding_core::base::Error;
use crate::coding_core::families::files::FileCoderSpec;
use crate::coding_core::families::{Choice, Key, OptionValue, Reads, Spec};

macro_rules! methods {
    ($($(#[$attribute:meta])* $method:ident => $spec:path,)*) => {
        /// A way to build a code. It prints and parses as its name in a design file.
        ///
        /// ```
        /// use prefixlab::coding_core::Method;
        ///
        /// assert_eq!("knuth-yao".parse(), Ok(Method::KnuthYao));
        /// assert!("hufman".parse::<Method>().unwrap_err().to_string().contains("huffman"));
        /// for &method in Method::ALL {
        ///     assert_eq!(method.to_string().parse(), Ok(method));
        /// }
        /// ```
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Method {
            $($(#[$attribute])* $method,)*
        }

        impl Method {
            /// Every method. Later releases add to the list.
            pub const ALL: &[Self] = &[$(Self::$method),*];

            pub(crate) fn spec(self) -> &'static Spec {
                match self {
                    $(Self::$method => &$spec,)*
                }
            }
        }
    };
}

methods! {
    /// Codewords of one length.
    Fixed => fixed::SPEC,
    /// The optimal prefix code.
    #[default]
    Huffman => huffman::SPEC,
    /// Digits of the sorted cumulative sums.
    Shannon => shannon::SPEC,
    /// Shannon–Fano splitting.
    Fano => fano::SPEC,
    /// Shannon–Fano–Elias: digits of the midpoints.
    Elias => elias::SPEC,
    /// Kraft's construction from a design's `length` column.
    Lengths => lengths::SPEC,
    /// A design's `codeword` column, judged.
    Custom => custom::SPEC,
    /// The best variable-to-fixed code.
    Tunstall => tunstall::SPEC,
    /// A variable-to-fixed code from the user's own words.
    Dictionary => dictionary::SPEC,
    /// A run-length code for two symbols.
    Golomb => golomb::SPEC,
    /// Exact arithmetic coding of a message.
    Arithmetic => arithmetic::SPEC,
    /// Sampling with fair coin flips.
    KnuthYao => knuth_yao::SPEC,
    /// Elias's and other codes of the integers, by rank.
    Universal => universal::SPEC,
    /// Arithmetic coding in integers of fixed precision.
    IntegerArithmetic => integer_arithmetic::SPEC,
    /// Asymmetric numeral systems, with a state of any size.
    Rans => ans::rans::SPEC,
    /// Asymmetric numeral systems, with a table of states.
    Tans => ans::tans::SPEC,
    /// A match in a sliding window, and the next symbol.
    Lz77 => window::lz77::SPEC,
    /// A match in a sliding window, or a literal.
    Lzss => window::lzss::SPEC,
    /// A known phrase, and the next symbol.
    Lz78 => phrases::lz78::SPEC,
    /// Indices into a growing dictionary.
    Lzw => phrases::lzw::SPEC,
    /// A Huffman tree that is updated after each symbol.
    AdaptiveHuffman => adaptive_huffman::SPEC,
    /// Move-to-front.
    Mtf => mtf::SPEC,
    /// The Burrows–Wheeler transform, then move-to-front.
    Bwt => bwt::SPEC,
    /// A grammar for the message.
    Sequitur => sequitur::SPEC,
}

impl Method {
    /// The name in a design file and on the command line.
    pub fn name(self) -> &'static str {
        self.spec().name
    }

    /// The first method that makes its code from this input.
    pub(crate) fn reading(input: Reads) -> Option<Self> {
        Self::ALL
            .iter()
            .copied()
            .find(|method| method.spec().reads == input)
    }
}

pub(crate) static METHOD: Key<Method> = Key::choice("method", "The construction", Method::Huffman);

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        METHOD.read(&OptionValue::Name(name.to_owned()))
    }
}

impl Choice for Method {
    const CHOICES: &[Self] = Self::ALL;

    fn choice_name(self) -> &'static str {
        self.name()
    }
}

/// Every method's coders for whole files and the references, in the order of their results.
pub(crate) fn file_coders() -> Vec<&'static FileCoderSpec> {
    let mut coders: Vec<_> = Method::ALL
        .iter()
        .flat_map(|method| method.spec().file_coders)
        .chain(&references::CODERS)
        .collect();
    coders.sort_by_key(|coder| coder.rank);
    coders
}
