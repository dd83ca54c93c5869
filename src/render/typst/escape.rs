//! Keeps text from being read as Typst markup or code.

/// Appends text to markup, looking back so that no sign pairs up with the one before it.
pub fn push_text(markup: &mut String, text: &str) {
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        if is_blank(character) {
            if !markup.ends_with(' ') {
                markup.push(' ');
            }
            continue;
        }
        let start = markup.trim_ascii_start();
        let ends_call = markup.ends_with(']') || markup.ends_with("\")");
        let is_markup = match character {
            '\\' | '#' | '$' | '*' | '_' | '`' | '<' | '@' | '[' | ']' | '~' => true,
            '=' | '+' => start.is_empty(),
            '/' => start.is_empty() || markup.ends_with('/'),
            '-' => !markup.ends_with(char::is_alphanumeric),
            '?' => markup.ends_with('-'),
            '(' | ';' => ends_call,
            '.' => {
                let ends_word = characters.peek().is_none_or(|next| next.is_whitespace());
                let numbers_item = ends_word && start.bytes().all(|digit| digit.is_ascii_digit());
                ends_call || numbers_item || markup.ends_with('.')
            }
            _ => false,
        };
        if is_markup {
            markup.push('\\');
        }
        markup.push(character);
    }
}

/// A space, or something that would end the line.
fn is_blank(character: char) -> bool {
    character.is_control() || matches!(character, ' ' | '\u{2028}' | '\u{2029}')
}

/// A string literal of one line.
pub fn string(text: &str) -> String {
    format!("\"{}\"", unquoted(text))
}

/// A string literal that keeps its line ends.
pub fn lines(text: &str) -> String {
    let lines: Vec<_> = text.lines().map(|line| unquoted(&line.replace('\t', "    "))).collect();
    format!("\"{}\"", lines.join("\\n"))
}

fn unquoted(text: &str) -> String {
    text.replace(is_blank, " ").replace('\\', "\\\\").replace('"', "\\\"")
}
