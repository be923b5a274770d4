//! Huffman codes: binary, ternary, and for blocks.

use super::tables::{path_question, symbol_cells, weight_title, weights_in_words};
use super::topic::{BUILDING, Setting, Topic, by_sorted_weights, has_plain_source, is_plain};
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Number, Progress};
use crate::coding_core::methods::{Merges, Method, Options, Ties};
use crate::coding_core::source::Weights;
use crate::practice::boards::Merging;
use crate::practice::dice::Dice;
use crate::practice::figures;
use crate::practice::inputs::{
    Input, ROUND_TOTALS, codewords, codewords_under, has_equals, is_shapely, lengths, search,
    source, source_of,
};
use crate::practice::level::Level;
use crate::practice::paper::{Cell, Paper};
use crate::practice::question::Question;

const LONGEST_WORD: usize = 5;

const HUFFMAN: Topic = Topic {
    likeness: by_sorted_weights,
    board: |analysis| Some(Box::new(Merging::new(analysis).ok()?)),
    solution: [BUILDING; 3],
    ..Topic::new(draw_binary, pose)
};

pub(super) static BINARY: Topic = Topic {
    name: "huffman",
    task: "Build a Huffman code, merge by merge",
    traps: [
        "a sum that ties with another entry",
        "a tie that changes the lengths",
    ],
    suits: |analysis| suits(analysis, &[]),
    ..HUFFMAN
};

pub(super) static TERNARY: Topic = Topic {
    name: "ternary",
    task: "Build a Huffman code with three digits",
    traps: ["a dummy", "a dummy or none, and a tie"],
    draw: draw_ternary,
    suits: |analysis| suits(analysis, &["radix"]),
    ..HUFFMAN
};

pub(super) static BLOCKS: Topic = Topic {
    name: "blocks",
    task: "Code pairs or triples of symbols at once",
    traps: ["pairs of three symbols", "triples, or a tie"],
    draw: draw_blocks,
    suits: |analysis| suits(analysis, &["radix", "block"]),
    ..HUFFMAN
};

fn suits(analysis: &Analysis, free: &[&str]) -> bool {
    let free = [free, &["ties", "mirror"]].concat();
    let has_choices = analysis.inputs().row_count() >= analysis.options.radix as usize;
    is_plain(analysis, Method::Huffman, &free) && has_plain_source(analysis) && has_choices
}

/// Whether two symbols or sums weigh the same.
fn has_equal_nodes(analysis: &Analysis) -> bool {
    let Some(labelled) = analysis.code.tree(0) else {
        return false;
    };
    let weights = (0..labelled.tree.len()).filter_map(|node| (labelled.weight)(node));
    has_equals(&weights.collect::<Vec<_>>())
}

fn codewords_under_low_ties(analysis: &Analysis) -> Vec<String> {
    codewords_under(analysis, &analysis.options.clone().with_ties(Ties::Low))
}

fn ties_change_words(analysis: &Analysis) -> bool {
    codewords_under_low_ties(analysis) != codewords(analysis)
}

fn ties_change_lengths(analysis: &Analysis) -> bool {
    let others = codewords_under_low_ties(analysis);
    !others.iter().map(String::len).eq(lengths(analysis))
}

fn draw_binary(dice: &mut Dice, level: Level) -> Input {
    let design = |dice: &mut Dice| source(dice, level.of([5, 6, 7]), &ROUND_TOTALS);
    search(dice, design, |analysis| {
        let has_trap = match level {
            Level::One => !has_equal_nodes(analysis),
            Level::Two => ties_change_words(analysis),
            Level::Three => ties_change_lengths(analysis),
        };
        has_trap && is_shapely(analysis, LONGEST_WORD)
    })
}

fn draw_ternary(dice: &mut Dice, level: Level) -> Input {
    let count = dice.one_of(level.of([&[5, 7], &[6, 6], &[7, 8]]));
    let options = Options::default().with_radix(3);
    let design = |dice: &mut Dice| source(dice, count, &ROUND_TOTALS).under(options.clone());
    search(dice, design, |analysis| match level {
        Level::One | Level::Two => !has_equal_nodes(analysis),
        Level::Three => ties_change_words(analysis),
    })
}

