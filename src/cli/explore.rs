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
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    super::allocator::restart_with_threshold();
    let folders = Folders::of_user();
    let start = start(&args.input, &folders)?;
    Ok(crate::tui::run(start, folders, ascii, mouse)?)
}

fn start(input: &InputArgs, folders: &Folders) -> Outcome<Start> {
    let Some(read) = input.table_reader()? else {
        return Ok(Start {
            opened: input.open()?,
            doubtful: None,
            practice: None,
        });
    };
    let hints = Hints {
        asks: true,
        ..input.hints()
    };
    match read(&hints) {
        Ok(opened) => {
            folders.remember(&opened.home);
            Ok(Start {
                opened,
                doubtful: None,
                practice: None,
            })
        }
        Err(refusal) if refusal.choices.is_empty() => Err(refusal.error.into()),
        Err(_) => Ok(Start {
            opened: InputArgs::of(Some(DEFAULT_PRESET.into()), None).open()?,
            doubtful: Some((read, hints)),
            practice: None,
        }),
    }
}

pub(super) fn can_draw() -> bool {
    let is_dumb = std::env::var_os("TERM").is_some_and(|kind| kind == "dumb");
    stdout().is_terminal() && !is_dumb
}
