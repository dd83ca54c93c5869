//! `gumdoc schema`.

use clap::{ArgMatches, Command};

use super::{Status, Terminal};
use crate::diagnostic::Errors;
use crate::language::Language;
use crate::procedure::schema;
use crate::render::json_text;

pub(super) fn command(language: Language) -> Command {
    Command::new("schema").about(language.pick(
        "Prints the JSON Schema that gives editors completion and help",
        "输出 JSON Schema，供编辑器补全和提示",
    ))
}

pub(super) fn run(_: &ArgMatches, terminal: &Terminal) -> Result<Status, Errors> {
    terminal.print(&json_text(&schema(terminal.language)))?;
    Ok(Status::Fine)
}
