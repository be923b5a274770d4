//! The one list of topics.

use super::topic::Topic;
use super::{
    adaptive_huffman, arithmetic, bwt, cumulative, entropy, fano, given_codes, golomb, huffman,
    kraft, lz77, markov, phrases, tunstall,
};

/// In the order of a course.
pub(crate) static TOPICS: [&Topic; 19] = [
    &entropy::TOPIC,
    &given_codes::CLASSIFY,
    &kraft::TOPIC,
    &huffman::BINARY,
    &huffman::TERNARY,
    &huffman::BLOCKS,
    &cumulative::SHANNON,
    &fano::TOPIC,
    &cumulative::ELIAS,
    &given_codes::DECODE,
    &markov::TOPIC,
    &tunstall::TOPIC,
    &golomb::TOPIC,
    &arithmetic::TOPIC,
    &lz77::TOPIC,
    &phrases::LZ78,
    &phrases::LZW,
    &adaptive_huffman::TOPIC,
    &bwt::TOPIC,
];
