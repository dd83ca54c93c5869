//! Slips inside `[ ]` and `{ }`.

use super::super::DEEPEST_NESTING;
use super::super::slip::Slip;
use super::{Proofreader, text};

/// An open bracket.
struct Bracket<'a> {
    place: usize,
    is_map: bool,
    /// The last key or value, until a comma or a colon follows it.
    last: Option<&'a str>,
    /// Whether that one is unquoted text, which may go on.
    last_is_plain: bool,
    /// The key whose value is being read.
    key: Option<&'a str>,
}

impl<'a> Proofreader<'a> {
    /// At an opening bracket: reads to the one that closes it, or to the first slip.
    pub(super) fn brackets(&mut self, column: usize) {
        let (mut open, errors) = (Vec::new(), self.errors.len());
        self.open_bracket(&mut open);
        while self.errors.len() == errors
            && let Some(bracket) = open.last_mut()
        {
            let unclosed = (Slip::Unclosed(if bracket.is_map { '{' } else { '[' }), bracket.place);
            if bracket.last.is_none() {
                self.skip_anchor();
            }
            match self.cursor.peek(0) {
                _ if self.cursor.is_done() => self.refuse(unclosed.0, unclosed.1),
                b' ' | b'\t' => self.cursor.skip_spaces(),
                b'\n' | b'#' => {
                    self.cursor.skip_line();
                    if bracket.last.is_some() && self.sees_block_entry(column) {
                        self.cursor.at -= 1;
                        self.refuse(unclosed.0, unclosed.1);
                    }
                }
                b',' => {
                    (bracket.last, bracket.key) = (None, None);
                    self.cursor.at += 1;
                }
                closer @ (b']' | b'}') if (closer == b'}') != bracket.is_map => {
                    self.refuse(unclosed.0, unclosed.1);
                }
                b']' | b'}' => {
                    open.pop();
                    self.cursor.at += 1;
                }
                b'[' | b'{' if bracket.last.is_some() => {
                    self.refuse(Slip::BracketInText, self.cursor.at)
                }
                b'[' | b'{' => {
                    (bracket.last, bracket.last_is_plain) = (Some(""), false);
                    self.count_node();
                    self.open_bracket(&mut open);
                }
                b':' if self.cursor.sees_indicator(b':') || !bracket.last_is_plain => {
                    self.colon(bracket)
                }
                _ => self.item(bracket),
            }
        }
    }

    fn open_bracket(&mut self, open: &mut Vec<Bracket<'a>>) {
        let (place, sign) = (self.cursor.at, self.cursor.peek(0));
        let is_prose = matches!((sign, self.cursor.peek(1)), (b'{', b'{') | (b'[', b'@'));
        self.cursor.at += 1;
        if is_prose {
            self.refuse(Slip::StartsWith(sign.into()), place);
        } else if open.len() >= DEEPEST_NESTING {
            self.refuse(Slip::TooDeep, place);
        }
        open.push(Bracket {
            place,
            is_map: sign == b'{',
            last: None,
            last_is_plain: false,
            key: None,
        });
    }

    /// At the start of a line: whether it goes on with the keys or dashes around the brackets.
    fn sees_block_entry(&self, column: usize) -> bool {
        let mut ahead = self.cursor;
        if ahead.take_while(|byte| byte == b' ').len() > column || ahead.sees_line_end() {
            return false;
        }
        ahead.sees_indicator(b'-')
            || (!ahead.take_plain(true).is_empty() && ahead.sees_indicator(b':'))
    }

    fn colon(&mut self, bracket: &mut Bracket<'a>) {
        if bracket.key.is_some() {
            return self.refuse(Slip::ColonInText, self.cursor.at);
        }
        bracket.key = bracket.last.take().or(Some(""));
        self.cursor.at += 1;
    }

    /// Reads a key or a value that is not in brackets of its own.
    fn item(&mut self, bracket: &mut Bracket<'a>) {
        let (start, first) = (self.cursor.at, self.cursor.peek(0));
        let key = bracket.key.unwrap_or_default();
        if bracket.last.is_none() {
            self.count_node();
            (bracket.last, bracket.last_is_plain) = (Some(""), false);
            match first {
                b'"' | b'\'' => return self.quoted(key),
                b'*' if self.alias() => return,
                b'?' => return self.refuse(Slip::StartsWith('?'), start),
                _ if self.starts_badly() => {
                    return self.refuse(Slip::StartsWith(first.into()), start);
                }
                _ => {}
            }
        } else if !bracket.last_is_plain {
            let full_width = self.cursor.rest().starts_with(['，', '、', '；']);
            return self
                .refuse(if full_width { Slip::FullWidthComma } else { Slip::MissingComma }, start);
        }
        let typed = &self.cursor.text[self.cursor.take_plain(true)];
        (bracket.last, bracket.last_is_plain) = (Some(typed), true);
        let before_colon = self.cursor.sees_indicator(b':');
        let full_width_comma = |offset| (Slip::FullWidthComma, offset);
        let slip = match bracket.key {
            None if bracket.is_map => text::mistyped_key(typed, true),
            None => None,
            Some(_) if before_colon => text::comma_before_key(typed).map(full_width_comma),
            Some(_) => text::swallowed_key(typed).map(full_width_comma),
        };
        match slip {
            Some((slip, offset)) => self.refuse(slip, start + offset),
            None => self.comment(key),
        }
    }
}
