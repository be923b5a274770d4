//! The keys that mend an error.

use crate::coding_core::base::{Error, Remedy};

pub(crate) fn with_keys(error: Error) -> Error {
    error.worded(key_for)
}

fn key_for(remedy: Remedy) -> Option<String> {
    let words = match remedy {
        Remedy::MeasureInstead => "M measures files of any size",
        Remedy::UseRangeCoder => "M has a range coder for files",
        Remedy::CountText => "a table needs a column of numbers (t counts a text, and c a file)",
        Remedy::CountItsBytes => "to count its bytes press c",
        Remedy::CountOrMeasure => "c counts and M measures a file of any size",
        Remedy::StartNewDesign => "press n to start a new one",
        Remedy::ListTerms => ": lists them all",
        Remedy::ListPresets => "p lists them",
        Remedy::PrintFewerRows(_) => "export the tree or the design instead",
        Remedy::GiveLength
        | Remedy::AddSymbolOrChangeUnit
        | Remedy::UseBytes
        | Remedy::NameEncoding => return None,
    };
    Some(words.to_owned())
}
