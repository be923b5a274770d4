//! The commands that ask the user something: a file for each.

pub(crate) mod browser;
pub(crate) mod cell;
pub(crate) mod converting;
pub(crate) mod counting;
pub(crate) mod explaining;
pub(crate) mod exporting;
pub(crate) mod find;
pub(crate) mod formats;
pub(crate) mod measuring;
pub(crate) mod opening;
mod own_code;
pub(crate) mod pages;
pub(crate) mod palette;
pub(crate) mod picker;
mod picker_list;
mod picker_options;
pub(crate) mod readings;
pub(crate) mod recovery;
pub(crate) mod saving;
pub(crate) mod swapping;
pub(crate) mod texts;
