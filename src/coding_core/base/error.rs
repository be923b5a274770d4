//! The one error type. It has a kind, a place, a cause and a mend, so that nobody parses its text.

use std::fmt;

/// A refusal. Its text names the place, the cause and the mend.
///
/// ```
/// use prefixlab::coding_core::{ErrorKind, Source};
///
/// let error = Source::new(&[("a", "1"), ("a", "2")]).unwrap_err();
/// let whose_fault = match error.kind() {
///     ErrorKind::Source => "the source's",
///     ErrorKind::Limit => "nobody's",
///     _ => "something else's",
/// };
/// assert_eq!(whose_fault, "the source's");
/// assert_eq!(error.mend().as_deref(), Some("rename one, or add their weights"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Parts>);

/// Boxed, so that a `Result` stays small in the coders' loops.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Parts {
    kind: ErrorKind,
    place: Place,
    /// Such as `design.toml, line 4: `; empty if it has none.
    location: String,
    cause: String,
    mend: Option<Mend>,
}

/// What an [`Error`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A symbol, weight, codeword or length of the source is missing or wrong.
    Source,
    /// An option, or the name of the method, has a value that cannot work.
    Option,
    /// The method does not fit the source.
    Method,
    /// The message has a symbol that cannot be sent.
    Message,
    /// The digits stand for no message, or for several.
    Digits,
    /// The work would pass one of the documented limits.
    Limit,
    /// A text is neither a design nor a table that reads one way only.
    Format,
    /// A file or the terminal cannot be read or written.
    Io,
    /// What was asked for cannot be done, such as encoding with a sampler.
    Request,
    /// The work was stopped before it ended.
    Stopped,
}

/// The part of a design that is at fault, so that a file can add its line and the explorer can
/// mark its row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    Whole,
    Row(usize),
    /// The option of this name.
    Option(&'static str),
    /// The method of this name, which is the subject of the cause.
    Method(&'static str),
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Mend {
    Text(String),
    Remedy(Remedy),
}

/// A mend that takes a flag on the command line and a key in the explorer. Each words it in its
/// own way, through [`Error::worded`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Remedy {
    GiveLength,
    MeasureInstead,
    UseRangeCoder,
    AddSymbolOrChangeUnit,
    UseBytes,
    NameEncoding,
    CountItsBytes,
    CountText,
    CountOrMeasure,
    StartNewDesign,
    ListPresets,
    ListTerms,
    PrintFewerRows(usize),
}

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    /// What it is about.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// What to do about it, where there is something to say.
    pub fn mend(&self) -> Option<String> {
        match self.0.mend.as_ref()? {
            Mend::Text(text) => Some(text.clone()),
            Mend::Remedy(remedy) => Some(remedy.in_plain_words()),
        }
    }

    pub(crate) fn new(kind: ErrorKind, cause: impl Into<String>) -> Self {
        Self(Box::new(Parts {
            kind,
            place: Place::Whole,
            location: String::new(),
            cause: cause.into(),
            mend: None,
        }))
    }

    /// A method does not fit the source. `cause` goes on from its name: `needs weights`.
    pub(crate) fn misfit(method: &'static str, cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Method, cause).placed(Place::Method(method))
    }

    pub(crate) fn stopped() -> Self {
        Self::new(ErrorKind::Stopped, "stopped")
    }

    pub(crate) fn with_mend(mut self, mend: impl Into<String>) -> Self {
        self.0.mend = Some(Mend::Text(mend.into()));
        self
    }

    pub(crate) fn with_remedy(mut self, remedy: Remedy) -> Self {
        self.0.mend = Some(Mend::Remedy(remedy));
        self
    }

    pub(crate) fn in_row(self, row: usize) -> Self {
        self.placed(Place::Row(row))
    }

    pub(crate) fn in_option(self, name: &'static str) -> Self {
        self.placed(Place::Option(name))
    }

    fn placed(mut self, place: Place) -> Self {
        self.0.place = place;
        self
    }

    /// Puts a location, such as `design.toml, line 4`, in front.
    pub(crate) fn at(mut self, location: impl fmt::Display) -> Self {
        self.0.location.insert_str(0, &format!("{location}: "));
        self
    }

    /// The same fault as part of something larger, such as `the word "abz"`.
    pub(crate) fn inside(mut self, kind: ErrorKind, whole: impl fmt::Display) -> Self {
        self.0.kind = kind;
        self.0.cause.insert_str(0, &format!("in {whole}, "));
        self
    }

    /// With its remedy, if it has one, in the words that `wording` has for it.
    pub(crate) fn worded(self, wording: fn(Remedy) -> Option<String>) -> Self {
        let Some(Mend::Remedy(remedy)) = self.0.mend else {
            return self;
        };
        match wording(remedy) {
            Some(mend) => self.with_mend(mend),
            None => self,
        }
    }

    /// `at`, unless it has a location already.
    pub(crate) fn or_at(self, location: impl fmt::Display) -> Self {
        if self.0.location.is_empty() {
            self.at(location)
        } else {
            self
        }
    }

    pub(crate) fn place(&self) -> Place {
        self.0.place
    }

    /// What is wrong, to stand beside the method's name if it is about one.
    pub(crate) fn cause(&self) -> &str {
        &self.0.cause
    }

    /// The place and the cause.
    pub(crate) fn without_mend(&self) -> String {
        let Parts {
            place,
            location,
            cause,
            ..
        } = &*self.0;
        match place {
            Place::Method(name) => format!("{location}{name} {cause}"),
            _ => format!("{location}{cause}"),
        }
    }
}

impl Remedy {
    fn in_plain_words(self) -> String {
        let words = match self {
            Self::GiveLength => "give its length",
            Self::MeasureInstead => "shorten it, or measure it as a file",
            Self::UseRangeCoder => "shorten it, or measure it as a file with the range coder",
            Self::AddSymbolOrChangeUnit => {
                "add the symbol with a weight, or split the file another way"
            }
            Self::UseBytes => "take bytes as the symbols",
            Self::NameEncoding => "save it as UTF-8",
            Self::ListTerms => "choose one from the list of terms",
            Self::CountText => "a table needs a column of numbers, and a text has to be counted",
            Self::CountItsBytes => "count its bytes instead",
            Self::CountOrMeasure => "a file to count or measure may have any size",
            Self::StartNewDesign => "start a new one",
            Self::ListPresets => "check the name",
            Self::PrintFewerRows(rows) => return format!("{rows} rows or fewer work"),
        };
        words.to_owned()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.without_mend())?;
        match self.mend() {
            Some(mend) => write!(f, "; {mend}"),
            None => Ok(()),
        }
    }
}

impl std::error::Error for Error {}
