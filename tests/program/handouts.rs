//! Solutions, charts and figures as a lecturer takes them away.

use std::path::Path;

use super::*;

const HOSTILE: &str = "\"<script>\",3\n\"\\input{x}$\",2\n\"a_b^%\",1\n";

#[test]
fn a_chart_gives_its_numbers_under_a_heading_row() {
    let csv = printed(
        &["chart", "blocks", "--source", "0.9 0.1", "--format", "csv"],
        "",
    );
    let rows: Vec<&str> = csv.lines().collect();
    assert_eq!(rows[0], "block,rate,entropy,H + 1/n");
    assert!(
        rows[1].starts_with("1,1,0.46899") && rows[2].starts_with("2,0.645,"),
        "{csv}"
    );
}

#[test]
fn every_chart_is_listed_and_written_in_every_format() {
    let charts = json(&["chart"], "")["charts"].clone();
    assert_eq!(charts.as_array().unwrap().len(), 7);
    for chart in charts.as_array().unwrap() {
        let name = chart["name"].as_str().unwrap();
        let args = ["chart", name, "--source", "9 3 2 1 1 1 1 1 1"];
        assert!(
            json(&args, "")["points"].as_array().unwrap().len() > 2,
            "{name}"
        );
    }
    for (format, mark) in [("text", "┤"), ("svg", "<polyline"), ("tikz", r"\draw[lit]")] {
        assert!(
            printed(
                &["chart", "lengths", "huffman-five", "--format", format],
                ""
            )
            .contains(mark)
        );
    }
    assert_refused(&["chart", "bloks", "huffman-five"], "", &["blocks"]);
}

#[test]
fn a_solution_has_real_mathematics_and_keeps_symbols_as_text() {
    let written = |format| printed(&["steps", "-", "--format", format], HOSTILE);
    let page = written("html");
    assert!(page.contains("<mfrac>") && page.contains("<svg") && !page.contains("<script"));
    assert!(written("markdown").contains(r"$H = \sum p \cdot \log_2"));
    for format in ["latex", "beamer"] {
        let document = written(format);
        assert!(document.contains(r"\frac{") && document.contains("tikzpicture"));
        assert!(!document.contains(r"\input") && document.ends_with("\\end{document}\n"));
    }
}

#[test]
fn a_long_working_is_summed_up_on_slides() {
    let slides = printed(&["steps", "digits-by-three", "--format", "beamer"], "");
    assert!(slides.matches(r"\begin{frame}").count() < 80);
    assert!(slides.contains("steps are left out"));
}

#[test]
fn labels_choose_what_a_tree_says_and_a_bare_one_has_nothing_else() {
    let figure = |labels| {
        printed(
            &[
                "show",
                "huffman-five",
                "--format",
                "svg",
                "--bare",
                "--labels",
                labels,
            ],
            "",
        )
    };
    assert!(!figure("none").contains("<text") && !figure("none").contains("100%"));
    assert!(figure("symbols,codewords").contains(">a: 1<"));
    assert!(figure("weights").contains(">0.4<") && !figure("weights").contains(">a<"));
}

#[test]
fn a_caption_keeps_the_verdict() {
    for format in ["svg", "tikz"] {
        let figure = printed(&["show", "morse", "--format", format], "");
        assert!(figure.contains("class: ") && !figure.contains("efficiency"));
    }
}

#[test]
fn a_large_tikz_tree_has_named_nodes_and_no_type_below_7_points() {
    let figure = printed(&["show", "digits-by-three", "--format", "tikz"], "");
    assert!(figure.contains(r"\fontsize{7}") && figure.contains("(n01)"));
    assert!(figure.contains("folded to fit") && !figure.contains("larger than a page"));
}

#[test]
fn a_printed_table_is_sorted_keeps_the_likeliest_and_ends_with_its_figures() {
    let source = ["show", "--source", "c=1 a=2 d=8 b=4"];
    let cut = printed(
        &[
            &source[..],
            &["--format", "markdown", "--rows", "2", "--sort", "symbol"],
        ]
        .concat(),
        "",
    );
    let symbols: Vec<&str> = cut
        .lines()
        .filter_map(|line| line.strip_prefix("| ")?.split(' ').next())
        .collect();
    assert_eq!(symbols[2..], ["b", "d"]);
    let table = printed(&[&source[..], &["--format", "latex"]].concat(), "");
    let (length, entropy) = (
        table.find("mean length L").unwrap(),
        table.find("entropy H").unwrap(),
    );
    assert!(table.find("b & ").unwrap() < length && length < entropy);
    assert!(
        printed(&["show", "digits-by-three", "--format", "latex"], "")
            .contains(r"\begin{longtable}")
    );
    assert!(
        printed(&["show", "markov-context", "--format", "latex"], "").contains("after & a & b & c")
    );
}

#[test]
fn latex_sets_quotes_greek_letters_and_subscripts() {
    let table = printed(&["show", "--text", "’“”—°αΩΑ₁₉", "--format", "latex"], "");
    assert!(!table.contains("Umathchar"), "{table}");
}

#[test]
fn a_ranking_is_written_as_latex_and_csv() {
    let csv = printed(&["compare", "fano-five", "--format", "csv"], "");
    assert!(csv.starts_with("method,rate,efficiency,") && csv.contains("\nhuffman,"));
    assert!(printed(&["compare", "fano-five", "--format", "latex"], "").contains("\nhuffman & "));
}

/// What pdflatex objects to, or finds too large for its page or frame.
fn complaints(preset: &str, format: &str, folder: &Path) -> Vec<String> {
    let name = format!("{preset}-{format}");
    let file = folder.join(&name).with_extension("tex");
    std::fs::write(&file, printed(&["steps", preset, "--format", format], "")).unwrap();
    let mut pdflatex = std::process::Command::new("pdflatex");
    let ran = pdflatex
        .args(["-interaction=nonstopmode", "-halt-on-error"])
        .arg(&file)
        .current_dir(folder);
    let log = ran.output().expect("pdflatex must be installed").stdout;
    let log = String::from_utf8_lossy(&log);
    let faults = log
        .lines()
        .filter(|line| line.starts_with('!') || line.starts_with("Overfull"));
    faults.map(|line| format!("{name}: {line}")).collect()
}

#[test]
#[ignore = "needs pdflatex, with Debian's texlive-latex-recommended and texlive-pictures"]
fn every_solution_is_typeset_within_its_pages() {
    let folder = &Path::new(env!("CARGO_TARGET_TMPDIR")).join("typeset");
    std::fs::create_dir_all(folder).unwrap();
    let presets = json(&["presets"], "")["presets"].clone();
    let names: Vec<&str> = presets
        .as_array()
        .unwrap()
        .iter()
        .filter_map(|preset| preset["name"].as_str())
        .collect();
    let of_names = |names: &[&str]| {
        let of_name = |name: &&str| {
            ["latex", "beamer"]
                .map(|format| complaints(name, format, folder))
                .concat()
        };
        names.iter().flat_map(of_name).collect::<Vec<_>>()
    };
    let (first, second) = names.split_at(names.len() / 2);
    let faults = std::thread::scope(|scope| {
        let other = scope.spawn(|| of_names(second));
        [of_names(first), other.join().unwrap()].concat()
    });
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
