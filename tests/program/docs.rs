//! The commands in the docs and in `--help` run.
#![cfg(unix)]

use std::path::Path;

use super::*;

/// In one folder, in order, so that a command can use what an earlier one wrote.
fn run_all<'a>(commands: impl Iterator<Item = &'a str>) -> usize {
    let folder = tempfile::tempdir().unwrap();
    std::fs::copy(
        concat!(env!("CARGO_MANIFEST_DIR"), "/README.md"),
        folder.path().join("README.md"),
    )
    .unwrap();
    let path = format!(
        "{}:{}",
        Path::new(PROGRAM).parent().unwrap().display(),
        std::env::var("PATH").unwrap()
    );
    let run = |line: &&str| {
        _ = Command::new("sh")
            .args(["-ec", line])
            .current_dir(&folder)
            .env("PATH", &path)
            .assert()
            .append_context("line", line.to_string())
            .success()
    };
    commands.inspect(run).count()
}

#[test]
fn every_command_in_the_docs_runs() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages = std::fs::read_dir(root.join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .chain([root.join("README.md")]);
    let count = |page| {
        let text = std::fs::read_to_string(page).unwrap();
        for design in text.split("```toml\n").skip(1) {
            printed(&["show", "-"], design.split("```").next().unwrap());
        }
        let blocks = text
            .split("```sh\n")
            .skip(1)
            .map(|rest| rest.split("```").next().unwrap());
        run_all(
            blocks
                .flat_map(str::lines)
                .filter(|line| !line.contains("cargo ")),
        )
    };
    assert!(pages.map(count).sum::<usize>() > 20);
}

#[test]
fn every_help_has_examples_that_run() {
    for command in [
        "presets",
        "show",
        "steps",
        "explain",
        "compare",
        "encode",
        "decode",
        "check",
        "measure",
        "chart",
        "practice",
        "exercises",
        "completions",
        "man",
        "--help",
    ] {
        let help = printed(&[command, "--help"], "");
        let examples = help
            .split("Example")
            .nth(1)
            .unwrap()
            .lines()
            .map(str::trim)
            .filter(|line| line.starts_with("prefixlab"));
        assert!(
            run_all(examples.map(|line| line.split("  ").next().unwrap())) > 0,
            "{command}"
        );
    }
}
