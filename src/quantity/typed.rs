//! Values as people type them, folded to one spelling.

use unicode_normalization::UnicodeNormalization;

/// The plain spelling of a value: no full-width forms, odd spaces or look-alike signs.
pub fn fold(text: &str) -> String {
    fold_with_offsets(text).into_iter().map(|(_, character)| character).collect()
}

/// Each folded character with the byte offset of the character that it came from.
pub fn fold_with_offsets(text: &str) -> Vec<(usize, char)> {
    let mut folded = Vec::with_capacity(text.len());
    for (offset, character) in text.char_indices() {
        let mut push = |plain: char| folded.push((offset, plain));
        match character {
            _ if character.is_whitespace() => push(' '),
            _ if character.is_ascii() => push(character),
            '\u{200B}'..='\u{200F}'
            | '\u{202A}'..='\u{202E}'
            | '\u{2060}'
            | '\u{FEFF}'
            | '\u{AD}' => {}
            // Chinese input methods type a dash as two, which must not cancel each other.
            '—' | '―' | '─' if text[..offset].ends_with(character) => {}
            '\u{2010}'..='\u{2015}' | '−' | '﹣' | '－' | '─' | '⁃' | '˗' | '➖' | '⸺' | '﹘' => {
                push('-')
            }
            '＂' | '“' | '”' | '〃' | '″' => push('″'),
            '＇' | '‘' | '’' | '´' | '′' => push('′'),
            'º' | '˚' => push('°'),
            '⋅' | '∙' | '•' | '・' | '‧' => push('·'),
            '✕' | '✖' | '⨯' => push('×'),
            '∗' => push('*'),
            '∕' | '⁄' => push('/'),
            '∆' | '△' => push('Δ'),
            '【' | '〔' => push('('),
            '】' | '〕' => push(')'),
            // Compatibility folding would turn 10⁻⁶ into 10-6, v₀ into v0 and 1½ into 11/2.
            '²' | '³' | '¹' | '⁰'..='₉' | '℃' | '¼'..='¾' | '⅐'..='↉' | '①'..='⓿' => {
                push(character)
            }
            // The squared units: ㎜ is mm, and ㎡ is m², not m2.
            '\u{3380}'..='\u{33DF}' => character.nfkc().for_each(|plain| {
                push(match plain {
                    '2' => '²',
                    '3' => '³',
                    '∕' => '/',
                    other => other,
                });
            }),
            _ => character.nfkc().for_each(push),
        }
    }
    folded
}
