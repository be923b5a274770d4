//! From the process's arguments to its exit status.

use std::process::ExitCode;

use clap::parser::ValueSource;
use clap::{ArgMatches, CommandFactory, FromArgMatches};

use super::arguments::{Cli, Command};
use super::console::tell;
use super::failure::{Failure, Outcome, bad_usage};
use super::remedies::with_flags;
use super::{
    chart, check, compare, decode, encode, exercises, explain, explore, manual, measure, practice,
    presets, show, steps,
};
use crate::render::ascii;
use crate::storage::folders::Folders;
use crate::storage::presets::find as find_preset;

const BAD_USAGE: u8 = 2;

/// Runs the program on the process's arguments.
pub fn run() -> ExitCode {
    match dispatch() {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure::Input(error)) => {
            tell("error", &with_flags(error));
            ExitCode::FAILURE
        }
        Err(Failure::Usage(error)) => {
            _ = error.print();
            if error.use_stderr() {
                ExitCode::from(BAD_USAGE)
            } else {
                ExitCode::SUCCESS
            }
        }
    }
}

fn dispatch() -> Outcome {
    let mut program = Cli::command();
    let parsed = program.try_get_matches_from_mut(std::env::args_os());
    let matches = parsed.map_err(Failure::Usage)?;
    let cli = Cli::from_arg_matches(&matches)
        .map_err(|error| Failure::Usage(error.format(&mut program)))?;
    let ascii = cli.ascii || ascii::is_called_for();
    let Some(command) = cli.command else {
        if let Some(meant) = misspelt_command(&cli.explore) {
            let message =
                format!("there is no such command, file or preset; did you mean \"{meant}\"?");
            return Err(bad_usage(&message));
        }
        return explore::run(cli.explore, ascii, !cli.no_mouse);
    };
    if cli.explore != show::Args::default() {
        return Err(bad_usage(
            "the command comes first, then its input and flags",
        ));
    }
    match command {
        Command::Presets(args) => presets::run(&args, ascii),
        Command::Show(args) => show::run(&args, ascii),
        Command::Steps(args) => steps::run(&args, ascii),
        Command::Explain(args) => explain::run(&args, ascii),
        Command::Compare(args) => compare::run(&args, ascii),
        Command::Chart(args) => chart::run(&args, ascii),
        Command::Encode(args) => encode::run(&args, &given_flags(&program, &matches)),
        Command::Decode(args) => decode::run(&args, &given_flags(&program, &matches)),
        Command::Check(args) => check::run(&args, ascii),
        Command::Measure(args) => measure::run(&args, ascii),
        Command::Practice(args) => practice::run(&args, ascii, !cli.no_mouse),
        Command::Exercises(args) => exercises::run(&args, ascii),
        Command::Completions { shell } => manual::completions(Cli::command(), shell),
        Command::Man => manual::man(&Cli::command()),
    }
}

/// The long names of the flags that were typed after the subcommand.
fn given_flags<'a>(program: &'a clap::Command, matches: &ArgMatches) -> Vec<&'a str> {
    let Some((name, matches)) = matches.subcommand() else {
        return Vec::new();
    };
    let is_given = |flag: &&clap::Arg| {
        matches.value_source(flag.get_id().as_str()) == Some(ValueSource::CommandLine)
    };
    let command = program.find_subcommand(name);
    let flags = command.into_iter().flat_map(clap::Command::get_arguments);
    flags
        .filter(is_given)
        .filter_map(clap::Arg::get_long)
        .collect()
}

/// The subcommand that is one slip away from the input's name, if that names no file or preset.
fn misspelt_command(args: &show::Args) -> Option<String> {
    let name = args.input.name.as_ref()?;
    if name.exists() {
        return None;
    }
    let typed = name.to_str()?;
    let program = Cli::command();
    let mut commands = program.get_subcommands().map(clap::Command::get_name);
    let meant = commands.find(|command| strsim::damerau_levenshtein(typed, command) == 1)?;
    if find_preset(typed, &Folders::of_user()).is_some() {
        return None;
    }
    Some(meant.to_owned())
}
