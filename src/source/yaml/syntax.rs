//! The parser's own errors, in the reader's terms and at the line to mend.

use std::sync::Arc;

use super::slip::Slip;
use crate::diagnostic::{Diagnostic, SourceFile, Span, say};

pub(super) fn explain(file: &Arc<SourceFile>, error: &serde_yaml::Error) -> Diagnostic {
    let words = error.to_string();
    let place = error.location().map_or(0, |location| location.index());
    let at = |place: usize| Span::new(file, place..place + 1);
    let says = |phrase| words.contains(phrase);
    if says("could not find expected ':'") {
        // The parser notices on a later line, and names the true one only in its message.
        let line = words
            .rsplit_once(" at line ")
            .and_then(|(_, rest)| rest.split(' ').next()?.parse().ok());
        return Slip::MissingColon.at(&at(line.map_or(place, |line| first_word(&file.text, line))));
    }
    let slip = if says("unknown anchor") {
        Slip::UnknownAlias
    } else if says("tab character") {
        Slip::Indentation('\t')
    } else if says("while parsing a block")
        || says("not allowed in this context")
        || says("<document start>")
    {
        Slip::Misaligned
    } else if says("while parsing a flow") {
        Slip::MissingComma
    } else {
        let problem = words.split(" at line ").next().unwrap_or_default();
        let message = say!("this is not valid YAML: {problem}", "此处不符合 YAML 语法：{problem}");
        return Diagnostic::error(&at(place), message).hint(Slip::ColonInText.hint());
    };
    slip.at(&at(place))
}

/// Where the text of a line, counted from 1, starts.
fn first_word(text: &str, line: usize) -> usize {
    let start: usize = text.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum();
    text.len() - text[start..].trim_start().len()
}
