//! `prefixlab` with no subcommand.

use std::io::{IsTerminal, stdout};

use super::{Outcome, show};
use crate::design::presets;

pub fn run(mut args: show::Args, ascii: bool, mouse: bool) -> Outcome {
    let opened = match args.input.is_given() {
        true => args.input.open()?,
        false => {
            args.input.name = Some(presets::DEFAULT.into());
            args.input.open()?
        }
    };
    let can_draw = stdout().is_terminal() && std::env::var_os("TERM").is_none_or(|kind| kind != "dumb");
    if !can_draw || args.printing != show::Printing::default() {
        return args.printing.print(&opened, ascii);
    }
    Ok(crate::tui::run(opened, ascii, mouse)?)
}
