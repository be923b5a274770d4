//! Every notation reads back as what was written, and no text makes the reader panic.

use proptest::collection::vec;
use proptest::prelude::*;

use super::guarding::guard;
use super::hints::{Hints, ReadAs};
use super::stages::{read, read_typed};
use crate::coding_core::tests::seeded;
use crate::design::reading::Reading;

/// Such as `[a|0.4][b|#01][c|>1 0]`: weights, codewords and Markov rows.
pub(super) fn spelt(reading: &Reading) -> String {
    let mut text = String::new();
    for row in &reading.design.rows {
        let typed = row.typed();
        let codeword = typed
            .codeword
            .map(|word| format!("#{word}"))
            .unwrap_or_default();
        let next = typed
            .next
            .map(|next| format!(">{}", next.join(" ")))
            .unwrap_or_default();
        text += &format!(
            "[{}|{}{codeword}{next}]",
            typed.symbol,
            typed.weight.unwrap_or_default()
        );
    }
    text
}

fn typed(text: &str) -> Reading {
    read_typed(text, "typed", &Hints::default()).unwrap()
}

/// The same from a file and typed.
#[track_caller]
fn assert_reads(text: &str, expected: &str) {
    assert_eq!(
        spelt(&read(text, "file", &Hints::default()).unwrap()),
        expected,
        "{text}"
    );
    assert_eq!(spelt(&typed(text)), expected, "typed: {text}");
}

#[track_caller]
fn assert_noted(text: &str, words: &str) {
    let notes = read(text, "file", &Hints::default())
        .unwrap()
        .notes
        .join("\n");
    assert!(notes.contains(words), "{text}: {notes}");
}

/// What opens a text, how a pair is written, what stands between two, and what closes it.
const NOTATIONS: [[&str; 4]; 14] = [
    ["", "N=V", " ", ""],
    ["", "N = V", ", ", ""],
    ["", "N: V", "\n", "\n"],
    ["", "N → V", "\r\n", ""],
    ["", "N,V", "\n", ""],
    ["", "\"N\";\"V\"", "\r\n", "\r\n"],
    ["", "N\tV", "\r", ""],
    ["", "| N | V |", "\n", ""],
    ["{", "\"N\": \"V\"", ",\n", "}"],
    ["Counter({", "'N': V", ", ", "})"],
    ["pairs = [", "('N', 'V')", ", ", "]"],
    ["p <- c(", "N = V", ", ", ")"],
    ["", "$P(N) = V$", ", ", "."],
    [
        "\\begin{tabular}{l|r}\n",
        "N & $V$",
        " \\\\ \\hline\n",
        "\n\\end{tabular}",
    ],
];

fn assert_every_notation_reads(values: &[String], mark: &str) {
    let names = ["oak", "elm", "ash", "yew", "fir", "box"];
    let pairs = || names.iter().zip(values);
    let expected: String = pairs()
        .map(|(name, value)| format!("[{name}|{mark}{value}]"))
        .collect();
    for [open, pair, gap, close] in NOTATIONS {
        let written: Vec<String> = pairs()
            .map(|(name, value)| pair.replace('N', name).replace('V', value))
            .collect();
        assert_reads(&format!("{open}{}{close}", written.join(gap)), &expected);
    }
}

#[test]
fn the_edges_of_a_symmetric_matrix_are_no_labels() {
    assert_reads(
        "0.2,0.3,0.5\n0.3,0.6,0.1\n0.5,0.1,0.4\n",
        "[s1|>0.2 0.3 0.5][s2|>0.3 0.6 0.1][s3|>0.5 0.1 0.4]",
    );
}

#[test]
fn bits_beside_their_probabilities_are_no_matrix() {
    let refusal = read("1,0.3\n0,0.7\n", "file", &Hints::default()).unwrap_err();
    assert!(refusal.error.to_string().contains("ambiguous"));
    assert_reads("x,p\n1,0.3\n0,0.7\n", "[1|0.3][0|0.7]");
}

