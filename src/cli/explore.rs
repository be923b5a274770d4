//! `prefixlab` with no subcommand.

use std::io::{IsTerminal, stdout};

use super::failure::Outcome;
use super::input::InputArgs;
use super::show;
use crate::design::DEFAULT_PRESET;
use crate::design::table::Hints;
use crate::storage::folders::Folders;
use crate::tui::Start;

pub(crate) fn run(mut args: show::Args, ascii: bool, mouse: bool) -> Outcome {
    if !args.input.is_given() {
        args.input.name = Some(DEFAULT_PRESET.into());
    }
    let asks_for_print = args.printing != show::Printing::default();
    if asks_for_print || !can_draw() {
        return args.printing.print(&args.input.open()?, ascii);
    }
    open(ascii, mouse, |folders| start(&args.input, folders))
}

/// Runs the explorer. `start` reads its input, which must wait until the allocator is set.
pub(super) fn open(
    ascii: bool,
    mouse: bool,
    start: impl FnOnce(&Folders) -> Outcome<Start>,
) -> Outcome {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    super::allocator::restart_with_threshold();
    let folders = Folders::of_user();
    Ok(crate::tui::run(start(&folders)?, folders, ascii, mouse)?)
}

pub(super) fn default_start() -> Outcome<Start> {
    let input = InputArgs::of(Some(DEFAULT_PRESET.into()), None);
    Ok(Start::on(input.open()?))
}

fn start(input: &InputArgs, folders: &Folders) -> Outcome<Start> {
    let Some(read) = input.table_reader()? else {
        return Ok(Start::on(input.open()?));
    };
    let hints = Hints {
        asks: true,
        ..input.hints()
    };
    match read(&hints) {
        Ok(opened) => {
            folders.remember(&opened.home);
            Ok(Start::on(opened))
        }
        Err(refusal) if refusal.choices.is_empty() => Err(refusal.error.into()),
        Err(_) => Ok(Start {
            doubtful: Some((read, hints)),
            ..default_start()?
        }),
    }
}

pub(super) fn can_draw() -> bool {
    let is_dumb = std::env::var_os("TERM").is_some_and(|kind| kind == "dumb");
    stdout().is_terminal() && !is_dumb
}
