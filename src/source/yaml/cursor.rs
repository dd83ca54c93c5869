//! A place in YAML text, and the steps over its smallest parts.

use std::ops::Range;

#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    pub text: &'a str,
    pub at: usize,
}

/// White space as YAML has it.
pub(super) fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\n')
}

impl<'a> Cursor<'a> {
    pub fn rest(&self) -> &'a str {
        self.text.get(self.at..).unwrap_or_default()
    }

    pub fn rest_of_line(&self) -> &'a str {
        self.rest().split('\n').next().unwrap_or_default()
    }

    /// The byte so far ahead. The text ends as a line does.
    pub fn peek(&self, ahead: usize) -> u8 {
        self.text.as_bytes().get(self.at + ahead).copied().unwrap_or(b'\n')
    }

    pub fn is_done(&self) -> bool {
        self.at >= self.text.len()
    }

    /// Whether a `-`, `?` or `:` stands here on its own, as structure.
    pub fn sees_indicator(&self, indicator: u8) -> bool {
        self.peek(0) == indicator && is_blank(self.peek(1))
    }

    /// Whether only a comment, if anything, is left of the line.
    pub fn sees_line_end(&self) -> bool {
        matches!(self.peek(0), b'\n' | b'#')
    }

    pub fn sees_document_marker(&self) -> bool {
        (self.rest().starts_with("---") || self.rest().starts_with("..."))
            && is_blank(self.peek(3))
            && (self.at == 0 || self.text.as_bytes()[self.at - 1] == b'\n')
    }

    pub fn take_while(&mut self, wanted: impl Fn(u8) -> bool) -> Range<usize> {
        let (start, bytes) = (self.at, self.text.as_bytes());
        while self.at < bytes.len() && wanted(bytes[self.at]) {
            self.at += 1;
        }
        start..self.at
    }

    pub fn skip_spaces(&mut self) {
        self.take_while(|byte| matches!(byte, b' ' | b'\t'));
    }

    /// Moves to the start of the next line.
    pub fn skip_line(&mut self) {
        self.at = (self.at + self.rest_of_line().len() + 1).min(self.text.len());
    }

    /// Moves past white space and comments.
    pub fn skip_gap(&mut self) {
        self.take_while(is_blank);
        while self.peek(0) == b'#' {
            self.skip_line();
            self.take_while(is_blank);
        }
    }

    /// Moves past a gap, and past a sign if it comes next.
    pub fn eat(&mut self, sign: u8) -> bool {
        self.skip_gap();
        let found = self.peek(0) == sign;
        self.at += usize::from(found);
        found
    }

    /// At the `&` of an anchor or the `*` of an alias: the name after it.
    pub fn take_name(&mut self) -> &'a str {
        self.at += 1;
        let name =
            self.take_while(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-'));
        &self.text[name]
    }

    /// At an opening quote: what stands between the quotes, or `None` if there is no other.
    pub fn take_quoted(&mut self) -> Option<Range<usize>> {
        let quote = self.peek(0);
        self.at += 1;
        let start = self.at;
        loop {
            self.take_while(|byte| byte != quote && byte != b'\\');
            match (quote, self.peek(0), self.peek(1)) {
                _ if self.is_done() => return None,
                (b'"', b'\\', _) | (b'\'', b'\'', b'\'') => self.at += 2,
                (_, b'\\', _) => self.at += 1,
                _ => break,
            }
        }
        self.at += 1;
        Some(start..self.at - 1)
    }

    /// Unquoted text up to a `: `, a comment, the end of the line or, in brackets, their signs.
    pub fn take_plain(&mut self, in_brackets: bool) -> Range<usize> {
        let (start, bytes) = (self.at, self.text.as_bytes());
        let mut end = start;
        while self.at < bytes.len() {
            match bytes[self.at] {
                b'\n' => break,
                b':' if is_blank(self.peek(1)) => break,
                b'#' if self.at > end => break,
                b',' | b'[' | b']' | b'{' | b'}' if in_brackets => break,
                b' ' | b'\t' => {}
                _ => end = self.at + 1,
            }
            self.at += 1;
        }
        start..end
    }
}
