//! Lines of text: measured, wrapped and escaped.

use std::fmt::Write;

use unicode_width::UnicodeWidthChar;

use super::Axis;

/// 小五, the customary size of the lettering in a figure.
pub const SIZE: f64 = 9.0;
pub const LINE_HEIGHT: f64 = 11.0;

/// From the middle of a digit down to its baseline.
pub const HALF_HEIGHT: f64 = 3.0;

const SCRIPT_SIZE: f64 = 6.5;

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    Upright,
    Italic,
    Subscript,
    Superscript,
}

/// One line.
#[derive(Clone, Default)]
pub struct Text(Vec<(Style, String)>);

impl Text {
    pub fn plain(words: &str) -> Self {
        Self::default().then(Style::Upright, words)
    }

    pub fn naming(symbol: &str, words: &str) -> Self {
        let style =
            |word: &str| if word.trim_end() == symbol { Style::Italic } else { Style::Upright };
        words.split_inclusive(' ').fold(Self::default(), |text, word| text.then(style(word), word))
    }

    pub fn then(mut self, style: Style, words: &str) -> Self {
        if !words.is_empty() {
            // Few Latin faces have ℃, and a missing glyph changes the face of the whole line.
            let words = words.replace('℃', "°C");
            self.0.push((style, words.chars().filter_map(printable).collect()));
        }
        self
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Splits before the first italic, when Chinese comes before it.
    pub fn split_after_chinese(&self) -> Option<(Self, Self)> {
        let symbol = self.0.iter().position(|(style, _)| *style == Style::Italic)?;
        let (before, after) = self.0.split_at(symbol);
        let has_chinese = before.iter().any(|(_, words)| words.chars().any(is_wide));
        has_chinese.then(|| (Self(before.to_vec()), Self(after.to_vec())))
    }

    pub fn width(&self) -> f64 {
        let run = |(style, words): &(Style, String)| match style {
            Style::Upright | Style::Italic => width(words),
            Style::Subscript | Style::Superscript => width(words) * SCRIPT_SIZE / SIZE,
        };
        self.0.iter().map(run).sum()
    }

    /// The content of a `text` element. Scripts move by `dy`, as Firefox has no `baseline-shift`.
    pub fn markup(&self) -> String {
        let (mut markup, mut level) = (String::new(), 0.0);
        for (style, words) in &self.0 {
            let (mut attributes, drop) = match style {
                Style::Upright => (String::new(), 0.0),
                Style::Italic => (r#" font-style="italic""#.to_owned(), 0.0),
                Style::Subscript => (format!(r#" font-size="{SCRIPT_SIZE}""#), 2.0),
                Style::Superscript => (format!(r#" font-size="{SCRIPT_SIZE}""#), -3.5),
            };
            if drop != level {
                let _ = write!(attributes, r#" dy="{}""#, drop - level);
                level = drop;
            }
            let words = words.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
            if attributes.is_empty() {
                markup += &words;
            } else {
                let _ = write!(markup, "<tspan{attributes}>{words}</tspan>");
            }
        }
        markup
    }
}

/// XML cannot hold most control characters, even escaped.
fn printable(character: char) -> Option<char> {
    match character {
        '\t' | '\n' | '\r' => Some(' '),
        '\u{fffe}' | '\u{ffff}' => None,
        _ => Some(character).filter(|character| !character.is_control()),
    }
}

/// A little over the width in Times and Song faces, since the viewer's font is not known.
pub fn width(words: &str) -> f64 {
    words.chars().map(advance).sum()
}

fn advance(character: char) -> f64 {
    let ems = match character {
        ' ' | '\u{2009}' | '.' | ',' | 'i' | 'j' | 'l' | 't' => 0.3,
        'f' | 'r' | '(' | ')' | '/' | '-' => 0.36,
        'm' | 'w' | '%' => 0.84,
        'M' | 'W' | '@' | '…' | '—' => 1.0,
        '℃' => 1.26,
        '−' | '×' | '±' | '+' | '=' | '<' | '>' => 0.6,
        _ if character.is_uppercase() => 0.74,
        _ if is_wide(character) => 1.0,
        _ => 0.52 * character.width().unwrap_or(0) as f64,
    };
    ems * SIZE
}

/// At most `most` lines, of which the last ends in an ellipsis when words are left over.
pub fn wrap(words: &str, room: f64, most: usize) -> Vec<String> {
    let (mut lines, mut rest) = (Vec::new(), words.trim());
    while !rest.is_empty() && lines.len() < most {
        let mut end = line_end(rest, room);
        let is_cut = lines.len() + 1 == most && end < rest.len();
        if is_cut {
            end = line_end(rest, room - SIZE);
        }
        lines.push(format!("{}{}", rest[..end].trim_end(), if is_cut { "…" } else { "" }));
        rest = rest[end..].trim_start();
    }
    lines
}

/// Breaks at a space or beside a Chinese character, and inside a word only when it must.
fn line_end(words: &str, room: f64) -> usize {
    let (mut used, mut last_break, mut previous) = (0.0, None, None);
    for (index, character) in words.char_indices() {
        if previous.is_some_and(|previous| may_break(previous, character)) {
            last_break = Some(index);
        }
        used += advance(character);
        if used > room && index > 0 {
            return last_break.unwrap_or(index);
        }
        previous = Some(character);
    }
    words.len()
}

fn is_wide(character: char) -> bool {
    character.width() == Some(2)
}

fn may_break(before: char, after: char) -> bool {
    let is_gap = |character: char| character == ' ' || is_wide(character);
    (is_gap(before) || is_gap(after))
        && !"（(《“".contains(before)
        && !"，。、；：）)》”".contains(after)
}

impl Axis {
    /// The title, with its words cut short if it would be wider than `room`.
    pub(super) fn title(&self, room: f64) -> Text {
        let is_named = !(self.words.is_empty() && self.symbol.is_empty());
        let unit = match &self.unit {
            unit if unit.is_empty() || !is_named => unit.clone(),
            // v/(km/h), since v/km/h is ambiguous.
            unit if unit.contains(['/', '·', '⋅', ' ']) => format!("/({unit})"),
            unit => format!("/{unit}"),
        };
        let after = |words: Text| {
            let symbol = words.then(Style::Italic, &self.symbol);
            symbol.then(Style::Subscript, &self.subscript).then(Style::Upright, &unit)
        };
        let mut words = wrap(&self.words, room - after(Text::plain(" ")).width(), 1).concat();
        if !words.is_empty() && !self.symbol.is_empty() {
            words.push(' ');
        }
        after(Text::plain(&words))
    }
}
