//! Design files, through the library.

use prefixlab::coding_core::{Method, Options, Split, Ties};
use prefixlab::design::Design;

const FROZEN: &str = include_str!("../data/format-1.toml");
const FROZEN_MARKOV: &str = include_str!("../data/format-1-markov.toml");

fn codewords(design: &Design) -> String {
    design
        .analyze()
        .unwrap()
        .rows()
        .filter_map(|row| row.codeword)
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn a_format_1_design_with_signs_and_a_size_opens_whole() {
    let design = Design::from_toml(include_str!("../data/format-1-signs.toml")).unwrap();
    assert_eq!(codewords(&design), "0 10 11");
    assert_eq!(design.options().size, Some(5));
    assert_eq!(design.options().signs.as_deref(), Some(".-"));
}

#[test]
fn a_format_1_design_with_the_keys_of_the_message_methods_opens_whole() {
    use prefixlab::coding_core::{Lettering, Method, Unary, UniversalFamily, Update};

    let design = Design::from_toml(include_str!("../data/format-1-messages.toml")).unwrap();
    let options = Options::default()
        .with_method(Method::Lzss)
        .with_family(UniversalFamily::Omega)
        .with_unary(Unary::Zeros)
        .with_alphabet(Lettering::Letters)
        .with_window(4)
        .with_max_match(4)
        .with_min_match(3)
        .with_preload("ab".to_owned())
        .with_index_bits(6)
        .with_first_index(1)
        .with_update(Update::Vitter)
        .with_precision(9)
        .with_adaptive(true);
    assert_eq!(design.options(), &options);
    assert_eq!(design.analyze().unwrap().encode("abab").unwrap(), "1011");
}

#[test]
fn a_format_1_design_opens_whole() {
    let mut design = Design::from_toml(FROZEN).unwrap();
    let mut options = Options::default();
    options.block = 2;
    options.ties = Ties::Low;
    options.split = Split::Later;
    options.canonical = true;
    options.mirror = true;
    options.max_length = Some(5);
    options.bits = Some(4);
    options.spare = true;
    options.order = Some(3);
    options.words = Some(["aa", "ab", "b"].map(String::from).into());
    assert_eq!(design.options(), &options);
    assert_eq!(design.to_toml(), FROZEN);
    let shown = super::json(&["show", "-", "--method", "arithmetic"], FROZEN);
    assert_eq!(shown["title"], "Every key");
    assert_eq!(
        shown["metrics"]["rate"]["exact"], "5/2",
        "the message is read"
    );
    let shares = [("a", "1/2"), ("b", "1/4"), (" ", "1/8"), ("é", "1/8")];
    assert_eq!(
        super::distribution(&shown),
        shares.map(|(symbol, p)| (symbol.to_owned(), p.to_owned()))
    );
    for method in [Method::Custom, Method::Lengths] {
        design.options_mut().method = method;
        assert_eq!(codewords(&design), "0 10 110 111");
    }
}

#[test]
fn a_format_1_markov_design_opens_whole() {
    assert_eq!(
        Design::from_toml(FROZEN_MARKOV).unwrap().to_toml(),
        FROZEN_MARKOV
    );
    assert_eq!(
        super::json(&["show", "-"], FROZEN_MARKOV)["details"]["stationary"][0]["exact"],
        "5/6"
    );
}

#[test]
fn a_changed_option_leaves_the_rest_of_the_file_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.toml");
    let mut design = Design::from_toml(FROZEN).unwrap();
    design.options_mut().block = 3;
    design.save(&path).unwrap();
    let saved = Design::load(&path).unwrap().to_toml();
    assert_eq!(saved, FROZEN.replace("block = 2", "block = 3"));
}

#[test]
fn a_design_reads_the_same_however_an_editor_saved_it() {
    let utf16: Vec<u8> = format!("\u{feff}{FROZEN}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let latin: Vec<u8> = FROZEN.chars().map(|letter| letter as u8).collect();
    for bytes in [
        utf16,
        latin,
        format!("\u{feff}{}", FROZEN.replace('\n', "\r\n")).into(),
        FROZEN.replace('\n', "\r").into(),
    ] {
        assert_eq!(
            super::json(&["show", "-"], bytes)["rows"],
            super::json(&["show", "-"], FROZEN)["rows"]
        );
    }
}
