//! An analysis as text, data or a figure. Nothing here computes a code.

mod advice;
mod blocks;
pub(crate) mod compare;
mod csv;
mod dot;
mod drawing;
pub(crate) mod explanation;
mod figure;
mod format;
pub(crate) mod json;
mod latex;
mod markdown;
pub(crate) mod measure;
mod printed_table;
mod report;
mod sheet;
pub(crate) mod steps;
mod stopping;
mod svg;
mod text;
mod tikz;
mod writing;
mod xlsx;

#[cfg(test)]
mod tests;

pub(crate) use format::Format;
pub(crate) use report::Report;
