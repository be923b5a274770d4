//! The views, each following the current design.

mod charts;
mod compare;
mod contest;
mod design;
mod list;
mod message;
mod message_prompts;
mod piece_picture;
mod practice;
mod sampler;
mod side_by_side;
mod steps;
mod view;

pub(crate) use list::Views;
pub(crate) use practice::PracticeStart;
pub(crate) use view::View;
