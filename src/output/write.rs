//! Brings the output folder up to date.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::Path;

use super::folder::{Folder, cannot_write, distinct};
use super::manifest::{LOCAL, Manifest, SHARED};
use super::transaction::{self, Change};
use super::{OutputFile, Sweep, content};
use crate::diagnostic::{Diagnostic, Errors};

/// gumdoc's own folder among the outputs.
const WORKSHOP: &str = ".gumdoc";
const IGNORE: &str = ".gumdoc/.gitignore";
const IGNORED: &[u8] = b"*\n!files\n";
const STAGING: &str = "staging-";

/// Paths from the output folder.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Written {
    pub written: Vec<String>,
    pub unchanged: Vec<String>,
    pub removed: Vec<String>,
}

/// Writes the files that differ. After an error the folder is as it was.
pub fn write(folder: &Path, files: &[OutputFile], sweep: &Sweep) -> Result<Written, Errors> {
    let files = distinct(files)?;
    let folder = Folder(folder);
    let (workshop, lock) = (folder.locate(WORKSHOP)?, folder.locate(".gumdoc/lock")?);
    let mut created = Vec::new();
    let result = transaction::create_folders(&workshop, &mut created)
        .and_then(|()| wait_for_turn(&lock))
        .map_err(|cause| cannot_write(folder.0, &cause).into())
        .and_then(|_turn| update(folder, &workshop, &files, *sweep));
    if result.is_err() && !created.is_empty() {
        fs::remove_file(lock).ok();
        transaction::remove_folders(&created);
    }
    result
}

/// Builds take turns until the file is dropped. The system ends the turn of a killed one.
fn wait_for_turn(lock: &Path) -> io::Result<File> {
    let file = match File::create_new(lock) {
        Err(cause)
            if cause.kind() == ErrorKind::AlreadyExists && lock.symlink_metadata()?.is_file() =>
        {
            File::open(lock)?
        }
        opened => opened?,
    };
    // Where a network drive has no locks, renaming still keeps each file whole.
    file.lock().ok();
    Ok(file)
}

fn update(
    folder: Folder<'_>,
    workshop: &Path,
    files: &[&OutputFile],
    sweep: Sweep,
) -> Result<Written, Errors> {
    remove_leftovers(workshop);
    let (before, current) = (Manifest::read(folder)?, Manifest::of(files));
    let others = before.without(files);
    let (removed, after) = match sweep {
        Sweep::Nothing => (Vec::new(), current.union(&others)),
        Sweep::Stale => (others.intact(folder), current),
    };
    let mut outcome = Written { removed, ..Written::default() };
    let mut changes = plan(folder, files, &mut outcome)?;

    // Listed first, so that the next build knows the files of one that was killed halfway.
    let journal = before.union(&after).text();
    let journalled = !changes.is_empty();
    if journalled {
        changes.insert(0, Change { place: folder.locate(LOCAL)?, bytes: Some(&journal) });
    }
    let (local, shared) = after.split();
    let records = [(IGNORE, IGNORED.to_vec()), (SHARED, shared.text()), (LOCAL, local.text())];
    for (path, bytes) in &records {
        let on_disk = folder.read(path)?.unwrap_or_default();
        let same = on_disk.iter().filter(|byte| **byte != b'\r').eq(bytes);
        if !same || (journalled && *path == LOCAL) {
            changes.push(Change { place: folder.locate(path)?, bytes: Some(bytes) });
        }
    }
    if !changes.is_empty() {
        let staging = tempfile::Builder::new().prefix(STAGING).tempdir_in(workshop);
        transaction::apply(
            &changes,
            staging.map_err(|cause| cannot_write(folder.0, &cause))?.path(),
        )?;
    }
    for path in &outcome.removed {
        let emptied: Vec<_> = path
            .match_indices('/')
            .filter_map(|(end, _)| folder.locate(&path[..end]).ok())
            .collect();
        transaction::remove_folders(&emptied);
    }
    Ok(outcome)
}

/// The removals, then the files that differ; sorts the files into written and unchanged.
fn plan<'a>(
    folder: Folder<'_>,
    files: &[&'a OutputFile],
    outcome: &mut Written,
) -> Result<Vec<Change<'a>>, Errors> {
    let mut changes = Vec::new();
    for path in &outcome.removed {
        changes.push(Change { place: folder.locate(path)?, bytes: None });
    }
    // Where letter case makes no difference, removing `A.md` removes `a.md`.
    let removed: BTreeSet<_> = outcome.removed.iter().map(|path| path.to_lowercase()).collect();
    let mut errors: Vec<Diagnostic> = Vec::new();
    for OutputFile { path, bytes } in files {
        match folder.read(path) {
            Err(error) => errors.push(error),
            Ok(Some(old))
                if content(path, &old) == content(path, bytes)
                    && !removed.contains(&path.to_lowercase()) =>
            {
                outcome.unchanged.push(path.clone());
            }
            Ok(_) => {
                changes.push(Change { place: folder.locate(path)?, bytes: Some(bytes) });
                outcome.written.push(path.clone());
            }
        }
    }
    errors.dedup();
    if errors.is_empty() { Ok(changes) } else { Err(errors) }
}

/// Removes what killed builds had staged.
fn remove_leftovers(workshop: &Path) {
    for entry in fs::read_dir(workshop).into_iter().flatten().flatten() {
        if entry.file_name().to_string_lossy().starts_with(STAGING) {
            fs::remove_dir_all(entry.path()).ok();
        }
    }
}
