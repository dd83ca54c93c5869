//! The command line: a file per command.

mod build;
mod check;
mod eval;
mod serve;
mod terminal;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::{Arg, ArgMatches, Command};

use crate::diagnostic::Errors;
use crate::language::Language;
use crate::pipeline::thread_pool;
use terminal::Terminal;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Fine = 0,
    /// There are findings, differences or stale outputs.
    Findings = 1,
    /// The input or the call is wrong, or writing failed.
    Failed = 2,
}

type Subcommand = (fn(Language) -> Command, fn(&ArgMatches, &Terminal) -> Result<Status, Errors>);

const SUBCOMMANDS: &[Subcommand] = &[
    (build::command, build::run),
    (eval::command, eval::run),
    (check::command, check::run),
    (serve::command, serve::run),
];

/// Runs the `gumdoc` command. `arguments` start with the program's name.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let arguments: Vec<OsString> = arguments.into_iter().collect();
    let status = match thread_pool() {
        Ok(pool) => pool.install(|| dispatch(&arguments)),
        Err(_) => dispatch(&arguments),
    };
    ExitCode::from(status as u8)
}

fn command(language: Language) -> Command {
    let lang = Arg::new("lang")
        .long("lang")
        .global(true)
        .value_name("LANGUAGE")
        .value_parser(["en", "zh-CN", "zh"])
        .ignore_case(true)
        .help(language.pick(
            "The language of help and messages; by default the system's",
            "帮助和提示信息的语言，默认随系统",
        ));
    Command::new("gumdoc")
        .bin_name("gumdoc")
        .version(env!("CARGO_PKG_VERSION"))
        .about(language.pick(
            "Evaluates uncertainty budgets kept as YAML and typesets them as documents",
            "计算以 YAML 保存的不确定度评定，并排版成文件",
        ))
        .subcommand_required(true)
        .arg_required_else_help(true)
        .arg(lang)
        .subcommands(SUBCOMMANDS.iter().map(|(command, _)| command(language)))
}

fn dispatch(arguments: &[OsString]) -> Status {
    let terminal = Terminal::new(arguments);
    let matches = match command(terminal.language).try_get_matches_from(arguments) {
        Ok(matches) => matches,
        Err(error) => {
            error.print().ok();
            return if error.use_stderr() { Status::Failed } else { Status::Fine };
        }
    };
    let chosen = SUBCOMMANDS.iter().find_map(|(command, run)| {
        Some((run, matches.subcommand_matches(command(terminal.language).get_name())?))
    });
    chosen.map_or(Ok(Status::Failed), |(run, matches)| run(matches, &terminal)).unwrap_or_else(
        |errors| {
            terminal.report(&errors);
            Status::Failed
        },
    )
}

/// The values of an argument that takes any number of them.
fn values<T: Clone + Send + Sync + 'static>(matches: &ArgMatches, name: &str) -> Vec<T> {
    matches.get_many(name).into_iter().flatten().cloned().collect()
}
