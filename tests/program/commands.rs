//! What the subcommands print.

use serde_json::json;

use super::*;

#[test]
fn show_reads_like_the_screen() {
    insta::assert_snapshot!(printed(&["show", "abracadabra"], ""));
    assert_eq!(printed(&[], ""), printed(&["show", "abracadabra"], ""));
}

#[test]
fn steps_are_a_solution_to_hand_in() {
    insta::assert_snapshot!(printed(
        &["steps", "reduction-five", "--format", "markdown"],
        ""
    ));
    let steps = json(&["steps", "reduction-five"], "");
    assert_eq!(steps["steps"].as_array().unwrap().len(), 16);
}

#[test]
fn the_printed_steps_of_every_preset_hold_its_entropy_and_efficiency() {
    for preset in json(&["presets"], "")["presets"].as_array().unwrap() {
        let name = preset["name"].as_str().unwrap();
        let metrics = json(&["show", name, "--rows", "0"], "")["metrics"].clone();
        let steps = printed(&["steps", name, "--numbers", "decimals"], "");
        let Some(entropy) = metrics["entropy"]["value"].as_f64() else {
            continue;
        };
        let rounded = format!("{entropy:.4} bits/symbol");
        assert!(
            steps.contains(&rounded) || steps.contains(&format!("= {entropy} bits/symbol")),
            "{name}"
        );
        let is_worked = |share: f64| {
            let percent = format!("{:.2}", 100.0 * share);
            steps.contains(&format!("{percent} %"))
                || steps.contains(&format!("= {} %", 100.0 * share))
        };
        assert!(
            metrics["efficiency"]["value"]
                .as_f64()
                .is_some_and(is_worked)
                || steps.contains("no efficiency"),
            "{name}"
        );
    }
}

#[test]
fn explain_lists_its_terms_and_refuses_another_with_the_nearest() {
    assert!(printed(&["explain"], "").contains("Gallager's bound"));
    let worked = printed(
        &["explain", "average length", "--source", "0.5 0.25 0.25"],
        "",
    );
    assert!(worked.contains("0.5·1 + 0.25·2 + 0.25·2 = 1.5"), "{worked}");
    assert_refused(&["explain", "entrpy"], "", &["\"entropy\""]);
}

#[test]
fn signs_are_read_and_shown_but_programs_get_digits() {
    assert_eq!(json(&["show", "morse"], "")["rows"][0]["codeword"], "01");
    let flags = [
        "--source",
        "a=4 b=3 c=2 d=1",
        "--radix",
        "4",
        "--signs",
        "ACGT",
    ];
    assert_eq!(
        printed(&[&["decode", "--digits", "TAG"], &flags[..]].concat(), ""),
        "dac\n"
    );
    assert_refused(&["show", "abracadabra", "--signs", "10"], "", &["signs"]);
}

#[test]
fn tunstall_takes_a_size_in_words() {
    let flags = [
        "show", "--source", "a=7 b=3", "--method", "tunstall", "--size",
    ];
    let shown = json(&[&flags[..], &["5"]].concat(), "");
    assert_eq!(
        (&shown["row_count"], &shown["details"]["bits"]),
        (&5.into(), &3.into())
    );
    assert_refused(
        &[&flags[..], &["5", "--bits", "2"]].concat(),
        "",
        &["size", "2 to 4"],
    );
}

#[test]
fn compare_ranks_the_methods() {
    insta::assert_snapshot!(printed(&["compare", "abracadabra"], ""));
    let methods = json(&["compare", "abracadabra"], "")["methods"].clone();
    let mut ranked = methods.as_array().unwrap().iter();
    let best = ranked.find(|method| method["note"].is_null()).unwrap();
    assert_eq!(best["metrics"]["rate"]["exact"], "23/11");
}

#[test]
fn check_judges_words_and_lengths() {
    let details = |args: &[&str]| json(args, "")["details"].clone();
    let ambiguous = details(&["check", "0", "010", "01", "10"]);
    assert_eq!(ambiguous["class"], "ambiguous");
    assert_eq!(ambiguous["witness"]["digits"], "010");
    assert_eq!(ambiguous["optimal"], Value::Null);
    let weights = "0.6 0.2 0.1 0.1";
    let wasteful = details(&["check", "00", "01", "10", "11", "--source", weights]);
    assert_eq!(wasteful["optimal"], false);
    assert_eq!(
        details(&["check", "a=0", "b=0"])["witness"]["parses"],
        json!([["a"], ["b"]])
    );
    assert_eq!(
        details(&["check", "--lengths", "1", "2", "2", "3"])["exists"],
        false
    );
}

#[test]
fn check_gives_a_named_word_to_its_symbol_whatever_the_name() {
    let rate = |words: &str| {
        let checked = json(&["check", words, "--source", "s3=.7 s2=.2 s1=.1"], "");
        checked["metrics"]["rate"]["value"].clone()
    };
    assert_eq!(rate("s1=0 s2=10 s3=11"), 1.9);
    assert_eq!(rate("0 10 11"), 1.3);
}

