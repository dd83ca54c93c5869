//! Keeps the output folder apart from the sources.

use std::path::{Component, Path, PathBuf};

use super::folder::shown;
use crate::diagnostic::{Diagnostic, say};

const SOURCES: [&str; 3] = ["procedures", "templates", "fonts"];

/// Refuses a folder that is, holds or lies in a folder of sources, whether or not either exists.
///
/// Also refuses a link out of the project, with which a pull request could aim a build anywhere.
pub fn refuse_overlap(folder: &Path, project_root: &Path) -> Result<(), Diagnostic> {
    let (real, root, name) = (resolved(folder), resolved(project_root), shown(folder));
    // Windows and macOS take `Fonts` for `fonts`.
    let caseless = |path: &Path| PathBuf::from(path.to_string_lossy().to_lowercase());
    let output = caseless(&real);
    for source in SOURCES {
        let sources = caseless(&resolved(&root.join(source)));
        if output.starts_with(&sources) || sources.starts_with(&output) {
            let message = say!(
                "the output folder `{name}` overlaps the project's `{source}` folder",
                "输出文件夹 `{name}` 与项目的 `{source}` 文件夹重叠"
            );
            let hint =
                say!("give a folder of its own with `--out`", "请用 `--out` 指定一个单独的文件夹");
            return Err(Diagnostic::general(message).hint(hint));
        }
    }
    let leads_out = |step: &Path| {
        step.is_symlink()
            && step.parent().is_some_and(|above| resolved(above).starts_with(&root))
            && !resolved(step).starts_with(&root)
    };
    if folder.ancestors().any(leads_out) {
        let message = say!(
            "the output folder `{name}` is a link that leads outside the project",
            "输出文件夹 `{name}` 是指向项目之外的链接"
        );
        let hint = say!(
            "to write there, give its real path with `--out`",
            "若要写到那里，请用 `--out` 指定其实际路径"
        );
        return Err(Diagnostic::general(message).hint(hint));
    }
    Ok(())
}

/// The absolute path, with links resolved as far as it exists.
fn resolved(path: &Path) -> PathBuf {
    let mut real = PathBuf::new();
    for component in Path::new(".").join(path).components() {
        match component {
            Component::ParentDir => drop(real.pop()),
            _ => real.push(component),
        }
        if !matches!(component, Component::Prefix(_)) {
            real = real.canonicalize().unwrap_or(real);
        }
    }
    real
}
