//! Coding files of real text, beside huff0, zlib, constriction, compress, bzip2 and an older build.

use constriction::stream::model::{
    DefaultContiguousCategoricalEntropyModel as DefaultModel,
    SmallContiguousCategoricalEntropyModel as SmallModel,
};
use constriction::stream::queue::{
    DefaultRangeDecoder, DefaultRangeEncoder, SmallRangeDecoder, SmallRangeEncoder,
};
use constriction::stream::{Decode, Encode};

use super::rivals::{beside, huff0, other_process, python};
use super::*;

const TEXT_BYTES: usize = 10_000_000;
/// Those that every release has, and that never estimate.
const TEN_CODERS: &str = "fixed,huffman,huffman-context,tunstall,adaptive-huffman,range,\
                          range-adaptive,golomb,golomb-adaptive,bilevel";

/// In milliseconds.
struct CodingTimes {
    encoding: f64,
    decoding: f64,
}

/// The best of seven runs, as `measure` reports them.
fn measured(path: &str, coder: &str) -> CodingTimes {
    let mut least = CodingTimes {
        encoding: f64::MAX,
        decoding: f64::MAX,
    };
    for _ in 0..7 {
        let arguments = ["measure", path, "--coder", coder, "--format", "json"];
        let output = Command::new(PROGRAM).args(arguments).output().unwrap();
        let report: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
        let result = &report["results"][0];
        assert_eq!(result["round_trip"], true);
        let time = |speed: &str| TEXT_BYTES as f64 / 1e3 / result[speed].as_f64().unwrap();
        least.encoding = least.encoding.min(time("encode_mb_per_s"));
        least.decoding = least.decoding.min(time("decode_mb_per_s"));
    }
    least
}

pub(crate) fn run(folder: &Path) {
    let Some(text) = english(TEXT_BYTES) else {
        return;
    };
    let path = folder.join("text").display().to_string();
    let large = folder.join("large").display().to_string();
    std::fs::write(&path, &text).unwrap();
    std::fs::write(&large, text.repeat(50)).unwrap();

    let counting = process_time(5, &["show", "--count", &large, "--rows", "0"]) / 50.0;
    let speed = TEXT_BYTES as f64 / 1e6 / counting;
    println!("counting 500 MB of bytes, whole process: {speed:.2} GB/s");

    huffman_beside_rivals(folder, &path, counting);
    for (coder, rival, flags) in [("lzw", "compress", "-c"), ("bwt", "bzip2", "-9c")] {
        let theirs = other_process(7, rival, &[flags, &path]);
        beside(
            &format!("{coder}, encoding 10 MB"),
            measured(&path, coder).encoding,
            rival,
            theirs,
        );
    }
    let range = measured(&path, "range");
    range_beside_constriction(&text, &range);
    range_beside_lookup_table(&text, &range);
    std::fs::write(&large, text.repeat(10)).unwrap();
    beside_older_build(folder, &large);
}

/// `PREFIXLAB_OLDER` names its program.
fn beside_older_build(folder: &Path, path: &str) {
    let [own, theirs] =
        ["own.json", "older.json"].map(|name| folder.join(name).display().to_string());
    let arguments = |report| ["measure", path, "--coder", TEN_CODERS, "-o", report];
    let (time, memory) = time_and_memory(&arguments(&own));
    let older = std::env::var("PREFIXLAB_OLDER").ok().and_then(|program| {
        let mut command = Command::new(program);
        let start = Instant::now();
        command.args(arguments(&theirs)).status().ok()?;
        Some(millis(start.elapsed()))
    });
    let work = format!("measuring 100 MB with ten coders, in {memory:.0} MB");
    beside(&work, time, "the older build", older);
    if older.is_some() {
        assert_eq!(sizes(&own), sizes(&theirs));
    }
}

fn sizes(path: &str) -> Vec<String> {
    let report: serde_json::Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    let size = |result: &serde_json::Value| {
        ["name", "payload_bits", "table_bits", "round_trip"]
            .map(|field| result[field].to_string())
            .join(" ")
    };
    report["results"]
        .as_array()
        .unwrap()
        .iter()
        .map(size)
        .collect()
}

fn huffman_beside_rivals(folder: &Path, path: &str, counting: f64) {
    let own = measured(path, "huffman");
    let setup = format!(
        "import zlib\n\
         text = open({path:?}, 'rb').read()\n\
         def pack(): z = zlib.compressobj(6, 8, -15, 9, zlib.Z_HUFFMAN_ONLY); \
         return z.compress(text) + z.flush()\n\
         packed = pack()"
    );
    let work = "Huffman, encoding 10 MB, counting included";
    let packing = python(&setup, "pack()");
    beside(work, own.encoding + counting, "zlib", packing);
    let unpacking = python(&setup, "zlib.decompress(packed, -15, len(text))");
    beside("Huffman, decoding", own.decoding, "zlib", unpacking);
    let theirs = huff0(folder, path);
    beside(
        work,
        own.encoding + counting,
        "huff0",
        theirs.map(|[encoding, _]| encoding),
    );
    beside(
        "Huffman, decoding",
        own.decoding,
        "huff0",
        theirs.map(|[_, decoding]| decoding),
    );
}

fn byte_counts(text: &[u8]) -> [f64; 256] {
    let mut counts = [0.0; 256];
    for &byte in text {
        counts[usize::from(byte)] += 1.0;
    }
    counts
}

fn symbols(text: &[u8]) -> impl Iterator<Item = usize> {
    text.iter().map(|&byte| usize::from(byte))
}

fn range_beside_constriction(text: &[u8], own: &CodingTimes) {
    let counts = byte_counts(text);
    let model = DefaultModel::from_floating_point_probabilities_fast(&counts, None).unwrap();
    let encode = || {
        let mut encoder = DefaultRangeEncoder::new();
        encoder.encode_iid_symbols(symbols(text), &model).unwrap();
        encoder.into_compressed().unwrap()
    };
    let packed = encode();
    let decode = || {
        let mut decoder = DefaultRangeDecoder::from_compressed(&packed).unwrap();
        decoder
            .decode_iid_symbols(text.len(), &model)
            .map(|symbol| symbol.unwrap() as u8)
            .collect::<Vec<u8>>()
    };
    assert!(decode() == text);
    let rival = "constriction";
    let encoding = Some(best(5, encode));
    beside("range coder, encoding 10 MB", own.encoding, rival, encoding);
    let decoding = Some(best(5, decode));
    beside("range coder, decoding", own.decoding, rival, decoding);
}

/// Constriction's quickest decoder: a lookup table, at 12 bits of precision and so with a longer
/// output.
fn range_beside_lookup_table(text: &[u8], own: &CodingTimes) {
    let counts = byte_counts(text);
    let model = SmallModel::from_floating_point_probabilities_fast(&counts, None).unwrap();
    let table = model.to_lookup_decoder_model();
    let mut encoder = SmallRangeEncoder::new();
    encoder.encode_iid_symbols(symbols(text), &model).unwrap();
    let packed = encoder.into_compressed().unwrap();
    let decode = || {
        let mut decoder = SmallRangeDecoder::from_compressed(&packed).unwrap();
        decoder
            .decode_iid_symbols(text.len(), &table)
            .map(|symbol| symbol.unwrap() as u8)
            .collect::<Vec<u8>>()
    };
    let rival = "constriction with a 12-bit table";
    beside("the same", own.decoding, rival, Some(best(5, decode)));
}
