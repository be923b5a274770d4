//! A whole analysis in JSON.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::object::Object;
use super::values::{metrics, number, options, record};
use crate::coding_core::analysis::Row;
use crate::coding_core::base::Notation;
use crate::coding_core::explain::{Check, Finding};
use crate::export::report::Report;

pub(crate) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let analysis = report.analysis;
    let row_count = analysis.inputs().row_count();
    let kept = report.rows_of(row_count).zip(analysis.rows());
    let rows = kept.map(|(unless_stopped, row)| unless_stopped.map(|_| row_value(&row)));
    let alphabet = &analysis.source.alphabet;
    let warnings = report.notes.iter().chain(analysis.warnings());
    let mut object = Object::new(out)
        .field("title", &*report.design.title)?
        .field("method", analysis.options.method.name())?
        .field("options", options(&analysis.options))?
        .field("row_count", row_count)?
        .fallible_list("rows", rows)?
        .field("metrics", metrics(analysis.metrics()))?
        .field("details", record(&analysis.details(), alphabet))?
        .list("findings", analysis.findings().iter().map(finding_value))?
        .list("checks", analysis.checks().iter().map(check_value))?
        .list("warnings", warnings.map(|warning| json!(warning)))?;
    if let Some(trace) = analysis.code.trace() {
        let kept = report.rows_of(trace.token_count());
        object = object.fallible_list(
            "trace",
            kept.map(|row| Ok(record(&trace.record(row?), alphabet))),
        )?;
    }
    object.end()
}

fn row_value(row: &Row) -> Value {
    json!({
        "input": row.input,
        "probability": row.probability.as_ref().map(number),
        "codeword": row.codeword,
        "context": row.context,
    })
}

fn finding_value(finding: &Finding) -> Value {
    json!({
        "name": finding.label,
        "text": finding.text.spell(Notation::Fractions),
        "good": finding.good,
    })
}

fn check_value(check: &Check) -> Value {
    json!({
        "name": check.name(),
        "statement": check.statement(),
        "holds": check.holds(),
    })
}