#[test]
fn the_labels_of_a_matrix_match_in_any_case() {
    assert_reads(
        "FROM,RAIN,SUN\nsun,0.2,0.8\nrain,0.6,0.4\n",
        "[sun|>0.8 0.2][rain|>0.4 0.6]",
    );
    assert_reads(",A,a\na,0.2,0.8\nA,0.6,0.4\n", "[a|>0.8 0.2][A|>0.4 0.6]");
}

prop_compose! {
    /// Three rows of hundredths, each summing to 1.
    fn transitions()(cuts in vec((10..40u32, 10..40u32), 3)) -> Vec<[String; 3]> {
        let row = |&(a, b): &(u32, u32)| [a, b, 100 - a - b].map(|share| format!("0.{share}"));
        cuts.iter().map(row).collect()
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn weights_read_back(weights in vec("[2-9][0-9]{0,3}|0\\.[0-9][1-9]|[1-9]/[1-9][0-9]", 2..=6)) {
        assert_every_notation_reads(&weights, "");
    }

    #[test]
    fn a_code_reads_back(first in "0[01]{1,4}", others in vec("[01]{1,5}", 1..=5)) {
        assert_every_notation_reads(&[vec![first], others].concat(), "#");
    }

    #[test]
    fn a_matrix_reads_back(rows in transitions()) {
        let expected = |names: [&str; 3]| -> String {
            names.iter().zip(&rows).map(|(name, row)| format!("[{name}|>{}]", row.join(" "))).collect()
        };
        for [open, gap, row_end, close] in [
            ["", ",", "\n", ""],
            ["", "  ", "\r\n", "\r\n"],
            ["P = [", " ", "; ", "];"],
            ["", " ", "; ", ""],
            ["np.array([[", ", ", "],\n [", "]])"],
            ["\\begin{pmatrix}", " & ", " \\\\\n", "\\end{pmatrix}"],
        ] {
            let lines: Vec<String> = rows.iter().map(|row| row.join(gap)).collect();
            let text = format!("{open}{}{close}", lines.join(row_end));
            assert_reads(&text, &expected(["s1", "s2", "s3"]));
        }
        // The columns stand in another order than the rows.
        let mut labelled = "from,z,u,v\n".to_owned();
        for (name, [u, v, z]) in ["u", "v", "z"].iter().zip(&rows) {
            labelled += &format!("{name},{z},{u},{v}\n");
        }
        assert_reads(&labelled, &expected(["u", "v", "z"]));
    }
}

const PIECES: &str = "(0|1|01|0\\.5|1,2|a|é|p|Total|symbol|context|code|[-,;:=\t|\"' .$&%#]|\n|\n|\r|\
                      [\\[\\](){}]|→|\\\\frac\\{|\\\\\\\\|\\\\begin\\{tabular\\}\\{c\\}|c\\(){0,24}";

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn any_text_is_read_or_refused(text in PIECES, way in 0..6usize, keeps_rows: bool) {
        let ways = [ReadAs::Weights, ReadAs::Code, ReadAs::Lengths, ReadAs::Matrix];
        let hints = Hints { read_as: ways.get(way).copied(), keeps_rows, ..Hints::default() };
        for outcome in [read(&text, "a", &hints), read_typed(&text, "a", &hints)] {
            match outcome {
                Ok(reading) => _ = reading.design.analyze(),
                Err(refusal) => prop_assert!(refusal.error.to_string().starts_with('a')),
            }
        }
    }
}

#[test]
fn a_list_reads_however_it_is_punctuated() {
    for text in [
        "a=0.4 b=60%",
        "a = 0.4, b = 60 %",
        "a: 0.4; b: 60%",
        "a=0.4,b=60%",
        "a 0.4 b 60%",
        "a =0.4 and b= 60%.",
        "{'a': 0.4, 'b': 60%}",
    ] {
        assert_reads(text, "[a|0.4][b|60%]");
    }
    for text in [
        "1/3 .5",
        "1/3, .5",
        "1/3,.5",
        "(1 / 3, .5)",
        "p = [1/3 .5];",
        "\\frac{1}{3} and .5.",
    ] {
        assert_reads(text, "[s1|1/3][s2|.5]");
    }
    assert_reads("==1 ,=2 ␣=3 0=4 :=5", "[=|1][,|2][ |3][0|4][:|5]");
    assert_reads("$a=2 $b=3", "[$a|2][$b|3]");
    assert_reads("the 7 and 5", "[the|7][and|5]");
    assert_reads("a=2 b=3\nc=4", "[a|2][b|3][c|4]");
}

