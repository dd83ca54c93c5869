//! `gumdoc completions`.

use clap::{Arg, ArgMatches, Command, value_parser};
use clap_complete::Shell;

use super::{Status, Terminal};
use crate::diagnostic::Errors;
use crate::language::Language;

pub(super) fn command(language: Language) -> Command {
    Command::new("completions")
        .about(language.pick(
            "Prints a script that lets a shell complete gumdoc's commands",
            "输出命令行补全脚本",
        ))
        .arg(
            Arg::new("shell")
                .value_name("SHELL")
                .required(true)
                .ignore_case(true)
                .value_parser(value_parser!(Shell))
                .help(language.pick("The shell that will read it", "使用该脚本的 shell")),
        )
}

pub(super) fn run(matches: &ArgMatches, terminal: &Terminal) -> Result<Status, Errors> {
    let Some(&shell) = matches.get_one::<Shell>("shell") else { return Ok(Status::Failed) };
    // PowerShell reads a pipe in the console's code page, where only ASCII is sure to survive.
    let language = if shell == Shell::PowerShell { Language::English } else { terminal.language };
    // The generator panics when a write fails, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut super::command(language), "gumdoc", &mut script);
    terminal.print(&String::from_utf8_lossy(&script))?;
    Ok(Status::Fine)
}
