//! Temporary projects, and runs of the command in them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// The command in English and without colour, whatever the machine's settings.
pub fn command(folder: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_gumdoc"));
    command
        .current_dir(folder)
        .env("LANGUAGE", "en")
        .env("LC_ALL", "en_US.UTF-8")
        .env("NO_COLOR", "1");
    command
}

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            status: output.status.code().unwrap_or(-1),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }

    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}\n{}", self.stdout, self.stderr);
        self
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap()
    }
}

pub fn gumdoc(folder: &Path, arguments: &[&str]) -> Run {
    Run::of(command(folder).args(["--lang", "en"]).args(arguments))
}

/// The files at any depth under a folder, from that folder and in order.
pub fn files(folder: &Path) -> Vec<String> {
    let entries = walkdir::WalkDir::new(folder).sort_by_file_name().into_iter().flatten();
    let paths = entries.filter(|entry| entry.file_type().is_file()).map(|entry| entry.into_path());
    paths
        .map(|path| path.strip_prefix(folder).unwrap().to_str().unwrap().replace('\\', "/"))
        .collect()
}

pub struct Project(TempDir);

impl Project {
    /// Each file is a path from the project's root, and its text.
    pub fn new(files: &[(&str, &str)]) -> Self {
        let project = Self(TempDir::new().unwrap());
        for (path, text) in files {
            project.write(path, text);
        }
        project
    }

    /// With one document, `procedures/a.yaml`.
    pub fn with(procedure: &str) -> Self {
        Self::new(&[("procedures/a.yaml", procedure)])
    }

    /// With a copy of the repository's own procedures.
    pub fn of_examples() -> Self {
        let (project, source) = (Self::new(&[]), repository().join("procedures"));
        for path in files(&source) {
            project.write(&format!("procedures/{path}"), fs::read(source.join(&path)).unwrap());
        }
        project
    }

    pub fn root(&self) -> &Path {
        self.0.path()
    }

    pub fn path(&self, path: &str) -> PathBuf {
        self.root().join(path)
    }

    pub fn write(&self, path: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        fs::write(self.path(path), bytes).unwrap();
    }

    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap()
    }

    /// Replaces the first `old` in a file.
    #[track_caller]
    pub fn edit(&self, path: &str, old: &str, new: &str) {
        let text = self.read(path);
        assert!(text.contains(old), "{path} has no {old}");
        self.write(path, text.replacen(old, new, 1));
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        gumdoc(self.root(), arguments)
    }
}

/// What `eval --json` gives for a procedure.
#[track_caller]
pub fn evaluated(procedure: &str) -> Value {
    Project::with(procedure).run(&["eval", "procedures/a.yaml", "--json"]).exits(0).json()
}

/// The Markdown that a procedure builds to.
#[track_caller]
pub fn markdown(procedure: &str) -> String {
    let project = Project::with(procedure);
    project.run(&["build", "--format", "md"]).exits(0);
    project.read("output/a.md")
}

/// To 1e-5 of its size.
#[track_caller]
pub fn assert_close(found: &Value, expected: f64) {
    let number = found.as_f64().unwrap_or_else(|| panic!("{found} is not a number"));
    assert!((number - expected).abs() <= 1e-5 * expected.abs(), "{number} is not {expected}");
}
