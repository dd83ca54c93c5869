//! The projects and documents that a command's paths mean.

use std::path::{Path, PathBuf};

use crate::diagnostic::{Diagnostic, Errors, say};
use crate::source::{Project, ProjectPath};

pub struct Selection {
    pub project: Project,
    pub documents: Vec<ProjectPath>,
    /// Whether these are all the project's documents, asked for as such.
    pub is_whole: bool,
}

/// One for each project. With no paths, it is the project around the current folder.
pub fn select(paths: &[PathBuf]) -> Result<Vec<Selection>, Errors> {
    if paths.is_empty() {
        let project = current_project()?;
        return Ok(vec![Selection { documents: project.documents()?, project, is_whole: true }]);
    }
    let (mut selections, mut errors): (Vec<Selection>, _) = (Vec::new(), Errors::new());
    for new in paths.iter().filter_map(|path| one(path).map_err(|found| errors.extend(found)).ok())
    {
        match selections.iter_mut().find(|known| known.project.root() == new.project.root()) {
            Some(known) => {
                known.documents.extend(new.documents);
                known.is_whole |= new.is_whole;
            }
            None => selections.push(new),
        }
    }
    if errors.is_empty() { Ok(selections) } else { Err(errors) }
}

/// The project around the current folder.
pub fn current_project() -> Result<Project, Diagnostic> {
    Project::find(Path::new(".")).ok_or_else(|| {
        Diagnostic::general(say!(
            "there is no `procedures` folder here or above",
            "当前文件夹及其上级都没有 `procedures` 文件夹"
        ))
        .hint(say!(
            "go to the project's folder, or start one with `gumdoc init`",
            "请进入项目文件夹，或用 `gumdoc init` 新建一个"
        ))
    })
}

fn one(path: &Path) -> Result<Selection, Errors> {
    if !path.is_dir() {
        let (project, document) = Project::around(path)?;
        return Ok(Selection { project, documents: vec![document], is_whole: false });
    }
    let project = Project::find(path).unwrap_or_else(|| Project::at(path));
    let folder = project.path_of(path).map(|folder| folder.as_str().to_owned());
    let is_whole = Project::find(path).is_some()
        && folder.as_deref().is_none_or(|folder| folder == "procedures");
    let documents = if is_whole {
        project.documents()?
    } else {
        project.documents_under(folder.as_deref().unwrap_or(""))?
    };
    if documents.is_empty() && !is_whole {
        let name = path.display();
        let error = Diagnostic::general(say!(
            "there are no procedures in `{name}`",
            "`{name}` 中没有规程文件"
        ));
        return Err(error
            .hint(say!(
                "a procedure is a .yaml or .yml file whose name does not start with `_`",
                "规程文件是名称不以 `_` 开头的 .yaml 或 .yml 文件"
            ))
            .into());
    }
    Ok(Selection { project, documents, is_whole })
}
