//! What a metric is made of.

use crate::coding_core::analysis::model::Analysis;
use crate::coding_core::base::Number;
use crate::coding_core::explain::{Step, Term};

pub(crate) struct Metric {
    pub term: Term,
    /// Its lines among a code's metrics; none where it does not apply.
    pub figures: fn(&Analysis) -> Vec<Figure>,
    /// It is worked out with the design's numbers; not at all where it does not apply.
    pub working: fn(&Analysis) -> Vec<Step>,
}

pub(crate) struct Figure {
    pub label: &'static str,
    pub value: Number,
    pub form: Form,
    pub unit: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Form {
    /// The fraction beside its decimal.
    Full,
    Percent,
}

impl Figure {
    pub(crate) fn new(label: &'static str, value: &Number, unit: impl Into<String>) -> Self {
        Self {
            label,
            value: value.clone(),
            form: Form::Full,
            unit: unit.into(),
        }
    }
}
