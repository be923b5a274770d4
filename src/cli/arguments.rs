//! The subcommands, and the flags that stand before them.

use clap::{Parser, Subcommand};

use super::{
    chart, check, compare, decode, encode, exercises, explain, measure, practice, presets, show,
    steps,
};

const EXAMPLES: &str = "Examples:
  prefixlab                                  explore the preset abracadabra
  prefixlab ternary-six                      explore another preset, a design or a table
  prefixlab show --source \"0.4 0.3 0.2 0.1\"  print a Huffman code
  prefixlab check 0 010 01 10                judge a code
  prefixlab practice huffman                 build a code yourself, and be marked

Exit status: 0 for any result, 1 for bad input, 2 for bad usage.";

/// A terminal explorer of lossless source codes: exact, with the working shown
///
/// With no command it opens the explorer, or prints `show` when its output is piped.
#[derive(Parser)]
#[command(name = "prefixlab", version, after_help = EXAMPLES, max_term_width = 100)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    /// Draw with ASCII only; the default under a locale that is not UTF-8
    #[arg(long, global = true)]
    pub ascii: bool,
    /// Leave the mouse to the terminal, for selecting text
    #[arg(long)]
    pub no_mouse: bool,
    #[command(flatten)]
    pub explore: show::Args,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    Presets(presets::Args),
    Show(show::Args),
    Steps(steps::Args),
    Explain(explain::Args),
    Compare(compare::Args),
    Chart(chart::Args),
    Encode(encode::Args),
    Decode(decode::Args),
    Check(check::Args),
    Measure(measure::Args),
    Practice(practice::Args),
    Exercises(exercises::Args),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  prefixlab completions bash > prefixlab.bash")]
    Completions {
        shell: clap_complete::Shell,
    },
    /// Print the man page
    #[command(after_help = "Example:\n  prefixlab man > prefixlab.1")]
    Man,
}
