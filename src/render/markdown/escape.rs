//! Keeps text from being read as Markdown, with no more backslashes than that takes.

use percent_encoding::percent_encode_byte;

/// Text anywhere in a line.
pub fn text(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for (index, character) in text.char_indices() {
        let (before, after) = (&text[..index], &text[index + character.len_utf8()..]);
        match character {
            '_' if before.ends_with(char::is_alphanumeric)
                && after.starts_with(char::is_alphanumeric) =>
            {
                escaped.push('_');
            }
            '<' | '&' if after.starts_with(' ') => escaped.push(character),
            '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '&' | '|' | '~' | '#' => {
                escaped.extend(['\\', character]);
            }
            // GitHub looks for maths after it has removed the backslashes.
            '$' => escaped.push_str(r"<span>\$</span>"),
            _ if character.is_control() => escaped.push(' '),
            _ => escaped.push(character),
        }
    }
    escaped
}

/// Finished inline Markdown, made safe to stand at the start of a line.
pub fn line(markdown: &str) -> String {
    let mut line = markdown.trim_ascii().to_owned();
    if let Some(marker) = opens_block(&line) {
        line.insert(marker, '\\');
    }
    line
}

/// Where the sign is that would make a line a list item, a quotation, a rule or an underline.
pub fn opens_block(line: &str) -> Option<usize> {
    let rest = line.trim_start_matches(|digit: char| digit.is_ascii_digit());
    let digits = line.len() - rest.len();
    let opens = match rest.as_bytes() {
        [b'.' | b')'] | [b'.' | b')', b' ', ..] => digits > 0,
        [b'>' | b'=', ..] | [b'-' | b'+'] | [b'-' | b'+', b' ' | b'-', ..] => digits == 0,
        _ => false,
    };
    opens.then_some(digits)
}

/// Whether LaTeX between plain dollars reaches MathJax whole. GitHub reads it as Markdown first,
/// which eats the backslash of `\%` and takes `}_{` for emphasis.
pub fn survives_markdown(latex: &str) -> bool {
    let is_eaten = |pair: &[u8]| match pair {
        [b'\\', next] => !next.is_ascii_alphabetic(),
        [before, b'_'] => before.is_ascii() && !before.is_ascii_alphanumeric(),
        _ => false,
    };
    !latex.contains(['*', '[', ']', '&', '\n']) && !latex.as_bytes().windows(2).any(is_eaten)
}

/// The destination of a link.
pub fn address(address: &str) -> String {
    let encoded = encode(address, "");
    if encoded.contains(';') { encoded.replace('&', "&amp;") } else { encoded }
}

/// A relative path as a destination. Chinese stays legible.
pub fn path(path: &str) -> String {
    encode(path, "%#?&:")
}

fn encode(text: &str, reserved: &str) -> String {
    let mut encoded = String::new();
    for character in text.chars() {
        let is_markup = " \"<>()[]\\|`$".contains(character) || character.is_ascii_control();
        match u8::try_from(character) {
            Ok(byte) if is_markup || reserved.contains(character) => {
                encoded.push_str(percent_encode_byte(byte));
            }
            _ => encoded.push(character),
        }
    }
    encoded
}
