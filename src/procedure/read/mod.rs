//! The reader. Each step reports its errors and gives what it can, so a run finds them all.

mod budget;
mod component;
mod fields;
mod model;
mod names;
mod points;
mod qualification;
mod readings;
mod section;
mod settings;
mod size;
mod values;

use std::collections::BTreeMap;

use super::{Budget, Link, Named, Procedure, Qualification};
use crate::diagnostic::{Diagnostic, Errors, Message, Span, say};
use crate::language::Language;
use crate::source::{Project, ProjectPath};
use names::Vocabulary;

/// Components × points × results in a document; a reading counts for a tenth.
const MOST_WORK: usize = 100_000;

struct Reader<'a> {
    project: &'a Project,
    errors: Errors,
    language: Language,
    names: Vocabulary,
    parts: Vec<ProjectPath>,
    /// The parts being read, outermost first.
    open_parts: Vec<usize>,
    included_bytes: usize,
    sections: usize,
    work: usize,
    budgets: Vec<Budget>,
    qualifications: Vec<Qualification>,
    links: Vec<Link>,
    ids: BTreeMap<String, Vec<Named>>,
    appendices: Vec<String>,
}

pub(super) fn read(
    project: &Project,
    path: &ProjectPath,
    wanted_at: Option<&Span>,
) -> Result<Procedure, Errors> {
    let node = project.yaml(path, wanted_at)?;
    let mut reader = Reader {
        project,
        errors: Errors::new(),
        language: Language::default(),
        names: Vocabulary::default(),
        parts: vec![path.clone()],
        open_parts: vec![0],
        included_bytes: 0,
        sections: 0,
        work: 0,
        budgets: Vec::new(),
        qualifications: Vec::new(),
        links: Vec::new(),
        ids: BTreeMap::new(),
        appendices: Vec::new(),
    };
    let procedure = reader.document(&node);
    reader.errors.sort_by_key(|error| {
        error.span.as_ref().map(|span| (span.file().name.clone(), span.range().start))
    });
    procedure.filter(|_| reader.errors.is_empty()).ok_or(reader.errors)
}

impl Reader<'_> {
    fn part(&self) -> usize {
        self.open_parts.last().copied().unwrap_or(0)
    }

    fn file(&self) -> &ProjectPath {
        &self.parts[self.part()]
    }

    fn complain(&mut self, span: &Span, message: Message, hint: Message) {
        self.errors.push(Diagnostic::error(span, message).hint(hint));
    }

    fn refuse<T>(&mut self, span: &Span, message: Message, hint: Message) -> Option<T> {
        self.complain(span, message, hint);
        None
    }

    fn keep<T>(&mut self, outcome: Result<T, impl Into<Errors>>) -> Option<T> {
        outcome.map_err(|errors| self.errors.extend(errors.into())).ok()
    }

    fn is_too_large(&self) -> bool {
        self.work > MOST_WORK
    }

    /// Counts work against the limit, which is reported once.
    fn spend(&mut self, work: usize, span: &Span) {
        let was_within = !self.is_too_large();
        self.work = self.work.saturating_add(work);
        if was_within && self.is_too_large() {
            self.complain(
                span,
                say!(
                    "the document is too large: components × points × results may be {MOST_WORK} in all, ten readings counting as one",
                    "文件过大：分量数 × 点数 × 结果数合计不得超过 {MOST_WORK}（每 10 个读数计为 1）"
                ),
                say!("split it into several documents", "请拆成几个文件"),
            );
        }
    }
}
