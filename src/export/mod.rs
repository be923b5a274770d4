//! An analysis as text, data or a figure. Nothing here computes a code.

mod advice;
pub(crate) mod chart;
pub(crate) mod compare;
mod csv;
mod dot;
mod drawing;
pub(crate) mod exercises;
pub(crate) mod explanation;
mod figure;
mod format;
pub(crate) mod json;
mod labels;
mod latex;
mod latex_text;
mod markdown;
mod maths;
pub(crate) mod measure;
mod printed_table;
mod report;
mod sheet;
pub(crate) mod solution;
mod stopping;
mod svg;
mod text;
mod tikz;
mod writing;
mod xlsx;

#[cfg(test)]
mod tests;

pub(crate) use format::Format;
pub(crate) use labels::Labels;
pub(crate) use report::Report;
