//! The list of options: the `[code]` table of a design. Each is described where it is used.

use super::adaptive_huffman::{self, Update};
use super::fano::{self, Split};
use super::huffman::{self, Ties};
use super::list::{METHOD, Method};
use super::universal::{self, UniversalFamily};
use super::{golomb, integer_arithmetic, phrases, tunstall, window};
use crate::coding_core::base::{Error, Place, Result, Signs};
use crate::coding_core::families::{
    Lettering, OptionSpec, OptionType, OptionValue, Settings, UNARY, Unary, message, parsing,
    symbol,
};
use crate::coding_core::source::Source;

/// Makes a field, its default, a setter and its line in `get` and `set`, for each option.
macro_rules! options {
    ($($(#[$doc:meta])* $field:ident: $type:ty = $key:path, $setter:ident($given:ty);)*) => {
        /// A method and its options. An option that the method does not use has no effect.
        ///
        /// ```
        /// use prefixlab::coding_core::{Analysis, Options, Source, Ties};
        ///
        /// let options = Options::default().with_radix(3).with_ties(Ties::Low);
        /// let source = Source::new(&[("a", "4"), ("b", "3"), ("c", "2"), ("d", "1")])?;
        /// let code = Analysis::new(&source, &options)?;
        /// assert_eq!(code.encode("abcd")?, "012021");
        /// # Ok::<(), prefixlab::coding_core::Error>(())
        /// ```
        #[derive(Clone, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub struct Options {
            $($(#[$doc])* pub $field: $type,)*
        }

        impl Default for Options {
            fn default() -> Self {
                Self { $($field: $key.default.clone(),)* }
            }
        }

        /// Every option, in the order of a design file.
        pub(crate) static OPTIONS: &[&OptionSpec] = &[$(&$key.spec),*];

        impl Options {
            $(
                /// These options with another
                #[doc = concat!("[`", stringify!($field), "`](Self::", stringify!($field), ").")]
                #[must_use]
                pub fn $setter(mut self, $field: $given) -> Self {
                    self.$field = $field.into();
                    self
                }
            )*

            pub(crate) fn get(&self, option: &OptionSpec) -> OptionValue {
                $(if *option == $key.spec {
                    return self.$field.to_value();
                })*
                unreachable!("{} is missing from the list of options", option.name)
            }

            /// `OptionValue::Unset` restores the default.
            pub(crate) fn set(&mut self, option: &OptionSpec, value: &OptionValue) -> Result<()> {
                $(if *option == $key.spec {
                    self.$field = $key.read(value)?;
                    return Ok(());
                })*
                unreachable!("{} is missing from the list of options", option.name)
            }
        }
    };
}

options! {
    /// The construction.
    method: Method = METHOD, with_method(Method);
    /// The number of code digits, 2 to 36.
    radix: u32 = symbol::RADIX, with_radix(u32);
    /// Source symbols per codeword.
    block: usize = symbol::BLOCK, with_block(usize);
    /// Huffman's tie rule.
    ties: Ties = huffman::TIES, with_ties(Ties);
    /// Shannon–Fano's tie rule.
    split: Split = fano::SPLIT, with_split(Split);
    /// Keep the lengths, and assign the words in DEFLATE's order.
    canonical: bool = symbol::CANONICAL, with_canonical(bool);
    /// Turn each digit d into radix − 1 − d.
    mirror: bool = symbol::MIRROR, with_mirror(bool);
    /// The longest codeword that a binary Huffman code may have.
    max_length: Option<usize> = huffman::MAX_LENGTH, with_max_length(usize);
    /// The length of Tunstall's codewords; by default ⌈log2 K⌉ + 1.
    bits: Option<usize> = tunstall::BITS, with_bits(usize);
    /// Keep Tunstall's all-ones word for the tail of a message.
    spare: bool = tunstall::SPARE, with_spare(bool);
    /// The most words in Tunstall's dictionary; by default as many as fit in `bits`.
    size: Option<usize> = tunstall::SIZE, with_size(usize);
    /// Golomb's order; by default the best.
    order: Option<usize> = golomb::ORDER, with_order(usize);
    /// The dictionary; by default the single symbols.
    words: Option<Vec<String>> = parsing::WORDS, with_words(Vec<String>);
    /// What a symbol code's digits are written as, such as `.-`. Its digits themselves stay.
    signs: Option<String> = symbol::SIGNS, with_signs(String);
    /// Which universal code.
    family: UniversalFamily = universal::FAMILY, with_family(UniversalFamily);
    /// What a unary part is made of; by default zeros for gamma and delta, and otherwise ones.
    unary: Option<Unary> = UNARY, with_unary(Unary);
    /// The symbols that both sides know, for a method that ignores the weights.
    alphabet: Lettering = message::ALPHABET, with_alphabet(Lettering);
    /// How far back a match may start.
    window: usize = window::WINDOW, with_window(usize);
    /// The longest match.
    max_match: usize = window::MAX_MATCH, with_max_match(usize);
    /// LZSS's shortest match.
    min_match: usize = window::lzss::MIN_MATCH, with_min_match(usize);
    /// Text that both sides already have in the window.
    preload: Option<String> = window::PRELOAD, with_preload(String);
    /// The width of every index of LZ78 or LZW; by default it grows with the dictionary.
    index_bits: Option<usize> = phrases::INDEX_BITS, with_index_bits(usize);
    /// LZW's first index, 0 or 1.
    first_index: usize = phrases::lzw::FIRST_INDEX, with_first_index(usize);
    /// How an adaptive Huffman tree is mended.
    update: Update = adaptive_huffman::UPDATE, with_update(Update);
    /// The bits of integer arithmetic coding's low and high; by default the least that work.
    precision: Option<usize> = integer_arithmetic::PRECISION, with_precision(usize);
    /// Whether integer arithmetic coding learns its frequencies from the message.
    adaptive: bool = integer_arithmetic::ADAPTIVE, with_adaptive(bool);
}

/// The option that a design file calls `name`.
pub(crate) fn option_named(name: &str) -> Option<&'static OptionSpec> {
    OPTIONS.iter().copied().find(|option| option.name == name)
}

/// The option that an error points at. A misfit points at the method.
pub(crate) fn option_at_fault(error: &Error) -> Option<&'static OptionSpec> {
    match error.place() {
        Place::Option(name) => option_named(name),
        Place::Method(_) => Some(&METHOD.spec),
        Place::Whole | Place::Row(_) => None,
    }
}

impl Options {
    /// Those of the radix that is set, even where the method does not use it.
    pub(crate) fn written_signs(&self) -> Signs {
        Signs::new(self.radix, self.signs.as_deref().unwrap_or_default())
    }

    pub(crate) fn is_default(&self, option: &OptionSpec) -> bool {
        self.get(option) == Self::default().get(option)
    }

    /// These options with every one that the method does not use at its default; refused if one is
    /// out of range.
    pub(crate) fn in_force(&self) -> Result<Self> {
        let mut in_force = Self::default().with_method(self.method);
        for option in self.method.spec().options {
            in_force.set(option, &self.get(option))?;
        }
        Ok(in_force)
    }

    /// The values of the options that the method uses.
    pub(crate) fn settings(&self) -> Settings {
        let used = self.method.spec().options.iter();
        used.map(|&option| (option, self.get(option))).collect()
    }

    /// The options in force, if the method can code `source` with them.
    pub(crate) fn validated(&self, source: &Source) -> Result<Self> {
        let options = self.in_force()?;
        self.method
            .spec()
            .validate_for(source, &options.settings())?;
        Ok(options)
    }

    /// These options under `method`, with any that it would refuse for `source` back at its
    /// default.
    pub(crate) fn fitted(&self, method: Method, source: &Source) -> Result<Self> {
        let mut options = self.clone().with_method(method);
        while let Err(error) = options.validated(source) {
            match option_at_fault(&error) {
                Some(option) if *option != METHOD.spec && !options.is_default(option) => {
                    options.set(option, &OptionValue::Unset)?;
                }
                _ => return Err(error),
            }
        }
        Ok(options)
    }
}
