//! Tokens are read as books print them, and a bad one is named with its mend.

use super::helpers::using;
use crate::coding_core::base::{Progress, Result};
use crate::coding_core::{Analysis, Lettering, Method, Options, Source};

fn decoded(options: &Options, symbols: &str, tokens: &str) -> Result<String> {
    let source = Source::from_counts(symbols.chars().map(|symbol| (symbol, 1)))?;
    let analysis = Analysis::new(&source, options)?;
    let typed = analysis.read_tokens(tokens)?;
    let coded =
        analysis.decode_strictly(&typed.digits, Some(typed.length), &Progress::default())?;
    Ok(source.alphabet.write(coded.symbols))
}

#[test]
fn each_notation_is_read() {
    let cases = [
        (Method::Lz77, "ab", "(0,0,a) (1,2,b)", "aaab"),
        (Method::Lz77, "ab", "⟨0, 0, C(a)⟩, ⟨1, 2, C(b)⟩", "aaab"),
        (Method::Lz77, "ab", "[(0, 0, 'a'), (1, 2, 'b')]", "aaab"),
        (Method::Lz77, "ab", "0,0,a 1,2,b", "aaab"),
        (Method::Lz77, "a ,)", "(0,0, )(0,0,,)(0,0,))(0,0,␣)", " ,) "),
        (Method::Lzss, "ab", "a b (2,4)", "ababab"),
        (Method::Lzss, "ab", "a, b, (2,4)", "ababab"),
        (Method::Lzss, "ab", "ab(2,2)a", "ababa"),
        (Method::Lzss, "ab", "(0,a), (0,b), (1,2,4)", "ababab"),
        (Method::Lzss, "01", "0, 1, (2,2)", "0101"),
        (Method::Lzss, "a(,", "a ( , (3,3)", "a(,a(,"),
        (Method::Lz78, "ab", "<0,a><1,b><2>", "aabab"),
        (Method::Lz78, "ab", "(0,a) (1,b) (2,)", "aabab"),
        (Method::Lz78, "ab", "(0,a) (1, EOF)", "aa"),
        (Method::Lz78, "01", "(,1)(,0)(1,1)", "1011"),
        (Method::Lzw, "ab", "[0, 1, 2, 4]", "abababa"),
        (Method::Mtf, "abc", "2;0;1\n", "cca"),
        (Method::Bwt, "abn", "nnbaaa 3", "banana"),
        (Method::Bwt, "abn", "('nnbaaa', 3)", "banana"),
        (Method::Bwt, "ab", "bbaa 1", "abab"),
    ];
    for (method, symbols, tokens, message) in cases {
        assert_eq!(
            decoded(&using(method), symbols, tokens).as_deref(),
            Ok(message),
            "{tokens}"
        );
    }
}

#[test]
fn a_bad_token_is_named_with_its_mend() {
    let wide = using(Method::Lz77).with_max_match(1 << 20);
    let letters = using(Method::Mtf).with_alphabet(Lettering::Letters);
    let cases = [
        (
            using(Method::Lz77),
            "(0,0,a) (5,2,b)",
            "token 2, \"(5,2,b)\": offset 5 points before the start",
        ),
        (using(Method::Lz77), "(0,0,a) (1,8,b)", "raise max_match"),
        (
            using(Method::Lz77),
            "(0,0,a) (0,1,b)",
            "offset 0 points at nothing",
        ),
        (
            using(Method::Lz77),
            "(0,a)",
            "write (offset, length, symbol)",
        ),
        (using(Method::Lz77), "(0,0,z)", "\"z\" is not a symbol"),
        (wide, "(0,0,a) (1,1000000,b)", "past the limit of 100,000"),
        (using(Method::Lzss), "a (1,1)", "lower min_match"),
        (using(Method::Lz78), "(0,a) (2,b)", "run from 0 to 1"),
        (using(Method::Lz78), "(0,a) (1) (0,b)", "only the last"),
        (
            using(Method::Lzw),
            "0 1 9",
            "token 3, \"9\": index 9 is not defined yet",
        ),
        (using(Method::Lzw), "0 x", "\"x\" is no number"),
        (using(Method::Mtf), "2", "no place 2"),
        (
            letters,
            "25",
            "\"z\" is in the alphabet, but not in the source",
        ),
        (using(Method::Bwt), "ab 0", "no message gives it"),
        (using(Method::Bwt), "ba 2", "no row 2"),
        (using(Method::Bwt), "ba", "lack the row"),
        (using(Method::Rans), "1", "no tokens"),
    ];
    for (options, tokens, words) in cases {
        let refusal = decoded(&options, "ab", tokens).unwrap_err().to_string();
        assert!(refusal.contains(words), "{tokens}: {refusal}");
    }
}

#[test]
fn what_reads_two_ways_or_stops_short_is_refused() {
    let refusal = decoded(&using(Method::Lzss), "ab,", "a, b, (2,2)").unwrap_err();
    assert!(refusal.to_string().contains("a symbol or a separator"));
    let source = Source::from_counts([('a', 1), ('b', 1)]).unwrap();
    let sequitur = Analysis::new(&source, &using(Method::Sequitur)).unwrap();
    let digits = sequitur.encode("abab").unwrap();
    assert!(sequitur.decode(&digits[..digits.len() - 2], None).is_err());
}

#[test]
fn bits_that_end_inside_a_token_are_refused_at_that_token() {
    let source = Source::from_counts([('a', 1), ('b', 1)]).unwrap();
    let analysis = Analysis::new(&source, &using(Method::Lzw)).unwrap();
    let refusal = analysis.decode("0011", None).unwrap_err().to_string();
    assert!(
        refusal.starts_with("token 3, from bit 4: the bits end inside it"),
        "{refusal}"
    );
}
