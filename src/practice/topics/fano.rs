//! Shannon–Fano codes.

use std::collections::HashMap;

use dashu_int::UBig;

use super::tables::{path_question, symbol_cells, weight_title};
use super::topic::{BUILDING, Setting, Topic, by_sorted_weights, has_plain_source, is_plain};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::methods::{Method, Split};
use crate::coding_core::source::Source;
use crate::practice::boards::{Cutting, best_cuts};
use crate::practice::dice::Dice;
use crate::practice::figures;
use crate::practice::inputs::{
    Input, ROUND_TOTALS, codewords, codewords_under, has_equals, is_shapely, method, probabilities,
    search, source,
};
use crate::practice::level::Level;
use crate::practice::paper::Paper;

const LONGEST_WORD: usize = 5;

pub(super) static TOPIC: Topic = Topic {
    name: "fano",
    task: "Build a Shannon–Fano code, cut by cut",
    traps: ["two cuts that are equally good", "more symbols"],
    likeness: by_sorted_weights,
    suits: |analysis| {
        is_plain(analysis, Method::Fano, &["split", "mirror"]) && has_plain_source(analysis)
    },
    board: |analysis| Some(Box::new(Cutting::new(analysis))),
    solution: [BUILDING; 3],
    ..Topic::new(draw, pose)
};

fn draw(dice: &mut Dice, level: Level) -> Input {
    let count = level.of([5, 6, 8]);
    let design = |dice: &mut Dice| source(dice, count, &ROUND_TOTALS).under(method(Method::Fano));
    search(dice, design, |analysis| {
        let has_trap = match level {
            Level::One => !has_tied_cut(analysis) && !has_equals(&probabilities(analysis)),
            _ => has_tied_cut(analysis) && has_one_cost(&analysis.source),
        };
        has_trap && is_shapely(analysis, LONGEST_WORD)
    })
}

fn has_tied_cut(analysis: &Analysis) -> bool {
    let later = analysis.options.clone().with_split(Split::Later);
    codewords_under(analysis, &later) != codewords(analysis)
}

/// Whether every way of breaking ties gives the same mean length, which can then be marked alone.
fn has_one_cost(source: &Source) -> bool {
    let weights = source.weights(None);
    let sorted = weights.sorted();
    let mut cuts = HashMap::new();
    let mut pending = vec![sorted.as_slice()];
    while let Some(part) = pending.pop() {
        if part.len() > 1 && !cuts.contains_key(part) {
            let own = best_cuts(source, part);
            pending.extend(own.iter().flat_map(|&cut| [&part[..cut], &part[cut..]]));
            cuts.insert(part, own);
        }
    }
    let mut parts = Vec::from_iter(cuts);
    parts.sort_by_key(|(part, _)| part.len());
    let mut costs: HashMap<&[u32], UBig> = HashMap::new();
    for (part, cuts) in parts {
        let cost_of = |side| costs.get(side).cloned().unwrap_or_default();
        let below = |&cut: &usize| cost_of(&part[..cut]) + cost_of(&part[cut..]);
        let mut choices: Vec<UBig> = cuts.iter().map(below).collect();
        choices.dedup();
        let [cost] = &choices[..] else { return false };
        let own: UBig = part.iter().map(|&row| &weights.each[row as usize]).sum();
        costs.insert(part, own + cost);
    }
    true
}

fn pose(&Setting { analysis, code, .. }: &Setting) -> Paper {
    let digit = u8::from(analysis.options.mirror);
    let statement = format!(
        "Build a Shannon–Fano code for this memoryless source. Sort by falling weight, with \
         equals in the order given. Cut each part where its two totals are closest, and give \
         the first half {digit}."
    );
    let mut paper = Paper::new(statement, &["symbol", weight_title(analysis), "codeword"]);
    paper.tie_rule = "Of two equally good cuts, take the earlier.";
    for row in 0..analysis.source.len() {
        let mut cells = symbol_cells(analysis, row);
        cells.push(paper.blank(path_question(analysis, code, row)));
        paper.add_row(cells);
    }
    paper.ask(figures::of_symbol_code(code));
    paper
}