#[test]
fn a_drawn_message_changes_no_ranking() {
    let ranking = |method| {
        let compared = json(&["compare", "--source", "5 2 1", "--method", method], "");
        let entry = |own: &Value| (own["method"].clone(), own["bits_per_symbol"].clone());
        Vec::from_iter(compared["methods"].as_array().unwrap().iter().map(entry))
    };
    assert_eq!(ranking("lzw"), ranking("huffman"));
}

#[test]
fn an_information_names_its_context() {
    let explained = printed(&["explain", "information", "markov-context"], "");
    assert!(explained.contains("info(a after b)"), "{explained}");
}

#[test]
fn whole_numbers_are_golomb_coded() {
    assert_eq!(
        printed(&["encode", "--integers", "2 6 9", "--order", "5"], ""),
        "010100110111\n"
    );
    let digits = "010100110111";
    let decode = ["decode", "--integers", "--digits", digits, "--order", "5"];
    assert_eq!(printed(&decode, ""), "2 6 9\n");
}

#[test]
fn warnings_go_to_stderr_and_bad_usage_is_status_2() {
    let output = prefixlab(&["show", "--source", "0.5 0.4", "--bits", "3"])
        .output()
        .unwrap();
    let warnings = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success());
    assert!(warnings.contains("sum to 0.9"));
    assert!(warnings.contains("--bits has no effect"));
    for args in [
        &["show"][..],
        &["shwo"],
        &["show", "certain", "--source", "1 1"],
        &["steps", "certain", "--format", "svg"],
    ] {
        prefixlab(args).assert().code(2);
    }
}

#[test]
fn text_is_ascii_on_request_and_under_another_locale() {
    for view in ["show", "steps", "compare"] {
        assert!(printed(&[view, "arithmetic-badcab", "--ascii"], "").is_ascii());
        let output = prefixlab(&[view, "morse"]).env("LC_ALL", "C").output();
        assert!(output.unwrap().stdout.is_ascii());
    }
}

#[test]
fn a_closed_pipe_is_no_failure() {
    for args in [
        &["show", "--source", "9 1", "--block", "12"][..],
        &["completions", "zsh"],
        &["man"],
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = std::process::Command::new(PROGRAM)
            .args(args)
            .stdout(writer)
            .output()
            .unwrap();
        assert_eq!(String::from_utf8(output.stderr).unwrap(), "");
        assert_eq!(output.status.code(), Some(0));
    }
}

#[test]
fn there_are_completions_a_man_page_and_a_version() {
    assert!(printed(&["completions", "bash"], "").contains("--max-length"));
    assert!(printed(&["man"], "").contains(".SH \"PREFIXLAB MEASURE\""));
    assert_eq!(
        printed(&["--version"], ""),
        format!("prefixlab {}\n", env!("CARGO_PKG_VERSION"))
    );
}

/// Returns what `decode` printed for `message`, a list of indices into `symbols`.
#[track_caller]
fn assert_encodes_back(symbols: &[&str], message: &[usize]) -> String {
    let mut design = "format = 1\n".to_owned();
    for (index, symbol) in symbols.iter().enumerate() {
        let symbol = serde_json::Value::from(*symbol);
        design += &format!("[[source]]\nsymbol = {symbol}\nweight = 1\ncodeword = '{index:04b}'\n");
    }
    design += "[code]\nmethod = 'custom'\n";
    let digits: String = message.iter().map(|index| format!("{index:04b}")).collect();
    let line = super::printed(&["decode", "-", "--digits", &digits], &*design);
    let text = line.strip_suffix('\n').unwrap();
    assert!(!text.contains(char::is_control), "{text:?}");
    let again = super::printed(&["encode", "-", "--message", text], &*design);
    assert_eq!(again.trim(), digits, "{text}");
    text.to_owned()
}

#[test]
fn what_decode_prints_encodes_back() {
    let controls = ["a", "\n", "\t", " ", "\u{1b}", "\0"];
    let printed = assert_encodes_back(&controls, &[0, 1, 2, 3, 4, 5]);
    assert_eq!(printed, r"a\n\t \u{1b}\u{0}");
    let slashes = ["\\", "n", "\n", "u", "{", "}", "a", "5", "c"];
    assert_eq!(assert_encodes_back(&slashes, &[0, 1]), r"\n");
    assert_eq!(assert_encodes_back(&slashes, &[6, 2]), "a＼n");
    assert_encodes_back(&slashes, &[0, 1, 2, 0, 2, 0]);
    assert_encodes_back(&["\\", "n", "\n", "＼"], &[3, 2, 1]);
    assert_encodes_back(&["␣", " ", "\n"], &[0, 1, 2]);
    assert_encodes_back(&["\r", "\n", "\r\n"], &[0, 1, 2]);
    assert_encodes_back(&["e", "\u{301}", "é"], &[0, 1, 2]);
    let words = ["\\times x", "\\n", "\n", "\\u{a}", " ", "␣", "a b"];
    assert_encodes_back(&words, &[0, 1, 2, 3, 4, 5, 6]);
}
