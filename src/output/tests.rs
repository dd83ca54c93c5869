use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use tempfile::tempdir;
use walkdir::WalkDir;

use super::transaction::{self, Change};
use super::write::Written;
use super::*;
use crate::language::Language;

fn files(contents: &[(&str, &str)]) -> Vec<OutputFile> {
    let file =
        |(path, text): &(&str, &str)| OutputFile { path: (*path).into(), bytes: (*text).into() };
    contents.iter().map(file).collect()
}

fn build(folder: &Path, contents: &[(&str, &str)]) -> Written {
    write(folder, &files(contents), &Sweep::Stale).unwrap()
}

/// Every file with its text, and every folder.
fn state(folder: &Path) -> BTreeMap<String, Option<String>> {
    let entries = WalkDir::new(folder).into_iter().map(|entry| entry.unwrap().into_path());
    entries.map(|path| (path.display().to_string(), fs::read_to_string(path).ok())).collect()
}

#[test]
fn writes_only_what_changed() {
    let folder = tempdir().unwrap();
    build(folder.path(), &[("a.md", "1\n"), ("轨 道/b.md", "2\n")]);
    let modified = || folder.path().join("a.md").metadata().unwrap().modified().unwrap();
    let before = modified();
    let outcome = build(folder.path(), &[("a.md", "1\n"), ("轨 道/b.md", "3\n")]);
    assert_eq!(
        (outcome.unchanged, outcome.written),
        (vec!["a.md".into()], vec!["轨 道/b.md".into()])
    );
    assert_eq!(modified(), before);
    assert_eq!(fs::read_to_string(folder.path().join("轨 道/b.md")).unwrap(), "3\n");
}

#[test]
fn removes_only_its_own_files_and_only_in_a_full_build() {
    let folder = tempdir().unwrap();
    let at = |path| folder.path().join(path);
    build(folder.path(), &[("a.md", "1"), ("old/b.md", "2"), ("old/b.pdf", "3"), ("c.md", "4")]);
    fs::write(at("c.md"), "rewritten by hand").unwrap();
    fs::write(at("notes.md"), "never gumdoc's").unwrap();
    let partial = write(folder.path(), &files(&[("a.md", "5")]), &Sweep::Nothing).unwrap();
    assert!(partial.removed.is_empty());
    assert_eq!(build(folder.path(), &[("a.md", "5")]).removed, ["old/b.md", "old/b.pdf"]);
    assert!(at("c.md").exists() && at("notes.md").exists() && !at("old").exists());
}

#[test]
fn a_fresh_clone_keeps_its_committed_files_and_knows_the_stale_ones() {
    let (origin, clone) = (tempdir().unwrap(), tempdir().unwrap());
    build(origin.path(), &[("a.md", "1\n"), ("a.pdf", "these fonts"), ("b.md", "2\n")]);
    fs::create_dir(clone.path().join(".gumdoc")).unwrap();
    let checked_out =
        |path| fs::read_to_string(origin.path().join(path)).unwrap().replace('\n', "\r\n");
    let committed = ["a.md", "b.md", ".gumdoc/files"];
    for path in committed {
        fs::write(clone.path().join(path), checked_out(path)).unwrap();
    }
    let differences = compare(clone.path(), &files(&[("a.md", "1\n")]), &Sweep::Stale).unwrap();
    assert!(matches!(&differences[..], [Difference::Stale(name)] if name.ends_with("/b.md")));
    build(clone.path(), &[("a.md", "1\n"), ("a.pdf", "other fonts"), ("b.md", "2\n")]);
    for path in committed {
        assert_eq!(fs::read_to_string(clone.path().join(path)).unwrap(), checked_out(path));
    }
}

#[test]
fn compares_without_writing() {
    let folder = tempdir().unwrap();
    build(folder.path(), &[("a.md", "x\nU = 1\n"), ("a.pdf", "not given")]);
    let before = state(folder.path());
    let wanted = files(&[("a.md", "x\nU = 2\n"), ("b.md", "")]);
    let differences = compare(folder.path(), &wanted, &Sweep::Stale).unwrap();
    let reports: Vec<_> = differences.iter().map(|found| found.report(Language::English)).collect();
    assert_eq!(reports.len(), 2);
    assert!(reports[0].ends_with("@@ -1,2 +1,2 @@\n x\n-U = 1\n+U = 2"), "{}", reports[0]);
    assert!(reports[1].ends_with("b.md is missing"));
    assert_eq!(state(folder.path()), before);
}

