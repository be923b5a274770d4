//! Decoding a tag that is given as a number, as exercises set it.

use super::coder::Arithmetic;
use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Error, ErrorKind, Number, Progress, Result, Symbol};
use crate::coding_core::explain::{Block, Sentence, TERMS, TablePicture, sentence};
use crate::coding_core::families::DecodedTag;
use crate::coding_core::families::message::symbol_at;
use crate::coding_core::source::Weight;

pub(crate) fn decode(
    method: &Arithmetic,
    tag: &Weight,
    length: usize,
    progress: &Progress,
) -> Result<DecodedTag> {
    if tag.above >= tag.below {
        let error = Error::new(ErrorKind::Digits, "a tag lies below 1");
        return Err(error.with_mend("write one such as 0.6321"));
    }
    method.slices.validate_length(length)?;
    let symbols =
        method
            .slices
            .decode_fraction(tag.above.clone(), tag.below.clone(), length, progress)?;
    let tag = Number::ratio(&tag.above, &tag.below);
    let result = sentence!(
        "For {length}, the tag {tag} gives {message}.",
        length = counted(length, "symbol"),
        tag,
        message = method.source.alphabet.text_label(&symbols)
    );
    let how = "Find the symbol whose slice of [0, 1) holds the tag. Then stretch that slice to \
               [0, 1): the next tag is (tag − from) ÷ p.";
    Ok(DecodedTag {
        working: vec![
            result.into(),
            how.into(),
            Block::Table(rescaling(method, tag, &symbols)),
        ],
        symbols,
    })
}

fn rescaling(method: &Arithmetic, mut tag: Number, symbols: &[Symbol]) -> TablePicture {
    let mut table = TablePicture::new(&["tag", "from", "up to", "symbol", "p"]);
    for position in 0..symbols.len().min(TERMS) {
        let slice = method.slices.of(symbol_at(symbols, position));
        let name = method.source.alphabet.label(symbols[position]);
        let cells: Vec<Sentence> = vec![
            tag.clone().into(),
            slice.low().into(),
            slice.high().into(),
            name.into(),
            slice.width().into(),
        ];
        table.push(cells, false);
        tag = tag.minus(&slice.low()).over(&slice.width()).unwrap_or(tag);
    }
    table.push_gap(symbols.len().saturating_sub(TERMS));
    table
}
