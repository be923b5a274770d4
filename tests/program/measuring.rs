//! Files are really coded, and come back.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::*;

const CODERS: [&str; 17] = [
    "fixed",
    "huffman",
    "huffman-context",
    "tunstall",
    "adaptive-huffman",
    "range",
    "range-adaptive",
    "golomb",
    "golomb-adaptive",
    "bilevel",
    "lzss",
    "lzw",
    "rans",
    "bwt",
    "gzip",
    "bzip2",
    "xz",
];

fn payload(report: &Value, coder: &str) -> u64 {
    report["results"]
        .as_array()
        .unwrap()
        .iter()
        .find(|result| result["name"] == coder)
        .unwrap()["payload_bits"]
        .as_u64()
        .unwrap()
}

#[test]
fn every_coder_round_trips_every_kind_of_file() {
    let every_byte: Vec<u8> = (0..=255).cycle().take(3000).collect();
    let text = include_bytes!("../../LICENSE").to_vec();
    for (file, unit) in [
        (vec![], "bytes"),
        (vec![7], "bytes"),
        (vec![0; 5000], "bytes"),
        (every_byte, "bytes"),
        (text.clone(), "chars"),
        (text, "words"),
    ] {
        let results = &json(&["measure", "-", "--by", unit], file)["results"];
        assert_eq!(
            each(results, |result| result["name"].clone()),
            Value::from(&CODERS[..])
        );
        assert_eq!(
            each(results, |result| result["round_trip"].clone()),
            Value::from(vec![true; CODERS.len()])
        );
    }
}

#[test]
fn payloads_are_what_the_theory_says() {
    let report = json(&["measure", "-"], "abracadabra".repeat(1000));
    assert_eq!(
        [payload(&report, "fixed"), payload(&report, "huffman")],
        [33_000, 23_000]
    );
    let information = 11_000.0 * report["entropy"]["value"].as_f64().unwrap();
    assert!((payload(&report, "range") as f64 - information).abs() < 80.0);
    assert!(payload(&report, "huffman-context") < 11_000);
}

#[test]
fn the_advice_names_where_the_gain_is() {
    let mut random = ChaCha8Rng::seed_from_u64(1952);
    let noise: Vec<u8> = (0..20_000).map(|_| random.next_u32() as u8).collect();
    let skewed: Vec<u8> = noise
        .iter()
        .map(|byte| byte.leading_zeros() as u8)
        .collect();
    let wander = |place: &mut u8, step: &u8| {
        *place = place.wrapping_add(1 + step % 2);
        Some(*place)
    };
    let wandering: Vec<u8> = noise.iter().scan(0, wander).collect();
    for (file, words) in [
        (skewed, "gain is in frequencies"),
        (wandering, "gain is in context"),
        (noise[..4000].repeat(5), "gain is in repeats"),
        (noise, "No coder saves much"),
    ] {
        let advice = &json(&["measure", "-"], file)["advice"];
        assert!(
            advice.as_str().unwrap().contains(words),
            "{words}: {advice}"
        );
    }
}

#[test]
fn by_words_the_coders_that_drop_white_space_are_ranked_apart() {
    let report = printed(
        &["measure", "-", "--by", "words"],
        "to be  or not to be\n".repeat(50),
    );
    let (of_words, of_all) = report.split_once("These code every byte").unwrap();
    assert!(of_words.contains("✓ huffman") && !of_words.contains("gzip"));
    assert!(of_all.contains("✓ gzip (reference)") && !of_all.contains("✓ huffman"));
}

#[test]
fn only_a_file_above_16_mebibytes_is_estimated() {
    let measured = |bytes: usize, flags: &[&str]| {
        let args = [&["measure", "-", "--coder", "gzip"], flags].concat();
        let report = json(&args, vec![7; bytes]);
        (
            report["results"][0]["estimated"] == true,
            payload(&report, "gzip"),
        )
    };
    let (is_estimate, bits) = measured(17 << 20, &[]);
    assert!(is_estimate);
    let (is_estimate, whole_bits) = measured(17 << 20, &["--whole"]);
    assert!(!is_estimate && bits.abs_diff(whole_bits) <= 1);
    assert!(!measured(16 << 20, &[]).0);
}

/// More bytes than the coders take at a time.
const LONG_FILE: usize = (1 << 20) + 54_321;

