//! YAML as people type it.
//!
//! `proofread` goes over the text first, for slips that YAML would misread or explain badly.
//! serde_yaml then parses it, and `tree` follows along in the text to place every node.

mod commas;
mod cursor;
mod proofread;
mod slip;
mod syntax;
#[cfg(test)]
mod tests;
mod tree;

use std::sync::Arc;

use super::Node;
use crate::diagnostic::{Errors, SourceFile};

const DEEPEST_NESTING: usize = 64;
const MOST_NODES: usize = 250_000;
/// Reading stops here: more errors would bury the first.
const MOST_ERRORS: usize = 100;

/// Whether a key's value is free text, in which any punctuation may be meant.
fn holds_prose(key: &str) -> bool {
    matches!(
        key,
        "title" | "text" | "method" | "source" | "meaning" | "label" | "negligible" | "erratum"
    )
}

pub fn parse_yaml(file: &Arc<SourceFile>) -> Result<Node, Errors> {
    let text = proofread::proofread(file)?;
    tree::read(file, &text)
}
