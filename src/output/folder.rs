//! The output folder, and paths in it that cannot lead out of it.

use std::collections::BTreeMap;
use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Component, MAIN_SEPARATOR, Path, PathBuf};

use super::OutputFile;
use crate::diagnostic::{Diagnostic, Errors, say};

#[derive(Clone, Copy)]
pub(super) struct Folder<'a>(pub &'a Path);

impl Folder<'_> {
    /// Where a file goes, if no link or file stands in place of one of its folders.
    pub fn locate(self, path: &str) -> Result<PathBuf, Diagnostic> {
        let mut place = self.0.to_owned();
        for (depth, name) in path.split('/').enumerate() {
            if depth > 0 && place.symlink_metadata().is_ok_and(|found| !found.is_dir()) {
                let name = shown(&place);
                let message = say!(
                    "`{name}` is a link or a file where the output needs a folder",
                    "输出需要文件夹 `{name}`，但它是链接或文件"
                );
                return Err(Diagnostic::general(message).hint(say!("move it away", "请将它移走")));
            }
            place.push(name);
        }
        Ok(place)
    }

    /// A file's bytes; `None` if it is missing or is not an ordinary file.
    pub fn read(self, path: &str) -> Result<Option<Vec<u8>>, Diagnostic> {
        let place = self.locate(path)?;
        if !place.symlink_metadata().is_ok_and(|found| found.is_file()) {
            return Ok(None);
        }
        fs::read(&place).map(Some).map_err(|cause| {
            let name = shown(&place);
            Diagnostic::general(say!("cannot read `{name}`: {cause}", "无法读取 `{name}`：{cause}"))
        })
    }
}

/// Whether a path names something below a folder, and nothing hidden such as `.git`.
pub(super) fn is_plain(path: &str) -> bool {
    path.split('/').all(|name| {
        matches!(Path::new(name).components().next(), Some(Component::Normal(whole)) if whole == name)
            && !name.starts_with('.')
            && !name.contains(['\\', '\n', '\r', '\0'])
    })
}

/// Refuses paths that are not plain, and two different files for one path.
pub(super) fn distinct(files: &[OutputFile]) -> Result<Vec<&OutputFile>, Errors> {
    let mut seen = BTreeMap::new();
    let (mut distinct, mut errors) = (Vec::new(), Vec::new());
    for file in files {
        let path = &file.path;
        match seen.insert(path.to_lowercase(), file) {
            _ if !is_plain(path) => errors.push(Diagnostic::general(say!(
                "`{path}` cannot be the name of an output file",
                "`{path}` 不能用作输出文件名"
            ))),
            None => distinct.push(file),
            Some(earlier) if earlier == file => {}
            Some(_) => errors.push(Diagnostic::general(say!(
                "two different outputs would be written to `{path}`",
                "两个不同的输出都要写入 `{path}`"
            ))),
        }
    }
    if errors.is_empty() { Ok(distinct) } else { Err(errors) }
}

pub fn shown(path: &Path) -> String {
    let current = Path::new(".").canonicalize().unwrap_or_default();
    let near = path.strip_prefix(current).ok().filter(|rest| !rest.as_os_str().is_empty());
    near.unwrap_or(path).display().to_string().replace(r"\\?\", "").replace(MAIN_SEPARATOR, "/")
}

pub(super) fn cannot_write(path: &Path, cause: &io::Error) -> Diagnostic {
    let name = shown(path);
    let hint = match cause.kind() {
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
            say!("free some space and build again", "请腾出磁盘空间后重新生成")
        }
        ErrorKind::IsADirectory | ErrorKind::NotADirectory | ErrorKind::AlreadyExists => {
            say!(
                "move away the file or folder that is in the way",
                "请移走占用该名称的文件或文件夹"
            )
        }
        _ => say!(
            "close any program that has it open, and check that it is not read-only",
            "请关闭正在使用它的程序，并确认它不是只读的"
        ),
    };
    Diagnostic::general(say!("cannot write `{name}`: {cause}", "无法写入 `{name}`：{cause}"))
        .hint(hint)
}
