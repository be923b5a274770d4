//! The ranking in words, for the screen and for print alike.

use crate::coding_core::analysis::compare::{Comparison, RankedCode};
use crate::coding_core::base::{Notation, Number, PLACES, Style};
use crate::coding_core::families::Caveat;
use crate::render::grid::Align;

const VARIANCE_PLACES: usize = 3;
const PERCENT_PLACES: usize = 2;
const MESSAGE_PLACES: usize = 1;
const NO_VALUE: &str = "–";

/// A table in words, with a row for each code.
pub(crate) struct Ranking {
    pub headings: Vec<(String, Align)>,
    pub rows: Vec<Vec<String>>,
}

impl Ranking {
    /// Rates are in bits and in decimals, to be read against each other.
    pub(crate) fn in_long_run(comparison: &Comparison) -> Self {
        let entries: Vec<&RankedCode> = comparison.entries.iter().collect();
        let numbers = |value: fn(&RankedCode) -> Option<Number>| {
            entries.iter().map(move |entry| value(entry)).collect()
        };
        let percent =
            |entry: &RankedCode| Some(entry.efficiency.as_ref()?.times(&Number::int(100)));
        let mut ranking = Self::of(entries.iter().map(|entry| method_label(entry)));
        ranking.add("rate", numbers(|entry| entry.long_run_bits.clone()), PLACES);
        ranking.add("efficiency %", numbers(percent), PERCENT_PLACES);
        ranking.add(
            "variance",
            numbers(|entry| entry.metrics.variance.clone()),
            VARIANCE_PLACES,
        );
        ranking.add("longest", numbers(|entry| entry.metrics.longest.clone()), 0);
        ranking.add("rows", numbers(|entry| Some(Number::int(entry.rows))), 0);
        ranking
    }

    /// `None` without a message.
    pub(crate) fn on_message(comparison: &Comparison) -> Option<Self> {
        let entries = comparison.by_message();
        let label = |entry: &&RankedCode| {
            let star = if entry.caveat == Some(Caveat::Undecodable) {
                "*"
            } else {
                ""
            };
            format!("{}{star}", entry.options.method.name())
        };
        let mut ranking = Self::of(entries.iter().map(label));
        ranking.add(
            "bits",
            entries
                .iter()
                .map(|entry| entry.message_bits.clone())
                .collect(),
            MESSAGE_PLACES,
        );
        (!entries.is_empty()).then_some(ranking)
    }

    /// Puts each row's place before its method.
    pub(crate) fn number_rows(&mut self) {
        for (place, row) in (1..).zip(&mut self.rows) {
            row[0] = format!("{place:2} {}", row[0]);
        }
    }

    pub(super) fn keep_columns(&mut self, count: usize) {
        self.headings.truncate(count);
        for row in &mut self.rows {
            row.truncate(count);
        }
    }

    fn of(methods: impl Iterator<Item = String>) -> Self {
        Self {
            headings: vec![("method".to_owned(), Align::Left)],
            rows: methods.map(|method| vec![method]).collect(),
        }
    }

    fn add(&mut self, title: &str, numbers: Vec<Option<Number>>, places: usize) {
        let style = Style::of(
            numbers.iter().flatten().cloned(),
            Notation::Decimals,
            places,
        )
        .within(places);
        self.headings.push((style.titled(title), Align::Right));
        for (row, number) in self.rows.iter_mut().zip(numbers) {
            row.push(number.map_or(NO_VALUE.to_owned(), |number| style.spell(&number)));
        }
    }
}

/// The name, a star if there is a caveat, and the main setting.
fn method_label(entry: &RankedCode) -> String {
    let name = entry.options.method.name();
    let star = if entry.caveat.is_some() { "*" } else { "" };
    let setting = entry.setting.as_deref().unwrap_or_default();
    format!("{name}{star} {setting}").trim_end().to_owned()
}

/// Why the other methods are not ranked, a sentence for each reason.
pub(crate) fn left_out(comparison: &Comparison) -> Vec<String> {
    let methods = &comparison.left_out;
    let mut sentences = Vec::new();
    for alike in methods.chunk_by(|(_, one), (_, other)| one.cause() == other.cause()) {
        let names: Vec<&str> = alike.iter().map(|(method, _)| method.name()).collect();
        let (_, reason) = &alike[0];
        sentences.push(format!("No {}: {}", names.join(", "), reason.cause()));
    }
    sentences
}
