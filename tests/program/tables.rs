//! Tables as people really have them.

use super::*;

fn read(table: impl Into<Vec<u8>>, flags: &[&str]) -> String {
    let rows = distribution(&json(&[&["show", "-"], flags].concat(), table));
    rows.iter()
        .map(|(symbol, p)| format!("{symbol} {p}"))
        .collect::<Vec<_>>()
        .join(", ")
}

#[test]
fn every_layout_reads_as_the_same_source() {
    let tables = [
        "symbol,weight\nX,5\nx,3\nü,2\n",
        "\u{feff}COUNT,Letter\r\n5,X\r\n3,x\r\n\r\n2,ü\r\n",
        "X\t0.5\rx\t0.3\rü\t0.2",
        "Zeichen;Anteil\nX;0,5\nx;0,3\nü;0,2\n",
        "symbol,count\nX,\"1,250,000\"\nx,\"750,000\"\nü,\"500,000\"\n",
        "| Symbol | Share |\n|:--|--:|\n| X | 50 % |\n| x | 30% |\n| ü | 20% |\n",
        "X: 1/2\nx: 0.3\nü: .2\n",
        "      5 X\n      3 x\n      2 ü\n",
        "{\"X\": 0.5, \"x\": \"3/10\", \"ü\": 2e-1}",
        "// week 3\n{\"X\": 5, \"x\": 3, \"ü\": 2}",
        "```csv\nX,５\nx,３\nü,２\n```\n",
        "symbol,X,x,ü\np,0.5,0.3,0.2\n",
        "Letters of week 3\n\n,letter,frequency,remark\n\
         0,X,5,common\n1,x,3,\n2,ü,2,rare\n,Total,10,\n",
    ];
    let utf16: Vec<u8> = format!("\u{feff}{}", tables[2])
        .encode_utf16()
        .flat_map(u16::to_be_bytes)
        .collect();
    let latin: Vec<u8> = tables[3].chars().map(|letter| letter as u8).collect();
    for table in tables.map(Vec::from).into_iter().chain([utf16, latin]) {
        assert_eq!(
            read(table.clone(), &[]),
            "X 1/2, x 3/10, ü 1/5",
            "{}",
            String::from_utf8_lossy(&table)
        );
    }
    assert_eq!(read("3\n1\n", &[]), "s1 3/4, s2 1/4");
}

#[test]
fn a_dropped_total_is_noted() {
    let shown = json(&["show", "-"], "a,1\nb,2\nTotal,3\n");
    let warning = shown["warnings"][0].as_str().unwrap();
    assert!(warning.to_lowercase().contains("total"));
}

#[test]
fn what_reads_two_ways_is_refused_with_the_flag_that_settles_it() {
    let grouped = "a\t1,234\nb\t2\n";
    assert_refused(&["show", "-"], grouped, &["1,234", "--decimal"]);
    let with_decimal = |sign| read(grouped, &["--decimal", sign]);
    assert_eq!(with_decimal("point"), "a 617/618, b 1/618");
    assert_eq!(with_decimal("comma"), "a 617/1617, b 1000/1617");
    let two_columns = "a,7,1\nb,1,3\nc,2,4\n";
    assert_refused(&["show", "-"], two_columns, &["--weight-column"]);
    assert_eq!(
        read(two_columns, &["--weight-column", "3"]),
        "a 1/8, b 3/8, c 1/2"
    );
}

#[test]
fn codewords_in_a_table_are_judged() {
    let table = "symbol,p,codeword\na,0.5,0\nb,0.5,01\n";
    let shown = json(&["show", "-", "--method", "custom"], table);
    assert_eq!(shown["details"]["class"], "uniquely-decodable");
}

#[test]
fn a_code_table_is_judged_and_not_taken_for_weights() {
    let table = "a: 100\nd: 011\ni: 000\n";
    let shown = json(&["show", "-"], table);
    assert_eq!(shown["method"], "custom");
    assert_eq!(shown["rows"][1]["codeword"], "011");
    assert_eq!(
        read(table, &["--as", "weights"]),
        "a 100/111, d 11/111, i 0"
    );
}

#[test]
fn check_takes_a_table_a_set_or_names_in_any_order() {
    let words = |args: &[&str], input: &str| {
        let shown = json(&[&["check"], args].concat(), input);
        each(&shown["rows"], |row| row["codeword"].clone())
    };
    let expected = Value::from(["0", "10", "11"].as_slice());
    assert_eq!(words(&["-"], "a,0\nb,10\nc,11\n"), expected);
    assert_eq!(words(&["{0, 10, 11}"], ""), expected);
    assert_eq!(
        words(&["c:11", "a:0", "b:10", "--source", "a=2 b=1 c=1"], ""),
        expected
    );
    assert_eq!(words(&["--lengths", "(1, 2, 2)"], ""), expected);
    assert_eq!(words(&["a=", "b=1"], ""), Value::from(["", "1"].as_slice()));
    assert_refused(
        &["check", "a=0", "z=1", "--source", "a=1 b=1"],
        "",
        &["\"b\""],
    );
}

#[test]
fn a_stream_is_counted_by_bytes_characters_or_words() {
    let counted = |unit| {
        distribution(&json(
            &["show", "--count", "-", "--by", unit],
            "e\u{301}a e\u{301}a b",
        ))
    };
    assert_eq!([counted("bytes").len(), counted("chars").len()], [6, 4]);
    assert_eq!(
        counted("words"),
        [
            ("e\u{301}a".to_owned(), "2/3".to_owned()),
            ("b".to_owned(), "1/3".to_owned())
        ]
    );
    assert_eq!(
        json(&["show", "--count", "-", "--context"], "abab")["metrics"]["entropy"]["exact"],
        "0"
    );
}

#[test]
fn an_arrow_in_latex_is_no_bracket() {
    let table =
        "\\begin{tabular}{cc}\n$\\leftarrow$ & 3 \\\\\n$\\rightarrow$ & 1 \\\\\n\\end{tabular}";
    assert_eq!(read(table, &[]), "← 3/4, → 1/4");
}

#[test]
fn a_list_of_transitions_may_be_called_a_matrix() {
    let table = "from,to,p\na,a,0.9\na,b,0.1\nb,a,0.4\nb,b,0.6\n";
    assert_eq!(
        json(&["show", "-", "--as", "matrix"], table),
        json(&["show", "-"], table)
    );
}
