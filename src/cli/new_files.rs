//! Files for the user to edit. One that is there already is never touched.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use super::Terminal;
use crate::diagnostic::{Diagnostic, Errors, say};
use crate::output::shown;

/// Writes each file, named by its path from `folder`, and prints what became of it.
pub(super) fn write_missing(
    folder: &Path,
    files: &[(&str, &str)],
    terminal: &Terminal,
) -> Result<(), Errors> {
    for (name, text) in files {
        let path = folder.join(name);
        let name = shown(&path);
        let line = match create(&path, text) {
            Ok(true) => say!("wrote {name}\n", "已写入 {name}\n"),
            Ok(false) => say!("kept {name}, which is there already\n", "已有 {name}，未改动\n"),
            Err(cause) => {
                let message = say!("cannot write `{name}`: {cause}", "无法写入 `{name}`：{cause}");
                let hint = say!(
                    "check that each name on the way is a folder that you may write in",
                    "请确认路径中的每一级都是有权写入的文件夹"
                );
                return Err(Diagnostic::general(message).hint(hint).into());
            }
        };
        terminal.print(line.text(terminal.language))?;
    }
    Ok(())
}

/// Whether the file is new.
fn create(path: &Path, text: &str) -> io::Result<bool> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    let written = match File::create_new(path) {
        Err(cause) if cause.kind() == ErrorKind::AlreadyExists => return Ok(false),
        file => file?.write_all(text.as_bytes()),
    };
    if written.is_err() {
        // The next run would keep half a file as the user's own.
        fs::remove_file(path).ok();
    }
    written.map(|()| true)
}
