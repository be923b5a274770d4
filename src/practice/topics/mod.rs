//! A file for each topic or family of topics, and the one list of them.

mod adaptive_huffman;
pub(super) mod any_method;
mod arithmetic;
mod bwt;
mod cumulative;
mod entropy;
mod fano;
mod given_codes;
mod golomb;
mod huffman;
mod kraft;
mod list;
mod lz77;
mod markov;
mod phrases;
mod tables;
mod topic;
mod tunstall;

pub(crate) use list::TOPICS;
pub(super) use topic::Setting;
pub(crate) use topic::Topic;
