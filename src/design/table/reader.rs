//! The state of one reading, and how it refuses.

use super::hints::{Delimiter, Hints, Refusal};
use crate::coding_core::base::{Error, ErrorKind};

/// What every stage of the reading shares.
pub(crate) struct Reader<'a> {
    pub label: &'a str,
    pub hints: &'a Hints,
    pub delimiter: Delimiter,
    pub notes: Vec<String>,
}

/// One way to read a text: what to call it, and the hints that choose it.
pub(crate) type Way = (String, Hints);

impl<'a> Reader<'a> {
    pub(crate) fn new(label: &'a str, hints: &'a Hints) -> Self {
        Self {
            label,
            hints,
            delimiter: Delimiter::None,
            notes: Vec::new(),
        }
    }

    /// Line 0 is the text as a whole.
    pub(crate) fn locate(&self, line: u32, error: Error) -> Refusal {
        match line {
            0 => error.at(self.label).into(),
            _ => error.at(format_args!("{}, line {line}", self.label)).into(),
        }
    }

    pub(crate) fn refuse(&self, line: u32, cause: impl Into<String>, mend: &str) -> Refusal {
        self.locate(line, Error::new(ErrorKind::Format, cause).with_mend(mend))
    }

    pub(crate) fn way(&self, name: impl Into<String>, choose: impl FnOnce(&mut Hints)) -> Way {
        let mut hints = self.hints.clone();
        choose(&mut hints);
        (name.into(), hints)
    }

    pub(crate) fn ask(
        &self,
        line: u32,
        cause: String,
        mend: &str,
        ways: impl IntoIterator<Item = Way>,
    ) -> Refusal {
        Refusal {
            choices: ways.into_iter().collect(),
            ..self.refuse(line, cause, mend)
        }
    }

    /// The usual reading goes on with a warning, unless the user can be asked.
    pub(crate) fn doubt(
        &mut self,
        cause: String,
        mend: &str,
        ways: impl IntoIterator<Item = Way>,
    ) -> Result<(), Refusal> {
        if self.hints.asks {
            return Err(self.ask(0, cause, mend, ways));
        }
        self.notes.push(format!("{cause}; {mend}"));
        Ok(())
    }
}
