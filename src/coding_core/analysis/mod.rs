//! A source, a method, and everything that follows from the two.

pub(crate) mod charts;
mod coding;
pub(crate) mod compare;
pub(crate) mod exchange;
pub(crate) mod figures;
pub(crate) mod files;
pub(crate) mod glossary;
mod long_messages;
mod memory;
mod model;
mod solution;
pub(crate) mod stationary_steps;
mod swap;
mod tree_node;

pub use model::{Analysis, Row};
pub use tree_node::TreeNode;
