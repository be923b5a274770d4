//! Workbooks, `.xlsx` and `.ods`: a sheet's cells join the other stages as a grid.

mod archive;
mod book;
mod choice;
mod ods_size;
mod sheet;
mod values;

#[cfg(test)]
mod tests;

pub(crate) use archive::is_archive;
pub(crate) use choice::read;
pub(crate) use sheet::OWN_SHEET;
