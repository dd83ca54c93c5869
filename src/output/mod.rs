//! From rendered bytes to files.

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OutputFile {
    /// Relative to the output folder, with `/` between folders.
    pub path: String,
    pub bytes: Vec<u8>,
}
