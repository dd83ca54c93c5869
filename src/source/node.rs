//! YAML with every scalar as typed and placed.

use std::ops::Range;

use crate::diagnostic::Span;

#[derive(Clone, Debug)]
pub struct Node {
    /// For a list or a map, where it starts; for an empty value, its key.
    pub span: Span,
    pub content: Content,
}

#[derive(Clone, Debug)]
pub enum Content {
    /// Nothing after the key.
    Empty,
    Scalar(Scalar),
    List(Vec<Node>),
    /// In file order, with no key twice and `<<` merged.
    Map(Vec<(Scalar, Node)>),
}

/// Text as typed: `0.10` keeps its zero, and `no` and `null` are words.
#[derive(Clone, Debug, PartialEq)]
pub struct Scalar {
    pub text: String,
    /// All of the scalar's text in the file, without its quotes.
    pub span: Span,
}

impl Scalar {
    /// Where a byte range of `text` stands in the file.
    pub fn span_of(&self, range: Range<usize>) -> Span {
        let start = self.span.range().start;
        if self.span.text() == self.text {
            Span::new(self.span.file(), start + range.start..start + range.end)
        } else {
            self.span.clone()
        }
    }
}
