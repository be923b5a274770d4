//! A user's symbols stay text in every export.

use super::*;

const AWKWARD: &str = r#"source = [
  { symbol = "%", weight = 9 }, { symbol = "\\end", weight = 8 }, { symbol = "<b>&", weight = 7 },
  { symbol = "|", weight = 6 }, { symbol = "\"", weight = 5 }, { symbol = " ", weight = 4 },
  { symbol = "\u001b[2J", weight = 3 }, { symbol = "=1+1", weight = "1/3" },
]"#;

#[test]
fn awkward_symbols_are_escaped_in_each_format() {
    for format in ["text", "csv", "markdown", "latex", "tikz", "dot", "svg"] {
        let text = printed(&["show", "-", "--format", format], AWKWARD);
        assert!(!text.contains('\u{1b}'), "{format}");
        insta::assert_snapshot!(format, text);
    }
}

#[test]
fn every_family_has_every_export() {
    for preset in [
        "morse",
        "expected-depth",
        "markov-context",
        "tunstall-tail",
        "golomb-five",
        "arithmetic-badcab",
        "coin-thirds",
        "certain",
    ] {
        for (format, mark) in [
            ("svg", "</svg>"),
            ("tikz", "\\end{tikzpicture}"),
            ("dot", "digraph"),
            ("latex", "\\hline"),
            ("markdown", "|"),
            ("csv", "weight"),
        ] {
            assert!(
                printed(&["show", preset, "--format", format], "").contains(mark),
                "{preset} as {format}"
            );
        }
    }
}

#[test]
fn a_tree_that_is_too_large_says_where_it_is_cut() {
    for format in ["text", "svg", "tikz", "dot"] {
        assert!(
            printed(&["show", "digits-by-three", "--format", format], "").contains("cut at depth"),
            "{format}"
        );
    }
}

#[test]
fn the_ending_of_the_output_names_its_format_and_the_input_is_safe() {
    let folder = tempfile::tempdir().unwrap();
    let [table, picture] =
        ["t.csv", "t.svg"].map(|name| folder.path().join(name).display().to_string());
    std::fs::write(&table, "a,1\nb,2\n").unwrap();
    printed(&["show", &table, "-o", &picture], "");
    assert!(
        std::fs::read_to_string(&picture)
            .unwrap()
            .starts_with("<svg")
    );
    assert_refused(
        &["show", &table, "-o", &format!("{picture}.png")],
        "",
        &["no .png", ".svg"],
    );
    assert_refused(&["steps", &table, "-o", &picture], "", &["writes no svg"]);
    assert_refused(&["show", &table, "-o", &table], "", &["never written over"]);
}

#[test]
fn dot_labels_are_clipped() {
    let long = "x".repeat(20_000);
    let marks = "\u{301}".repeat(20_000);
    let design = format!(
        "format = 1\ntitle = '{long}'\nsource = [{{ symbol = '{long}', next = [1, 1] }}, \
         {{ symbol = 'a{marks}', next = [1, 2] }}]"
    );
    let dot = super::printed(&["show", "-", "--format", "dot"], design);
    assert!(dot.contains("x…"));
    assert!(dot.lines().all(|line| line.len() < 2000));
}

#[test]
fn addresses_are_no_links_in_markdown() {
    let design = "format = 1\nsource = [{ symbol = 'http://a.org', weight = 1 }, \
                  { symbol = 'WWW.a.org', weight = 1 }, { symbol = 'me@a.org', weight = 1 }]";
    for command in ["show", "steps"] {
        let text = super::printed(&[command, "-", "--format", "markdown"], design);
        for guarded in [r"http\://a.org", r"WWW\.a.org", r"me<!-- -->\@a.org"] {
            assert!(text.contains(guarded), "{guarded} in {text}");
        }
    }
}
