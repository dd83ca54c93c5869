//! `gumdoc init`.

use std::path::PathBuf;

use clap::{Arg, ArgMatches, Command, value_parser};

use super::new_files::write_missing;
use super::{Status, Terminal};
use crate::diagnostic::{Errors, say};
use crate::language::Language;
use crate::output::shown;
use crate::procedure::schema;
use crate::render::json_text;
use crate::source::Project;

const EXAMPLE: &str = "procedures/example.yaml";
/// Kept under other names, so that git and cargo do not obey them here.
const SETTINGS: [(&str, &str); 4] = [
    (".gitignore", include_str!("starter/gitignore")),
    (".gitattributes", include_str!("starter/gitattributes")),
    (".vscode/settings.json", include_str!("starter/settings.json")),
    (".vscode/extensions.json", include_str!("starter/extensions.json")),
];

pub(super) fn command(language: Language) -> Command {
    let folder = Arg::new("folder").value_name("DIR").value_parser(value_parser!(PathBuf));
    Command::new("init")
        .about(language.pick("Starts a project with an example", "新建项目，内含一个示例"))
        .arg(folder.help(language.pick(
            "The project's folder; by default the current one",
            "项目文件夹，默认为当前文件夹",
        )))
        .after_help(language.pick(
            "No file is overwritten. For an example in Chinese, add `--lang zh-CN`.",
            "不会覆盖任何文件。如需英文示例，请加上 `--lang en`。",
        ))
}

pub(super) fn run(matches: &ArgMatches, terminal: &Terminal) -> Result<Status, Errors> {
    let (given, language) = (matches.get_one::<PathBuf>("folder"), terminal.language);
    let folder = given.cloned().unwrap_or_default();
    let example = language
        .pick(include_str!("starter/example.en.yaml"), include_str!("starter/example.zh-CN.yaml"));
    // An example among real procedures would be published with them.
    let is_new = Project::at(&folder).list("procedures").is_empty();
    let schema = json_text(&schema(language));
    let mut files = Vec::from_iter(is_new.then_some((EXAMPLE, example)));
    files.push(("gumdoc.schema.json", &schema));
    files.extend(SETTINGS);
    write_missing(&folder, &files, terminal)?;
    if is_new {
        terminal.note(&match given.map(|folder| shown(folder)).filter(|name| name != ".") {
            Some(name) => say!(
                "next, go to the folder `{name}`, run `gumdoc build` and open output/example.pdf",
                "下一步：进入文件夹 `{name}`，运行 `gumdoc build`，再打开 output/example.pdf"
            ),
            None => say!(
                "next, run `gumdoc build` and open output/example.pdf",
                "下一步：运行 `gumdoc build`，再打开 output/example.pdf"
            ),
        });
    }
    Ok(Status::Fine)
}
