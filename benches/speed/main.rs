//! Times prefixlab beside its peers in one run. `cargo bench -- explorer` runs one part.
//!
//! A rival that is missing is left out. `PREFIXLAB_CORPUS` names a folder of English `.txt` files.
#![cfg(test)]

mod codes;
#[cfg(unix)]
mod explorer;
mod files;
mod growth;
#[cfg(unix)]
#[expect(dead_code, reason = "shared with the tests, which use all of it")]
#[path = "../../tests/program/pty.rs"]
mod pty;
mod rivals;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const PROGRAM: &str = env!("CARGO_BIN_EXE_prefixlab");

type Part = (&'static str, fn(&Path));

fn main() {
    let wanted: Vec<String> = std::env::args()
        .skip(1)
        .filter(|argument| !argument.starts_with('-'))
        .collect();
    let parts: &[Part] = &[
        ("codes", codes::run),
        ("files", files::run),
        #[cfg(unix)]
        ("explorer", explorer::run),
        ("growth", growth::run),
        ("teaching", growth::of_teaching),
    ];
    // `cargo test --all-targets` runs this too, without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    for (name, run) in parts {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            println!("\n== {name}");
            run(folder.path());
        }
    }
}

fn millis(time: Duration) -> f64 {
    time.as_secs_f64() * 1e3
}

/// The best of `runs`, in milliseconds, as Python's timeit reports.
fn best<T>(runs: usize, mut work: impl FnMut() -> T) -> f64 {
    let mut least = f64::MAX;
    for _ in 0..runs {
        let start = Instant::now();
        let result = std::hint::black_box(work());
        least = least.min(millis(start.elapsed()));
        // Freeing it is not part of the time.
        drop(result);
    }
    least
}

/// So many bytes of the corpus, from its start again where it is shorter.
fn english(bytes: usize) -> Option<Vec<u8>> {
    let Some(folder) = std::env::var_os("PREFIXLAB_CORPUS") else {
        println!("left out: what needs real text, as PREFIXLAB_CORPUS is not set");
        return None;
    };
    let entries = std::fs::read_dir(folder).unwrap();
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|ending| ending == "txt"));
    paths.sort();
    let text: Vec<u8> = paths
        .iter()
        .flat_map(|path| std::fs::read(path).unwrap())
        .collect();
    assert!(!text.is_empty(), "the corpus has no .txt file");
    Some(text.into_iter().cycle().take(bytes).collect())
}

fn zipf(count: usize) -> Vec<u64> {
    (1..=count as u64)
        .map(|rank| 1_000_000_000 / rank)
        .collect()
}

fn zipf_table(folder: &Path, count: usize) -> PathBuf {
    let rows: String = zipf(count)
        .iter()
        .enumerate()
        .map(|(rank, weight)| format!("w{rank},{weight}\n"))
        .collect();
    let path = folder.join(format!("zipf-{count}.csv"));
    std::fs::write(&path, "symbol,count\n".to_owned() + &rows).unwrap();
    path
}

/// A process's peak resident memory so far, in MB; known on Linux only.
fn peak_memory(process: u32) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let (_, after_label) = status.split_once("VmHWM:")?;
    let kibibytes: f64 = after_label.split_whitespace().next()?.parse().ok()?;
    Some(kibibytes * 1.024e-3)
}

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(PROGRAM);
    command
        .args(arguments)
        .stdout(Stdio::null())
        .stderr(Stdio::null());
    command
}

fn process_time(runs: usize, arguments: &[&str]) -> f64 {
    best(runs, || {
        let status = command(arguments).status().unwrap();
        assert!(status.success(), "{arguments:?}");
    })
}

/// Of one run: milliseconds, and MB as last sampled.
fn time_and_memory(arguments: &[&str]) -> (f64, f64) {
    let start = Instant::now();
    let mut child = command(arguments).spawn().unwrap();
    let mut peak = f64::NAN;
    while child.try_wait().unwrap().is_none() {
        peak = peak_memory(child.id()).unwrap_or(peak);
        std::thread::sleep(Duration::from_micros(500));
    }
    assert!(child.wait().unwrap().success(), "{arguments:?}");
    (millis(start.elapsed()), peak)
}
