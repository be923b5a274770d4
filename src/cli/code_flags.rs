//! A flag for each option of `[code]`, made from the one list of options.

use clap::builder::{PossibleValue, PossibleValuesParser};
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};

use crate::coding_core::base::Result;
use crate::coding_core::families::{OptionKind, OptionSpec, OptionValue};
use crate::coding_core::methods::{METHOD, Method, OPTIONS, Options};
use crate::design::word_list;

const HEADING: &str = "The code";

/// The flags that were given.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct CodeFlags {
    given: Vec<(&'static OptionSpec, OptionValue)>,
}

impl CodeFlags {
    /// Overrides `options`.
    pub(crate) fn apply(&self, options: &mut Options) -> Result<()> {
        for (option, value) in &self.given {
            options.set(option, value)?;
        }
        Ok(())
    }

    /// A warning for each flag that `method` does not use.
    pub(crate) fn unused_by(&self, method: Method) -> Vec<String> {
        let spec = method.spec();
        let mut warnings = Vec::new();
        for &(option, _) in &self.given {
            if *option != METHOD.spec && !spec.uses(option) {
                warnings.push(no_effect(&flag(option), spec.name));
            }
        }
        warnings
    }

    pub(crate) fn get(&self, wanted: &OptionSpec) -> Option<&OptionValue> {
        let (_, value) = self.given.iter().find(|(option, _)| *option == wanted)?;
        Some(value)
    }
}

pub(super) fn no_effect(flag: &str, user: &str) -> String {
    format!("--{flag} has no effect, as {user} does not use it")
}

fn flag(option: &OptionSpec) -> String {
    option.name.replace('_', "-")
}

fn negation(option: &OptionSpec) -> String {
    format!("no-{}", flag(option))
}

fn given_value(option: &OptionSpec, matches: &ArgMatches) -> Option<OptionValue> {
    let text = || matches.get_one::<String>(option.name);
    match option.kind {
        OptionKind::Switch => given_switch(option, matches).map(OptionValue::Switch),
        OptionKind::Choice(_) | OptionKind::Text => text().cloned().map(OptionValue::Name),
        OptionKind::List => text().map(|list| OptionValue::List(word_list::parse(list))),
        OptionKind::Count { .. } | OptionKind::OptionalCount { .. } => {
            let count = matches.get_one(option.name)?;
            Some(OptionValue::Count(*count))
        }
    }
}

fn given_switch(option: &OptionSpec, matches: &ArgMatches) -> Option<bool> {
    if matches.get_flag(&negation(option)) {
        Some(false)
    } else if matches.get_flag(option.name) {
        Some(true)
    } else {
        None
    }
}

fn argument(option: &'static OptionSpec) -> Arg {
    let argument = Arg::new(option.name)
        .long(flag(option))
        .help(option.help)
        .help_heading(HEADING);
    match option.kind {
        OptionKind::Switch => argument.action(ArgAction::SetTrue),
        OptionKind::Choice(names) => {
            let choices = if *option == METHOD.spec {
                method_choices()
            } else {
                names().into_iter().map(PossibleValue::new).collect()
            };
            argument
                .value_name("NAME")
                .ignore_case(true)
                .value_parser(PossibleValuesParser::new(choices))
        }
        OptionKind::Text => argument.value_name("TEXT").allow_hyphen_values(true),
        OptionKind::List => argument.value_name("A,B,...").allow_hyphen_values(true),
        OptionKind::Count { .. } | OptionKind::OptionalCount { .. } => argument
            .value_name("N")
            .allow_negative_numbers(true)
            .value_parser(value_parser!(i64)),
    }
}

/// The `--no-` form of a switch.
fn negated_argument(option: &'static OptionSpec) -> Arg {
    Arg::new(negation(option))
        .long(negation(option))
        .help(format!("Turn a design's {} off", option.name))
        .help_heading(HEADING)
        .action(ArgAction::SetTrue)
        .overrides_with(option.name)
}

fn method_choices() -> Vec<PossibleValue> {
    let specs = Method::ALL.iter().map(|method| method.spec());
    specs
        .map(|spec| PossibleValue::new(spec.name).help(spec.summary))
        .collect()
}

impl clap::FromArgMatches for CodeFlags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut given = Vec::new();
        for &option in OPTIONS.iter() {
            if let Some(value) = given_value(option, matches) {
                given.push((option, value));
            }
        }
        Ok(Self { given })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

impl clap::Args for CodeFlags {
    fn augment_args(mut command: Command) -> Command {
        for &option in OPTIONS.iter() {
            command = command.arg(argument(option));
            if matches!(option.kind, OptionKind::Switch) {
                command = command.arg(negated_argument(option));
            }
        }
        command
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}
