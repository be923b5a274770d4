//! The codes that grow a dictionary of phrases, LZ78 and LZW: a repeat is sent as its index.

mod file;
mod indices;
pub(super) mod lz78;
pub(super) mod lzw;
mod trie;

pub(super) use indices::INDEX_BITS;