/// Independent bits, of which one in 16 is a 1.
fn sparse_bits() -> Vec<u8> {
    let mut random = ChaCha8Rng::seed_from_u64(1952);
    let all_ones = |bytes: [u8; 4]| bytes.into_iter().fold(u8::MAX, |all, byte| all & byte);
    (0..LONG_FILE)
        .map(|_| all_ones(random.next_u32().to_le_bytes()))
        .collect()
}

/// The sum of all merged weights.
fn huffman_bits(counts: impl Iterator<Item = u64>) -> u64 {
    let mut weights: Vec<u64> = counts.filter(|&count| count > 0).collect();
    let mut bits = 0;
    while weights.len() > 1 {
        weights.sort_unstable();
        let sum = weights.drain(..2).sum();
        weights.push(sum);
        bits += sum;
    }
    bits
}

#[test]
fn a_file_of_several_blocks_comes_back_from_each_coder_at_its_size() {
    let file = sparse_bits();
    let mut after = vec![[0; 256]; 256];
    let mut counts = [0; 256];
    counts[usize::from(file[0])] = 1;
    for pair in file.windows(2) {
        after[usize::from(pair[0])][usize::from(pair[1])] += 1;
        counts[usize::from(pair[1])] += 1;
    }
    let report = json(&["measure", "-"], file);
    let round_trips = each(&report["results"], |result| result["round_trip"].clone());
    assert_eq!(round_trips, Value::from(vec![true; CODERS.len()]));

    let huffman = huffman_bits(counts.into_iter());
    let in_context: u64 = after
        .into_iter()
        .map(|row| huffman_bits(row.into_iter()))
        .sum();
    assert_eq!(payload(&report, "fixed"), 8 * LONG_FILE as u64);
    assert_eq!(payload(&report, "huffman"), huffman);
    // The first byte has no context, and is sent as it is.
    assert_eq!(payload(&report, "huffman-context"), in_context + 8);
    assert!(payload(&report, "adaptive-huffman").abs_diff(huffman) < huffman / 100);

    // On independent bits no coder beats the entropy, and each stays this close to it.
    let information = LONG_FILE as f64 * report["entropy"]["value"].as_f64().unwrap();
    for (coder, most) in [
        ("tunstall", 1.4),
        ("range", 1.0001),
        ("rans", 1.0001),
        ("range-adaptive", 1.001),
        ("golomb", 1.01),
        ("golomb-adaptive", 1.01),
        ("bilevel", 1.01),
    ] {
        let ratio = payload(&report, coder) as f64 / information;
        assert!((0.9999..most).contains(&ratio), "{coder}: {ratio}");
    }
}

#[test]
fn a_trained_code_shows_its_mismatch_and_names_what_it_lacks() {
    let report = json(&["measure", "-", "--design", "abracadabra"], "dddddddc");
    assert_eq!(
        (payload(&report, "design"), &report["mismatch_bits"]),
        (24, &Value::from(16))
    );
    assert_refused(
        &["measure", "-", "--design", "abracadabra"],
        "abz",
        &["\"z\""],
    );
}

#[test]
fn no_input_is_written_over() {
    const TABLE: &str = r#"{"a": 1, "b": 2}"#;
    let folder = tempfile::tempdir().unwrap();
    let presets = folder.path().join("prefixlab/presets");
    let preset = "prefixlab/presets/mine.toml";
    std::fs::create_dir_all(presets).unwrap();
    let design = "format = 1\nsource = [{ symbol = 'a', weight = 1 }]";
    let files = [("f", "0110"), ("w.json", TABLE), (preset, design)];
    for (name, content) in files {
        std::fs::write(folder.path().join(name), content).unwrap();
    }
    std::fs::write(folder.path().join("text"), "abba").unwrap();
    let mut commands = vec!["measure text --design w.json -o w.json", "measure f -o ./f"];
    if cfg!(target_os = "linux") {
        commands.extend([
            "measure - -o f",
            "show --count - -o f",
            "decode --source 1,1 --digits - -o f",
            "show mine --format json -o prefixlab/presets/mine.toml",
            "presets --format json -o prefixlab/presets/mine.toml",
        ]);
    }
    for command in commands {
        let output = std::process::Command::new(super::PROGRAM)
            .args(command.split(' '))
            .current_dir(&folder)
            .env("XDG_DATA_HOME", folder.path())
            .stdin(std::fs::File::open(folder.path().join("f")).unwrap())
            .output()
            .unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(message.contains("written over"), "{command}: {message}");
        for (name, content) in files {
            let now = std::fs::read_to_string(folder.path().join(name)).unwrap();
            assert_eq!(now, content, "{command}");
        }
    }
}
