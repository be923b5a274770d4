//! Ids, and the choice of a sheet's problems.

use std::collections::HashSet;

use super::*;

/// Printed sheets rest on this file, so it is never edited.
const FROZEN: &str = include_str!("../../../tests/data/problems-v1.tsv");

/// What is given and what the key says, without the wording.
fn fingerprint(problem: &Problem) -> String {
    let mut design = problem.design.clone();
    design.title = "".into();
    let design = design.to_toml().replace(['\n', ' ', '"'], "");
    let answer = |question: &Question| format!("{}={}", question.name, question.answer());
    let answers: Vec<String> = problem.paper().questions.iter().map(answer).collect();
    format!("{design}\t{}", answers.join("; "))
}

#[test]
fn an_id_gives_the_problem_that_it_gave_when_it_was_printed() {
    let mut pinned = HashSet::new();
    for line in FROZEN.lines() {
        let (id, expected) = line.split_once('\t').unwrap();
        let problem = problem(id);
        assert_eq!(fingerprint(&problem), expected, "{id}");
        let id = problem.id.unwrap();
        pinned.insert((id.topic.name, id.level.number()));
    }
    assert_eq!(pinned.len(), TOPICS.len() * Level::ALL.len());
}

fn seeds(topic: &str, seed: u64, count: usize) -> Result<Vec<u64>, usize> {
    let topic = TOPICS.into_iter().find(|own| own.name == topic).unwrap();
    let ids = select(topic, Level::One, seed, count)?;
    Ok(ids.iter().map(|id| id.seed).collect())
}

#[test]
fn a_seed_gives_the_sheet_that_it_gave_when_it_was_printed() {
    assert_eq!(seeds("huffman", 7, 3), Ok(vec![7, 102_417, 571_627]));
}

#[test]
fn the_most_that_a_topic_can_make_holds_for_every_seed() {
    let most = seeds("kraft", 1, MOST_PROBLEMS).unwrap_err();
    for seed in [0, 2, 99] {
        assert_eq!(seeds("kraft", seed, most + 1), Err(most));
        let lengths = |seed| {
            let design = problem(&format!("kraft-1-{seed}-v1")).design;
            let mut lengths = design.analyze().unwrap().source.typed_lengths().unwrap();
            lengths.sort_unstable();
            lengths
        };
        let all = seeds("kraft", seed, most).unwrap().into_iter().map(lengths);
        assert_eq!(all.collect::<HashSet<_>>().len(), most);
    }
}

#[test]
fn an_id_is_read_as_it_is_printed_or_else_mended() {
    for id in ids(1) {
        assert!(Request::read(&id.to_string().to_uppercase()) == Ok(Request::Problem(id)));
    }
    for (typed, mend) in [
        ("hufman", "did you mean huffman?"),
        ("lz79", "lz7"),
        ("hufman-2-17-v1", "huffman-2-17-v1"),
        ("adaptive-huffman-2-17", "adaptive-huffman-2-17-v1"),
        ("lzw-9-17-v1", "lzw-3-17-v1"),
        ("lzw-1-17-v2", "later prefixlab"),
        ("", "did you mean"),
    ] {
        let refusal = Request::read(typed).err().unwrap().to_string();
        assert!(refusal.contains(mend), "{refusal}");
    }
}
