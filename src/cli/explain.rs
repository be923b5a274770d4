//! `prefixlab explain`.

use super::console::columns;
use super::failure::Outcome;
use super::input::{InputArgs, analyze};
use super::numbers::Numbers;
use super::output::{Output, Prose};
use crate::coding_core::analysis::glossary;
use crate::coding_core::base::Progress;
use crate::coding_core::explain::Term;
use crate::design::{DEFAULT_PRESET, Design, preset_names};
use crate::export::explanation::{Explanation, write_list};
use crate::render::PAGE_ROOM;
use crate::storage::Home;

/// Say what a metric or a theorem means, and work it out
#[derive(clap::Args)]
#[command(after_help = "Examples:
  prefixlab explain
  prefixlab explain kraft
  prefixlab explain variance --source \"0.4 0.2 0.2 0.1 0.1\"")]
pub(crate) struct Args {
    /// By any of its names; with none, all are listed. With no input, a preset is the example
    term: Option<String>,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: Output<Prose>,
    #[command(flatten)]
    numbers: Numbers,
}

pub(crate) fn run(args: &Args, ascii: bool) -> Outcome {
    let output = &args.output;
    let Some(typed) = &args.term else {
        let list = |out: &mut dyn std::io::Write| {
            write_list(&glossary::terms(), output.format(), columns(), out)
        };
        return Ok(output.draw(&Home::Nowhere, ascii, None, list)?);
    };
    let term = glossary::find(typed)?;
    let mut input = args.input.clone();
    let mut title = term.name.to_owned();
    if !input.is_given() {
        let preset = example(term);
        title += &format!(", with the preset {preset}");
        input.name = Some(preset.into());
    }
    let opened = input.open()?;
    let analysis = analyze(&opened)?;
    let explanation = Explanation {
        term,
        title,
        blocks: glossary::explanation(term, Some(&analysis), PAGE_ROOM),
        notation: args
            .numbers
            .report(&opened, &analysis, &Progress::default())
            .notation,
    };
    output.draw(&opened.home, ascii, Some(&analysis), |out| {
        explanation.write(output.format(), columns(), out)
    })?;
    Ok(())
}

/// A preset in which the term comes up, if there is one.
fn example(term: &Term) -> &'static str {
    let has_term = |name: &&str| {
        let analysis = Design::preset(name).and_then(|design| design.analyze().ok());
        analysis.is_some_and(|analysis| !analysis.applied(term).is_empty())
    };
    let mut names = [DEFAULT_PRESET].into_iter().chain(preset_names());
    names.find(has_term).unwrap_or(DEFAULT_PRESET)
}
