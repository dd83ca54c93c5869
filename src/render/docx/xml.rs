//! Text that cannot become markup.

pub const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
pub const WORD: &str = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
pub const OFFICE: &str = "http://schemas.openxmlformats.org/officeDocument/2006";
pub const DRAWING: &str = "http://schemas.openxmlformats.org/drawingml/2006";

/// For content and attributes alike. What XML 1.0 cannot hold becomes U+FFFD.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\t'..='\r' => escaped.push(' '),
            '\0'..='\u{1F}' | '\u{FFFE}' | '\u{FFFF}' => escaped.push('\u{FFFD}'),
            _ => escaped.push(character),
        }
    }
    escaped
}

/// A whole part whose root is in the WordprocessingML namespace.
pub fn part(root: &str, content: &str) -> String {
    format!(
        "{DECLARATION}<w:{root} xmlns:w=\"{WORD}\" xmlns:m=\"{OFFICE}/math\" \
         xmlns:r=\"{OFFICE}/relationships\" xmlns:wp=\"{DRAWING}/wordprocessingDrawing\">\
         {content}</w:{root}>"
    )
}

/// `<name w:val="…"/>`, the form of most properties.
pub fn property(name: &str, value: impl ToString) -> String {
    format!(r#"<w:{name} w:val="{}"/>"#, escape(&value.to_string()))
}
