//! Authors' Markdown and LaTeX, to the document tree.
//!
//! `token` finds what Markdown must not touch, `mask` hides it from pulldown-cmark, and `block`
//! and `inline` put it back as they read the events.

mod block;
mod caption;
mod image;
mod indent;
mod inline;
mod latex;
mod legend;
mod mask;
mod reader;
#[cfg(test)]
mod tests;
mod token;

use std::ops::Range;

use super::math::Math;
use super::tree::{Block, Inline};
use crate::diagnostic::{Diagnostic, Errors};
use crate::source::{Places, Scalar};
use mask::Masked;
use reader::Reader;
use token::Kind;

pub trait Context {
    /// `{{ expression }}`; the scalar is the expression, at its own place.
    fn value(&self, expression: &Scalar) -> Result<Vec<Inline>, Diagnostic>;
    /// The bytes of an image, by the path as typed.
    fn image(&self, path: &Scalar) -> Result<Vec<u8>, Diagnostic>;
}

/// Reads `text` and `method`: Markdown with maths, values and cross-references.
pub fn blocks(text: &Scalar, context: &dyn Context) -> Result<Vec<Block>, Errors> {
    let masked = Masked::new(&text.text);
    let mut reader = Reader::new(text, &masked, context)?;
    let blocks = reader.blocks();
    reader.finish(blocks)
}

/// Reads a one-line field, where only `$maths$`, `{{ }}` and `[@name]` are special.
pub fn inlines(text: &Scalar, context: &dyn Context) -> Result<Vec<Inline>, Errors> {
    let (source, places) = (text.text.trim_end(), text.places());
    let (mut pieces, mut errors) = (Vec::new(), Errors::new());
    let mut at = source.len() - source.trim_start().len();
    while let Some(character) = source[at..].chars().next() {
        let token = token::at(source, at)
            .filter(|token| !matches!(token.kind, Kind::Unclosed(_) | Kind::Attributes));
        if let Some(token) = token {
            match inline::of_token(&token, text, &places, context) {
                Ok(inlines) => pieces.extend(inlines.into_iter().map(Some)),
                Err(error) => errors.push(error),
            }
            at = token.whole.end;
        } else if source[at..].starts_with("\\$") {
            pieces.push(Some(Inline::text("$")));
            at += 2;
        } else {
            pieces.push((character != '\n').then(|| Inline::text(character)));
            at += character.len_utf8();
        }
    }
    if errors.is_empty() { Ok(inline::join(pieces)) } else { Err(errors) }
}

/// Reads a `symbol`, with or without `$` around it.
pub fn latex(text: &Scalar) -> Result<Math, Diagnostic> {
    let start = text.text.len() - text.text.trim_start().len();
    let range = match token::at(&text.text, start) {
        Some(token) if token.kind == Kind::Math && token.whole.len() == text.text.trim().len() => {
            token.content
        }
        _ => 0..text.text.len(),
    };
    latex::parse(text, range)
}

/// A part of a scalar, at its own place.
fn part(text: &Scalar, places: &Places<'_>, range: Range<usize>) -> Scalar {
    Scalar { text: text.text[range.clone()].to_owned(), span: places.span_of(range) }
}