#[test]
fn typed_decimal_commas_are_not_taken_as_separators() {
    let error = typed("0,5 0,5").design.analyze().unwrap_err();
    assert!(error.to_string().contains("\"0,5\" of \"s1\" has a comma"));
}

#[test]
fn a_quoted_cell_is_data_as_it_stands() {
    assert_reads(
        "\" a\",2\n\"\"\"b\"\"\",3\n\"\r\",4\n\"c;d\",5",
        "[ a|2][\"b\"|3][\r|4][c;d|5]",
    );
    assert_reads("{' ': 2, ',': 3, '\\n': 4}", "[ |2][,|3][\n|4]");
    assert_reads("a,2\n\",3\nb,4\n", "[a|2][\"|3][b|4]");
    assert_reads("2,a\n3,\"\n4,b\n", "[a|2][\"|3][b|4]");
    assert_reads("\"a\": \"0,5\"\n\"b\": \"0,5\"\n", "[a|0.5][b|0.5]");
    assert_reads("\"Go\t2\non\"\t3\n", "[\"Go|2][on\"|3]");
    let unclosed = read("a,2,\"why\nb,3,so\n", "file", &Hints::default()).unwrap_err();
    assert!(unclosed.error.to_string().contains("line 1: a quote"));
}

#[test]
fn what_data_tools_print_is_read() {
    for text in [
        ",0\na,9\nb,6\n",
        "a    9\nb    6\nName: n, dtype: int64",
        "\"name\" \"n\"\n\"1\" \"a\" 9\n\"2\" \"b\" 6",
        "2\na 9\nb 6",
    ] {
        assert_reads(text, "[a|9][b|6]");
    }
    assert_reads("\"\",\"x\"\n\"1\",0.9\n\"2\",0.1\n", "[1|0.9][2|0.1]");
}

#[test]
fn a_matrix_by_columns_is_turned_and_says_so() {
    let text = ",u,v\nu,0.9,0.4\nv,0.1,0.6\n";
    assert_reads(text, "[u|>0.9 0.1][v|>0.4 0.6]");
    assert_noted(text, "columns");
}

#[test]
fn a_labelled_matrix_is_found_among_totals_and_other_columns() {
    for (text, told) in [
        (
            ",u,v,Total\nu,0.9,0.1,1\nv,1,0,1\nTotal,1.9,0.1,2\n",
            "line 4",
        ),
        (",u,v,pi\nu,0.9,0.1,0.8\nv,1,0,0.2\n", "\"pi\" is no state"),
        (
            "#,from,to v,to u\n1,u,0.1,0.9\n2,v,0,1\n",
            "\"#\" is no state",
        ),
        ("u,v,state\n0.9,0.1,u\n1,,v\n", "read as 0"),
        ("u v\nu 0.9 0.1\nv 1 -\n", "read as 0"),
    ] {
        assert_reads(text, "[u|>0.9 0.1][v|>1 0]");
        assert_noted(text, told);
    }
    assert_reads("s,n,p\nn,2,0.2\no,3,0.3\np,5,0.5\n", "[n|2][o|3][p|5]");
}

#[test]
fn a_matrix_with_a_slip_is_refused_for_that_slip() {
    for (text, cause) in [
        (
            ",p,q\np,0.9,O.1\nq,0.4,0.6\n",
            "line 2: the cell of this matrix in the row \"p\"",
        ),
        (",u,v\nu,0.9,0.1\nv,,0.6\n", "the column \"u\" is empty"),
        (
            ",u,v,z\nu,.8,.1,.1\nv,.2,.6,.2\ny,.3,.3,.4\n",
            "\"y\" has no column",
        ),
        (
            ",u,v,z\nu,.8,.1,.1\nv,.2,.6,.2\n",
            "\"z\" of this matrix has no row",
        ),
        (",A,B\nu,0.9,0.1\nv,0.4,0.6\n", "does not repeat the names"),
        (
            ".8 .1 .1\n.2 .6 .2\n.3 .3 .3\n",
            "line 3: this looks like a transition matrix",
        ),
        (".8,.1,.1\n.2,.6,.2\n.3,x,.4\n", "\"x\" is no number"),
        (
            ".8 .1 .1\n.2 .6 .2\n",
            "it has 2 rows, and this one has 3 numbers",
        ),
    ] {
        let refusal = read(text, "file", &Hints::default()).unwrap_err().error;
        assert!(refusal.to_string().contains(cause), "{text}: {refusal}");
    }
}

