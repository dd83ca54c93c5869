//! What a build read, so that it is repeated only when one of those files differs.

use std::collections::BTreeMap;
use std::hash::Hasher;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use siphasher::sip::SipHasher13;

use crate::source::{Disk, Files, Listing, Project, ProjectPath, Unreadable};

#[derive(Default)]
pub struct Inputs {
    /// By path and size limit. A file that could not be read counts too: it may appear.
    files: BTreeMap<(ProjectPath, u64), Option<u64>>,
    listings: BTreeMap<String, Vec<ProjectPath>>,
}

impl Inputs {
    /// Runs `build` on the project at `root`, and notes what it reads.
    pub fn record<T>(root: &Path, build: impl FnOnce(&Project) -> T) -> (T, Self) {
        let inputs = Arc::default();
        let recorder = Recorder { disk: Disk::new(root.to_owned()), inputs: Arc::clone(&inputs) };
        let built = build(&Project::new(Box::new(recorder)));
        (built, std::mem::take(&mut lock(&inputs)))
    }

    /// Compares contents, since a save may keep a file's size and time.
    pub fn are_current(&self, root: &Path) -> bool {
        let disk = Disk::new(root.to_owned());
        self.listings.iter().all(|(folder, files)| disk.list(folder).files == *files)
            && self.files.iter().all(|((path, limit), seen)| {
                disk.read(path, *limit).ok().as_deref().map(fingerprint) == *seen
            })
    }

    /// The files that were read, and where those that are links lead.
    pub fn paths(&self, root: &Path) -> Vec<PathBuf> {
        let paths = self.files.keys().map(|(path, _)| root.join(path.as_str()));
        paths.flat_map(|path| path.canonicalize().into_iter().chain([path])).collect()
    }
}

struct Recorder {
    disk: Disk,
    inputs: Arc<Mutex<Inputs>>,
}

/// The first sight of a file is kept, so that a save during the build is not missed.
impl Files for Recorder {
    fn read(&self, path: &ProjectPath, limit: u64) -> Result<Vec<u8>, Unreadable> {
        let bytes = self.disk.read(path, limit);
        let seen = bytes.as_deref().ok().map(fingerprint);
        lock(&self.inputs).files.entry((path.clone(), limit)).or_insert(seen);
        bytes
    }

    fn list(&self, folder: &str) -> Listing {
        let listing = self.disk.list(folder);
        lock(&self.inputs).listings.entry(folder.to_owned()).or_insert(listing.files.clone());
        listing
    }

    fn name(&self, path: &ProjectPath) -> String {
        self.disk.name(path)
    }
}

pub fn fingerprint(bytes: &[u8]) -> u64 {
    let mut hasher = SipHasher13::new();
    hasher.write(bytes);
    hasher.finish()
}

/// One failed request must not stop the others.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
