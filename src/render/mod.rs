//! From the document tree to bytes.

mod docx;
mod plain;
#[cfg(test)]
pub mod sample;
mod templates;
mod view;

use std::collections::BTreeMap;
use std::sync::Arc;

pub use docx::{docx, docx_with_changes};
pub use plain::plain_text;
pub use templates::Templates;

use crate::document::tree::{Block, Document, Image};

/// A file that a Markdown or Typst document refers to: its relative path and its bytes.
pub type Asset = (String, Arc<[u8]>);

/// The images of a document whose output is named `stem`, each once, sorted by path.
pub fn assets(document: &Document, stem: &str) -> Vec<Asset> {
    let mut found = BTreeMap::new();
    let mut pending: Vec<&Block> = document.blocks.iter().collect();
    while let Some(block) = pending.pop() {
        match block {
            Block::Figure(figure) => {
                found.insert(asset_path(stem, &figure.image), Arc::clone(&figure.image.bytes));
            }
            Block::List { items, .. } => pending.extend(items.iter().flatten()),
            Block::Quote(blocks) => pending.extend(blocks),
            _ => {}
        }
    }
    found.into_iter().collect()
}

fn asset_path(stem: &str, image: &Image) -> String {
    format!("{stem}.assets/{}", image.name)
}
