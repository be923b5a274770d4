//! A word of the course, explained. Every metric, finding and theorem holds one, so none can lack
//! an explanation.

#[derive(Debug)]
pub(crate) struct Term {
    /// No two terms share it.
    pub name: &'static str,
    /// What other books call it.
    pub also: &'static [&'static str],
    /// About two plain sentences.
    pub meaning: &'static str,
    /// The formula, and a sentence that defines each of its letters.
    pub formula: Option<(&'static str, &'static str)>,
    /// Of a theorem: why it is true.
    pub why: Option<&'static str>,
}

impl PartialEq for Term {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Term {
    pub(crate) const fn new(
        name: &'static str,
        also: &'static [&'static str],
        meaning: &'static str,
    ) -> Self {
        Self {
            name,
            also,
            meaning,
            formula: None,
            why: None,
        }
    }

    pub(crate) const fn stating(mut self, formula: &'static str, letters: &'static str) -> Self {
        self.formula = Some((formula, letters));
        self
    }

    pub(crate) const fn because(mut self, why: &'static str) -> Self {
        self.why = Some(why);
        self
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &'static str> {
        [self.name].into_iter().chain(self.also.iter().copied())
    }
}
