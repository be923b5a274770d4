//! The Practice view: a list of topics, a problem being worked, and its result.

mod feedback;
mod result;
mod topic_list;
mod view;
mod work_area;
mod working;

pub(crate) use view::{PracticeStart, PracticeView};
