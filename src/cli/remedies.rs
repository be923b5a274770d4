//! The flags and commands that mend an error.

use crate::coding_core::base::{Error, Remedy};

pub(crate) fn with_flags(error: Error) -> Error {
    error.worded(flag_for)
}

fn flag_for(remedy: Remedy) -> Option<String> {
    let words = match remedy {
        Remedy::GiveLength => "give its length with --length",
        Remedy::MeasureInstead => "`prefixlab measure` codes files of any size",
        Remedy::UseRangeCoder => "`prefixlab measure` has a range coder for files",
        Remedy::AddSymbolOrChangeUnit => {
            "add the symbol with a weight, or split the file another way with --by"
        }
        Remedy::UseBytes => "use --by bytes",
        Remedy::NameEncoding => "mend the bad bytes, or name its encoding with --encoding",
        Remedy::CountText => {
            "a table needs a column of numbers (to count a text, use --count or --text)"
        }
        Remedy::CountItsBytes => "to count its bytes use --count",
        Remedy::CountOrMeasure => "--count and measure take any size",
        Remedy::ListTerms => "`prefixlab explain` lists them all",
        Remedy::ListPresets => "`prefixlab presets` lists them",
        Remedy::PrintFewerRows(rows) => return Some(format!("--rows {rows} or fewer works")),
        Remedy::StartNewDesign => return None,
    };
    Some(words.to_owned())
}
