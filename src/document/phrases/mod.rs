//! Every sentence that gumdoc writes into a document, in each language.

mod components;
mod limits;
mod outline;
mod results;

pub use components::*;
pub use limits::*;
pub use outline::*;
pub use results::*;

use super::math::Math;
use super::tree::Inline;
use crate::language::Language;

/// `{0}`, `{1}` … stand for the pieces that fill it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Phrase {
    english: &'static str,
    chinese: &'static str,
}

macro_rules! phrases {
    ($($name:ident = $english:literal, $chinese:literal;)*) => {
        $(pub const $name: super::Phrase = super::Phrase { english: $english, chinese: $chinese };)*
    };
}
use phrases;

/// What can fill a place in a phrase.
pub trait Piece {
    fn inlines(&self) -> Vec<Inline>;
}

impl Piece for Vec<Inline> {
    fn inlines(&self) -> Vec<Inline> {
        self.clone()
    }
}

impl Piece for Inline {
    fn inlines(&self) -> Vec<Inline> {
        vec![self.clone()]
    }
}

impl Piece for Math {
    fn inlines(&self) -> Vec<Inline> {
        vec![Inline::Math(self.clone())]
    }
}

impl Piece for &str {
    fn inlines(&self) -> Vec<Inline> {
        vec![Inline::text(*self)]
    }
}

impl Piece for usize {
    fn inlines(&self) -> Vec<Inline> {
        vec![Inline::Text(self.to_string())]
    }
}

/// The pieces in a row, with neighbouring text as one.
pub fn concatenated(pieces: impl IntoIterator<Item = Inline>) -> Vec<Inline> {
    let mut inlines: Vec<Inline> = Vec::new();
    for piece in pieces {
        match (inlines.last_mut(), piece) {
            (_, Inline::Text(text)) if text.is_empty() => {}
            (Some(Inline::Text(before)), Inline::Text(text)) => *before += &text,
            (_, piece) => inlines.push(piece),
        }
    }
    inlines
}

impl Phrase {
    pub fn text(self, language: Language) -> &'static str {
        language.pick(self.english, self.chinese)
    }

    pub fn fill(self, language: Language, pieces: &[&dyn Piece]) -> Vec<Inline> {
        let part = |part: &str| match part.split_once('}') {
            Some((index, rest)) => {
                let piece = index.parse().ok().and_then(|index: usize| pieces.get(index));
                piece
                    .map(|piece| piece.inlines())
                    .into_iter()
                    .flatten()
                    .chain([Inline::text(rest)])
                    .collect()
            }
            None => vec![Inline::text(part)],
        };
        concatenated(self.text(language).split('{').flat_map(part))
    }
}
