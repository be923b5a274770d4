//! Typed answers: right ones, wrong ones, and what cannot be read.

use super::*;
use crate::coding_core::base::{Notation, Number};
use crate::design::{Design, preset_names};
use crate::practice::question::Mark;

/// Answers that differ from the right one in one place.
fn near_misses(question: &Question) -> Vec<Reply> {
    let Reply::Number(right) = &question.right else {
        let items = question.right.items();
        let mut misses = vec![Reply::of(items.iter().skip(1))];
        for place in 0..items.len() {
            for other in ["0", "1", "2", "a", "b"] {
                let mut changed = items.to_vec();
                changed[place] = other.to_owned();
                misses.push(Reply::Items(changed));
            }
        }
        misses.retain(|miss| *miss != question.right);
        return misses;
    };
    let gaps = [Number::share(3, 1000), Number::int(1)];
    let either_side = |gap| [right.plus(gap), right.minus(gap)];
    gaps.iter()
        .flat_map(either_side)
        .map(Reply::Number)
        .collect()
}

#[test]
fn a_wrong_answer_is_never_right_and_a_known_mistake_gets_its_diagnosis() {
    for id in ids(SEEDS) {
        for question in Problem::of(id).paper().questions {
            let place = format!("{id}, {}", question.name);
            assert_eq!(question.mark(&question.answer()), Mark::Right, "{place}");
            assert!(
                question.is_for_paper || !question.hint.is_empty(),
                "{place}"
            );
            for mistake in &question.mistakes {
                let typed = question.form.spell(&mistake.reply);
                let diagnosis = Mark::Wrong(mistake.diagnosis.clone());
                assert_eq!(question.mark(&typed), diagnosis, "{place}: {typed}");
            }
            // These have many right answers, and tests of their own.
            if matches!(question.form, Form::Words(_)) {
                continue;
            }
            for miss in near_misses(&question) {
                let typed = question.form.spell(&miss);
                assert_ne!(question.mark(&typed), Mark::Right, "{place}: {typed}");
            }
        }
    }
}

#[test]
fn no_hint_or_diagnosis_holds_a_rounded_answer() {
    for id in ids(SEEDS) {
        let paper = Problem::of(id).paper();
        for question in &paper.questions {
            if !matches!(&question.right, Reply::Number(right) if right.is_rounded()) {
                continue;
            }
            let diagnoses = question.mistakes.iter().map(|own| &own.diagnosis);
            for text in diagnoses.chain([&question.hint, &paper.statement]) {
                assert!(!text.contains(&question.answer()[..4]), "{id}: {text}");
            }
        }
    }
}

fn preset(name: &str) -> Design {
    Design::preset(name).unwrap()
}

#[track_caller]
fn assert_marks(problem: &Problem, name: &str, cases: &[(&str, &str)]) {
    let paper = problem.paper();
    let mut questions = paper.questions.iter();
    let question = questions.find(|own| own.name == name).expect(name);
    for (typed, expected) in cases {
        let mark = format!("{:?}", question.mark(typed));
        assert!(mark.contains(expected), "{name}, {typed}: {mark}");
    }
}

fn coding(text: &str, method: &str) -> Problem {
    let mut symbols: Vec<char> = text.chars().collect();
    symbols.sort_unstable();
    symbols.dedup();
    let row = |symbol: &char| format!("{{ symbol = \"{symbol}\", weight = 1 }}");
    let rows: Vec<String> = symbols.iter().map(row).collect();
    own_problem(&format!(
        "format = 1\nmessage = \"{text}\"\nsource = [{}]\n[code]\nmethod = {method}",
        rows.join(", ")
    ))
}

fn of_preset(name: &str) -> Problem {
    own_problem(&preset(name).to_toml())
}

#[test]
fn a_number_is_read_in_any_usual_spelling() {
    // H ≈ 2.0404 and L = 23/11.
    let problem = of_preset("abracadabra");
    let right = ["23/11", "2.091", "2,091", "≈ 2.0909 bits/symbol", "209.1 %"];
    assert_marks(&problem, "rate", &right.map(|typed| (typed, "Right")));
    let unread = ["", "two", "23/", "1/0", "2.0.9", "1e99999", "2.09x1"];
    assert_marks(&problem, "rate", &unread.map(|typed| (typed, "Unreadable")));
    let shares = [
        ("97.6%", "Right"),
        ("0.976", "Right"),
        ("0.98", "give 3 places"),
        ("97.6", "end it with %"),
        ("0.97", "too low"),
    ];
    assert_marks(&problem, "efficiency", &shares);
}

