//! One document in the preview: its last good page, and what has gone wrong since.

use std::path::{Path, PathBuf};

use super::inputs::Inputs;
use crate::diagnostic::{Diagnostic, Errors, Message, say};
use crate::pipeline::{Edition, Format, Renderer, thread_pool};
use crate::render::{IndexEntry, TypstChoice};
use crate::source::{Project, ProjectPath};

#[derive(Default)]
pub struct Draft {
    /// The procedure that was last built, well or not, and what that read.
    source: Option<(ProjectPath, Inputs)>,
    last_good: Option<(String, IndexEntry)>,
    pub errors: Errors,
    /// Without their places, which move with every line that is typed above them.
    reported: Vec<Message>,
}

impl Draft {
    pub fn html(&self) -> Option<&str> {
        self.last_good.as_ref().map(|(html, _)| html.as_str())
    }

    pub fn entry(&self) -> Option<&IndexEntry> {
        self.last_good.as_ref().map(|(_, entry)| entry)
    }

    pub fn files(&self, root: &Path) -> Vec<PathBuf> {
        self.source.iter().flat_map(|(_, inputs)| inputs.paths(root)).collect()
    }

    /// Builds again if a file has changed. Returns the errors or warnings, if they are new.
    pub fn refresh(&mut self, root: &Path, path: &ProjectPath) -> Option<Errors> {
        if matches!(&self.source, Some((built, inputs)) if built == path && inputs.are_current(root))
        {
            return None;
        }
        let (outcome, inputs) = Inputs::record(root, |project| {
            // In a shared pool this build would queue behind another document's trials.
            let pool = thread_pool().map_err(|cause| {
                Diagnostic::general(say!("cannot start a thread: {cause}", "无法启动线程：{cause}"))
            })?;
            pool.install(|| build(project, path))
        });
        self.source = Some((path.clone(), inputs));
        let news = match outcome {
            Ok((page, warnings)) => {
                (self.last_good, self.errors) = (page, Errors::new());
                warnings
            }
            Err(errors) => {
                self.errors.clone_from(&errors);
                errors
            }
        };
        let messages = news.iter().map(|diagnostic| diagnostic.message.clone()).collect();
        (std::mem::replace(&mut self.reported, messages) != self.reported).then_some(news)
    }
}

/// The page with its line in the index, and the warnings.
fn build(
    project: &Project,
    path: &ProjectPath,
) -> Result<(Option<(String, IndexEntry)>, Errors), Errors> {
    let renderer = Renderer::new(project, &[Format::Html], TypstChoice::Embedded)?;
    let paths = std::slice::from_ref(path);
    let (edition, mut made) =
        Edition::make(project, paths, &|_, _| {}, |edition, index, composed| {
            renderer.document(edition, index, &composed)
        })?;
    let page = made
        .pop()
        .and_then(|(mut files, entry)| Some((String::from_utf8(files.pop()?.bytes).ok()?, entry)));
    Ok((page, edition.warnings()))
}
