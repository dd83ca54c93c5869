use std::process::ExitCode;

fn main() -> ExitCode {
    gumdoc::run(std::env::args_os())
}
