//! Building codes and traces, beside komm and constriction.

use std::collections::BTreeMap;

use constriction::symbol::huffman::EncoderHuffmanTree;
use prefixlab::coding_core::{Analysis, Method, Options, Source};

use super::rivals::{beside, python};
use super::*;

const TRACED_SYMBOLS: usize = 100_000;

pub(crate) fn run(folder: &Path) {
    huffman_code();
    block_code();
    tunstall_code();
    arithmetic_code();
    traces(folder);
}

fn huffman_code() {
    let weights = zipf(1 << 16);
    let rows: Vec<_> = weights
        .iter()
        .enumerate()
        .map(|(rank, weight)| (format!("w{rank}"), weight.to_string()))
        .collect();
    let source = Source::new(&rows).unwrap();
    let own = best(30, || Analysis::new(&source, &Options::default()).unwrap());

    let setup = "import komm, numpy; w = 10**9 // numpy.arange(1, 65537); p = w / w.sum()";
    let komm = python(setup, "komm.HuffmanCode(p)");
    let work = "Huffman, 65,536 Zipf weights, with metrics";
    beside(work, own, "komm", komm);

    let constriction = best(30, || {
        EncoderHuffmanTree::from_probabilities::<u64, _>(&weights)
    });
    beside("the same", own, "constriction", Some(constriction));
}

fn block_code() {
    let arguments = [
        "show", "--source", "0.9 0.1", "--block", "16", "--rows", "0",
    ];
    let own = process_time(20, &arguments);
    let setup = "import komm, numpy, functools; \
                 p = functools.reduce(numpy.kron, [[0.9, 0.1]] * 16)";
    let komm = python(setup, "komm.HuffmanCode(p)");
    beside("blocks of 16, whole process", own, "komm", komm);
}

fn tunstall_code() {
    let arguments = |source| {
        [
            "show", "--source", source, "--method", "tunstall", "--bits", "16", "--rows", "0",
        ]
    };
    let komm = python("import komm", "komm.TunstallCode([0.7, 0.2, 0.1], 16)");
    let own = process_time(20, &arguments("0.7 0.2 0.1"));
    beside("Tunstall, 16 bits, whole process", own, "komm", komm);

    let (time, memory) = time_and_memory(&arguments("0.999 0.001"));
    println!("Tunstall (0.999, 0.001), 16 bits, whole process: {time:.0} ms, {memory:.0} MB");
}

fn arithmetic_code() {
    let source = Source::new(&[("a", "0.4"), ("b", "0.3"), ("c", "0.2"), ("d", "0.1")]).unwrap();
    let options = Options::default().with_method(Method::Arithmetic);
    let coder = Analysis::new(&source, &options).unwrap();
    let message: String = (0..10_000usize)
        .map(|i| char::from(b"aaaabbbccd"[i * i % 1009 % 10]))
        .collect();
    let time = best(10, || {
        let digits = coder.encode(&message).unwrap();
        let symbols = coder.decode(&digits, Some(message.len())).unwrap();
        assert_eq!(symbols.concat(), message);
    });
    println!("exact arithmetic coding, 10,000 symbols, there and back: {time:.1} ms");
}

/// komm is timed up to its tokens. prefixlab also reads the text, and makes the bits and metrics.
fn traces(folder: &Path) {
    let Some(bytes) = english(TRACED_SYMBOLS) else {
        return;
    };
    let path = folder.join("traced");
    std::fs::write(&path, &bytes).unwrap();
    let text: String = bytes.iter().copied().map(char::from).collect();
    let mut counts = BTreeMap::new();
    for symbol in text.chars() {
        *counts.entry(symbol).or_insert(0) += 1;
    }
    let source = Source::from_counts(counts).unwrap();
    let rivals = [
        (
            Method::Lz77,
            "LempelZiv77Code(search_size=32, lookahead_size=8, source_cardinality=k)",
        ),
        (Method::Lz78, "LempelZiv78Code(k)"),
        (Method::Lzw, "LempelZivWelchCode(k)"),
    ];
    for (method, rival) in rivals {
        let options = Options::default().with_method(method);
        let own = best(30, || {
            Analysis::with_message(&source, &options, &text).unwrap()
        });
        let setup = format!(
            "import komm; t = open({path:?}, 'rb').read(); s = sorted(set(t)); k = len(s); \
             m = [s.index(b) for b in t]; c = komm.{rival}"
        );
        let komm = python(&setup, "c.source_to_tokens(m)");
        beside(
            &format!("{method} trace, 100,000 symbols"),
            own,
            "komm",
            komm,
        );
    }
}
