//! What a result is told in: typed values, tables, sentences, pictures and steps.

mod chart;
mod cutting;
mod finding;
mod labelled_tree;
mod metrics;
mod picture;
mod sentences;
mod steps;
mod table;
mod theorem;
mod tree_picture;
mod value;

pub(crate) use chart::{Chart, ChartPoint, Quantity};
pub(crate) use cutting::Viewport;
pub(crate) use finding::Finding;
pub(crate) use labelled_tree::{Edges, LabelledTree};
pub use metrics::Metrics;
pub(crate) use metrics::{bits_per_digit, digit_name};
pub(crate) use picture::{
    Band, NestedIntervals, Picture, Room, Slice, TableCell, TablePicture, only, window,
};
pub(crate) use sentences::{Insert, Sentence, sentence};
pub(crate) use steps::Steps;
pub(crate) use table::{Column, InContext, Role, Table, information_key};
pub use theorem::Check;
pub(crate) use theorem::{Is, Theorem};
pub(crate) use tree_picture::{PictureNode, STUB, TreePicture};
pub(crate) use value::{Record, Value};