#[test]
fn units_a_codes_total_and_prose_are_dropped_by_name() {
    for (text, rows, told) in [
        ("letter,share\n,(%)\na,60\nb,40\n", "[a|60][b|40]", "units"),
        (
            "a,0\nb,01\nc,011\nTotal,6\n",
            "[a|#0][b|#01][c|#011]",
            "line 4",
        ),
        (
            "symbol,codeword\na,0\nb,10\nSum,\n",
            "[a|#0][b|#10]",
            "line 4",
        ),
        (
            "One.\nTwo.\n\n|x|p|\n|--|--|\n|a|.6|\n|b|.4|\n\nEnd.\nBye.\n",
            "[a|.6][b|.4]",
            "line 9",
        ),
    ] {
        assert_reads(text, rows);
        assert_noted(text, told);
    }
}

#[test]
fn a_source_is_found_in_a_question_or_a_program() {
    for text in [
        "A source has P(a) = 0.5 and P(b) = P(c) = 0.25. Use blocks of n = 3.",
        "P(a) = 0.5, P(b) = P(c) = 0.25",
        "3. A source emits a, b and c with probabilities 0.5, 0.25 and 0.25. (10 marks)",
        "names = ['a', 'b', 'c']\nprobs = [0.5, 0.25, 0.25]  # Q2\nprint(probs)\n",
        "p <- c(0.5, 0.25, 0.25)\nnames(p) <- c(\"a\", \"b\", \"c\")\n",
    ] {
        assert_reads(text, "[a|0.5][b|0.25][c|0.25]");
    }
    assert_reads(
        "Is the code C = {0, 01} uniquely decodable?",
        "[s1|#0][s2|#01]",
    );
    assert_reads("p = [8 4 4]/16;", "[s1|8][s2|4][s3|4]");
    for text in [
        "P <- matrix(c(0.9, 0.3, 0.1, 0.7), nrow = 2)",
        "P(s1|s1)=0.9, P(s2|s1)=0.1, P(s1|s2)=0.3, P(s2|s2)=0.7",
        "from,to,p\ns1,s1,0.9\ns1,s2,0.1\ns2,s1,0.3\ns2,s2,0.7\n",
    ] {
        assert_reads(text, "[s1|>0.9 0.1][s2|>0.3 0.7]");
    }
    assert_reads("  0 1\n0 0.9 0.1\n1 0.3 0.7\n", "[0|>0.9 0.1][1|>0.3 0.7]");
    for (text, cause) in [
        ("p = [1/2, 1/4] + [1/16]*4", "does not spell out"),
        ("Use blocks of length n = 3", "a sentence"),
        ("symbol,weight,probability,context\na,1,1,\n", "no table"),
        ("digraph code {\n a -> b\n}", "a picture"),
    ] {
        let refusal = read(text, "file", &Hints::default()).unwrap_err().error;
        assert!(refusal.to_string().contains(cause), "{text}: {refusal}");
    }
}

