//! The real program, run as its users run it.
#![cfg(test)]

mod bad_input;
mod commands;
mod designs;
mod docs;
mod exercises;
mod exports;
mod handouts;
mod limits;
mod measuring;
#[cfg(unix)]
mod pictures;
mod presets;
#[cfg(unix)]
mod pty;
#[cfg(target_os = "linux")]
mod signals;
mod tables;
#[cfg(unix)]
mod terminal;

use assert_cmd::Command;
use serde_json::Value;

const PROGRAM: &str = env!("CARGO_BIN_EXE_prefixlab");

/// With a UTF-8 locale, and none of the user's own presets.
fn prefixlab(args: &[&str]) -> Command {
    let mut command = Command::new(PROGRAM);
    command
        .args(args)
        .env("LC_ALL", "C.UTF-8")
        .env("XDG_DATA_HOME", env!("CARGO_TARGET_TMPDIR"));
    command
}

/// What is printed for `input` on standard input.
#[track_caller]
fn printed(args: &[&str], input: impl Into<Vec<u8>>) -> String {
    String::from_utf8(
        prefixlab(args)
            .write_stdin(input)
            .assert()
            .success()
            .get_output()
            .stdout
            .clone(),
    )
    .unwrap()
}

#[track_caller]
fn json(args: &[&str], input: impl Into<Vec<u8>>) -> Value {
    serde_json::from_str(&printed(&[args, &["--format", "json"]].concat(), input)).unwrap()
}

/// Bad input: status 1, no result, and a message with each of `words`.
#[track_caller]
fn assert_refused(args: &[&str], input: impl Into<Vec<u8>>, words: &[&str]) {
    let output = prefixlab(args).write_stdin(input).output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(
        (output.status.code(), output.stdout.len()),
        (Some(1), 0),
        "{args:?}: {message}"
    );
    assert!(
        words.iter().all(|word| message.contains(word)),
        "{args:?}: not all of {words:?} in {message}"
    );
}

fn each(list: &Value, pick: impl Fn(&Value) -> Value) -> Value {
    list.as_array().unwrap().iter().map(pick).collect()
}

/// Each row of `show` as its symbols and exact probability.
fn distribution(shown: &Value) -> Vec<(String, String)> {
    let pair = |row: &Value| {
        let input: Vec<&str> = row["input"]
            .as_array()
            .unwrap()
            .iter()
            .map(|symbol| symbol.as_str().unwrap())
            .collect();
        (
            input.join(" "),
            row["probability"]["exact"]
                .as_str()
                .unwrap_or("rounded")
                .to_owned(),
        )
    };
    shown["rows"].as_array().unwrap().iter().map(pair).collect()
}
