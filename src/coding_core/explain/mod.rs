//! What a result is told in: typed values, tables, sentences, pictures and steps.

mod block;
mod chart;
mod cutting;
mod finding;
mod formula;
mod labelled_tree;
mod metrics;
mod picture;
mod reduction;
mod sentences;
mod states;
mod steps;
mod table;
mod tape;
mod term;
mod theorem;
mod tree_picture;
mod value;

pub(crate) use block::Block;
pub(crate) use chart::{Chart, ChartPoint, Quantity};
pub(crate) use cutting::Viewport;
pub(crate) use finding::Finding;
pub(crate) use formula::Formula;
pub(crate) use labelled_tree::{Edges, LabelledTree};
pub use metrics::Metrics;
pub(crate) use metrics::{bits_per_digit, digit_name};
pub(crate) use picture::{
    Band, NestedIntervals, Picture, Room, Slice, TableCell, TablePicture, only, window,
};
pub(crate) use reduction::{ReducedEntry, ReducedSource, Reduction};
pub(crate) use sentences::{Insert, Sentence, TERMS, sentence};
pub(crate) use states::States;
pub(crate) use steps::{Part, Step, Steps};
pub(crate) use table::{Column, InContext, Role, Table, information_key};
pub(crate) use tape::{Brace, Tape, TapeCell};
pub(crate) use term::Term;
pub use theorem::Check;
pub(crate) use theorem::{Is, Theorem};
pub(crate) use tree_picture::{PictureNode, STUB, TreePicture};
pub(crate) use value::{Record, Value};
