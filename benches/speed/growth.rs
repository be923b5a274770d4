//! Whole commands at a usual size and at ten times that; then just under each limit.

use super::*;

const USUAL_ROWS: usize = 100_000;
const USUAL_SYMBOLS: usize = 10_000;
const MESSAGE_METHODS: [&str; 12] = [
    "arithmetic",
    "integer-arithmetic",
    "rans",
    "tans",
    "lz77",
    "lzss",
    "lz78",
    "lzw",
    "adaptive-huffman",
    "mtf",
    "bwt",
    "sequitur",
];

/// A name, and the program's arguments.
type Job = (String, Vec<String>);

/// A table with the Huffman code of `table`, each codeword changed by `change`.
fn changed_code(table: &str, change: fn(&str) -> String) -> String {
    let arguments = ["show", table, "--format", "csv"];
    let output = Command::new(PROGRAM).args(arguments).output().unwrap();
    let mut code = "symbol,weight,codeword\n".to_owned();
    for line in String::from_utf8(output.stdout).unwrap().lines().skip(1) {
        let cells: Vec<&str> = line.split(',').collect();
        let word = change(cells[4].trim_start_matches('\''));
        code += &format!("{},{},{word}\n", cells[0], cells[1]);
    }
    code
}

/// Backwards, a prefix code is still uniquely decodable.
fn reversed(word: &str) -> String {
    word.chars().rev().collect()
}

/// So is this, which is neither a prefix nor a suffix code: only the whole search shows it.
fn reversed_and_stuffed(word: &str) -> String {
    reversed(word).replace('1', "10")
}

/// The arguments of each job on `rows` Zipf weights.
fn jobs(folder: &Path, rows: usize) -> Vec<Job> {
    let path = |name: String| folder.join(name).display().to_string();
    let table = zipf_table(folder, rows).display().to_string();
    let words = path(format!("{rows}.words.csv"));
    let design = path(format!("{rows}.toml"));
    let stuffed = path(format!("{rows}.stuffed.csv"));
    std::fs::write(&words, changed_code(&table, reversed)).unwrap();
    std::fs::write(&stuffed, changed_code(&table, reversed_and_stuffed)).unwrap();
    let jobs = [
        (
            "read a table; Huffman, with its theorems",
            format!("show {table} --rows 0"),
        ),
        ("Shannon", format!("show {table} --rows 0 --method shannon")),
        (
            "Shannon–Fano",
            format!("show {table} --rows 0 --method fano"),
        ),
        (
            "package-merge",
            format!("show {table} --rows 0 --max-length {}", rows.ilog2() + 2),
        ),
        (
            "Knuth–Yao",
            format!("show {table} --rows 0 --method knuth-yao"),
        ),
        (
            "decodability of a suffix code",
            format!("show {words} --rows 0 --method custom"),
        ),
        (
            "decodability of a code that is neither prefix nor suffix",
            format!("show {stuffed} --rows 0 --method custom"),
        ),
        (
            "universal",
            format!("show {table} --rows 0 --method universal"),
        ),
        ("print the table", format!("show {table}")),
        ("save", format!("show {table} --rows 0 -o {design}")),
        ("load", format!("show {design} --rows 0")),
        ("every step", format!("steps {table} --format json")),
        ("compare", format!("compare {table}")),
    ];
    jobs.map(|(name, line)| job(name, &line)).into()
}

fn job(name: &str, line: &str) -> Job {
    (
        name.to_owned(),
        line.split(' ').map(str::to_owned).collect(),
    )
}

