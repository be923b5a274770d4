//! One line of a summary.

use crate::coding_core::explain::Term;

pub(crate) struct Fact {
    /// `None` for a plain figure.
    pub good: Option<bool>,
    pub label: &'static str,
    pub text: String,
    /// For a bar beside the text.
    pub share: Option<f64>,
    /// After the text, as far as there is room.
    pub unit: String,
    /// What explains it.
    pub term: Option<&'static Term>,
    /// The label says it all, so the text may be left out.
    pub is_claim: bool,
    /// The text is one number, which may be given both as a fraction and as a decimal.
    pub is_figure: bool,
}

impl Fact {
    pub(super) fn plain(label: &'static str, text: String) -> Self {
        Self {
            good: None,
            label,
            text,
            share: None,
            unit: String::new(),
            term: None,
            is_claim: false,
            is_figure: false,
        }
    }

    pub(super) fn verdict(label: &'static str, good: bool, text: String) -> Self {
        Self {
            good: Some(good),
            ..Self::plain(label, text)
        }
    }

    pub(super) fn with_bar(self, share: f64) -> Self {
        Self {
            share: Some(share),
            ..self
        }
    }

    pub(crate) fn text_with_unit(&self) -> String {
        format!("{} {}", self.text, self.unit).trim_end().to_owned()
    }

    /// A figure as an equation, with `unit` after it.
    pub(crate) fn stated(&self, unit: &str) -> String {
        let equation = match self.text.strip_prefix('≈') {
            Some(rounded) => format!("{} ≈ {rounded} {unit}", self.label),
            None => format!("{} = {} {unit}", self.label, self.text),
        };
        equation.trim_end().to_owned()
    }

    /// The label, after a tick or a cross if it is a verdict.
    pub(crate) fn heading(&self) -> String {
        let mark = match self.good {
            Some(true) => "✓ ",
            Some(false) => "✗ ",
            None => "",
        };
        format!("{mark}{}", self.label)
    }
}