#[test]
fn an_obstacle_leaves_the_folder_as_it_was() {
    let folder = tempdir().unwrap();
    build(folder.path(), &[("a.md", "1"), ("kept.md", "1"), ("stale.md", "1")]);
    fs::create_dir(folder.path().join("folder.md")).unwrap();
    let kept = folder.path().join("kept.md");
    let mut permissions = kept.metadata().unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(kept, permissions).unwrap();
    let before = state(folder.path());
    let too_long = format!("new/{}.md", "x".repeat(300));
    for obstacle in ["folder.md", "kept.md", "kept.md/b.md", "../b.md", "A.md", &too_long] {
        let wanted = files(&[("a.md", "2"), ("new/c.md", "2"), (obstacle, "3")]);
        assert!(write(folder.path(), &wanted, &Sweep::Nothing).is_err(), "{obstacle}");
        assert_eq!(state(folder.path()), before, "{obstacle}");
    }
    let fresh = folder.path().join("not/yet");
    assert!(write(&fresh, &files(&[("a.md", "1"), (&too_long, "")]), &Sweep::Stale).is_err());
    assert_eq!(state(folder.path()), before);
}

#[test]
fn a_late_failure_brings_back_removed_files() {
    let (folder, staging) = (tempdir().unwrap(), tempdir().unwrap());
    fs::write(folder.path().join("a.md"), "1").unwrap();
    let before = state(folder.path());
    let changes =
        ["a.md", "gone.md"].map(|path| Change { place: folder.path().join(path), bytes: None });
    assert!(transaction::apply(&changes, staging.path()).is_err());
    assert_eq!(state(folder.path()), before);
}

#[test]
fn racing_builds_leave_one_whole_build_and_no_leftovers() {
    let folder = tempdir().unwrap();
    let leftover = folder.path().join(".gumdoc/staging-killed");
    fs::create_dir_all(&leftover).unwrap();
    fs::write(leftover.join("0.new"), "half").unwrap();
    std::thread::scope(|scope| {
        for text in ["1", "2", "3", "4"] {
            let folder = folder.path();
            scope.spawn(move || {
                build(folder, &[("a.md", text), ("b.md", text), (&format!("{text}.md"), "")])
            });
        }
    });
    let read = |path| fs::read(folder.path().join(path)).unwrap();
    assert_eq!(read("a.md"), read("b.md"));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 4);
    assert!(!leftover.exists());
}

#[test]
fn a_manifest_cannot_reach_outside() {
    let parent = tempdir().unwrap();
    let (folder, victim) = (parent.path().join("output"), parent.path().join("a.md"));
    build(&folder, &[("a.md", "1")]);
    fs::write(&victim, "1").unwrap();
    #[cfg(unix)]
    std::os::unix::fs::symlink(parent.path(), folder.join("link")).unwrap();
    let list = folder.join(".gumdoc/files");
    let honest = fs::read_to_string(&list).unwrap();
    for path in ["../a.md", "..\\a.md", "link/a.md", victim.to_str().unwrap()] {
        fs::write(&list, honest.replace("a.md", path)).unwrap();
        assert!(build(&folder, &[]).removed.is_empty() && victim.exists(), "{path}");
    }
}

#[cfg(unix)]
#[test]
fn never_writes_through_a_link() {
    use std::os::unix::fs::symlink;
    let (project, outside) = (tempdir().unwrap(), tempdir().unwrap());
    let at = |path| project.path().join(path);
    fs::write(outside.path().join("a.md"), "theirs").unwrap();
    let before = state(outside.path());
    symlink(outside.path().join("a.md"), at("a.md")).unwrap();
    symlink(outside.path(), at("link")).unwrap();
    build(project.path(), &[("a.md", "ours")]);
    assert!(write(project.path(), &files(&[("link/a.md", "ours")]), &Sweep::Nothing).is_err());
    assert_eq!(state(outside.path()), before);

    fs::create_dir(at("procedures")).unwrap();
    symlink(at("procedures"), at("alias")).unwrap();
    assert!(refuse_overlap(&at("alias/new"), project.path()).is_err());
    assert!(refuse_overlap(&at("link"), project.path()).is_err());
    assert!(refuse_overlap(outside.path(), project.path()).is_ok());
}

#[test]
fn refuses_a_folder_that_overlaps_the_sources() {
    let project = tempdir().unwrap();
    fs::create_dir(project.path().join("procedures")).unwrap();
    let verdict = |path| refuse_overlap(&project.path().join(path), project.path());
    for path in [".", "..", "procedures", "procedures/out", "fonts/a", "new/../templates"] {
        assert!(verdict(path).is_err(), "{path}");
    }
    for path in ["output", "procedures-out", "procedures/../site/a"] {
        assert!(verdict(path).is_ok(), "{path}");
    }
}
