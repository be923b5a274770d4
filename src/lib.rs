//! x
pub mod coding_core;
pub mod design;
