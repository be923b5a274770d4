//! The options that symbol codes share, and the limit on blocks.

use dashu_int::ops::BitTest;
use unicode_width::UnicodeWidthChar;

use crate::coding_core::base::limits::{self, ROWS};
use crate::coding_core::base::text::{grouped, quoted};
use crate::coding_core::base::{ErrorKind, Result, Signs};
use crate::coding_core::families::options::{Key, OptionKind, OptionSpec, Settings};
use crate::coding_core::source::Source;

pub(crate) static RADIX: Key<u32> = Key {
    spec: OptionSpec {
        name: "radix",
        help: "Number of code digits, 2 to 36",
        kind: OptionKind::Count { least: 2, most: 36 },
    },
    default: 2,
};

pub(crate) static BLOCK: Key<usize> = Key {
    spec: OptionSpec {
        name: "block",
        help: "Source symbols per codeword",
        kind: OptionKind::Count {
            least: 1,
            most: i64::MAX,
        },
    },
    default: 1,
};

pub(crate) static CANONICAL: Key<bool> = Key::switch(
    "canonical",
    "Keep the lengths and assign the words in DEFLATE's order",
);

pub(crate) static MIRROR: Key<bool> =
    Key::switch("mirror", "Label the branches the other way round");

pub(crate) static SIGNS: Key<Option<String>> = Key {
    spec: OptionSpec {
        name: "signs",
        help: "What to write for the digits, such as .- or ACGT",
        kind: OptionKind::Text,
    },
    default: None,
};

pub(crate) fn signs(settings: &Settings) -> Signs {
    Signs::new(
        settings.get(&RADIX),
        &settings.get(&SIGNS).unwrap_or_default(),
    )
}

/// What every symbol code refuses.
pub(crate) fn validate(source: &Source, settings: &Settings) -> Result<()> {
    validate_signs(settings)?;
    validate_block(source, settings)
}

fn validate_signs(settings: &Settings) -> Result<()> {
    let Some(typed) = settings.get(&SIGNS) else {
        return Ok(());
    };
    let signs = signs(settings);
    let all = signs.all();
    let is_unfit = |&(digit, &sign): &(usize, &char)| {
        let is_other_digit = sign
            .to_digit(signs.radix.max(10))
            .is_some_and(|own| own as usize != digit);
        let is_shown = sign.width() == Some(1) && !sign.is_whitespace() && sign != 'ε';
        is_other_digit || !is_shown || all[..digit].contains(&sign)
    };
    let Some((_, sign)) = all.iter().enumerate().find(is_unfit) else {
        return Ok(());
    };
    let cause = format!(
        "signs {} cannot use {} there",
        quoted(&typed),
        quoted(&sign.to_string())
    );
    let mend = "give each digit a narrow, visible sign of its own that is no other digit";
    Err(SIGNS.spec.refusal(ErrorKind::Option, cause).with_mend(mend))
}

/// The most symbols per block whose table keeps within the limits.
pub(crate) fn longest_block(source: &Source) -> usize {
    if source.len() == 1 {
        return ROWS;
    }
    let bits_per_symbol = source.reduced_weights(None).total.bit_len();
    let fits = |&block: &usize| {
        rows_within_limit(source, block)
            .is_some_and(|rows| limits::weights_fit(rows, bits_per_symbol * block))
    };
    (2..).take_while(fits).last().unwrap_or(1)
}

/// The number of blocks, if a table may have that many rows.
fn rows_within_limit(source: &Source, block: usize) -> Option<usize> {
    let rows = source.len().checked_pow(u32::try_from(block).ok()?)?;
    (rows <= ROWS).then_some(rows)
}

fn validate_block(source: &Source, settings: &Settings) -> Result<()> {
    let block = settings.get(&BLOCK);
    if block == 1 {
        return Ok(());
    }
    if source.chain().is_some() {
        let cause = format!("blocks of {block} need a memoryless source");
        return Err(BLOCK
            .spec
            .refusal(ErrorKind::Option, cause)
            .with_mend("use block = 1, or convert this Markov one"));
    }
    let most = longest_block(source);
    if block <= most {
        return Ok(());
    }
    let limit = match rows_within_limit(source, block) {
        Some(_) => limits::weights_limit(),
        None => limits::rows_limit(),
    };
    let symbols = grouped(source.len());
    let cause = format!("block {block} makes {symbols}^{block} rows, and {limit}");
    Err(BLOCK
        .spec
        .refusal(ErrorKind::Limit, cause)
        .with_mend(format!("the longest block that fits is {most}")))
}
