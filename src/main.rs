//! The `prefixlab` program.

fn main() -> std::process::ExitCode {
    prefixlab::run()
}
