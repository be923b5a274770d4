//! How an option is described, and the values that a code is built with.
//!
//! An option is a `Key` in the file of the method or family that uses it. Its flag, its line in a
//! design file and its place in the picker all follow from that one description.

use crate::coding_core::base::text::{quoted, suggestion};
use crate::coding_core::base::{Error, ErrorKind, Result};

/// An option's value, in the terms of a file or a flag.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum OptionValue {
    Unset,
    Name(String),
    Count(i64),
    Switch(bool),
    List(Vec<String>),
}

/// What flags, files and the picker need to know of an option.
#[derive(Debug)]
pub(crate) struct OptionSpec {
    /// As in a design file.
    pub name: &'static str,
    pub help: &'static str,
    pub kind: OptionKind,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum OptionKind {
    Count {
        least: i64,
        most: i64,
    },
    /// A count that may be left out; the picker then shows `unset`.
    OptionalCount {
        least: i64,
        unset: &'static str,
    },
    Switch,
    /// One of the names that the function lists.
    Choice(fn() -> Vec<&'static str>),
    /// A text that may be left out.
    Text,
    List,
}

/// An option whose values have the type `T`.
pub(crate) struct Key<T> {
    pub spec: OptionSpec,
    pub default: T,
}

/// The options in force: those that the method uses, each within its range.
#[derive(Clone, Debug, Default)]
pub(crate) struct Settings(Vec<(&'static OptionSpec, OptionValue)>);

/// A type that an option can have.
pub(crate) trait OptionType: Clone {
    fn to_value(&self) -> OptionValue;

    /// `None` for a value of another kind.
    fn from_value(value: &OptionValue) -> Option<Self>;
}

/// An enum whose variants are chosen by name.
pub(crate) trait Choice: Copy + 'static {
    const CHOICES: &[Self];

    fn choice_name(self) -> &'static str;
}

impl PartialEq for OptionSpec {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl OptionSpec {
    /// A refusal that points at this option.
    pub(crate) fn refusal(&self, kind: ErrorKind, cause: impl Into<String>) -> Error {
        Error::new(kind, cause).in_option(self.name)
    }

    fn bad_value(&self, value: &OptionValue, mend: String) -> Error {
        let shown = match value {
            OptionValue::Name(name) => quoted(name),
            OptionValue::Count(count) => count.to_string(),
            OptionValue::Switch(on) => on.to_string(),
            OptionValue::List(_) | OptionValue::Unset => "a list".to_owned(),
        };
        self.refusal(
            ErrorKind::Option,
            format!("{} cannot be {shown}", self.name),
        )
        .with_mend(mend)
    }
}

impl OptionKind {
    /// The mend for a count that is out of range.
    fn range_mend(self, value: &OptionValue) -> Option<String> {
        let OptionValue::Count(count) = *value else {
            return None;
        };
        match self {
            Self::Count { least, .. } | Self::OptionalCount { least, .. } if count < least => {
                Some(format!("the least is {least}"))
            }
            Self::Count { most, .. } if count > most => Some(format!("the most is {most}")),
            _ => None,
        }
    }

    /// The mend for a value that is not of this kind.
    fn kind_mend(self, value: &OptionValue) -> String {
        match (self, value) {
            (Self::Count { .. } | Self::OptionalCount { .. }, _) => {
                "write a whole number, without quotes".to_owned()
            }
            (Self::Switch, _) => "write true or false".to_owned(),
            (Self::Choice(names), OptionValue::Name(typed)) => suggestion(typed.trim(), names()),
            (Self::Choice(names), _) => suggestion("", names()),
            (Self::Text, _) => "write it in quotes".to_owned(),
            (Self::List, _) => r#"write a list such as ["a", "ba", "bb"]"#.to_owned(),
        }
    }
}

impl<T: OptionType> Key<T> {
    /// `OptionValue::Unset` reads as the default.
    pub(crate) fn read(&self, value: &OptionValue) -> Result<T> {
        if *value == OptionValue::Unset {
            return Ok(self.default.clone());
        }
        let spec = &self.spec;
        if let Some(mend) = spec.kind.range_mend(value) {
            return Err(spec.bad_value(value, mend));
        }
        T::from_value(value).ok_or_else(|| spec.bad_value(value, spec.kind.kind_mend(value)))
    }
}

impl Key<usize> {
    /// A count within `least..=most`.
    pub(crate) const fn count(
        name: &'static str,
        help: &'static str,
        [least, most]: [i64; 2],
        default: usize,
    ) -> Self {
        Self {
            spec: OptionSpec {
                name,
                help,
                kind: OptionKind::Count { least, most },
            },
            default,
        }
    }
}

impl Key<bool> {
    /// An option that is off by default.
    pub(crate) const fn switch(name: &'static str, help: &'static str) -> Self {
        Self {
            spec: OptionSpec {
                name,
                help,
                kind: OptionKind::Switch,
            },
            default: false,
        }
    }
}

impl<T: Choice> Key<T> {
    pub(crate) const fn choice(name: &'static str, help: &'static str, default: T) -> Self {
        Self {
            spec: OptionSpec {
                name,
                help,
                kind: OptionKind::Choice(choice_names::<T>),
            },
            default,
        }
    }
}

fn choice_names<T: Choice>() -> Vec<&'static str> {
    T::CHOICES
        .iter()
        .map(|choice| choice.choice_name())
        .collect()
}

impl Settings {
    /// The default, for an option that is not in force.
    pub(crate) fn get<T: OptionType>(&self, key: &Key<T>) -> T {
        self.iter()
            .find(|(option, _)| **option == key.spec)
            .and_then(|(_, value)| T::from_value(value))
            .unwrap_or_else(|| key.default.clone())
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&'static OptionSpec, &OptionValue)> {
        self.0.iter().map(|(option, value)| (*option, value))
    }
}

impl FromIterator<(&'static OptionSpec, OptionValue)> for Settings {
    fn from_iter<I: IntoIterator<Item = (&'static OptionSpec, OptionValue)>>(values: I) -> Self {
        Self(values.into_iter().collect())
    }
}

impl OptionType for usize {
    fn to_value(&self) -> OptionValue {
        OptionValue::Count(i64::try_from(*self).unwrap_or(i64::MAX))
    }

    fn from_value(value: &OptionValue) -> Option<Self> {
        match *value {
            OptionValue::Count(count) => Some(Self::try_from(count).unwrap_or(Self::MAX)),
            _ => None,
        }
    }
}

impl OptionType for u32 {
    fn to_value(&self) -> OptionValue {
        OptionValue::Count((*self).into())
    }

    fn from_value(value: &OptionValue) -> Option<Self> {
        usize::from_value(value)?.try_into().ok()
    }
}

impl OptionType for bool {
    fn to_value(&self) -> OptionValue {
        OptionValue::Switch(*self)
    }

    fn from_value(value: &OptionValue) -> Option<Self> {
        match *value {
            OptionValue::Switch(on) => Some(on),
            _ => None,
        }
    }
}

impl OptionType for String {
    fn to_value(&self) -> OptionValue {
        OptionValue::Name(self.clone())
    }

    fn from_value(value: &OptionValue) -> Option<Self> {
        match value {
            OptionValue::Name(text) => Some(text.clone()),
            _ => None,
        }
    }
}

impl OptionType for Vec<String> {
    fn to_value(&self) -> OptionValue {
        OptionValue::List(self.clone())
    }

    fn from_value(value: &OptionValue) -> Option<Self> {
        match value {
            OptionValue::List(words) => Some(words.clone()),
            _ => None,
        }
    }
}

impl<T: OptionType> OptionType for Option<T> {
    fn to_value(&self) -> OptionValue {
        self.as_ref().map_or(OptionValue::Unset, T::to_value)
    }

    fn from_value(value: &OptionValue) -> Option<Self> {
        T::from_value(value).map(Some)
    }
}

impl<T: Choice> OptionType for T {
    fn to_value(&self) -> OptionValue {
        OptionValue::Name(self.choice_name().to_owned())
    }

    fn from_value(value: &OptionValue) -> Option<Self> {
        let OptionValue::Name(typed) = value else {
            return None;
        };
        let is_typed = |choice: &Self| choice.choice_name().eq_ignore_ascii_case(typed.trim());
        T::CHOICES.iter().copied().find(is_typed)
    }
}
