//! Solutions and explanations are documents of these blocks. The screen and every format draw them.

use super::formula::Formula;
use super::picture::{Picture, TablePicture};
use super::sentences::Sentence;

#[derive(Clone, Debug)]
pub(crate) enum Block {
    Heading(&'static str),
    Sentence(Sentence),
    Formula(Formula),
    Table(TablePicture),
    /// Any picture that is no table.
    Picture(Picture),
}

impl From<Sentence> for Block {
    fn from(sentence: Sentence) -> Self {
        Self::Sentence(sentence)
    }
}

impl From<&str> for Block {
    fn from(text: &str) -> Self {
        Self::Sentence(text.into())
    }
}

impl From<Formula> for Block {
    fn from(formula: Formula) -> Self {
        Self::Formula(formula)
    }
}

impl From<Picture> for Block {
    fn from(picture: Picture) -> Self {
        match picture {
            Picture::Table(table) => Self::Table(table),
            other => Self::Picture(other),
        }
    }
}
