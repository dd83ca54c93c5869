//! A diagnostic as it appears on the terminal.

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use super::{Diagnostic, Severity};
use crate::language::Language;

impl Diagnostic {
    /// `file:line:column`, the source line and the hints.
    pub fn report(&self, language: Language, colour: bool) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR.with_name(language.pick("error", "错误")),
            Severity::Warning => Level::WARNING.with_name(language.pick("warning", "警告")),
        };
        let mut group = Group::with_title(level.primary_title(self.message.text(language)));
        if let Some(span) = &self.span {
            let start = span.line_start();
            let line = span.file().text[start..].split('\n').next().unwrap_or_default();
            let marked = span.range().start - start..(span.range().end - start).min(line.len());
            group = group.element(
                Snippet::source(line)
                    .path(&span.file().name)
                    .line_start(span.line())
                    .annotation(AnnotationKind::Primary.span(marked)),
            );
        }
        for hint in &self.hints {
            let level = Level::HELP.with_name(language.pick("hint", "提示"));
            group = group.element(level.message(hint.text(language)));
        }
        let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
        renderer.render(&[group])
    }
}
