//! The command line: a file per command.

use std::ffi::OsString;
use std::process::ExitCode;

/// Runs the `gumdoc` command. `arguments` start with the program's name.
pub fn run(_arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    ExitCode::from(2)
}
