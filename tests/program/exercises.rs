//! Sheets, keys and Moodle's questions.

use std::collections::HashSet;

use quick_xml::events::Event;

use super::*;

fn sheet(args: &[&str]) -> String {
    printed(&[&["exercises", "--seed", "7"], args].concat(), "")
}

fn exercises(args: &[&str]) -> Vec<Value> {
    let all = json(&[&["exercises", "--seed", "7"], args].concat(), "");
    all["exercises"].as_array().unwrap().clone()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

#[test]
fn a_part_with_a_known_name_has_the_value_that_its_design_gives() {
    let mut compared = HashSet::new();
    for exercise in ["1", "2", "3"]
        .map(|level| exercises(&["all", "--level", level]))
        .concat()
    {
        let design = text(&exercise["design"]);
        let shown = json(&["show", "-"], design);
        for part in exercise["parts"].as_array().unwrap() {
            let name = text(&part["name"]);
            let answer = text(&part["answer"]);
            let place = format!("{} {name}", exercise["id"]);
            if let Some(value) = shown["metrics"][name]["value"].as_f64() {
                assert!(
                    (answer.parse::<f64>().unwrap() - value).abs() < 1e-4,
                    "{place}"
                );
                assert!(part["tolerance"].is_number(), "{place}");
            } else if name == "digits" {
                assert_eq!(answer, json(&["encode", "-"], design)["digits"], "{place}");
            } else if name == "class" {
                assert_eq!(answer, shown["details"]["class"], "{place}");
            } else {
                continue;
            }
            compared.insert(name.to_owned());
        }
    }
    for name in [
        "entropy",
        "rate",
        "efficiency",
        "kraft_sum",
        "class",
        "digits",
    ] {
        assert!(compared.contains(name), "{name}");
    }
}

#[test]
fn a_sheet_has_no_answers_and_its_key_has_the_same_problems_with_them() {
    let all = exercises(&["all"]);
    for format in ["text", "markdown", "latex", "html"] {
        let blank = sheet(&["all", "--format", format]);
        let key = sheet(&["all", "--format", format, "--key"]);
        assert!(key.contains("Solution") && !blank.contains("Solution"));
        for exercise in &all {
            assert!(blank.contains(text(&exercise["id"])) && key.contains(text(&exercise["id"])));
            for part in exercise["parts"].as_array().unwrap() {
                if matches!(text(&part["name"]), "entropy" | "digits" | "message") {
                    let answer = text(&part["answer"]);
                    assert!(key.contains(answer.trim_end_matches('0')), "{answer}");
                    let is_word = |word: &str| word.trim_end_matches('.') == answer;
                    assert!(!blank.split_whitespace().any(is_word), "{answer}");
                }
            }
        }
    }
}

#[test]
fn a_drawn_seed_is_printed_and_gives_the_same_sheet_again() {
    let first = printed(&["exercises", "lzw", "--count", "3"], "");
    let (_, after) = first.split_once("(seed ").unwrap();
    let (seed, _) = after.split_once(')').unwrap();
    assert_eq!(
        printed(&["exercises", "lzw", "--count", "3", "--seed", seed], ""),
        first
    );
}

#[test]
fn each_student_gets_problems_of_their_own() {
    let all = exercises(&["fano", "lz78", "--count", "2", "--students", "3"]);
    let sheets: Vec<u64> = all
        .iter()
        .map(|own| own["sheet"].as_u64().unwrap())
        .collect();
    assert_eq!(sheets, [1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3]);
    let prompts: HashSet<&str> = all.iter().map(|own| text(&own["prompt"])).collect();
    assert_eq!(prompts.len(), 12);
    let pages = sheet(&["fano", "--students", "3", "--format", "latex"]);
    assert_eq!(pages.matches(r"\clearpage").count(), 2);
}

#[test]
fn what_cannot_be_made_is_refused_with_what_can() {
    assert_refused(&["exercises", "hufman"], "", &["hufman", "huffman"]);
    assert_refused(&["practice", "lzw-1-5"], "", &["lzw-1-5-v1"]);
    let too_many = ["exercises", "decode", "--count", "10001"];
    assert_refused(&too_many, "", &["limit", "--count 10000"]);
    let mixed = ["exercises", "huffman", "markov", "--count", "500"];
    assert_refused(&mixed, "", &["markov makes only", "--count "]);
}

/// The text of each element of this name.
fn texts_in(xml: &str, element: &str) -> Vec<String> {
    let mut reader = quick_xml::Reader::from_str(xml);
    let mut texts = Vec::new();
    loop {
        match reader.read_event().unwrap() {
            Event::Start(start) if start.name().as_ref() == element => {
                let inside = reader.read_text(start.name()).unwrap();
                texts.push(quick_xml::escape::unescape(&inside).unwrap().into_owned());
            }
            Event::Eof => return texts,
            _ => {}
        }
    }
}

#[test]
fn every_blank_for_moodle_has_a_right_answer_that_moodle_can_read() {
    for level in ["1", "2", "3"] {
        let xml = sheet(&[
            "all", "--count", "2", "--level", level, "--format", "moodle",
        ]);
        assert_eq!(
            texts_in(&xml, "category")[3],
            "<text>$course$/prefixlab/huffman</text>"
        );
        assert_eq!(texts_in(&xml, "generalfeedback").len(), 38);
        let questions = texts_in(&xml, "questiontext");
        assert!(
            !questions[6].contains("codeword"),
            "a tie-break changes those"
        );
        for question in questions {
            assert!(question.contains('{'), "{question}");
            for blank in question.split("{1:").skip(1) {
                assert_readable(blank.split_once('}').unwrap().0);
            }
        }
    }
}

fn assert_readable(blank: &str) {
    let (kind, answers) = blank.split_once(':').unwrap();
    let answers: Vec<&str> = answers.split('~').collect();
    assert!(answers.iter().any(|own| own.starts_with('=')), "{blank}");
    for answer in &answers {
        let bare = answer.trim_start_matches('=').trim_start_matches("%0%");
        let (key, feedback) = bare.split_once('#').unwrap_or((bare, ""));
        assert!(
            !key.is_empty() && !key.contains(['*', '\\', '{']),
            "{blank}"
        );
        assert!(!feedback.contains('#'), "{blank}");
        if kind == "NUMERICAL" {
            assert!(
                key.split(':').all(|own| own.parse::<f64>().is_ok()),
                "{blank}"
            );
        }
    }
    if kind == "SHORTANSWER_C" {
        assert!(answers[answers.len() - 1].starts_with("%0%xxxx"), "{blank}");
    }
}
