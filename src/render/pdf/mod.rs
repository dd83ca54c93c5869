//! From a Typst file to a PDF, by the `typst` command or the built-in engine.

mod command;
mod coverage;
mod embedded;
mod fonts;
#[cfg(test)]
mod tests;

use std::path::PathBuf;
use std::sync::Arc;

use command::TypstCommand;
use fonts::Fonts;
pub use fonts::{HEI_FAMILIES, SONG_FAMILIES};

use super::Asset;
use crate::diagnostic::{Diagnostic, Errors, SourceFile, Span, say};

/// Which Typst makes the PDF.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TypstChoice {
    /// The command on the `PATH` if its version suits, else the built-in engine.
    Automatic,
    Embedded,
    Command(PathBuf),
}

pub struct PdfEngine {
    command: Option<TypstCommand>,
    /// Whether the built-in engine may stand in for the command.
    is_automatic: bool,
    fonts: Fonts,
}

/// What an engine compiles.
struct Job<'a> {
    source: Arc<SourceFile>,
    assets: &'a [Asset],
    fonts: fonts::Selection<'a>,
}

impl PdfEngine {
    /// `project_fonts` are font files, or folders of them.
    pub fn new(choice: TypstChoice, project_fonts: Vec<PathBuf>) -> Result<Self, Errors> {
        let is_automatic = choice == TypstChoice::Automatic;
        let command = match choice {
            TypstChoice::Automatic => TypstCommand::installed(),
            TypstChoice::Embedded => None,
            TypstChoice::Command(path) => Some(TypstCommand::at(path)?),
        };
        let mut system = fontdb::Database::new();
        system.load_system_fonts();
        Ok(Self { command, is_automatic, fonts: Fonts::find(&project_fonts, &system)? })
    }

    /// `name` is what errors call the Typst file.
    pub fn compile(&self, name: &str, typst: &str, assets: &[Asset]) -> Result<Vec<u8>, Errors> {
        let source = SourceFile::new(name, typst);
        let fonts = coverage::select_fonts(&self.fonts, &source, assets)?;
        let job = Job { source, assets, fonts };
        let Some(command) = &self.command else { return embedded::compile(&job) };
        match command::first_import(&job.source) {
            None => command.compile(&job),
            Some(_) if self.is_automatic => embedded::compile(&job),
            Some(span) => Err(import_refused(&span).into()),
        }
    }
}

fn import_refused(span: &Span) -> Diagnostic {
    let word = span.text();
    let message = say!(
        "`{word}` could make the typst command download a package",
        "`{word}` 可能使 typst 命令下载软件包"
    );
    Diagnostic::error(span, message).hint(say!(
        "copy the definitions into the template, or build with `--typst embedded`",
        "请把所需定义写入模板，或使用 `--typst embedded`"
    ))
}

/// An error in Typst's own words.
fn typst_error(reason: &str, span: Option<Span>) -> Diagnostic {
    Diagnostic { span, ..Diagnostic::general(say!("Typst: {reason}", "Typst：{reason}")) }
}
