//! Readings from CSV, TSV and XLSX files.

use super::{Project, ProjectPath, Scalar};
use crate::diagnostic::{Diagnostic, Errors, Span, say};

/// Which cells of a data file hold the readings.
#[derive(Clone, Debug)]
pub struct Selection {
    /// Where the procedure asks for them.
    pub at: Span,
    pub sheet: Option<Scalar>,
    pub column: Option<Scalar>,
    pub range: Option<Scalar>,
}

#[derive(Clone, Debug)]
pub struct Column {
    /// From the header, or from a row of units under it.
    pub unit: Option<Scalar>,
    /// Each starts with a number and may carry a unit.
    pub cells: Vec<Scalar>,
}

impl Project {
    pub fn column(&self, path: &ProjectPath, selection: &Selection) -> Result<Column, Errors> {
        let message =
            say!("cannot read data files such as `{path}` yet", "尚不能读取 `{path}` 等数据文件");
        Err(Diagnostic::error(&selection.at, message).into())
    }
}