#[test]
fn what_is_worked_out_beside_a_table_is_not_taken_for_it() {
    for (text, rows, told) in [
        ("x,p\nA,0.5\nB,0.5\nH,1\nL,1\n", "[A|0.5][B|0.5]", "line 5"),
        (
            "oak,4\nelm,3\nTotal,7\nEntropy,0.98\n",
            "[oak|4][elm|3]",
            "line 4",
        ),
        (
            "the,9\nand,5\naverage,2\n",
            "[the|9][and|5][average|2]",
            "line 3",
        ),
        ("x,n,x,n\na,2,c,4\nb,3\n", "[a|2][b|3][c|4]", "side by side"),
        (
            "x,Code I,Code II\na,0,1\nb,01,00\n",
            "[a|#0][b|#01]",
            "--codeword-column",
        ),
        (
            "x,codeword,length\na,1,2\nb,10,2\n",
            "[a|#1][b|#10]",
            "zeros lost",
        ),
        (
            "to\\from,u,v,z\nu,.5,.5,0\nv,0,.5,.5\nz,.5,0,.5\n",
            "[u|>.5 0 .5][v|>.5 .5 0][z|>0 .5 .5]",
            "corner",
        ),
    ] {
        assert_reads(text, rows);
        assert_noted(text, told);
    }
    assert_reads(
        "x,0,1,2\nP(X=x),.1,.2,.7\nF(x),.1,.3,1\n",
        "[0|.1][1|.2][2|.7]",
    );
    assert_reads("Face,1,2,3\nRolls,12,9,11\n", "[1|12][2|9][3|11]");
    assert_reads(
        "a .5 0\nb .25 10\nc .25 11\n",
        "[a|.5#0][b|.25#10][c|.25#11]",
    );
    let years = read(
        "Grade,2023,2024\nA,10,12\nB,20,5\n",
        "file",
        &Hints::default(),
    );
    assert!(years.unwrap_err().error.to_string().contains("\"2024\""));
}

#[test]
fn two_columns_of_numbers_are_not_guessed_at() {
    for text in ["0: 0.5\n1: 0.5\n", "0.5\t00\n0.3\t01\n0.2\t10\n"] {
        let refusal = read(text, "file", &Hints::default()).unwrap_err();
        assert!(
            refusal.error.to_string().contains("--weight-column"),
            "{text}"
        );
    }
    assert_reads("x: p\n0: 0.5\n1: 0.5\n", "[0|0.5][1|0.5]");
}

#[test]
fn every_dropped_row_is_named_and_can_be_kept() {
    assert_noted("Week 3\nDraft\na,2\nb,3\n", "line 2, \"Draft\"");
    assert_noted("Total words: 90\na: 0.9\nb: 0.1\n", "line 1");
    let text = "sum,5\na,2\nb,3\n";
    assert_reads(text, "[a|2][b|3]");
    let keeping = Hints {
        keeps_rows: true,
        ..Hints::default()
    };
    assert_eq!(
        spelt(&read(text, "file", &keeping).unwrap()),
        "[sum|5][a|2][b|3]"
    );
    assert_reads("Δ,2\nΠ,3\nΣ,5\n", "[Δ|2][Π|3][Σ|5]");
}

#[test]
fn a_doubt_is_a_warning_or_a_question_and_plain_counts_raise_none() {
    let text = "a: 0\nb: 10\nc: 11\n";
    assert_noted(text, "--as code");
    assert_noted("a: 100\nb: 11\nc: 10\nd: 1\n", "--as code");
    assert_noted("a\t2.500\nb\t700\n", "--decimal");
    let asking = Hints {
        asks: true,
        ..Hints::default()
    };
    let choices = read(text, "file", &asking).unwrap_err().choices;
    let readings: Vec<String> = choices
        .iter()
        .map(|(_, hints)| spelt(&read(text, "file", hints).unwrap()))
        .collect();
    assert_eq!(readings, ["[a|0][b|10][c|11]", "[a|#0][b|#10][c|#11]"]);
    for plain in ["a: 100\nb: 10\nc: 1\n", "a=1 b=0", "3\n1\n1\n1\n"] {
        assert!(typed(plain).notes.is_empty(), "{plain}");
    }
}

#[test]
fn a_symbol_that_a_spreadsheet_would_convert_is_guarded() {
    for symbol in ["000", "1e3", "1/2", "3.10", "TRUE", "12345678901234567"] {
        assert_eq!(guard(symbol), format!("'{symbol}"));
    }
    for symbol in ["0", "42", "e", ".", "1st"] {
        assert_eq!(guard(symbol), symbol);
    }
}
