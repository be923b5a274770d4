//! The four panes of the Design view.

mod code;
mod message_lines;
mod metrics;
mod shares;
mod sheet;
mod source;
mod tree;

pub(crate) use code::CodePane;
pub(crate) use metrics::MetricsPane;
pub(crate) use source::SourcePane;
pub(crate) use tree::TreePane;
