//! Work off the drawing thread.

mod draft_writer;
mod file_job;
mod leaving;
mod runner;
mod task;
mod workers;

pub(crate) use draft_writer::DraftWriter;
pub(crate) use file_job::FileJob;
pub(crate) use runner::discard;
pub(crate) use task::Task;
pub(crate) use workers::Workers;
