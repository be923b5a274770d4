//! What follows from a measurement: where the gain is.

use crate::coding_core::families::files::{Finds, TrialResult};

/// A step that saves less than this share of the file is not worth naming.
const NEGLIGIBLE: f64 = 0.02;

/// The kinds of coder, each of which can find what those before it do.
const LADDER: [Rung; 3] = [
    Rung {
        finds: &[Finds::Nothing, Finds::Frequencies],
        name: "frequencies",
        advice: "a Huffman or range coder",
    },
    Rung {
        finds: &[Finds::Context, Finds::Runs],
        name: "context",
        advice: "a code for each context",
    },
    Rung {
        finds: &[Finds::Repeats],
        name: "repeats",
        advice: "a Lempel–Ziv or Burrows–Wheeler coder",
    },
];

struct Rung {
    finds: &'static [Finds],
    name: &'static str,
    advice: &'static str,
}

/// `None` unless a coder of each kind was tried. All the results code the whole file.
pub(super) fn advice(results: &[TrialResult], bytes: u64) -> Option<String> {
    let whole = 8.0 * bytes as f64;
    let mut size = whole;
    let mut gains = Vec::new();
    for rung in &LADDER {
        let own = results.iter().filter(|result| {
            result
                .spec
                .is_some_and(|spec| rung.finds.contains(&spec.finds))
        });
        let least = own
            .map(|result| result.payload_bits + result.table_bits)
            .min()? as f64;
        gains.push((rung, (size - least).max(0.0) / whole));
        size = size.min(least);
    }
    let Some((last, _)) = gains.iter().rfind(|&&(_, gain)| gain >= NEGLIGIBLE) else {
        return Some(
            "No coder saves much: the file is too short, or as good as random, so leave it as it \
             is."
            .to_owned(),
        );
    };
    let (most, _) = gains
        .iter()
        .max_by(|(_, one), (_, other)| one.total_cmp(other))?;
    let [frequencies, context, repeats] = [0, 1, 2].map(|rung| 100.0 * gains[rung].1);
    Some(format!(
        "Frequencies save {frequencies:.0} % of the file, context {context:.0} % more, and repeats \
         {repeats:.0} % more. The largest gain is in {}; to get all that counts, use {}.",
        most.name, last.advice
    ))
}
