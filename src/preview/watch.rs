//! Wakes the waiting pages when something in a project's folders changes.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use notify::EventKind::{Access, Modify, Remove};
use notify::event::ModifyKind;
use notify::{Config, Event, RecommendedWatcher, RecursiveMode, Watcher};
use tokio::sync::watch::{Receiver, Sender};

use super::inputs::lock;

/// Watched at every depth. The root is not, since it may hold `.git` and large outputs.
const TREES: [&str; 2] = ["procedures", "templates"];

pub struct Watch {
    root: PathBuf,
    /// `None` where the system has no watches to give; pages then find changes by polling.
    watcher: Option<Mutex<RecommendedWatcher>>,
    watched: Arc<Mutex<BTreeSet<PathBuf>>>,
    changes: Sender<()>,
}

impl Watch {
    pub fn new(root: &Path) -> Self {
        let changes = Sender::new(());
        let watched = Arc::<Mutex<BTreeSet<PathBuf>>>::default();
        let (sender, folders) = (changes.clone(), Arc::clone(&watched));
        let wake = move |event: notify::Result<Event>| {
            match event.map(|event| (event.kind, event.paths)) {
                // The preview's own reads must not wake it.
                Ok((Access(_), _)) => return,
                // A watch ends with its folder, so one that was replaced needs a new watch.
                Ok((Remove(_) | Modify(ModifyKind::Name(_)), gone)) => lock(&folders)
                    .retain(|folder| !gone.iter().any(|path| folder.starts_with(path))),
                _ => {}
            }
            sender.send_replace(());
        };
        // A link may lead to a whole disk. `follow` is told where those that matter lead.
        let watcher = RecommendedWatcher::new(wake, Config::default().with_follow_symlinks(false));
        Self { root: root.to_owned(), watcher: watcher.ok().map(Mutex::new), watched, changes }
    }

    pub fn changes(&self) -> Receiver<()> {
        self.changes.subscribe()
    }

    /// Watches the folders of these files: a file saved by renaming is a new file.
    pub fn follow(&self, files: &[PathBuf]) {
        let trees = TREES.map(|name| self.root.join(name));
        let elsewhere =
            files.iter().filter(|file| !trees.iter().any(|tree| file.starts_with(tree)));
        let folders = elsewhere.flat_map(|file| file.ancestors().skip(1));
        for folder in folders.chain([&*self.root]).filter(|folder| folder.starts_with(&self.root)) {
            self.add(folder, RecursiveMode::NonRecursive);
        }
        for tree in &trees {
            self.add(tree, RecursiveMode::Recursive);
        }
    }

    fn add(&self, folder: &Path, depth: RecursiveMode) {
        let Some(watcher) = &self.watcher else { return };
        if lock(&self.watched).contains(folder) || !folder.is_dir() {
            return;
        }
        if lock(watcher).watch(folder, depth).is_ok() {
            lock(&self.watched).insert(folder.to_owned());
            // A file there may have changed since it was read.
            self.changes.send_replace(());
        }
    }
}
