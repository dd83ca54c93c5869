//! The record of what gumdoc wrote, by which it knows what it may remove.
//!
//! There are two lists. One is kept in git with the text outputs, so that a fresh clone knows
//! them. The other is ignored by git: it has the formats whose bytes depend on the machine or
//! that are not usually committed.

use std::collections::BTreeSet;

use siphasher::sip128::SipHasher13;

use super::folder::{Folder, is_plain};
use super::{OutputFile, content, extension};
use crate::diagnostic::Diagnostic;

pub(super) const SHARED: &str = ".gumdoc/files";
pub(super) const LOCAL: &str = ".gumdoc/local";
const HEADING: &str = "# Files that gumdoc wrote here. After a merge conflict, build again.\n";

/// Paths with fingerprints. After a killed build or a merge, a path may have several.
#[derive(Clone, Default)]
pub(super) struct Manifest(BTreeSet<(String, String)>);

impl Manifest {
    /// The lists may come from anyone, so lines that are not plain paths are dropped.
    pub fn read(folder: Folder<'_>) -> Result<Self, Diagnostic> {
        let mut entries = BTreeSet::new();
        for list in [SHARED, LOCAL] {
            let bytes = folder.read(list)?.unwrap_or_default();
            for line in String::from_utf8_lossy(&bytes).lines() {
                if let Some((fingerprint, path)) = line.split_once(' ')
                    && fingerprint.len() == 32
                    && is_plain(path)
                {
                    entries.insert((path.to_owned(), fingerprint.to_owned()));
                }
            }
        }
        Ok(Self(entries))
    }

    pub fn of(files: &[&OutputFile]) -> Self {
        Self(files.iter().map(|file| entry(&file.path, &file.bytes)).collect())
    }

    pub fn union(&self, other: &Self) -> Self {
        Self(&self.0 | &other.0)
    }

    /// The entries for paths that are not among the files.
    pub fn without(&self, files: &[&OutputFile]) -> Self {
        let current: BTreeSet<_> = files.iter().map(|file| &file.path).collect();
        Self(self.0.iter().filter(|(path, _)| !current.contains(path)).cloned().collect())
    }

    /// The listed files that are still on disk as gumdoc wrote them.
    pub fn intact(&self, folder: Folder<'_>) -> Vec<String> {
        let paths: BTreeSet<_> = self.0.iter().map(|(path, _)| path).collect();
        let is_intact = |path: &&String| matches!(folder.read(path), Ok(Some(bytes)) if self.0.contains(&entry(path, &bytes)));
        paths.into_iter().filter(is_intact).cloned().collect()
    }

    pub fn text(&self) -> Vec<u8> {
        let lines = self.0.iter().map(|(path, fingerprint)| format!("{fingerprint} {path}\n"));
        lines.fold(HEADING.to_owned(), |text, line| text + &line).into_bytes()
    }

    /// The local list and the shared one.
    pub fn split(self) -> (Self, Self) {
        let is_local =
            |(path, _): &(String, String)| matches!(extension(path), "pdf" | "docx" | "html");
        let (local, shared) = self.0.into_iter().partition(is_local);
        (Self(local), Self(shared))
    }
}

fn entry(path: &str, bytes: &[u8]) -> (String, String) {
    let fingerprint = SipHasher13::new().hash(&content(path, bytes)).as_u128();
    (path.to_owned(), format!("{fingerprint:032x}"))
}
