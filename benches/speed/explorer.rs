//! The real explorer on a pseudo-terminal: from a key to the last byte of its frame.

use super::pty::Session;
use super::*;

const SIZE: (u16, u16) = (120, 36);
/// Each frame ends by hiding or placing the cursor.
const FRAME_ENDS: [&[u8]; 2] = [b"\x1b[?25l", b"\x1b[?25h"];
/// Longer than the gap between two frames of progress.
const QUIET: Duration = Duration::from_millis(350);

/// A name, the keys that lead there, and the keys that move there.
const PLACES: [(&str, &str, &str); 14] = [
    ("Source", "1", "jjjGkkg"),
    ("outline", "\t", "jjlljjGkkg"),
    ("diagram", "v", "jjllkhhGkg"),
    ("Code", "\t", "jjjGkkg"),
    ("sorted", "lll", "jjjGkkg"),
    ("Metrics", "\t", "jk"),
    ("Steps", "2", "lllGhhhg"),
    ("Message", "3", "llljGhg"),
    ("Compare", "4", "jjkk"),
    ("Charts", "5", "llhh"),
    ("changing views", "1", "235461"),
    ("a failing find", "/", "xy\x7f"),
    ("picker", "\x1b", "m\rmjk\r"),
    ("edits", "1\t", "+-"),
];

fn settle(session: &mut Session) {
    while session.read(QUIET) {}
}

fn frame_time(session: &mut Session, keys: &str) -> f64 {
    while session.read(Duration::ZERO) {}
    session.output.clear();
    let start = Instant::now();
    session.send(keys).until("frame", |session| {
        let tail = &session.output[session.output.len().saturating_sub(20)..];
        FRAME_ENDS
            .iter()
            .any(|end| tail.windows(end.len()).any(|bytes| bytes == *end))
    });
    millis(start.elapsed())
}

fn percentile(mut times: Vec<f64>, percent: usize) -> f64 {
    times.sort_by(f64::total_cmp);
    times[(times.len() - 1) * percent / 100]
}

fn start(arguments: &str, folder: &Path) -> Session {
    _ = std::fs::remove_dir_all(folder.join("prefixlab"));
    let mut session = Session::start(&format!("exec $PREFIXLAB {arguments}"), folder, SIZE);
    session.sees("entropy");
    session
}

fn memory(session: &Session) -> f64 {
    let process = session.child.process_id();
    process.and_then(peak_memory).unwrap_or(f64::NAN)
}

fn time_edits(folder: &Path, rows: usize) {
    let table = zipf_table(folder, rows).display().to_string();
    let mut session = start(&table, folder);
    let total: u64 = zipf(rows).iter().sum();
    let mut times = Vec::new();
    for nudges in 1..=9 {
        let root_weight = (total + nudges).to_string();
        settle(&mut session);
        let start = Instant::now();
        session.send("+").sees(&root_weight);
        times.push(millis(start.elapsed()));
    }
    settle(&mut session);
    let median = percentile(times, 50);
    let memory = memory(&session);
    println!("{rows} rows: edit to result {median:.1} ms (median of 9); peak {memory:.0} MB");
}

fn time_moves(folder: &Path, design: &str) {
    let mut session = start(design, folder);
    let mut results = Vec::new();
    for (place, entry, moves) in PLACES {
        settle(session.send(entry));
        let mut times = Vec::new();
        for key in moves.repeat(8).chars() {
            times.push(frame_time(&mut session, &key.to_string()));
        }
        results.push(format!("{place} {:.1}", percentile(times, 95)));
    }
    settle(&mut session);
    let name = design.rsplit('/').next().unwrap();
    println!("{name:.56}, peak {:.0} MB", memory(&session));
    println!("  key to frame, p95 ms: {}", results.join(", "));
}

pub(crate) fn run(folder: &Path) {
    let first_frame = best(20, || start("", folder));
    println!("start to first frame, a shell included: {first_frame:.1} ms");
    for rows in [5, 4096, 1 << 16, 1 << 20] {
        time_edits(folder, rows);
    }
    let large = zipf_table(folder, 1 << 20).display().to_string();
    let message = "aabaaabaab".repeat(10_000);
    let designs = [
        "abracadabra",
        &large,
        "--source '0.9 0.1' --block 20",
        "--source '0.999 0.001' --method tunstall --bits 16",
        "--source '0.999999 0.000001' --method golomb",
        &format!("--source 'a=0.7 b=0.3' --method arithmetic --message {message}"),
    ];
    for design in designs {
        time_moves(folder, design);
    }
}
