//! The built-in Typst engine. It sees the document, its images and its fonts, and nothing else.

use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration, IntoValue};
use typst::syntax::{FileId, Source, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World, WorldExt};
use typst_layout::PagedDocument;

use super::{Job, typst_error};
use crate::diagnostic::{Diagnostic, Errors, Span, say};

/// Layout recurses deeply, and a worker thread's stack is small.
const STACK_BYTES: usize = 64 << 20;
/// Typst's cache forgets what this many compilations have not used.
const CACHE_AGE: usize = 20;

pub fn compile(job: &Job) -> Result<Vec<u8>, Errors> {
    let outcome = std::thread::scope(|scope| {
        let builder = std::thread::Builder::new().stack_size(STACK_BYTES);
        builder.spawn_scoped(scope, || Sandbox::new(job).compile()).ok()?.join().ok()
    });
    typst::comemo::evict(CACHE_AGE);
    outcome.unwrap_or_else(|| {
        let name = &job.source.name;
        let message =
            say!("the built-in Typst stopped on `{name}`", "内置 Typst 在处理 `{name}` 时中止");
        Err(Diagnostic::general(message).into())
    })
}

struct Sandbox<'a> {
    job: &'a Job<'a>,
    library: LazyHash<Library>,
    book: LazyHash<FontBook>,
    fonts: Vec<&'a Font>,
    main: Source,
}

impl<'a> Sandbox<'a> {
    fn new(job: &'a Job) -> Self {
        let inputs = job.fonts.inputs.iter();
        let inputs = inputs.map(|(key, family)| ((*key).into(), family.as_str().into_value()));
        let fonts: Vec<_> = job.fonts.faces.iter().filter_map(|face| face.font()).collect();
        Self {
            job,
            library: LazyHash::new(Library::builder().with_inputs(inputs.collect()).build()),
            book: LazyHash::new(FontBook::from_fonts(fonts.iter().copied())),
            fonts,
            main: Source::detached(job.source.text.as_str()),
        }
    }

    fn compile(&self) -> Result<Vec<u8>, Errors> {
        typst::compile::<PagedDocument>(self)
            .output
            .and_then(|document| typst_pdf::pdf(&document, &typst_pdf::PdfOptions::default()))
            .map_err(|errors| errors.iter().map(|error| self.explain(error)).collect())
    }

    fn explain(&self, error: &SourceDiagnostic) -> Diagnostic {
        let range = self.range(error.span).filter(|_| error.span.id() == Some(self.main.id()));
        let span = range.map(|range| Span::new(&self.job.source, range));
        error.hints.iter().fold(typst_error(&error.message, span), |diagnostic, hint| {
            let hint = &hint.v;
            diagnostic.hint(say!("{hint}", "{hint}"))
        })
    }
}

impl World for Sandbox<'_> {
    fn library(&self) -> &LazyHash<Library> {
        &self.library
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.book
    }

    fn main(&self) -> FileId {
        self.main.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        if id == self.main.id() { Ok(self.main.clone()) } else { Err(refusal(id)) }
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        let is_local = *id.root() == VirtualRoot::Project;
        let wanted = id.vpath().get_without_slash();
        let asset = self.job.assets.iter().find(|(path, _)| is_local && path == wanted);
        asset.map(|(_, bytes)| Bytes::new(bytes.clone())).ok_or_else(|| refusal(id))
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.fonts.get(index).copied().cloned()
    }

    /// There is no clock, so that the same input gives the same bytes.
    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}

fn refusal(id: FileId) -> FileError {
    match id.root() {
        VirtualRoot::Project => FileError::NotFound(id.vpath().get_without_slash().into()),
        VirtualRoot::Package(_) => FileError::Other(Some("packages are not available".into())),
    }
}
