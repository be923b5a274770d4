//! Just past each limit there is a refusal, and it comes before the memory is taken.

use super::*;

#[test]
fn a_table_has_at_most_two_to_the_twentieth_rows() {
    let limit = &["1,048,576"];
    assert_refused(&["show", "--source", "1 1", "--block", "21"], "", limit);
    assert_refused(
        &[
            "show", "--source", "1 1", "--method", "tunstall", "--bits", "21",
        ],
        "",
        limit,
    );
    assert_refused(
        &[
            "show", "--source", "1 1", "--method", "golomb", "--order", "1048576",
        ],
        "",
        limit,
    );
    assert_refused(
        &["show", "--source", "1 1e-7", "--method", "golomb"],
        "",
        limit,
    );
    assert_refused(&["show", "-"], "1\n".repeat((1 << 20) + 1), limit);
    let words: String = (0..1024).map(|word| format!("{word} ")).collect();
    assert_refused(
        &["show", "--count", "-", "--by", "words", "--context"],
        words,
        limit,
    );
}

#[test]
fn weights_words_and_messages_have_their_limits() {
    assert_refused(&["show", "--source", "1 1e1000"], "", &["1,000 digits"]);
    assert_refused(
        &["show", "--source", "1 1e-999", "--block", "16"],
        "",
        &["256 MiB"],
    );
    assert_refused(&["check", &"0".repeat(65_537), "1"], "", &["65,536"]);
    assert_refused(&["check", "--lengths", "65537"], "", &["65,536"]);
    assert_eq!(
        json(&["check", "--lengths", "65536", "--rows", "0"], "")["details"]["exists"],
        true
    );
    assert_refused(
        &["encode", "--integers", "65536", "--order", "1"],
        "",
        &["65,536", "order 2 works"],
    );
    assert_refused(
        &[
            "show", "--source", "999 1", "--method", "tunstall", "--bits", "18",
        ],
        "",
        &["100,000,000", "--rows"],
    );
    assert_refused(
        &[
            "decode", "--source", "1", "--digits", "", "--length", "10000001",
        ],
        "",
        &["10,000,000"],
    );
    let design = format!(
        "message = '{}'\nsource = [{{ symbol = 'a', weight = 1 }}]",
        "a".repeat(100_001)
    );
    assert_refused(
        &["show", "-", "--method", "arithmetic"],
        design,
        &["100,000"],
    );
}

#[test]
fn options_and_totals_work_at_their_limits_and_not_past_them() {
    for (flags, most, past, limit) in [
        (
            "--text ab --method lz77 --window",
            "1048576",
            "1048577",
            "1048576",
        ),
        (
            "--text ab --method lz77 --max-match",
            "1048576",
            "1048577",
            "1048576",
        ),
        ("--text ab --method lzw --index-bits", "32", "33", "32"),
        (
            "--text ab --method integer-arithmetic --precision",
            "62",
            "63",
            "62",
        ),
        (
            "--method rans --source",
            "2^59 2^59",
            "2^60 1",
            "1,152,921,504,606,846,976",
        ),
        ("--method tans --source", "65535 1", "65536 1", "65,536"),
    ] {
        let args = |value| [&["show"], &Vec::from_iter(flags.split(' '))[..], &[value]].concat();
        printed(&args(most), "");
        assert_refused(&args(past), "", &[limit]);
    }
    let unary = ["show", "-", "--method", "universal", "--family", "unary"];
    assert_refused(&unary, "1\n".repeat(4097), &["4,096"]);
}

#[test]
fn a_workbook_is_refused_what_no_sheet_can_hold() {
    let rows = [
        "show", "--source", "1 1", "--block", "20", "--method", "fixed", "--format", "xlsx",
    ];
    assert_refused(&rows, "", &["1,048,575"]);
    let word = "0".repeat(32_768);
    assert_refused(&["check", &word, "1", "--format", "xlsx"], "", &["32,767"]);
}

/// With 256 MiB of address space.
#[cfg(target_os = "linux")]
#[test]
fn broken_deep_and_oversized_files_are_refused_under_a_memory_cap() {
    let folder = tempfile::tempdir().unwrap();
    let refusal = |name: &str| {
        let mut command = Command::new("sh");
        command
            .args(["-c", "ulimit -v 262144 && exec \"$0\" show \"$1\"", PROGRAM])
            .arg(folder.path().join(name));
        String::from_utf8(command.assert().code(1).get_output().stderr.clone()).unwrap()
    };
    std::fs::File::create(folder.path().join("large.csv"))
        .unwrap()
        .set_len((128 << 20) + 1)
        .unwrap();
    assert!(refusal("large.csv").contains("128 MiB"));
    let deep = |open: &str| open.repeat(200_000);
    let files = [
        ("cut.toml", "source = [\n{ symbol = \"a\", wei".to_owned()),
        ("cut.json", "{\"a\": 1, \"b".to_owned()),
        ("lists.toml", format!("source = {}", deep("["))),
        (
            "tables.toml",
            format!("source = []\ntitle = {}", deep("{a=")),
        ),
        ("keys.toml", format!("source = []\n{}a = 1", deep("a."))),
        ("deep.json", deep("{\"a\":")),
        ("wide.csv", deep(",,,,,,,,,,,,,,,,,,,,")),
    ];
    for (name, content) in files {
        std::fs::write(folder.path().join(name), content).unwrap();
        let message = refusal(name);
        assert!(
            message.starts_with("error: ") && message.contains(name) && message.len() < 600,
            "{message}"
        );
    }
}
