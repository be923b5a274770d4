//! The sliding-window codes, LZ77 and LZSS: a repeat is sent as a pointer into the recent past.

mod file;
pub(super) mod lz77;
pub(super) mod lzss;
mod matcher;
mod sliding;

pub(super) use sliding::{MAX_MATCH, PRELOAD, WINDOW};
