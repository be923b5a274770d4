//! Runs rivals, and says how prefixlab does beside them.

use super::*;

/// Milliseconds, by `python3 -m timeit`.
pub(crate) fn python(setup: &str, statement: &str) -> Option<f64> {
    let output = Command::new("python3")
        .args([
            "-m", "timeit", "-n1", "-r5", "-umsec", "-s", setup, statement,
        ])
        .output()
        .ok()?;
    let report = String::from_utf8(output.stdout).ok()?;
    let (_, after_label) = report.split_once("best of 5: ")?;
    after_label.split(' ').next()?.parse().ok()
}

pub(crate) fn beside(work: &str, own: f64, rival: &str, theirs: Option<f64>) {
    match theirs {
        Some(theirs) => println!(
            "{work}: {own:.2} ms; {rival} {theirs:.2} ms; {:.2}× as fast",
            theirs / own
        ),
        None => println!("{work}: {own:.2} ms; {rival} is not installed"),
    }
}

/// The best of some runs of another program, in milliseconds.
pub(crate) fn other_process(runs: usize, program: &str, arguments: &[&str]) -> Option<f64> {
    let run = || {
        let mut command = Command::new(program);
        command.args(arguments).stdout(Stdio::null()).status()
    };
    run().ok()?.success().then(|| best(runs, run))
}

/// Milliseconds to encode and to decode a file. It needs `cc` and a static libzstd.
pub(crate) fn huff0(folder: &Path, path: &str) -> Option<[f64; 2]> {
    let program = folder.join("huff0");
    let mut compiler = Command::new("cc");
    compiler.args(["-O2", "benches/speed/huff0.c", "-l:libzstd.a", "-o"]);
    compiler.arg(&program).output().ok()?;
    let output = Command::new(program).arg(path).output().ok()?;
    let report = String::from_utf8(output.stdout).ok()?;
    let (encoding, decoding) = report.trim().split_once(' ')?;
    Some([encoding.parse().ok()?, decoding.parse().ok()?])
}
