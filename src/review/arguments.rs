//! What OLD and NEW mean: each a file, a folder or a git revision.

use std::path::{Path, PathBuf};

use super::side::{Scope, Side};
use super::{Both, NEW, OLD, both};
use crate::diagnostic::{Diagnostic, Errors, say};
use crate::evaluate::monte_carlo::Progress;
use crate::pipeline::{Selection, select};
use crate::source::{Project, Revision};

const HEAD: &str = "HEAD";

/// A side before it is evaluated.
struct Choice {
    name: Option<String>,
    selection: Selection,
    scope: Scope,
    /// The folder that was named, from the project's root.
    folder: Option<String>,
}

/// Both sides, evaluated. With no NEW, it is the working tree; with no OLD, that is `HEAD`.
pub fn sides(
    old: Option<&Path>,
    new: Option<&Path>,
    progress: Progress,
) -> Result<Both<Side>, Errors> {
    let typed = match (old, new) {
        // Against itself it could never differ, so it is the last commit that is meant.
        (Some(path), None) if is_in_working_tree(path) => [Some(Path::new(HEAD)), Some(path)],
        _ => [Some(old.unwrap_or(Path::new(HEAD))), new],
    };
    let is_revision = |path: &&Path| !path.exists() || path.as_os_str() == HEAD;
    let revisions = typed.map(|path| path.filter(is_revision).map(Path::to_string_lossy));
    let [old, new] = both(|side| revisions[side].is_none().then(|| on_disk(typed[side])));
    let found = [old.transpose()?, new.transpose()?];
    let root = repository_folder(found.iter().flatten().next());
    let folder = found.iter().flatten().find_map(|choice| choice.folder.clone());
    let choose = |found: Option<Choice>, side: usize| match found {
        Some(choice) => Ok(choice),
        None => in_revision(&root, revisions[side].as_deref().unwrap_or(HEAD), folder.as_deref()),
    };
    let [old, new] = found;
    let mut choices = [choose(old, OLD)?, choose(new, NEW)?];
    if choices.iter().all(|choice| choice.selection.documents.is_empty()) {
        let message = say!("neither side has a procedure", "两边都没有规程文件");
        let hint = say!(
            "run this in the project's folder, which holds `procedures`",
            "请在项目文件夹（含 `procedures` 的文件夹）中运行"
        );
        return Err(Diagnostic::general(message).hint(hint).into());
    }
    let [old, new] = &mut choices;
    narrow(old, new);
    narrow(new, old);
    let [old, new] = choices;
    match (evaluate(old, OLD, progress), evaluate(new, NEW, progress)) {
        (Ok(old), Ok(new)) => Ok([old, new]),
        (old, new) => Err(old.err().into_iter().chain(new.err()).flatten().collect()),
    }
}

/// Whether a path has no counterpart but itself in the project around the current folder.
fn is_in_working_tree(path: &Path) -> bool {
    let Ok(real) = path.canonicalize() else { return false };
    let here = Project::find(Path::new("."));
    here.as_ref()
        .and_then(Project::root)
        .is_none_or(|root| real == root || real.starts_with(root.join("procedures")))
}

fn on_disk(path: Option<&Path>) -> Result<Choice, Errors> {
    let paths = Vec::from_iter(path.map(PathBuf::from));
    let mut selection = select(&paths)?.pop().ok_or_else(Errors::new)?;
    let (scope, folder) = match path {
        Some(path) if !path.is_dir() => (Scope::File, None),
        Some(path) if !selection.is_whole => {
            let folder = selection.project.path_of(path).map(|folder| folder.to_string());
            (Scope::Folder, Some(folder.unwrap_or_default()))
        }
        _ => (Scope::Project, None),
    };
    selection.documents.sort();
    Ok(Choice { name: path.map(|path| path.display().to_string()), selection, scope, folder })
}

/// Revisions are those of the other side's project, or else of the one around the current folder.
fn repository_folder(other: Option<&Choice>) -> PathBuf {
    let other = other.and_then(|choice| choice.selection.project.root());
    let here = || Some(Project::find(Path::new("."))?.root()?.to_owned());
    let other = other.filter(|root| Revision::is_repository(root)).map(Path::to_owned);
    other.or_else(here).unwrap_or_else(|| ".".into())
}

fn in_revision(root: &Path, name: &str, folder: Option<&str>) -> Result<Choice, Errors> {
    let project = Project::new(Box::new(Revision::open(root, name)?));
    let documents = match folder {
        Some(folder) => project.documents_under(folder)?,
        None => project.documents()?,
    };
    let scope = if folder.is_some() { Scope::Folder } else { Scope::Project };
    let selection = Selection { project, documents, is_whole: folder.is_none() };
    // Pipelines give the whole hash of a commit, which would crowd a heading.
    let is_hash = name.len() >= 40 && name.bytes().all(|byte| byte.is_ascii_hexdigit());
    let name = if is_hash { &name[..10] } else { name };
    Ok(Choice { name: Some(name.to_owned()), selection, scope, folder: None })
}

/// Beside one file, only its namesake counts. Without one, matching looks for a renamed file.
fn narrow(wide: &mut Choice, other: &Choice) {
    let [file] = &other.selection.documents[..] else { return };
    if other.scope != Scope::File || wide.scope == Scope::File {
        return;
    }
    let Selection { project, documents, .. } = &mut wide.selection;
    let namesakes: Vec<_> = documents.iter().filter(|path| path.stem() == file.stem()).collect();
    let is_itself = project.root() == other.selection.project.root();
    let found = if !is_itself && project.bytes(file, None).is_ok() {
        Some(file.clone())
    } else if namesakes.len() == 1 || (documents.len() == 1 && project.root().is_some()) {
        namesakes.first().copied().or(documents.first()).cloned()
    } else {
        None
    };
    if let Some(found) = found {
        (*documents, wide.scope) = (vec![found], Scope::File);
    }
}

fn evaluate(choice: Choice, side: usize, progress: Progress) -> Result<Side, Errors> {
    let Choice { name, selection, scope, .. } = choice;
    let message = match &name {
        None => say!("the working tree does not evaluate", "工作区无法计算"),
        Some(name) if side == OLD => {
            say!("the old side, `{name}`, does not evaluate", "修订前的一方 `{name}` 无法计算")
        }
        Some(name) => {
            say!("the new side, `{name}`, does not evaluate", "修订后的一方 `{name}` 无法计算")
        }
    };
    Side::evaluate(name, selection, scope, progress).map_err(|mut errors| {
        let hint = say!(
            "mend the errors below, or compare another edition",
            "请改正下列错误，或改与其他版本比较"
        );
        errors.insert(0, Diagnostic::general(message).hint(hint));
        errors
    })
}
