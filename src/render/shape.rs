//! What the writers need to know about the shape of a piece of maths.

use crate::document::math::Math;

/// Whether it rises above and falls below a line of text.
pub fn is_tall(math: &Math) -> bool {
    match math {
        Math::Fraction(..) | Math::Large { .. } | Math::Grid { .. } => true,
        Math::Row(parts) => parts.iter().any(is_tall),
        Math::Root { radicand: inner, .. }
        | Math::Scripts { base: inner, .. }
        | Math::Fenced { content: inner, .. }
        | Math::Accent(_, inner)
        | Math::Bold(inner) => is_tall(inner),
        _ => false,
    }
}

pub fn is_one_letter(math: &Math) -> bool {
    matches!(math, Math::Symbol(name) | Math::Upright(name) if name.chars().count() == 1)
}
