//! A verdict or a figure that only one method has.

use super::sentences::Sentence;
use super::term::Term;

#[derive(Clone, Debug)]
pub(crate) struct Finding {
    /// As in JSON.
    pub label: &'static str,
    pub term: &'static Term,
    pub text: Sentence,
    /// `None` for a plain fact.
    pub good: Option<bool>,
}

impl Finding {
    pub(crate) fn fact(
        label: &'static str,
        term: &'static Term,
        text: impl Into<Sentence>,
    ) -> Self {
        Self {
            label,
            term,
            text: text.into(),
            good: None,
        }
    }

    pub(crate) fn judged(self, good: bool) -> Self {
        Self {
            good: Some(good),
            ..self
        }
    }
}
