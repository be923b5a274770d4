//! A Markov source in pictures, and the elimination that gives its stationary distribution.

use std::sync::Arc;

use crate::coding_core::base::{Number, Symbol};
use crate::coding_core::explain::{
    Formula, Picture, Room, Sentence, States, Step, Steps, TERMS, TablePicture, sentence,
};
use crate::coding_core::source::{Chain, Source};

/// A diagram of more states is a tangle.
const DRAWN_STATES: usize = 6;
/// No one solves more equations by hand.
const ELIMINATED_STATES: usize = 8;

fn name(source: &Source, symbol: usize) -> String {
    source.alphabet.label(symbol as Symbol)
}

/// `None` for a source with no memory, or with too many states.
pub(crate) fn diagram(source: &Source, lit: Option<(usize, usize)>) -> Option<Picture> {
    let chain = source.chain().filter(|_| source.len() <= DRAWN_STATES)?;
    let states = 0..source.len();
    let row = |from: usize| {
        states
            .clone()
            .map(|to| chain.rows[from].probability(to))
            .collect()
    };
    Some(Picture::States(States {
        names: states.clone().map(|state| name(source, state)).collect(),
        next: states.clone().map(row).collect(),
        lit,
    }))
}

/// The matrix, and its diagram if it has one.
pub(crate) fn chain_pictures(
    source: &Source,
    lit: Option<(usize, usize)>,
    room: Room,
) -> Vec<Picture> {
    let columns = source.len().min(room.abreast);
    let mut header = vec!["after".to_owned()];
    header.extend((0..columns).map(|symbol| name(source, symbol)));
    header.extend((columns < source.len()).then(|| "…".to_owned()));
    let cells = |from: usize| {
        let row = source.weights(Some(from as Symbol));
        let numbers = (0..columns).map(|to| row.probability(to).into());
        [name(source, from).into()]
            .into_iter()
            .chain(numbers)
            .collect()
    };
    let header: Vec<&str> = header.iter().map(String::as_str).collect();
    let mut pictures = vec![room.table(&header, source.len(), 0..0, cells)];
    pictures.extend(diagram(source, lit));
    pictures
}

pub(crate) fn add(source: &Source, chain: &Chain, steps: &mut Steps) {
    let text =
        "In the long run, each symbol's share π equals what flows into it from all the rows.";
    let equations = (0..source.len().min(TERMS)).map(|to| balance(source, chain, to));
    steps.tell(Step::reckoning(text, equations));
    let Some(shares) = &chain.stationary else {
        let classes = chain.class_names(&source.alphabet);
        return steps.tell(format!(
            "These have no single solution: the chain stays in one of {classes}."
        ));
    };
    if source.len() <= ELIMINATED_STATES {
        add_elimination(source, chain, steps);
    }
    let share = |(symbol, share)| Formula::of(format!("π({})", name(source, symbol))).gives(share);
    let solution = shares.iter().enumerate().take(TERMS).map(share);
    steps.tell(Step::reckoning(
        "The solution is the stationary distribution.",
        solution,
    ));
}

fn balance(source: &Source, chain: &Chain, to: usize) -> Formula {
    let rows = chain.rows.iter().enumerate();
    let inflows = rows.filter(|(_, row)| row.is_possible(to as Symbol));
    let terms = inflows.map(|(from, row)| {
        sentence!(
            "{p}·π({from})",
            p = row.probability(to),
            from = name(source, from)
        )
    });
    Formula::of(format!("π({})", name(source, to))).is(Sentence::sum(terms))
}

/// Each row is an equation: the factor of each π, and then the right side.
type System = Vec<Vec<Number>>;

/// Gauss–Jordan, a step for each unknown.
fn add_elimination(source: &Source, chain: &Chain, steps: &mut Steps) {
    let mut system = system(chain);
    let mut show = |text: String, system: &System, lit: Option<usize>| {
        steps.add(&Arc::new(table(source, system, lit)), text, |table, _| {
            vec![Picture::Table(table.clone())]
        });
    };
    let opening = "Any one of these follows from the rest, so replace the first by: the shares \
                   sum to 1. Move all the π to the left, and list their factors.";
    show(opening.to_owned(), &system, None);
    for unknown in 0..source.len() {
        let Some(pivot) = (unknown..system.len()).find(|&row| !system[row][unknown].is_zero())
        else {
            return;
        };
        system.swap(unknown, pivot);
        let (row, share) = (unknown + 1, name(source, unknown));
        let scaling = if system[unknown][unknown] == Number::int(1) {
            format!("In row {row}, π({share}) has the factor 1.")
        } else {
            format!("Scale row {row} so that π({share}) has the factor 1.")
        };
        eliminate(&mut system, unknown);
        let moved = if pivot == unknown {
            String::new()
        } else {
            format!("Swap rows {} and {}. ", unknown + 1, pivot + 1)
        };
        let text = format!(
            "{moved}{scaling} Take multiples of it from the other rows until they have no \
             π({share})."
        );
        show(text, &system, Some(unknown));
    }
}

fn system(chain: &Chain) -> System {
    let size = chain.rows.len();
    let equation = |to: usize| {
        let factor = |from: usize| {
            chain.rows[from]
                .probability(to)
                .minus(&Number::int(usize::from(from == to)))
        };
        (0..size).map(factor).chain([Number::int(0)]).collect()
    };
    [vec![Number::int(1); size + 1]]
        .into_iter()
        .chain((1..size).map(equation))
        .collect()
}

fn eliminate(system: &mut System, unknown: usize) {
    let pivot = &system[unknown][unknown];
    let scaled: Vec<Number> = system[unknown]
        .iter()
        .filter_map(|factor| factor.over(pivot))
        .collect();
    for row in system.iter_mut() {
        let multiple = row[unknown].clone();
        for (factor, own) in row.iter_mut().zip(&scaled) {
            *factor = factor.minus(&multiple.times(own));
        }
    }
    system[unknown] = scaled;
}

fn table(source: &Source, system: &System, lit: Option<usize>) -> TablePicture {
    let unknowns = (0..source.len()).map(|symbol| format!("π({})", name(source, symbol)));
    let mut table = TablePicture {
        header: ["row".to_owned()]
            .into_iter()
            .chain(unknowns)
            .chain(["equals".to_owned()])
            .collect(),
        rows: Vec::new(),
    };
    for (index, row) in system.iter().enumerate() {
        let factors = row.iter().cloned().map(Sentence::from);
        table.push(
            [(index + 1).into()].into_iter().chain(factors).collect(),
            lit == Some(index),
        );
    }
    table
}
