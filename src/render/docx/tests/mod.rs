use super::*;
use crate::language::Language;
use crate::render::sample;

#[test]
fn the_same_document_gives_the_same_bytes() {
    let write = || docx(&Templates::default(), &sample::document(Language::Chinese)).unwrap();
    assert!(write() == write());
}
