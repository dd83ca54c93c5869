//! From rendered bytes to files.

mod compare;
mod folder;
mod manifest;
mod overlap;
#[cfg(test)]
mod tests;
mod transaction;
mod write;

use std::borrow::Cow;

pub use compare::{Difference, compare};
pub use folder::shown;
pub use overlap::refuse_overlap;
pub use write::write;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OutputFile {
    /// Relative to the output folder, with `/` between folders.
    pub path: String,
    pub bytes: Vec<u8>,
}

/// What becomes of files that an earlier build wrote and this one does not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sweep {
    Nothing,
    /// For a build of every document in every format.
    Stale,
}

fn extension(path: &str) -> &str {
    path.rsplit_once('.').map_or("", |(_, extension)| extension)
}

/// Whether a file is one of the text outputs that projects keep in git.
fn is_text(path: &str) -> bool {
    matches!(extension(path), "md" | "typ" | "json" | "svg")
}

/// A file's bytes without the carriage returns that a git checkout may have added.
fn content<'a>(path: &str, bytes: &'a [u8]) -> Cow<'a, [u8]> {
    let converted = (is_text(path) || extension(path) == "html") && bytes.contains(&b'\r');
    match converted.then(|| str::from_utf8(bytes)) {
        Some(Ok(text)) => Cow::Owned(text.replace("\r\n", "\n").into_bytes()),
        _ => Cow::Borrowed(bytes),
    }
}