#[test]
fn the_usual_slips_in_figures_are_named() {
    let problem = of_preset("abracadabra");
    let entropies = [
        ("1.414", "in nats"),
        ("0.614", "base 10"),
        ("-2.040", "sign is lost"),
        ("2.322", "equally likely"),
    ];
    assert_marks(&problem, "entropy", &entropies);
    let lengths = [
        ("23", "total over all"),
        ("2.6", "plain mean"),
        ("2.040", "the entropy"),
    ];
    assert_marks(&problem, "rate", &lengths);
    assert_marks(&problem, "efficiency", &[("1.025", "upside down")]);
    let pairs = [("0.645", "Right"), ("1.29", "per block")];
    assert_marks(&of_preset("block-ninety"), "rate", &pairs);
    // π = (1/7, 4/7, 2/7).
    let chain = of_preset("markov-context");
    assert_marks(
        &chain,
        "entropy",
        &[("1.379", "entropy of π"), ("0.971", "plain mean")],
    );
    assert_marks(
        &chain,
        "stationary_a",
        &[("1/7", "Right"), ("0.2", "mean of its column")],
    );
    // With m = 5, the run 9 is 10 111.
    let runs = [
        ("10 111", "Right"),
        ("10100", "plain binary"),
        ("1111", "zero that ends"),
        ("01111", "ones and a zero here"),
        ("110111", "quotient is wrong"),
    ];
    assert_marks(&of_preset("golomb-five"), "codeword_2", &runs);
}

#[test]
fn a_wrong_token_is_told_why() {
    let window = coding("abababac", "\"lz77\"\nwindow = 4");
    let triples = [
        ("(2, 5, c)", "Right"),
        ("<2 5 C>", "Right"),
        ("2,5", "Unreadable"),
        ("5,2,c", "swapped"),
        ("2,2,a", "run past the coder's place"),
        ("2,1,b", "a longer one"),
        ("1,1,b", "that copies b"),
        ("3,1,b", "past the start"),
        ("0,0,a", "a is in the window"),
        ("2,6,c", "no symbol to end"),
        ("2,5,a", "numbers are right"),
    ];
    assert_marks(&window, "token_3", &triples);
    let tied = coding("abacad", "\"lz77\"");
    assert_marks(
        &tied,
        "token_4",
        &[("2,1,d", "Right"), ("4,1,d", "starts nearer")],
    );
    let pairs = [
        ("2,b", "Right"),
        ("1,b", "a longer known phrase"),
        ("3,a", "Entry 3 is b,"),
        ("4,a", "no entry 4 yet"),
        ("2,a", "index is right"),
    ];
    assert_marks(&coding("aabbabba", "\"lz78\""), "token_4", &pairs);
    assert_marks(
        &coding("aabbabba", "\"lz78\""),
        "token_5",
        &[("(1)", "Right"), ("1,-", "Right")],
    );
}

#[test]
fn a_statement_numbers_the_symbols_as_the_coder_does() {
    let problem = own_problem(
        "format = 1\nmessage = \"0xE9 a\"\n\
         source = [{ symbol = \"0xE9\", weight = 1 }, { symbol = \"a\", weight = 1 }]\n\
         [code]\nmethod = \"lzw\"",
    );
    assert!(problem.paper().statement.contains("a = 0, 0xE9 = 1"));
    assert_marks(&problem, "index_1", &[("1", "Right")]);
}

#[test]
fn any_valid_code_or_witness_is_right() {
    let row = |(name, length)| format!("{{ symbol = \"{name}\", length = {length} }}");
    let rows = [('a', 1), ('b', 2), ('c', 3)].map(row).join(", ");
    let lengths = own_problem(&format!(
        "format = 1\nsource = [{rows}]\n[code]\nmethod = \"lengths\""
    ));
    let codes = [
        ("0 10 110", "Right"),
        ("1, 01, 000", "Right"),
        ("0 01 111", "0 is the start of 01"),
        ("0 10 11", "wrong length for c"),
        ("0 10", "each needs a word"),
        ("none", "there is such a code"),
    ];
    assert_marks(&lengths, "codewords", &codes);
    let row = |(name, word)| format!("{{ symbol = \"{name}\", codeword = \"{word}\" }}");
    let rows = [('a', "0"), ('b', "01"), ('c', "10")].map(row).join(", ");
    let ambiguous = own_problem(&format!(
        "format = 1\nsource = [{rows}]\n[code]\nmethod = \"custom\""
    ));
    let strings = [
        ("010", "Right"),
        ("0 0 10 01", "Right"),
        ("001", "only one way"),
        ("11", "at all"),
        ("none", "There are such digits"),
    ];
    assert_marks(&ambiguous, "two_parses", &strings);
}

#[test]
fn every_preset_makes_a_problem_or_is_refused_plainly() {
    let mut refused = Vec::new();
    for name in preset_names() {
        let analysis = preset(name).analyze().unwrap();
        let Ok(problem) = Problem::of_design(preset(name), analysis.into()) else {
            refused.push(name);
            continue;
        };
        assert!(problem.solution().unwrap().len() > 0, "{name}");
        let paper = problem.paper();
        assert!(
            paper.table(Shown::Answers, Notation::Plainest).is_some() || problem.board().is_some()
        );
        Attempt::new(problem).finish_with_full_marks(name);
    }
    refused.sort_unstable();
    assert_eq!(
        refused,
        [
            "arithmetic-rare",
            "digits-by-three",
            "golomb-best",
            "morse",
            "morse-paused"
        ]
    );
}