/// Two symbols have few round shares, so any small counts will do as well.
fn draw_blocks(dice: &mut Dice, level: Level) -> Input {
    let design = |dice: &mut Dice| {
        let (symbols, block, most) = match level {
            Level::One => (2, 2, 50),
            Level::Three if dice.below(3) == 0 => (2, 3, 12),
            Level::Two => (3, 2, 25),
            Level::Three => (3, 2, 32),
        };
        let any_total = dice.within(symbols + 1..=most);
        let total = dice.one_of(&[10, 20.min(most), any_total, any_total]);
        let mut parts = dice.split(total, symbols);
        parts.sort_by(|one, other| other.cmp(one));
        source_of(&parts).under(Options::default().with_block(block))
    };
    search(dice, design, |analysis| {
        let weights = analysis.source.weights(None);
        let shares = Vec::from_iter((0..weights.len()).map(|row| weights.probability(row)));
        let is_tied = ties_change_words(analysis);
        let has_trap = match level {
            Level::One => !is_tied,
            Level::Two => !has_equals(&shares),
            Level::Three => is_tied || analysis.options.block > 2,
        };
        has_trap && is_shapely(analysis, LONGEST_WORD + 2)
    })
}

fn pose(&Setting { analysis, code, .. }: &Setting) -> Paper {
    let is_of_blocks = analysis.options.block > 1;
    let header = if is_of_blocks {
        ["block", "p", "codeword"]
    } else {
        ["symbol", weight_title(analysis), "codeword"]
    };
    let mut paper = Paper::new(statement(analysis), &header);
    paper.tie_rule = "Keep the list sorted by falling weight, with equals in the order given and \
                      a sum above its equals. Merge at the bottom; the upper entry comes first.";
    paper.ask(
        (analysis.options.radix > 2)
            .then(|| dummies(analysis))
            .flatten(),
    );
    for row in 0..analysis.inputs().row_count() {
        let mut cells = if is_of_blocks {
            let p = analysis.inputs().probability(row);
            vec![
                Cell::given(analysis.input_label(row)),
                Cell::Working(0, p.into()),
            ]
        } else {
            symbol_cells(analysis, row)
        };
        cells.push(paper.blank(path_question(analysis, code, row)));
        paper.add_row(cells);
    }
    // The plain mean is that of the student's lengths, where those are per symbol.
    paper.ask(figures::of_symbol_code(if is_of_blocks {
        analysis
    } else {
        code
    }));
    paper
}

fn statement(analysis: &Analysis) -> String {
    let Options { radix, block, .. } = analysis.options;
    let kind = match radix {
        2 => "binary Huffman code".to_owned(),
        3 => "ternary Huffman code".to_owned(),
        _ => format!("Huffman code with {radix} digits"),
    };
    let task = match block {
        1 => format!("Build a {kind} for this memoryless source."),
        _ => format!(
            "A memoryless source has {}. Build a {kind} for its blocks of {block} symbols.",
            weights_in_words(analysis)
        ),
    };
    let order = if analysis.options.mirror {
        "lightest to heaviest"
    } else {
        "heaviest to lightest"
    };
    let digits: Vec<String> = (0..radix).map(|digit| digit.to_string()).collect();
    format!(
        "{task} In a merge, the entries get {} from {order}.",
        digits.join(", ")
    )
}

fn dummies(analysis: &Analysis) -> Option<Question> {
    let rows = analysis.inputs().row_count();
    let equal_weights = Weights::uniform(rows);
    let Options { radix, ties, .. } = analysis.options;
    let sorted = equal_weights.sorted();
    let merges = Merges::run(&equal_weights, sorted, radix, ties, &Progress::default()).ok()?;
    let question = Question::exact("dummies", Number::int(merges.leaves - rows))
        .asking("How many dummy symbols are needed, so that every merge is full?")
        .advising("count how many entries each merge takes away")
        .for_paper_if(true);
    Some(question)
}
