//! Text for people to read.

mod unprintable;
mod wording;

pub(crate) use unprintable::{from_visible, printable, typeable, visible};
pub(crate) use wording::{counted, grouped, listed, nearest, nearest_few, quoted, suggestion};
