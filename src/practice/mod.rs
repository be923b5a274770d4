//! Problems, and the marking of answers to them. Every right answer comes from the coding core.

mod attempt;
mod boards;
mod dice;
mod figures;
mod form;
mod id;
mod inputs;
mod level;
mod paper;
mod problem;
mod question;
mod selection;
#[cfg(test)]
mod tests;
mod topics;

pub(crate) use attempt::{Attempt, Feedback, Point, Turn};
pub(crate) use dice::fresh_seed;
pub(crate) use form::{Form, Reply};
pub(crate) use id::{ProblemId, Request};
pub(crate) use level::Level;
pub(crate) use paper::{Paper, Shown};
pub(crate) use problem::Problem;
pub(crate) use question::Question;
pub(crate) use selection::{MOST_PROBLEMS, select};
pub(crate) use topics::{TOPICS, Topic};
