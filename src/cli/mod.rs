//! The command line: a file per subcommand, and what they share.

#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod allocator;
mod arguments;
mod chart;
mod check;
mod code_flags;
mod compare;
mod console;
mod decode;
mod dispatch;
mod encode;
mod exercises;
mod explain;
mod explore;
mod failure;
mod input;
mod integers;
mod manual;
mod measure;
mod numbers;
mod output;
mod practice;
mod presets;
mod progress_bar;
mod remedies;
mod show;
#[cfg(unix)]
mod signals;
mod steps;
mod table_flags;
mod values;

pub use dispatch::run;
