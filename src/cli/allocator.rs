//! Makes glibc give back the memory that a long run frees.
//!
//! Left alone, it keeps freed blocks of up to 32 MiB for each thread: some 140 MB beside a table of a
//! million rows. Safe code can change that only through the environment of a new program.

use std::env;
use std::os::unix::process::CommandExt;
use std::process::Command;

/// Blocks of at least so many bytes go back to the system when they are freed.
const THRESHOLD: &str = "MALLOC_MMAP_THRESHOLD_";
const LARGE_BLOCK: &str = "2097152";

/// Starts this program again in the same process, so it must come before any input is read. It
/// returns where the threshold is set already, or cannot be.
pub(super) fn restart_with_threshold() {
    let mut arguments = env::args_os();
    if env::var_os(THRESHOLD).is_none()
        && let Ok(program) = env::current_exe()
        && let Some(name) = arguments.next()
    {
        let mut command = Command::new(program);
        command.arg0(name).args(arguments);
        _ = command.env(THRESHOLD, LARGE_BLOCK).exec();
    }
}
