//! How the files on disk differ from what a build would write.

use std::path::Path;
use std::time::Duration;

use similar::TextDiff;

use super::folder::{Folder, distinct, shown};
use super::manifest::Manifest;
use super::{OutputFile, Sweep, content, is_text};
use crate::diagnostic::{Errors, say};
use crate::language::Language;

/// After this, a diff of two long unrelated files is still right but no longer the shortest.
const PATIENCE: Duration = Duration::from_secs(2);

/// Each has the file's path as the user would type it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Difference {
    Missing(String),
    Changed { name: String, diff: String },
    Stale(String),
}

impl Difference {
    /// A line, and under it any diff, with no line end after the last.
    pub fn report(&self, language: Language) -> String {
        let message = match self {
            Self::Missing(name) => say!("{name} is missing", "缺少 {name}"),
            Self::Changed { name, diff } => {
                say!("{name} is out of date\n{diff}", "{name} 已过时\n{diff}")
            }
            Self::Stale(name) => say!(
                "{name} is stale: no procedure makes it any more",
                "{name} 是残留文件：已没有规程生成它"
            ),
        };
        let text = message.text(language);
        text.strip_suffix('\n').unwrap_or(text).to_owned()
    }
}

/// Writes nothing. Only text outputs count as stale, as only they are given.
pub fn compare(
    folder: &Path,
    files: &[OutputFile],
    sweep: &Sweep,
) -> Result<Vec<Difference>, Errors> {
    let files = distinct(files)?;
    let name = |path: &str| shown(&folder.join(path));
    let folder = Folder(folder);
    let mut differences = Vec::new();
    for OutputFile { path, bytes } in &files {
        let Some(on_disk) = folder.read(path)? else {
            differences.push(Difference::Missing(name(path)));
            continue;
        };
        let (old, new) = (content(path, &on_disk), content(path, bytes));
        if old != new {
            let name = name(path);
            differences.push(Difference::Changed { diff: unified_diff(&name, &old, &new), name });
        }
    }
    if *sweep == Sweep::Stale {
        let stale = Manifest::read(folder)?.without(&files).intact(folder);
        differences.extend(
            stale.iter().filter(|path| is_text(path)).map(|path| Difference::Stale(name(path))),
        );
    }
    Ok(differences)
}

fn unified_diff(name: &str, old: &[u8], new: &[u8]) -> String {
    let Ok(new) = str::from_utf8(new) else { return String::new() };
    let old = String::from_utf8_lossy(old);
    let diff = TextDiff::configure().timeout(PATIENCE).diff_lines(old.as_ref(), new);
    diff.unified_diff().header(name, name).to_string()
}
