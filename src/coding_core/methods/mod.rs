//! A file or folder for each method, and the one list of them.

mod adaptive_huffman;
mod ans;
mod arithmetic;
mod bwt;
mod cumulative;
pub(crate) mod custom;
mod dictionary;
mod elias;
mod fano;
mod fixed;
pub(crate) mod golomb;
mod huffman;
mod integer_arithmetic;
mod knuth_yao;
pub(crate) mod lengths;
mod list;
mod mtf;
mod options;
mod phrases;
mod references;
mod sequitur;
mod shannon;
mod tunstall;
mod universal;
mod window;

pub use adaptive_huffman::Update;
pub use fano::Split;
pub(crate) use huffman::Merges;
pub use huffman::Ties;
pub use list::Method;
pub(crate) use list::{METHOD, file_coders};
pub use options::Options;
pub(crate) use options::{OPTIONS, option_at_fault, option_named};
pub use universal::UniversalFamily;