/// Those on a message of `symbols`, on a source of a tenth as many, and on a fiftieth as many problems.
fn teaching_jobs(folder: &Path, symbols: usize) -> Vec<Job> {
    let Some(bytes) = english(symbols) else {
        return Vec::new();
    };
    let visible = |&byte: &u8| char::from(if byte.is_ascii_graphic() { byte } else { b'_' });
    let text: String = bytes.iter().map(visible).collect();
    let mut jobs = Vec::new();
    for method in MESSAGE_METHODS {
        // A table of states cannot hold the counts of a long text.
        let own = if method == "tans" {
            &text[..symbols / 2]
        } else {
            &text
        };
        let input = format!("--text={own} --method {method}");
        jobs.push(job(
            &format!("{method}, its trace"),
            &format!("show {input}"),
        ));
        jobs.push(job(
            &format!("{method}, every step"),
            &format!("steps {input} --format json"),
        ));
    }
    let table = zipf_table(folder, symbols / 10).display().to_string();
    for format in ["text", "markdown", "latex", "beamer", "html"] {
        let line = format!("steps {table} --all --format {format}");
        jobs.push(job(&format!("a whole solution as {format}"), &line));
    }
    for format in ["svg", "tikz", "latex", "markdown", "xlsx"] {
        jobs.push(job(
            &format!("export as {format}"),
            &format!("show {table} --format {format}"),
        ));
    }
    jobs.push(job(
        "a chart",
        &format!("chart lengths {table} --format svg"),
    ));
    let line = format!(
        "exercises lz77 --level 2 --key --seed 1 --count {}",
        symbols / 50
    );
    jobs.push(job("problems with their key", &line));
    jobs
}

pub(crate) fn run(folder: &Path) {
    at_ten_times_the_size(|rows| jobs(folder, rows), USUAL_ROWS);
    under_the_limits(folder);
}

pub(crate) fn of_teaching(folder: &Path) {
    for topic in ["huffman", "fano", "markov", "lzw"] {
        let line = format!("exercises {topic} --level 3 --count 200 --seed 1 --key --format latex");
        let time = process_time(3, &Vec::from_iter(line.split(' ')));
        println!("200 {topic} problems with their key: {time:.0} ms");
    }
    at_ten_times_the_size(|symbols| teaching_jobs(folder, symbols), USUAL_SYMBOLS);
}

fn cost(arguments: &[String]) -> (f64, f64) {
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    time_and_memory(&arguments)
}

fn at_ten_times_the_size(jobs: impl Fn(usize) -> Vec<Job>, usual: usize) {
    let usual_jobs = jobs(usual);
    let large_jobs = jobs(10 * usual);
    for ((name, usual), (_, large)) in usual_jobs.iter().zip(&large_jobs) {
        let (time, memory) = cost(usual);
        let (large_time, large_memory) = cost(large);
        let growth = large_time / time;
        println!(
            "{name}: {time:.0} → {large_time:.0} ms ({growth:.1}×), \
             {memory:.0} → {large_memory:.0} MB"
        );
    }
}

fn under_the_limits(folder: &Path) {
    let ring: String = (0..20_000usize)
        .map(|i| format!("w{} ", if i < 1023 { i } else { i * i % 10_007 % 1023 }))
        .collect();
    let ring_path = folder.join("ring").display().to_string();
    std::fs::write(&ring_path, ring).unwrap();
    let message = "aabac".repeat(20_000);
    let word = "01".repeat(32_768);
    let under_limits: [(&str, &[&str]); 8] = [
        ("2^20 blocks", &["--source", "0.9 0.1", "--block", "20"]),
        (
            "2^20 Tunstall words",
            &[
                "--source", "0.7 0.3", "--method", "tunstall", "--bits", "20",
            ],
        ),
        (
            "the same, 2^20 levels deep",
            &["--source", "1 1e-9", "--method", "tunstall", "--bits", "20"],
        ),
        (
            "Golomb's order 2^20 − 1",
            &[
                "--source", "0.9 0.1", "--method", "golomb", "--order", "1048575",
            ],
        ),
        (
            "1,023 contexts",
            &["--count", &ring_path, "--by", "words", "--context"],
        ),
        (
            "nearly 256 MiB of weights",
            &["--source", "1 1e-999", "--block", "15"],
        ),
        (
            "100,000 symbols, arithmetic",
            &[
                "--source",
                "a=0.6 b=0.3 c=0.1",
                "--method",
                "arithmetic",
                "--message",
                &message,
            ],
        ),
        ("a codeword of 65,536 digits", &["check", &word, "0", "11"]),
    ];
    for (name, arguments) in under_limits {
        let (time, memory) = time_and_memory(&[arguments, &["--rows", "0"]].concat());
        println!("{name}: {time:.0} ms, {memory:.0} MB");
    }
}
